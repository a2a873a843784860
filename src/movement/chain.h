/* The cheapest chain of small units, each stepping onto the next one's tile, that ends on a free one. */
#ifndef MOVEMENT_CHAIN_H
#define MOVEMENT_CHAIN_H

#include "movement/outlook.h"
#include "movement/push.h"

typedef struct Push {
    Slot keeper;       /* whose rank it has */
    Slot pusher;       /* who needs the tiles */
    MusterRect wanted; /* which ones */
    int32_t direction; /* of the pusher's step */
    int32_t onward;    /* and of its next, if it has one */
    int32_t depth;     /* how many big units have asked before */
    int32_t wake;      /* for PUSH_LATER: when to ask again */
    bool is_gentle;    /* the first in the chain may not be driven on ahead of the pusher */
    bool must_clear;   /* the chain may not end on a claim that is against its last unit */
} Push;

PushResult chain_push(Movement *m, Push *push, Slot first);

/* The rest also serves for pushing big units. */

bool can_push(const Movement *m, const Push *push, Slot slot);
/* What it costs a unit to make way in a direction, apart from who is there. */
int32_t cost_of_yielding(const Movement *m, const Push *push, Slot slot, int32_t direction, const Outlook *outlook);
/* Steps, and records why. `asked_way` is the direction of the asker's step. */
void give_way(Movement *m, Slot slot, int32_t direction, Slot asker, int32_t asked_way);
/* Keeps a unit where it is until the push is tried again. */
void press(Movement *m, const Push *push, Slot slot);
/* Whether a free tile is needed by a knot, so that nobody is pushed onto it for `keeper`. */
bool is_kept_for_knot(const Movement *m, Slot keeper, Cell cell);

#endif
