/* Paints the game's own terrain, pixel by pixel, with soft edges where one kind meets another. */
#ifndef GAME_VIEW_TERRAIN_GROUND_H
#define GAME_VIEW_TERRAIN_GROUND_H

#include "game/view/art/picture.h"
#include "game/view/camera.h"
#include "land.h"

/* What lies beyond the map's edge. */
#define BACKDROP 0xFF1B2026U

enum { GRAIN_SIDE = 256 };

/* Noise that repeats, for the edges to wander by. */
typedef struct Grain {
    float values[GRAIN_SIDE + 1][GRAIN_SIDE + 1];
} Grain;

void grain_make(Grain *grain);
/* Fills a picture, which is the camera's screen. */
void ground_render(Picture *picture, const Camera *camera, const Land *land, const Grain *grain);

#endif
