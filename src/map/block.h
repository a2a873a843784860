/* A block is 8 by 8 tiles in one word: bit 8 * y + x stands for a tile. */
#ifndef MAP_BLOCK_H
#define MAP_BLOCK_H

#include <stdint.h>

enum { BLOCK_SIDE = 8 };
static const uint64_t BLOCK_WEST_EDGE = 0x0101010101010101U;
static const uint64_t BLOCK_EAST_EDGE = 0x8080808080808080U;

/* Sides go clockwise from east, like the straight directions. */
typedef enum Side { EAST, SOUTH, WEST, NORTH, SIDES } Side;

static inline Side side_turned(Side side, int32_t quarters) { return (Side)(((int32_t)side + quarters) & 3); }

static inline uint64_t block_bit(int32_t x, int32_t y) { return (uint64_t)1 << ((y & 7) * 8 + (x & 7)); }
static inline uint64_t block_first(uint64_t tiles) { return tiles & (~tiles + 1); }

/* The tiles moved a step towards a side, without those that leave the block. */
static inline uint64_t block_shift(uint64_t tiles, Side side) {
    switch (side) {
    case EAST: return (tiles & ~BLOCK_EAST_EDGE) << 1;
    case SOUTH: return tiles << 8;
    case WEST: return (tiles & ~BLOCK_WEST_EDGE) >> 1;
    default: return tiles >> 8;
    }
}

/* Where those that leave land, in the block on that side. */
static inline uint64_t block_spill(uint64_t tiles, Side side) {
    switch (side) {
    case EAST: return (tiles & BLOCK_EAST_EDGE) >> 7;
    case SOUTH: return tiles >> 56;
    case WEST: return (tiles & BLOCK_WEST_EDGE) << 7;
    default: return tiles << 56;
    }
}

static inline uint64_t block_grow(uint64_t tiles) {
    return tiles | block_shift(tiles, EAST) | block_shift(tiles, SOUTH) | block_shift(tiles, WEST) |
           block_shift(tiles, NORTH);
}

/* The open tiles that connect to the seeds, which are open, within the block. */
static inline uint64_t block_fill(uint64_t seeds, uint64_t open) {
    if (seeds && open == UINT64_MAX) return open;
    for (uint64_t before = 0; seeds != before;) {
        before = seeds;
        seeds = block_grow(seeds) & open;
    }
    return seeds;
}

/* Swaps x and y. */
static inline uint64_t block_transpose(uint64_t tiles) {
    uint64_t swap = (tiles ^ tiles >> 7) & 0x00AA00AA00AA00AAU;
    tiles ^= swap ^ swap << 7;
    swap = (tiles ^ tiles >> 14) & 0x0000CCCC0000CCCCU;
    tiles ^= swap ^ swap << 14;
    swap = (tiles ^ tiles >> 28) & 0x00000000F0F0F0F0U;
    return tiles ^ swap ^ swap << 28;
}

#endif
