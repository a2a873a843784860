/* The shipped scenes and maps open, and each scene shows what it says. */
#include "game/view/data.h"
#include "support/check.h"

#include <SDL.h>
#include <glob.h>
#include <muster/muster.h>

enum { LONGEST_SCENE = 3600 /* ticks */ };

typedef struct Scene {
    MusterScenario *scenario;
    MusterWorld *world;
} Scene;

static Scene open_file(const char *path) {
    MusterError error;
    Scene scene = {muster_scenario_load(path, NULL, &error), NULL};
    if (scene.scenario) scene.world = muster_scenario_start(scene.scenario, NULL, &error);
    if (!scene.world) fail_msg("%s", error.message);
    if (muster_scenario_notice(scene.scenario, 0)) fail_msg("%s", muster_scenario_notice(scene.scenario, 0));
    return scene;
}

static Scene open_scene(const char *name) {
    char file[64];
    char path[DATA_PATH_SIZE];
    SDL_snprintf(file, sizeof file, "maps/scenes/%s.scn", name);
    assert_true(data_path(file, path, sizeof path));
    return open_file(path);
}

static void close_scene(Scene scene) {
    muster_world_destroy(scene.world);
    muster_scenario_destroy(scene.scenario);
}

static void play_to(Scene scene, int32_t tick) {
    size_t count = 0;
    const MusterCommand *commands = muster_scenario_commands(scene.scenario, &count);
    for (int32_t now = muster_world_tick(scene.world); now < tick; now++) {
        MusterError error;
        for (size_t i = 0; i < count; i++) {
            if (commands[i].tick == now && muster_world_apply(scene.world, &commands[i], &error) != MUSTER_OK)
                fail_msg("%s", error.message);
        }
        assert_int_equal(muster_world_step(scene.world, NULL), MUSTER_OK);
    }
}

static MusterTile tile_of(Scene scene, MusterId id) {
    MusterUnit unit;
    assert_true(muster_world_unit(scene.world, id, &unit));
    return unit.tile;
}

static void every_file_opens_with_each_unit_where_it_is_put(void **state) {
    (void)state;
    static const char *const PATTERNS[] = {"maps/*.map", "maps/*.tmx", "maps/scenes/*.scn"};
    for (size_t pattern = 0; pattern < SDL_arraysize(PATTERNS); pattern++) {
        char path[DATA_PATH_SIZE];
        glob_t found;
        assert_true(data_path(PATTERNS[pattern], path, sizeof path));
        assert_int_equal(glob(path, 0, NULL, &found), 0);
        for (size_t file = 0; file < found.gl_pathc; file++) {
            const Scene scene = open_file(found.gl_pathv[file]);
            size_t count = 0;
            const MusterCommand *commands = muster_scenario_commands(scene.scenario, &count);
            for (size_t i = 0; i < count; i++) {
                if (commands[i].type == MUSTER_COMMAND_SPAWN)
                    assert_int_equal(muster_world_unit_at(scene.world, commands[i].tile), commands[i].id);
            }
            close_scene(scene);
        }
        globfree(&found);
    }
}

static void scenes_to_watch_come_to_rest(void **state) {
    (void)state;
    static const char *const NAMES[] = {"valley", "conflicts", "bridge", "alley", "gate",
                                        "flock",  "follow",    "sizes",  "doors"};
    for (size_t i = 0; i < SDL_arraysize(NAMES); i++) {
        const Scene scene = open_scene(NAMES[i]);
        play_to(scene, LONGEST_SCENE);
        if (!muster_world_at_rest(scene.world)) fail_msg("%s is still moving", NAMES[i]);
        close_scene(scene);
    }
}

static void each_room_of_conflicts_has_its_kind(void **state) {
    (void)state;
    const Scene scene = open_scene("conflicts");
    bool seen[MUSTER_CONFLICT_KIND_COUNT] = {false};
    for (int32_t tick = 1; tick < 300; tick++) {
        play_to(scene, tick);
        for (int kind = 0; kind < MUSTER_CONFLICT_KIND_COUNT; kind++) {
            MusterConflict conflict;
            seen[kind] |=
                muster_world_last_conflict(scene.world, 2 * kind + 2, &conflict) && (int)conflict.kind == kind;
        }
    }
    for (int kind = 0; kind < MUSTER_CONFLICT_KIND_COUNT; kind++) assert_true(seen[kind]);
    close_scene(scene);
}

static void the_alleys_get_sorted_out(void **state) {
    (void)state;
    const Scene scene = open_scene("alley");
    play_to(scene, 600);
    assert_int_equal(tile_of(scene, 1).x, 20);
    for (int32_t i = 0; i < 4; i++) assert_int_equal(tile_of(scene, 11 + i).x, 20 - i);
    close_scene(scene);
}

/* For how many ticks, added up, someone is in one of the two side doors. */
static int side_door_use(bool congestion) {
    const Scene scene = open_scene("doors");
    const MusterCommand set = {.type = MUSTER_COMMAND_SET, .setting = MUSTER_SETTING_CONGESTION, .value = congestion};
    assert_int_equal(muster_world_apply(scene.world, &set, NULL), MUSTER_OK);
    int use = 0;
    for (int32_t tick = 1; tick < 700; tick++) {
        play_to(scene, tick);
        for (int32_t y = 5; y <= 23; y += 18) use += muster_world_unit_at(scene.world, (MusterTile){25, y}) != 0;
    }
    close_scene(scene);
    return use;
}

static void congestion_sends_the_crowd_to_the_side_doors(void **state) {
    (void)state;
    assert_in_range(side_door_use(true), 2 * side_door_use(false) + 100, INT32_MAX);
}

static void the_mine_delivers_steadily(void **state) {
    (void)state;
    const Scene scene = open_scene("mine");
    for (int32_t tick = 600; tick <= LONGEST_SCENE; tick += 600) {
        const int32_t before = muster_world_delivered(scene.world, 1, MUSTER_LOAD_GOLD);
        play_to(scene, tick);
        assert_true(muster_world_delivered(scene.world, 1, MUSTER_LOAD_GOLD) - before >= 20);
    }
    close_scene(scene);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_file_opens_with_each_unit_where_it_is_put),
        cmocka_unit_test(scenes_to_watch_come_to_rest),
        cmocka_unit_test(each_room_of_conflicts_has_its_kind),
        cmocka_unit_test(the_alleys_get_sorted_out),
        cmocka_unit_test(congestion_sends_the_crowd_to_the_side_doors),
        cmocka_unit_test(the_mine_delivers_steadily),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
