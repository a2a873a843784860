/* The five conflicts: each is provoked, and the right unit gives way. */
#include "support/check.h"
#include "support/story.h"

/* Plays until a conflict of that kind is on record, and returns it. */
static MusterConflict await(Story *story, MusterConflictKind kind) {
    while (muster_world_tick(story->world) < 300) {
        story_step(story);
        MusterConflict conflicts[4];
        const size_t count = muster_world_conflicts(story->world, conflicts, 4);
        for (size_t i = 0; i < count && i < 4; i++)
            if (conflicts[i].kind == kind) return conflicts[i];
    }
    fail_msg("no %s", muster_conflict_name(kind));
    return (MusterConflict){0};
}

static void assert_yields(MusterConflict conflict, MusterId yielder, MusterId keeper) {
    assert_int_equal(conflict.yielder, yielder);
    assert_int_equal(conflict.keeper, keeper);
    assert_int_not_equal(conflict.status, MUSTER_CONFLICT_RESOLVED);
}

/* Plays to the end, which the keeper must reach with no delay at all: a straight step takes 7.5 ticks. */
static void assert_undisturbed(Story *story, MusterId keeper, int32_t x, int32_t y, int32_t ticks) {
    story_play(story, ticks);
    assert_int_equal(story_unit(story, keeper).state, MUSTER_STATE_GOAL_REACHED);
    assert_int_equal(story_steps(story, keeper, x, y), 0);
    story_settle(story, 300);
    assert_int_equal(muster_world_conflicts(story->world, NULL, 0), 0);
}

static void same_cell_goes_to_the_higher_priority(void **state) {
    (void)state;
    for (MusterId high = 1; high <= 2; high++) {
        Story story = story_begin(
            9, 9, "unit 1 0 4 priority=%d\nunit 2 4 0 priority=%d\nat 0 move 1 8 4\nat 0 move 2 4 8\n", 3 - high, high);
        const MusterConflict conflict = await(&story, MUSTER_CONFLICT_SAME_CELL);
        assert_yields(conflict, 3 - high, high);
        assert_true(conflict.tile.x == 4 && conflict.tile.y == 4);
        assert_undisturbed(&story, high, high == 1 ? 8 : 4, high == 1 ? 4 : 8, 62);
        assert_int_equal(muster_world_conflict_total(story.world, MUSTER_CONFLICT_SAME_CELL), 1);
        story_end(&story);
    }
}

static void towards_cell_moves_the_lower_priority_aside(void **state) {
    (void)state;
    for (MusterId high = 1; high <= 2; high++) {
        Story story =
            story_begin(10, 5, "unit 1 4 2 priority=%d\nunit 2 5 2 priority=%d\nat 0 move 1 9 2\nat 0 move 2 0 2\n",
                        3 - high, high);
        const MusterConflict conflict = await(&story, MUSTER_CONFLICT_TOWARDS_CELL);
        assert_yields(conflict, 3 - high, high);
        assert_int_equal(conflict.action, MUSTER_ACTION_STEP_ASIDE);
        assert_int_not_equal(story_unit(&story, 3 - high).next.y, 2);
        assert_int_equal(story_unit(&story, high).next.y, 2);
        assert_undisturbed(&story, high, high == 1 ? 9 : 0, 2, 46); /* it waits for the other to get clear */
        story_end(&story);
    }
}

static void towards_cell_in_a_corridor_backs_the_lower_out(void **state) {
    (void)state;
    Story story = story_begin(12, 3,
                              "paint 2 0 8 1 wall\npaint 2 2 8 1 wall\nunit 1 5 1\nunit 2 6 1 priority=2\nat 0 move 1 "
                              "11 1\nat 0 move 2 0 1\n");
    const MusterConflict conflict = await(&story, MUSTER_CONFLICT_TOWARDS_CELL);
    assert_yields(conflict, 1, 2);
    assert_int_equal(conflict.action, MUSTER_ACTION_BACK_OUT);
    assert_undisturbed(&story, 2, 0, 1, 55);
    assert_int_equal(story_steps(&story, 1, 11, 1), 0);
    story_end(&story);
}

static void its_cell_is_followed_right_behind(void **state) {
    (void)state;
    Story story = story_begin(14, 1, "unit 1 1 0\nunit 2 0 0 priority=2\nat 0 move 1 13 0\nat 0 move 2 12 0\n");
    const MusterConflict conflict = await(&story, MUSTER_CONFLICT_ITS_CELL);
    assert_yields(conflict, 2, 1);
    assert_int_equal(conflict.action, MUSTER_ACTION_FOLLOW);
    assert_undisturbed(&story, 2, 12, 0, 92);
    story_end(&story);
}

static void a_diagonal_crossing_delays_the_later(void **state) {
    (void)state;
    for (MusterId high = 1; high <= 2; high++) {
        Story story = story_begin(
            8, 8, "unit 1 0 0 priority=%d\nunit 2 7 0 priority=%d\nat 0 move 1 7 7\nat 0 move 2 0 7\n", 3 - high, high);
        assert_yields(await(&story, MUSTER_CONFLICT_DIAGONAL_CROSSING), 3 - high, high);
        assert_undisturbed(&story, high, high == 1 ? 7 : 0, 7, 76);
        story_end(&story);
    }
}

#define DOOR "paint 6 0 1 7 wall\ndemolish 6 3 1 1\nunit 1 0 3\nunit 2 6 3 priority=9\nat 0 move 1 12 3\n"

static void a_still_friend_makes_way_and_drifts_back(void **state) {
    (void)state;
    Story story = story_begin(13, 7, DOOR);
    const MusterConflict conflict = await(&story, MUSTER_CONFLICT_STILL_UNIT);
    assert_yields(conflict, 2, 1);
    assert_int_equal(conflict.action, MUSTER_ACTION_MAKE_WAY);
    assert_int_equal(story_unit(&story, 2).activity, MUSTER_ACTIVITY_MAKE_WAY);
    assert_undisturbed(&story, 1, 12, 3, 100);
    assert_int_equal(story_steps(&story, 2, 6, 3), 0);
    story_end(&story);
}

static void a_still_unit_on_hold_is_gone_round(void **state) {
    (void)state;
    Story story = story_begin(13, 7, "unit 1 0 3 priority=9\nunit 2 6 3\nat 0 move 1 12 3\nat 20 hold 2\n");
    const MusterConflict conflict = await(&story, MUSTER_CONFLICT_STILL_UNIT);
    assert_yields(conflict, 1, 2);
    assert_int_equal(conflict.action, MUSTER_ACTION_GO_ROUND);
    story_settle(&story, 110);
    assert_int_equal(story_steps(&story, 1, 12, 3), 0);
    assert_false(muster_world_last_conflict(story.world, 2, &(MusterConflict){0}));
    story_end(&story);
}

static void between_equals_the_older_order_goes_first(void **state) {
    (void)state;
    Story story = story_begin(17, 5, "unit 1 0 2\nunit 2 16 2\nat 0 move 2 1 2\nat 1 move 1 15 2\n");
    assert_yields(await(&story, MUSTER_CONFLICT_TOWARDS_CELL), 1, 2);
    assert_undisturbed(&story, 2, 1, 2, 114);
    story_end(&story);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(same_cell_goes_to_the_higher_priority),
                                       cmocka_unit_test(towards_cell_moves_the_lower_priority_aside),
                                       cmocka_unit_test(towards_cell_in_a_corridor_backs_the_lower_out),
                                       cmocka_unit_test(its_cell_is_followed_right_behind),
                                       cmocka_unit_test(a_diagonal_crossing_delays_the_later),
                                       cmocka_unit_test(a_still_friend_makes_way_and_drifts_back),
                                       cmocka_unit_test(a_still_unit_on_hold_is_gone_round),
                                       cmocka_unit_test(between_equals_the_older_order_goes_first)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
