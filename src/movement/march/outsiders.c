#include "movement/march/outsiders.h"

#include "movement/march.h"
#include "movement/march/lanes.h"
#include "movement/march/locus.h"
#include "path/line.h"

enum {
    MOST_FENCED_SPACING = 8, /* members further apart than this are no body to go round */
    LEAST_MEMBERS = 4,       /* members */
    MOST_WARNING = 16,       /* tiles before a formation from which outsiders heed it */
    NAP = 3
};

static void mark_fence(Movement *m, MusterRect area, int32_t change) {
    for (int32_t y = max_i32(area.y, 0); y < min_i32(area.y + area.height, m->map->height); y++)
        for (int32_t x = max_i32(area.x, 0); x < min_i32(area.x + area.width, m->map->width); x++) {
            uint8_t *const fence = &m->paths.layers.fence[y * m->map->width + x];
            *fence = (uint8_t)(*fence + change);
        }
}

void fence_lower(Movement *m, Slot slot) {
    mark_fence(m, marcher_of(m, slot)->fence, -1);
    marcher_of(m, slot)->fence = (MusterRect){0};
}

static void fence_member(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    const UnitGroup *const group = group_at(m, unit->group);
    Marcher *const marcher = marcher_of(m, slot);
    const int32_t spacing = max_i32(group->order.options.spacing, unit->size);

    fence_lower(m, slot);
    if (spacing > MOST_FENCED_SPACING) return;
    /* Each member's share reaches half way to the next. */
    const int32_t reach = group->march->facing & 1 ? spacing - unit->size / 2 : (spacing - unit->size + 1) / 2;
    marcher->fence = rect_grown(footprint(unit->cell, unit->size), reach);
    mark_fence(m, marcher->fence, 1);
}

void fence_raise(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    const UnitGroup *const group = group_at(m, unit->group);
    if (group->march->is_fenced) fence_member(m, slot);
    if (group->march->is_fenced || group->marching) return;
    group->march->is_fenced = true;
    for (uint32_t i = 0; i < group->members.count; i++)
        if (group_has(m, unit->group, group->members.items[i])) fence_member(m, group->members.items[i]);

    paths_note_change(&m->paths, rect_grown(footprint(party_of(m, unit)->target, 1), group->march->radius / STRAIGHT),
                      false);
}

static void forget_old_hulls(Movement *m) {
    if (m->marches->hulls_tick != m->tick) m->formation_count = 0;
    m->marches->hulls_tick = m->tick;
}

static Hull hull_at(const UnitGroup *group, int32_t at) {
    const March *const march = group->march;
    const Station *const station = station_at(march, at);
    return (Hull){station->cell,
                  {station->left, station->right, march->extent.rear, march->extent.front + 1},
                  divide_rounded(station->heading, FINE) & 7,
                  group->serial,
                  march->rate};
}

void hull_show(Movement *m, const UnitGroup *group) {
    forget_old_hulls(m);
    if (m->formation_count < MOST_HULLS && group->march->enrolled >= LEAST_MEMBERS)
        m->marches->hulls[m->formation_count++] = hull_at(group, locus_station(group->march));
}

/* Whether all corners of `other` lie beyond one side of `hull`, once that has gone on by `steps`. */
static bool lies_beyond(const Hull *hull, int32_t steps, const Hull *other, int32_t other_steps) {
    uint32_t sides = 15;
    for (int32_t i = 0; i < 4; i++) {
        const Offset corner = {i & 1 ? other->extent.left : other->extent.right,
                               other_steps + (i & 2 ? other->extent.rear : other->extent.front)};
        const Vector tile = offset_from(other->middle, corner, other->direction);
        const Offset at = offset_between(hull->middle, cell_at(tile.x, tile.y), hull->direction);
        sides &= (uint32_t)(at.across < (hull->extent.left - 1) * FINE) |
                 (uint32_t)(at.across > (hull->extent.right + 1) * FINE) << 1 |
                 (uint32_t)(at.along < (hull->extent.rear + steps - 1) * FINE) << 2 |
                 (uint32_t)(at.along > (hull->extent.front + steps + 1) * FINE) << 3;
    }
    return sides != 0;
}

static bool will_meet(const UnitGroup *group, MusterFixed rate, const Hull *other) {
    const March *const march = group->march;
    const int32_t reach = (extent_depth(march->extent) + extent_width(march->extent) + extent_depth(other->extent) +
                           extent_width(other->extent)) /
                              2 +
                          LOOK_AHEAD;
    for (int32_t steps = 0; steps <= reach; steps += 1 + reach / 16) {
        const Hull own =
            hull_at(group, min_i32(locus_station(march) + (int32_t)((int64_t)steps * rate / other->rate), march->end));
        if (!lies_beyond(&own, 0, other, steps) && !lies_beyond(other, steps, &own, 0)) return true;
    }
    return false;
}

bool hull_must_halt(Movement *m, const UnitGroup *group, MusterFixed rate) {
    forget_old_hulls(m);
    const int32_t direction = hull_at(group, locus_station(group->march)).direction;
    for (const Hull *other = m->marches->hulls; other < m->marches->hulls + m->formation_count; other++)
        if (other->serial < group->serial && direction_angle(direction, other->direction) % 4 &&
            will_meet(group, rate, other) && !will_meet(group, 0, other))
            return true;
    return false;
}

static bool extent_holds(Extent extent, Offset at) {
    return at.across >= extent.left * FINE && at.across <= extent.right * FINE && at.along >= extent.rear * FINE &&
           at.along <= extent.front * FINE;
}

/* Drops the steps that lead into a zone. */
static void keep_out(const SingleUnit *unit, const Hull *hull, Extent zone, Outlook *outlook) {
    for (int32_t d = 0; d < DIRECTIONS; d++)
        if (extent_holds(zone, offset_between(hull->middle, cell_step(unit->cell, d), hull->direction)))
            outlook->forward &= (uint8_t) ~(1U << d);
    outlook_choose(outlook);
}

static bool can_walk(const Movement *m, const SingleUnit *unit, Cell from, Offset by, int32_t facing, Cell *to) {
    const Vector end = offset_from(from, by, facing);
    *to = cell_at(end.x, end.y);
    return map_contains(m->map, end.x, end.y) &&
           line_is_clear(m->map, from, *to, unit->size, &m->paths.layers, unit->team);
}

/* Heads for the nearer flank that there is a way past. `way` is 1 to overtake, and -1 to pass head-on. */
static void make_for_flank(const Movement *m, const SingleUnit *unit, const Hull *hull, Extent zone, int32_t way,
                           Outlook *outlook) {
    const Offset at = offset_between(hull->middle, unit->cell, hull->direction);
    const int32_t shifts[2] = {zone.left - 1 - at.across / FINE, zone.right + 1 - at.across / FINE};
    const int32_t gap = way < 0 ? at.along / FINE - hull->extent.front : hull->extent.rear - at.along / FINE;
    for (int32_t i = 0, side = shifts[1] <= -shifts[0]; i < 2; i++, side = !side) {
        Cell flank, past;
        const int32_t onward = clamp_i32((gap - abs_i32(shifts[side])) / 2, 0, abs_i32(shifts[side]));
        if (!can_walk(m, unit, unit->cell, (Offset){shifts[side], way * onward}, hull->direction, &flank) ||
            !can_walk(m, unit, flank, (Offset){0, way * (gap - onward + 1)}, hull->direction, &past))
            continue;
        lane_head_for(unit, flank, flank, outlook);
        return;
    }
}

static void avoid_hull(Movement *m, Slot slot, const Hull *hull, Outlook *outlook) {
    SingleUnit *const unit = &m->units[slot];
    const Offset at = offset_between(hull->middle, unit->cell, hull->direction);
    const int32_t margin = unit->size - 1, warning = min_i32(extent_width(hull->extent) + 4, MOST_WARNING);
    Extent zone = {hull->extent.left - margin, hull->extent.right + margin, hull->extent.rear, hull->extent.front};
    const Extent nearby = {zone.left - 1, zone.right + 1, zone.rear - warning, zone.front + warning + 1};
    if (!extent_holds(nearby, at) || extent_holds(zone, at)) return;
    const int32_t angle = direction_angle(outlook->best, hull->direction);
    const int32_t way = angle > 2 ? -1 : angle < 2 && unit->pace > hull->rate + hull->rate / 4 ? 1 : 0;
    zone.front += angle >= 2 ? warning : 0;
    zone.rear -= way > 0 ? warning / 2 : 0;
    if (extent_holds(zone, at)) {
        if (way && outlook->remaining > warning * STRAIGHT) make_for_flank(m, unit, hull, zone, way, outlook);
        return;
    }
    const bool is_in_line = at.across >= zone.left * FINE && at.across <= zone.right * FINE;
    if (is_in_line && (way || angle < 2)) return;
    keep_out(unit, hull, zone, outlook);
    if (outlook->best != NO_DIRECTION) return;
    unit->is_deferring = true;
    outlook->pause = NAP;
}

void march_steer_outsider(Movement *m, Slot slot, Outlook *outlook) {
    const SingleUnit *const unit = &m->units[slot];
    const UnitGroup *const group = group_at(m, unit->group);
    forget_old_hulls(m);
    if (!unit->is_ordered || unit->is_diverted || unit->evictor) return;
    /* Of two formations only the later gives way, so they cannot wait for each other. */
    const uint32_t before = group->march && group->march->style == STYLE_RANKS ? group->serial : UINT32_MAX;
    for (uint32_t i = 0; i < m->formation_count && outlook->best != NO_DIRECTION; i++)
        if (m->marches->hulls[i].serial < before) avoid_hull(m, slot, &m->marches->hulls[i], outlook);
}
