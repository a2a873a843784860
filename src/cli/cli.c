#include "cli/cli.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

static const int64_t SECOND = 1000000000;

ExitStatus bad_usage(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("muster: ", stderr);
    vfprintf(stderr, format, arguments);
    fputs("\nSee 'muster --help' for usage.\n", stderr);
    va_end(arguments);
    return EXIT_BAD_USAGE;
}

ExitStatus bad_input(const MusterError *error) {
    fprintf(stderr, "%s\n", error->message);
    return EXIT_BAD_INPUT;
}

ExitStatus bad_file(const char *path, const char *cause) {
    fprintf(stderr, "%s: %s\n", path, cause);
    return EXIT_BAD_INPUT;
}

bool read_number(const char *text, const char *name, int32_t least, int32_t most, int32_t *value) {
    if (!text) return true;
    char *end = NULL;
    const long long number = strtoll(text, &end, 10);
    if (end == text || *end || number < least || number > most) {
        bad_usage("%s takes a whole number from %d to %d, not '%s'", name, least, most, text);
        return false;
    }
    *value = (int32_t)number;
    return true;
}

MusterScenario *load_scenario(const char *path) {
    MusterError error;
    MusterScenario *const scenario = muster_scenario_load(path, NULL, &error);
    if (!scenario) bad_input(&error);
    for (size_t i = 0; scenario && muster_scenario_notice(scenario, i); i++)
        fprintf(stderr, "%s\n", muster_scenario_notice(scenario, i));
    return scenario;
}

bool same_file(const char *a, const char *b) {
    struct stat first, second;
    return !stat(a, &first) && !stat(b, &second) && S_ISREG(first.st_mode) && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

int64_t nanoseconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * SECOND + now.tv_nsec;
}

Progress progress_begin(const char *what) {
    return (Progress){what, isatty(STDERR_FILENO) ? nanoseconds_now() + 2 * SECOND : 0, false};
}

void progress_update(Progress *progress, int64_t done, int64_t total) {
    if (!progress->next_time || nanoseconds_now() < progress->next_time) return;
    fprintf(stderr, "\r%s %" PRId64, progress->what, done);
    if (total) fprintf(stderr, " of %" PRId64 " (%" PRId64 "%%)", total, done * 100 / total);
    progress->next_time = nanoseconds_now() + SECOND / 5;
    progress->shown = true;
}

void progress_clear(Progress *progress) {
    if (progress->shown) fputs("\r\033[K", stderr);
    progress->shown = false;
}
