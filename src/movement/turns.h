/* Whose turn it is to choose a step. */
#ifndef MOVEMENT_TURNS_H
#define MOVEMENT_TURNS_H

#include "movement/state.h"

/* Adds those whose wait is over to the deciders, and sorts all by rank. */
void turns_line_up(Movement *m);

/* A choice mostly waits for memory, so what the next few will read is sent for ahead of time. */
void turns_prefetch(const Movement *m, uint32_t turn);

/* Gives a unit that has been woken a turn in this tick: after all others, or with `is_next` before them. That is for
   armies, whose crowds would have left the cache by the end. */
void turns_add_follower(Movement *m, Slot slot, bool is_next);

static inline bool has_turn(const Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    return m->wakes[slot] <= m->tick && !is_stepping(unit) && !is_resting(unit) && !unit->is_in_chain;
}

/* The next of those that go before the others, or 0. */
static inline Slot turns_take_follower(Movement *m) {
    while (m->follower_count)
        if (has_turn(m, m->followers[--m->follower_count])) return m->followers[m->follower_count];
    return 0;
}

#endif
