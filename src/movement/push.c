#include "movement/push.h"

#include "movement/claims.h"
#include "movement/conflicts.h"
#include "movement/outlook.h"
#include "movement/rank.h"
#include "movement/rest.h"
#include "movement/stepping.h"

enum {
    COST_LINK = 24,
    COST_LANDING = 20,
    COST_IN_THE_WAY = 90,
    COST_NEAR_THE_WAY = 12,
    COST_CLAIMED = 30,
    COST_BIG = 150,
    COST_WRONG_ORDER = 200, /* into an alley, before the unit that it is letting in first */
    COST_RESERVED = 300,
    SHORT_CHAIN = 12, /* units that a search may visit once the tick's budget is spent */
    MOST_BIG_DEPTH = 3,
    SETBACK_MEMORY = 45 * MUSTER_TICK_RATE,
    SLOT_BITS = 24
};

typedef struct Push {
    Slot keeper;       /* whose rank it has */
    Slot pusher;       /* who needs the tiles */
    MusterRect wanted; /* which ones */
    int32_t direction; /* of the pusher's step */
    int32_t onward;    /* and of its next, if it has one */
    int32_t depth;
    int32_t wake;
    bool is_gentle;  /* the first in the chain may not be driven straight on */
    bool must_clear; /* the chain may not end on another of the stream's claims */
} Push;

void walk(Movement *m, Slot slot, int32_t direction) {
    SingleUnit *const unit = &m->units[slot];
    const Slot follower = unit->follower;
    if (follower && set_has(m->waiting, follower) && m->wakes[follower] > m->tick &&
        m->decider_count < 2 * m->capacity) {
        m->wakes[follower] = m->tick;
        m->deciders[m->decider_count++] = (Decider){0, follower};
    }
    if (m->units[follower].state == MUSTER_STATE_BLOCKED && m->units[follower].is_alive &&
        !m->units[follower].is_diverted)
        unit_wait(m, follower, m->tick + 1);
    unit->follower = 0;
    unit->pressed_until = 0;
    unit->drift = (int16_t)clamp_i32(unit->drift + drift_of(unit, direction), -MOST_DRIFT, MOST_DRIFT);
    if (unit->conflict.status == MUSTER_CONFLICT_UNRESOLVED) unit->conflict.status = MUSTER_CONFLICT_RESOLVED;
    step_commit(m, slot, direction);
    claims_extend(m, slot);
}

void walk_aside(Movement *m, Slot slot, int32_t direction) {
    SingleUnit *const unit = &m->units[slot];
    if (is_idle(unit) && unit->has_home && cell_equal(unit->cell, unit->home)) {
        unit->setbacks =
            (uint8_t)(m->tick - unit->pushed < SETBACK_MEMORY ? min_i32(unit->setbacks + 1, UINT8_MAX) : 1);
        unit->since = m->tick;
        unit_rank(m, slot);
    }
    unit->pushed = m->tick;
    unit->needs_course = true;
    unit->claims_ahead = 0;
    walk(m, slot, direction);
}

static bool can_push(const Movement *m, const Push *push, Slot slot) {
    return !m->units[slot].is_in_chain && m->units[slot].stuck != m->tick && yields_to(m, slot, push->keeper);
}

/* What it costs a unit to make way in a direction, apart from who is there. */
static int32_t cost_of_yielding(const Movement *m, const Push *push, Slot slot, int32_t direction,
                                const Outlook *outlook) {
    const SingleUnit *const unit = &m->units[slot];
    const Cell target = cell_step(unit->cell, direction);
    const SingleUnit *const keeper = &m->units[push->keeper];
    const bool is_stream = (is_in_stream(m, keeper) || 0) && keeper->rank != unit->rank;
    int32_t cost = COST_LINK + (is_stream && (is_idle(unit) || unit->wish == NO_DIRECTION ||
                                              direction_angle(unit->wish, push->direction) >= 3)
                                    ? outlook->regret[direction] * 0 / 100
                                    : outlook->regret[direction]);
    if (is_stream && claim_is_fresh(m, tile_at(m, target)) && claim_binding(m, slot, target)) {
        const int32_t angle = direction_angle(direction, claim_way(tile_at(m, target)));
        if (is_idle(unit) || is_against(m, unit, target, claim_way(tile_at(m, target))))
            cost += (angle <= 1 ? 20 : angle == 2 ? 100 : 400);
    }
    if (push->onward != NO_DIRECTION && rects_overlap(footprint(unit->cell, unit->size), push->wanted) &&
        outlook->regret[direction] > STRAIGHT / 4) {
        const int32_t angle = direction_angle(direction, push->onward);
        cost += angle == 0 ? COST_IN_THE_WAY : angle == 1 ? COST_NEAR_THE_WAY : 0;
    }
    if (rects_overlap(footprint(target, unit->size), push->wanted))
        cost += COST_RESERVED;
    else if (claim_against(m, slot, target, unit->wish == NO_DIRECTION ? direction : unit->wish))
        cost += 30;
    /* A little chance, for one that keeps being pushed off its goal, breaks the circle that it may be in. */
    if (unit->setbacks > 1)
        cost += (int32_t)(hash_mix((uint64_t)m->tick, slot * DIRECTIONS + (uint32_t)direction) % (uint32_t)96);
    if (unit->is_deferring && direction == unit->wish) cost += COST_WRONG_ORDER;
    return cost;
}

static void give_way(Movement *m, Slot slot, int32_t direction, Slot asker, int32_t asked_from) {
    const Cell cell = m->units[slot].cell;
    const MusterConflictKind kind = conflict_with_standing(&m->units[slot], asked_from);
    const bool is_back = direction_angle(direction, asked_from) == 0;
    walk_aside(m, slot, direction);
    m->units[slot].presser = asker;
    conflict_record(m, slot, asker, kind, cell,
                    kind != MUSTER_CONFLICT_TOWARDS_CELL ? MUSTER_ACTION_MAKE_WAY
                    : is_back                            ? MUSTER_ACTION_BACK_OUT
                                                         : MUSTER_ACTION_STEP_ASIDE);
}

static void press(Movement *m, const Push *push, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    unit->pressed_until = push->wake;
    unit->presser = push->keeper;
    if (!is_resting(unit)) unit_wait(m, slot, push->wake);
}

static bool is_free_for(const Movement *m, Slot slot, Cell cell) {
    const int32_t size = m->units[slot].size;
    for (int32_t i = 0; i < size * size; i++) {
        const Slot owner = tile_at(m, cell_at(cell.x + i % size, cell.y + i / size))->owner;
        if (owner && owner != slot) return false;
    }
    return true;
}

/* A free step that takes a big unit off a tile, or NO_DIRECTION. */
static int32_t free_step_off(const Movement *m, const Push *push, Slot slot, Cell cell) {
    const SingleUnit *const unit = &m->units[slot];
    Outlook outlook;
    outlook_of(m, unit, &outlook);
    outlook.forward = 0;
    for (int32_t d = 0; d < DIRECTIONS; d++) {
        const MusterRect area = footprint(cell_step(unit->cell, d), unit->size);
        if (outlook.moves >> d & 1 && !rects_overlap(area, footprint(cell, 1)) && !rects_overlap(area, push->wanted) &&
            is_free_for(m, slot, cell_step(unit->cell, d)))
            outlook.forward |= (uint8_t)(1U << d);
    }
    outlook_choose(&outlook);
    return outlook.best;
}

static bool is_kept_for_knot(const Movement *m, const Push *push, Cell cell) {
    const Tile *const tile = tile_at(m, cell);
    return claim_way(tile) == CLAIM_ANY_WAY && claim_is_fresh(m, tile) && m->units[tile->claimer].knot &&
           !m->units[push->keeper].knot;
}

static void add_links(Movement *m, const Push *push, Slot slot, int32_t cost) {
    SingleUnit *const unit = &m->units[slot];
    Outlook outlook;
    outlook_of(m, unit, &outlook);
    unit->searched = m->search_serial;
    for (uint32_t bits = outlook.moves; bits; bits &= bits - 1) {
        const int32_t d = __builtin_ctz(bits);
        const Slot owner = tile_at(m, cell_step(unit->cell, d))->owner;
        const SingleUnit *const other = &m->units[owner];
        int32_t extra = 0;
        if (push->is_gentle && !cost && direction_angle(d, push->direction) <= 1 && outlook.regret[d] > STRAIGHT)
            continue;
        if (!owner && is_kept_for_knot(m, push, cell_step(unit->cell, d))) continue;
        if (owner && (other->searched == m->search_serial || !can_push(m, push, owner) ||
                      (1 && other->rank == m->units[push->keeper].rank && other->course == COURSE_GROUP &&
                       unit->rank != other->rank && m->tick - m->units[push->keeper].progressed < 30)))
            continue;
        if (owner && is_stepping(other))
            extra = 200 + ticks_as_length(&m->units[push->keeper], step_ticks_left(m, owner));
        else if (owner)
            extra = other->size > 1 ? COST_BIG : COST_LINK;
        const int32_t total = cost + extra + cost_of_yielding(m, push, slot, d, &outlook);
        queue_add(&m->chain, m->heap, ((uint64_t)total << 3 | (uint64_t)d) << SLOT_BITS | slot);
    }
}

/* The unit before one in the chain. */
static Slot asker_of(const Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    return tile_at(m, cell_step(unit->cell, direction_opposite(unit->way_in)))->owner;
}

/* Moves the chain from its far end, or has it wait. */
static PushResult settle_chain(Movement *m, const Push *push, Slot first, Slot last, int32_t direction,
                               PushResult result) {
    for (Slot slot = last; slot;) {
        const Slot asker = slot == first ? 0 : asker_of(m, slot);
        const int32_t way_in = asker ? m->units[slot].way_in : push->direction;
        if (result == PUSH_DONE)
            give_way(m, slot, direction, asker ? asker : push->pusher, way_in);
        else
            press(m, push, slot);
        direction = way_in;
        slot = asker;
    }
    return result;
}

static PushResult push_small(Movement *m, Push *push, Slot first) {
    m->search_serial++;
    m->chain.count = m->slots.count = 0;
    const uint32_t most = m->push_budget > 0 ? UINT32_MAX : SHORT_CHAIN;
    (void)LIST_PUSH(m->heap, m->slots, first);
    add_links(m, push, first, 0);
    while (m->chain.count) {
        const uint64_t key = queue_take(&m->chain);
        const Slot slot = (Slot)(key % (1U << SLOT_BITS));
        const int32_t direction = (int32_t)(key >> SLOT_BITS & 7);
        const Cell target = cell_step(m->units[slot].cell, direction);
        const Slot owner = tile_at(m, target)->owner;
        SingleUnit *const other = &m->units[owner];
        if (!owner && push->must_clear && claim_against(m, slot, target, m->units[slot].wish)) continue;
        if (push->must_clear && (int32_t)(key >> (SLOT_BITS + 3)) > 600) return PUSH_STUCK;
        if (!owner) return settle_chain(m, push, first, slot, direction, PUSH_DONE);
        if (other->searched == m->search_serial) continue;
        if (is_stepping(other)) {
            push->wake = min_i32(push->wake, m->tick + step_ticks_left(m, owner));
            return settle_chain(m, push, first, slot, direction, PUSH_LATER);
        }
        if (other->size > 1) {
            const int32_t way_off = free_step_off(m, push, owner, target);
            if (way_off == NO_DIRECTION) continue;
            give_way(m, owner, way_off, slot, direction);
            return settle_chain(m, push, first, slot, direction, PUSH_DONE);
        }
        if (m->slots.count >= most || !LIST_PUSH(m->heap, m->slots, owner)) continue;
        m->push_budget--;
        other->way_in = (uint8_t)direction;
        add_links(m, push, owner, (int32_t)(key >> (SLOT_BITS + 3)));
    }
    /* Nobody needs to look this way again in this tick. */
    for (uint32_t i = 0; m->slots.count > SHORT_CHAIN && i < m->slots.count; i++)
        m->units[m->slots.items[i]].stuck = m->tick;
    return PUSH_STUCK;
}

static PushResult clear_tiles(Movement *m, Push *push);

/* The cost of the units on a big unit's step, or -1 if one of them cannot be moved. */
static int32_t cost_of_crowd(const Movement *m, const Push *push, Slot slot, Cell cell) {
    const int32_t size = m->units[slot].size;
    int32_t cost = 0;
    for (int32_t i = 0; i < size * size; i++) {
        const Slot owner = tile_at(m, cell_at(cell.x + i % size, cell.y + i / size))->owner;
        if (!owner || owner == slot) continue;
        if (!can_push(m, push, owner) || push->depth >= MOST_BIG_DEPTH) return -1;
        cost += STRAIGHT;
    }
    return cost;
}

/* A big unit may need several others to move, and several steps to get off the tiles. */
static PushResult push_big(Movement *m, Push *push, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    Outlook outlook;
    outlook_of(m, unit, &outlook);
    Outlook ways = {0};
    for (int32_t d = 0; d < DIRECTIONS; d++) {
        const int32_t crowd = outlook.moves >> d & 1 ? cost_of_crowd(m, push, slot, cell_step(unit->cell, d)) : -1;
        if (crowd < 0) continue;
        ways.forward |= (uint8_t)(1U << d);
        ways.regret[d] = crowd + cost_of_yielding(m, push, slot, d, &outlook);
    }
    for (outlook_choose(&ways); ways.best != NO_DIRECTION;
         ways.forward &= (uint8_t) ~(1U << ways.best), outlook_choose(&ways)) {
        Push next = {push->keeper, slot,         footprint(cell_step(unit->cell, ways.best), unit->size),
                     ways.best,    NO_DIRECTION, push->depth + 1,
                     push->wake,   false,        false};
        const PushResult result = clear_tiles(m, &next);
        if (result == PUSH_STUCK) continue;
        push->wake = next.wake;
        if (result == PUSH_DONE)
            give_way(m, slot, ways.best, push->pusher, push->direction);
        else
            press(m, push, slot);
        return result;
    }
    unit->stuck = m->tick;
    return PUSH_STUCK;
}

static PushResult clear_tiles(Movement *m, Push *push) {
    const MusterRect wanted = push->wanted;
    const bool was_in_chain = m->units[push->pusher].is_in_chain;
    m->units[push->pusher].is_in_chain = true;
    PushResult result = PUSH_DONE;
    /* The second pass sees to those that the first has moved onto a tile that it had already cleared. */
    for (int32_t pass = 0; pass < 2; pass++)
        for (int32_t i = 0; result != PUSH_STUCK && i < wanted.width * wanted.height; i++) {
            const Slot owner = tile_at(m, cell_at(wanted.x + i % wanted.width, wanted.y + i / wanted.width))->owner;
            if (!owner || owner == push->pusher) continue;
            PushResult part = PUSH_LATER;
            if (is_stepping(&m->units[owner]))
                push->wake = min_i32(push->wake, m->tick + step_ticks_left(m, owner));
            else if (!pass && !can_push(m, push, owner))
                part = PUSH_STUCK;
            else if (!pass)
                part = m->units[owner].size > 1 ? push_big(m, push, owner) : push_small(m, push, owner);
            if (part < result) result = part;
        }
    m->units[push->pusher].is_in_chain = was_in_chain;
    if (result == PUSH_LATER && wanted.width > 1) claims_reserve(m, push->keeper, wanted, push->wake + 2);
    return result;
}

static int32_t width_across(const MusterMap *map, Cell cell, int32_t direction) {
    int32_t width = 1;
    for (int32_t side = 2; side <= 6; side += 4)
        for (Cell at = cell_step(cell, (direction + side) & 7); width < 10 && map_fits(map, at, 1);
             at = cell_step(at, (direction + side) & 7))
            width++;
    return width;
}

PushResult push_clear(Movement *m, Slot slot, Slot keeper, int32_t direction, int32_t *wake) {
    const SingleUnit *const unit = &m->units[slot];
    const Cell target = cell_step(unit->cell, direction);
    const int32_t onward = unit->is_on_site || slot != keeper ? NO_DIRECTION : way_from(m, unit, target, direction);
    Push push = {keeper, slot, footprint(target, unit->size), direction, onward, 0, m->tick + MUSTER_TICK_RATE / 2,
                 false,  false};
    push.is_gentle =
        unit->is_in_band && m->tick - unit->progressed < 30 && width_across(m->map, unit->cell, direction) > 8;
    const PushResult result = clear_tiles(m, &push);
    *wake = push.wake;
    return result;
}

PushResult push_away(Movement *m, Slot slot, Slot keeper, int32_t direction, int32_t *wake) {
    const SingleUnit *const unit = &m->units[slot];
    Push push = {keeper,
                 keeper,
                 footprint(unit->cell, 1),
                 direction,
                 NO_DIRECTION,
                 0,
                 m->tick + MUSTER_TICK_RATE / 2,
                 false,
                 width_across(m->map, unit->cell, direction) > 4};
    const PushResult result = unit->size > 1 ? push_big(m, &push, slot) : push_small(m, &push, slot);
    *wake = push.wake;
    return result;
}
