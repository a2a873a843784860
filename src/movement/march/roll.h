/* The roll call: who is on the track, and when the track is laid anew. */
#ifndef MOVEMENT_MARCH_ROLL_H
#define MOVEMENT_MARCH_ROLL_H

#include "movement/march/state.h"

/* Takes in members that have joined or come back, closes the gaps of those that have gone, and keeps the track true to
   the field. */
void roll_call(Movement *m, GroupId id);

#endif
