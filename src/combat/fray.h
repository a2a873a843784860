/* Fighting unasked: what units that are idle, on hold, on patrol or under attack-move do about enemies. */
#ifndef COMBAT_FRAY_H
#define COMBAT_FRAY_H

#include "combat/state.h"

/* Whether a unit fights enemies that it meets. */
bool fray_is_willing(const Combat *c, Slot slot);
/* For a unit with no duty that is not fleeing. */
void fray_update(Combat *c, Slot slot, bool is_alert);

#endif
