/* Armies in crowds that have packed solid: wheels, rows that shift, and camps that settle again. */
#include "base/numbers.h"
#include "support/check.h"
#include "support/poses.h"
#include "support/story.h"

enum { WIDTH = 160, HEIGHT = 100, ARMY = 400, MINUTE = 60 * MUSTER_TICK_RATE, CAMP = 14, WHEEL = 4, JUDGED_STRIDE = 5 };

#define RIDGE "paint 60 0 40 100 wall\ndemolish 60 45 40 10\n"
#define SWAP_SIDES "set right-of-way off\nat 0 move 1-400 135 50\nat 0 move 401-800 25 50\n"

/* Whether a unit and three others are each stepping onto the tile that the next is leaving. */
static bool is_in_wheel(const Story *story, MusterUnit unit) {
    const MusterId first = unit.pose.id;
    for (int32_t i = 1; i <= WHEEL; i++) {
        const MusterId behind = muster_world_unit_at(story->world, unit.tile);
        if (!behind || behind == unit.pose.id) return false;
        if (behind == first) return i == WHEEL;
        unit = story_unit(story, behind);
    }
    return false;
}

static void assert_lawful(const Story *story, const MusterUnit *unit) {
    const int64_t dx = unit->pose.position.x - unit->pose.previous.x,
                  dy = unit->pose.position.y - unit->pose.previous.y;
    const int64_t most = unit->def.speed / MUSTER_TICK_RATE + 2;
    assert_true(dx * dx + dy * dy <= most * most);
    for (int32_t i = 0; i < 25; i++) {
        const MusterId near =
            muster_world_unit_at(story->world, (MusterTile){unit->next.x - 2 + i % 5, unit->next.y - 2 + i / 5});
        if (!near || near == unit->pose.id) continue;
        const MusterUnit other = story_unit(story, near);
        assert_false(are_too_close(&unit->pose, &other.pose));
    }
}

/* Plays to the end, and judges some of the units whenever they are in a wheel. Returns how many ticks those spent
 * there. */
static int32_t play_wheels(Story *story, int32_t limit) {
    int32_t ticks = 0;
    do {
        story_step(story);
        for (MusterId id = 1; id <= 2 * ARMY; id += JUDGED_STRIDE) {
            MusterUnit unit;
            if (!muster_world_unit(story->world, id, &unit) || !is_in_wheel(story, unit)) continue;
            assert_lawful(story, &unit);
            ticks++;
        }
    } while (!muster_world_at_rest(story->world) && muster_world_tick(story->world) < limit);
    story_settle(story, limit);
    return ticks;
}

static void assert_near(const Story *story, MusterId first, MusterId last, int32_t x, int32_t y, int32_t steps) {
    for (MusterId id = first; id <= last; id++) {
        assert_int_equal(story_unit(story, id).state, MUSTER_STATE_GOAL_REACHED);
        assert_in_range(story_steps(story, id, x, y), 0, steps);
    }
}

static void armies_that_pack_a_pass_get_through_each_other(void **state) {
    (void)state;
    static const struct {
        const char *west, *east, *ground;
        int32_t limit;
    } CASES[] = {{"", "", "", 2 * MINUTE},
                 {"speed=7", "speed=3.3", "", 3 * MINUTE},
                 {"kind=soldier", "kind=archer", "", 3 * MINUTE + MINUTE / 2},
                 {"kind=soldier", "team=2", "paint 60 45 40 5 mud\n", 5 * MINUTE}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        Story story =
            story_begin(WIDTH, HEIGHT, RIDGE "%sunits 1 36 40 20 20 %s\nunits 401 104 40 20 20 %s\n" SWAP_SIDES,
                        CASES[i].ground, CASES[i].west, CASES[i].east);
        assert_true(play_wheels(&story, CASES[i].limit) > 1000);
        assert_near(&story, 1, ARMY, 135, 50, CAMP);
        assert_near(&story, ARMY + 1, 2 * ARMY, 25, 50, CAMP);
        story_end(&story);
    }
}

static void no_wheel_moves_a_unit_on_hold_or_a_resting_enemy(void **state) {
    (void)state;
    Story story = story_begin(WIDTH, HEIGHT,
                              RIDGE "units 1 36 40 20 20\nunits 401 70 46 1 2\nunits 403 70 52 1 2 team=2\n"
                                    "units 405 60 45 10 10\nat 0 hold 401-402\nat 0 move 1-400 135 50\n");
    story_play(&story, 2);
    while (!muster_world_at_rest(story.world) && muster_world_tick(story.world) < 4 * MINUTE) {
        story_step(&story);
        for (MusterId id = 401; id <= 404; id++) assert_int_equal(story_unit(&story, id).pose.stride, 0);
    }
    assert_near(&story, 1, ARMY, 135, 50, CAMP);
    story_end(&story);
}

static void a_wheel_goes_on_without_one_that_vanishes(void **state) {
    (void)state;
    Story story = story_begin(WIDTH, HEIGHT, RIDGE "units 1 36 40 20 20\nunits 401 104 40 20 20 speed=2\n" SWAP_SIDES);
    int32_t removed = 0;
    while (removed < 40 && muster_world_tick(story.world) < MINUTE) {
        story_step(&story);
        MusterId id = 1 + muster_world_tick(story.world) % 7;
        while (id <= 2 * ARMY && !(story_has(&story, id) && is_in_wheel(&story, story_unit(&story, id)))) id += 7;
        if (id > 2 * ARMY) continue;
        const MusterTile place = story_unit(&story, id).tile;
        MusterCommand command = muster_command_default(MUSTER_COMMAND_REMOVE);
        command.tick = muster_world_tick(story.world);
        command.ids = &id;
        command.id_count = 1;
        assert_int_equal(muster_world_apply(story.world, &command, NULL), MUSTER_OK);
        removed++;
        for (int32_t i = 0; i < 16 * 9; i++) {
            if (i % 9 == 0) story_step(&story);
            const MusterId near =
                muster_world_unit_at(story.world, (MusterTile){place.x - 1 + i % 3, place.y - 1 + i / 3 % 3});
            MusterUnit unit;
            if (muster_world_unit(story.world, near, &unit)) assert_lawful(&story, &unit);
        }
    }
    assert_int_equal(removed, 40);
    story_end(&story);
}

static void a_camp_in_a_pass_lets_an_army_by_and_settles_again(void **state) {
    (void)state;
    Story story = story_begin(WIDTH, HEIGHT,
                              "paint 60 0 40 100 wall\ndemolish 60 39 40 22\nunits 1 10 40 20 20\n"
                              "units 401 70 40 20 20\nat 0 move 401-800 80 50\nat 200 move 1-400 135 50\n");
    story_play(&story, 201);
    play_wheels(&story, MINUTE + MINUTE / 2);
    assert_near(&story, 1, ARMY, 135, 50, CAMP);
    assert_near(&story, ARMY + 1, 2 * ARMY, 80, 50, CAMP);
    story_end(&story);
}

/* Those that cross each other's camp can turn one wheel to and fro. */
static void two_armies_settle_on_the_same_ground(void **state) {
    (void)state;
    static const struct {
        MusterTile west, east;
        int32_t delay;
    } CASES[] = {
        {{88, 46}, {86, 48}, 100}, {{72, 56}, {64, 49}, 300}, {{80, 50}, {79, 50}, 0}, {{85, 50}, {70, 52}, 600}};
    for (size_t i = 0; i < sizeof CASES / sizeof *CASES; i++) {
        const MusterTile west = CASES[i].west, east = CASES[i].east;
        Story story = story_begin(WIDTH, HEIGHT,
                                  "units 1 10 40 20 20\nunits 401 130 40 20 20\n"
                                  "at 0 move 1-400 %d %d\nat %d move 401-800 %d %d\n",
                                  west.x, west.y, CASES[i].delay, east.x, east.y);
        story_settle(&story, 2 * MINUTE);
        assert_near(&story, 1, ARMY, west.x, west.y, 2 * CAMP);
        assert_near(&story, ARMY + 1, 2 * ARMY, east.x, east.y, 2 * CAMP);
        story_end(&story);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(armies_that_pack_a_pass_get_through_each_other),
                                       cmocka_unit_test(no_wheel_moves_a_unit_on_hold_or_a_resting_enemy),
                                       cmocka_unit_test(a_wheel_goes_on_without_one_that_vanishes),
                                       cmocka_unit_test(a_camp_in_a_pass_lets_an_army_by_and_settles_again),
                                       cmocka_unit_test(two_armies_settle_on_the_same_ground)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
