/* Queued orders that wait behind an attack or a haul. Movement would go on to them as soon as the unit came near the
   place, so they are kept out of its sight. A shelf is the head of a list in Movement.queued, or 0. */
#ifndef COMBAT_SHELF_H
#define COMBAT_SHELF_H

#include "movement/state.h"

/* Hands the orders back to a unit, so that one can be added to them, or they can be cleared. */
void shelf_open(Movement *m, Slot slot, uint32_t *shelf);
/* Takes all its queued orders away. */
void shelf_close(Movement *m, Slot slot, uint32_t *shelf);
/* Ends the present order: the unit goes on to the first on the shelf, or stays where it is. */
void shelf_proceed(Movement *m, Slot slot, uint32_t *shelf);

#endif
