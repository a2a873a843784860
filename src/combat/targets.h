/* Choosing whom to fight. */
#ifndef COMBAT_TARGETS_H
#define COMBAT_TARGETS_H

#include "combat/places.h"

typedef struct Pick {
    Slot target;   /* 0 for none */
    bool has_room; /* if not, the unit can only stand by */
} Pick;

/* The best enemy within a distance. The present target of one that is not on hold counts wherever it is. */
Pick target_pick(Combat *c, Slot slot, int32_t distance);
/* Whether a place is free, and worth the search if it takes one. If a step aside saves that, the place becomes the
   end of that step. */
bool target_plan_way(const Combat *c, Slot slot, Place *place);
/* Whether others are fighting a unit or about to, so that it is worth standing by. */
bool target_is_beset(const Combat *c, Slot target);

#endif
