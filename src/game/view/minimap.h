/* The minimap: the whole map with its buildings and units, and the outline of what the camera sees. */
#ifndef GAME_VIEW_MINIMAP_H
#define GAME_VIEW_MINIMAP_H

#include "art/picture.h"
#include "poses.h"
#include "shapes.h"
#include "view.h"

/* All zero to start with. The dots are kept in a texture, so that a frame need not go through every unit. */
typedef struct Minimap {
    Picture dots;
    SDL_Texture *texture;
    Poses poses;
    Shapes shapes;
    bool fresh;
    int32_t plotted_tick;
    int32_t tick;       /* of the last frame */
    size_t event_count; /* likewise: more events in one tick tell of a command */
} Minimap;

void minimap_free(Minimap *minimap);
/* The camera through which the minimap in that box shows the map. */
Camera minimap_camera(const Camera *camera, SDL_Rect box);
/* Draws all but the terrain. */
void minimap_draw(Minimap *minimap, SDL_Renderer *renderer, const ViewFrame *frame, const Camera *small);

#endif
