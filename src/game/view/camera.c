#include "camera.h"

#include <math.h>

static const float CLOSEST_TILE = 128; /* window points */
static const float FARTHEST_TILE = 12; /* window points: however small the map, one can zoom out to this */
static const float FARTHEST_FILL = 0.8F;
static const float FARTHEST_OFF = 1e6F; /* tiles from the map: keeps sums of coordinates from overflowing */

/* From an offset in tiles to one on screen at a zoom of 1. */
static SDL_FPoint project(Projection projection, SDL_FPoint offset) {
    if (!projection.isometric) return (SDL_FPoint){offset.x, offset.y * projection.aspect};
    return (SDL_FPoint){(offset.x - offset.y) / 2, (offset.x + offset.y) * projection.aspect / 2};
}

static SDL_FPoint unproject(Projection projection, SDL_FPoint offset) {
    const float down = offset.y / projection.aspect;
    if (!projection.isometric) return (SDL_FPoint){offset.x, down};
    return (SDL_FPoint){down + offset.x, down - offset.x};
}

/* A whole pixel, so that tiles at a whole zoom fall on whole pixels too. */
static SDL_FPoint viewport_middle(const Camera *camera) {
    const SDL_Point middle = {camera->viewport.x + camera->viewport.w / 2, camera->viewport.y + camera->viewport.h / 2};
    return (SDL_FPoint){(float)middle.x, (float)middle.y};
}

static float zoom_to_fit(const Camera *camera, int32_t columns, int32_t rows) {
    const float width = (float)SDL_max(columns, 1);
    const float height = (float)SDL_max(rows, 1);
    const float across = project(camera->projection, (SDL_FPoint){width, -height}).x;
    const float down = project(camera->projection, (SDL_FPoint){width, height}).y;
    return fminf((float)SDL_max(camera->viewport.w, 1) / across, (float)SDL_max(camera->viewport.h, 1) / down);
}

static void set_zoom(Camera *camera, float zoom) {
    const float whole_map = zoom_to_fit(camera, camera->map_width, camera->map_height);
    const float least = fminf(whole_map * FARTHEST_FILL, FARTHEST_TILE * camera->density);
    camera->zoom = fminf(fmaxf(zoom, least), CLOSEST_TILE * camera->density);
}

Camera camera_make(Projection projection, int32_t map_width, int32_t map_height, SDL_Rect viewport, float density) {
    Camera camera = {projection, map_width, map_height, viewport, density, {0, 0}, 1};
    camera_fit(&camera, (MusterRect){0, 0, map_width, map_height}, CLOSEST_TILE);
    return camera;
}

void camera_resize(Camera *camera, SDL_Rect viewport, float density) {
    const float zoom = camera->zoom * density / camera->density;
    camera->viewport = viewport;
    camera->density = density;
    set_zoom(camera, zoom);
}

Camera camera_fixed(const Camera *like, float zoom, SDL_Point corner) {
    return (Camera){like->projection, like->map_width, like->map_height, {corner.x, corner.y, 0, 0}, 1, {0, 0}, zoom};
}

Mapping camera_world_to_screen(const Camera *camera) {
    return (Mapping){camera->centre, viewport_middle(camera),
                     project(camera->projection, (SDL_FPoint){camera->zoom, 0}),
                     project(camera->projection, (SDL_FPoint){0, camera->zoom})};
}

Mapping camera_screen_to_world(const Camera *camera) {
    return (Mapping){viewport_middle(camera), camera->centre,
                     unproject(camera->projection, (SDL_FPoint){1 / camera->zoom, 0}),
                     unproject(camera->projection, (SDL_FPoint){0, 1 / camera->zoom})};
}

SDL_FPoint camera_to_screen(const Camera *camera, SDL_FPoint world) {
    const Mapping mapping = camera_world_to_screen(camera);
    return mapping_apply(&mapping, world);
}

SDL_FPoint camera_to_world(const Camera *camera, SDL_FPoint screen) {
    const Mapping mapping = camera_screen_to_world(camera);
    return mapping_apply(&mapping, screen);
}

void camera_corners_of(const Camera *camera, MusterRect area, SDL_FPoint corners[4]) {
    const Mapping mapping = camera_world_to_screen(camera);
    for (int i = 0; i < 4; i++) {
        const MusterTile corner = {area.x + (i == 1 || i == 2 ? area.width : 0), area.y + (i >= 2 ? area.height : 0)};
        corners[i] = mapping_apply(&mapping, (SDL_FPoint){(float)corner.x, (float)corner.y});
    }
}

SDL_FRect camera_box_of(const Camera *camera, MusterRect area) {
    SDL_FPoint corners[4];
    camera_corners_of(camera, area, corners);
    return (SDL_FRect){corners[3].x, corners[0].y, corners[1].x - corners[3].x, corners[2].y - corners[0].y};
}

MusterTile camera_tile_at(const Camera *camera, SDL_FPoint screen) {
    const SDL_FPoint world = camera_to_world(camera, screen);
    return (MusterTile){(int32_t)floorf(SDL_clamp(world.x, -FARTHEST_OFF, FARTHEST_OFF)),
                        (int32_t)floorf(SDL_clamp(world.y, -FARTHEST_OFF, FARTHEST_OFF))};
}

MusterRect camera_area_under(const Camera *camera, SDL_FRect screen) {
    MusterTile least = {INT32_MAX, INT32_MAX};
    MusterTile most = {INT32_MIN, INT32_MIN};
    for (int corner = 0; corner < 4; corner++) {
        const MusterTile tile = camera_tile_at(
            camera, (SDL_FPoint){screen.x + (corner & 1 ? screen.w : 0), screen.y + (corner & 2 ? screen.h : 0)});
        least = (MusterTile){SDL_min(least.x, tile.x), SDL_min(least.y, tile.y)};
        most = (MusterTile){SDL_max(most.x, tile.x + 1), SDL_max(most.y, tile.y + 1)};
    }
    least = (MusterTile){SDL_clamp(least.x, 0, camera->map_width), SDL_clamp(least.y, 0, camera->map_height)};
    most = (MusterTile){SDL_clamp(most.x, 0, camera->map_width), SDL_clamp(most.y, 0, camera->map_height)};
    return (MusterRect){least.x, least.y, most.x - least.x, most.y - least.y};
}

MusterRect camera_visible(const Camera *camera) {
    const SDL_Rect port = camera->viewport;
    return camera_area_under(camera, (SDL_FRect){(float)port.x, (float)port.y, (float)port.w, (float)port.h});
}

void camera_look_at(Camera *camera, SDL_FPoint world) {
    camera->centre.x = fminf(fmaxf(world.x, 0), (float)camera->map_width);
    camera->centre.y = fminf(fmaxf(world.y, 0), (float)camera->map_height);
}

void camera_pan(Camera *camera, SDL_FPoint pixels) {
    const SDL_FPoint middle = viewport_middle(camera);
    camera_look_at(camera, camera_to_world(camera, (SDL_FPoint){middle.x + pixels.x, middle.y + pixels.y}));
}

void camera_zoom_at(Camera *camera, SDL_FPoint screen, float factor) {
    const SDL_FPoint anchor = camera_to_world(camera, screen);
    set_zoom(camera, camera->zoom * factor);
    const SDL_FPoint moved = camera_to_screen(camera, anchor);
    camera_pan(camera, (SDL_FPoint){moved.x - screen.x, moved.y - screen.y});
}

void camera_fit(Camera *camera, MusterRect area, float largest_tile) {
    set_zoom(camera, fminf(zoom_to_fit(camera, area.width, area.height), largest_tile * camera->density));
    camera_look_at(camera, (SDL_FPoint){(float)area.x + (float)area.width / 2, (float)area.y + (float)area.height / 2});
}
