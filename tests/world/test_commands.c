/* What commands are refused, why, and that a refusal changes nothing. */
#include "support/check.h"
#include "support/story.h"

#include <string.h>

#define SCENE                                                                                                          \
    "paint 0 9 3 1 wall\npaint 2 10 1 2 wall\nbuild 8 1 2 2 team=1\nbuild 12 1 2 2\nbuild 16 1 2 2 type=mine\n"        \
    "unit 1 4 4 damage=5\nunit 2 5 4\nunit 3 18 10 team=2\nunit 4 0 11\nunit 5 9 9\nat 0 move 1,2 12 6\nat 0 remove "  \
    "5\n"

static const MusterId ONE[] = {1}, MIXED[] = {1, 3}, UNKNOWN[] = {1, 77}, DEAD[] = {5};
#define IDS(list) .ids = (list), .id_count = sizeof(list) / sizeof *(list)

typedef struct Refusal {
    MusterCommand command;
    MusterStatus status;
    const char *cause;
} Refusal;

/* The world must then play on as one that never saw the command. */
static void assert_refused(const Refusal *refusal) {
    Story story = story_begin(20, 12, SCENE), untouched = story_begin(20, 12, SCENE);
    story_play(&story, 10);
    MusterError error = {0};
    assert_int_equal(muster_world_check(story.world, &refusal->command, NULL), refusal->status);
    assert_int_equal(muster_world_apply(story.world, &refusal->command, &error), refusal->status);
    if (!strstr(error.message, refusal->cause)) fail_msg("\"%s\" lacks \"%s\"", error.message, refusal->cause);
    story_play(&story, 40);
    story_play(&untouched, 40);
    assert_int_equal(muster_world_hash(story.world), muster_world_hash(untouched.world));
    assert_memory_equal(story.event_counts, untouched.event_counts, sizeof story.event_counts);
    story_end(&story);
    story_end(&untouched);
}

static void commands_that_cannot_be_carried_out(void **state) {
    (void)state;
    const MusterStatus refused = MUSTER_ERROR_REFUSED;
    const MusterTile off_curve[] = {{1, 1}, {1, 12}};
    const Refusal refusals[] = {
        {{MUSTER_COMMAND_MOVE, IDS(ONE), .tile = {20, 0}}, refused, "20 0 is off the map"},
        {{MUSTER_COMMAND_ATTACK_MOVE, IDS(UNKNOWN)}, refused, "no unit 77"},
        {{MUSTER_COMMAND_PATROL, IDS(ONE), .order = {.has_origin = true, .origin = {0, -1}}}, refused, "off the map"},
        {{MUSTER_COMMAND_MOVE, IDS(ONE), .order = {MUSTER_FORMATION_CURVE, .curve = off_curve, .curve_count = 2}},
         refused,
         "1 12"},
        {{MUSTER_COMMAND_ATTACK, IDS(ONE), .id = 77}, refused, "no unit 77"},
        {{MUSTER_COMMAND_ATTACK, IDS(ONE), .id = 2}, refused, "own team"},
        {{MUSTER_COMMAND_ATTACK_BUILDING, IDS(ONE), .tile = {8, 1}}, refused, "own team"},
        {{MUSTER_COMMAND_ATTACK_BUILDING, IDS(ONE), .tile = {12, 1}}, refused, "no team's building"},
        {{MUSTER_COMMAND_ATTACK_BUILDING, IDS(ONE), .tile = {0, 0}}, refused, "no team's building"},
        {{MUSTER_COMMAND_HAUL, IDS(ONE), .tile = {12, 1}}, refused, "no mine or tree"},
        {{MUSTER_COMMAND_HAUL, IDS(MIXED), .tile = {16, 1}}, refused, "one team"},
        {{MUSTER_COMMAND_STOP, IDS(UNKNOWN)}, refused, "no unit 77"},
        {{MUSTER_COMMAND_HOLD, IDS(UNKNOWN)}, refused, "no unit 77"},
        {{MUSTER_COMMAND_REMOVE, IDS(UNKNOWN)}, refused, "no unit 77"},
        {{MUSTER_COMMAND_SPAWN, .id = 5, .unit = muster_unit_def_default()}, refused, "has been used"},
        {{MUSTER_COMMAND_SPAWN, .id = 9, .tile = {-1, 0}, .unit = muster_unit_def_default()}, refused, "off the map"},
        {{MUSTER_COMMAND_BUILD, .area = {0, 10, 2, 2}}, refused, "no way off"},
        {{MUSTER_COMMAND_PAINT, .area = {0, 10, 2, 2}, .terrain = MUSTER_TERRAIN_WATER}, refused, "no way off"},
        {{MUSTER_COMMAND_BUILD, .area = {19, 0, 2, 1}}, refused, "off the map"},
        {{MUSTER_COMMAND_DEMOLISH, .area = {1, 1, INT32_MAX, 1}}, refused, "off the map"}};
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++) assert_refused(&refusals[i]);
}

static void commands_that_make_no_sense(void **state) {
    (void)state;
    const MusterStatus invalid = MUSTER_ERROR_INVALID;
    const Refusal refusals[] = {
        {{.type = MUSTER_COMMAND_COUNT}, invalid, "no such command"},
        {{MUSTER_COMMAND_MOVE, .id_count = 1}, invalid, "missing"},
        {{MUSTER_COMMAND_MOVE, IDS(ONE), .order.formation = MUSTER_FORMATION_COUNT}, invalid, "formation"},
        {{MUSTER_COMMAND_MOVE, IDS(ONE), .order.formation = MUSTER_FORMATION_CURVE}, invalid, "curve"},
        {{MUSTER_COMMAND_MOVE, IDS(ONE), .order.facing = MUSTER_FACING_COUNT}, invalid, "facing"},
        {{MUSTER_COMMAND_MOVE, IDS(ONE), .order.spacing = -1}, invalid, "spacing"},
        {{MUSTER_COMMAND_MOVE, IDS(ONE), .order.pace = MUSTER_PACE_COUNT}, invalid, "pace"},
        {{MUSTER_COMMAND_MOVE, IDS(ONE), .order.march = MUSTER_MARCH_COUNT}, invalid, "march"},
        {{MUSTER_COMMAND_HAUL, IDS(ONE), .load = MUSTER_LOAD_COUNT}, invalid, "load"},
        {{MUSTER_COMMAND_BUILD, .area = {1, 1, 0, 1}}, invalid, "at least 1 by 1"},
        {{MUSTER_COMMAND_BUILD, .area = {1, 1, 1, 1}, .building.team = 9}, invalid, "team"},
        {{MUSTER_COMMAND_BUILD, .area = {1, 1, 1, 1}, .building = {.hp = 5, .wounds = 5}}, invalid, "wounds"},
        {{MUSTER_COMMAND_PAINT, .area = {1, 1, 1, 1}, .terrain = MUSTER_TERRAIN_COUNT}, invalid, "terrain"},
        {{MUSTER_COMMAND_SET, .setting = MUSTER_SETTING_COUNT}, invalid, "no such setting"},
        {{MUSTER_COMMAND_SET, .setting = MUSTER_SETTING_KNOTS, .value = 2}, invalid, "knots"},
        {{MUSTER_COMMAND_STOCK, .team = 0, .load = MUSTER_LOAD_GOLD}, invalid, "team"},
        {{MUSTER_COMMAND_STOCK, .team = 1, .load = MUSTER_LOAD_GOLD, .value = -1}, invalid, "stock"}};
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++) assert_refused(&refusals[i]);
}

static void units_that_make_no_sense(void **state) {
    (void)state;
    Refusal refusal = {{MUSTER_COMMAND_SPAWN, .id = 9}, MUSTER_ERROR_INVALID, NULL};
    MusterUnitDef *const def = &refusal.command.unit;
    const struct {
        int32_t *field, value;
        const char *cause;
    } faults[] = {{&def->team, 9, "team"},
                  {&def->size, 4, "size"},
                  {&def->speed, 0, "speed"},
                  {&def->priority, -1, "priority"},
                  {&def->level, 1001, "level"},
                  {&def->hp, 0, "hp"},
                  {&def->wounds, 100, "wounds"},
                  {&def->damage, -1, "damage"},
                  {&def->range, 0, "range"},
                  {&def->sight, 129, "sight"},
                  {&def->acceleration, -1, "acceleration"},
                  {&def->turn_rate, -1, "turn rate"},
                  {&refusal.command.id, 0, "id"}};
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
        *def = muster_unit_def_default();
        *faults[i].field = faults[i].value;
        refusal.cause = faults[i].cause;
        assert_refused(&refusal);
    }
}

static void the_dead_are_skipped(void **state) {
    (void)state;
    Story story = story_begin(20, 12, SCENE);
    story_play(&story, 10);
    const uint64_t hash = muster_world_hash(story.world);
    for (int32_t type = MUSTER_COMMAND_MOVE; type <= MUSTER_COMMAND_HOLD; type++) {
        const MusterCommand command = {(MusterCommandType)type, IDS(DEAD), .id = 3,
                                       .tile = {type == MUSTER_COMMAND_HAUL ? 16 : 8, 1}};
        assert_int_equal(muster_world_apply(story.world, &command, NULL), MUSTER_OK);
    }
    assert_int_equal(muster_world_apply(story.world, &(MusterCommand){MUSTER_COMMAND_ATTACK, IDS(ONE), .id = 5}, NULL),
                     MUSTER_OK);
    assert_int_equal(muster_world_hash(story.world), hash);
    story_end(&story);
}

static void a_queue_has_a_limit_also_behind_an_attack(void **state) {
    (void)state;
    Story story = story_begin(20, 12, SCENE "at 0 attack 1 3\n");
    story_step(&story);
    MusterCommand move = {MUSTER_COMMAND_MOVE, IDS(ONE), .order.queue = true};
    for (int32_t i = 0; i < MUSTER_MAX_QUEUE; i++) {
        move.tile.x = i % 2;
        assert_int_equal(muster_world_apply(story.world, &move, NULL), MUSTER_OK);
    }
    assert_int_equal(muster_world_apply(story.world, &move, NULL), MUSTER_ERROR_LIMIT);
    assert_int_equal(muster_world_waypoints(story.world, 1, NULL, 0), MUSTER_MAX_QUEUE + 1);
    story_end(&story);
}

static void a_full_map_takes_no_more_units(void **state) {
    (void)state;
    Story story = story_begin(2, 2, "units 1 0 0 2 1\nat 0 unit 3 0 0\nat 0 unit 4 0 0\n");
    story_step(&story);
    const MusterCommand spawn = {MUSTER_COMMAND_SPAWN, .id = 5, .unit = muster_unit_def_default()};
    assert_int_equal(muster_world_apply(story.world, &spawn, NULL), MUSTER_ERROR_REFUSED);
    assert_int_equal(muster_world_unit_count(story.world), 4);
    assert_int_equal(muster_world_next_id(story.world), 5);
    story_end(&story);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(commands_that_cannot_be_carried_out),
                                       cmocka_unit_test(commands_that_make_no_sense),
                                       cmocka_unit_test(units_that_make_no_sense),
                                       cmocka_unit_test(the_dead_are_skipped),
                                       cmocka_unit_test(a_queue_has_a_limit_also_behind_an_attack),
                                       cmocka_unit_test(a_full_map_takes_no_more_units)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
