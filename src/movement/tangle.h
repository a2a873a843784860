/* Tangles: the last resort, for knots that go on and on. All who are unsettled nearby stand still while one plan is
   made to bring them home, and then carry it out. There is one tangle at a time. */
#ifndef MOVEMENT_TANGLE_H
#define MOVEMENT_TANGLE_H

#include "movement/state.h"

enum {
    TANGLE_KNOT = UINT8_MAX, /* the knot that its members are part of */
    MOST_TANGLES = 3         /* that one unit may call for, until something changes */
};

/* Returns false if this is no time for one. */
bool tangle_begin(Movement *m, Slot slot, bool heeds_traffic);
/* Plans or carries out a tick's share. There must be a tangle. */
void tangle_work(Movement *m);
/* For an outsider that waits for `awaited`. There must be a tangle. */
void tangle_note_waiting(Movement *m, Slot slot);
void tangle_abandon(Movement *m);
/* Returns false if memory runs out. */
bool tangle_adopt(Movement *m);

#endif
