/* Playing a scenario's commands on a world. */
#include "base/error.h"
#include "formats/scenario.h"

#include <stdlib.h>

static MusterStatus apply(const MusterScenario *scenario, size_t index, MusterWorld *world, MusterError *error) {
    MusterError cause;
    const MusterStatus status = muster_world_apply(world, &scenario->commands[index], &cause);
    if (status != MUSTER_OK && error)
        place_report(scenario_place(scenario, scenario->command_lines[index], error), status, "%s", cause.message);
    return status;
}

MusterWorld *muster_scenario_start(const MusterScenario *scenario, const MusterAllocator *allocator,
                                   MusterError *error) {
    MusterWorld *const world = muster_world_create(scenario->map, allocator, error);
    for (size_t i = 0; world && i < scenario->command_count && scenario->commands[i].tick < 0; i++) {
        if (apply(scenario, i, world, error) == MUSTER_OK) continue;
        muster_world_destroy(world);
        return NULL;
    }
    return world;
}

static size_t first_command_from(const MusterScenario *scenario, int32_t tick) {
    size_t low = 0, high = scenario->command_count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (scenario->commands[middle].tick < tick)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

MusterStatus muster_scenario_play(const MusterScenario *scenario, MusterWorld *world, MusterPlayReport report,
                                  void *user, MusterError *error) {
    const int32_t tick = muster_world_tick(world);
    for (size_t i = first_command_from(scenario, tick);
         i < scenario->command_count && scenario->commands[i].tick == tick; i++) {
        MusterError refusal;
        const MusterStatus status = apply(scenario, i, world, &refusal);
        if (status == MUSTER_ERROR_MEMORY) return error_memory(error);
        if (report) report(user, &scenario->commands[i], status == MUSTER_OK ? NULL : &refusal);
    }
    return MUSTER_OK;
}

static int compare_tick(const void *tick, const void *checkpoint) {
    return *(const int32_t *)tick - ((const Checkpoint *)checkpoint)->tick;
}

MusterStatus muster_scenario_verify(const MusterScenario *scenario, const MusterWorld *world, MusterError *error) {
    if (!scenario->checkpoints.count) return MUSTER_OK;
    const int32_t tick = muster_world_tick(world);
    const Checkpoint *const checkpoint =
        bsearch(&tick, scenario->checkpoints.items, scenario->checkpoints.count, sizeof(Checkpoint), compare_tick);
    if (!checkpoint || checkpoint->hash == muster_world_hash(world)) return MUSTER_OK;
    if (error)
        place_report(scenario_place(scenario, checkpoint->line, error), MUSTER_ERROR_REFUSED,
                     "the replay has diverged from the recording by tick %d; another release made it, or it was edited",
                     tick);
    return MUSTER_ERROR_REFUSED;
}
