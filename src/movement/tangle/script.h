/* Carries out a board's script in the world. Only the order of the strides over each tile is kept, so all that do not
   touch each other go on at once. */
#ifndef MOVEMENT_TANGLE_SCRIPT_H
#define MOVEMENT_TANGLE_SCRIPT_H

#include "movement/tangle/search.h"

typedef struct Playback {
    uint32_t next;    /* all strides before this one have begun */
    int32_t advanced; /* the last tick in which that one was not held up by an outsider */
} Playback;

/* Begins the strides that can be begun in this tick. Outsiders are pushed aside with the rank of `keeper`. */
Progress script_play(Playback *playback, Movement *m, Board *board, Slot keeper);

#endif
