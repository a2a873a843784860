/* How much room each tile has: the distance to the nearest wall, in half tiles and up to MOST_ROOM. */
#ifndef PATH_ROOM_H
#define PATH_ROOM_H

#include "map/map.h"

enum { MOST_ROOM = 32, MOST_WIDTH = 16 };

/* Brings the layer up to date after a change to an area. */
void room_measure(uint8_t *room, const MusterMap *map, MusterRect area);

/* The open tiles in the row across a direction, counted up to MOST_WIDTH. */
int32_t width_across(const MusterMap *map, Cell cell, int32_t direction);

#endif
