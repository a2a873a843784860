/* Single shortest paths on a map, with no world and no units. */
#ifndef MUSTER_PATH_H
#define MUSTER_PATH_H

#include <muster/map.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum MusterPathAlgorithm {
    MUSTER_PATH_AUTO,  /**< what units use: jump points where all costs are even, otherwise A* */
    MUSTER_PATH_ASTAR, /**< weighs terrain cost */
    MUSTER_PATH_JPS    /**< jump point search; takes all open tiles as equally dear */
} MusterPathAlgorithm;

typedef struct MusterPath {
    bool found;
    int32_t straight_steps, diagonal_steps; /**< the length is straight + diagonal * sqrt(2) */
    const MusterTile *corners;              /**< start, each turn, goal; joined by runs in one of 8 directions */
    size_t corner_count;
} MusterPath;

/** Working memory for searches on one map. It sees changes to the map, which must outlive it. */
typedef struct MusterPathfinder MusterPathfinder;

/** Makes a pathfinder with the map's allocator. Returns NULL on failure. */
MusterPathfinder *muster_pathfinder_create(const MusterMap *map, MusterError *error);
/** Frees a pathfinder. Accepts NULL. */
void muster_pathfinder_destroy(MusterPathfinder *finder);
/** Finds a shortest path for a unit of size 1. No path is not an error. The corners last until the next search. */
MusterStatus muster_pathfinder_find(MusterPathfinder *finder, MusterTile start, MusterTile goal,
                                    MusterPathAlgorithm algorithm, MusterPath *path, MusterError *error);

#ifdef __cplusplus
}
#endif
#endif
