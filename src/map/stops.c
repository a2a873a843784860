#include "map/stops.h"

bool stops_init(Stops *stops, Heap *heap, int32_t width, int32_t height) {
    const int32_t blocks[2] = {(width + BLOCK_SIDE - 1) / BLOCK_SIDE, (height + BLOCK_SIDE - 1) / BLOCK_SIDE};
    for (Side side = EAST; side < SIDES; side++) {
        stops->stride[side & 1] = blocks[side & 1] + 2 * STOPS_MARGIN;
        const size_t bytes = (size_t)stops->stride[side & 1] * (size_t)blocks[!(side & 1)] * BLOCK_SIDE;
        for (int32_t size = 0; size < MUSTER_MAX_SIZE; size++) {
            if (!heap_resize(heap, &stops->lines[size][side], bytes, 1)) return false;
            memset(stops->lines[size][side], UINT8_MAX, bytes);
        }
    }
    return true;
}

bool stops_adopt(Stops *stops, Heap *heap) {
    for (int32_t size = 0; size < MUSTER_MAX_SIZE; size++)
        for (Side side = EAST; side < SIDES; side++)
            if (!heap_adopt(heap, &stops->lines[size][side])) return false;
    return true;
}

/* The tiles of a block whose neighbour on a side is open. */
static uint64_t open_towards(const Regions *regions, const Block *blocks, int32_t block, Side side) {
    const Side back = side_turned(side, 2);
    return block_shift(blocks[block].open, back) |
           block_spill(blocks[regions_neighbour(regions, block, side)].open, back);
}

/* The tiles that are open to one hand, where the tile before them on a run was not. */
static uint64_t openings(const Regions *regions, const Block *blocks, int32_t block, Side run, Side hand) {
    const uint64_t here = open_towards(regions, blocks, block, hand);
    const uint64_t behind = open_towards(regions, blocks, regions_neighbour(regions, block, side_turned(run, 2)), hand);
    return here & ~(block_shift(here, run) | block_spill(behind, run));
}

void stops_refresh(Stops *stops, const Regions *regions, int32_t size, int32_t x, int32_t y) {
    const Block *const blocks = regions->blocks[size - 1];
    const int32_t block = regions_block(regions, x, y);
    for (Side run = EAST; run < SIDES; run++) {
        uint64_t tiles = ~blocks[block].open | openings(regions, blocks, block, run, side_turned(run, 1)) |
                         openings(regions, blocks, block, run, side_turned(run, 3));
        const bool vertical = run & 1;
        if (vertical) tiles = block_transpose(tiles);
        for (int32_t i = 0; i < BLOCK_SIDE; i++)
            stops_line(stops, size, run, (vertical ? x : y) + i)[(vertical ? y : x) / 8] = (uint8_t)(tiles >> 8 * i);
    }
}
