/* Keeping outsiders out of formations. One that stands is fenced off, so that searches lead round it. One on the march
   is a moving rectangle, which outsiders pass on a flank or let go by. */
#ifndef MOVEMENT_MARCH_OUTSIDERS_H
#define MOVEMENT_MARCH_OUTSIDERS_H

#include "movement/march/state.h"

/* Fences off the tiles round a member that has come to rest, once all have. */
void fence_raise(Movement *m, Slot slot);
void fence_lower(Movement *m, Slot slot);
/* Whether a formation that went on at that rate would run into an earlier one that is crossing its way. */
bool hull_must_halt(Movement *m, const UnitGroup *group, MusterFixed rate);
/* Shows a formation on the march to outsiders, for this tick. */
void hull_show(Movement *m, const UnitGroup *group);

#endif
