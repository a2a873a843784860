/* Finding room for a crowd round a tile. */
#ifndef MOVEMENT_PLACES_H
#define MOVEMENT_PLACES_H

#include "movement/state.h"

/* Finds a place for each of some units of one size, nearest first, and marks it as that unit's home on the tiles
   alone. Returns how many found one, and raises `radius` to the walking distance of the last. */
uint32_t places_find(Movement *m, Cell origin, const Slot *slots, uint32_t count, Cell *places, int32_t *radius);

#endif
