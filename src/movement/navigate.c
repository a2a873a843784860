#include "movement/navigate.h"

#include "movement/alleys.h"
#include "movement/band.h"
#include "movement/goals.h"
#include "movement/homes.h"
#include "movement/knots.h"
#include "movement/march.h"
#include "movement/orders.h"
#include "movement/rest.h"
#include "movement/sites.h"
#include "path/line.h"

enum {
    LINGER = 8,        /* ticks that a unit which has made way waits before it drifts back */
    SEARCH_PAUSE = 12, /* ticks between searches for the same goal */
    LINGER_A_SETBACK = 40,
    LONGEST_LINGER = 30 * MUSTER_TICK_RATE,
    OWN_MARGIN = 3,
    STALL_PAUSE = 4
};

void aim_between(Cell from, Cell to, int16_t *x, int16_t *y) {
    const int32_t length = max_i32((int32_t)square_root((uint64_t)cell_distance_squared(from, to) << 8), 1);
    *x = (int16_t)((to.x - from.x) * 4096 / length);
    *y = (int16_t)((to.y - from.y) * 4096 / length);
}

static void aim(SingleUnit *unit, Cell from, Cell to) {
    aim_between(from, to, &unit->aim_x, &unit->aim_y);
    unit->drift = 0;
    unit->beacon = to;
}

static void restart(SingleUnit *unit, Course course) {
    unit->course = (uint8_t)course;
    unit->path_version = 0;
    unit->nearest = FIELD_FAR;
    unit->claims_ahead = 0;
    unit->is_in_band = false;
}

void course_set_goal(Movement *m, Slot slot, Cell goal) {
    SingleUnit *const unit = &m->units[slot];
    path_release(&m->paths, &unit->path);
    restart(unit, COURSE_DIRECT);
    unit->goal = unit->beacon = goal;
    unit->needs_course = true;
}

void course_resume(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->is_diverted || unit->evictor) return;
    if (unit->has_entered) {
        course_set_goal(m, slot, unit->has_home ? unit->home : unit->cell);
        return;
    }
    path_release(&m->paths, &unit->path);
    restart(unit, COURSE_GROUP);
    unit->goal = unit->beacon = group_at(m, unit->group)->order.click;
    unit->aim_x = unit->aim_y = unit->drift = 0;
}

static bool sees(const Movement *m, const SingleUnit *unit, Cell cell) {
    return line_is_clear(m->map, unit->cell, cell, unit->size, &m->paths.layers, unit->team);
}

static void take_waypoint(const Movement *m, SingleUnit *unit, const Path *path, uint32_t waypoint) {
    const Cell *const route = path->route.items;
    unit->waypoint = (uint16_t)waypoint;
    unit->waypoint_distance = waypoint + 1 < path->route.count ? field_distance(&path->field, route[waypoint]) : -1;
    /* Members of a group walk beside its route rather than onto it, which keeps the group's width. */
    const bool is_alone = unit->course == COURSE_OWN || is_lone(m, unit);
    aim(unit, is_alone ? unit->cell : route[waypoint - 1], route[waypoint]);
}

static void follow_route(const Movement *m, SingleUnit *unit, const Path *path, int32_t distance) {
    const uint32_t count = min_u32(path->route.count, UINT16_MAX);
    if (unit->path_version != path->version) {
        unit->path_version = path->version;
        unit->nearest = FIELD_FAR;
        unit->waypoint_distance = -1;
        unit->beacon = path->spec.goal;
        if (count > 1) take_waypoint(m, unit, path, 1);
    }
    if (distance != FIELD_FAR) {
        while (distance <= unit->waypoint_distance && unit->waypoint + 1U < count)
            take_waypoint(m, unit, path, unit->waypoint + 1U);
    } else if (count > 1 && unit->waypoint + 1U < count && cell_steps(unit->cell, unit->beacon) <= path->spec.margin &&
               (cell_equal(unit->cell, unit->beacon) || sees(m, unit, path->route.items[unit->waypoint + 1]))) {
        take_waypoint(m, unit, path, unit->waypoint + 1U);
        unit->nearest = FIELD_FAR;
    }
}

static bool wait_for_path(Movement *m, Slot slot) {
    unit_wait(m, slot, m->tick + 1);
    m->units[slot].state = MUSTER_STATE_WAIT_FOR_PATH;
    m->units[slot].progressed = m->tick;
    return false;
}

static bool touches(const SingleUnit *unit, MusterRect area) {
    return rects_overlap(rect_grown(footprint(unit->cell, unit->size), 1), area);
}

/* A group passes a waypoint without each member insisting on the tile. */
static bool passes_waypoint(const Movement *m, const SingleUnit *unit, int32_t slack) {
    const UnitGroup *const group = group_at(m, unit->group);
    const Party *const party = party_of(m, unit);
    if (!party->path) return false;
    const int32_t radius =
        slack +
        (group->members.count > 1
             ? STRAIGHT * unit->size + (int32_t)square_root((uint64_t)group->members.count * STRAIGHT * STRAIGHT / 4)
             : 0);
    return cell_distance(unit->cell, party->target) <= radius &&
           line_is_clear(m->map, unit->cell, party->target, unit->size, NULL, 0);
}

/* Takes the unit off the group's course where that has served. Returns false if the unit has come to rest. */
static bool review_order(Movement *m, Slot slot, int32_t distance) {
    SingleUnit *const unit = &m->units[slot];
    const UnitGroup *const group = group_at(m, unit->group);
    const MarchEntry entry = group->march ? march_entry(m, slot) : MARCH_ENTRY_USUAL;
    if (entry == MARCH_ENTRY_NOT_YET) return true;
    if (group->order.area.width) {
        if (!touches(unit, group->order.area) && distance) return true;
        if (!unit->queue) {
            order_finish(m, slot, !touches(unit, group->order.area));
            return false;
        }
        order_advance(m, slot);
    } else if (unit->queue) {
        if (entry == MARCH_ENTRY_NOW || passes_waypoint(m, unit, 0)) order_advance(m, slot);
    } else if (entry == MARCH_ENTRY_NOW) {
        unit->has_entered = true;
        course_resume(m, slot);
    } else if (goals_are_near(m, slot, distance)) {
        goals_enter(m, slot);
    }
    return true;
}

static bool is_led(const Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    return unit->course == COURSE_GROUP && !unit->is_on_site && group_at(m, unit->group)->march && march_leads(m, slot);
}

static bool follow_group(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    const GroupId id = unit->group;
    const Path *path = path_of(m, unit);
    int32_t distance = path ? field_distance(&path->field, unit->cell) : FIELD_FAR;
    if (!review_order(m, slot, distance)) return false;
    if (unit->course != COURSE_GROUP) return true;
    if (unit->group != id) {
        path = path_of(m, unit);
        distance = path ? field_distance(&path->field, unit->cell) : FIELD_FAR;
    }
    if (distance == FIELD_FAR && path && is_led(m, slot)) return true;
    if (distance == FIELD_FAR && (!path || path->queue == QUEUE_NONE))
        group_want_paths(m, unit->group, path ? SEARCH_PAUSE : 0);
    /* With no way yet, one that is walking walks on towards the click. */
    if (!path || (!path->route.count && distance == FIELD_FAR))
        return m->motions[slot].moved == m->tick || wait_for_path(m, slot);
    const bool was_in_band = unit->is_in_band;
    unit->is_in_band = distance != FIELD_FAR && band_follow(m, unit, path, distance);
    if (unit->is_in_band) return true;
    if (was_in_band) unit->path_version = 0;
    follow_route(m, unit, path, distance);
    return true;
}

/* Returns false if the unit has come to rest. */
static bool give_up_goal(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->evictor) {
        alley_release(m, slot);
    } else if (unit->is_diverted) {
        order_finish(m, slot, true);
        return false;
    } else if (unit->is_ordered && m->tick - group_at(m, unit->group)->asked > 0 &&
               map_region(m->map, unit->cell, unit->size) !=
                   map_region(m->map, party_of(m, unit)->target, unit->size)) {
        unit->has_entered = false;
        course_resume(m, slot);
        group_want_paths(m, unit->group, 0);
    } else {
        const Cell given_up = unit->goal;
        unit->setbacks = (uint8_t)min_i32(unit->setbacks + KNOT_SETBACKS, UINT8_MAX);
        home_find(m, slot, unit->cell);
        if (cell_equal(unit->goal, given_up)) home_drop(m, slot);
    }
    return wait_for_path(m, slot);
}

static bool ask_for_path(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (map_region(m->map, unit->cell, unit->size) != map_region(m->map, unit->goal, unit->size))
        return give_up_goal(m, slot);
    const FieldSpec spec = {.goal = unit->goal,
                            .size = unit->size,
                            .team = unit->team,
                            .is_blunt = unit->setbacks >= KNOT_SETBACKS,
                            .margin = OWN_MARGIN};
    if (!path_request(&m->paths, &unit->path, &spec, &unit->cell, 1)) return wait_for_path(m, slot);
    if (unit->course != COURSE_OWN) restart(unit, COURSE_OWN);
    unit->asked = m->tick;
    return true;
}

/* A big unit that is pushed off its goal again and again waits ever longer, by chance, so that the others can finish.
 */
static int32_t linger_end(const SingleUnit *unit) {
    const int32_t most =
        unit->size > 1 ? clamp_i32((unit->setbacks - KNOT_SETBACKS) * LINGER_A_SETBACK, 0, LONGEST_LINGER) : 0;
    return unit->pushed + LINGER +
           (int32_t)(hash_mix((uint64_t)unit->pushed, (uint64_t)unit->id) % (uint32_t)(most + 1));
}

static bool make_for_goal(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (!unit->has_home && !unit->is_diverted && !unit->evictor) unit->goal = unit->cell;
    if (is_idle(unit) && m->motions[slot].moved == m->tick && unit->conflict.action == MUSTER_ACTION_MAKE_WAY)
        home_settle(m, slot);
    if (cell_equal(unit->cell, unit->goal) && !goals_find_better(m, slot)) {
        /* One that a building has driven off settles only when it can trap nobody there. */
        unit->is_driven &= m->on_site_count > 0;
        if (unit->is_driven)
            unit_wait(m, slot, m->tick + STALL_PAUSE);
        else
            order_finish(m, slot, false);
        return false;
    }
    if (is_idle(unit) && m->tick < linger_end(unit)) {
        unit->is_deferring = true;
        unit->wish = NO_DIRECTION;
        unit->progressed = m->tick;
        unit_wait(m, slot, linger_end(unit));
        return false;
    }
    if (unit->needs_course && unit->course == COURSE_DIRECT) {
        if (sees(m, unit, unit->goal))
            aim(unit, unit->cell, unit->goal);
        else if (!ask_for_path(m, slot))
            return false;
    }
    unit->needs_course = false;
    if (unit->course == COURSE_DIRECT) return true;

    const Path *path = path_of(m, unit);
    const int32_t distance = field_distance(&path->field, unit->cell);
    if (path->is_stale || (distance == FIELD_FAR && path->queue == QUEUE_NONE)) {
        if (!ask_for_path(m, slot)) return false;
        path = path_of(m, unit);
    }
    if (distance == FIELD_FAR && !path->route.count) return wait_for_path(m, slot);
    if (distance != FIELD_FAR && distance >= path->field.sealed && path->queue == QUEUE_NONE)
        return give_up_goal(m, slot);
    follow_route(m, unit, path, distance);
    return true;
}

bool navigate(Movement *m, Slot slot, Outlook *outlook) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->is_on_site) site_navigate(m, slot);
    if (unit->evictor) alley_review(m, slot);
    if (unit->is_firm || (unit->give_ups >= KNOT_GIVE_UPS && !unit->is_on_site)) {
        unit_rest(m, slot, unit->is_firm ? MUSTER_STATE_GOAL_REACHED : MUSTER_STATE_BLOCKED);
        return false;
    }
    if (!unit->is_on_site) {
        if (unit->course == COURSE_GROUP && !follow_group(m, slot)) return false;
        if (unit->course != COURSE_GROUP && !make_for_goal(m, slot)) return false;
    }
    outlook_of(m, unit, outlook);
    unit->remaining = outlook->remaining;
    if (unit->remaining < unit->nearest) {
        if (unit->nearest != FIELD_FAR) unit->progressed = m->tick;
        unit->nearest = unit->remaining;
    }
    if (outlook->best == NO_DIRECTION && !is_led(m, slot)) {
        navigate_stalled(m, slot);
        return false;
    }
    /* A straight line that has run into a wall is checked again at the next tile. */
    unit->needs_course = outlook->best == NO_DIRECTION || outlook->regret[outlook->best] > STRAIGHT / 2;
    if (unit->is_on_site) return true;
    if (unit->is_ordered && !unit->is_diverted && !unit->evictor && group_at(m, unit->group)->march) {
        outlook->first = 0; /* ranks sort themselves only if all members break ties alike */
        march_steer(m, slot, outlook);
    }
    if (m->formation_count) march_steer_outsider(m, slot, outlook);
    if (outlook->best != NO_DIRECTION) return true;
    unit->progressed = m->tick;
    unit_wait(m, slot, m->tick + max_i32(outlook->pause, 1));
    return false;
}

static void stalled_in_group(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    const Path *const path = path_of(m, unit);
    const int32_t distance = path ? field_distance(&path->field, unit->cell) : FIELD_FAR;
    if (unit->queue && passes_waypoint(m, unit, 2 * DIAGONAL))
        order_advance(m, slot);
    else if (path && path->queue != QUEUE_NONE)
        path_hurry(&m->paths, party_of(m, unit)->path);
    else if (distance != FIELD_FAR && distance >= path->field.sealed)
        order_finish(m, slot, true);
    else if (!unit->queue && unit->has_home && cell_steps(unit->cell, unit->home) <= unit->size + 1)
        goals_enter(m, slot);
    else
        group_want_paths(m, unit->group, SEARCH_PAUSE);
}

void navigate_stalled(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    unit_wait(m, slot, m->tick + (unit->course == COURSE_DIRECT ? 1 : STALL_PAUSE));
    if (unit->is_on_site) return;
    if (unit->course == COURSE_GROUP) {
        stalled_in_group(m, slot);
    } else if (!unit->is_diverted && !unit->evictor && !home_is_free(m, slot, unit->home)) {
        home_find(m, slot, map_fits(m->map, unit->home, unit->size) ? unit->home : unit->cell);
    } else if (unit->is_diverted && cell_steps(unit->cell, unit->goal) <= 1) {
        order_finish(m, slot, true);
    } else if (unit->course == COURSE_DIRECT ||
               (path_of(m, unit)->queue == QUEUE_NONE && m->tick - unit->asked >= SEARCH_PAUSE)) {
        ask_for_path(m, slot);
    }
}
