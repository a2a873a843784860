#include "movement/push.h"

#include "movement/chain.h"
#include "movement/claims.h"
#include "movement/stepping.h"

enum {
    MOST_BIG_DEPTH = 3,
    LONGEST_WAIT = MUSTER_TICK_RATE / 2,
    GENTLE_TICKS = 20, /* a stream flows round a straggler for this long before it sweeps it along */
    GENTLE_WIDTH = 8,
    BACKING_WIDTH = 2 /* in a wider passage there is a way off a claim, if not at once */
};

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
        Push next = {.keeper = push->keeper,
                     .pusher = slot,
                     .wanted = footprint(cell_step(unit->cell, ways.best), unit->size),
                     .direction = ways.best,
                     .onward = NO_DIRECTION,
                     .depth = push->depth + 1,
                     .wake = push->wake};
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
                part = m->units[owner].size > 1 ? push_big(m, push, owner) : chain_push(m, push, owner);
            if (part < result) result = part;
        }
    m->units[push->pusher].is_in_chain = was_in_chain;
    if (result == PUSH_LATER && wanted.width > 1) claims_reserve(m, push->keeper, wanted, push->wake + 2);
    return result;
}

static PushResult finish(const Push *push, PushResult result, int32_t *wake) {
    *wake = push->wake;
    return result;
}

PushResult push_clear(Movement *m, Slot slot, Slot keeper, int32_t direction, int32_t *wake) {
    const SingleUnit *const unit = &m->units[slot];
    const Cell target = cell_step(unit->cell, direction);
    Push push = {.keeper = keeper,
                 .pusher = slot,
                 .wanted = footprint(target, unit->size),
                 .direction = direction,
                 .onward = unit->is_on_site || slot != keeper ? NO_DIRECTION : way_from(m, unit, target, direction),
                 .wake = m->tick + LONGEST_WAIT,
                 .is_gentle = unit->is_in_band && m->tick - unit->progressed < GENTLE_TICKS &&
                              width_across(m->map, unit->cell, direction) > GENTLE_WIDTH};
    return finish(&push, clear_tiles(m, &push), wake);
}

PushResult push_away(Movement *m, Slot slot, Slot keeper, int32_t direction, int32_t *wake) {
    const SingleUnit *const unit = &m->units[slot];
    Push push = {.keeper = keeper,
                 .pusher = keeper,
                 .wanted = footprint(unit->cell, 1),
                 .direction = direction,
                 .onward = NO_DIRECTION,
                 .wake = m->tick + LONGEST_WAIT,
                 .must_clear = width_across(m->map, unit->cell, direction) > BACKING_WIDTH};
    return finish(&push, unit->size > 1 ? push_big(m, &push, slot) : chain_push(m, &push, slot), wake);
}
