/* The rear ranks. Those who march into friends that are standing by stop behind them, until those move up. Else an
   army would crush its own front, with a push for every step. */
#ifndef COMBAT_RANKS_H
#define COMBAT_RANKS_H

#include "combat/state.h"

/* Has a unit stop behind a friend in that direction, if there is one to wait for. Returns whether there is. */
bool ranks_queue(Combat *c, Slot slot, int32_t direction);
/* Stops everyone who is about to do that. */
void ranks_close(Combat *c);
/* Whether the friend that a unit has stopped behind is still there. */
bool ranks_hold(Combat *c, Slot slot);
/* How far one that waits has cause to look for an enemy to walk to: the more friends stand round it, the less. */
int32_t ranks_outlook(const Combat *c, Slot slot);

#endif
