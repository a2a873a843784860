#include "movement/knots.h"

#include "movement/alleys.h"
#include "movement/claims.h"
#include "movement/homes.h"
#include "movement/orders.h"
#include "movement/push.h"
#include "movement/rank.h"
#include "movement/rest.h"
#include "movement/solver.h"
#include "movement/walk.h"

enum {
    MOST_KNOTS = 16,
    FIRST_BUDGET = 150, /* layouts; it doubles with each failure */
    MOST_DOUBLINGS = 7,
    BUDGET_A_TICK = 60,
    SET_UP_COST = 60,
    FIRST_TILES = 70,
    RETRY_PAUSE = 20,
    INTRUDER_PATIENCE = MUSTER_TICK_RATE,
    CLAIM_TICKS = 20,
    NEARBY = 5,
    FAR_OFF = 5 * STRAIGHT,
    THRONG = 250,                /* members on their way */
    NEARLY_HOME = 12 * STRAIGHT, /* from here, plans that disturb nobody else are tried first */
    CAREFUL_FAILURES = 5,        /* up to which an idle unit waits for the next search instead of pushing */
    LONGEST_WAIT = 32,
    HOPELESS_FAILURES = 16,
    HOPELESS_SETBACKS = 100,
    HOPELESS_TICKS = 20 * MUSTER_TICK_RATE
};

typedef struct Knot {
    Plan plan;
    int32_t next;               /* of its moves */
    int32_t advanced, claimed;  /* ticks */
    Slot members[PUZZLE_TILES]; /* the first is the one that was stuck */
    bool is_exchange;           /* leaves the others where they were */
    int32_t member_count;       /* 0 for a knot that is not in use */
} Knot;

struct Knots {
    Knot items[MOST_KNOTS];
    int32_t next_search; /* the tick by which the last search has been paid for */
    bool has_given_up;   /* some unit has */
};

bool knots_init(Movement *m) {
    m->knots = heap_alloc(m->heap, 1, sizeof *m->knots);
    return m->knots != NULL;
}

bool knots_adopt(Movement *m) { return heap_adopt(m->heap, &m->knots); }

void knot_abandon(Movement *m, uint32_t knot) {
    Knot *const item = &m->knots->items[knot - 1];
    while (item->member_count) {
        const Slot slot = item->members[--item->member_count];
        SingleUnit *const unit = &m->units[slot];
        unit->knot = 0;
        unit->progressed = m->tick;
        unit->nearest = FIELD_FAR;
        unit_rouse(m, slot);
    }
}

void knots_abandon_all(Movement *m) {
    for (uint32_t knot = 1; knot <= MOST_KNOTS; knot++) knot_abandon(m, knot);
}

static void reserve_tiles(Movement *m, Knot *knot) {
    knot->claimed = m->tick;
    for (int32_t i = knot->next; i < knot->plan.count; i++) {
        const Move move = knot->plan.moves[i];
        claims_reserve(m, knot->members[0], footprint(cell_step(move.from, move.direction), move.size),
                       m->tick + 2 * CLAIM_TICKS);
    }
}

/* Starts as many moves as can be started in their order. Returns false if the plan has ended or failed. */
static bool carry_on(Movement *m, uint32_t id) {
    Knot *const knot = &m->knots->items[id - 1];
    for (; knot->next < knot->plan.count; knot->next++, knot->advanced = m->tick) {
        const Move move = knot->plan.moves[knot->next];
        const Slot slot = tile_at(m, move.from)->owner;
        SingleUnit *const unit = &m->units[slot];
        if (unit->knot != id || unit->size != move.size || !cell_equal(unit->cell, move.from) ||
            !(map_moves(m->map, move.from, unit->size) >> move.direction & 1))
            return false;
        if (is_stepping(unit)) {
            knot->advanced = m->tick;
            return true;
        }
        int32_t wake = 0;
        if (push_clear(m, slot, knot->members[0], move.direction, &wake) != PUSH_DONE)
            return m->tick - knot->advanced < INTRUDER_PATIENCE;
        if (slot != knot->members[0] && !knot->is_exchange) {
            walk_aside(m, slot, move.direction);
        } else {
            unit->needs_course = true;
            walk(m, slot, move.direction);
        }
    }
    return false;
}

void knot_step(Movement *m, Slot slot) {
    const uint32_t id = m->units[slot].knot;
    Knot *const knot = &m->knots->items[id - 1];
    if (m->tick - knot->claimed >= CLAIM_TICKS) reserve_tiles(m, knot);
    if (!carry_on(m, id)) knot_abandon(m, id);
    if (!is_stepping(&m->units[slot])) unit_wait(m, slot, m->tick + 2);
}

static void enrol(Movement *m, uint32_t id, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    Knot *const knot = &m->knots->items[id - 1];
    if (!slot || unit->knot) return;
    /* The one that was stuck must not be pushed back by those whom its plan has moved. */
    if (knot->member_count && is_idle(unit) && unit->remaining <= FAR_OFF) {
        unit->since = m->tick;
        unit_rank(m, slot);
    }
    knot->members[knot->member_count++] = slot;
    unit->knot = (uint8_t)id;
    unit->pressed_until = 0;
    unit_rouse(m, slot);
}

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

/* Each failure tries another kind of plan, with more tiles and a larger budget. */
static bool solve(Movement *m, Slot slot, Slot blocker, Knot *knot) {
    const SingleUnit *const unit = &m->units[slot];
    const bool has_big = unit->size > 1 || m->units[blocker].size > 1;
    const int32_t granted = FIRST_BUDGET << min_i32(unit->failures + 2 * has_big, MOST_DOUBLINGS);
    const int32_t tiles =
        min_i32(FIRST_TILES * (unit->size + unit->failures / 3 + (m->units[blocker].size > 1)), PUZZLE_TILES);
    int32_t budget = granted;
    Puzzle *const puzzle = heap_alloc(m->heap, 1, sizeof *puzzle);
    bool ok = puzzle && puzzle_set_up(puzzle, m, slot, blocker, tiles);
    const int32_t kind = (unit->failures + (unit->remaining < NEARLY_HOME ? 0 : 2)) % 3;
    knot->is_exchange = ok && unit->size == 1 && kind < 2 && ((kind == 1 && !has_big) || puzzle_aim_far(puzzle, m));
    ok =
        ok && puzzle_solve(puzzle, m->heap, knot->is_exchange ? AIM_EXCHANGE : AIM_PASS, m->tick, &budget, &knot->plan);
    heap_free(m->heap, puzzle);
    m->knots->next_search = m->tick + (SET_UP_COST + granted - budget) / BUDGET_A_TICK;
    return ok;
}

/* One that shares its goals with others makes do with a nearer tile. Any other shows that it is blocked. */
static void give_up(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    unit->failures = unit->setbacks = 0;
    if (unit->evictor) alley_release(m, slot);
    if (unit->has_entered && !unit->is_diverted && !is_lone(m, unit)) {
        home_seize(m, slot, unit->cell);
        unit->since = m->tick;
        unit_wait(m, slot, m->tick + 1);
        return;
    }
    m->knots->has_given_up = true;
    unit->give_ups++;
    unit->failures = HOPELESS_FAILURES / 2;
    order_finish(m, slot, true);
}

static int32_t ticks_standing(const Movement *m, Slot slot) {
    return m->tick - max_i32(m->motions[slot].moved, m->units[slot].since);
}

bool knot_is_dead(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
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
    give_up(m, slot);
    return true;
}

bool knot_begin(Movement *m, Slot slot, Slot blocker) {
    SingleUnit *const unit = &m->units[slot];
    if (!is_knot(m, unit, &m->units[blocker])) return false;
    /* One with far to go through a settled crowd goes before all the idle, who would each put it back. */
    if (is_idle(unit) && unit->size == 1 && unit->remaining > FAR_OFF && unit->since) {
        unit->since = 0;
        unit_rank(m, slot);
    }
    uint32_t id = 1;
    while (id <= MOST_KNOTS && m->knots->items[id - 1].member_count) id++;
    const bool is_too_soon = m->tick - unit->tangled < RETRY_PAUSE * (1 + unit->failures / 2);
    const bool must_queue = is_too_soon || id > MOST_KNOTS || m->tick < m->knots->next_search;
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
    Knot *const knot = &m->knots->items[id - 1];
    if (m->tick - unit->tangled > 3 * HOPELESS_TICKS) unit->failures = 0;
    unit->tangled = m->tick;
    if (unit->setbacks >= HOPELESS_SETBACKS ||
        unit->failures >= (unit->has_entered && !is_lone(m, unit) ? HOPELESS_FAILURES / 2 : HOPELESS_FAILURES)) {
        give_up(m, slot);
        return true;
    }
    if (!solve(m, slot, blocker, knot)) {
        unit->failures++;
        unit_wait(m, slot, m->tick + 1);
        return true;
    }
    /* A plan that leaves others off their goals may well be undone by them. */
    if (knot->plan.is_whole)
        unit->failures /= 2;
    else
        unit->failures++;
    unit->tangled -= RETRY_PAUSE * (1 + unit->failures / 2);
    knot->next = 0;
    knot->advanced = m->tick;
    enrol(m, id, slot);
    for (int32_t i = 0; i < knot->plan.count; i++) {
        const Slot owner = tile_at(m, knot->plan.moves[i].from)->owner;
        enrol(m, id, owner);
    }
    reserve_tiles(m, knot);
    knot_step(m, slot);
    return true;
}

void knots_retry(Movement *m) {
    for (Slot slot = 1; m->knots->has_given_up && slot < m->slot_count; slot++)
        if (m->units[slot].is_alive && m->units[slot].give_ups) {
            SingleUnit *const unit = &m->units[slot];
            unit->give_ups = unit->failures = 0;
            unit->since = m->tick;
            if (!unit->is_diverted) unit_rouse(m, slot);
        }
    m->knots->has_given_up = false;
}
