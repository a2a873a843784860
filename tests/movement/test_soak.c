/* Plays random scenes that can be solved, and requires that everyone arrives with no overlap. With no arguments it
   plays a quick share. `test_movement_soak FIRST COUNT` plays those seeds, and writes each failure as soak-SEED.scn. */
#include "scene.h"
#include "support/check.h"
#include "support/poses.h"

#include <stdlib.h>
#include <string.h>

enum { QUICK_SCENES = 30, TICK_LIMIT = 10 * 60 * MUSTER_TICK_RATE };

typedef struct Tally {
    long units, ticks;
} Tally;

static long first_seed = 1, scene_count = QUICK_SCENES;
static bool keeps_failures;

static void assert_no_overlap(const MusterWorld *world) {
    MusterPose poses[SCENE_UNITS];
    int16_t on_tile[SCENE_SIDE][SCENE_SIDE], next[SCENE_UNITS];
    memset(on_tile, -1, sizeof on_tile);
    const size_t count = muster_world_poses(world, NULL, poses, SCENE_UNITS);
    for (size_t i = 0; i < count; i++) {
        int16_t *const first = &on_tile[poses[i].position.y / MUSTER_ONE][poses[i].position.x / MUSTER_ONE];
        next[i] = *first;
        *first = (int16_t)i;
    }
    for (const MusterPose *pose = poses; pose < poses + count; pose++) {
        if (pose->position.x == pose->previous.x && pose->position.y == pose->previous.y) continue;
        const int32_t column = pose->position.x / MUSTER_ONE, row = pose->position.y / MUSTER_ONE;
        for (int32_t y = max_i32(row - MUSTER_MAX_SIZE, 0); y <= min_i32(row + pose->size, SCENE_SIDE - 1); y++)
            for (int32_t x = max_i32(column - MUSTER_MAX_SIZE, 0); x <= min_i32(column + pose->size, SCENE_SIDE - 1);
                 x++)
                for (int32_t other = on_tile[y][x]; other >= 0; other = next[other])
                    if (&poses[other] != pose && are_too_close(pose, &poses[other]))
                        fail_msg("units %d and %d overlap at tick %d", pose->id, poses[other].id,
                                 muster_world_tick(world));
    }
}

/* A lone unit must be on its own tile. A member must be on a tile that its group was given at the start, or on one
   no further from the click than those reach. */
static int32_t count_stranded(const Scene *scene, const MusterWorld *world, const int32_t *reaches) {
    int32_t stranded = 0;
    for (MusterId id = 1; id <= scene->unit_count; id++) {
        const SceneUnit *const wanted = &scene->units[id - 1];
        const MusterTile goal = wanted->group ? scene->clicks[wanted->group] : wanted->goal;
        MusterUnit unit;
        assert_true(muster_world_unit(world, id, &unit));
        stranded += unit.state != MUSTER_STATE_GOAL_REACHED ||
                    max_i32(abs(unit.tile.x - goal.x), abs(unit.tile.y - goal.y)) > reaches[wanted->group];
    }
    return stranded;
}

static void measure_reaches(const Scene *scene, const MusterWorld *world, int32_t *reaches) {
    for (MusterId id = 1; id <= scene->unit_count; id++) {
        const int32_t group = scene->units[id - 1].group;
        MusterUnit unit;
        assert_true(muster_world_unit(world, id, &unit));
        const int32_t reach =
            max_i32(abs(unit.goal.x - scene->clicks[group].x), abs(unit.goal.y - scene->clicks[group].y));
        /* Groups sent to the same tile share their goals. */
        for (int32_t other = 1; group && other <= SCENE_GROUPS; other++)
            if (scene->clicks[other].x == scene->clicks[group].x && scene->clicks[other].y == scene->clicks[group].y)
                reaches[other] = max_i32(reaches[other], reach + MUSTER_MAX_SIZE);
    }
}

static int32_t play(const Scene *scene, int32_t *ticks) {
    MusterWorld *const world = scene_start(scene, NULL);
    int32_t reaches[SCENE_GROUPS + 1] = {0};
    do {
        assert_int_equal(muster_world_step(world, NULL), MUSTER_OK);
        assert_no_overlap(world);
        if (muster_world_tick(world) <= SCENE_GROUPS) measure_reaches(scene, world, reaches);
    } while (!muster_world_at_rest(world) && muster_world_tick(world) < TICK_LIMIT);
    const int32_t stranded = count_stranded(scene, world, reaches);
    *ticks = muster_world_tick(world);
    muster_world_destroy(world);
    return stranded;
}

static void keep(const Scene *scene, long seed) {
    char name[64];
    snprintf(name, sizeof name, "soak-%ld.scn", seed);
    FILE *const file = fopen(name, "w");
    assert_non_null(file);
    scene_write(scene, TICK_LIMIT, file);
    assert_int_equal(fclose(file), 0);
}

static bool passes(long seed, Tally *tally) {
    static Scene scene;
    scene_make(&scene, (uint64_t)seed);
    int32_t ticks = 0;
    const int32_t stranded = play(&scene, &ticks);
    if (stranded)
        print_message("seed %ld: %d of %d units stranded at tick %d\n", seed, stranded, scene.unit_count, ticks);
    if (stranded && keeps_failures) keep(&scene, seed);
    tally->units += scene.unit_count;
    tally->ticks += ticks;
    muster_map_destroy(scene.map);
    return !stranded;
}

static void everyone_arrives(void **state) {
    (void)state;
    Tally tally = {0};
    long failures = 0;
    for (long seed = first_seed; seed < first_seed + scene_count; seed++) failures += !passes(seed, &tally);
    print_message("everyone arrived in %ld of %ld scenes, with %ld units; %ld ticks a scene\n", scene_count - failures,
                  scene_count, tally.units, tally.ticks / scene_count);
    assert_true(failures * 1000 <= scene_count);
}

static void hard_scenes_are_solved(void **state) {
    (void)state;
    static const long SEEDS[] = {/* Goals traded back and forth round a corner */
                                 15, 17, 44, 94,
                                 /* Units that have to change places in a packed maze */
                                 6, 10, 20, 39, 42, 47, 51, 69, 724, 813, 990, 1395, 1715, 1847, 1954, 2024, 2220,
                                 /* An idle unit with the deeper goal in an alley */
                                 76, 114, 319, 350, 392, 812,
                                 /* A big unit that plugs the way */
                                 2, 25, 89, 329, 363, 414, 436, 466, 477, 536, 583, 600, 617, 727, 937, 951, 1608, 1864,
                                 1965,
                                 /* One unit with far to go through a settled crowd in a maze */
                                 12989, 14552, 19391, 24603, 25792,
                                 /* A crowd that puts itself off its goals faster than it gets back */
                                 12417, 19518, 20204, 20224, 22162, 23243, 24608, 24802, 26832, 27301,
                                 /* A big unit that has to get through a crowd in a passage of its own width */
                                 336, 2630, 2730, 13152, 13953, 14469, 17010, 18171, 18725, 31853,
                                 /* Small units on the wrong side of a big one that has arrived */
                                 11898, 12892, 17231, 34195,
                                 /* Big units that have to change places in a dead end */
                                 1685, 14359,
                                 /* A unit that gives up just before its way clears */
                                 12848,
                                 /* Big units that jostle for ever while a crowd waits for them */
                                 34786,
                                 /* Trades and pushes in a circle, in which nobody seems stuck */
                                 9136, 55590, 56798,
                                 /* A big unit that has to back out, so that the crowd before it can leave */
                                 78544};
    Tally tally = {0};
    long failures = 0;
    for (size_t i = 0; i < sizeof SEEDS / sizeof *SEEDS; i++) failures += !passes(SEEDS[i], &tally);
    assert_int_equal(failures, 0);
}

int main(int argc, char **argv) {
    keeps_failures = argc == 3;
    if (keeps_failures) {
        first_seed = strtol(argv[1], NULL, 10);
        scene_count = strtol(argv[2], NULL, 10);
    }
    const struct CMUnitTest tests[] = {cmocka_unit_test(everyone_arrives), cmocka_unit_test(hard_scenes_are_solved)};
    return scene_count > 0 ? cmocka_run_group_tests(tests, NULL, NULL) : EXIT_FAILURE;
}
