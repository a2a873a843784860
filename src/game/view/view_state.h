/* The inside of a View, for view.c and icons.c. */
#ifndef GAME_VIEW_VIEW_STATE_H
#define GAME_VIEW_VIEW_STATE_H

#include "chosen.h"
#include "effects.h"
#include "minimap.h"
#include "terrain/terrain.h"
#include "units.h"

typedef struct TerrainIcon {
    SDL_Texture *texture;
    int side;
} TerrainIcon;

struct View {
    SDL_Renderer *renderer;
    Art art;
    Sprites *sprites, *icons;
    TerrainIcon terrain_icons[MUSTER_TERRAIN_COUNT];
    Shapes shapes, overlay_shapes;
    Terrain *terrain; /* NULL until a map is open */
    Units units;
    Chosen chosen;
    Effects effects;
    Minimap minimap;
    char notice[MUSTER_MESSAGE_SIZE];
    bool patient;
    bool rough; /* the last frame was not final */
};

#endif
