/* Maps for tests, and plain answers about them that use nothing but their terrain. */
#ifndef SUPPORT_MAPS_H
#define SUPPORT_MAPS_H

#include "support/random.h"

#include <muster/map.h>

/* From rows that each end in a newline: '#' is a wall, '~' mud, anything else ground. */
MusterMap *map_from_picture(const char *picture);
/* Scattered walls, bars and slabs, from none to many; with grass and mud if `costly`. */
MusterMap *random_map(Random *random, int32_t longest_side, bool costly);
MusterTile random_tile(Random *random, const MusterMap *map);
/* A speck, a bar or a slab that lies on the map. */
MusterRect random_area(Random *random, const MusterMap *map);

bool plain_fits(const MusterMap *map, MusterTile tile, int32_t size);
/* Whether a unit can take one step, with no corner cut. */
bool plain_can_step(const MusterMap *map, MusterTile from, int32_t dx, int32_t dy, int32_t size);

#endif
