/* Units that stand on a tile choose their next step, in order of rank. */
#ifndef MOVEMENT_DECIDE_H
#define MOVEMENT_DECIDE_H

#include "movement/state.h"

/* For those that have just landed, who are in `deciders`, and those whose wait is over. */
void decide_steps(Movement *m);

#endif
