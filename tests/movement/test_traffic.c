/* Being cut off, parking, starving, and what each switch is for. */
#include "support/check.h"
#include "support/story.h"

enum { MINUTE = 60 * MUSTER_TICK_RATE };

static void assert_all_in_state(const Story *story, MusterId first, MusterId last, MusterUnitState state) {
    for (MusterId id = first; id <= last; id++) assert_int_equal(story_unit(story, id).state, state);
}

#define WALL_WITH_DOOR "paint 15 0 1 11 wall\ndemolish 15 5 1 1\nunits 1 1 4 2 3\n"

static void check_blocked_until_opened(const char *closing, const char *opening) {
    Story story = story_begin(31, 11, WALL_WITH_DOOR "at 0 move 1-6 26 5\n%s\nat 600 %s\n", closing, opening);
    story_play(&story, 400);
    assert_all_in_state(&story, 1, 6, MUSTER_STATE_BLOCKED);
    assert_true(story_unit(&story, 1).pose.flags & MUSTER_POSE_BLOCKED);
    assert_true(muster_world_at_rest(story.world));
    story_settle(&story, 900);
    assert_all_in_state(&story, 1, 6, MUSTER_STATE_GOAL_REACHED);
    for (MusterId id = 1; id <= 6; id++) assert_true(story_steps(&story, id, 26, 5) <= 2);
    story_end(&story);
}

static void the_cut_off_rest_and_go_on_when_the_way_opens(void **state) {
    (void)state;
    check_blocked_until_opened("at 30 build 15 5 1 1", "demolish 15 5 1 1");
    check_blocked_until_opened("at 30 unit 9 15 5\nat 30 hold 9", "stop 9");
    check_blocked_until_opened("at 30 unit 9 15 5 team=2", "remove 9");
}

static void those_that_can_never_pass_stop_trying(void **state) {
    (void)state;
    for (int32_t team = 1; team <= 2; team++) {
        Story story = story_begin(
            12, 2,
            "paint 0 1 12 1 wall\nunit 1 2 0\nunit 2 9 0 team=%d\nat 0 attack-move 1 11 0\nat 0 attack-move 2 0 0\n"
            "at %d demolish 0 1 12 1\n",
            team, 4 * MINUTE);
        story_play(&story, 4 * MINUTE);
        assert_true(muster_world_at_rest(story.world));
        assert_true(story_unit(&story, 1).state == MUSTER_STATE_BLOCKED ||
                    story_unit(&story, 2).state == MUSTER_STATE_BLOCKED);
        story_settle(&story, 5 * MINUTE);
        assert_int_equal(story_steps(&story, 1, 11, 0) + story_steps(&story, 2, 0, 0), 0);
        story_end(&story);
    }
}

static void a_doorway_is_kept_free_unless_clicked(void **state) {
    (void)state;
    for (int32_t click = 15; click <= 16; click++) {
        Story story = story_begin(31, 11, WALL_WITH_DOOR "at 0 move 1-6 %d 5\n", click);
        story_settle(&story, 400);
        assert_int_equal(muster_world_unit_at(story.world, (MusterTile){15, 5}) != 0, click == 15);
        story_end(&story);
    }
}

static void a_low_priority_does_not_starve(void **state) {
    (void)state;
    Story story =
        story_begin(30, 9,
                    "paint 8 0 14 9 wall\ndemolish 8 4 14 1\nunits 1 1 2 2 4 priority=5\nunits 9 26 2 2 4 priority=5\n"
                    "unit 20 28 8\nat 0 patrol 1-8 27 4\nat 0 patrol 9-16 2 4\nat 30 move 20 0 8\n");
    story_play(&story, 2 * MINUTE);
    assert_true(story_unit(&story, 20).next.x < 8);
    story_end(&story);
}

/* The tick at which a scene comes to rest, or its limit. */
static int32_t time_with(const char *setting, int32_t value, const char *lines, int32_t width, int32_t height) {
    Story story = story_begin(width, height, "set %s %d\n%s", setting, value, lines);
    do story_step(&story);
    while (!muster_world_at_rest(story.world) && muster_world_tick(story.world) < 2 * MINUTE);
    const int32_t ticks = muster_world_tick(story.world);
    story_end(&story);
    return ticks;
}

static void assert_it_helps(const char *setting, const char *lines, int32_t width, int32_t height) {
    const int32_t with = time_with(setting, 1, lines, width, height),
                  without = time_with(setting, 0, lines, width, height);
    print_message("%s: %d ticks, and %d without\n", setting, with, without);
    assert_true(with * 11 < without * 10);
}

static void each_switch_prevents_a_jam(void **state) {
    (void)state;
    assert_it_helps("right-of-way",
                    "paint 25 0 14 24 wall\ndemolish 25 11 14 2\nunits 1 12 8 8 8\nunits 65 44 8 8 8\n"
                    "at 0 move 1-64 57 12\nat 0 move 65-128 6 12\n",
                    64, 24);
    assert_it_helps("knots", "paint 5 0 8 5 wall\ndemolish 5 2 8 1\nunit 1 9 2\nunit 2 1 2\nat 0 move 2 12 2\n", 13, 5);
    assert_it_helps("goal-trading",
                    "paint 0 0 40 9 wall\ndemolish 0 0 10 9\ndemolish 10 4 12 1\ndemolish 21 0 1 5\ndemolish 12 0 9 1\n"
                    "units 1 1 2 3 4\nat 0 move 1-12 18 0\n",
                    40, 9);
    assert_it_helps("congestion",
                    "paint 25 0 1 31 wall\ndemolish 25 15 1 1\ndemolish 25 7 1 1\ndemolish 25 23 1 1\n"
                    "units 1 4 12 16 7\nat 0 move 1-112 40 15\n",
                    50, 31);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_cut_off_rest_and_go_on_when_the_way_opens),
                                       cmocka_unit_test(those_that_can_never_pass_stop_trying),
                                       cmocka_unit_test(a_doorway_is_kept_free_unless_clicked),
                                       cmocka_unit_test(a_low_priority_does_not_starve),
                                       cmocka_unit_test(each_switch_prevents_a_jam)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
