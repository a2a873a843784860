/* One route between two tiles, as the simulation asks for it. */
#ifndef PATH_ROUTE_H
#define PATH_ROUTE_H

#include "map/map.h"

#include <muster/path.h>

/* Searches for a unit of any size, on a pathfinder from muster_pathfinder_create: by jump points, which ignore
   terrain cost. The result does not depend on earlier searches. Adds the work done to `work`, in units of about one
   tile of a distance field. Returns false if memory runs out. */
bool route_find(MusterPathfinder *finder, Cell start, Cell goal, int32_t size, MusterPath *path, int32_t *work);

/* The bytes that a pathfinder holds. */
size_t route_memory(const MusterPathfinder *finder);

#endif
