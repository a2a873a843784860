/* Homes: the tiles reserved for units to end on. No two overlap, so everyone can be at rest at once. */
#ifndef MOVEMENT_HOMES_H
#define MOVEMENT_HOMES_H

#include "movement/state.h"

/* Whether the unit could have its home there: it fits, and nobody else's home or unmovable body is in the way. */
bool home_is_free(const Movement *m, Slot slot, Cell cell);
/* Moves a unit's home to a free place. One that was making for the old home makes for the new. */
void home_take(Movement *m, Slot slot, Cell cell);
void home_drop(Movement *m, Slot slot);
/* Takes a place even if it is reserved. Those who lose it get homes nearby. */
void home_seize(Movement *m, Slot slot, Cell cell);
/* Takes the nearest free place by walking from `origin`. Where there is none the unit is left without a home. */
void home_find(Movement *m, Slot slot, Cell origin);
/* Writes on the tiles alone, for trying places out. */
void homes_mark(Movement *m, Cell cell, int32_t size, Slot owner);
/* For two units of one size. */
void homes_swap(Movement *m, Slot slot, Slot other);

/* Whether two units are so alike in their business that it is all the same which ends where. */
bool homes_are_alike(const Movement *m, Slot slot, Slot other);
/* Whether they are, and are also free to trade just now. */
bool homes_are_tradable(const Movement *m, Slot slot, Slot other);

/* Lets a unit that has been pushed onto a fellow's home keep that, so that a shifted row need not shift back. */
void home_settle(Movement *m, Slot slot);

#endif
