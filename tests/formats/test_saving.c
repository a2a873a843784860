/* Saved games and Tiled maps: what was written opens as the same state, and a failed write loses nothing. */
#include "formats/files.h"

#include <glob.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define FIELD                                                                                                          \
    "muster 1\ngrid\n"                                                                                                 \
    "....................,,,,TT\n......~~............,,,,TT\n......~~....W.......,,,,..\n============+=============\n" \
    "............W.............\n............W......@X.....\n..........................\n..........................\n" \
    "end\nsurface\n1\n1\n1\n1\n1\n1\n1\n20 2*ground:3.25\nend\n"

static MusterScenario *save_and_load(const MusterWorld *world, const MusterScenario *origin, const char *name) {
    MusterError error;
    if (muster_world_save(world, origin, name, &error) != MUSTER_OK) fail_msg("%s", error.message);
    return load_file(name);
}

static MusterUnit unit_of(const MusterWorld *world, MusterId id) {
    MusterUnit unit;
    assert_true(muster_world_unit(world, id, &unit));
    return unit;
}

static void expect_same_pieces(const MusterWorld *before, const MusterWorld *after) {
    assert_true(same_map(muster_world_map(before), muster_world_map(after)));
    assert_int_equal(muster_world_unit_count(after), muster_world_unit_count(before));
    for (MusterId id = 1; id < muster_world_next_id(before); id++) {
        MusterUnit old;
        if (!muster_world_unit(before, id, &old)) continue;
        const MusterUnit loaded = unit_of(after, id);
        assert_memory_equal(&loaded.def, &old.def, sizeof old.def);
        assert_memory_equal(&loaded.tile, &old.next, sizeof old.next);
    }
    size_t count = 0, loaded_count = 0;
    const MusterBuilding *const old = muster_world_buildings(before, &count);
    const MusterBuilding *const loaded = muster_world_buildings(after, &loaded_count);
    assert_int_equal(loaded_count, count);
    if (count) assert_memory_equal(loaded, old, count * sizeof *old);
}

static void expect_near(const MusterWorld *world, MusterId id, int32_t x, int32_t y, int32_t reach) {
    const MusterTile tile = unit_of(world, id).tile;
    assert_in_range(tile.x - x + reach, 0, 2 * reach);
    assert_in_range(tile.y - y + reach, 0, 2 * reach);
}

static void a_game_saved_in_mid_march_goes_on(void **state) {
    (void)state;
    MusterScenario *const start =
        load_text("a.scn", FIELD
                  "computer 2\nunits 1 0 0 2 3 kind=worker\nunit 7 0 6 kind=cart\nunit 8 4 4 speed=3.33\nunit 9 9 0\n"
                  "build 15 0 2 2 type=depot team=1 hp=50 wounds=5\nset knots off\nstock 1 gold 12\n"
                  "at 0 move 1-7 22 4\nat 0 move 8 16 6\nat 0 move 8 2 4 queue\nat 0 hold 9\nat 5 demolish 24 0 1 1\n");
    MusterWorld *const before = play_to(start, 50);
    assert_int_equal(unit_of(before, 8).activity, MUSTER_ACTIVITY_MOVE);
    MusterScenario *const saved = save_and_load(before, start, "saved.scn");
    MusterWorld *const after = play_to(saved, 0), *const later = play_to(saved, 1200);
    expect_same_pieces(before, after);
    assert_true(muster_scenario_is_computer(saved, 2) && !muster_scenario_file(saved, 1));
    assert_int_equal(muster_world_setting(after, MUSTER_SETTING_KNOTS), 0);
    assert_int_equal(muster_world_delivered(after, 1, MUSTER_LOAD_GOLD), 12);
    assert_int_equal(muster_world_waypoints(after, 8, (MusterTile[4]){0}, 4), 2);
    for (MusterId id = 1; id <= 7; id++) expect_near(later, id, 22, 4, 3);
    expect_near(later, 8, 2, 4, 0);
    assert_int_equal(unit_of(later, 9).activity, MUSTER_ACTIVITY_HOLD);
    muster_world_destroy(before), muster_world_destroy(after), muster_world_destroy(later);
    muster_scenario_destroy(start), muster_scenario_destroy(saved);
}

static void a_game_saved_in_mid_fight_is_fought_out(void **state) {
    (void)state;
    MusterScenario *const start = load_text("a.scn", FIELD "units 1 1 5 1 3 damage=10 hp=500\nunits 4 9 6 1 2 team=2 "
                                                           "damage=5\nat 0 hold 4-5\nat 0 attack-move 1-3 23 4\n");
    MusterWorld *const before = play_to(start, 120);
    assert_true(unit_of(before, 4).def.wounds + unit_of(before, 5).def.wounds > 0);
    MusterScenario *const saved = save_and_load(before, NULL, "saved.scn");
    MusterWorld *const after = play_to(saved, 0), *const later = play_to(saved, 1500);
    expect_same_pieces(before, after);
    assert_int_equal(muster_world_unit_count(later), 3);
    for (MusterId id = 1; id <= 3; id++) expect_near(later, id, 23, 4, 2);
    muster_world_destroy(before), muster_world_destroy(after), muster_world_destroy(later);
    muster_scenario_destroy(start), muster_scenario_destroy(saved);
}

static void a_saved_game_keeps_its_art_and_outlives_it(void **state) {
    (void)state;
    assert_int_equal(mkdir("maps", 0777) | mkdir("saves", 0777), 0);
    write_text("maps/m #1.tmx", read_text(source_path("tests/formats/tiled/missing-image/map.tmx")));
    MusterScenario *const start = load_file("maps/m #1.tmx");
    MusterWorld *const world = play_to(start, 0);
    MusterScenario *saved = save_and_load(world, start, "saves/s.scn");
    assert_non_null(muster_scenario_art(saved));
    assert_non_null(strstr(read_text("saves/s.scn"), "\nart ../maps/m #1.tmx\n"));
    muster_scenario_destroy(saved);
    assert_int_equal(remove("maps/m #1.tmx"), 0);
    saved = load_file("saves/s.scn");
    assert_true(!muster_scenario_art(saved) && has_notice(saved, "without its Tiled art") &&
                same_scenario(saved, start));
    muster_world_destroy(world);
    muster_scenario_destroy(start), muster_scenario_destroy(saved);
}

/* The file stays as the first release wrote it. */
static void a_saved_game_of_version_1_opens(void **state) {
    (void)state;
    MusterScenario *const saved = load_file(source_path("tests/formats/version-1/saved.scn"));
    MusterWorld *const world = play_to(saved, 0), *const later = play_to(saved, 1200);
    const MusterUnit cart = unit_of(world, 7);
    assert_string_equal(cart.def.kind, "cart");
    assert_true(cart.def.size == 2 && cart.def.speed == MUSTER_ONE * 5 / 2 && cart.def.hp == 240);
    assert_int_equal(muster_world_unit_count(world), 9);
    assert_int_equal(muster_map_cost(muster_world_map(world), (MusterTile){21, 7}), 13);
    assert_int_equal(muster_map_terrain(muster_world_map(world), (MusterTile){12, 3}), MUSTER_TERRAIN_BRIDGE);
    assert_int_equal(muster_world_building_at(world, (MusterTile){16, 1})->def.wounds, 5);
    expect_near(later, 8, 2, 4, 0);
    muster_world_destroy(world), muster_world_destroy(later);
    muster_scenario_destroy(saved);
}

static void save_tiled_map(void) {
    MusterScenario *const start = load_text(
        "a.scn",
        FIELD "unit 3 0 0 kind=tower team=2\nunit 9 5 5 speed=0.1 wounds=2 label=%3C%22\nbuild 15 0 3 2 type=mine\n");
    MusterWorld *const before = play_to(start, 0);
    assert_int_equal(muster_world_save_map(before, "map.tmx", NULL), MUSTER_OK);
    MusterScenario *const saved = load_file("map.tmx");
    MusterWorld *const after = play_to(saved, 0);
    expect_same_pieces(before, after);
    assert_true(!muster_scenario_art(saved) && !muster_scenario_notice(saved, 0));
    muster_world_destroy(before), muster_world_destroy(after);
    muster_scenario_destroy(start), muster_scenario_destroy(saved);
}

static void a_saved_map_reads_back(void **state) {
    (void)state;
    save_tiled_map();
}

static void tiled_opens_a_saved_map(void **state) {
    (void)state;
    save_tiled_map();
    pid_t child = 0;
    int status = 0;
    if (posix_spawnp(&child, "tmxrasterizer", NULL, NULL, (char *[]){"tmxrasterizer", "map.tmx", "map.png", NULL},
                     (char *[]){"QT_QPA_PLATFORM=offscreen", "XDG_RUNTIME_DIR=.", NULL}))
        skip();
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(status, 0);
    assert_int_equal(access("map.png", R_OK), 0);
}

static void a_full_disk_leaves_the_old_file_whole(void **state) {
    (void)state;
    MusterScenario *const start = load_text("a.scn", FIELD);
    MusterWorld *const world = play_to(start, 0);
    write_text("old", "dear to me");
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, usual.rlim_max});
    MusterError error;
    const MusterStatus game = muster_world_save(world, NULL, "old", &error),
                       map = muster_world_save_map(world, "old", NULL);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_true(game == MUSTER_ERROR_IO && map == MUSTER_ERROR_IO && strstr(error.message, "old: cannot write"));
    assert_string_equal(read_text("old"), "dear to me");
    glob_t leftovers;
    assert_int_equal(glob(".muster*", 0, NULL, &leftovers), GLOB_NOMATCH);
    assert_int_equal(muster_world_save(world, NULL, "no folder/a.scn", NULL), MUSTER_ERROR_IO);
    assert_int_equal(muster_world_save(world, NULL, ".", NULL), MUSTER_ERROR_IO);

    struct stat status;
    assert_int_equal(chmod("old", 0640) | symlink("old", "link"), 0);
    assert_int_equal(muster_world_save(world, NULL, "link", NULL), MUSTER_OK);
    assert_true(!stat("old", &status) && (status.st_mode & 0777) == 0640 && strstr(read_text("old"), "muster 1"));
    muster_world_destroy(world);
    muster_scenario_destroy(start);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_game_saved_in_mid_march_goes_on),
        cmocka_unit_test(a_game_saved_in_mid_fight_is_fought_out),
        cmocka_unit_test(a_saved_game_keeps_its_art_and_outlives_it),
        cmocka_unit_test(a_saved_game_of_version_1_opens),
        cmocka_unit_test(a_saved_map_reads_back),
        cmocka_unit_test(tiled_opens_a_saved_map),
        cmocka_unit_test(a_full_disk_leaves_the_old_file_whole),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
