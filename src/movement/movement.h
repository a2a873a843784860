/* The movement module as the layers above see it: its life, its tick, and units coming and going. */
#ifndef MOVEMENT_MOVEMENT_H
#define MOVEMENT_MOVEMENT_H

#include "movement/state.h"

/* These return false if memory runs out. Call movement_destroy even then. */
bool movement_init(Movement *m, Heap *heap, const MusterMap *map);
/* Turns a bytewise copy into a state of its own. */
bool movement_adopt(Movement *m, Heap *heap, const MusterMap *map);
/* Frees what the heap does not hold. */
void movement_destroy(Movement *m);

/* The first half of a tick: goals and searches. */
void movement_plan(Movement *m);
/* The second half: steps advance, and units on a tile choose their next. Fills `arrivals`, and counts the tick. */
void movement_move(Movement *m);
bool movement_at_rest(const Movement *m);
uint64_t movement_hash(const Movement *m, uint64_t hash);

/* Makes sure that one more unit needs no memory; `capacity` may grow. */
bool units_reserve(Movement *m);
/* Finds the nearest place to `cell` on which a unit of that size can appear. */
bool units_find_room(Movement *m, Cell *cell, int32_t size);
Slot unit_add(Movement *m, MusterId id, Cell cell, const MusterUnitDef *def);
void unit_remove(Movement *m, Slot slot);

#endif
