/* Stalls: tells a knot from mere traffic, and decides when to search, when to call for a tangle, and when to give up.
 */
#ifndef MOVEMENT_STALLS_H
#define MOVEMENT_STALLS_H

#include "movement/state.h"

/* For a standing unit. One that shares its goals with others makes do with the tile that it is on. Any other shows that
   it is blocked. */
void stall_give_up(Movement *m, Slot slot);

/* These return true if they have dealt with the unit, and false if it is to do as it meant to. */
bool stall_before_pushing(Movement *m, Slot slot, Slot blocker);
/* For a unit that is about to wait for `awaited`. */
bool stall_before_waiting(Movement *m, Slot slot);
/* For one that has taken its goal, and finds another in its way. Trades and pushes can go round in a circle there, in
   which each seems to get on. */
bool stall_near_goal(Movement *m, Slot slot);

#endif
