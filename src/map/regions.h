/* Which tiles connect, for each size of unit, kept up to date block by block.
   No corner may be cut, so a diagonal step joins nothing that two straight ones do not: four neighbours suffice. */
#ifndef MAP_REGIONS_H
#define MAP_REGIONS_H

#include "base/heap.h"
#include "map/block.h"

typedef struct Block {
    uint64_t open;   /* the tiles on which the unit can stand */
    uint32_t region; /* of all of them, unless there is a table */
    uint32_t table;  /* from 1; a block gets one when its open tiles first fall into several parts */
} Block;

/* A region for each two tiles side by side: if both are open, they connect. */
typedef struct RegionTable {
    uint32_t region[BLOCK_SIDE * BLOCK_SIDE / 2];
} RegionTable;

/* What a fill knows of one block. All zero between fills. */
typedef struct FillMark {
    uint64_t seen;
    int32_t next_waiting, next_touched; /* lists of blocks, ended by block 0, which is never open */
} FillMark;

typedef struct Regions {
    int32_t columns, count; /* of blocks, with a closed border one block wide */
    Block *blocks[MUSTER_MAX_SIZE];
    LIST(RegionTable) tables;
    FillMark *marks[2];
    uint32_t last_region;
} Regions;

/* Accepts tiles up to a block's side off the map. */
static inline int32_t regions_block(const Regions *regions, int32_t x, int32_t y) {
    return ((y + BLOCK_SIDE) >> 3) * regions->columns + ((x + BLOCK_SIDE) >> 3);
}
static inline int32_t regions_neighbour(const Regions *regions, int32_t block, Side side) {
    const int32_t step = side == EAST || side == WEST ? 1 : regions->columns;
    return side == EAST || side == SOUTH ? block + step : block - step;
}

/* Starts with every tile closed. */
bool regions_init(Regions *regions, Heap *heap, int32_t width, int32_t height);
/* Gives a copied struct arrays of its own. */
bool regions_adopt(Regions *regions, Heap *heap);
/* Numbers the regions once the blocks of a new map have their open tiles. */
bool regions_label(Regions *regions, Heap *heap);

/* Makes sure that so many blocks can change, for every size, with no further memory. */
bool regions_reserve(Regions *regions, Heap *heap, size_t blocks);
/* Changes which tiles of a block are open. Where regions join or split, the smaller one is renumbered. */
void regions_change(Regions *regions, int32_t size, int32_t block, uint64_t open);

/* 0 for a closed tile. */
uint32_t regions_at(const Regions *regions, int32_t size, int32_t x, int32_t y);

#endif
