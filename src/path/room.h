/* How much room each tile has: the distance to the nearest wall, in half tiles and up to MOST_ROOM. */
#ifndef PATH_ROOM_H
#define PATH_ROOM_H

#include "map/map.h"

enum { MOST_ROOM = 32 };

/* Brings the layer up to date after a change to an area. */
void room_measure(uint8_t *room, const MusterMap *map, MusterRect area);

#endif
