/* Getting within range of a target, and staying there. */
#ifndef COMBAT_PURSUIT_H
#define COMBAT_PURSUIT_H

#include "combat/places.h"

/* Once a tick for a unit that has a target and is not standing by. */
void pursuit_update(Combat *c, Slot slot);
void pursuit_go(Combat *c, Slot slot, Cell place);
/* Has a unit with no room at its target close up behind those who have. */
void pursuit_stand_by(Combat *c, Slot slot);

#endif
