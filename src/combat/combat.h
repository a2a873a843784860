/* The combat module as the world sees it. It asks movement to move, and never moves a unit itself. */
#ifndef COMBAT_COMBAT_H
#define COMBAT_COMBAT_H

#include "combat/state.h"

/* These return false if memory runs out. */
bool combat_init(Combat *c, Movement *m);
/* Turns a bytewise copy into a state of its own. */
bool combat_adopt(Combat *c, Movement *m);
/* Makes room for as many units as movement has room for. */
bool combat_reserve(Combat *c);

/* Call after movement has added a unit, and before it removes one. */
void combat_add(Combat *c, Slot slot, const MusterUnitDef *def);
void combat_remove(Combat *c, Slot slot);
/* Has a unit that has been given a new order forget its fight, its duty or its flight. Its shelf must be empty. */
void combat_dismiss(Combat *c, Slot slot);
/* Has everyone think again: lines and ways have opened or closed. */
void combat_note_change(Combat *c);

/* Everyone decides, then all strike at once. Fills `blows` and `fallen`. */
void combat_step(Combat *c);
bool combat_at_rest(const Combat *c);
uint64_t combat_hash(const Combat *c, uint64_t hash);

/* Whole hp lost. */
static inline int32_t wounds_of(const Fighter *fighter) {
    return fighter->hp - (int32_t)((fighter->life + LIFE_A_HP - 1) / LIFE_A_HP);
}

#endif
