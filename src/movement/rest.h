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

#endif
