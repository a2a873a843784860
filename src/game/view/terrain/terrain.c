#include "terrain.h"

#include "chunks.h"
#include "ground.h"
#include "scenery.h"
#include "survey.h"
#include "tiled.h"

enum { OWN_ZOOM = 32, TICKS_A_PHASE = 3 };

static const float TREETOPS = 0.7F; /* how many tiles they reach beyond the map */

struct Terrain {
    SDL_Renderer *renderer;
    Land land;
    Scenery scenery;
    Grain grain;
    Tiled tiled; /* has no art on a plain map */
    Pixel backdrop;
    int32_t reach; /* how many tiles away a change can show */
    Chunks *chunks, *overview;
};

static void paint_own(Terrain *terrain, Picture *picture, const Camera *camera, const Land *land) {
    ground_render(picture, camera, land, &terrain->grain);
    scenery_paint(&terrain->scenery, picture, camera, land);
}

static void paint_patches(Terrain *terrain, Picture *picture, const Camera *camera) {
    const Mapping to_world = camera_screen_to_world(camera);
    Picture own = {0};
    MusterTile last = {-1, -1};
    bool patched = false;
    for (int i = 0; i < picture->width * picture->height; i++) {
        const SDL_Point pixel = {i % picture->width, i / picture->width};
        const SDL_FPoint at = mapping_apply(&to_world, (SDL_FPoint){(float)pixel.x + 0.5F, (float)pixel.y + 0.5F});
        if (!land_holds(&terrain->land, at)) continue;
        const MusterTile tile = {(int32_t)at.x, (int32_t)at.y};
        if (tile.x != last.x || tile.y != last.y) patched = tiled_misleads(&terrain->tiled, tile);
        last = tile;
        if (!patched) continue;
        if (!own.pixels) {
            own = picture_make(picture->width, picture->height);
            if (!own.pixels) return;
            paint_own(terrain, &own, camera, &terrain->land);
        }
        picture->pixels[i] = own.pixels[i];
    }
    picture_free(&own);
}

static void paint_chunk(void *user, Picture *picture, const Camera *camera) {
    Terrain *terrain = user;
    const Tiled *tiled = &terrain->tiled;
    if (tiled->image_count == 0 || tiled->missing > 0)
        paint_own(terrain, picture, camera, &terrain->land);
    else
        SDL_memset4(picture->pixels, terrain->backdrop, (size_t)picture->width * (size_t)picture->height);
    if (tiled->missing == tiled->image_count) return;
    tiled_paint(tiled, picture, camera);
    paint_patches(terrain, picture, camera);
}

static uint32_t chunk_phase(void *user, const Camera *camera) {
    const Terrain *terrain = user;
    return terrain->tiled.art ? tiled_phase(&terrain->tiled, camera, CHUNK_SIDE) : 0;
}

static bool open_art(Terrain *terrain, const MusterScenario *scenario, ChunkSource *source) {
    const MusterArt *art = scenario ? muster_scenario_art(scenario) : NULL;
    if (!art) return true;
    if (!tiled_open(&terrain->tiled, art, muster_scenario_map(scenario), &terrain->land)) return false;
    if (art->image_count > 0 && terrain->tiled.missing == 0)
        terrain->backdrop = pixel_over(BACKDROP, pixel_from_color(art->background));
    terrain->reach += SDL_min(art->overhang / SDL_min(art->cell_width, art->cell_height), MUSTER_MAX_MAP_SIDE);
    source->native_zoom = (float)art->cell_width;
    source->overhang = (float)art->overhang / (float)art->cell_width;
    return true;
}

Terrain *terrain_create(SDL_Renderer *renderer, const Sheet *scenery, const MusterMap *map,
                        const MusterScenario *scenario) {
    Terrain *terrain = SDL_calloc(1, sizeof *terrain);
    if (!terrain) return NULL;
    terrain->renderer = renderer;
    terrain->scenery.sheet = scenery;
    terrain->backdrop = BACKDROP;
    terrain->reach = SURVEY_REACH;
    grain_make(&terrain->grain);
    ChunkSource source = {paint_chunk, chunk_phase, terrain, OWN_ZOOM, TREETOPS};
    if (land_copy(&terrain->land, map) && open_art(terrain, scenario, &source)) {
        terrain->chunks = chunks_create(renderer, source, false);
        terrain->overview = chunks_create(renderer, source, true);
    }
    if (terrain->chunks && terrain->overview) return terrain;
    terrain_destroy(terrain);
    return NULL;
}

void terrain_destroy(Terrain *terrain) {
    if (!terrain) return;
    chunks_destroy(terrain->chunks);
    chunks_destroy(terrain->overview);
    tiled_close(&terrain->tiled);
    scenery_free(&terrain->scenery);
    land_free(&terrain->land);
    SDL_free(terrain);
}

Projection terrain_projection(const Terrain *terrain) {
    const MusterArt *art = terrain->tiled.art;
    if (!art) return (Projection){false, 1};
    return (Projection){art->orientation == MUSTER_ORIENTATION_ISOMETRIC,
                        (float)art->cell_height / (float)art->cell_width};
}

const char *terrain_unreadable_image(const Terrain *terrain) {
    for (size_t i = 0; i < terrain->tiled.image_count; i++) {
        const MusterImage *image = &terrain->tiled.art->images[i];
        if (terrain->tiled.images[i].pixels || (!image->path && !image->data)) continue;
        return image->path ? image->path : "an image inside the map";
    }
    return NULL;
}

void terrain_update(Terrain *terrain, const MusterMap *map, MusterRect area) {
    const MusterRect changed = land_update(&terrain->land, map, area);
    if (changed.width == 0) return;
    const int32_t reach = terrain->reach;
    const MusterRect spoilt = {changed.x - reach, changed.y - reach, changed.width + 2 * reach,
                               changed.height + 2 * reach};
    chunks_spoil(terrain->chunks, spoilt);
    chunks_spoil(terrain->overview, spoilt);
}

void terrain_set_tick(Terrain *terrain, int32_t tick) {
    const uint32_t milliseconds = (uint32_t)(tick / TICKS_A_PHASE) * (1000 * TICKS_A_PHASE / MUSTER_TICK_RATE);
    if (!terrain->tiled.art || !terrain->tiled.art->animated || milliseconds == terrain->tiled.milliseconds) return;
    terrain->tiled.milliseconds = milliseconds;
    chunks_animate(terrain->chunks);
}

static bool draw_on_backdrop(const Terrain *terrain, Chunks *chunks, const Camera *camera, bool patient) {
    const Pixel backdrop = terrain->backdrop;
    SDL_SetRenderDrawBlendMode(terrain->renderer, SDL_BLENDMODE_NONE);
    SDL_SetRenderDrawColor(terrain->renderer, (Uint8)(backdrop >> 16), (Uint8)(backdrop >> 8), (Uint8)backdrop, 255);
    SDL_RenderFillRect(terrain->renderer, &camera->viewport);
    SDL_SetRenderDrawBlendMode(terrain->renderer, SDL_BLENDMODE_BLEND);
    return chunks_draw(chunks, camera, patient);
}

bool terrain_draw(Terrain *terrain, const Camera *camera, bool patient) {
    return draw_on_backdrop(terrain, terrain->chunks, camera, patient);
}

bool terrain_draw_overview(Terrain *terrain, const Camera *camera, bool patient) {
    return draw_on_backdrop(terrain, terrain->overview, camera, patient);
}

Picture terrain_sample(Terrain *terrain, MusterTerrain kind, int side) {
    enum { SIDE = 4 };
    uint8_t tiles[SIDE][SIDE];
    SDL_memset(tiles, kind == MUSTER_TERRAIN_BRIDGE ? MUSTER_TERRAIN_WATER : MUSTER_TERRAIN_GROUND, sizeof tiles);
    const int start = kind == MUSTER_TERRAIN_BRIDGE || kind == MUSTER_TERRAIN_ROAD ? 0 : 1;
    for (int y = 1; y < SIDE - 1; y++) SDL_memset(&tiles[y][start], (int)kind, (size_t)(SIDE - 2 * start));
    const Land land = {SIDE, SIDE, &tiles[0][0]};
    const Camera plain = {.projection = {false, 1}, .map_width = SIDE, .map_height = SIDE};
    const float zoom = (float)side / 2.8F;
    const int margin = (int)(zoom * 0.6F);
    const Camera camera = camera_fixed(&plain, zoom, (SDL_Point){-margin, -margin});
    Picture picture = picture_make(side, side);
    if (picture.pixels) paint_own(terrain, &picture, &camera, &land);
    return picture;
}
