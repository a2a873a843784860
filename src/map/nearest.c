/* The tile that stands in for one that is out of reach. */
#include "map/map.h"

typedef struct Nearest {
    const MusterMap *map;
    Cell target, from;
    int32_t size;
    uint32_t region;
    Cell best;
    int32_t distance; /* of the best, squared */
} Nearest;

static void try_block(Nearest *nearest, int32_t left, int32_t top) {
    const MusterMap *const map = nearest->map;
    if (!map_contains(map, left, top)) return;
    const Block *const block = &map->regions.blocks[nearest->size - 1][regions_block(&map->regions, left, top)];
    const Cell closest = cell_at(clamp_i32(nearest->target.x, left, left + BLOCK_SIDE - 1),
                                 clamp_i32(nearest->target.y, top, top + BLOCK_SIDE - 1));
    if (!block->table && block->region != nearest->region) return;
    if (cell_distance_squared(closest, nearest->target) > nearest->distance) return;
    for (uint64_t rest = block->open; rest; rest &= rest - 1) {
        const int32_t bit = __builtin_ctzll(rest);
        const Cell cell = cell_at(left + bit % BLOCK_SIDE, top + bit / BLOCK_SIDE);
        const int32_t distance = cell_distance_squared(cell, nearest->target);
        if (distance > nearest->distance || map_region(map, cell, nearest->size) != nearest->region) continue;
        if (distance == nearest->distance &&
            cell_distance_squared(cell, nearest->from) >= cell_distance_squared(nearest->best, nearest->from))
            continue;
        nearest->best = cell;
        nearest->distance = distance;
    }
}

Cell map_nearest_in_region(const MusterMap *map, Cell target, Cell from, int32_t size) {
    Nearest nearest = {map, target, from, size, map_region(map, from, size), from, cell_distance_squared(from, target)};
    const int32_t x = target.x & -BLOCK_SIDE, y = target.y & -BLOCK_SIDE;
    try_block(&nearest, x, y);
    /* Rings of blocks, for as long as one can hold a tile as near as the best. */
    for (int32_t gap = 0; gap * gap < nearest.distance; gap += BLOCK_SIDE) {
        const int32_t radius = gap + BLOCK_SIDE;
        for (int32_t along = -radius; along < radius; along += BLOCK_SIDE) {
            try_block(&nearest, x + along, y - radius);
            try_block(&nearest, x + radius, y + along);
            try_block(&nearest, x - along, y + radius);
            try_block(&nearest, x - radius, y - along);
        }
    }
    return nearest.best;
}
