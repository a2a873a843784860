#include "fixture.h"

#include <dirent.h>
#include <stdlib.h>
#include <unistd.h>

static char scratch[] = "/tmp/muster-game-XXXXXX";

int enter_scratch_folder(void **state) {
    (void)state;
    return mkdtemp(scratch) ? chdir(scratch) : -1;
}

int leave_scratch_folder(void **state) {
    (void)state;
    DIR *folder = opendir(scratch);
    if (!folder) return -1;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) unlink(entry->d_name);
    closedir(folder);
    return rmdir(scratch);
}

void write_text(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}

void write_field(const char *path, const char *lines) {
    char text[4096];
    snprintf(text, sizeof text,
             "muster 1\ngrid\n"
             "........................\n"
             "........................\n"
             "..........TTT...........\n"
             "..........TTT...........\n"
             "........................\n"
             "========================\n"
             "........................\n"
             "...........~~~..........\n"
             "...........WW~..........\n"
             "...........WW...........\n"
             "........................\n"
             "........................\n"
             "end\n%s",
             lines);
    write_text(path, text);
}

Session *open_or_fail(const char *path) {
    MusterError error = {0};
    Session *session = session_open(path, &error);
    assert_string_equal(error.message, "");
    assert_non_null(session);
    return session;
}

void play_to(Session *session, int32_t tick) {
    session_jump(session, tick);
    while (session_tick(session) < tick) session_step(session);
}

MusterTile random_tile(Random *random) {
    const int32_t x = random_between(random, 0, FIELD_WIDTH - 1);
    return (MusterTile){x, random_between(random, 0, FIELD_HEIGHT - 1)};
}
