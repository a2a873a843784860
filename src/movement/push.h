/* Making way, by priority inheritance: a unit that is asked to move may ask others in turn, with the rank of the one
   that asked first. The chain is found by a search for the cheapest, so it needs no recursion and no backtracking. */
#ifndef MOVEMENT_PUSH_H
#define MOVEMENT_PUSH_H

#include "movement/state.h"

typedef enum PushResult {
    PUSH_STUCK,
    PUSH_LATER, /* the chain ends at a unit that has yet to land; its members wait for that */
    PUSH_DONE
} PushResult;

/* Clears the tiles of a unit's step, with the rank of `keeper`. For PUSH_LATER, sets when to ask again. */
PushResult push_clear(Movement *m, Slot slot, Slot keeper, int32_t direction, int32_t *wake);

/* Moves a unit off a tile that `keeper` will come over in that direction, with the keeper's rank. */
PushResult push_away(Movement *m, Slot slot, Slot keeper, int32_t direction, int32_t *wake);

#endif
