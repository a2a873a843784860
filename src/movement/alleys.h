/* Alleys one tile wide, where pushing others ahead only shuts them in. A unit whose goal lies in one has those in its
   way come out first, and lets those whose goals lie deeper go in before it. */
#ifndef MOVEMENT_ALLEYS_H
#define MOVEMENT_ALLEYS_H

#include "movement/state.h"

static inline bool is_narrow(const MusterMap *map, Cell cell) {
    uint32_t moves = map_moves(map, cell, 1);
    moves &= moves - 1;
    return !(moves & (moves - 1));
}

/* For a small unit about to step onto a narrow tile: the unit that it has to wait for, or 0. */
Slot alley_check(Movement *m, Slot slot, int32_t direction);
/* Ends a unit's eviction if it is out of its evictor's way. */
void alley_review(Movement *m, Slot slot);
void alley_release(Movement *m, Slot slot);

#endif
