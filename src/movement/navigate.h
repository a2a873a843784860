/* A unit's course: which path it goes by, when it takes the next waypoint or its own goal, and when it has arrived. */
#ifndef MOVEMENT_NAVIGATE_H
#define MOVEMENT_NAVIGATE_H

#include "movement/outlook.h"

/* Brings a standing unit's course up to date and looks at its steps. Returns false if it has come to rest or has to
   wait instead. */
bool navigate(Movement *m, Slot slot, Outlook *outlook);
/* Deals with a unit that can take no step because of walls or of units that never make way. */
void navigate_stalled(Movement *m, Slot slot);

/* Has a unit make for a tile by itself. */
void course_set_goal(Movement *m, Slot slot, Cell goal);
/* Has a unit go by its group or make for its home, as its order stands. Does nothing during an errand. */
void course_resume(Movement *m, Slot slot);

/* The direction from one tile to another, of length 256. */
void aim_between(Cell from, Cell to, int16_t *x, int16_t *y);

#endif
