/* The picture of one map: the game's own terrain, or a Tiled map's art patched where the terrain has changed. */
#ifndef GAME_VIEW_TERRAIN_TERRAIN_H
#define GAME_VIEW_TERRAIN_TERRAIN_H

#include "game/view/art/sheet.h"
#include "game/view/camera.h"

#include <muster/muster.h>

typedef struct Terrain Terrain;

/* The scenery and the scenario, which may be NULL, must outlast it. Returns NULL if memory is out. */
Terrain *terrain_create(SDL_Renderer *renderer, const Sheet *scenery, const MusterMap *map,
                        const MusterScenario *scenario);
void terrain_destroy(Terrain *terrain);
Projection terrain_projection(const Terrain *terrain);
/* The first of the images that are there but cannot be read, or NULL. */
const char *terrain_unreadable_image(const Terrain *terrain);

/* Takes over any changes to the map in an area. */
void terrain_update(Terrain *terrain, const MusterMap *map, MusterRect area);
/* Sets the clock of animated tiles. */
void terrain_set_tick(Terrain *terrain, int32_t tick);
/* These return false if some of the picture is not final, which never happens if `patient`. */
bool terrain_draw(Terrain *terrain, const Camera *camera, bool patient);
bool terrain_draw_overview(Terrain *terrain, const Camera *camera, bool patient);
/* A picture of a terrain in the game's own art, to be freed by the caller. */
Picture terrain_sample(Terrain *terrain, MusterTerrain kind, int side);

#endif
