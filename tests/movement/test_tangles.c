/* The last resort for knots, beyond what the soak test shows: that it can be saved, interrupted and starved of memory,
   and that it ends. */
#include "scene.h"
#include "support/check.h"
#include "support/ration.h"
#include "support/story.h"
#include "world/state.h"

enum {
    MINUTE = 60 * MUSTER_TICK_RATE,
    DEAD_END_SEED = 14359 /* two big units have to change places, among small ones */
};

static bool has_tangle(const MusterWorld *world) { return world->movement.tangle != NULL; }

static MusterWorld *play_until_tangle(const MusterAllocator *allocator) {
    static Scene scene;
    scene_make(&scene, DEAD_END_SEED);
    MusterWorld *const world = scene_start(&scene, allocator);
    muster_map_destroy(scene.map);
    while (!has_tangle(world)) {
        assert_int_equal(muster_world_step(world, NULL), MUSTER_OK);
        assert_true(muster_world_tick(world) < 5 * MINUTE);
    }
    return world;
}

static void a_snapshot_goes_on_alike(void **state) {
    (void)state;
    MusterWorld *const world = play_until_tangle(NULL);
    MusterWorld *twin = muster_world_clone(world, NULL);
    while (has_tangle(world)) {
        MusterWorld *const next = muster_world_clone(twin, NULL);
        muster_world_destroy(twin);
        twin = next;
        assert_int_equal(muster_world_step(world, NULL), MUSTER_OK);
        assert_int_equal(muster_world_step(twin, NULL), MUSTER_OK);
        assert_int_equal(muster_world_hash(world), muster_world_hash(twin));
    }
    assert_false(has_tangle(twin));
    muster_world_destroy(twin);
    muster_world_destroy(world);
}

static MusterId first_member(const MusterWorld *world) {
    Slot slot = 1;
    while (!world->movement.units[slot].knot) slot++;
    return world->movement.units[slot].id;
}

static void a_command_to_a_member_ends_it_at_once(void **state) {
    (void)state;
    static const MusterCommandType TYPES[] = {MUSTER_COMMAND_MOVE, MUSTER_COMMAND_HOLD, MUSTER_COMMAND_REMOVE};
    MusterWorld *const world = play_until_tangle(NULL);
    for (; has_tangle(world); muster_world_step(world, NULL)) {
        if (muster_world_tick(world) % 20) continue;
        MusterWorld *const copy = muster_world_clone(world, NULL);
        const MusterId id = first_member(copy);
        const MusterCommand command = {.type = TYPES[muster_world_tick(copy) / 20 % 3],
                                       .tick = muster_world_tick(copy),
                                       .ids = &id,
                                       .id_count = 1};
        assert_int_equal(muster_world_apply(copy, &command, NULL), MUSTER_OK);
        assert_false(has_tangle(copy));
        for (Slot slot = 1; slot < copy->movement.slot_count; slot++)
            assert_int_equal(copy->movement.units[slot].knot, 0);
        assert_int_equal(muster_world_step(copy, NULL), MUSTER_OK);
        muster_world_destroy(copy);
    }
    muster_world_destroy(world);
}

static void running_out_of_memory_is_reported_and_leaks_nothing(void **state) {
    (void)state;
    Ration ration = {0};
    const MusterAllocator allocator = ration_allocator(&ration);
    MusterWorld *const world = play_until_tangle(&allocator);
    assert_true(ration_starve_steps(&ration, world, has_tangle) > 10);
    muster_world_destroy(world);
}

static void a_puzzle_with_no_solution_ends_blocked(void **state) {
    (void)state;
    Story story = story_begin(14, 2,
                              "unit 1 1 0 size=2\nunit 2 11 0 size=2\nunit 3 5 0\nunit 4 7 1\n"
                              "at 0 move 1 12 0\nat 0 move 2 0 0\nat 0 move 3 0 1\nat 0 move 4 13 1\n");
    story_settle(&story, 5 * MINUTE);
    assert_int_equal(story_unit(&story, 1).state, MUSTER_STATE_BLOCKED);
    assert_int_equal(story_unit(&story, 2).state, MUSTER_STATE_BLOCKED);
    story_end(&story);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_snapshot_goes_on_alike),
                                       cmocka_unit_test(a_command_to_a_member_ends_it_at_once),
                                       cmocka_unit_test(running_out_of_memory_is_reported_and_leaks_nothing),
                                       cmocka_unit_test(a_puzzle_with_no_solution_ends_blocked)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
