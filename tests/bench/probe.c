/* Times what no command of muster shows, and prints JSON.
     bench_probe rest SCENARIO   a tick of its units on the march, and after they are stopped
     bench_probe change          putting up or taking down a wall of 3 by 3, on a small map and a large one */
#include "bench/tools.h"
#include "support/random.h"

#include <string.h>

enum { TICKS = 600, CHANGES = 100000, SMALL = 64, LARGE = 1024 };

static double mean_tick(const MusterScenario *scenario, MusterWorld *world) {
    MusterError error;
    const double started = milliseconds();
    for (int32_t tick = 0; tick < TICKS; tick++)
        require(muster_scenario_play(scenario, world, NULL, NULL, &error) == MUSTER_OK &&
                    muster_world_step(world, &error) == MUSTER_OK,
                error.message);
    return (milliseconds() - started) / TICKS;
}

static void stop_all(MusterWorld *world) {
    const size_t count = (size_t)muster_world_next_id(world) - 1;
    MusterId *const ids = allocate(count, sizeof *ids);
    for (size_t i = 0; i < count; i++) ids[i] = (MusterId)i + 1;
    MusterError error;
    const MusterCommand stop = {.type = MUSTER_COMMAND_STOP, .ids = ids, .id_count = count};
    require(muster_world_apply(world, &stop, &error) == MUSTER_OK, error.message);
    free(ids);
    for (int32_t tick = 0; !muster_world_at_rest(world); tick++) {
        require(tick < TICKS, "the units do not stop");
        require(muster_world_step(world, &error) == MUSTER_OK, error.message);
    }
}

static void time_rest(const char *path) {
    MusterScenario *const scenario = load(path);
    MusterError error;
    MusterWorld *const world = muster_scenario_start(scenario, NULL, &error);
    require(world, error.message);
    const double marching = mean_tick(scenario, world);
    stop_all(world);
    printf("{\"marching_ms\": %.6f, \"resting_ms\": %.6f}\n", marching, mean_tick(scenario, world));
    muster_world_destroy(world);
    muster_scenario_destroy(scenario);
}

static double mean_change(int32_t side) {
    MusterError error;
    MusterMap *const map = muster_map_create(&(MusterMapDef){.width = side, .height = side}, &error);
    require(map, error.message);
    Random random = {0};
    const double started = milliseconds();
    for (int32_t i = 0; i < CHANGES; i += 2) {
        const int32_t x = random_between(&random, 0, SMALL - 3), y = random_between(&random, 0, SMALL - 3);
        require(muster_map_paint(map, (MusterRect){x, y, 3, 3}, MUSTER_TERRAIN_WALL, &error) == MUSTER_OK &&
                    muster_map_paint(map, (MusterRect){x, y, 3, 3}, MUSTER_TERRAIN_GROUND, &error) == MUSTER_OK,
                error.message);
    }
    const double taken = milliseconds() - started;
    muster_map_destroy(map);
    return taken / CHANGES;
}

int main(int count, char **words) {
    if (count == 3 && !strcmp(words[1], "rest")) {
        time_rest(words[2]);
        return 0;
    }
    require(count == 2 && !strcmp(words[1], "change"), "usage: bench_probe rest SCENARIO | change");
    printf("{\"small_ms\": %.6f, \"large_ms\": %.6f}\n", mean_change(SMALL), mean_change(LARGE));
    return 0;
}
