/* The rear ranks. Those who march into friends that are standing by stop behind them, until those move up. Else an
   army would crush its own front, with a push for every step. */
#ifndef COMBAT_RANKS_H
#define COMBAT_RANKS_H

#include "combat/state.h"

/* Has a unit stop behind a friend in that direction, if there is one to wait for. Returns whether there is. */
bool ranks_queue(Combat *c, Slot slot, int32_t direction);
/* Tells the group of a unit that has struck a blow where the fight is. */
void ranks_call(Combat *c, Slot slot);
/* Stops everyone who is about to march into those who wait, and turns those who would march past their group's fight.
 */
void ranks_close(Combat *c);
/* Whether a unit still has cause to stand behind its friend. */
bool ranks_hold(Combat *c, Slot slot);
/* How far one that waits has cause to look for an enemy to walk to: the more friends stand round it, the less. */
int32_t ranks_outlook(const Combat *c, Slot slot);

#endif
