/* Groups of hundreds on large maps: the ways that they choose, and how they take turns. */
#include "base/numbers.h"
#include "support/check.h"
#include "support/story.h"

enum { WIDTH = 160, HEIGHT = 100, ARMY = 400, MINUTE = 60 * MUSTER_TICK_RATE, CAMP = 14 /* tiles round a click */ };

#define WEST_ARMY "units 1 10 40 20 20\n"
#define EAST_ARMY "units 401 130 40 20 20\n"
#define RIDGE "paint 70 0 20 100 wall\n"
#define SWAP_SIDES "at 0 move 1-400 135 80\nat 0 move 401-800 25 20\n"

static int32_t count_in(const Story *story, MusterId first, MusterRect area) {
    int32_t count = 0;
    for (MusterId id = first; id < first + ARMY; id++) {
        const MusterTile tile = story_unit(story, id).tile;
        count += tile.x >= area.x && tile.x < area.x + area.width && tile.y >= area.y && tile.y < area.y + area.height;
    }
    return count;
}

static void assert_camped(const Story *story, MusterId first, int32_t x, int32_t y) {
    for (MusterId id = first; id < first + ARMY; id++) {
        assert_int_equal(story_unit(story, id).state, MUSTER_STATE_GOAL_REACHED);
        assert_in_range(story_steps(story, id, x, y), 0, CAMP);
    }
}

/* Plays to the end, and returns the most members of the first army that were in an area at once. */
static int32_t most_in(Story *story, MusterRect area, int32_t limit) {
    int32_t most = 0;
    do {
        story_play(story, muster_world_tick(story->world) + 20);
        most = max_i32(most, count_in(story, 1, area));
    } while (!muster_world_at_rest(story->world) && muster_world_tick(story->world) < limit);
    story_settle(story, limit);
    return most;
}

/* Returns for how many ticks both armies had more than a few in the area. */
static int32_t ticks_mixed_in(Story *story, MusterRect area, int32_t limit) {
    int32_t ticks = 0;
    do {
        story_play(story, muster_world_tick(story->world) + 10);
        ticks += count_in(story, 1, area) > 8 && count_in(story, ARMY + 1, area) > 8 ? 10 : 0;
    } while (!muster_world_at_rest(story->world) && muster_world_tick(story->world) < limit);
    return ticks;
}

static void an_army_takes_a_wide_gate_over_a_nearer_crack(void **state) {
    (void)state;
    Story story = story_begin(WIDTH, HEIGHT,
                              RIDGE "demolish 70 50 20 1\ndemolish 70 72 20 16\n" WEST_ARMY "at 0 move 1-400 135 50\n");
    assert_true(most_in(&story, (MusterRect){70, 72, 20, 16}, MINUTE + MINUTE / 4) > 100);
    assert_camped(&story, 1, 135, 50);
    story_end(&story);
}

static void it_takes_the_crack_if_there_is_no_other_way(void **state) {
    (void)state;
    Story story = story_begin(WIDTH, HEIGHT, RIDGE "demolish 70 50 20 2\n" WEST_ARMY "at 0 move 1-400 135 50\n");
    story_settle(&story, 2 * MINUTE + MINUTE / 2);
    assert_camped(&story, 1, 135, 50);
    story_end(&story);
}

static void opposed_armies_take_turns_at_a_pass(void **state) {
    (void)state;
    /* The widest is too wide to count as a pass, and too narrow for both. */
    static const int32_t WIDTHS[] = {3, 6, 9};
    for (size_t i = 0; i < sizeof WIDTHS / sizeof *WIDTHS; i++) {
        Story story =
            story_begin(WIDTH, HEIGHT, RIDGE "demolish 70 46 20 %d\n" WEST_ARMY EAST_ARMY SWAP_SIDES, WIDTHS[i]);
        const int32_t limit = 2000 + 10000 / WIDTHS[i];
        assert_in_range(ticks_mixed_in(&story, (MusterRect){70, 46, 20, WIDTHS[i]}, limit), 0, 100);
        story_settle(&story, limit);
        assert_camped(&story, 1, 135, 80);
        assert_camped(&story, ARMY + 1, 25, 20);
        story_end(&story);
    }
}

static void without_right_of_way_they_pack_into_it(void **state) {
    (void)state;
    Story story = story_begin(WIDTH, HEIGHT,
                              "set right-of-way off\n" RIDGE "demolish 70 46 20 6\n" WEST_ARMY EAST_ARMY SWAP_SIDES);
    assert_true(ticks_mixed_in(&story, (MusterRect){70, 46, 20, 6}, MINUTE) > 300);
    story_end(&story);
}

static void two_passes_in_a_row_go_to_the_same_army(void **state) {
    (void)state;
    Story story = story_begin(
        WIDTH, HEIGHT,
        "paint 50 0 60 100 wall\ndemolish 50 48 60 5\ndemolish 58 38 44 25\n" WEST_ARMY EAST_ARMY SWAP_SIDES);
    assert_in_range(ticks_mixed_in(&story, (MusterRect){50, 38, 60, 25}, 3 * MINUTE), 0, 100);
    story_settle(&story, 3 * MINUTE);
    assert_camped(&story, 1, 135, 80);
    assert_camped(&story, ARMY + 1, 25, 20);
    story_end(&story);
}

static void the_one_that_waits_goes_on_when_the_other_is_called_off(void **state) {
    (void)state;
    static const char *const ENDINGS[] = {"move 1-400 10 90", "stop 1-400", "remove 1-400"};
    for (size_t i = 0; i < sizeof ENDINGS / sizeof *ENDINGS; i++) {
        Story story = story_begin(WIDTH, HEIGHT,
                                  RIDGE "demolish 70 46 20 6\nunits 1 40 40 20 20\n" EAST_ARMY SWAP_SIDES "at 500 %s\n",
                                  ENDINGS[i]);
        story_play(&story, 500);
        assert_int_equal(count_in(&story, ARMY + 1, (MusterRect){0, 0, 90, HEIGHT}), 0);
        story_settle(&story, 3 * MINUTE);
        assert_camped(&story, ARMY + 1, 25, 20);
        story_end(&story);
    }
}

static void an_army_goes_round_a_camp(void **state) {
    (void)state;
    Story story = story_begin(WIDTH, HEIGHT,
                              WEST_ARMY "units 401 70 40 20 20\nat 0 move 401-800 80 50\nat 300 move 1-400 140 50\n");
    assert_in_range(most_in(&story, (MusterRect){73, 43, 15, 15}, MINUTE + MINUTE / 4), 0, 4);
    assert_camped(&story, 1, 140, 50);
    assert_camped(&story, ARMY + 1, 80, 50);
    story_end(&story);
}

static void it_passes_before_another_camps_in_its_way(void **state) {
    (void)state;
    Story story = story_begin(WIDTH, HEIGHT,
                              RIDGE "demolish 70 46 20 8\n" WEST_ARMY "units 401 94 2 20 20\n"
                                    "at 0 move 1-400 140 80\nat 0 move 401-800 98 52\n");
    story_settle(&story, 2 * MINUTE);
    assert_camped(&story, 1, 140, 80);
    assert_in_range(count_in(&story, ARMY + 1, (MusterRect){84, 36, 32, 33}), ARMY, ARMY);
    story_end(&story);
}

static void a_wall_across_its_swath_turns_it_to_another_gate(void **state) {
    (void)state;
    Story story = story_begin(WIDTH, HEIGHT,
                              RIDGE "demolish 70 44 20 12\ndemolish 70 4 20 12\n" WEST_ARMY
                                    "at 0 move 1-400 135 50\nat 150 build 80 44 2 12\n");
    assert_true(most_in(&story, (MusterRect){70, 4, 20, 12}, MINUTE + MINUTE / 2) > 80);
    assert_camped(&story, 1, 135, 50);
    story_end(&story);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(an_army_takes_a_wide_gate_over_a_nearer_crack),
                                       cmocka_unit_test(it_takes_the_crack_if_there_is_no_other_way),
                                       cmocka_unit_test(opposed_armies_take_turns_at_a_pass),
                                       cmocka_unit_test(without_right_of_way_they_pack_into_it),
                                       cmocka_unit_test(two_passes_in_a_row_go_to_the_same_army),
                                       cmocka_unit_test(the_one_that_waits_goes_on_when_the_other_is_called_off),
                                       cmocka_unit_test(an_army_goes_round_a_camp),
                                       cmocka_unit_test(it_passes_before_another_camps_in_its_way),
                                       cmocka_unit_test(a_wall_across_its_swath_turns_it_to_another_gate)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
