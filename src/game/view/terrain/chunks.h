/* A cache of painted squares of the map's picture, at a ladder of zooms. Painting is spread over frames: until a
   zoom is ready, the one before it or a rough picture stands in. */
#ifndef GAME_VIEW_TERRAIN_CHUNKS_H
#define GAME_VIEW_TERRAIN_CHUNKS_H

#include "game/view/art/picture.h"
#include "game/view/camera.h"

enum { CHUNK_SIDE = 192 /* pixels */ };

typedef struct ChunkSource {
    /* Fills a picture, which is the screen of a camera from camera_fixed. */
    void (*paint)(void *user, Picture *picture, const Camera *camera);
    /* A number that changes when an animation changes the chunk under that camera. */
    uint32_t (*phase)(void *user, const Camera *camera);
    void *user;
    float native_zoom; /* a rung of the ladder */
    float overhang;    /* how far the picture reaches beyond the map, in tile widths */
} ChunkSource;

typedef struct Chunks Chunks;

/* A `small` cache is for a view of a few chunks. Returns NULL if memory is out. */
Chunks *chunks_create(SDL_Renderer *renderer, ChunkSource source, bool small);
void chunks_destroy(Chunks *chunks);
/* Has all that shows an area painted again. */
void chunks_spoil(Chunks *chunks, MusterRect area);
/* Has each chunk's phase checked when it is next drawn. */
void chunks_animate(Chunks *chunks);
/* Draws the camera's view. Returns false if some of it is not final, which never happens in the first frame or if
 * `patient`. */
bool chunks_draw(Chunks *chunks, const Camera *camera, bool patient);

#endif
