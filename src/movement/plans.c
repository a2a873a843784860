#include "movement/plans.h"

#include "movement/army/armies.h"
#include "movement/band.h"
#include "movement/congestion.h"
#include "movement/flood.h"
#include "movement/goals.h"
#include "movement/knots.h"
#include "movement/march.h"
#include "movement/navigate.h"
#include "movement/orders.h"
#include "movement/rank.h"
#include "movement/rest.h"

enum {
    PLAN_BUDGET = 4000, /* members a tick */
    GOAL_BUDGET = 1000,
    GROUP_OVERHEAD = 12,
    WALL_SHY_COUNT = 8, /* a group of this many keeps off the walls */

    PROMOTION_TICKS = 20 * MUSTER_TICK_RATE,
    STALE_PAUSE = 3,
    SEAL_PAUSE = 10
};

Cell target_for(Movement *m, const SingleUnit *unit, Cell click) {
    const MusterMap *const map = m->map;
    if (unit->is_on_site) return click;
    const bool is_reachable = map_region(map, click, unit->size) == map_region(map, unit->cell, unit->size);
    const Cell target = is_reachable ? click : map_nearest_in_region(map, click, unit->cell, unit->size);
    if (!layers_block(&m->paths.layers, map, map_index(map, target), unit->size, unit->team)) return target;
    flood_begin(m, target);
    Cell cell, best = target;
    int32_t best_distance = FIELD_FAR;
    for (int32_t distance = 0; flood_next(m, &cell, &distance) && distance <= best_distance;) {
        if (layers_block(&m->paths.layers, map, map_index(map, cell), unit->size, unit->team)) {
            flood_spread(m, cell, map_moves(map, cell, unit->size));
        } else if (best_distance == FIELD_FAR || cell_distance(cell, unit->cell) < cell_distance(best, unit->cell)) {
            best = cell;
            best_distance = distance;
        }
    }
    return best;
}

/* Lists in the scratch the members that can be searched for: those of a size, or with 0 all. */
static bool list_seekers(Movement *m, GroupId id, int32_t size) {
    const UnitGroup *const group = group_at(m, id);
    if (!LIST_RESERVE(m->heap, m->slots, group->members.count)) return false;
    m->slots.count = 0;
    for (uint32_t i = 0; i < group->members.count; i++) {
        const SingleUnit *const unit = &m->units[group->members.items[i]];
        if (unit->group == id && unit->is_ordered && !unit->is_on_site && (!size || unit->size == size))
            m->slots.items[m->slots.count++] = group->members.items[i];
    }
    return true;
}

/* Members of another team, or with no way to the rest, cannot share their search. They get a group of their own. */
static bool split_off_strangers(Movement *m, GroupId id) {
    if (!list_seekers(m, id, 0)) return false;
    uint32_t regions[MUSTER_MAX_SIZE + 1] = {0}, count = 0;
    for (uint32_t i = 0; i < m->slots.count; i++) {
        const SingleUnit *const unit = &m->units[m->slots.items[i]];
        const uint32_t region = map_region(m->map, unit->cell, 1);
        if (!i) regions[0] = region, group_at(m, id)->team = unit->team;
        bool belongs = region == regions[0] && unit->team == group_at(m, id)->team;
        if (belongs && unit->size > 1) {
            const uint32_t own_region = map_region(m->map, unit->cell, unit->size);
            if (!regions[unit->size]) regions[unit->size] = own_region;
            belongs = own_region == regions[unit->size];
        }
        if (!belongs) m->slots.items[count++] = m->slots.items[i];
    }
    if (!count) return true;
    const UnitGroup old = *group_at(m, id);
    const GroupId other = group_create(m, &old.order, m->slots.items, count, old.curve.items, old.curve.count);
    if (!other) return false;
    for (uint32_t i = 0; i < count; i++) order_transfer(m, group_at(m, other)->members.items[i], other);
    group_at(m, other)->was_reachable = old.was_reachable;
    group_at(m, id)->needs_goals = true;
    group_release(m, other);
    return true;
}

/* Of an area's border, the tile nearest to the unit that it can reach. */
static Cell target_beside(Movement *m, const SingleUnit *unit, MusterRect area) {
    const uint32_t region = map_region(m->map, unit->cell, unit->size);
    const int32_t size = unit->size, right = area.x + area.width, bottom = area.y + area.height;
    Cell best = unit->cell;
    int32_t least = INT32_MAX;
    for (int32_t y = area.y - size; y <= bottom; y++)
        for (int32_t x = area.x - size; x <= right; x += y == area.y - size || y == bottom ? 1 : area.width + size) {
            const Cell cell = cell_at(x, y);
            if (map_fits(m->map, cell, size) && cell_distance(cell, unit->cell) < least &&
                map_region(m->map, cell, size) == region)
                least = cell_distance(cell, unit->cell), best = cell;
        }
    return least != INT32_MAX ? best : target_for(m, unit, cell_at(area.x + area.width / 2, area.y + area.height / 2));
}

/* Sets the targets. Returns whether one has moved so far that those who have taken their goals must start over. */
static bool aim_parties(Movement *m, GroupId id) {
    UnitGroup *const group = group_at(m, id);
    const Cell click = group->order.click;
    bool has_moved = false, is_out_of_reach = false, is_in_reach = false;
    for (int32_t size = 1; size <= MUSTER_MAX_SIZE; size++) {
        Party *const party = &group->parties[size - 1];
        if (!list_seekers(m, id, size) || !m->slots.count) continue;
        const SingleUnit *const middle = &m->units[units_middle(m, m->slots.items, m->slots.count)];
        const Cell target =
            group->order.area.width ? target_beside(m, middle, group->order.area) : target_for(m, middle, click);
        const uint32_t region = map_region(m->map, click, size);
        is_in_reach |= region == map_region(m->map, middle->cell, size);
        is_out_of_reach |= region && region != map_region(m->map, middle->cell, size);
        group->needs_goals |= !party->count || !cell_equal(target, party->target);
        has_moved |= party->count && cell_distance(target, party->target) > group->radius + 2 * STRAIGHT;
        party->target = target;
        party->count = m->slots.count;
    }
    const bool is_cut_off = group->was_reachable && is_out_of_reach && !group->order.area.width;
    has_moved |= is_cut_off != group->is_cut_off;
    group->is_cut_off = is_cut_off;
    group->was_reachable |= is_in_reach && !is_out_of_reach;
    return has_moved;
}

static void rouse_members(Movement *m, GroupId id, bool starts_over) {
    UnitGroup *const group = group_at(m, id);
    group->needs_goals |= starts_over;
    for (uint32_t i = 0; i < group->members.count; i++) {
        const Slot slot = group->members.items[i];
        SingleUnit *const unit = &m->units[slot];
        if (unit->group != id || !unit->is_ordered) continue;
        if (starts_over && unit->has_entered) {
            unit->has_entered = false;
            course_resume(m, slot);
        }
        group->needs_goals |= !unit->has_entered && !unit->has_home && unit->last_group == id;
        if (unit->state != MUSTER_STATE_BLOCKED || unit->is_diverted || unit->has_entered) continue;
        unit->has_arrived = false;
        unit_rouse(m, slot);
    }
}

static bool request_path(Movement *m, GroupId id, int32_t size) {
    UnitGroup *const group = group_at(m, id);
    Party *const party = &group->parties[size - 1];
    if (!party->count) return true;
    if (!list_seekers(m, id, size) || !LIST_RESERVE(m->heap, m->cells, m->slots.count + 1)) return false;
    uint32_t count = 0;
    for (uint32_t i = 0; i < m->slots.count; i++)
        if (!m->units[m->slots.items[i]].has_entered) m->slots.items[count++] = m->slots.items[i];
    if (!count) {
        path_release(&m->paths, &party->path);
        party->zone_version = party->band_version = 0;
        return true;
    }
    const SingleUnit *const middle = &m->units[units_middle(m, m->slots.items, count)];
    /* The route starts in the middle of a group that sets off, and at the rear of one that is strung out. */
    const SingleUnit *rear = middle;
    for (uint32_t i = 0; i < count; i++) {
        const SingleUnit *const unit = &m->units[m->slots.items[i]];
        m->cells.items[i + 1] = unit->cell;
        if (unit->is_in_band && unit->remaining > rear->remaining) rear = unit;
    }
    m->cells.items[0] =
        (rear->remaining - middle->remaining > 3 * band_half_width(group) * STRAIGHT ? rear : middle)->cell;

    const uint32_t members = group->members.count;
    const int32_t side = (int32_t)square_root(members);
    const bool goes_home = members == 1 && middle->has_home && !middle->queue;
    const FieldSpec spec = {.goal = goes_home ? middle->home : party->target,
                            .area = group->order.area,
                            .size = (uint8_t)size,
                            .team = group->team,
                            .margin = 3 + side + (group->march ? march_margin(m, id) : 0),
                            .goal_margin = members == 1 ? 0 : 6 + side * size,
                            .goal_reach = max_i32(group->radius, side * STRAIGHT * 2 / 3) * 3 / 2,
                            .berth = members >= WALL_SHY_COUNT ? min_i32(2 + side * 4 / 5, MOST_ROOM) : 0};
    return path_request(&m->paths, &party->path, &spec, m->cells.items, count + 1);
}

static void plan_paths(Movement *m, GroupId id) {
    if (group_at(m, id)->members.count > 1 && !split_off_strangers(m, id)) return;
    rouse_members(m, id, aim_parties(m, id));
    UnitGroup *const group = group_at(m, id);
    /* A lone unit's search leads to its own goal, so that comes first. */
    if (group->members.count == 1 && group->needs_goals) goals_place(m, id);
    for (int32_t size = 1; size <= MUSTER_MAX_SIZE; size++)
        if (!request_path(m, id, size)) return;
    army_enlist(m, id);
    group->needs_paths = false;
    group->asked = m->tick;
    group->delays = 0;
}

static void rank_members(Movement *m, GroupId id) {
    const UnitGroup *const group = group_at(m, id);
    for (uint32_t i = 0; i < group->members.count; i++)
        if (group_has(m, id, group->members.items[i])) unit_rank(m, group->members.items[i]);
}

void plans_promote(Movement *m, GroupId id) {
    /* Armies take turns by their holds. */
    if (!id || group_at(m, id)->promoted_until || group_at(m, id)->army) return;
    group_at(m, id)->promoted_until = m->tick + PROMOTION_TICKS + turn_length(group_at(m, id));
    rank_members(m, id);
}

static bool is_unsealed(const Movement *m, const Path *path) {
    for (uint32_t i = 0; i < path->field.seal.count; i++) {
        const Cell cell = path->field.seal.items[i];
        if (!layers_block(&m->paths.layers, m->map, map_index(m->map, cell), path->spec.size, path->spec.team))
            return true;
    }
    return false;
}

static void review_paths(Movement *m, GroupId id) {
    UnitGroup *const group = group_at(m, id);
    for (size_t i = 0; i < MUSTER_MAX_SIZE; i++) {
        if (!group->parties[i].path) continue;
        const Path *const path = path_at(&m->paths, group->parties[i].path);
        if (path->is_stale && (path->queue == QUEUE_NONE || m->tick - group->asked > MUSTER_TICK_RATE))
            group_want_paths(m, id, STALE_PAUSE);
        if (path->queue != QUEUE_NONE) continue;
        m->has_sealed |= path->field.seal.count > 0;
        if (is_unsealed(m, path)) group_want_paths(m, id, SEAL_PAUSE);
        congestion_review(m, id, path);
        band_review(m, id, &group->parties[i]);
    }
}

int32_t plans_update(Movement *m) {
    int32_t plan_budget = PLAN_BUDGET, goal_budget = GOAL_BUDGET;
    uint32_t kept = 0;
    m->has_plans = m->has_sealed = false;
    for (uint32_t i = 0; i < m->busy_groups.count; i++) {
        const GroupId id = m->busy_groups.items[i];
        UnitGroup *group = group_at(m, id);
        if (!group->marching) {
            if (!group->order.loops) group_drop_plans(m, id);
            group->is_listed = false;
            continue;
        }
        m->busy_groups.items[kept++] = id;
        if (group->promoted_until && group->promoted_until <= m->tick) {
            group->promoted_until = 0;
            rank_members(m, id);
        }
        review_paths(m, id);
        const int32_t work = (int32_t)group->members.count + GROUP_OVERHEAD;
        if (group->needs_paths && group->next_search <= m->tick && plan_budget > 0) {
            plan_budget -= work;
            plan_paths(m, id);
            group = group_at(m, id);
        }
        if (group->needs_goals && goal_budget > 0 && (group->has_goals || !group->needs_paths)) {
            goal_budget -= work;
            goals_place(m, id);
        }
        m->has_plans |= group->needs_paths || group->needs_goals;
        if (group->march) march_update(m, id);
    }
    m->busy_groups.count = kept;
    m->has_plans |= !paths_are_idle(&m->paths);
    return PLAN_BUDGET - plan_budget;
}

void plans_note_change(Movement *m, MusterRect area, bool has_opened) {
    paths_note_change(&m->paths, area, has_opened);
    m->has_plans = true;
    if (has_opened) knots_retry(m);
    for (uint32_t i = 0; has_opened && i < m->busy_groups.count; i++) {
        const UnitGroup *const group = group_at(m, m->busy_groups.items[i]);
        for (size_t size = 0; size < MUSTER_MAX_SIZE; size++)
            if (group->parties[size].count && !cell_equal(group->parties[size].target, group->order.click))
                group_want_paths(m, m->busy_groups.items[i], STALE_PAUSE);
    }
}
