#include "movement/knots.h"

#include "movement/claims.h"
#include "movement/push.h"
#include "movement/rank.h"
#include "movement/rest.h"
#include "movement/solver.h"
#include "movement/tangle.h"
#include "movement/walk.h"

enum {
    MOST_KNOTS = 16,
    FIRST_BUDGET = 150, /* layouts; it doubles with each failure */
    MOST_DOUBLINGS = 3,
    BUDGET_A_TICK = 60,
    SET_UP_COST = 60,
    FIRST_TILES = 70,
    INTRUDER_PATIENCE = MUSTER_TICK_RATE,
    CLAIM_TICKS = 20,
    NEARLY_HOME = 12 * STRAIGHT /* from here, plans that disturb nobody else are tried first */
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
};

bool knots_init(Movement *m) {
    m->knots = heap_alloc(m->heap, 1, sizeof *m->knots);
    return m->knots != NULL;
}

bool knots_adopt(Movement *m) { return heap_adopt(m->heap, &m->knots) && tangle_adopt(m); }

void knot_release(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    unit->knot = 0;
    unit->progressed = m->tick;
    unit->nearest = FIELD_FAR;
    unit_rouse(m, slot);
}

void knot_abandon(Movement *m, uint32_t knot) {
    if (knot == TANGLE_KNOT) {
        tangle_abandon(m);
        return;
    }
    Knot *const item = &m->knots->items[knot - 1];
    while (item->member_count) knot_release(m, item->members[--item->member_count]);
}

void knots_abandon_all(Movement *m) {
    for (uint32_t knot = 1; knot <= MOST_KNOTS; knot++) knot_abandon(m, knot);
    tangle_abandon(m);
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
    if (id == TANGLE_KNOT) {
        unit_wait(m, slot, m->tick + MUSTER_TICK_RATE);
        return;
    }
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
    if (knot->member_count && is_idle(unit) && unit->remaining <= KNOT_FAR_OFF) {
        unit->since = m->tick;
        unit_rank(m, slot);
    }
    knot->members[knot->member_count++] = slot;
    unit->knot = (uint8_t)id;
    unit->pressed_until = 0;
    unit_rouse(m, slot);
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

static uint32_t spare_knot(const Movement *m) {
    for (uint32_t id = 1; id <= MOST_KNOTS; id++)
        if (!m->knots->items[id - 1].member_count) return id;
    return 0;
}

bool knots_can_search(const Movement *m) { return m->tick >= m->knots->next_search && spare_knot(m); }

bool knot_search(Movement *m, Slot slot, Slot blocker) {
    SingleUnit *const unit = &m->units[slot];
    const uint32_t id = spare_knot(m);
    Knot *const knot = &m->knots->items[id - 1];
    const bool is_solved = solve(m, slot, blocker, knot);
    /* A plan that leaves others off their goals may well be undone by them. */
    if (is_solved && knot->plan.is_whole)
        unit->failures /= 2;
    else
        unit->failures++;
    if (!is_solved) return false;
    knot->next = 0;
    knot->advanced = m->tick;
    enrol(m, id, slot);
    for (int32_t i = 0; i < knot->plan.count; i++) enrol(m, id, tile_at(m, knot->plan.moves[i].from)->owner);
    reserve_tiles(m, knot);
    knot_step(m, slot);
    return true;
}

void knots_retry(Movement *m) {
    for (Slot slot = 1; m->has_given_up && slot < m->slot_count; slot++)
        if (m->units[slot].is_alive && m->units[slot].give_ups) {
            SingleUnit *const unit = &m->units[slot];
            unit->give_ups = unit->failures = unit->tangles = 0;
            unit->since = m->tick;
            if (!unit->is_diverted) unit_rouse(m, slot);
        }
    m->has_given_up = false;
}
