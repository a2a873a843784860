/* Making, copying and reading a map. */
#include "map/map.h"

#include "base/error.h"

static MusterStatus check_size(const MusterMapDef *def, MusterError *error) {
    if (def->width < 1 || def->height < 1)
        return error_set(error, MUSTER_ERROR_INVALID, "a map of %d by %d has no tiles", def->width, def->height);
    if (def->width > MUSTER_MAX_MAP_SIDE || def->height > MUSTER_MAX_MAP_SIDE)
        return error_set(error, MUSTER_ERROR_LIMIT, "a map of %d by %d is past the limit of %d tiles a side",
                         def->width, def->height, MUSTER_MAX_MAP_SIDE);
    return MUSTER_OK;
}

static MusterStatus check_tiles(const MusterMapDef *def, MusterError *error) {
    const int32_t tiles = def->width * def->height;
    for (int32_t i = 0; def->terrain && i < tiles; i++)
        if (def->terrain[i] >= MUSTER_TERRAIN_COUNT)
            return error_set(error, MUSTER_ERROR_INVALID, "tile %d %d has the unknown terrain %d", i % def->width,
                             i / def->width, def->terrain[i]);
    for (int32_t i = 0; def->cost && i < tiles; i++)
        if (def->cost[i] && (def->cost[i] < MUSTER_COST_ONE || def->cost[i] > MUSTER_COST_MAX))
            return error_set(error, MUSTER_ERROR_INVALID, "tile %d %d costs %d quarters, which is not from %d to %d",
                             i % def->width, i / def->width, def->cost[i], MUSTER_COST_ONE, MUSTER_COST_MAX);
    return MUSTER_OK;
}

static MusterMap *map_in_new_heap(const MusterMap *contents, const MusterAllocator *allocator) {
    Heap heap = heap_make(allocator);
    MusterMap *const map = heap_alloc(&heap, 1, sizeof *map);
    if (!map) return NULL;
    *map = *contents;
    map->heap = heap;
    return map;
}

enum { TILE_ARRAYS = 4 + MUSTER_MAX_SIZE };

static uint8_t **tile_array(MusterMap *map, int32_t number) {
    uint8_t **const named[] = {&map->terrain, &map->cost, &map->built, &map->clearance};
    return number < MUSTER_MAX_SIZE ? &map->moves[number] : named[number - MUSTER_MAX_SIZE];
}

static bool fill_map(MusterMap *map, const MusterMapDef *def) {
    const size_t tiles = (size_t)map->width * (size_t)map->height;
    for (int32_t i = 0; i < TILE_ARRAYS; i++)
        if (!heap_resize(&map->heap, tile_array(map, i), tiles, 1)) return false;
    for (int32_t direction = 0; direction < DIRECTIONS; direction++)
        map->offset[direction] = DIRECTION_Y[direction] * map->width + DIRECTION_X[direction];
    if (def->terrain) memcpy(map->terrain, def->terrain, tiles);
    for (size_t i = 0; i < tiles; i++)
        map->cost[i] = def->cost && def->cost[i] ? def->cost[i] : (uint8_t)muster_terrain_cost(map->terrain[i]);
    return regions_init(&map->regions, &map->heap, map->width, map->height) &&
           stops_init(&map->stops, &map->heap, map->width, map->height) && map_derive(map);
}

MusterMap *muster_map_create(const MusterMapDef *def, MusterError *error) {
    if (check_size(def, error) != MUSTER_OK || check_tiles(def, error) != MUSTER_OK) return NULL;
    MusterMap *const map = map_in_new_heap(&(MusterMap){.width = def->width, .height = def->height}, def->allocator);
    if (map && fill_map(map, def)) return map;
    muster_map_destroy(map);
    error_memory(error);
    return NULL;
}

MusterMap *map_clone(const MusterMap *map, const MusterAllocator *allocator) {
    MusterMap *const copy = map_in_new_heap(map, allocator);
    bool ok = copy && regions_adopt(&copy->regions, &copy->heap) && stops_adopt(&copy->stops, &copy->heap);
    for (int32_t i = 0; ok && i < TILE_ARRAYS; i++) ok = heap_adopt(&copy->heap, tile_array(copy, i));
    if (ok) return copy;
    muster_map_destroy(copy);
    return NULL;
}

void muster_map_destroy(MusterMap *map) {
    if (map) heap_release(&map->heap);
}

int32_t muster_map_width(const MusterMap *map) { return map->width; }
int32_t muster_map_height(const MusterMap *map) { return map->height; }

static uint8_t tile_value(const MusterMap *map, const uint8_t *values, MusterTile tile, uint8_t off_map) {
    return map_contains(map, tile.x, tile.y) ? values[map_index(map, cell_of(tile))] : off_map;
}

MusterTerrain muster_map_terrain(const MusterMap *map, MusterTile tile) {
    return tile_value(map, map->terrain, tile, MUSTER_TERRAIN_ROCK);
}

int32_t muster_map_cost(const MusterMap *map, MusterTile tile) {
    return tile_value(map, map->cost, tile, MUSTER_COST_ONE);
}

int32_t muster_map_clearance(const MusterMap *map, MusterTile tile) { return tile_value(map, map->clearance, tile, 0); }

uint32_t map_region(const MusterMap *map, Cell cell, int32_t size) {
    return regions_at(&map->regions, size, cell.x, cell.y);
}

uint32_t muster_map_region(const MusterMap *map, MusterTile tile, int32_t size) {
    const bool valid = size >= 1 && size <= MUSTER_MAX_SIZE && map_contains(map, tile.x, tile.y);
    return valid ? map_region(map, cell_of(tile), size) : 0;
}
