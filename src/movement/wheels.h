/* Where crowds have packed solid, no chain of pushes finds a free tile. Four units on a square of 2×2 tiles need none:
   they can all move on by one place at once, like a wheel. So crowds pass through each other at any density. */
#ifndef MOVEMENT_WHEELS_H
#define MOVEMENT_WHEELS_H

#include "movement/outlook.h"

/* Turns the best wheel that takes a unit past a stranger, if it is in an army or in a camp that one has stirred up.
 * Returns false if there is none. */
bool wheel_try(Movement *m, Slot slot, const Outlook *outlook);

#endif
