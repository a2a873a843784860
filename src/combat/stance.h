/* Changes of stance and target, which keep the counts and sets that depend on them true. */
#ifndef COMBAT_STANCE_H
#define COMBAT_STANCE_H

#include "combat/state.h"

/* `target` may be 0. */
void stance_set(Combat *c, Slot slot, Stance stance, Slot target);
/* Has a unit stand on the tile that it owns, unless it does so already. */
void stance_stand(Combat *c, Slot slot, Stance stance, bool is_firm);
/* Sends it back to its order or its home. It keeps its target only if that is its duty. */
void stance_calm(Combat *c, Slot slot);

#endif
