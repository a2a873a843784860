/* Who strikes whom, how hard and through what. */
#include "support/check.h"
#include "support/story.h"

static int32_t wounds_after(const char *lines, int32_t ticks) {
    Story story = story_begin(24, 24, "%sat 0 hold 1,2\n", lines);
    story_play(&story, ticks);
    const int32_t wounds = story_unit(&story, 2).def.wounds;
    story_end(&story);
    return wounds;
}

static bool strikes(const char *lines) { return wounds_after(lines, 30) > 0; }

static void damage_is_per_second(void **state) {
    (void)state;
    assert_int_equal(wounds_after("unit 1 1 1 damage=20\nunit 2 2 1 team=2\n", 60), 40);
    assert_int_equal(wounds_after("unit 1 1 1 damage=0.5\nunit 2 2 1 team=2\n", 300), 5);
    assert_false(strikes("unit 1 1 1\nunit 2 2 1 team=2\n"));
    assert_false(strikes("unit 1 1 1 damage=20\nunit 2 2 1\nunit 3 20 20 team=2\n"));
}

static void range_is_rounded_down_between_the_nearest_tiles(void **state) {
    (void)state;
    assert_true(strikes("unit 1 1 1 damage=9\nunit 2 2 2 team=2\n"));
    assert_false(strikes("unit 1 1 1 damage=9\nunit 2 3 1 team=2\n"));
    assert_true(strikes("unit 1 1 1 damage=9 range=5\nunit 2 6 4 team=2\n"));
    assert_false(strikes("unit 1 1 1 damage=9 range=5\nunit 2 7 1 team=2\n"));
    assert_true(strikes("unit 1 5 5 damage=9 size=3\nunit 2 8 8 team=2\n"));
    assert_true(strikes("unit 1 9 9 damage=9\nunit 2 6 6 team=2 size=3\n"));
    assert_false(strikes("unit 1 9 9 damage=9\nunit 2 6 6 team=2 size=2\n"));
    assert_true(strikes("unit 1 0 0 damage=9 range=20 sight=2\nunit 2 20 0 team=2\n"));
}

static void walls_and_closed_corners_stop_blows(void **state) {
    (void)state;
    assert_false(strikes("paint 2 1 1 1 wall\npaint 1 2 1 1 wall\nunit 1 1 1 damage=9\nunit 2 2 2 team=2\n"));
    assert_true(strikes("paint 2 1 1 1 wall\nunit 1 1 1 damage=9\nunit 2 2 2 team=2\n"));
    assert_false(strikes("build 3 1 1 1\nunit 1 1 1 damage=9 range=5\nunit 2 5 1 team=2\n"));
    assert_false(strikes("paint 3 2 1 1 forest\npaint 2 3 1 1 rock\nunit 1 1 1 damage=9 range=5\nunit 2 4 4 team=2\n"));
    assert_false(strikes("paint 3 1 1 1 rock\npaint 2 2 1 1 rock\nunit 1 1 1 damage=9 range=5\nunit 2 5 2 team=2\n"));
    assert_true(strikes("paint 2 0 3 9 water\nunit 1 1 1 damage=9 range=5\nunit 2 5 1 team=2\n"));
}

static void equals_fall_in_the_same_tick(void **state) {
    (void)state;
    Story story = story_begin(9, 9, "unit 1 1 1 damage=20\nunit 2 2 1 team=2 damage=20\nat 0 hold 1,2\n");
    story_play(&story, 149);
    assert_int_equal(story_count(&story, 1, 2, MUSTER_ACTIVITY_FIGHT), 2);
    story_step(&story);
    assert_int_equal(story.event_counts[MUSTER_EVENT_DIED], 2);
    story_settle(&story, 200);
    story_end(&story);
}

static void blows_show_in_events_and_poses(void **state) {
    (void)state;
    Story story =
        story_begin(12, 12, "unit 1 4 3 damage=10\nunit 2 4 4 team=2\nunit 3 8 4 damage=15 range=4\nat 0 hold 1-3\n");
    story_play(&story, 60);
    const MusterEvent blow = story.last_events[MUSTER_EVENT_STRUCK], shot = story.last_events[MUSTER_EVENT_SHOT];
    assert_int_equal(story.event_counts[MUSTER_EVENT_STRUCK], 4);
    assert_true(blow.unit == 1 && blow.other == 2 && blow.team == 1 && shot.unit == 3 && shot.other == 2);
    assert_true(shot.at.x == 17 * MUSTER_ONE / 2 && shot.to.x == 9 * MUSTER_ONE / 2);
    assert_int_equal(story_unit(&story, 1).pose.flags, MUSTER_POSE_HOLD | MUSTER_POSE_FIGHTING);
    assert_int_equal(story_unit(&story, 1).pose.heading, 64);
    assert_int_equal(story_unit(&story, 3).pose.heading, 128);
    assert_int_equal(story_unit(&story, 3).target, 2);
    assert_int_equal(story_unit(&story, 2).pose.health, 127);
    assert_false(muster_world_at_rest(story.world));
    story_settle(&story, 200);
    assert_int_equal(story.last_events[MUSTER_EVENT_DIED].unit, 2);
    assert_int_equal(story_unit(&story, 3).target, 0);
    story_end(&story);
}

static void a_holder_prefers_its_own_level(void **state) {
    (void)state;
    assert_int_equal(wounds_after("unit 1 1 1 damage=30 range=5\nunit 3 2 1 team=2 level=2\nunit 2 5 3 team=2\n", 30),
                     30);
}

static void a_building_falls_to_those_round_it(void **state) {
    (void)state;
    Story story = story_begin(30, 15,
                              "build 20 6 2 2 team=2 hp=2400\nunits 1 1 5 3 4 damage=10\n"
                              "at 0 attack-building 1-12 21 7\nat 1 move 1-12 5 5 queue\n");
    story_play(&story, 270);
    assert_int_equal(story_count(&story, 1, 12, MUSTER_ACTIVITY_FIGHT), 12);
    assert_in_range(muster_world_building_at(story.world, (MusterTile){20, 6})->def.wounds, 200, 600);
    assert_int_equal(story.last_events[MUSTER_EVENT_STRUCK].other, 0);
    story_settle(&story, 1100);
    assert_int_equal(story.event_counts[MUSTER_EVENT_BUILDING_FELL], 1);
    assert_int_equal(story.last_events[MUSTER_EVENT_BUILDING_FELL].team, 2);
    assert_int_equal(muster_map_clearance(muster_world_map(story.world), (MusterTile){20, 6}), MUSTER_MAX_SIZE);
    for (MusterId id = 1; id <= 12; id++) assert_in_range(story_steps(&story, id, 5, 5), 0, 3);
    story_end(&story);
}

static void a_siege_turns_to_what_is_left_of_a_building(void **state) {
    (void)state;
    Story story = story_begin(
        30, 9,
        "build 10 3 9 2 team=2 hp=300\nunit 1 8 3 damage=30\nat 0 attack-building 1 10 3\nat 60 demolish 10 3 6 2\n");
    story_settle(&story, 500);
    assert_int_equal(story.last_events[MUSTER_EVENT_BUILDING_FELL].area.x, 16);
    story_end(&story);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(damage_is_per_second),
                                       cmocka_unit_test(range_is_rounded_down_between_the_nearest_tiles),
                                       cmocka_unit_test(walls_and_closed_corners_stop_blows),
                                       cmocka_unit_test(equals_fall_in_the_same_tick),
                                       cmocka_unit_test(blows_show_in_events_and_poses),
                                       cmocka_unit_test(a_holder_prefers_its_own_level),
                                       cmocka_unit_test(a_building_falls_to_those_round_it),
                                       cmocka_unit_test(a_siege_turns_to_what_is_left_of_a_building)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
