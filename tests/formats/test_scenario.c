/* What the lines of a scenario mean, and which are refused. */
#include "formats/files.h"

#include <string.h>

#define HEAD "muster 1\ngrid\n........\n........\n......@.\n........\nend\n"

static void lines_become_commands(void **state) {
    (void)state;
    MusterScenario *const scenario = load_text(
        "a.scn", HEAD "limit 90\ncomputer 2\n"
                      "unit 7 1 2 speed=2.5 size=2 team=3 priority=4 level=5 hp=60 damage=0.25 range=6 sight=7\n"
                      "unit 8 0 0\nunit 9 5 0\n"
                      "at 4 attack-move 9,7-8 6 3 formation=wedge facing=sw spacing=2 pace=together march=flock queue\n"
                      "at 9 build 4 1 2 3 type=depot team=2\n");
    const MusterCommand *const unit = command_at(scenario, 0), *const order = command_at(scenario, 3);
    const MusterUnitDef def = {.team = 3,
                               .size = 2,
                               .priority = 4,
                               .speed = MUSTER_ONE * 5 / 2,
                               .level = 5,
                               .hp = 60,
                               .damage = MUSTER_ONE / 4,
                               .range = 6,
                               .sight = 7};
    assert_true(same_command(unit, &(MusterCommand){MUSTER_COMMAND_SPAWN, -1, .id = 7, .tile = {1, 2}, .unit = def}));
    MusterCommand expected = muster_command_default(MUSTER_COMMAND_ATTACK_MOVE);
    expected.tick = 4;
    expected.ids = (const MusterId[]){9, 7, 8};
    expected.id_count = 3;
    expected.tile = (MusterTile){6, 3};
    expected.order = (MusterOrder){MUSTER_FORMATION_WEDGE,      MUSTER_FACING_SW, 2, .pace = MUSTER_PACE_TOGETHER,
                                   .march = MUSTER_MARCH_FLOCK, .queue = true};
    assert_true(same_command(order, &expected));
    const MusterCommand *const build = command_at(scenario, 4);
    assert_memory_equal(&build->area, (&(MusterRect){4, 1, 2, 3}), sizeof(MusterRect));
    assert_true(build->building.type == MUSTER_BUILDING_DEPOT && build->building.team == 2);
    assert_int_equal(muster_scenario_limit(scenario), 90);
    assert_int_equal(muster_scenario_last_tick(scenario), 9);
    assert_true(muster_scenario_is_computer(scenario, 2) && !muster_scenario_is_computer(scenario, 1));
    assert_null(muster_scenario_notice(scenario, 0));
    muster_scenario_destroy(scenario);
}

static void options_override_a_kind_wherever_it_stands(void **state) {
    (void)state;
    MusterScenario *const scenario = load_text("a.scn", HEAD "unit 1 0 0 speed=9 kind=Cart\n");
    MusterUnitDef cart;
    assert_true(muster_kind_find("cart", &cart));
    cart.speed = 9 * MUSTER_ONE;
    assert_memory_equal(&command_at(scenario, 0)->unit, &cart, sizeof cart);
    assert_int_equal(muster_scenario_limit(scenario), -1);
    muster_scenario_destroy(scenario);
}

static void every_kind_is_sound_and_heavy_ones_are_slow(void **state) {
    (void)state;
    assert_true(muster_kind_count() >= 6);
    MusterUnitDef soldier, found;
    assert_true(muster_kind_find("soldier", &soldier));
    for (size_t i = 0; i < muster_kind_count(); i++) {
        const MusterUnitDef kind = muster_kind_at(i);
        assert_true(muster_kind_find(kind.kind, &found));
        assert_true(kind.acceleration > 0 && kind.turn_rate > 0);
        if (kind.size > 1)
            assert_true(kind.acceleration * 4 < soldier.acceleration && kind.turn_rate * 4 < soldier.turn_rate);
    }
    assert_false(muster_kind_find("dragon", &found));
}

static void a_block_of_units_goes_row_by_row(void **state) {
    (void)state;
    MusterScenario *const scenario = load_text("a.scn", HEAD "units 10 1 0 2 2 size=2\n");
    const MusterTile tiles[] = {{1, 0}, {3, 0}, {1, 2}, {3, 2}};
    for (size_t i = 0; i < COUNT(tiles); i++) {
        assert_int_equal(command_at(scenario, i)->id, 10 + i);
        assert_memory_equal(&command_at(scenario, i)->tile, &tiles[i], sizeof(MusterTile));
    }
    muster_scenario_destroy(scenario);
}

static void lines_sort_by_tick_and_keep_file_order_within_one(void **state) {
    (void)state;
    MusterScenario *const scenario = load_text(
        "a.scn", HEAD "at 5 stop 1\nat 2 hold 1\nat 5 remove 1\nunit 1 0 0\nat 2 move 1 1 1\nat start stop 1\n");
    const MusterCommandType types[] = {MUSTER_COMMAND_SPAWN, MUSTER_COMMAND_STOP, MUSTER_COMMAND_HOLD,
                                       MUSTER_COMMAND_MOVE,  MUSTER_COMMAND_STOP, MUSTER_COMMAND_REMOVE};
    for (size_t i = 0; i < COUNT(types); i++) assert_int_equal(command_at(scenario, i)->type, types[i]);
    muster_scenario_destroy(scenario);
}

static void a_displaced_unit_is_noted(void **state) {
    (void)state;
    MusterScenario *const scenario = load_text("a.scn", HEAD "unit 1 6 2\nunit 2 0 0 size=2\nunit 3 1 1\n");
    assert_true(has_notice(scenario, "a.scn:8: tile 6 2") && has_notice(scenario, "a.scn:10: tile 1 1"));
    assert_null(muster_scenario_notice(scenario, 2));
    muster_scenario_destroy(scenario);
}

static void wrong_lines_are_refused(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"unti 3 0 0", "unknown word 'unti'"},
        {"at 0 mvoe 1 2 2", "unknown command 'mvoe'"},
        {"unit 3 0 1 sped=3", "unknown option 'sped'"},
        {"unit 3 0 1 kind=dragon", "unknown kind 'dragon'; use worker, "},
        {"at 0 move 1 2 2 formation=lnie", "unknown formation 'lnie'"},
        {"unit 3 0 1 speed=2,5", "decimal point"},
        {"unit 3 0 1 speed=0", "speed must be from"},
        {"unit 3 0 1 speed=nan", "must be a number"},
        {"unit 3 0 1 speed=", "speed is missing"},
        {"unit 3 0 1 speed=2 speed=3", "given twice"},
        {"unit 3 0 1 team=9", "from 1 to 8"},
        {"unit 3 0 1 hp=5 wounds=5", "less than hp"},
        {"unit 3 0.5 1", "whole number"},
        {"unit 3 0", "y is missing"},
        {"unit 0 0 1", "the id must be from 1"},
        {"unit 99999999999999999999 0 1", "the id must be from 1"},
        {"unit 2 0 1", "id 2 is used twice, first on line 9"},
        {"at 7 unit 1 0 1", "id 1 is used twice"},
        {"unit 3 8 0", "off the map"},
        {"unit 3 -1 0", "off the map"},
        {"unit 3 7 0 size=2", "partly off the map"},
        {"units 3 0 1 9 1", "off the map"},
        {"units 2147483647 0 1 2 1", "ids run past"},
        {"at 0 move 1 2 4", "tile 2 4 is off the map"},
        {"at 0 build 7 0 2 1", "off the map"},
        {"at 0 move 1-3 2 2", "unknown id 3"},
        {"at 0 move 1-2000000000 2 2", "unknown id 3"},
        {"at 0 attack 1 5", "unknown id 5"},
        {"at 0 move 2-1 2 2", "backwards"},
        {"at 0 move 1,1-2 2 2", "id 1 is in the list twice"},
        {"at 0 move 1;2 2 2", "not an id"},
        {"at 0 stop 3\nat 1 unit 3 0 1", "appears only later, on line 11"},
        {"at 0 stop 1 2", "one word too many"},
        {"at 0 move 1 2 2 formation=curve", "needs its tiles"},
        {"at 0 move 1 2 2 queue=no", "takes no value"},
        {"at -1 stop 1", "the tick must be from 0"},
        {"at 1 check xyz", "hex digits"},
        {"move 1 2 2", "needs its tick"},
        {"set knots 2", "from 0 to 1"},
        {"map other.map", "given twice"},
        {"limit 1,800", "whole number"},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        write_repeated("a.scn", HEAD "unit 1 0 0\nunit 2 1 0\n", CASES[i][0], 1, "\n");
        expect_refusal("a.scn", "a.scn:10: ", CASES[i][1]);
    }
}

static void wrong_files_are_refused(void **state) {
    (void)state;
    static const char *const CASES[][3] = {
        {"", "a.scn:1: ", "muster 1"},
        {"grid\n..\nend\n", "a.scn:1: ", "version is missing"},
        {"# new\nmuster 2\nweather rain\n", "a.scn:2: ", "version 2 is newer"},
        {"muster 1\nunit 1 0 0\n", "a.scn:2: ", "no line 'map'"},
        {"muster 1\nmap gone.map\n", "a.scn:2: ", "gone.map"},
        {"muster 1\nmap a.scn\n", "a.scn:2: ", "not a map"},
        {"muster 1\nmap .\n", "a.scn:2: ", "folder"},
        {"muster 1\ngrid\n...\n..\nend\n", "a.scn:4: ", "2 tiles"},
        {"muster 1\ngrid\n...\nunit 1 0 0\n", "a.scn:2: ", "no line 'end'"},
        {"muster 1\ngrid\nend\n", "a.scn:3: ", "no tiles"},
        {"muster 1\ngrid\n###\n#.#\nend\n", "a.scn:3: ", "begins a comment"},
        {"muster 1\ngrid\n.@\nend\nsurface\n2*mud\nend\n", "a.scn:6: ", "cannot open or close"},
        {"muster 1\ngrid\n..\nend\nsurface\n3*mud\nend\n", "a.scn:6: ", "from 1 to 2"},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        write_text("a.scn", CASES[i][0]);
        expect_refusal("a.scn", CASES[i][1], CASES[i][2]);
    }
    write_bytes("a.scn", "muster 1\n\0\n", 11);
    expect_refusal("a.scn", "a.scn:2: ", "not text");
    assert_int_equal(expect_refusal("%s%n.scn", "%s%n.scn: ", "cannot read"), MUSTER_ERROR_IO);
}

static void note_refusal(void *user, const MusterCommand *command, const MusterError *refusal) {
    (void)command;
    if (refusal) *(MusterError *)user = *refusal;
}

static void a_refused_command_names_its_line_and_play_goes_on(void **state) {
    (void)state;
    MusterScenario *const scenario = load_text("a.scn", HEAD "unit 1 0 0\nat 0 build 0 0 8 4\nat 0 unit 2 3 3\n");
    MusterWorld *const world = play_to(scenario, 0);
    MusterError refusal = {0};
    assert_int_equal(muster_scenario_play(scenario, world, note_refusal, &refusal, NULL), MUSTER_OK);
    assert_int_equal(refusal.status, MUSTER_ERROR_REFUSED);
    assert_int_equal(strncmp(refusal.message, "a.scn:9: ", 9), 0);
    assert_int_equal(muster_world_unit_count(world), 2);
    muster_world_destroy(world);
    muster_scenario_destroy(scenario);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_become_commands),
        cmocka_unit_test(options_override_a_kind_wherever_it_stands),
        cmocka_unit_test(every_kind_is_sound_and_heavy_ones_are_slow),
        cmocka_unit_test(a_block_of_units_goes_row_by_row),
        cmocka_unit_test(lines_sort_by_tick_and_keep_file_order_within_one),
        cmocka_unit_test(a_displaced_unit_is_noted),
        cmocka_unit_test(wrong_lines_are_refused),
        cmocka_unit_test(wrong_files_are_refused),
        cmocka_unit_test(a_refused_command_names_its_line_and_play_goes_on),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
