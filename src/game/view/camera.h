/* The camera: which part of the map shows where on the screen.
   World points are in tiles, with the middle of tile 3 4 at 3.5, 4.5. Screen points are in the renderer's output
   pixels, which on a high-DPI display are `density` times the window's own. */
#ifndef GAME_VIEW_CAMERA_H
#define GAME_VIEW_CAMERA_H

#include <SDL.h>
#include <muster/base.h>

typedef struct Projection {
    bool isometric;
    float aspect; /* a tile's height over its width, on screen */
} Projection;

typedef struct Camera {
    Projection projection;
    int32_t map_width, map_height;
    SDL_Rect viewport; /* the part of the screen that shows the world */
    float density;     /* output pixels to a window point */
    SDL_FPoint centre; /* the world point in the middle of the viewport */
    float zoom;        /* a tile's width in output pixels */
} Camera;

/* A camera that shows the whole map. */
Camera camera_make(Projection projection, int32_t map_width, int32_t map_height, SDL_Rect viewport, float density);
/* Follows a change of window or display, keeping the centre and the apparent size of a tile. */
void camera_resize(Camera *camera, SDL_Rect viewport, float density);

/* A camera at any zoom, with the map's top left corner at a screen point and an empty viewport. */
Camera camera_fixed(const Camera *like, float zoom, SDL_Point corner);
/* The box on screen round an area. */
SDL_FRect camera_box_of(const Camera *camera, MusterRect area);
/* An area's corners on screen, in order round its edge. */
void camera_corners_of(const Camera *camera, MusterRect area, SDL_FPoint corners[4]);

SDL_FPoint camera_to_screen(const Camera *camera, SDL_FPoint world);
SDL_FPoint camera_to_world(const Camera *camera, SDL_FPoint screen);
/* The tile under a screen point. It may be off the map. */
MusterTile camera_tile_at(const Camera *camera, SDL_FPoint screen);
/* The box around the tiles under a part of the screen, cut to the map. */
MusterRect camera_area_under(const Camera *camera, SDL_FRect screen);
/* The same for the whole viewport. */
MusterRect camera_visible(const Camera *camera);

/* These keep the centre on the map, and the zoom between the whole map and a close look. */
void camera_look_at(Camera *camera, SDL_FPoint world);
/* Moves the camera by screen pixels: the picture goes the other way. */
void camera_pan(Camera *camera, SDL_FPoint pixels);
/* Zooms in by a factor, keeping what lies under the screen point in place. */
void camera_zoom_at(Camera *camera, SDL_FPoint screen, float factor);
/* Shows all of an area, with tiles no wider than `largest_tile` window points. */
void camera_fit(Camera *camera, MusterRect area, float largest_tile);

/* A camera's mapping, one way or the other, worked out once for many points. */
typedef struct Mapping {
    SDL_FPoint from, to; /* a point, and where it goes */
    SDL_FPoint x_axis, y_axis;
} Mapping;

Mapping camera_world_to_screen(const Camera *camera);
Mapping camera_screen_to_world(const Camera *camera);

static inline SDL_FPoint mapping_apply(const Mapping *mapping, SDL_FPoint point) {
    const SDL_FPoint offset = {point.x - mapping->from.x, point.y - mapping->from.y};
    return (SDL_FPoint){mapping->to.x + offset.x * mapping->x_axis.x + offset.y * mapping->y_axis.x,
                        mapping->to.y + offset.x * mapping->x_axis.y + offset.y * mapping->y_axis.y};
}

#endif
