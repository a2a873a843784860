/* What the two searches for one path share. */
#ifndef PATH_FINDER_H
#define PATH_FINDER_H

#include "path/frontier.h"
#include "path/route.h"

/* A tile that A* has reached. */
typedef struct Visit {
    Length length;
    uint16_t search;   /* the rest is stale unless this is the current search */
    uint8_t direction; /* of the step onto the tile */
    bool expanded;
} Visit;

/* A jump point. There are few, so they are found by hashing and a pathfinder needs no memory a tile. */
typedef struct Jump {
    Length length;
    Cell cell;
    uint32_t parent, next_in_slot;
    uint8_t direction; /* of the last step */
    bool expanded;
} Jump;

struct MusterPathfinder {
    Heap heap; /* holds the pathfinder itself too */
    const MusterMap *map;
    Frontier frontier;
    LIST(MusterTile) corners; /* a search leaves them from goal to start */
    Visit *visits;            /* one a tile, made when A* first runs */
    uint16_t search;
    LIST(Jump) jumps; /* from 1 */
    uint32_t *slots;  /* the first jump of each hash; all 0 between searches */
    int32_t slot_bits;
};

/* Adds the next tile of a path, walking back from the goal. It lies in one of the 8 directions from the last. */
bool finder_trace(MusterPathfinder *finder, Cell cell);

/* Both take tiles that connect, trace a shortest path, and return false if memory runs out. */
bool astar_search(MusterPathfinder *finder, Cell start, Cell goal);
bool jump_search(MusterPathfinder *finder, Cell start, Cell goal, int32_t size, int32_t *work);

#endif
