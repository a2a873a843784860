/* Workers, mines, woods and depots. */
#include "support/check.h"
#include "support/story.h"

#include "base/numbers.h"

enum { MINUTE = 60 * MUSTER_TICK_RATE, WORKERS = 30 };

static int32_t gold(const Story *story) { return muster_world_delivered(story->world, 1, MUSTER_LOAD_GOLD); }
static int32_t wood(const Story *story) { return muster_world_delivered(story->world, 1, MUSTER_LOAD_WOOD); }

typedef struct Layout {
    const char *name, *lines;
    int32_t least_rate; /* loads a minute */
    bool has_convoys;   /* they take turns through a pass, and so deliver in bursts */
} Layout;

/* Ten minutes of 30 workers on the mine at 4 10. After the first, no minute may fall far below the best, and no worker
   may go two minutes without delivering. */
static bool is_steady(const Layout *layout, const char *options) {
    Story story = story_begin(40, 24, "%sunits 1 28 1 6 5 %s\nat 0 haul 1-30 4 10\n", layout->lines, options);
    int32_t last[WORKERS + 1] = {0}, longest = 0, least = INT32_MAX, most = 0, before = 0;
    for (int32_t tick = 1; tick <= 10 * MINUTE; tick++) {
        story_step(&story);
        size_t count = 0;
        const MusterEvent *const events = muster_world_events(story.world, &count);
        for (size_t i = 0; i < count; i++)
            if (events[i].type == MUSTER_EVENT_DELIVERED) last[events[i].unit] = tick;
        for (MusterId id = 1; id <= WORKERS; id++) longest = max_i32(longest, tick - last[id]);
        if (tick % MINUTE) continue;
        if (tick > MINUTE) least = min_i32(least, gold(&story) - before), most = max_i32(most, gold(&story) - before);
        before = gold(&story);
    }
    print_message("%s, %s: %d to %d loads a minute, at most %d s between two of one worker\n", layout->name, options,
                  least, most, longest / MUSTER_TICK_RATE);
    story_end(&story);
    return least >= layout->least_rate && (layout->has_convoys || least * 4 >= most * 3) && longest <= 2 * MINUTE;
}

static void thirty_workers_keep_a_steady_rate(void **state) {
    (void)state;
    static const Layout LAYOUTS[] = {
        {"open ground", "build 3 9 3 3 type=mine\nbuild 22 9 3 3 type=depot team=1\n", 120, false},
        {"a near depot", "build 3 9 3 3 type=mine\nbuild 10 9 3 3 type=depot team=1\n", 120, false},
        {"a mine in a cliff", "paint 0 0 6 24 rock\nbuild 3 9 3 3 type=mine\nbuild 16 9 3 3 type=depot team=1\n", 90,
         false},
        {"a mine with one side tile",
         "paint 0 0 6 24 rock\ndemolish 5 10 1 1\nbuild 4 10 1 1 type=mine\nbuild 16 9 3 3 type=depot\n", 18, false},
        {"a door 2 wide",
         "paint 12 0 1 24 wall\ndemolish 12 10 1 2\nbuild 3 9 3 3 type=mine\nbuild 22 9 3 3 type=depot\n", 35, true},
        {"a track 1 wide",
         "paint 10 0 6 24 rock\ndemolish 10 10 6 1\nbuild 3 9 3 3 type=mine\nbuild 22 9 3 3 type=depot\n", 20, true},
        {"a depot in a corner", "paint 20 20 20 4 rock\nbuild 3 9 3 3 type=mine\nbuild 22 20 2 2 type=depot\n", 80,
         false}};
    bool ok = true;
    for (size_t i = 0; i < sizeof LAYOUTS / sizeof *LAYOUTS; i++) {
        ok &= is_steady(&LAYOUTS[i], "kind=worker");
        ok &= is_steady(&LAYOUTS[i], "speed=4");
    }
    assert_true(ok);
}

static void a_round_shows_in_poses_and_events(void **state) {
    (void)state;
    Story story =
        story_begin(20, 5, "build 1 1 2 2 type=mine\nbuild 15 1 2 2 type=depot team=1\nunit 1 8 2\nat 0 haul 1 1 1\n");
    while (!(story_unit(&story, 1).pose.flags & MUSTER_POSE_WORKING) && muster_world_tick(story.world) < 100)
        story_step(&story);
    assert_int_equal(story_unit(&story, 1).tile.x, 3);
    assert_int_equal(story_unit(&story, 1).pose.heading, 128);
    story_play(&story, muster_world_tick(story.world) + MUSTER_TICK_RATE + 1);
    assert_int_equal(story_unit(&story, 1).pose.flags, MUSTER_POSE_GOLD);
    assert_int_equal(story_unit(&story, 1).load, MUSTER_LOAD_GOLD);
    assert_int_equal(story_unit(&story, 1).activity, MUSTER_ACTIVITY_HAUL);
    story_play(&story, 200);
    assert_int_equal(gold(&story), 1);
    assert_int_equal(story.event_counts[MUSTER_EVENT_DELIVERED], 1);
    assert_int_equal(story.last_events[MUSTER_EVENT_DELIVERED].load, MUSTER_LOAD_GOLD);
    assert_int_equal(story.event_counts[MUSTER_EVENT_ARRIVED], 0);
    assert_int_equal(story_unit(&story, 1).load, MUSTER_LOAD_NONE);
    story_end(&story);
}

static void the_nearest_depot_is_the_shortest_walk_and_no_enemys(void **state) {
    (void)state;
    Story story =
        story_begin(30, 30,
                    "paint 6 0 1 28 wall\nbuild 3 1 2 2 type=mine\nbuild 8 1 2 2 type=depot team=1\n"
                    "build 0 6 2 2 type=depot team=2\nbuild 0 16 2 2 type=depot team=1\nunit 1 3 5\nat 0 haul 1 3 1\n");
    story_play(&story, 200);
    assert_int_equal(gold(&story), 1);
    assert_int_equal(story.last_events[MUSTER_EVENT_DELIVERED].at.y / MUSTER_ONE, 15);
    story_end(&story);
}

static void workers_wait_for_a_depot_and_stop_with_the_mine(void **state) {
    (void)state;
    Story story = story_begin(20, 9,
                              "build 1 3 2 2 type=mine\nunits 1 8 2 2 2\nat 0 haul 1-4 1 3\n"
                              "at 300 build 15 3 2 2 type=depot\nat 330 demolish 1 3 2 2\n");
    story_play(&story, 299);
    assert_true(muster_world_at_rest(story.world));
    assert_int_equal(story_count(&story, 1, 4, MUSTER_ACTIVITY_HAUL), 4);
    story_settle(&story, 600);
    assert_int_equal(gold(&story), 4);
    assert_int_equal(story_count(&story, 1, 4, MUSTER_ACTIVITY_IDLE), 4);
    story_end(&story);
}

static void a_wood_is_felled_to_the_last_tree(void **state) {
    (void)state;
    Story story = story_begin(
        50, 20,
        "paint 0 0 20 20 forest\nbuild 28 9 3 3 type=depot\nunits 1 22 2 5 6 kind=worker\nat 0 haul 1-30 19 10\n");
    story_settle(&story, 6 * MINUTE);
    assert_int_equal(wood(&story), 400);
    assert_int_equal(muster_map_clearance(muster_world_map(story.world), (MusterTile){0, 0}), MUSTER_MAX_SIZE);
    story_end(&story);
}

static void the_clicked_tree_falls_first(void **state) {
    (void)state;
    Story story =
        story_begin(20, 12, "paint 0 0 3 12 forest\nbuild 15 1 2 2 type=depot\nunit 1 5 11\nat 0 haul 1 2 4\n");
    story_play(&story, 200);
    assert_int_equal(story_unit(&story, 1).load, MUSTER_LOAD_WOOD);
    assert_int_equal(story.last_events[MUSTER_EVENT_MAP_CHANGED].area.y, 4);
    story_end(&story);
}

static void a_load_outlasts_other_orders_and_a_queued_order_follows_a_delivery(void **state) {
    (void)state;
    Story story = story_begin(20, 9,
                              "build 1 1 2 2 type=mine\nbuild 15 1 2 2 type=depot\nunit 1 3 2\nat 0 haul 1 1 1\n"
                              "at 50 move 1 8 8\nat 200 haul 1 1 1\nat 201 move 1 19 8 queue\n");
    story_play(&story, 199);
    assert_int_equal(story_unit(&story, 1).load, MUSTER_LOAD_GOLD);
    story_settle(&story, 400);
    assert_int_equal(gold(&story), 1);
    assert_int_equal(story_steps(&story, 1, 19, 8), 0);
    story_end(&story);
}

static void a_worker_that_has_fled_goes_back_to_work(void **state) {
    (void)state;
    Story story = story_begin(40, 30,
                              "build 1 1 2 2 type=mine\nbuild 9 1 2 2 type=depot\nunit 1 3 2 wounds=74 damage=5\n"
                              "unit 2 4 3 team=2 damage=10\nat 0 hold 2\nat 0 haul 1 1 1\nat 300 remove 2\n");
    story_play(&story, 299);
    assert_int_equal(story_unit(&story, 1).activity, MUSTER_ACTIVITY_FLEE);
    assert_int_equal(story_unit(&story, 2).def.wounds, 0);
    story_play(&story, 700);
    assert_true(gold(&story) >= 2);
    story_end(&story);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(thirty_workers_keep_a_steady_rate),
        cmocka_unit_test(a_round_shows_in_poses_and_events),
        cmocka_unit_test(the_nearest_depot_is_the_shortest_walk_and_no_enemys),
        cmocka_unit_test(workers_wait_for_a_depot_and_stop_with_the_mine),
        cmocka_unit_test(a_wood_is_felled_to_the_last_tree),
        cmocka_unit_test(the_clicked_tree_falls_first),
        cmocka_unit_test(a_load_outlasts_other_orders_and_a_queued_order_follows_a_delivery),
        cmocka_unit_test(a_worker_that_has_fled_goes_back_to_work)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
