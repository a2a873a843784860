/* The view's copy of a map's terrain. Comparing it with the map tells what must be drawn again. */
#ifndef GAME_VIEW_TERRAIN_LAND_H
#define GAME_VIEW_TERRAIN_LAND_H

#include <SDL.h>
#include <muster/map.h>

typedef struct Land {
    int32_t width, height;
    uint8_t *tiles;
} Land;

/* Returns false if memory is out. */
bool land_copy(Land *land, const MusterMap *map);
void land_free(Land *land);
/* Takes over the map's terrain in an area, and returns the box round the tiles that differed. */
MusterRect land_update(Land *land, const MusterMap *map, MusterRect area);

/* Off the map, the terrain of the nearest tile on it. */
static inline MusterTerrain land_at(const Land *land, int32_t x, int32_t y) {
    return (MusterTerrain)
        land->tiles[SDL_clamp(y, 0, land->height - 1) * land->width + SDL_clamp(x, 0, land->width - 1)];
}

static inline bool land_holds(const Land *land, SDL_FPoint point) {
    return point.x >= 0 && point.y >= 0 && point.x < (float)land->width && point.y < (float)land->height;
}

/* Random bits that are always the same for a place. */
static inline uint32_t land_dice(int32_t x, int32_t y) {
    uint32_t bits = (uint32_t)x * 0x9E3779B1U + (uint32_t)y * 0x85EBCA77U + 0x27D4EB2FU;
    bits = (bits ^ bits >> 15) * 0x2C1B3C6DU;
    bits = (bits ^ bits >> 12) * 0x297A2D39U;
    return bits ^ bits >> 15;
}

/* Smooth noise from -1 to 1, with features about one unit across. Neither coordinate may be below -64. */
float land_noise(float x, float y);
/* Whether a tile is rock with no rock beside it, which shows as a boulder instead of a cliff. */
bool land_is_boulder(const Land *land, int32_t x, int32_t y);

#endif
