/* Lists tiles by walking distance from an origin, nearest first. There is one flood at a time. If memory runs out it
   ends early, and the heap is marked as failed. */
#ifndef MOVEMENT_FLOOD_H
#define MOVEMENT_FLOOD_H

#include "movement/state.h"

void flood_begin(Movement *m, Cell origin);
/* Gives the next tile. Returns false when there is none. */
bool flood_next(Movement *m, Cell *cell, int32_t *distance);
/* Lets the flood go on from a tile that it gave, in the directions of `moves`. */
void flood_spread(Movement *m, Cell cell, uint32_t moves);

/* A tile's distance so far, or FIELD_FAR. It lasts until the next flood begins. */
static inline int32_t flood_distance(const Movement *m, Cell cell) {
    const uint32_t stored = m->flood.distance[map_index(m->map, cell)];
    return stored ? (int32_t)stored - 1 : FIELD_FAR;
}

#endif
