/* Taking a step, with all the bookkeeping that goes with one. The tiles must have no other owner. */
#ifndef MOVEMENT_WALK_H
#define MOVEMENT_WALK_H

#include "movement/stepping.h"

void walk(Movement *m, Slot slot, int32_t direction);
/* For a step that another has asked for. */
void walk_aside(Movement *m, Slot slot, int32_t direction);
/* The first unit of the wheel has asked the others. */
void walk_wheel(Movement *m, const Wheel *wheel);

#endif
