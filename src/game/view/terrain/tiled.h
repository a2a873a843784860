/* Paints a Tiled map with its own tilesets. */
#ifndef GAME_VIEW_TERRAIN_TILED_H
#define GAME_VIEW_TERRAIN_TILED_H

#include "game/view/art/picture.h"
#include "game/view/camera.h"
#include "land.h"

#include <muster/art.h>

typedef struct Tiled {
    const MusterArt *art;
    Picture *images; /* empty where one is missing */
    size_t image_count, missing;
    uint32_t milliseconds;     /* how far its animations have got */
    const MusterMap *original; /* the terrain that the art shows */
    const Land *land;          /* the terrain as it is now */
} Tiled;

/* Loads the images. Returns false if memory is out. */
bool tiled_open(Tiled *tiled, const MusterArt *art, const MusterMap *original, const Land *land);
void tiled_close(Tiled *tiled);
/* Draws all layers over an opaque picture, which is the screen of a camera from camera_fixed. */
void tiled_paint(const Tiled *tiled, Picture *picture, const Camera *camera);
/* A number that changes when an animation changes what tiled_paint would draw on a screen of that size. */
uint32_t tiled_phase(const Tiled *tiled, const Camera *camera, int side);
/* Whether the art would mislead the player about a cell: its terrain has changed, or a wall there has no image. */
bool tiled_misleads(const Tiled *tiled, MusterTile cell);

#endif
