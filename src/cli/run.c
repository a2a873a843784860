/* muster run: plays a scenario with no window. */
#include "cli/cli.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* A patrol never rests, so a scenario with no limit ends an hour of game time after its last line. */
enum { LONGEST_WAIT = 3600 * MUSTER_TICK_RATE };

typedef struct Run {
    const MusterScenario *scenario;
    MusterWorld *world;
    MusterTrace *trace;
    Progress progress;
    float *tick_times; /* milliseconds */
    size_t tick_count, capacity;
    int32_t refused, diverged_at;
    MusterError error;
} Run;

static void warn(Run *run, const char *message) {
    progress_clear(&run->progress);
    fprintf(stderr, "%s\n", message);
}

static void hear(void *user, const MusterCommand *command, const MusterError *refusal) {
    (void)command;
    if (!refusal) return;
    Run *const run = user;
    run->refused++;
    warn(run, refusal->message);
}

static bool keep_time(Run *run, int64_t nanoseconds) {
    if (run->tick_count == run->capacity) {
        run->capacity = run->capacity * 2 + 4096;
        float *const grown = realloc(run->tick_times, run->capacity * sizeof *grown);
        if (!grown) {
            run->error = (MusterError){MUSTER_ERROR_MEMORY, "out of memory"};
            return false;
        }
        run->tick_times = grown;
    }
    run->tick_times[run->tick_count++] = (float)nanoseconds / 1e6F;
    return true;
}

static bool write_trace(Run *run) {
    return !run->trace || muster_trace_write(run->trace, run->world, &run->error) == MUSTER_OK;
}

static bool play_tick(Run *run) {
    const int64_t start = nanoseconds_now();
    if (muster_scenario_play(run->scenario, run->world, hear, run, &run->error) != MUSTER_OK ||
        muster_world_step(run->world, &run->error) != MUSTER_OK || !keep_time(run, nanoseconds_now() - start))
        return false;
    MusterError divergence;
    if (!run->diverged_at && muster_scenario_verify(run->scenario, run->world, &divergence) != MUSTER_OK) {
        run->diverged_at = muster_world_tick(run->world);
        warn(run, divergence.message);
    }
    return write_trace(run);
}

static bool play(Run *run, int32_t limit) {
    const int32_t last_line = muster_scenario_last_tick(run->scenario);
    const int32_t end = limit >= 0 ? limit : last_line + 1 + LONGEST_WAIT;
    if (!write_trace(run)) return false;
    for (int32_t tick = 0; tick < end; tick++) {
        if (tick > last_line && muster_world_at_rest(run->world)) return true;
        if (!play_tick(run)) return false;
        progress_update(&run->progress, tick + 1, limit > 0 ? limit : 0);
    }
    if (limit < 0) warn(run, "muster: stopped an hour of game time after the last line; set --ticks or a limit");
    return true;
}

static int compare_times(const void *left, const void *right) {
    const float a = *(const float *)left, b = *(const float *)right;
    return (a > b) - (a < b);
}

static void print_times(Run *run, FILE *out) {
    const size_t count = run->tick_count;
    double mean = 0, p99 = 0, most = 0;
    if (count) {
        qsort(run->tick_times, count, sizeof *run->tick_times, compare_times);
        for (size_t i = 0; i < count; i++) mean += run->tick_times[i] / (double)count;
        p99 = run->tick_times[(count * 99 + 99) / 100 - 1];
        most = run->tick_times[count - 1];
    }
    fprintf(out, "\"tick_ms_mean\": %.6f, \"tick_ms_p99\": %.6f, \"tick_ms_max\": %.6f", mean, p99, most);
}

static int64_t delivered(const MusterWorld *world, MusterLoad load) {
    int64_t total = 0;
    for (int32_t team = 1; team <= MUSTER_MAX_TEAMS; team++) total += muster_world_delivered(world, team, load);
    return total;
}

static void print_outcome(Run *run, FILE *out) {
    const MusterWorld *const world = run->world;
    fprintf(out, "{\"ticks\": %d, \"units\": %zu, \"hash\": \"%016" PRIx64 "\", ", muster_world_tick(world),
            muster_world_unit_count(world), muster_world_hash(world));
    print_times(run, out);
    fputs(", \"conflicts\": {", out);
    for (int kind = 0; kind < MUSTER_CONFLICT_KIND_COUNT; kind++)
        fprintf(out, "%s\"%s\": %" PRIu64, kind ? ", " : "", muster_conflict_key((MusterConflictKind)kind),
                muster_world_conflict_total(world, (MusterConflictKind)kind));
    fprintf(out, "}, \"delivered\": {\"gold\": %" PRId64 ", \"wood\": %" PRId64 "}", delivered(world, MUSTER_LOAD_GOLD),
            delivered(world, MUSTER_LOAD_WOOD));
    fprintf(out, ", \"at_rest\": %s, \"refused\": %d, \"diverged\": %s}\n",
            muster_world_at_rest(world) ? "true" : "false", run->refused, run->diverged_at ? "true" : "false");
}

static ExitStatus open_trace(const Run *run, const char *path, FILE **stream) {
    for (size_t i = 0; muster_scenario_file(run->scenario, i); i++)
        if (same_file(path, muster_scenario_file(run->scenario, i)))
            return bad_usage("the trace would overwrite %s, which the scenario reads", path);
    *stream = strcmp(path, "-") != 0 ? fopen(path, "w") : stdout;
    return *stream ? EXIT_DONE : bad_file(path, strerror(errno));
}

static ExitStatus play_and_report(Run *run, int32_t limit, const char *trace_path) {
    FILE *stream = NULL;
    const ExitStatus opened = trace_path ? open_trace(run, trace_path, &stream) : EXIT_DONE;
    if (opened != EXIT_DONE) return opened;
    if (stream) run->trace = muster_trace_create(stream, NULL, &run->error);
    const bool played = (!stream || run->trace) && play(run, limit);
    const bool to_output = stream == stdout;
    progress_clear(&run->progress);
    const bool written = !stream || (to_output ? fflush(stream) : fclose(stream)) == 0;
    if (!played && run->error.status != MUSTER_ERROR_IO) return bad_input(&run->error);
    if (!played || !written) return bad_file(trace_path, played ? strerror(errno) : run->error.message);
    print_outcome(run, to_output ? stderr : stdout);
    return EXIT_DONE;
}

ExitStatus command_run(const Arguments *arguments) {
    int32_t limit = -1;
    if (!read_number(arguments->flags[FLAG_TICKS], "--ticks", 0, INT32_MAX, &limit)) return EXIT_BAD_USAGE;
    Run run = {.progress = progress_begin("tick")};
    MusterScenario *const scenario = load_scenario(arguments->files[0]);
    if (!scenario) return EXIT_BAD_INPUT;
    if (limit < 0) limit = muster_scenario_limit(scenario);
    run.scenario = scenario;
    run.world = muster_scenario_start(scenario, NULL, &run.error);
    const ExitStatus status =
        run.world ? play_and_report(&run, limit, arguments->flags[FLAG_TRACE]) : bad_input(&run.error);
    free(run.tick_times);
    muster_trace_destroy(run.trace);
    muster_world_destroy(run.world);
    muster_scenario_destroy(scenario);
    return status;
}
