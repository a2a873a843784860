#include "movement/stalls.h"

#include "movement/alleys.h"
#include "movement/homes.h"
#include "movement/knots.h"
#include "movement/orders.h"
#include "movement/rank.h"
#include "movement/rest.h"
#include "movement/tangle.h"

enum {
    RETRY_PAUSE = 20,
    NEARBY = 5,
    HEADWAY = 2 * STRAIGHT,
    THRONG = 250,         /* members on their way */
    SETTLING_CROWD = 5,   /* and among their goals */
    CAREFUL_FAILURES = 5, /* up to which an idle unit waits for the next search instead of pushing */
    LONGEST_WAIT = 32,
    HOPELESS_FAILURES = 16,
    HOPELESS_SETBACKS = 100,
    HOPELESS_TICKS = 20 * MUSTER_TICK_RATE,
    TANGLE_PATIENCE = 30 * MUSTER_TICK_RATE,
    TRAFFIC_PATIENCE = 120 * MUSTER_TICK_RATE,
    TANGLE_PAUSE = 15
};

typedef enum Surroundings { SURROUNDINGS_CALM, SURROUNDINGS_KNOT, SURROUNDINGS_TRAFFIC } Surroundings;

/* A plan must not put back one that has been trying for longer to get through, on its way to a goal further off. */
static bool is_passing(const Movement *m, Slot slot, Slot other) {
    const SingleUnit *const unit = &m->units[slot];
    return !is_resting(unit) && !unit->is_deferring && unit->remaining > 2 * DIAGONAL && outranks(m, slot, other) &&
           m->tick - unit->progressed < HOPELESS_TICKS && cell_steps(unit->cell, m->units[other].cell) <= 2;
}

/* While one under orders is still getting on nearby, what looks like a knot is only traffic. */
static Surroundings look_around(const Movement *m, Slot slot) {
    const MusterRect area = rect_grown(footprint(m->units[slot].cell, 1), NEARBY);
    Surroundings found = SURROUNDINGS_CALM;
    for (int32_t y = max_i32(area.y, 0); y < min_i32(area.y + area.height, m->map->height); y++)
        for (int32_t x = max_i32(area.x, 0); x < min_i32(area.x + area.width, m->map->width); x++) {
            const Slot owner = tile_at(m, cell_at(x, y))->owner;
            const SingleUnit *const other = &m->units[owner];
            if (other->knot || (owner && is_idle(other) && is_passing(m, owner, slot)))
                found = SURROUNDINGS_KNOT;
            else if (other->is_ordered && !is_resting(other) && owner != slot && !knot_is_suspected(m, other))
                return SURROUNDINGS_TRAFFIC;
        }
    return found;
}

/* A jam of hundreds is slow, but it is no puzzle that a search over a few units could solve, or fail at. */
static bool is_in_throng(const Movement *m, const SingleUnit *unit) {
    return unit->size == 1 && unit->course == COURSE_GROUP && group_at(m, unit->group)->marching > THRONG;
}

static bool is_knot(const Movement *m, const SingleUnit *unit, const SingleUnit *other) {
    if (!m->settings[MUSTER_SETTING_KNOTS] || unit->is_on_site || unit->is_diverted) return false;
    if (other->size == 1 && (is_in_throng(m, unit) || is_in_throng(m, other))) return false;
    const int32_t stalled = m->tick - unit->progressed;
    if (stalled > HOPELESS_TICKS || (stalled > 2 * KNOT_PATIENCE && m->tick - unit->pushed > KNOT_PATIENCE / 2))
        return true;
    return max_i32(unit->setbacks, is_idle(unit) || other->size > 1 ? other->setbacks : 0) >= KNOT_SETBACKS &&
           (is_resting(other) || other->is_deferring || direction_angle(other->wish, unit->wish) >= 3);
}

void stall_give_up(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    unit->failures = unit->setbacks = 0;
    if (unit->evictor) alley_release(m, slot);
    if (unit->has_entered && !unit->is_diverted && !is_lone(m, unit)) {
        home_seize(m, slot, unit->cell);
        unit->since = m->tick;
        unit_wait(m, slot, m->tick + 1);
        return;
    }
    m->has_given_up = true;
    unit->give_ups = unit->tangles >= MOST_TANGLES ? KNOT_GIVE_UPS : (uint8_t)(unit->give_ups + 1);
    unit->failures = HOPELESS_FAILURES / 2;
    order_finish(m, slot, true);
}

static void begin_trouble(const Movement *m, SingleUnit *unit) {
    unit->troubled = m->tick;
    unit->troubled_at = unit->remaining;
}

static void note_trouble(const Movement *m, SingleUnit *unit) {
    if (!is_troubled(m, unit)) begin_trouble(m, unit);
    if (m->tick - unit->troubled_until > TROUBLE_MEMORY && !unit->give_ups) unit->tangles = 0;
    unit->troubled_until = m->tick + TROUBLE_MEMORY;
}

static bool may_call_tangle(const Movement *m, const SingleUnit *unit) {
    return m->settings[MUSTER_SETTING_KNOTS] && !unit->is_diverted && !unit->is_on_site;
}

static bool is_tangle_free(const Movement *m) { return !m->tangle && m->tick >= m->next_tangle; }

static bool call_tangle(Movement *m, Slot slot, bool heeds_traffic) {
    m->next_tangle = m->tick + TANGLE_PAUSE;
    return tangle_begin(m, slot, heeds_traffic);
}

/* A crowd that is filling its goals by trades gets there sooner than a plan for all would. */
static bool is_settling(const Movement *m, const SingleUnit *unit) {
    const UnitGroup *const group = group_at(m, unit->group);
    return unit->size == 1 && group->marching >= SETTLING_CROWD && group->fewest &&
           m->tick - group->fell < HOPELESS_TICKS;
}

/* A plan for hundreds takes minutes, in which they stand still. */
static bool is_in_large_camp(const Movement *m, const SingleUnit *unit) {
    return unit->size == 1 && unit->has_entered && group_at(m, unit->group)->members.count > THRONG;
}

/* Whether the unit has come nearer after all, or is only being pushed about or held up by passers-by. */
static bool is_only_slow(const Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    if (unit->remaining < unit->troubled_at - HEADWAY || is_settling(m, unit) || is_in_stirred_camp(m, unit))
        return true;
    return (unit->tangles >= MOST_TANGLES || (is_idle(unit) && m->tick - unit->progressed < 3 * HOPELESS_TICKS)) &&
           look_around(m, slot) == SURROUNDINGS_TRAFFIC;
}

/* Calls for a tangle if the unit has been in trouble for long. Returns whether that has dealt with it. */
static bool escalate(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    note_trouble(m, unit);
    const int32_t ticks = m->tick - unit->troubled;
    if (ticks < (is_in_large_camp(m, unit) ? TRAFFIC_PATIENCE : TANGLE_PATIENCE) || !may_call_tangle(m, unit))
        return false;
    if (is_only_slow(m, slot)) {
        begin_trouble(m, unit);
        return false;
    }
    if (unit->tangles < MOST_TANGLES) return is_tangle_free(m) && call_tangle(m, slot, ticks < TRAFFIC_PATIENCE);
    stall_give_up(m, slot);
    return true;
}

/* For a unit that would give up, but for a tangle. */
static void despair(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    note_trouble(m, unit);
    const bool has_hope = may_call_tangle(m, unit) && unit->tangles < MOST_TANGLES;
    if (has_hope && !is_tangle_free(m)) {
        unit->is_deferring = true;
        unit_wait(m, slot, m->tick + RETRY_PAUSE);
    } else if (!has_hope || !call_tangle(m, slot, false)) {
        stall_give_up(m, slot);
    }
}

bool stall_near_goal(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    return m->tick - unit->since > TANGLE_PATIENCE && group_at(m, unit->group)->marching <= THRONG && escalate(m, slot);
}

static int32_t ticks_standing(const Movement *m, Slot slot) {
    return m->tick - max_i32(m->motions[slot].moved, m->units[slot].since);
}

bool stall_before_waiting(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    if (m->tangle) tangle_note_waiting(m, slot);
    if (m->tick - unit->progressed > HOPELESS_TICKS && !is_in_throng(m, unit) && escalate(m, slot)) return true;
    if (ticks_standing(m, slot) < HOPELESS_TICKS || unit->is_on_site) return false;
    /* A long queue is no knot: following who waits for whom leads to someone who moves. */
    bool has_stranger = unit->is_diverted;
    Slot last = slot;
    for (int32_t links = 0; links < LONGEST_WAIT && !is_resting(&m->units[last]); links++) {
        last = m->units[last].awaited;
        if (!m->units[last].is_alive || m->units[last].knot || ticks_standing(m, last) < HOPELESS_TICKS) return false;
        has_stranger |= m->units[last].team != unit->team || m->units[last].state == MUSTER_STATE_BLOCKED;
        if (last == slot) break;
    }
    if ((last != slot && !is_resting(&m->units[last])) ||
        (!has_stranger && (is_in_throng(m, unit) || ticks_standing(m, slot) < 4 * HOPELESS_TICKS)))
        return false;
    m->units[unit->awaited].follower = slot;
    if (has_stranger && m->units[last].state != MUSTER_STATE_BLOCKED)
        stall_give_up(m, slot);
    else
        despair(m, slot);
    return true;
}

bool stall_before_pushing(Movement *m, Slot slot, Slot blocker) {
    SingleUnit *const unit = &m->units[slot];
    if (!is_knot(m, unit, &m->units[blocker])) return false;
    if (escalate(m, slot)) return true;
    /* One with far to go through a settled crowd goes before all the idle, who would each put it back. */
    if (is_idle(unit) && unit->size == 1 && unit->remaining > KNOT_FAR_OFF && unit->since) {
        unit->since = 0;
        unit_rank(m, slot);
    }
    const bool is_too_soon = m->tick - unit->tangled < RETRY_PAUSE * (1 + unit->failures / 2);
    const bool must_queue = is_too_soon || !knots_can_search(m);
    if (must_queue && (!is_idle(unit) || (is_too_soon && unit->failures > CAREFUL_FAILURES))) return false;
    const Surroundings surroundings = look_around(m, slot);
    if ((surroundings == SURROUNDINGS_TRAFFIC && m->tick - unit->progressed < 3 * HOPELESS_TICKS) ||
        (surroundings == SURROUNDINGS_KNOT && !is_idle(unit)))
        return false;
    /* Pushing now would only tie the next knot, so one that is merely going home waits its turn. */
    if (must_queue || surroundings == SURROUNDINGS_KNOT) {
        unit_wait(m, slot, m->tick + RETRY_PAUSE / 2);
        return true;
    }
    if (m->tick - unit->tangled > 3 * HOPELESS_TICKS) unit->failures = 0;
    unit->tangled = m->tick;
    if (unit->setbacks >= HOPELESS_SETBACKS ||
        unit->failures >= (unit->has_entered && !is_lone(m, unit) ? HOPELESS_FAILURES / 2 : HOPELESS_FAILURES)) {
        despair(m, slot);
        return true;
    }
    if (knot_search(m, slot, blocker))
        unit->tangled -= RETRY_PAUSE * (1 + unit->failures / 2);
    else
        unit_wait(m, slot, m->tick + 1);
    return true;
}
