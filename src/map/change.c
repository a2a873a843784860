/* Changing tiles, and working out what follows from them: only as far as a change can reach. */
#include "base/error.h"
#include "map/map.h"

static MusterRect clipped(const MusterMap *map, MusterRect area) {
    const int32_t x = max_i32(area.x, 0), y = max_i32(area.y, 0);
    return (MusterRect){x, y, min_i32(area.x + area.width, map->width) - x,
                        min_i32(area.y + area.height, map->height) - y};
}

/* The tiles on which a unit would touch the area. */
static MusterRect touching(const MusterMap *map, MusterRect area) {
    const int32_t reach = MUSTER_MAX_SIZE - 1;
    return clipped(map, (MusterRect){area.x - reach, area.y - reach, area.width + reach, area.height + reach});
}

static int32_t clearance_at(const MusterMap *map, int32_t x, int32_t y) {
    return map_contains(map, x, y) ? map->clearance[y * map->width + x] : 0;
}

static void derive_clearance(MusterMap *map, MusterRect area) {
    for (int32_t y = area.y + area.height - 1; y >= area.y; y--) {
        int32_t x = area.x + area.width;
        int32_t right = clearance_at(map, x, y), below_right = clearance_at(map, x, y + 1);
        while (--x >= area.x) {
            const int32_t index = y * map->width + x, below = clearance_at(map, x, y + 1);
            const int32_t room = min_i32(min_i32(below, below_right), min_i32(right, MUSTER_MAX_SIZE - 1)) + 1;
            right = !map->built[index] && muster_terrain_is_open(map->terrain[index]) ? room : 0;
            below_right = below;
            map->clearance[index] = (uint8_t)right;
        }
    }
}

/* A byte for each size of unit, with bit 0 set if it can stand on the tile. */
static uint32_t sizes_at(const MusterMap *map, int32_t x, int32_t y) {
    static const uint32_t SIZES[MUSTER_MAX_SIZE + 1] = {0, 0x1, 0x101, 0x10101};
    return SIZES[clearance_at(map, x, y)];
}

typedef struct Column {
    uint32_t above, middle, below;
} Column;

static Column column_at(const MusterMap *map, int32_t x, int32_t y) {
    return (Column){sizes_at(map, x, y - 1), sizes_at(map, x, y), sizes_at(map, x, y + 1)};
}

static void derive_moves(MusterMap *map, MusterRect area) {
    for (int32_t y = area.y; y < area.y + area.height; y++) {
        Column west = column_at(map, area.x - 1, y), here = column_at(map, area.x, y);
        for (int32_t x = area.x; x < area.x + area.width; x++) {
            const Column east = column_at(map, x + 1, y);
            const uint32_t steps = east.middle | (east.middle & east.below & here.below) << 1 | here.below << 2 |
                                   (here.below & west.below & west.middle) << 3 | west.middle << 4 |
                                   (west.middle & west.above & here.above) << 5 | here.above << 6 |
                                   (here.above & east.above & east.middle) << 7;
            const uint32_t moves = steps & here.middle * UINT8_MAX;
            for (int32_t size = 0; size < MUSTER_MAX_SIZE; size++)
                map->moves[size][y * map->width + x] = (uint8_t)(moves >> 8 * size);
            west = here;
            here = east;
        }
    }
}

/* The open tiles of a block, by size - 1. */
typedef struct OpenTiles {
    uint64_t of[MUSTER_MAX_SIZE];
} OpenTiles;

static OpenTiles open_tiles(const MusterMap *map, int32_t left, int32_t top) {
    OpenTiles open = {{0}};
    for (int32_t y = 0; y < BLOCK_SIDE; y++) {
        uint32_t row = 0;
        for (int32_t x = 0; x < BLOCK_SIDE; x++) row |= sizes_at(map, left + x, top + y) << x;
        for (int32_t size = 0; size < MUSTER_MAX_SIZE; size++)
            open.of[size] |= (uint64_t)(uint8_t)(row >> 8 * size) << 8 * y;
    }
    return open;
}

static void derive_blocks(MusterMap *map, MusterRect area, bool labelled) {
    for (int32_t y = area.y & -BLOCK_SIDE; y < area.y + area.height; y += BLOCK_SIDE)
        for (int32_t x = area.x & -BLOCK_SIDE; x < area.x + area.width; x += BLOCK_SIDE) {
            const OpenTiles open = open_tiles(map, x, y);
            const int32_t block = regions_block(&map->regions, x, y);
            for (int32_t size = 1; size <= MUSTER_MAX_SIZE; size++) {
                if (labelled)
                    regions_change(&map->regions, size, block, open.of[size - 1]);
                else
                    map->regions.blocks[size - 1][block].open = open.of[size - 1];
            }
        }
}

static void derive_stops(MusterMap *map, MusterRect area) {
    for (int32_t size = 1; size <= MUSTER_MAX_SIZE; size++)
        for (int32_t y = area.y & -BLOCK_SIDE; y < area.y + area.height; y += BLOCK_SIDE)
            for (int32_t x = area.x & -BLOCK_SIDE; x < area.x + area.width; x += BLOCK_SIDE)
                stops_refresh(&map->stops, &map->regions, size, x, y);
}

static uint32_t count_costly(const MusterMap *map, MusterRect area) {
    uint32_t count = 0;
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t i = y * map->width + area.x, end = i + area.width; i < end; i++)
            count += (map->clearance[i] > 0) & (map->cost[i] > MUSTER_COST_ONE);
    return count;
}

static void derive(MusterMap *map, MusterRect changed, bool labelled) {
    const MusterRect standing = touching(map, changed), stepping = clipped(map, rect_grown(standing, 1));
    derive_clearance(map, standing);
    derive_blocks(map, standing, labelled);
    derive_moves(map, stepping);
    derive_stops(map, stepping);
    map->costly_tiles += count_costly(map, changed);
}

bool map_derive(MusterMap *map) {
    derive(map, (MusterRect){0, 0, map->width, map->height}, false);
    return regions_label(&map->regions, &map->heap);
}

typedef void TileEdit(MusterMap *map, int32_t index, uint8_t value);

static bool change(MusterMap *map, MusterRect area, TileEdit *edit, uint8_t value) {
    const MusterRect standing = touching(map, area);
    const int32_t blocks = (standing.width / BLOCK_SIDE + 2) * (standing.height / BLOCK_SIDE + 2);
    if (!regions_reserve(&map->regions, &map->heap, (size_t)blocks)) {
        map->heap.failed = false;
        return false;
    }
    map->costly_tiles -= count_costly(map, area);
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++) edit(map, y * map->width + x, value);
    derive(map, area, true);
    return true;
}

static void paint_tile(MusterMap *map, int32_t index, uint8_t terrain) {
    map->terrain[index] = terrain;
    map->cost[index] = (uint8_t)muster_terrain_cost(terrain);
}

static void build_tile(MusterMap *map, int32_t index, uint8_t built) { map->built[index] = built; }

static void clear_tile(MusterMap *map, int32_t index, uint8_t terrain) {
    map->built[index] = 0;
    if (!muster_terrain_is_open(map->terrain[index])) paint_tile(map, index, terrain);
}

bool map_paint(MusterMap *map, MusterRect area, MusterTerrain terrain) {
    return change(map, area, paint_tile, (uint8_t)terrain);
}

bool map_set_built(MusterMap *map, MusterRect area, bool built) { return change(map, area, build_tile, built); }
bool map_demolish(MusterMap *map, MusterRect area) { return change(map, area, clear_tile, MUSTER_TERRAIN_GROUND); }

MusterStatus muster_map_paint(MusterMap *map, MusterRect area, MusterTerrain terrain, MusterError *error) {
    if ((uint32_t)terrain >= MUSTER_TERRAIN_COUNT)
        return error_set(error, MUSTER_ERROR_INVALID, "there is no terrain %d", (int)terrain);
    if (!map_contains(map, area.x, area.y) || area.width < 1 || area.height < 1 || area.width > map->width - area.x ||
        area.height > map->height - area.y)
        return error_set(error, MUSTER_ERROR_INVALID,
                         "the area %d %d %d %d is empty or reaches off the map of %d by %d", area.x, area.y, area.width,
                         area.height, map->width, map->height);
    return map_paint(map, area, terrain) ? MUSTER_OK : error_memory(error);
}
