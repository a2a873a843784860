#include "movement/goals.h"

#include "movement/flood.h"
#include "movement/homes.h"
#include "movement/march.h"
#include "movement/navigate.h"
#include "movement/places.h"
#include "movement/plans.h"
#include "path/line.h"

#include <stdlib.h>
#include <string.h>

enum {
    ZONE_MARGIN = 4 * STRAIGHT,
    DEPTH_WEIGHT = 3,
    SIGHT_STRIDE = 16,  /* every so-manyth goal is looked at */
    INNER_PERCENT = 25, /* of the zone, within which a member of an army takes a goal that it cannot see */
    SIGHT_PATIENCE = 60 /* ticks without headway, after which it does so beside any fellow that has settled */
};

static bool seeks_goal(const Movement *m, GroupId id, Slot slot) {
    return m->units[slot].last_group == id && !m->units[slot].has_entered;
}

/* Lists in the scratch the members that seek a goal: those of a size, or with 0 all. There must be room. */
static uint32_t list_seekers(Movement *m, GroupId id, int32_t size) {
    const UnitGroup *const group = group_at(m, id);
    m->slots.count = 0;
    for (uint32_t i = 0; i < group->members.count; i++) {
        const Slot slot = group->members.items[i];
        if (seeks_goal(m, id, slot) && (!size || m->units[slot].size == size)) m->slots.items[m->slots.count++] = slot;
    }
    return m->slots.count;
}

static void place_party(Movement *m, GroupId id, int32_t size) {
    UnitGroup *const group = group_at(m, id);
    Party *const party = &group->parties[size - 1];
    const uint32_t count = list_seekers(m, id, size);
    if (!count || !party->count) return;
    if (!LIST_RESERVE(m->heap, party->goals, count)) {
        group->needs_goals = true;
        return;
    }
    if (group->members.count == 1) {
        const SingleUnit *const unit = &m->units[m->slots.items[0]];
        home_find(m, m->slots.items[0], party->target);
        if (unit->has_home) party->goals.items[party->goals.count++] = (Goal){unit->home, 0};
        return;
    }
    party->goals.count = places_find(m, party->target, m->slots.items, count, m->cells.items, &group->radius);
    for (uint32_t i = 0; i < party->goals.count; i++) {
        home_take(m, m->slots.items[i], m->cells.items[i]);
        party->goals.items[i] = (Goal){m->cells.items[i], -(int32_t)i};
    }
}

void goals_place(Movement *m, GroupId id) {
    UnitGroup *const group = group_at(m, id);
    if (!LIST_RESERVE(m->heap, m->slots, group->members.count) ||
        !LIST_RESERVE(m->heap, m->cells, group->members.count))
        return;
    group->needs_goals = group->is_filling = false;
    group->has_goals = true;
    for (Party *party = group->parties; party < group->parties + MUSTER_MAX_SIZE; party++)
        party->goals.count = party->next_goal = party->zone_version = 0;
    const uint32_t count = group->order.area.width ? 0 : list_seekers(m, id, 0);
    for (uint32_t i = 0; i < count; i++) home_drop(m, m->slots.items[i]);
    if (!count || (group->march && march_place_goals(m, id, m->slots.items, count))) return;
    for (int32_t size = MUSTER_MAX_SIZE; size; size--) place_party(m, id, size);
}

static void preview_party(Movement *m, Cell click, const Slot *slots, uint32_t count, int32_t size, Cell *cells) {
    uint32_t party_count = 0;
    for (uint32_t i = 0; i < count; i++)
        if (m->units[slots[i]].size == size) m->slots.items[party_count++] = slots[i];
    if (!party_count) return;
    const Cell target = target_for(m, &m->units[units_middle(m, m->slots.items, party_count)], click);
    int32_t radius = 0;
    const uint32_t found = places_find(m, target, m->slots.items, party_count, m->cells.items, &radius);
    for (uint32_t i = 0, place = 0; i < count; i++)
        if (m->units[slots[i]].size == size) cells[i] = place < found ? m->cells.items[place++] : target;
}

static void mark_own_homes(Movement *m, const Slot *slots, uint32_t count, bool is_marked) {
    for (uint32_t i = 0; i < count; i++) {
        const SingleUnit *const unit = &m->units[slots[i]];
        if (unit->has_home) homes_mark(m, unit->home, unit->size, is_marked ? slots[i] : 0);
    }
}

bool goals_preview(Movement *m, const GroupOrder *order, const Slot *slots, uint32_t count, Cell *cells) {
    if (!LIST_RESERVE(m->heap, m->slots, count) || !LIST_RESERVE(m->heap, m->cells, count)) return false;
    mark_own_homes(m, slots, count, false);
    if (!march_preview_goals(m, order, slots, count, cells)) {
        for (int32_t size = MUSTER_MAX_SIZE; size; size--) preview_party(m, order->click, slots, count, size, cells);
        for (uint32_t i = 0; i < count; i++)
            if (m->homes[map_index(m->map, cells[i])] == slots[i]) homes_mark(m, cells[i], m->units[slots[i]].size, 0);
    }
    mark_own_homes(m, slots, count, true);
    return true;
}

static void measure_zone(Party *party, const Path *path) {
    party->zone = 0;
    party->zone_version = path->version;
    for (uint32_t i = 0; i < party->goals.count; i++) {
        const int32_t distance = field_distance(&path->field, party->goals.items[i].cell);
        if (distance < path->field.sealed) party->zone = max_i32(party->zone, distance);
    }
    party->zone = min_i32(party->zone + ZONE_MARGIN, path->field.sealed - 1);
}

/* As against waiting in traffic. One that took a far goal then would leave it empty while others fill the nearer. */
static bool is_stopped_by_own_camp(const Movement *m, const SingleUnit *unit) {
    if (m->tick - unit->progressed < SIGHT_PATIENCE) return false;
    for (uint32_t bits = map_moves(m->map, unit->cell, 1); bits; bits &= bits - 1) {
        const SingleUnit *const other = &m->units[tile_at(m, cell_step(unit->cell, __builtin_ctz(bits)))->owner];
        if (other->group == unit->group && !other->is_ordered) return true;
    }
    return false;
}

/* Ways of their own would thin an army to a thread at a last corner. */
static bool may_leave_column(const Movement *m, const SingleUnit *unit, const Party *party, int32_t distance) {
    if (group_at(m, unit->group)->is_filling && party->next_goal < party->goals.count &&
        distance > party->zone * INNER_PERCENT / 100 && !is_stopped_by_own_camp(m, unit) &&
        !line_is_clear(m->map, unit->cell, party->goals.items[party->next_goal].cell, 1, NULL, 0))
        return false;
    return m->units[m->homes[map_index(m->map, unit->cell)]].group == unit->group ||
           line_is_clear(m->map, unit->cell, party->target, unit->size, NULL, 0);
}

bool goals_are_near(Movement *m, Slot slot, int32_t distance) {
    const SingleUnit *const unit = &m->units[slot];
    const UnitGroup *const group = group_at(m, unit->group);
    Party *const party = party_of(m, unit);
    if (!party->path || !group->has_goals) return false;
    const Path *const path = path_at(&m->paths, party->path);
    if (group->members.count == 1 && unit->has_home && cell_equal(unit->home, path->spec.goal))
        return cell_equal(unit->cell, unit->home);
    if (distance == FIELD_FAR)
        return cell_distance(unit->cell, party->target) <= group->radius + ZONE_MARGIN &&
               line_is_clear(m->map, unit->cell, party->target, unit->size, &m->paths.layers, unit->team);
    if (party->zone_version != path->version) measure_zone(party, path);
    if (distance > party->zone) return false;
    return !is_in_column(m, unit) || may_leave_column(m, unit, party, distance);
}

static int32_t along(const UnitGroup *group, Cell cell) {
    return cell.x * group->approach_x + cell.y * group->approach_y;
}
static int32_t across(const UnitGroup *group, Cell cell) {
    return cell.y * group->approach_x - cell.x * group->approach_y;
}

/* The member whose home the goal still is for want of a better, or 0. */
static Slot holder_of(const Movement *m, const SingleUnit *unit, Cell goal) {
    const Slot holder = m->homes[map_index(m->map, goal)];
    const SingleUnit *const other = &m->units[holder];
    return holder && seeks_goal(m, unit->group, holder) && other->size == unit->size && cell_equal(other->home, goal)
               ? holder
               : 0;
}

/* The best of the deepest goals that are left, or of a gathering's innermost. It is moved out of the list. */
static Slot pick_goal(Movement *m, const SingleUnit *unit) {
    const UnitGroup *const group = group_at(m, unit->group);
    Party *const party = party_of(m, unit);
    Goal *const goals = party->goals.items;
    while (party->next_goal < party->goals.count && !holder_of(m, unit, goals[party->next_goal].cell))
        party->next_goal++;
    const uint32_t first = party->next_goal,
                   end = min_u32(party->goals.count, first + 8 + 2 * square_root(party->goals.count));
    if (first == end) return 0;
    uint32_t best = first;
    int32_t least = INT32_MAX;
    for (uint32_t i = first; i < end; i++) {
        const int32_t cost = group->is_gathering ? cell_distance_squared(goals[i].cell, unit->cell)
                                                 : abs_i32(across(group, goals[i].cell) - across(group, unit->cell)) +
                                                       DEPTH_WEIGHT * (goals[first].depth - goals[i].depth);
        if (cost < least && holder_of(m, unit, goals[i].cell)) least = cost, best = i;
    }
    const Goal goal = goals[best];
    memmove(goals + first + 1, goals + first, (best - first) * sizeof *goals);
    goals[party->next_goal++] = goal;
    return holder_of(m, unit, goal.cell);
}

static void take_goal(Movement *m, Slot slot, Slot holder) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->has_home && holder && holder != slot) homes_swap(m, slot, holder);
    if (!unit->has_home) home_find(m, slot, unit->cell);
    unit->has_entered = true;
    course_resume(m, slot);
}

/* Where the route is when it is as far from its end as the goals are wide. */
static Cell approach_origin(const UnitGroup *group, const Path *path, Cell fallback) {
    if (!path || !path->route.count) return fallback;
    uint32_t corner = path->route.count - 1;
    while (corner && cell_distance(path->route.items[corner], path->spec.goal) < group->radius) corner--;
    return path->route.items[corner];
}

static int compare_goals(const void *a, const void *b) {
    const Goal *const first = a, *const second = b;
    if (first->depth != second->depth) return first->depth > second->depth ? -1 : 1;
    return first->cell.y != second->cell.y ? first->cell.y - second->cell.y : first->cell.x - second->cell.x;
}

/* Round a corner, the goals that lie furthest in one direction are not the last that a crowd comes to. Those of an army
   are too many for trades to put that right. */
static void deepen_by_walking(Movement *m, GroupId id, Cell origin, int32_t furthest) {
    const Party *const party = &group_at(m, id)->parties[0];
    bool is_all_in_sight = true;
    for (uint32_t i = 0; is_all_in_sight && i < party->goals.count; i += SIGHT_STRIDE)
        is_all_in_sight = line_is_clear(m->map, origin, party->goals.items[i].cell, 1, NULL, 0);
    if (is_all_in_sight) return;
    flood_begin(m, origin);
    Cell cell;
    uint32_t found = 0;
    for (int32_t distance = 0; found < party->goals.count && flood_next(m, &cell, &distance) && distance < furthest;) {
        found += m->units[m->homes[map_index(m->map, cell)]].last_group == id;
        if (cell_distance(cell, party->target) <= cell_distance(origin, party->target) + ZONE_MARGIN ||
            cell_distance(cell, party->target) <= group_at(m, id)->radius)
            flood_spread(m, cell, map_moves(m->map, cell, 1));
    }
    for (Goal *goal = party->goals.items; goal < party->goals.items + party->goals.count; goal++)
        goal->depth = min_i32(flood_distance(m, goal->cell), furthest) * 256 / STRAIGHT;
}

static void order_goals(Movement *m, const SingleUnit *unit) {
    UnitGroup *const group = group_at(m, unit->group);
    const Cell target = party_of(m, unit)->target, origin = approach_origin(group, path_of(m, unit), unit->cell);
    group->is_gathering = 2 * cell_distance(origin, target) <= group->radius;
    aim_between(origin, target, &group->approach_x, &group->approach_y);
    for (Party *party = group->parties; !group->is_gathering && party < group->parties + MUSTER_MAX_SIZE; party++) {
        for (uint32_t i = 0; i < party->goals.count; i++)
            party->goals.items[i].depth = along(group, party->goals.items[i].cell);
        if (group->army && party == group->parties) deepen_by_walking(m, unit->group, origin, 4 * group->radius);
        if (party->goals.count) qsort(party->goals.items, party->goals.count, sizeof(Goal), compare_goals);
    }
}

/* Those that are near from the start take their goals front first, so that the group shifts as it stands. */
static void begin_filling(Movement *m, Slot first) {
    const GroupId id = m->units[first].group;
    UnitGroup *const group = group_at(m, id);
    group->is_filling = true;
    order_goals(m, &m->units[first]);
    m->chain.count = 0;
    for (uint32_t i = 0; i < group->members.count; i++) {
        const Slot slot = group->members.items[i];
        const SingleUnit *const unit = &m->units[slot];
        if (unit->group != id || !seeks_goal(m, id, slot) || unit->is_on_site || unit->course != COURSE_GROUP) continue;
        const Path *const path = path_of(m, unit);
        if (!path || !goals_are_near(m, slot, field_distance(&path->field, unit->cell))) continue;
        const Slot holder = group->is_gathering ? holder_of(m, unit, unit->cell) : 0;
        const int32_t turn =
            group->is_gathering ? cell_distance(unit->cell, path->spec.goal) : (1 << 30) - along(group, unit->cell);
        if (holder)
            take_goal(m, slot, holder);
        else
            queue_add(&m->chain, m->heap, (uint64_t)turn << 32 | slot);
    }
    while (m->chain.count) {
        const Slot slot = (Slot)queue_take(&m->chain);
        take_goal(m, slot, pick_goal(m, &m->units[slot]));
    }
}

void goals_enter(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    const UnitGroup *const group = group_at(m, unit->group);
    if (!group->is_filling && group->members.count > 1 && party_of(m, unit)->goals.count) begin_filling(m, slot);
    if (!unit->has_entered) take_goal(m, slot, pick_goal(m, unit));
}

bool goals_find_better(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    if (!unit->is_ordered || unit->is_diverted || !is_lone(m, unit)) return false;
    const Cell target = party_of(m, unit)->target;
    if (!party_of(m, unit)->count || cell_equal(target, unit->cell) || !home_is_free(m, slot, target) ||
        !line_is_clear(m->map, unit->cell, target, unit->size, &m->paths.layers, unit->team))
        return false;
    home_take(m, slot, target);
    return true;
}
