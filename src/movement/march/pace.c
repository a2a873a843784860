#include "movement/march/pace.h"

#include "movement/march/lanes.h"

enum {
    EASING_LEAD = 4 * STRAIGHT, /* beyond the group's own depth: here a leader is down to half pace */
    CATCH_UP = 3 * STRAIGHT,    /* this far behind, a straggler goes at twice the pace */
    LEAST_SHARE = 3,            /* rather than creep at less than its speed over this, a member sets off later */
    MOST_TICKS = 1 << 24,
    NAP = 4
};

static int32_t cost_under(const Movement *m, const SingleUnit *unit) {
    return m->map->costly_tiles ? map_cost_under(m->map, map_index(m->map, unit->cell), unit->size) : MUSTER_COST_ONE;
}

MusterFixed pace_over_ground(const Movement *m, const SingleUnit *unit, MusterFixed speed) {
    return m->map->costly_tiles ? speed * MUSTER_COST_ONE / cost_under(m, unit) : speed;
}

void pace_set(Movement *m, Slot slot, MusterFixed speed) {
    SingleUnit *const unit = &m->units[slot];
    unit->pace = clamp_i32(min_i32(speed, unit->speed) * cost_under(m, unit) / MUSTER_COST_ONE, 1, unit->speed);
}

/* How far a member has to go, terrain included where a field tells of it. */
static int32_t way_left(const Movement *m, const SingleUnit *unit) {
    const Path *const path = path_of(m, unit);
    const int32_t distance = path ? field_distance(&path->field, unit->cell) : FIELD_FAR;
    if (distance != FIELD_FAR && distance < path->field.sealed) return distance;
    return cell_distance(unit->cell, unit->goal) * cost_under(m, unit) / MUSTER_COST_ONE;
}

static int32_t ticks_for(int32_t distance, MusterFixed speed) {
    const int64_t ticks = (int64_t)distance * MUSTER_ONE / ((int64_t)clamp_i32(speed, 1, MUSTER_ONE) * STRAIGHT);
    return ticks < MOST_TICKS ? (int32_t)ticks : MOST_TICKS;
}

void pace_review(Movement *m, GroupId id) {
    const UnitGroup *const group = group_at(m, id);
    March *const march = group->march;
    const MusterFixed slow = march->slowest + march->slowest / 4;
    const bool needs_ways = march->style != STYLE_RANKS || !march->enrolled;
    MusterFixed slowest = MUSTER_ONE;
    int32_t rear = 0, longest = 0;
    for (uint32_t i = 0; i < group->members.count; i++) {
        const Slot slot = group->members.items[i];
        if (!is_on_the_way(m, id, slot)) continue;
        const SingleUnit *const unit = &m->units[slot];
        const MusterFixed speed = pace_over_ground(m, unit, unit->speed);
        slowest = min_i32(slowest, speed);
        if (!needs_ways) continue;
        const int32_t way = way_left(m, unit);
        if (speed <= slow && !unit->has_entered) rear = max_i32(rear, way);
        if (march->pace == MUSTER_PACE_TOGETHER) longest = max_i32(longest, ticks_for(way, unit->speed));
    }
    march->slowest = max_i32(slowest, 1);
    march->rear = rear;
    march->deadline = m->tick + longest;
    march->longest = max_i32(march->longest, longest);
}

int32_t pace_lead(const Movement *m, const March *march, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    /* Easing off beside a wall would hold up those behind in a gate. */
    if (!march->rear || map_moves(m->map, unit->cell, unit->size) != 0xFF) return 0;
    /* A large group is drawn out by every narrow place, and could close up again only by crawling. */
    const uint32_t count = group_at(m, unit->group)->marching;
    const int32_t depth = (int32_t)(square_root(count) * 3 / 2 + 1 + count / 10) * unit->size * STRAIGHT;
    return clamp_i32(march->rear - way_left(m, unit) - depth, 0, EASING_LEAD) * FINE / EASING_LEAD;
}

MusterFixed pace_of_slowest(const Movement *m, const March *march, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    if (unit->has_entered || !march->rear) return march->slowest;
    const int32_t behind = way_left(m, unit) - march->rear;
    if (behind > 0) return march->slowest + march->slowest * min_i32(behind, 8 * CATCH_UP) / CATCH_UP;
    return march->slowest - march->slowest * pace_lead(m, march, slot) / (2 * FINE);
}

static void keep_deadline(Movement *m, const March *march, Slot slot, Outlook *outlook) {
    SingleUnit *const unit = &m->units[slot];
    Marcher *const marcher = marcher_of(m, slot);
    const int64_t needed =
        (int64_t)way_left(m, unit) * MUSTER_ONE / ((int64_t)STRAIGHT * max_i32(march->deadline - m->tick, 1));
    const MusterFixed least = min_i32(unit->speed, MUSTER_ONE) / LEAST_SHARE;
    /* The deadline keeps moving while a member is stuck, so it is not heeded for ever. */
    if (m->tick - unit->since > 2 * march->longest + MUSTER_TICK_RATE) {
        unit->pace = unit->speed;
        return;
    }
    if (needed < (marcher->has_set_off ? least / 2 : least) && march->deadline > m->tick + NAP) {
        marcher->has_set_off = false;
        lane_stand(m, slot, NAP, outlook);
        return;
    }
    marcher->has_set_off = true;
    unit->pace = needed < unit->speed ? max_i32((MusterFixed)needed, max_i32(least / 2, 1)) : unit->speed;
}

void pace_steer(Movement *m, const March *march, Slot slot, Outlook *outlook) {
    if (march->pace == MUSTER_PACE_TOGETHER)
        keep_deadline(m, march, slot, outlook);
    else
        pace_set(m, slot, march->pace == MUSTER_PACE_SLOWEST ? pace_of_slowest(m, march, slot) : m->units[slot].speed);
}
