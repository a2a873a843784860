/* Fighting unasked: what units that are idle, on hold, on patrol or under attack-move do about enemies. */
#ifndef COMBAT_FRAY_H
#define COMBAT_FRAY_H

#include "combat/state.h"

/* Once a tick for a unit with no duty that is not fleeing, if it has a target or `is_alert`. */
void fray_update(Combat *c, Slot slot, bool is_alert);

#endif
