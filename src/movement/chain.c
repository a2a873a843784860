#include "movement/chain.h"

#include "movement/claims.h"
#include "movement/conflicts.h"
#include "movement/rank.h"
#include "movement/rest.h"
#include "movement/stepping.h"
#include "movement/walk.h"

/* Costs are lengths of way, as regrets are. */
enum {
    COST_NEAR_THE_WAY = 12,
    COST_LINK = 24,
    COST_CLAIMED = 60,
    COST_WITH_CLAIM = 60,
    COST_IN_THE_WAY = 90,
    COST_CHANCE = 96,
    COST_BIG = 150,
    COST_ACROSS_CLAIM = 160,
    COST_RESERVED = 300,
    COST_AGAINST_CLAIM = 600,
    COST_LANDING = 600, /* in a crowd somebody is always about to land, so a long chain now beats a short one later */
    COST_INWARD = 15,   /* on an army's ground, for each eighth of a turn from the way off */
    COST_ONTO_HOLD = 900,
    MOST_TO_CLEAR = 900,
    COST_WRONG_ORDER = 2000,              /* into an alley, before the unit that it is letting in first */
    DIGGING_TICKS = 2 * MUSTER_TICK_RATE, /* that one who is being swept away holds a stream up for */
    OVERDRAFT = 4000,                     /* past which it may visit none but the first */
    SHORT_CHAIN = 14,                     /* units that a search may visit once the tick's budget is spent */
    FELLOW_CHAIN = 4,                     /* and within an army, */
    FELLOW_ODDS = 8,                      /* but for one search in so many */
    ARMY_WORK = 2,  /* for each unit of an army that it visits: packed crowds of that size outgrow the cache */
    SLOT_BITS = 24, /* a key of the search is, from the top: cost, direction, slot */
    COST_SHIFT = SLOT_BITS + 3
};

bool can_push(const Movement *m, const Push *push, Slot slot) {
    return !m->units[slot].is_in_chain && m->units[slot].stuck != m->tick && yields_to(m, slot, push->keeper);
}

static int32_t cost_of_claim(const Movement *m, const Push *push, Slot slot, int32_t direction) {
    const SingleUnit *const unit = &m->units[slot];
    const Cell target = cell_step(unit->cell, direction);
    const Tile *const tile = tile_at(m, target);
    if (!claim_is_fresh(m, tile) || !claim_binding(m, slot, target)) return 0;
    const int32_t way = claim_way(tile), angle = direction_angle(direction, way);
    if (way != CLAIM_ANY_WAY && !is_idle(unit) && !is_against(m, unit, target, way)) return 0;
    if (way == CLAIM_ANY_WAY || m->units[push->keeper].rank == unit->rank) return COST_CLAIMED;
    return COST_CLAIMED + (angle <= 1 ? COST_WITH_CLAIM : angle == 2 ? COST_ACROSS_CLAIM : COST_AGAINST_CLAIM);
}

static int32_t cost_of_hold(const Movement *m, const SingleUnit *unit, int32_t direction) {
    const Cell target = cell_step(unit->cell, direction);
    if (!hold_against(m, unit, target)) return 0;
    return hold_against(m, unit, unit->cell) ? COST_INWARD * direction_angle(direction, hold_at(m, target)->outward)
                                             : COST_ONTO_HOLD;
}

int32_t cost_of_yielding(const Movement *m, const Push *push, Slot slot, int32_t direction, const Outlook *outlook) {
    const SingleUnit *const unit = &m->units[slot];
    /* If one that is in the way were let off in its own direction, two crowds would mix instead of parting. */
    const bool is_opposed =
        is_idle(unit) || unit->wish == NO_DIRECTION || direction_angle(unit->wish, push->direction) >= 3;
    int32_t cost =
        COST_LINK + (is_opposed && m->units[push->keeper].rank != unit->rank ? 0 : outlook->regret[direction]);
    if (push->onward != NO_DIRECTION && rects_overlap(footprint(unit->cell, unit->size), push->wanted) &&
        outlook->regret[direction] > STRAIGHT / 4) {
        const int32_t angle = direction_angle(direction, push->onward);
        cost += angle == 0 ? COST_IN_THE_WAY : angle == 1 ? COST_NEAR_THE_WAY : 0;
    }
    if (rects_overlap(footprint(cell_step(unit->cell, direction), unit->size), push->wanted)) cost += COST_RESERVED;
    /* A little chance, for one that keeps being pushed off its goal, breaks the circle that it may be in. */
    if (unit->setbacks > 1)
        cost += (int32_t)(hash_mix((uint64_t)m->tick, (uint64_t)slot * DIRECTIONS + (uint32_t)direction) % COST_CHANCE);
    if (unit->is_deferring && direction == unit->wish) cost += COST_WRONG_ORDER;
    return cost + cost_of_claim(m, push, slot, direction) + cost_of_hold(m, unit, direction);
}

void give_way(Movement *m, Slot slot, int32_t direction, Slot asker, int32_t asked_way) {
    const Cell cell = m->units[slot].cell;
    const MusterConflictKind kind = conflict_with_standing(&m->units[slot], asked_way);
    const MusterAction retreat = direction == asked_way ? MUSTER_ACTION_BACK_OUT : MUSTER_ACTION_STEP_ASIDE;
    walk_aside(m, slot, direction);
    m->units[slot].presser = asker;
    conflict_record(m, slot, asker, kind, cell,
                    kind == MUSTER_CONFLICT_TOWARDS_CELL ? retreat : MUSTER_ACTION_MAKE_WAY);
}

void press(Movement *m, const Push *push, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    unit->pressed_until = push->wake;
    unit->presser = push->keeper;
    if (!is_resting(unit)) unit_wait(m, slot, push->wake);
}

bool is_kept_for_knot(const Movement *m, Slot keeper, Cell cell) {
    const Tile *const tile = tile_at(m, cell);
    return claim_way(tile) == CLAIM_ANY_WAY && claim_is_fresh(m, tile) && m->units[tile->claimer].knot &&
           !m->units[keeper].knot;
}

static bool is_free_for(const Movement *m, const Push *push, Slot slot, Cell cell) {
    const int32_t size = m->units[slot].size;
    for (int32_t i = 0; i < size * size; i++) {
        const Cell part = cell_at(cell.x + i % size, cell.y + i / size);
        if (tile_at(m, part)->owner ? tile_at(m, part)->owner != slot : is_kept_for_knot(m, push->keeper, part))
            return false;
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
            is_free_for(m, push, slot, cell_step(unit->cell, d)))
            outlook.forward |= (uint8_t)(1U << d);
    }
    outlook_choose(&outlook);
    return outlook.best;
}

/* Offers the search each step of a unit that a chain of that cost has reached. */
static void add_links(Movement *m, const Push *push, Slot slot, int32_t cost) {
    SingleUnit *const unit = &m->units[slot];
    Outlook outlook;
    outlook_of(m, unit, &outlook);
    unit->searched = m->search_serial;
    const bool digs_in = is_swept(m, unit) && m->tick - m->units[push->keeper].progressed < DIGGING_TICKS;
    for (uint32_t bits = outlook.moves; bits; bits &= bits - 1) {
        const int32_t d = __builtin_ctz(bits);
        const Cell target = cell_step(unit->cell, d);
        const Slot owner = tile_at(m, target)->owner;
        const SingleUnit *const other = &m->units[owner];
        if (outlook.regret[d] > STRAIGHT && (digs_in || (push->is_gentle && !cost)) &&
            direction_angle(d, push->direction) <= 1)
            continue;
        if (owner ? other->searched == m->search_serial || !can_push(m, push, owner)
                  : is_kept_for_knot(m, push->keeper, target))
            continue;
        int32_t total = cost + cost_of_yielding(m, push, slot, d, &outlook);
        if (owner && is_stepping(other))
            total += COST_LANDING + ticks_as_length(&m->units[push->keeper], step_ticks_left(m, owner));
        else if (owner)
            total += other->size > 1 ? COST_BIG : COST_LINK;
        queue_add(&m->chain, m->heap, (uint64_t)total << COST_SHIFT | (uint64_t)d << SLOT_BITS | slot);
    }
}

/* Moves the chain from its far end, or has it wait. */
static PushResult settle(Movement *m, const Push *push, Slot first, Slot last, int32_t direction, PushResult result) {
    for (Slot slot = last; slot;) {
        const SingleUnit *const unit = &m->units[slot];
        const int32_t way_in = slot == first ? push->direction : unit->way_in;
        const Slot asker = slot == first ? 0 : tile_at(m, cell_step(unit->cell, direction_opposite(way_in)))->owner;
        if (result == PUSH_DONE)
            give_way(m, slot, direction, asker ? asker : push->pusher, way_in);
        else
            press(m, push, slot);
        direction = way_in;
        slot = asker;
    }
    return result;
}

/* Ends the chain with a step of `last` if it can. PUSH_STUCK means that the search goes on. */
static PushResult try_ending(Movement *m, Push *push, Slot first, Slot last, int32_t direction) {
    const Cell target = cell_step(m->units[last].cell, direction);
    const Slot owner = tile_at(m, target)->owner;
    if (!owner && push->must_clear && claim_against(m, last, target, m->units[last].wish)) return PUSH_STUCK;
    if (owner && is_stepping(&m->units[owner])) {
        push->wake = min_i32(push->wake, m->tick + step_ticks_left(m, owner));
        return settle(m, push, first, last, direction, PUSH_LATER);
    }
    if (owner) {
        const int32_t way_off = free_step_off(m, push, owner, target);
        if (way_off == NO_DIRECTION) return PUSH_STUCK;
        give_way(m, owner, way_off, last, direction);
    }
    return settle(m, push, first, last, direction, PUSH_DONE);
}

/* Members of an army that jostle mostly need only wait, and a search through all of them is dear. */
static uint32_t most_visits(const Movement *m, const Push *push, Slot first) {
    if (m->push_budget <= -OVERDRAFT) return 1;
    const SingleUnit *const keeper = &m->units[push->keeper];
    if (keeper->size == 1 && keeper->group == m->units[first].group && group_at(m, keeper->group)->army &&
        hash_mix((uint64_t)m->tick, first) % (uint32_t)FELLOW_ODDS)
        return FELLOW_CHAIN;
    return m->push_budget > 0 ? UINT32_MAX : SHORT_CHAIN;
}

PushResult chain_push(Movement *m, Push *push, Slot first) {
    m->search_serial++;
    m->chain.count = m->slots.count = 0;
    const uint32_t most = most_visits(m, push, first);
    (void)LIST_PUSH(m->heap, m->slots, first);
    add_links(m, push, first, 0);
    while (m->chain.count) {
        const uint64_t key = queue_take(&m->chain);
        const Slot slot = (Slot)(key % (1U << SLOT_BITS));
        const int32_t direction = (int32_t)(key >> SLOT_BITS & 7), cost = (int32_t)(key >> COST_SHIFT);
        if (push->must_clear && cost > MOST_TO_CLEAR) return PUSH_STUCK;
        const Slot owner = tile_at(m, cell_step(m->units[slot].cell, direction))->owner;
        SingleUnit *const other = &m->units[owner];
        if (!owner || is_stepping(other) || other->size > 1) {
            const PushResult result = try_ending(m, push, first, slot, direction);
            if (result != PUSH_STUCK) return result;
        } else if (other->searched != m->search_serial && m->slots.count < most &&
                   LIST_PUSH(m->heap, m->slots, owner)) {
            m->push_budget -= group_at(m, other->group)->army ? ARMY_WORK : 1;
            other->way_in = (uint8_t)direction;
            add_links(m, push, owner, cost);
        }
    }
    /* Nobody needs to make a long search of these again in this tick. */
    for (uint32_t i = 0; m->slots.count > SHORT_CHAIN && i < m->slots.count; i++)
        m->units[m->slots.items[i]].stuck = m->tick;
    return PUSH_STUCK;
}
