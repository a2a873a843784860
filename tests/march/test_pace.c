/* Pace, and following a commander. */
#include "drill.h"

#include "base/numbers.h"

static void spawn_at_speed(MusterWorld *world, MusterRect area, int32_t speed) {
    MusterUnitDef def = muster_unit_def_default();
    def.speed = speed * MUSTER_ONE;
    drill_spawn(world, area, def);
}

static int32_t length_after_march(MusterOrder order) {
    MusterWorld *const world = drill_ground(120, 20, NULL);
    spawn_at_speed(world, (MusterRect){20, 8, 1, 3}, 2);
    spawn_at_speed(world, (MusterRect){2, 8, 1, 3}, 6);
    spawn_at_speed(world, (MusterRect){32, 8, 1, 3}, 6);
    drill_move(world, 1, 9, 114, 9, order);
    drill_play(world, 450);
    const MusterRect bounds = drill_bounds(world, 1, 9);
    assert_true(bounds.x >= 40);
    muster_world_destroy(world);
    return bounds.width;
}

static void at_the_slowest_pace_stragglers_and_leaders_close_up(void **state) {
    (void)state;
    assert_in_range(length_after_march((MusterOrder){.pace = MUSTER_PACE_SLOWEST}), 1, 8);
    assert_in_range(length_after_march((MusterOrder){.formation = MUSTER_FORMATION_BOX}), 3, 4);
}

static void at_a_free_pace_the_fast_get_away(void **state) {
    (void)state;
    assert_true(length_after_march((MusterOrder){0}) > 50);
    assert_true(length_after_march((MusterOrder){.formation = MUSTER_FORMATION_BOX, .pace = MUSTER_PACE_FREE}) > 50);
}

static void together_all_arrive_within_two_seconds(void **state) {
    (void)state;
    for (MusterFormation formation = MUSTER_FORMATION_NONE; formation <= MUSTER_FORMATION_WEDGE; formation++) {
        MusterWorld *const world = drill_ground(70, 50, NULL);
        spawn_at_speed(world, (MusterRect){2, 2, 1, 3}, 3);
        spawn_at_speed(world, (MusterRect){40, 20, 1, 3}, 4);
        spawn_at_speed(world, (MusterRect){66, 44, 1, 3}, 7);
        drill_move(world, 1, 9, 50, 24, (MusterOrder){.formation = formation, .pace = MUSTER_PACE_TOGETHER});
        int32_t last_moves[9] = {0}, first = INT32_MAX;
        while (!muster_world_at_rest(world) && muster_world_tick(world) < 800) {
            drill_play(world, 1);
            for (MusterId id = 1; id <= 9; id++)
                if (drill_unit(world, id).state == MUSTER_STATE_FOLLOW_PATH)
                    last_moves[id - 1] = muster_world_tick(world);
        }
        for (size_t i = 0; i < 9; i++) first = min_i32(first, last_moves[i]);
        assert_true(muster_world_at_rest(world));
        assert_in_range(muster_world_tick(world) - first, 0, 2 * MUSTER_TICK_RATE);
        muster_world_destroy(world);
    }
}

/* There must be exactly one. */
static MusterId commander_of(const MusterWorld *world) {
    MusterId commander = 0;
    for (MusterId id = 1; id < muster_world_next_id(world); id++) {
        MusterUnit unit;
        if (!muster_world_unit(world, id, &unit) || !(unit.pose.flags & MUSTER_POSE_COMMANDER)) continue;
        assert_int_equal(commander, 0);
        commander = id;
    }
    assert_int_not_equal(commander, 0);
    return commander;
}

static void assert_leads(MusterWorld *world, MusterId commander, int32_t ticks) {
    while (ticks--) {
        drill_play(world, 1);
        const MusterRect bounds = drill_bounds(world, 1, 16);
        assert_int_equal(commander_of(world), commander);
        assert_int_equal(drill_unit(world, commander).next.x, bounds.x + bounds.width - 1);
        assert_in_range(bounds.width, 3, 14);
    }
}

static void a_commander_leads_and_is_replaced(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(100, 20, NULL);
    spawn_at_speed(world, (MusterRect){2, 8, 3, 4}, 7);
    spawn_at_speed(world, (MusterRect){5, 8, 1, 4}, 4);
    drill_move(world, 1, 16, 92, 10, (MusterOrder){.march = MUSTER_MARCH_FOLLOW, .formation = MUSTER_FORMATION_BOX});
    drill_play(world, 40);
    const MusterId first = commander_of(world);
    assert_leads(world, first, 150);
    drill_remove(world, first);
    drill_play(world, 40);
    assert_leads(world, commander_of(world), 150);
    drill_settle(world, 600);
    drill_assert_bounds(world, 1, 16, (MusterRect){90, 9, 4, 4});
    muster_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(at_the_slowest_pace_stragglers_and_leaders_close_up),
                                       cmocka_unit_test(at_a_free_pace_the_fast_get_away),
                                       cmocka_unit_test(together_all_arrive_within_two_seconds),
                                       cmocka_unit_test(a_commander_leads_and_is_replaced)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
