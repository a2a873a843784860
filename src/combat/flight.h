/* The badly hurt run out of their enemies' sight, and stand there until the place that they fled from is safe. */
#ifndef COMBAT_FLIGHT_H
#define COMBAT_FLIGHT_H

#include "combat/state.h"

/* Starts the flight of a weak unit if it has cause. Returns whether it has. */
bool flight_begin(Combat *c, Slot slot);
/* Once a tick for a unit that is fleeing or hiding. */
void flight_update(Combat *c, Slot slot);

#endif
