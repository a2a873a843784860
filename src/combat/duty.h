/* Attacks by order. From afar the attackers march as a group, whose goal is moved after the target now and then;
   near it, each looks for a place of its own. */
#ifndef COMBAT_DUTY_H
#define COMBAT_DUTY_H

#include "combat/state.h"

/* Makes it the duty of a unit that has just been ordered towards it to attack `target`, or with 0 the building. */
void duty_begin(Combat *c, Slot slot, Slot target, MusterRect building);
/* Once a tick for a unit with a duty that is not fleeing. */
void duty_update(Combat *c, Slot slot);
/* The unit goes on to its next order, or stays where it is. */
void duty_end(Combat *c, Slot slot);

#endif
