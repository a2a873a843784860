#include "support/maps.h"

#include "support/check.h"

#include <string.h>

static MusterMap *empty_map(int32_t width, int32_t height) {
    MusterMap *const map = muster_map_create(&(MusterMapDef){.width = width, .height = height}, NULL);
    assert_non_null(map);
    return map;
}

static void paint(MusterMap *map, MusterRect area, MusterTerrain terrain) {
    assert_int_equal(muster_map_paint(map, area, terrain, NULL), MUSTER_OK);
}

MusterMap *map_from_picture(const char *picture) {
    const int32_t stride = (int32_t)strcspn(picture, "\n") + 1, length = (int32_t)strlen(picture);
    MusterMap *const map = empty_map(stride - 1, length / stride);
    for (int32_t i = 0; i < length; i++) {
        const MusterRect tile = {i % stride, i / stride, 1, 1};
        if (picture[i] == '#') paint(map, tile, MUSTER_TERRAIN_WALL);
        if (picture[i] == '~') paint(map, tile, MUSTER_TERRAIN_MUD);
    }
    return map;
}

MusterTile random_tile(Random *random, const MusterMap *map) {
    const int32_t x = random_between(random, 0, muster_map_width(map) - 1);
    return (MusterTile){x, random_between(random, 0, muster_map_height(map) - 1)};
}

MusterRect random_area(Random *random, const MusterMap *map) {
    static const MusterTile LARGEST[] = {{1, 1}, {3, 3}, {60, 1}, {1, 60}, {12, 12}};
    const MusterTile at = random_tile(random, map), largest = LARGEST[random_between(random, 0, 4)];
    const int32_t width = random_between(random, 1, min_i32(largest.x, muster_map_width(map) - at.x));
    const int32_t height = random_between(random, 1, min_i32(largest.y, muster_map_height(map) - at.y));
    return (MusterRect){at.x, at.y, width, height};
}

MusterMap *random_map(Random *random, int32_t longest_side, bool costly) {
    const int32_t width = random_between(random, 1, longest_side), height = random_between(random, 1, longest_side);
    const int32_t percent = random_between(random, 0, 1) ? random_between(random, 0, 3) : random_between(random, 0, 45);
    uint8_t *const terrain = test_calloc((size_t)width * (size_t)height, 1);
    assert_non_null(terrain);
    for (int32_t i = 0; i < width * height; i++) {
        if (costly) terrain[i] = (uint8_t)random_between(random, MUSTER_TERRAIN_GROUND, MUSTER_TERRAIN_MUD);
        if (random_between(random, 1, 100) <= percent) terrain[i] = MUSTER_TERRAIN_ROCK;
    }
    MusterMap *const map =
        muster_map_create(&(MusterMapDef){.width = width, .height = height, .terrain = terrain}, NULL);
    test_free(terrain);
    assert_non_null(map);
    for (int32_t areas = random_between(random, 0, width * height / 150); areas > 0; areas--)
        paint(map, random_area(random, map), costly && areas % 2 ? MUSTER_TERRAIN_MUD : MUSTER_TERRAIN_WALL);
    return map;
}

bool plain_fits(const MusterMap *map, MusterTile tile, int32_t size) {
    for (int32_t y = tile.y; y < tile.y + size; y++)
        for (int32_t x = tile.x; x < tile.x + size; x++)
            if (!muster_terrain_is_open(muster_map_terrain(map, (MusterTile){x, y}))) return false;
    return true;
}

bool plain_can_step(const MusterMap *map, MusterTile from, int32_t dx, int32_t dy, int32_t size) {
    return plain_fits(map, from, size) && plain_fits(map, (MusterTile){from.x + dx, from.y + dy}, size) &&
           plain_fits(map, (MusterTile){from.x + dx, from.y}, size) &&
           plain_fits(map, (MusterTile){from.x, from.y + dy}, size);
}
