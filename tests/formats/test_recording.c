/* Recordings: any command reads back as written, and a game replays to the same hash. */
#include "formats/files.h"
#include "support/maps.h"

#include <signal.h>
#include <string.h>
#include <sys/resource.h>

enum { UNITS = 12 };

typedef struct Dice {
    Random random;
    const MusterMap *map;
    MusterId ids[UNITS], next_id;
    MusterTile curve[3];
} Dice;

static int32_t roll(Dice *dice, int32_t least, int32_t most) { return random_between(&dice->random, least, most); }

static MusterCommand random_spawn(Dice *dice) {
    MusterCommand command = muster_command_default(MUSTER_COMMAND_SPAWN);
    if (roll(dice, 0, 1))
        command.unit = muster_kind_at((size_t)roll(dice, 0, (int32_t)muster_kind_count() - 1));
    else if (roll(dice, 0, 1))
        snprintf(command.unit.kind, sizeof command.unit.kind, "Cart #%c", roll(dice, 1, 255));
    command.id = ++dice->next_id;
    command.tile = (MusterTile){roll(dice, 0, 20), roll(dice, 0, 5)};
    command.unit.team = roll(dice, 1, 2);
    command.unit.speed = roll(dice, 1, 9 * MUSTER_ONE);
    command.unit.damage = roll(dice, 0, 3 * MUSTER_ONE);
    command.unit.wounds = roll(dice, 0, 9);
    return command;
}

static void random_ids(Dice *dice, MusterCommand *command) {
    const int32_t first = roll(dice, 0, UNITS - 1);
    command->ids = dice->ids;
    for (int32_t i = 0; i < UNITS; i++)
        if (!i || roll(dice, 0, 1)) dice->ids[command->id_count++] = (first + i) % UNITS + 1;
}

static MusterOrder random_order(Dice *dice) {
    MusterOrder order = {.formation = (MusterFormation)roll(dice, 0, MUSTER_FORMATION_COUNT - 1)};
    order.facing = (MusterFacing)roll(dice, 0, MUSTER_FACING_COUNT - 1);
    order.spacing = roll(dice, 0, 2);
    order.width = roll(dice, 0, 4);
    order.pace = (MusterPace)roll(dice, 0, MUSTER_PACE_COUNT - 1);
    order.march = (MusterMarch)roll(dice, 0, MUSTER_MARCH_COUNT - 1);
    order.queue = roll(dice, 0, 1);
    order.has_origin = roll(dice, 0, 1);
    if (order.has_origin) order.origin = random_tile(&dice->random, dice->map);
    order.curve = dice->curve;
    while (order.formation == MUSTER_FORMATION_CURVE && order.curve_count < COUNT(dice->curve))
        dice->curve[order.curve_count++] = random_tile(&dice->random, dice->map);
    return order;
}

static MusterCommand random_command(Dice *dice) {
    const MusterCommandType type = (MusterCommandType)roll(dice, 0, MUSTER_COMMAND_COUNT - 1);
    if (type == MUSTER_COMMAND_SPAWN) return random_spawn(dice);
    MusterCommand command = muster_command_default(type);
    if (type <= MUSTER_COMMAND_REMOVE) random_ids(dice, &command);
    if (type <= MUSTER_COMMAND_PATROL) command.order = random_order(dice);
    if (type == MUSTER_COMMAND_ATTACK)
        command.id = roll(dice, 1, UNITS);
    else if (type <= MUSTER_COMMAND_HAUL)
        command.tile = random_tile(&dice->random, dice->map);
    if (type == MUSTER_COMMAND_HAUL) command.load = (MusterLoad)roll(dice, 0, MUSTER_LOAD_COUNT - 1);
    if (type == MUSTER_COMMAND_REMOVE) command.id_count = 1;
    if (type >= MUSTER_COMMAND_BUILD && type <= MUSTER_COMMAND_PAINT)
        command.area = (MusterRect){roll(dice, 0, 20), roll(dice, 0, 4), 2, 1};
    if (type == MUSTER_COMMAND_BUILD)
        command.building =
            (MusterBuildingDef){(MusterBuildingType)roll(dice, 0, MUSTER_BUILDING_TYPE_COUNT - 1), 2, 50, 1};
    if (type == MUSTER_COMMAND_PAINT) command.terrain = (MusterTerrain)roll(dice, 0, MUSTER_TERRAIN_COUNT - 1);
    if (type == MUSTER_COMMAND_SET) {
        command.setting = (MusterSetting)roll(dice, 0, MUSTER_SETTING_COUNT - 1);
        command.value =
            roll(dice, muster_setting_info(command.setting).least, muster_setting_info(command.setting).most);
    }
    if (type == MUSTER_COMMAND_STOCK)
        command.team = 2, command.load = MUSTER_LOAD_WOOD, command.value = roll(dice, 0, 99);
    return command;
}

static MusterScenario *load_field(void) {
    write_repeated("a.scn", "muster 1\ngrid\n", "......,,~~==.......T....\n......,,................\n", 4,
                   "end\nunits 1 0 0 4 3\n");
    return load_file("a.scn");
}

static MusterRecorder *begin_recording(const MusterScenario *start) {
    MusterRecorderDef def = {.path = "game.scn", .map = muster_scenario_map(start), .origin = start};
    def.commands = muster_scenario_commands(start, &def.command_count);
    MusterRecorder *const recorder = muster_recorder_create(&def, NULL);
    assert_non_null(recorder);
    return recorder;
}

/* The recorder is never finished, as after a crash. */
static void any_command_is_in_the_file_at_once(void **state) {
    (void)state;
    MusterScenario *const start = load_field();
    MusterRecorder *const recorder = begin_recording(start);
    Dice dice = {.random = {1, 0}, .map = muster_scenario_map(start), .next_id = UNITS};
    for (int32_t i = 0; i < 300; i++) {
        MusterCommand command = random_command(&dice);
        command.tick = i / 2 - 20 < 0 ? -1 : i / 2 - 20;
        assert_int_equal(muster_recorder_add(recorder, &command, NULL), MUSTER_OK);
        MusterScenario *const recording = load_file("game.scn");
        assert_true(same_command(command_at(recording, (size_t)(UNITS + i)), &command));
        muster_scenario_destroy(recording);
    }
    muster_recorder_destroy(recorder);
    muster_scenario_destroy(start);
}

static void an_id_that_a_host_repeats_is_written_once(void **state) {
    (void)state;
    MusterScenario *const start = load_field();
    MusterRecorder *const recorder = begin_recording(start);
    const MusterCommand command = {MUSTER_COMMAND_HOLD, 3, .ids = (const MusterId[]){7, 1, 7, 2, 3, 1}, .id_count = 6};
    assert_int_equal(muster_recorder_add(recorder, &command, NULL), MUSTER_OK);
    assert_non_null(strstr(read_text("game.scn"), "\nat 3 hold 7,1-3\n"));
    muster_recorder_destroy(recorder);
    muster_scenario_destroy(start);
}

static void expect_save_to_open(const MusterWorld *world) {
    assert_int_equal(muster_world_save(world, NULL, "saved.scn", NULL), MUSTER_OK);
    MusterScenario *const saved = load_file("saved.scn");
    MusterWorld *const loaded = play_to(saved, 0);
    assert_int_equal(muster_world_unit_count(loaded), muster_world_unit_count(world));
    assert_true(same_map(muster_world_map(loaded), muster_world_map(world)));
    muster_world_destroy(loaded);
    muster_scenario_destroy(saved);
}

static void random_games_can_be_saved_and_replay_to_the_same_hash(void **state) {
    (void)state;
    MusterScenario *const start = load_field();
    for (uint64_t seed = 1; seed <= 10; seed++) {
        MusterRecorder *const recorder = begin_recording(start);
        MusterWorld *const world = play_to(start, 0);
        Dice dice = {.random = {seed, 0}, .map = muster_scenario_map(start), .next_id = UNITS};
        for (int32_t tick = 0; tick < 400; tick++) {
            MusterCommand command = random_command(&dice);
            command.tick = tick;
            if (tick % 6 == 0 && muster_world_apply(world, &command, NULL) == MUSTER_OK)
                assert_int_equal(muster_recorder_add(recorder, &command, NULL), MUSTER_OK);
            if (tick % 48 == 0) expect_save_to_open(world);
            assert_int_equal(muster_world_step(world, NULL), MUSTER_OK);
            assert_int_equal(muster_recorder_tick(recorder, world, NULL), MUSTER_OK);
        }
        assert_int_equal(muster_recorder_finish(recorder, world, NULL), MUSTER_OK);
        muster_recorder_destroy(recorder);
        assert_true(strstr(read_text("game.scn"), "\nat 150 check ") &&
                    strstr(read_text("game.scn"), "\nat 400 check "));
        MusterScenario *const recording = load_file("game.scn");
        MusterWorld *const replay = play_to(recording, muster_scenario_limit(recording));
        assert_int_equal(muster_world_hash(replay), muster_world_hash(world));
        muster_world_destroy(replay), muster_world_destroy(world);
        muster_scenario_destroy(recording);
    }
    muster_scenario_destroy(start);
}

/* The file stays as the first release wrote it, but for its checkpoint, which is that of no release. */
static void a_recording_of_version_1_plays_and_says_that_it_diverges(void **state) {
    (void)state;
    MusterScenario *const recording = load_file(source_path("tests/formats/version-1/recording.scn"));
    MusterWorld *const world = play_to(recording, 149);
    assert_int_equal(muster_scenario_limit(recording), 400);
    assert_int_equal(muster_world_step(world, NULL), MUSTER_OK);
    MusterError error;
    assert_int_equal(muster_scenario_verify(recording, world, &error), MUSTER_ERROR_REFUSED);
    assert_true(strstr(error.message, "recording.scn:") &&
                strstr(error.message, "diverged from the recording by tick 150"));
    muster_world_destroy(world);
    muster_scenario_destroy(recording);
}

static void a_full_disk_ends_a_recording_on_a_whole_line(void **state) {
    (void)state;
    MusterScenario *const start = load_field();
    MusterRecorder *const recorder = begin_recording(start);
    MusterCommand command = muster_command_default(MUSTER_COMMAND_STOP);
    command.ids = (const MusterId[]){12};
    command.id_count = 1;
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    /* Room for "at 0 stop 1", which would be another order. */
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){strlen(read_text("game.scn")) + 11, usual.rlim_max});
    const MusterStatus status = muster_recorder_add(recorder, &command, NULL);
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_int_equal(status, MUSTER_ERROR_IO);
    assert_int_equal(muster_recorder_add(recorder, &command, NULL), MUSTER_ERROR_IO);
    muster_recorder_destroy(recorder);
    MusterScenario *const recording = load_file("game.scn");
    assert_true(same_scenario(recording, start));
    muster_scenario_destroy(recording), muster_scenario_destroy(start);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_command_is_in_the_file_at_once),
        cmocka_unit_test(an_id_that_a_host_repeats_is_written_once),
        cmocka_unit_test(random_games_can_be_saved_and_replay_to_the_same_hash),
        cmocka_unit_test(a_recording_of_version_1_plays_and_says_that_it_diverges),
        cmocka_unit_test(a_full_disk_ends_a_recording_on_a_whole_line),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
