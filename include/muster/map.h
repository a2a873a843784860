/* The tile map: terrain, its cost, and which tiles connect. */
#ifndef MUSTER_MAP_H
#define MUSTER_MAP_H

#include <muster/base.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A cost divides the speed of units on a tile, and paths weigh it. It is counted in quarters. */
enum { MUSTER_COST_ONE = 4, MUSTER_COST_MAX = 16 * MUSTER_COST_ONE };

typedef enum MusterTerrain {
    MUSTER_TERRAIN_GROUND, /**< open, cost 1 */
    MUSTER_TERRAIN_ROAD,   /**< open, cost 1 */
    MUSTER_TERRAIN_BRIDGE, /**< open, cost 1 */
    MUSTER_TERRAIN_GRASS,  /**< open, cost 1.25 */
    MUSTER_TERRAIN_MUD,    /**< open, cost 2.5 */
    MUSTER_TERRAIN_WATER,  /**< blocked */
    MUSTER_TERRAIN_FOREST, /**< blocked; workers fell it */
    MUSTER_TERRAIN_ROCK,   /**< blocked */
    MUSTER_TERRAIN_WALL,   /**< blocked */
    MUSTER_TERRAIN_COUNT
} MusterTerrain;

typedef struct MusterMap MusterMap;

typedef struct MusterMapDef {
    int32_t width, height;
    const uint8_t *terrain; /**< a MusterTerrain a tile, row by row; NULL for plain ground */
    const uint8_t *cost;    /**< MUSTER_COST_ONE to MUSTER_COST_MAX a tile, 0 for its terrain's; may be NULL */
    const MusterAllocator *allocator;
} MusterMapDef;

/** Makes a map from a copy of the definition's tiles. Returns NULL on failure. */
MusterMap *muster_map_create(const MusterMapDef *def, MusterError *error);
/** Frees a map. Accepts NULL. */
void muster_map_destroy(MusterMap *map);
/** The number of columns. */
int32_t muster_map_width(const MusterMap *map);
/** The number of rows. */
int32_t muster_map_height(const MusterMap *map);
/** The terrain of a tile, also under a building. Off the map it is rock. */
MusterTerrain muster_map_terrain(const MusterMap *map, MusterTile tile);
/** The cost of a tile in quarters. */
int32_t muster_map_cost(const MusterMap *map, MusterTile tile);
/** The size of the largest unit that can stand with its top left on the tile: 0 on walls, buildings and off the map. */
int32_t muster_map_clearance(const MusterMap *map, MusterTile tile);
/** A number shared by just those tiles between which a unit of that size can walk; 0 where it cannot stand.
    The numbers may change when the map does. */
uint32_t muster_map_region(const MusterMap *map, MusterTile tile, int32_t size);
/** Sets the terrain, and the cost that goes with it, of a map that the caller owns. A world's map changes by commands.
 */
MusterStatus muster_map_paint(MusterMap *map, MusterRect area, MusterTerrain terrain, MusterError *error);

/** The terrain's name in lower case, as in "grass". */
const char *muster_terrain_name(MusterTerrain terrain);
/** Whether units can walk on the terrain. */
bool muster_terrain_is_open(MusterTerrain terrain);
/** The terrain's usual cost in quarters. */
int32_t muster_terrain_cost(MusterTerrain terrain);

#ifdef __cplusplus
}
#endif
#endif
