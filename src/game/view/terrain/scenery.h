/* Scatters trees, stones and plants over painted ground. */
#ifndef GAME_VIEW_TERRAIN_SCENERY_H
#define GAME_VIEW_TERRAIN_SCENERY_H

#include "game/view/art/sheet.h"
#include "game/view/camera.h"
#include "land.h"

enum { SCENERY_PROPS = 15, SCENERY_SIZES = 3, SCENERY_ZOOMS = 6 };

/* The props at one zoom, each rasterised on first use. */
typedef struct PropSet {
    float zoom;
    Picture pictures[SCENERY_PROPS][SCENERY_SIZES];
} PropSet;

/* All zero but the sheet to start with. */
typedef struct Scenery {
    const Sheet *sheet;
    PropSet sets[SCENERY_ZOOMS];
    size_t oldest;
} Scenery;

void scenery_free(Scenery *scenery);
/* Draws on a picture, which is the camera's screen. */
void scenery_paint(Scenery *scenery, Picture *picture, const Camera *camera, const Land *land);

#endif
