/* Coming to rest and being roused. A resting unit is in no set and costs no time; its tiles are posts to the searches
   of those who cannot ask it to move. */
#ifndef MOVEMENT_REST_H
#define MOVEMENT_REST_H

#include "movement/state.h"

/* Puts a standing unit into MUSTER_STATE_GOAL_REACHED or MUSTER_STATE_BLOCKED. */
void unit_rest(Movement *m, Slot slot, MusterUnitState state);
/* Has a standing unit choose a step at that tick. */
void unit_wait(Movement *m, Slot slot, int32_t until);
/* Has a unit choose a step as soon as it can. */
void unit_rouse(Movement *m, Slot slot);
void unit_unpost(Movement *m, Slot slot);

/* Ends a unit's rest, if it is at rest. */
static inline void unit_stir(Movement *m, Slot slot) {
    if (m->units[slot].is_posted) unit_unpost(m, slot);
}

/* Sets a unit's right of way from its business, its priority and the age of its order. */
void unit_rank(Movement *m, Slot slot, int32_t since);
/* Puts a unit that has waited too long before all that have not. */
void unit_promote(Movement *m, Slot slot);

/* Between equals, as in one group, the one nearer its goal goes first. */
static inline bool outranks(const Movement *m, Slot slot, Slot other) {
    const SingleUnit *const a = &m->units[slot], *const b = &m->units[other];
    if (a->rank != b->rank) return a->rank < b->rank;
    return a->remaining != b->remaining ? a->remaining < b->remaining : slot < other;
}

#endif
