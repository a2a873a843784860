/* How one unit walks: its line, its speed on terrain, and the inertia of kinds. */
#include "support/check.h"
#include "support/story.h"

#include <math.h>

static double in_tiles(MusterFixed value) { return (double)value / MUSTER_ONE; }

static double speed_of(const Story *story, MusterId id) {
    const MusterPose pose = story_unit(story, id).pose;
    return hypot(in_tiles(pose.position.x - pose.previous.x), in_tiles(pose.position.y - pose.previous.y)) *
           MUSTER_TICK_RATE;
}

static void a_way_over_open_ground_is_straight(void **state) {
    (void)state;
    for (int32_t goal_y = 3; goal_y < 60; goal_y += 8) {
        Story story = story_begin(120, 120, "unit 1 0 0\nat 0 move 1 50 %d\n", goal_y);
        do {
            story_step(&story);
            const MusterPoint at = story_unit(&story, 1).pose.position;
            assert_true(fabs(in_tiles(at.x) * goal_y - in_tiles(at.y) * 50) / hypot(50, goal_y) < 1);
        } while (!muster_world_at_rest(story.world));
        assert_int_equal(story_steps(&story, 1, 50, goal_y), 0);
        story_end(&story);
    }
}

static void a_new_order_takes_hold_within_a_step(void **state) {
    (void)state;
    Story story = story_begin(200, 200, "unit 1 100 100\nat 0 move 1 199 100\nat 20 move 1 0 100\n");
    for (int32_t tick = 1; tick <= 30; tick++) {
        story_step(&story);
        assert_true(speed_of(&story, 1) > 0 || tick == 23);
    }
    const MusterUnit unit = story_unit(&story, 1);
    assert_true(unit.next.x < unit.tile.x);
    story_end(&story);
}

static void mud_slows_and_is_walked_round(void **state) {
    (void)state;
    Story story = story_begin(30, 9, "paint 0 0 30 9 mud\nunit 1 0 4\nat 0 move 1 29 4\n");
    story_play(&story, 50);
    assert_true(fabs(speed_of(&story, 1) - 4 / 2.5) < 0.01);
    story_end(&story);

    story = story_begin(30, 9, "paint 8 2 14 5 mud\nunit 1 0 4\nat 0 move 1 29 4\n");
    do {
        story_step(&story);
        assert_int_not_equal(muster_map_terrain(muster_world_map(story.world), story_unit(&story, 1).next),
                             MUSTER_TERRAIN_MUD);
    } while (!muster_world_at_rest(story.world));
    assert_int_equal(story_steps(&story, 1, 29, 4), 0);
    story_end(&story);
}

static void a_cart_gathers_speed_and_brakes(void **state) {
    (void)state;
    Story story = story_begin(30, 4, "unit 1 0 1 kind=cart\nat 0 move 1 20 1\n");
    const MusterUnitDef def = story_unit(&story, 1).def;
    const double change = in_tiles(def.acceleration) / MUSTER_TICK_RATE;
    double before = 0, fastest = 0, last = 0;
    do {
        story_step(&story);
        const double speed = speed_of(&story, 1);
        assert_true(speed - before <= (before > 0 ? 1.1 * change : 0.3));
        fastest = fmax(fastest, speed);
        if (speed > 0) last = speed;
        before = speed;
    } while (!muster_world_at_rest(story.world));
    assert_true(fastest > 0.99 * in_tiles(def.speed) && fastest <= in_tiles(def.speed));
    assert_true(last < fastest / 4);
    story_end(&story);
}

static void a_tower_turns_before_it_goes_back(void **state) {
    (void)state;
    Story story = story_begin(30, 5, "unit 1 15 1 kind=tower\nat 0 move 1 2 1\n");
    story_play(&story, MUSTER_TICK_RATE);
    const MusterPose pose = story_unit(&story, 1).pose;
    assert_int_equal(pose.position.x, 15 * MUSTER_ONE);
    assert_in_range(pose.heading < 128 ? pose.heading : 256 - pose.heading, 45, 52); /* 70 degrees */
    story_settle(&story, 500);
    assert_int_equal(story_unit(&story, 1).pose.heading, 128);
    story_end(&story);
}

static void a_follower_slows_to_the_pace_ahead_without_stopping(void **state) {
    (void)state;
    Story story = story_begin(
        60, 1, "unit 1 6 0 kind=worker speed=2\nunit 2 0 0 kind=rider\nat 0 move 1 59 0\nat 0 move 2 58 0\n");
    story_play(&story, 150);
    while (muster_world_tick(story.world) < 600) {
        story_step(&story);
        assert_true(speed_of(&story, 2) > 1 && speed_of(&story, 2) < 3);
        assert_true(in_tiles(story_unit(&story, 1).pose.position.x - story_unit(&story, 2).pose.position.x) > 0.85);
    }
    story_end(&story);
}

static void a_block_of_soldiers_gets_going_briskly(void **state) {
    (void)state;
    Story story = story_begin(120, 60, "units 1 2 20 20 10 kind=soldier\nat 0 move 1-200 110 40\n");
    story_play(&story, 4 * MUSTER_TICK_RATE);
    for (MusterId id = 1; id <= 200; id++) assert_true(story_unit(&story, id).next.x >= 2 + 3);
    story_end(&story);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_way_over_open_ground_is_straight),
                                       cmocka_unit_test(a_new_order_takes_hold_within_a_step),
                                       cmocka_unit_test(mud_slows_and_is_walked_round),
                                       cmocka_unit_test(a_cart_gathers_speed_and_brakes),
                                       cmocka_unit_test(a_tower_turns_before_it_goes_back),
                                       cmocka_unit_test(a_follower_slows_to_the_pace_ahead_without_stopping),
                                       cmocka_unit_test(a_block_of_soldiers_gets_going_briskly)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
