/* What units do about enemies under each order: chasing, giving up, fleeing and going on. */
#include "support/check.h"
#include "support/story.h"

#include "base/numbers.h"

static void an_idle_unit_fights_what_it_sees_and_goes_home(void **state) {
    (void)state;
    Story story = story_begin(
        30, 9, "unit 1 2 4 damage=50\nunit 2 11 4 team=2\nat 0 hold 2\nat 100 unit 3 10 4 team=2\nat 100 hold 3\n");
    story_play(&story, 99);
    assert_true(muster_world_at_rest(story.world));
    assert_int_equal(story_steps(&story, 1, 2, 4), 0);
    story_play(&story, 110);
    assert_int_equal(story_unit(&story, 1).activity, MUSTER_ACTIVITY_CHASE);
    story_settle(&story, 500);
    assert_false(story_has(&story, 3));
    assert_int_equal(story_steps(&story, 1, 2, 4), 0);
    story_end(&story);
}

static void a_move_ignores_enemies_until_it_ends(void **state) {
    (void)state;
    Story story = story_begin(
        30, 9, "unit 1 0 4 damage=50\nunit 2 10 5 team=2\nunit 3 27 7 team=2\nat 0 hold 2,3\nat 0 move 1 25 4\n");
    story_settle(&story, 400);
    assert_int_equal(story_unit(&story, 2).def.wounds, 0);
    assert_false(story_has(&story, 3));
    story_end(&story);
}

static void a_patrol_fights_and_goes_on(void **state) {
    (void)state;
    Story story = story_begin(30, 12, "unit 1 1 4 damage=50\nunit 2 15 9 team=2\nat 0 hold 2\nat 0 patrol 1 28 4\n");
    story_play(&story, 400);
    assert_false(story_has(&story, 2));
    assert_int_equal(story_unit(&story, 1).activity, MUSTER_ACTIVITY_PATROL);
    assert_int_equal(story_unit(&story, 1).goal.x, 1);
    story_end(&story);
}

static void a_chase_has_a_leash(void **state) {
    (void)state;
    Story story =
        story_begin(90, 9, "unit 1 2 4 damage=10 sight=6\nunit 2 5 4 team=2 hp=9000 speed=3\nat 0 move 2 88 4\n");
    int32_t furthest = 0;
    for (; muster_world_tick(story.world) < 500; story_step(&story))
        furthest = max_i32(furthest, story_steps(&story, 1, 2, 4));
    assert_in_range(furthest, 12, 14);
    assert_int_equal(story_steps(&story, 1, 2, 4), 0);
    /* It has struck on the way. */
    assert_true(story_unit(&story, 2).def.wounds >= 10);
    story_end(&story);
}

static void an_attack_has_none_and_goes_round_walls(void **state) {
    (void)state;
    Story story =
        story_begin(120, 30,
                    "paint 30 0 1 27 wall\nunits 1 2 4 2 3 damage=10 speed=5\nunit 7 35 4 team=2 hp=300 speed=3\n"
                    "at 0 attack 1-6 7\nat 0 move 7 118 4\nat 0 move 7 118 28 queue\nat 1 move 1-6 60 20 queue\n");
    story_settle(&story, 2200);
    assert_false(story_has(&story, 7));
    for (MusterId id = 1; id <= 6; id++) assert_in_range(story_steps(&story, id, 60, 20), 0, 2);
    story_end(&story);
}

static void an_enemy_out_of_reach_holds_nobody_up(void **state) {
    (void)state;
    static const char *const BARRIERS[] = {
        "paint 0 6 60 1 water\n", "paint 1 6 59 1 wall\n",
        "units 10 39 7 3 1\nunits 20 39 8 1 1\nunits 30 41 8 1 1\nat 0 hold 10-12,20,30\n"};
    for (size_t i = 0; i < 3; i++) {
        Story story = story_begin(
            60, 9, "units 1 25 2 2 2 damage=10\nunit 5 40 8 team=2\n%sat 0 attack-move 1-4 57 2\n", BARRIERS[i]);
        story_settle(&story, 900);
        for (MusterId id = 1; id <= 4; id++) assert_in_range(story_steps(&story, id, 57, 2), 0, 2);
        story_end(&story);
    }
}

static void a_guard_does_not_pace_along_a_wall_for_ever(void **state) {
    (void)state;
    Story story = story_begin(60, 9, "paint 1 4 59 1 wall\nunit 1 40 2 damage=10\nunits 2 38 6 3 1 team=2\n");
    story_settle(&story, 600);
    assert_int_equal(story_steps(&story, 1, 40, 2), 0);
    story_end(&story);
}

static void nobody_piles_onto_a_target_with_no_side_left(void **state) {
    (void)state;
    Story story = story_begin(
        30, 20,
        "units 1 8 6 4 4 damage=1\nunit 17 14 7 team=2 hp=9000\nunit 18 16 11 team=2 hp=9000\nat 0 hold 17,18\n"
        "at 0 attack-move 1-16 25 9\n");
    story_play(&story, 300);
    assert_int_equal(story_count(&story, 1, 16, MUSTER_ACTIVITY_FIGHT), 16);
    story_end(&story);
}

typedef struct Siege {
    int32_t width, height;
    const char *lines;
    int32_t fighters;
} Siege;

static void attackers_fill_every_place_and_the_rest_stand_still(void **state) {
    (void)state;
    static const Siege SIEGES[] = {
        {30, 15, "unit 99 20 7 team=2 hp=99999\nunits 1 1 4 4 5 damage=1\n", 8},
        {30, 15, "unit 99 20 7 team=2 hp=99999 size=3\nunits 1 1 4 4 5 damage=1\n", 16},
        {30, 3, "unit 99 20 1 team=2 hp=99999\nunits 1 0 0 6 3 damage=1\nunits 19 6 0 1 2 damage=1\n", 8},
        {30, 1, "unit 99 25 0 team=2 hp=99999\nunits 1 0 0 20 1 damage=1\n", 1},
        {30, 1, "unit 99 29 0 team=2 hp=99999\nunits 1 0 0 20 1 damage=1 range=5\n", 5},
        {30, 3, "unit 99 29 1 team=2 hp=99999\nunits 1 0 0 6 3 damage=1 range=5\nunits 19 6 0 1 2 damage=1 range=5\n",
         17},
        {4, 40, "unit 99 1 1 team=2 hp=99999\nunits 1 0 30 4 5 damage=1 range=7\n", 20},
        {40, 21, "unit 99 30 9 team=2 hp=99999 size=2\nunits 1 1 4 4 5 damage=1 size=2\n", 6}};
    bool ok = true;
    for (size_t i = 0; i < 2 * sizeof SIEGES / sizeof *SIEGES; i++) {
        const Siege *const siege = &SIEGES[i / 2];
        Story story = story_begin(siege->width, siege->height, "%sat 0 hold 99\n", siege->lines);
        MusterId ids[20];
        for (MusterId id = 1; id <= 20; id++) ids[id - 1] = id;
        const MusterCommand order = {.type = i % 2 ? MUSTER_COMMAND_ATTACK_MOVE : MUSTER_COMMAND_ATTACK,
                                     .ids = ids,
                                     .id_count = 20,
                                     .id = 99,
                                     .tile = story_unit(&story, 99).tile};
        assert_int_equal(muster_world_apply(story.world, &order, NULL), MUSTER_OK);
        story_play(&story, 480);
        int32_t steps = 0;
        for (; muster_world_tick(story.world) < 700; story_step(&story))
            for (MusterId id = 1; id <= 20; id++) steps += story_unit(&story, id).state == MUSTER_STATE_FOLLOW_PATH;
        const int32_t fighters = story_count(&story, 1, 20, MUSTER_ACTIVITY_FIGHT);
        if (steps || fighters < siege->fighters)
            ok = false, print_message("case %zu: %d fight, %d ticks of walking\n", i, fighters, steps);
        story_end(&story);
    }
    assert_true(ok);
}

#define DUEL                                                                                                           \
    "unit 1 24 10 damage=5\nunit 2 30 10 damage=15 hp=2000 team=2 sight=10\nat 0 hold 2\nat 0 attack-move 1 45 10\n"

static void the_badly_hurt_hide_until_the_place_is_safe(void **state) {
    (void)state;
    Story story = story_begin(50, 21, DUEL "at 600 remove 2\n");
    while (story_unit(&story, 1).def.wounds < 75) story_step(&story);
    assert_int_equal(story_unit(&story, 1).activity, MUSTER_ACTIVITY_FIGHT);
    story_play(&story, 599);
    assert_true(muster_world_at_rest(story.world));
    assert_int_equal(story_unit(&story, 1).pose.flags, MUSTER_POSE_FLEEING);
    assert_in_range(story_steps(&story, 1, 30, 10), 8, 15);
    story_settle(&story, 1000);
    assert_int_equal(story_steps(&story, 1, 45, 10), 0);
    story_end(&story);
}

static void a_new_order_overrides_a_flight(void **state) {
    (void)state;
    Story story = story_begin(50, 21, DUEL "at 400 move 1 34 14\n");
    story_settle(&story, 700);
    assert_int_equal(story_steps(&story, 1, 34, 14), 0);
    story_end(&story);
    story = story_begin(50, 21, DUEL "at 400 attack 1 2\n");
    story_settle(&story, 700);
    assert_false(story_has(&story, 1));
    story_end(&story);
}

static void a_flight_finds_the_way_out_of_a_yard(void **state) {
    (void)state;
    Story story = story_begin(40, 30,
                              "paint 10 10 9 7 wall\ndemolish 11 11 7 5\ndemolish 18 11 1 1\nunit 1 13 14 wounds=74\n"
                              "unit 2 14 14 team=2 damage=3\nat 0 hold 2\n");
    story_settle(&story, 400);
    assert_in_range(story_steps(&story, 1, 14, 14), 7, 12);
    story_end(&story);
}

static void two_who_have_hurt_each_other_come_to_rest(void **state) {
    (void)state;
    Story story = story_begin(50, 21, "unit 1 20 10 damage=20\nunit 2 25 10 damage=20 team=2\n");
    story_settle(&story, 600);
    assert_int_equal(story_unit(&story, 1).def.wounds, story_unit(&story, 2).def.wounds);
    story_end(&story);
}

static void a_guard_and_its_quarry_come_to_rest(void **state) {
    (void)state;
    Story story = story_begin(90, 21, "unit 1 50 10 speed=5 wounds=80\nunit 2 55 10 damage=20 team=2\n");
    story_settle(&story, 900);
    assert_int_equal(story_steps(&story, 2, 55, 10), 0);
    assert_int_equal(story_unit(&story, 1).activity, MUSTER_ACTIVITY_FLEE);
    story_end(&story);
}

static void survivors_form_up_again(void **state) {
    (void)state;
    Story story = story_begin(70, 21,
                              "units 1 2 6 1 9 damage=20\nunits 10 30 9 1 3 team=2 damage=2\nat 0 hold 10-12\n"
                              "at 0 attack-move 1-9 62 10 formation=line facing=e\n");
    story_settle(&story, 1000);
    assert_int_equal(story.event_counts[MUSTER_EVENT_DIED], 3);
    for (MusterId id = 1; id <= 9; id++) assert_int_equal(story_unit(&story, id).tile.x, 62);
    story_end(&story);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(an_idle_unit_fights_what_it_sees_and_goes_home),
                                       cmocka_unit_test(a_move_ignores_enemies_until_it_ends),
                                       cmocka_unit_test(a_patrol_fights_and_goes_on),
                                       cmocka_unit_test(a_chase_has_a_leash),
                                       cmocka_unit_test(an_attack_has_none_and_goes_round_walls),
                                       cmocka_unit_test(an_enemy_out_of_reach_holds_nobody_up),
                                       cmocka_unit_test(a_guard_does_not_pace_along_a_wall_for_ever),
                                       cmocka_unit_test(nobody_piles_onto_a_target_with_no_side_left),
                                       cmocka_unit_test(attackers_fill_every_place_and_the_rest_stand_still),
                                       cmocka_unit_test(the_badly_hurt_hide_until_the_place_is_safe),
                                       cmocka_unit_test(a_new_order_overrides_a_flight),
                                       cmocka_unit_test(a_flight_finds_the_way_out_of_a_yard),
                                       cmocka_unit_test(two_who_have_hurt_each_other_come_to_rest),
                                       cmocka_unit_test(a_guard_and_its_quarry_come_to_rest),
                                       cmocka_unit_test(survivors_form_up_again)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
