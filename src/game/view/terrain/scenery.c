#include "scenery.h"

#include <math.h>

typedef enum Prop {
    OAK,
    BIRCH,
    PINE,
    BOULDER,
    CRAG,
    CRACK,
    BLADES,
    TUFT,
    DAISIES,
    CLOVER,
    PEBBLES,
    PUDDLE,
    RIPPLE,
    LILY,
    REEDS,
    NO_PROP
} Prop;

_Static_assert((int)NO_PROP == (int)SCENERY_PROPS, "a picture for each prop");

static const char *const NAMES[NO_PROP] = {"oak",     "birch",  "pine",   "boulder", "crag",
                                           "crack",   "blades", "tuft",   "daisies", "clover",
                                           "pebbles", "puddle", "ripple", "lily",    "reeds"};

enum { PROP_REACH = 80 };

/* The pixels to a tile from which there are trees and boulders, and from which there are small things too. */
static const float TREE_ZOOM = 3;
static const float PLANT_ZOOM = 10;

static void free_set(PropSet *set) {
    for (int prop = 0; prop < SCENERY_PROPS; prop++) {
        for (int size = 0; size < SCENERY_SIZES; size++) picture_free(&set->pictures[prop][size]);
    }
}

void scenery_free(Scenery *scenery) {
    for (int i = 0; i < SCENERY_ZOOMS; i++) free_set(&scenery->sets[i]);
}

static PropSet *set_for(Scenery *scenery, float zoom) {
    for (int i = 0; i < SCENERY_ZOOMS; i++) {
        if (scenery->sets[i].zoom == zoom) return &scenery->sets[i];
    }
    PropSet *set = &scenery->sets[scenery->oldest++ % SCENERY_ZOOMS];
    free_set(set);
    set->zoom = zoom;
    return set;
}

static const Picture *picture_of(const Sheet *sheet, PropSet *set, Prop prop, uint32_t size) {
    Picture *picture = &set->pictures[prop][size];
    if (!picture->pixels) {
        const float scale =
            set->zoom / SHEET_UNITS * (prop <= PINE ? 0.98F + 0.15F * (float)size : 0.9F + 0.08F * (float)size);
        *picture = sheet_render_part(sheet_find(sheet, NAMES[prop]), PROP_REACH, (SDL_FPoint){scale, scale}, 0, 0);
        picture_trim(picture);
    }
    return picture;
}

/* How many of the tile's eight neighbours are of another terrain. */
static int strangers(const Land *land, MusterTile tile) {
    const MusterTerrain own = land_at(land, tile.x, tile.y);
    int count = 0;
    for (int i = 0; i < 9; i++) count += land_at(land, tile.x + i % 3 - 1, tile.y + i / 3 - 1) != own;
    return count;
}

/* Trees of a kind stand together, with a few strays. */
static Prop tree_at(MusterTile tile, uint32_t roll) {
    const float stand = land_noise((float)tile.x * 0.13F, (float)tile.y * 0.13F) + (float)roll / 110 - 0.45F;
    if (stand < -0.15F) return PINE;
    return stand < 0.55F ? OAK : BIRCH;
}

static Prop water_prop(const Land *land, MusterTile tile, uint32_t roll) {
    if (roll >= 22) return NO_PROP;
    const int shore = strangers(land, tile);
    if (shore == 0) return roll < 14 ? RIPPLE : NO_PROP;
    if (shore > 3) return NO_PROP;
    return roll < 9 ? LILY : REEDS;
}

/* The small thing on a tile, for a roll from 0 to 99. */
static Prop plant_at(const Land *land, MusterTile tile, uint32_t roll) {
    static const struct {
        MusterTerrain terrain;
        uint32_t below;
        Prop prop;
    } CHANCES[] = {
        {MUSTER_TERRAIN_GROUND, 2, DAISIES}, {MUSTER_TERRAIN_GROUND, 3, CLOVER}, {MUSTER_TERRAIN_GROUND, 4, PEBBLES},
        {MUSTER_TERRAIN_GROUND, 20, BLADES}, {MUSTER_TERRAIN_GRASS, 5, DAISIES}, {MUSTER_TERRAIN_GRASS, 8, CLOVER},
        {MUSTER_TERRAIN_GRASS, 60, TUFT},    {MUSTER_TERRAIN_ROAD, 14, PEBBLES}, {MUSTER_TERRAIN_MUD, 28, PUDDLE},
        {MUSTER_TERRAIN_MUD, 34, REEDS},     {MUSTER_TERRAIN_ROCK, 2, BOULDER},  {MUSTER_TERRAIN_ROCK, 4, BLADES},
        {MUSTER_TERRAIN_ROCK, 11, CRAG},     {MUSTER_TERRAIN_ROCK, 18, CRACK},
    };
    const MusterTerrain terrain = land_at(land, tile.x, tile.y);
    if (terrain == MUSTER_TERRAIN_WATER) return water_prop(land, tile, roll);
    for (size_t i = 0; i < SDL_arraysize(CHANCES); i++) {
        if (CHANCES[i].terrain != terrain || roll >= CHANCES[i].below) continue;
        return strangers(land, tile) <= (terrain == MUSTER_TERRAIN_ROCK ? 0 : 3) ? CHANCES[i].prop : NO_PROP;
    }
    return NO_PROP;
}

static Prop prop_at(const Land *land, MusterTile tile, uint32_t roll, float zoom) {
    if (land_at(land, tile.x, tile.y) == MUSTER_TERRAIN_FOREST) return tree_at(tile, roll);
    if (land_is_boulder(land, tile.x, tile.y)) return BOULDER;
    return zoom >= PLANT_ZOOM ? plant_at(land, tile, roll) : NO_PROP;
}

/* Trees at the edge of a wood keep to their tiles, to show where units can walk. Those inside break ranks. */
static SDL_FPoint place_of(const Land *land, MusterTile tile, Prop prop, uint32_t dice) {
    SDL_FPoint middle = {(float)tile.x + 0.5F, (float)tile.y + 0.5F};
    if (prop == BOULDER) return middle;
    float stray = 0.5F;
    if (prop <= PINE && strangers(land, tile) > 0)
        stray = 0.24F;
    else if (prop <= PINE)
        middle.x += tile.y & 1 ? 0.24F : -0.24F;
    return (SDL_FPoint){middle.x + ((float)(dice & 63) / 63 - 0.5F) * stray,
                        middle.y + ((float)(dice >> 6 & 63) / 63 - 0.5F) * stray};
}

void scenery_paint(Scenery *scenery, Picture *picture, const Camera *camera, const Land *land) {
    if (camera->zoom < TREE_ZOOM) return;
    PropSet *set = set_for(scenery, camera->zoom * (camera->projection.isometric ? 0.65F : 1));
    const Mapping to_screen = camera_world_to_screen(camera);
    const float margin = set->zoom * 1.5F;
    const MusterRect area = camera_area_under(
        camera, (SDL_FRect){-margin, -margin, (float)picture->width + 2 * margin, (float)picture->height + 2 * margin});
    for (int32_t y = area.y; y < area.y + area.height; y++) {
        for (int32_t x = area.x; x < area.x + area.width; x++) {
            const uint32_t dice = land_dice(x, y);
            const Prop prop = prop_at(land, (MusterTile){x, y}, (dice >> 16) % 100, camera->zoom);
            if (prop == NO_PROP) continue;
            const SDL_FPoint at = mapping_apply(&to_screen, place_of(land, (MusterTile){x, y}, prop, dice));
            picture_draw(picture, picture_of(scenery->sheet, set, prop, (dice >> 12) % SCENERY_SIZES),
                         (SDL_Point){(int)floorf(at.x + 0.5F), (int)floorf(at.y + 0.5F)});
        }
    }
}
