/* The overlays that show how formations and flocks find their way. */
#include "movement/march/flock.h"
#include "movement/march/ranks.h"
#include "movement/stepping.h"
#include "world/roster.h"
#include "world/sketch.h"

#define COLOR_FLANK FADED(COLOR_SKY, 130)
#define COLOR_HOME FADED(COLOR_WHITE, 130)
#define COLOR_VISION FADED(COLOR_WHITE, 110)
#define COLOR_NEAR FADED(COLOR_RED, 130)

enum { FEW_IN_FOCUS = 4, URGE_LENGTH = 2 * MUSTER_ONE / FINE /* an urge of full strength is two tiles long */ };

static const MusterColor URGE_COLORS[URGE_COUNT] = {COLOR_RED, COLOR_GREEN, COLOR_YELLOW, COLOR_SKY, COLOR_PINK};

static MusterPoint point_between(MusterPoint from, MusterPoint to, int32_t part) {
    return (MusterPoint){from.x + (to.x - from.x) / FINE * part, from.y + (to.y - from.y) / FINE * part};
}

static MusterPoint point_moved(MusterPoint point, int32_t x, int32_t y) {
    return (MusterPoint){point.x + x, point.y + y};
}

/* Off the map, the tile at its edge stands in. */
static MusterPoint point_of(const Sketch *sketch, Cell cell, int32_t size) {
    const MusterMap *const map = sketch->m->map;
    return middle_of(cell_at(clamp_i32(cell.x, 0, map->width - 1), clamp_i32(cell.y, 0, map->height - 1)), size);
}

static MusterPoint lane_point(const Sketch *sketch, const March *march, int32_t at, int32_t file) {
    const Station *const station = station_at(march, at);
    return point_of(sketch, station_beside(station, station_lane(march, station, file)), march->smallest);
}

static void draw_track(const Sketch *sketch, const March *march, int32_t from) {
    for (int32_t at = from; at < march->end; at++) {
        sketch_line(sketch, lane_point(sketch, march, at, 0), lane_point(sketch, march, at + 1, 0), COLOR_SKY);
        for (int32_t side = 0; side < 2 && extent_width(march->extent) > 1; side++) {
            const int32_t file = side ? march->extent.right : march->extent.left;
            sketch_line(sketch, lane_point(sketch, march, at, file), lane_point(sketch, march, at + 1, file),
                        station_at(march, at)->is_tight ? COLOR_RED : COLOR_FLANK);
        }
    }
}

static void draw_locus(const Sketch *sketch, const March *march) {
    const int32_t at = min_i32(locus_station(march), march->end);
    const MusterPoint locus = point_between(lane_point(sketch, march, at, 0), lane_point(sketch, march, at + 1, 0),
                                            at < march->end ? locus_fine(march) % FINE : 0);
    const Station *const station = station_at(march, at);
    sketch_circle(sketch, locus, MUSTER_ONE / 2, COLOR_ORANGE);
    sketch_arrow(sketch, locus, point_moved(locus, station->ahead_x * URGE_LENGTH, station->ahead_y * URGE_LENGTH),
                 COLOR_ORANGE);
}

static void draw_group(const Sketch *sketch, GroupId id) {
    const Movement *const m = sketch->m;
    const UnitGroup *const group = group_at(m, id);
    int64_t x = 0, y = 0, count = 0;
    int32_t rear = INT32_MAX;
    for (uint32_t i = 0; i < group->members.count; i++) {
        const Slot slot = group->members.items[i];
        if (!group_has(m, id, slot)) continue;
        const MusterPoint middle = unit_middle(m, slot);
        x += middle.x, y += middle.y, count++;
        if (marcher_of(m, slot)->is_enrolled) rear = min_i32(rear, marcher_of(m, slot)->station);
    }
    if (rear != INT32_MAX) draw_track(sketch, group->march, rear);
    if (rear != INT32_MAX && group->march->style == STYLE_RANKS) draw_locus(sketch, group->march);
    if (count)
        sketch_circle(sketch, (MusterPoint){(MusterFixed)(x / count), (MusterFixed)(y / count)}, MUSTER_ONE / 3,
                      COLOR_PINK);
}

static void draw_slot(const Sketch *sketch, Slot slot) {
    const Movement *const m = sketch->m;
    const SingleUnit *const unit = &m->units[slot];
    const UnitGroup *const group = group_at(m, unit->group);
    if (!group->march) return;
    const bool has_slot = group->order.options.formation && unit->has_home && !unit->queue;
    if (has_slot) sketch_frame(sketch, footprint(unit->home, unit->size), COLOR_HOME);
    if (group->commander == slot) sketch_circle(sketch, unit_middle(m, slot), unit->size * MUSTER_ONE, COLOR_ORANGE);
    if (group->march->style == STYLE_RANKS && marcher_of(m, slot)->is_enrolled && !unit->has_entered) {
        const int32_t at = locus_station(group->march) + marcher_of(m, slot)->place.along;
        const MusterPoint place = point_between(point_of(sketch, ranks_cell(m, group->march, slot, at), unit->size),
                                                point_of(sketch, ranks_cell(m, group->march, slot, at + 1), unit->size),
                                                locus_fine(group->march) % FINE);
        sketch_circle(sketch, place, unit->size * (MUSTER_ONE * 2 / 5), COLOR_YELLOW);
        sketch_line(sketch, unit_middle(m, slot), place, COLOR_YELLOW);
    } else if (has_slot && unit->has_entered && !cell_equal(unit->cell, unit->home)) {
        sketch_line(sketch, unit_middle(m, slot), middle_of(unit->home, unit->size), COLOR_YELLOW);
    }
}

static bool is_in_focus(const Sketch *sketch, GroupId id) {
    for (size_t i = 0; i < sketch->draw->focus_count; i++)
        if (group_has(sketch->m, id, roster_slot(&sketch->world->roster, sketch->draw->focus[i]))) return true;
    return !sketch->draw->focus_count;
}

static void draw_formation(const Sketch *sketch) {
    for (GroupId id = 1; id < sketch->m->groups.count; id++)
        if (group_at(sketch->m, id)->march && is_in_focus(sketch, id)) draw_group(sketch, id);
    sketch_units(sketch, draw_slot);
}

Overlay overlay_formation(void) {
    static const MusterLegendEntry ENTRIES[] = {{"locus and facing", COLOR_ORANGE, MUSTER_SHAPE_ARROW},
                                                {"route and flanks", COLOR_SKY, MUSTER_SHAPE_LINE},
                                                {"choke", COLOR_RED, MUSTER_SHAPE_LINE},
                                                {"slot, tied to its unit", COLOR_YELLOW, MUSTER_SHAPE_CIRCLE},
                                                {"slot at the goal", COLOR_HOME, MUSTER_SHAPE_FRAME},
                                                {"centroid", COLOR_PINK, MUSTER_SHAPE_CIRCLE},
                                                {"commander", COLOR_ORANGE, MUSTER_SHAPE_CIRCLE}};
    return (Overlay){{"formation", "Formation", LEGEND(ENTRIES)}, draw_formation};
}

/* The radii of a whole flock would hide its arrows, so among many only one member shows them. */
static bool shows_radii(const Sketch *sketch, Slot slot) {
    const SingleUnit *const unit = &sketch->m->units[slot];
    if (sketch->draw->focus_count)
        return sketch->draw->focus_count <= FEW_IN_FOCUS || unit->id == sketch->draw->focus[0];
    const Slot *member = group_at(sketch->m, unit->group)->members.items;
    while (!group_has(sketch->m, unit->group, *member)) member++;
    return *member == slot;
}

static void draw_urges(const Sketch *sketch, Slot slot) {
    const Movement *const m = sketch->m;
    const SingleUnit *const unit = &m->units[slot];
    const March *const march = march_of(m, slot);
    if (!march || march->style != STYLE_FLOCK || !marcher_of(m, slot)->is_enrolled || unit->has_entered) return;
    const MusterPoint middle = unit_middle(m, slot);
    if (shows_radii(sketch, slot)) {
        sketch_circle(sketch, middle, flock_vision(m, unit->size) * MUSTER_ONE, COLOR_VISION);
        sketch_circle(sketch, middle, flock_separation_radius(m, unit->size) * MUSTER_ONE, COLOR_NEAR);
    }
    for (int32_t i = 0; i < URGE_COUNT; i++) {
        const int16_t *const urge = marcher_of(m, slot)->urges[i];
        if (urge[0] || urge[1])
            sketch_arrow(sketch, middle, point_moved(middle, urge[0] * URGE_LENGTH, urge[1] * URGE_LENGTH),
                         URGE_COLORS[i]);
    }
}

static void draw_steering(const Sketch *sketch) { sketch_units(sketch, draw_urges); }

Overlay overlay_steering(void) {
    static const MusterLegendEntry ENTRIES[] = {{"separation", COLOR_RED, MUSTER_SHAPE_ARROW},
                                                {"cohesion", COLOR_GREEN, MUSTER_SHAPE_ARROW},
                                                {"alignment", COLOR_YELLOW, MUSTER_SHAPE_ARROW},
                                                {"path", COLOR_SKY, MUSTER_SHAPE_ARROW},
                                                {"walls", COLOR_PINK, MUSTER_SHAPE_ARROW},
                                                {"vision radius", COLOR_VISION, MUSTER_SHAPE_CIRCLE},
                                                {"separation radius", COLOR_NEAR, MUSTER_SHAPE_CIRCLE}};
    return (Overlay){{"steering", "Steering", LEGEND(ENTRIES)}, draw_steering};
}
