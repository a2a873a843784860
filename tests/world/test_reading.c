/* What a host reads from a world: events, snapshots, exports and overlays. */
#include "support/check.h"
#include "support/story.h"

#include <string.h>

#define GAME                                                                                                           \
    "paint 0 26 6 4 forest\nbuild 1 1 2 2 type=mine\nbuild 12 1 2 2 type=depot team=1\nbuild 34 24 2 2 team=2 "        \
    "hp=9000\n"                                                                                                        \
    "units 1 5 2 2 2 kind=worker\nunits 5 8 24 2 1 kind=worker\nunits 10 10 10 3 3 kind=soldier\n"                     \
    "units 20 24 10 3 2 kind=archer team=2\nunit 30 2 16\nunit 31 4 18\nunit 32 28 24 damage=9\nunit 33 30 2 "         \
    "damage=1\n"                                                                                                       \
    "unit 34 38 2 team=2 hp=900\nunits 40 14 20 3 1 speed=1\n"                                                         \
    "at 0 haul 1-4 1 1\nat 0 haul 5,6 5 27\nat 0 attack-move 10-18 36 12 formation=box\nat 0 patrol 30 12 16\n"        \
    "at 0 hold 31,34\nat 0 attack-building 32 34 24\nat 0 attack 33 34\nat 0 move 33 30 5 queue\n"                     \
    "at 0 move 40-42 22 28\nat 0 move 40-42 16 28 queue formation=line facing=n\nat 5 set knots 0\nat 5 stock 2 wood " \
    "7\n"

static void each_event_is_read_once(void **state) {
    (void)state;
    Story story =
        story_begin(20, 5,
                    "unit 1 0 2 kind=rider team=3 damage=0\nunit 2 0 4\nat 0 move 1 5 2\nat 0 move 2 19 4\nat 9 build "
                    "12 0 1 5\nat 200 remove 1\n");
    story_settle(&story, 300);
    story_play(&story, 310);
    const int32_t expected[MUSTER_EVENT_TYPE_COUNT] = {[MUSTER_EVENT_ARRIVED] = 1,
                                                       [MUSTER_EVENT_BLOCKED] = 1,
                                                       [MUSTER_EVENT_SPAWNED] = 2,
                                                       [MUSTER_EVENT_REMOVED] = 1,
                                                       [MUSTER_EVENT_MAP_CHANGED] = 1};
    assert_memory_equal(story.event_counts, expected, sizeof expected);
    const MusterEvent removal = story.last_events[MUSTER_EVENT_REMOVED];
    assert_true(removal.unit == 1 && removal.team == 3 && removal.at.x == 11 * MUSTER_ONE / 2);
    assert_string_equal(muster_world_kind_name(story.world, removal.kind), "rider");
    assert_int_equal(story.last_events[MUSTER_EVENT_BLOCKED].unit, 2);
    assert_int_equal(story.last_events[MUSTER_EVENT_MAP_CHANGED].area.height, 5);
    story_end(&story);
}

static void a_snapshot_of_any_tick_plays_alike(void **state) {
    (void)state;
    enum { TICKS = 400 };
    Story story = story_begin(40, 30, GAME), relay = story_begin(40, 30, GAME);
    uint64_t last = 0;
    for (int32_t tick = 0; tick < TICKS; tick++) {
        MusterWorld *const copy = muster_world_clone(relay.world, NULL);
        muster_world_destroy(relay.world);
        relay.world = copy;
        story_step(&story);
        story_step(&relay);
        assert_int_not_equal(muster_world_hash(story.world), last);
        last = muster_world_hash(story.world);
        assert_int_equal(muster_world_hash(relay.world), last);
    }
    assert_true(story.event_counts[MUSTER_EVENT_DIED] && story.event_counts[MUSTER_EVENT_DELIVERED]);
    story_end(&story);
    story_end(&relay);
}

static MusterStatus apply_to(void *world, const MusterCommand *command) {
    return muster_world_apply(world, command, NULL);
}

static Story exported(const Story *story, const char *terrain) {
    const MusterMap *const map = muster_world_map(story->world);
    Story copy = story_begin(muster_map_width(map), muster_map_height(map), "%s", terrain);
    assert_int_equal(muster_world_export(story->world, apply_to, copy.world, NULL), MUSTER_OK);
    return copy;
}

static void an_export_carries_the_game_on(void **state) {
    (void)state;
    Story story = story_begin(40, 30, GAME);
    story_play(&story, 100);
    Story copy = exported(&story, "paint 0 26 6 4 forest\n");
    assert_int_equal(muster_world_setting(copy.world, MUSTER_SETTING_KNOTS), 0);
    assert_int_equal(muster_world_delivered(copy.world, 2, MUSTER_LOAD_WOOD), 7);
    const MusterBuilding *const building = muster_world_building_at(story.world, (MusterTile){34, 24});
    assert_true(building->def.wounds > 0 && story_unit(&story, 1).load);
    assert_memory_equal(muster_world_building_at(copy.world, (MusterTile){34, 24}), building, sizeof *building);
    for (MusterId id = 1; id <= 42; id++) {
        if (!story_has(&story, id)) continue;
        const MusterUnit old = story_unit(&story, id), new = story_unit(&copy, id);
        assert_memory_equal(&old.def, &new.def, sizeof old.def);
        assert_memory_equal(&old.next, &new.tile, sizeof old.next);
        assert_int_equal(old.load, new.load);
    }
    assert_int_equal(story_unit(&copy, 10).group, story_unit(&copy, 18).group);
    assert_int_equal(story_unit(&copy, 33).target, 34);
    MusterTile tiles[2];
    assert_int_equal(muster_world_waypoints(copy.world, 33, tiles, 2), 2);
    assert_int_equal(tiles[1].y, 5);

    story_play(&copy, 700);
    assert_true(muster_world_delivered(copy.world, 1, MUSTER_LOAD_GOLD) > 8 &&
                muster_world_delivered(copy.world, 1, MUSTER_LOAD_WOOD) > 0);
    assert_int_equal(story_unit(&copy, 30).activity, MUSTER_ACTIVITY_PATROL);
    assert_int_equal(story_unit(&copy, 31).activity, MUSTER_ACTIVITY_HOLD);
    assert_int_equal(story_unit(&copy, 32).activity, MUSTER_ACTIVITY_FIGHT);
    for (MusterId id = 40; id <= 42; id++)
        assert_true(story_unit(&copy, id).tile.y == 28 && story_steps(&copy, id, 16, 28) <= 1);
    story_end(&story);
    story_end(&copy);
}

static void an_export_leaves_units_walking_off_a_site(void **state) {
    (void)state;
    Story story = story_begin(20, 20, "units 1 8 8 2 2 speed=1\nunit 5 4 8\nat 0 hold 1\nat 0 build 5 5 9 9\n");
    story_play(&story, 20);
    Story copy = exported(&story, "");
    for (MusterId id = 1; id <= 4; id++) {
        const MusterTile tile = story_unit(&story, id).next;
        assert_non_null(muster_world_building_at(copy.world, tile));
        assert_int_equal(story_steps(&copy, id, tile.x, tile.y), 0);
    }
    story_settle(&copy, 400);
    for (MusterId id = 1; id <= 5; id++) assert_null(muster_world_building_at(copy.world, story_unit(&copy, id).tile));
    assert_int_equal(story_unit(&copy, 1).activity, MUSTER_ACTIVITY_HOLD);
    story_end(&story);
    story_end(&copy);
}

static MusterStatus fail_third(void *calls, const MusterCommand *command) {
    (void)command;
    return ++*(int32_t *)calls == 3 ? MUSTER_ERROR_IO : MUSTER_OK;
}

static void a_sink_can_stop_an_export(void **state) {
    (void)state;
    Story story = story_begin(40, 30, GAME);
    int32_t calls = 0;
    assert_int_equal(muster_world_export(story.world, fail_third, &calls, NULL), MUSTER_ERROR_IO);
    assert_int_equal(calls, 3);
    story_end(&story);
}

typedef struct Canvas {
    MusterOverlayInfo info;
    int32_t arrows, circles, strays;
    MusterPoint tip;
    MusterFixed widest;
} Canvas;

static void note_color(Canvas *canvas, MusterColor color, MusterShape shape) {
    bool is_explained = false;
    for (size_t i = 0; i < canvas->info.legend_count; i++)
        is_explained |= canvas->info.legend[i].color == color && canvas->info.legend[i].shape == shape;
    canvas->strays += !is_explained;
}

static void note_arrow(void *user, MusterPoint from, MusterPoint to, MusterColor color) {
    Canvas *const canvas = user;
    (void)from;
    canvas->arrows++;
    canvas->tip = to;
    note_color(canvas, color, MUSTER_SHAPE_ARROW);
}

static void note_circle(void *user, MusterPoint middle, MusterFixed radius, MusterColor color) {
    Canvas *const canvas = user;
    (void)middle;
    canvas->circles++;
    if (radius > canvas->widest) canvas->widest = radius;
    note_color(canvas, color, MUSTER_SHAPE_CIRCLE);
}

static void the_combat_overlay_shows_sight_range_and_target(void **state) {
    (void)state;
    Story story = story_begin(20, 9, "unit 1 2 4 damage=1 range=5\nunit 2 6 4 team=2\n");
    story_play(&story, 5);
    Canvas canvas = {.info = muster_overlay_info(MUSTER_OVERLAY_COMBAT)};
    muster_world_draw(
        story.world, MUSTER_OVERLAY_COMBAT,
        &(MusterDebugDraw){.arrow = note_arrow, .circle = note_circle, .user = &canvas, .view = {0, 0, 20, 9}});
    assert_true(canvas.arrows == 1 && canvas.circles == 2 && !canvas.strays);
    assert_int_equal(canvas.tip.x, 13 * MUSTER_ONE / 2);
    assert_int_equal(canvas.widest, 17 * MUSTER_ONE / 2);
    story_end(&story);
}

static void every_overlay_has_a_legend_and_takes_any_view(void **state) {
    (void)state;
    Story story = story_begin(40, 30, GAME);
    story_play(&story, 60);
    const uint64_t hash = muster_world_hash(story.world);
    const MusterRect views[] = {
        {0, 0, 40, 30}, {INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX}, {INT32_MAX, 3, INT32_MAX, -4}};
    const MusterId focus[] = {10, 999, -1};
    for (int32_t overlay = 0; overlay < MUSTER_OVERLAY_COUNT; overlay++) {
        const MusterOverlayInfo info = muster_overlay_info((MusterOverlay)overlay);
        assert_true(*info.name && *info.title && info.legend_count);
        for (size_t i = 0; i < 3; i++)
            muster_world_draw(story.world, (MusterOverlay)overlay,
                              &(MusterDebugDraw){.view = views[i], .focus = focus, .focus_count = 3 - i});
    }
    assert_int_equal(muster_world_hash(story.world), hash);
    story_end(&story);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_event_is_read_once),
                                       cmocka_unit_test(a_snapshot_of_any_tick_plays_alike),
                                       cmocka_unit_test(an_export_carries_the_game_on),
                                       cmocka_unit_test(an_export_leaves_units_walking_off_a_site),
                                       cmocka_unit_test(a_sink_can_stop_an_export),
                                       cmocka_unit_test(the_combat_overlay_shows_sight_range_and_target),
                                       cmocka_unit_test(every_overlay_has_a_legend_and_takes_any_view)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
