/* Congestion: waiting leaves a toll on the tile, which fades. A group that waits much searches again, and the tolls
   bend its field round the crowd, to a second door if one is near. */
#ifndef MOVEMENT_CONGESTION_H
#define MOVEMENT_CONGESTION_H

#include "movement/state.h"

enum { MOST_TOLL = 120 /* so that a crowd is worth a detour of a few times its depth, and no more */ };

void congestion_note(Movement *m, const SingleUnit *unit, int32_t ticks);
void congestion_fade(Movement *m);
/* Asks for a new search if the group's members have waited enough to be worth one. */
void congestion_review(Movement *m, GroupId id, const Path *path);

#endif
