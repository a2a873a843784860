#include "land.h"

bool land_copy(Land *land, const MusterMap *map) {
    const MusterRect all = {0, 0, muster_map_width(map), muster_map_height(map)};
    uint8_t *tiles = SDL_calloc((size_t)all.width, (size_t)all.height);
    if (!tiles) return false;
    *land = (Land){all.width, all.height, tiles};
    land_update(land, map, all);
    return true;
}

void land_free(Land *land) {
    SDL_free(land->tiles);
    *land = (Land){0};
}

MusterRect land_update(Land *land, const MusterMap *map, MusterRect area) {
    MusterTile least = {INT32_MAX, INT32_MAX};
    MusterTile most = {-1, -1};
    for (int32_t y = SDL_max(area.y, 0); y < SDL_min(area.y + area.height, land->height); y++) {
        for (int32_t x = SDL_max(area.x, 0); x < SDL_min(area.x + area.width, land->width); x++) {
            const uint8_t terrain = (uint8_t)muster_map_terrain(map, (MusterTile){x, y});
            if (land->tiles[y * land->width + x] == terrain) continue;
            land->tiles[y * land->width + x] = terrain;
            least = (MusterTile){SDL_min(least.x, x), SDL_min(least.y, y)};
            most = (MusterTile){SDL_max(most.x, x), y};
        }
    }
    if (most.x < 0) return (MusterRect){0, 0, 0, 0};
    return (MusterRect){least.x, least.y, most.x - least.x + 1, most.y - least.y + 1};
}

static float lattice(int32_t x, int32_t y) { return (float)(land_dice(x, y) & 0xFFFFU) / 32768 - 1; }

static float eased(float from, float to, float share) { return from + (to - from) * share * share * (3 - 2 * share); }

float land_noise(float x, float y) {
    const int32_t column = (int32_t)(x + 64) - 64;
    const int32_t row = (int32_t)(y + 64) - 64;
    const float across = x - (float)column;
    return eased(eased(lattice(column, row), lattice(column + 1, row), across),
                 eased(lattice(column, row + 1), lattice(column + 1, row + 1), across), y - (float)row);
}

bool land_is_boulder(const Land *land, int32_t x, int32_t y) {
    return land_at(land, x, y) == MUSTER_TERRAIN_ROCK && land_at(land, x - 1, y) != MUSTER_TERRAIN_ROCK &&
           land_at(land, x + 1, y) != MUSTER_TERRAIN_ROCK && land_at(land, x, y - 1) != MUSTER_TERRAIN_ROCK &&
           land_at(land, x, y + 1) != MUSTER_TERRAIN_ROCK;
}
