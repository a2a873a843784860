/* The map from inside: flat arrays a tile, row by row, that searches and movement read directly. */
#ifndef MAP_MAP_H
#define MAP_MAP_H

#include "base/heap.h"
#include "map/grid.h"
#include "map/regions.h"
#include "map/stops.h"

#include <muster/map.h>

struct MusterMap {
    Heap heap; /* holds the map itself too */
    int32_t width, height;
    int32_t offset[DIRECTIONS + 1]; /* from a tile's index to its neighbour's */
    uint8_t *terrain;
    uint8_t *cost;
    uint8_t *built;     /* 1 under a building */
    uint8_t *clearance; /* 0 to MUSTER_MAX_SIZE */
    /* By size - 1: a bit for each direction in which such a unit may step. 0 where it cannot stand. */
    uint8_t *moves[MUSTER_MAX_SIZE];
    uint32_t costly_tiles; /* open tiles with a cost above MUSTER_COST_ONE */
    Regions regions;
    Stops stops;
};

static inline int32_t map_index(const MusterMap *map, Cell cell) { return cell.y * map->width + cell.x; }
static inline bool map_contains(const MusterMap *map, int32_t x, int32_t y) {
    return x >= 0 && y >= 0 && x < map->width && y < map->height;
}
static inline bool map_fits(const MusterMap *map, Cell cell, int32_t size) {
    return map_contains(map, cell.x, cell.y) && map->clearance[map_index(map, cell)] >= size;
}
static inline uint32_t map_moves(const MusterMap *map, Cell cell, int32_t size) {
    return map->moves[size - 1][map_index(map, cell)];
}

/* A copy that behaves alike in every later call, or NULL. */
MusterMap *map_clone(const MusterMap *map, const MusterAllocator *allocator);

/* Works out clearance, moves, regions and stops for the tiles of a new map. */
bool map_derive(MusterMap *map);

/* Changes to an area that lies on the map. They return false, with nothing changed, if memory runs out. */
bool map_paint(MusterMap *map, MusterRect area, MusterTerrain terrain);
bool map_set_built(MusterMap *map, MusterRect area, bool built);
/* Takes away buildings, and turns blocked terrain into ground. */
bool map_demolish(MusterMap *map, MusterRect area);

/* As muster_map_region, for a cell on the map. */
uint32_t map_region(const MusterMap *map, Cell cell, int32_t size);
/* The tile of a region nearest to `target` in a straight line; of equally near ones, the nearest to `from`, which
   lies in that region. */
Cell map_nearest_in_region(const MusterMap *map, Cell target, Cell from, int32_t size);

#endif
