/* Whose turn it is to choose a step. */
#ifndef MOVEMENT_TURNS_H
#define MOVEMENT_TURNS_H

#include "movement/state.h"

/* Adds those whose wait is over to the deciders, and sorts all by rank. */
void turns_line_up(Movement *m);

/* A choice mostly waits for memory, so what the next few will read is sent for ahead of time. */
void turns_prefetch(const Movement *m, uint32_t turn);

static inline bool has_turn(const Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    return m->wakes[slot] <= m->tick && !is_stepping(unit) && !is_resting(unit) && !unit->is_in_chain;
}

#endif
