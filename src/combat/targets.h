/* Choosing whom to fight. */
#ifndef COMBAT_TARGETS_H
#define COMBAT_TARGETS_H

#include "combat/places.h"

typedef struct Pick {
    Slot target;   /* 0 for none */
    bool has_room; /* if not, the unit can only stand by */
} Pick;

/* The best enemy in sight, or for a unit on hold, in range. Its present target counts wherever that is. */
Pick target_pick(Combat *c, Slot slot);
/* Whether a place is free, and worth the search if it takes one. */
bool target_is_worth_going(const Combat *c, Slot slot, Slot target, Place place);
/* Whether others are fighting a unit or about to, so that it is worth standing by. */
bool target_is_beset(const Combat *c, Slot target);

#endif
