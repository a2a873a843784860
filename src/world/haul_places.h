/* Where workers go: the nearest depot, and a tree of their own. */
#ifndef WORLD_HAUL_PLACES_H
#define WORLD_HAUL_PLACES_H

#include "world/state.h"

/* The load that a tile gives: gold for a mine, wood for a tree. */
MusterLoad load_at(const MusterWorld *world, Cell cell);
/* The depot for a unit's team that is the shortest walk from a tile. It has no width if there is none. */
MusterRect depot_near(MusterWorld *world, Slot slot, Cell origin);

/* How many units of a size can touch an area at once. */
int32_t places_round(const MusterMap *map, MusterRect area, int32_t size);

typedef enum Finding { FINDING_NO_TREE, FINDING_ALL_TAKEN, FINDING_TREE } Finding;

/* Looks near a worker for a tree that no other has chosen, and for a place to fell it from. */
Finding tree_find(MusterWorld *world, Slot slot, Cell *tree, Cell *place);
/* A tree near a tile, in a straight line. Returns false if there is none that a worker would find. */
bool tree_near(const MusterWorld *world, Cell cell, Cell *tree);

#endif
