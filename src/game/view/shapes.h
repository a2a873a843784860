/* Batches of triangles, each drawn in one call, and plain shapes to fill them with. All in screen pixels. */
#ifndef GAME_VIEW_SHAPES_H
#define GAME_VIEW_SHAPES_H

#include <SDL.h>
#include <muster/debug.h>

/* All zero is an empty batch. What does not fit into memory is left out of the picture. */
typedef struct Shapes {
    SDL_Vertex *vertices; /* four a quad */
    int *indices;
    size_t count, capacity; /* in quads */
} Shapes;

void shapes_free(Shapes *shapes);
/* Draws what has been added, blended and in that order, and empties the batch. `texture` is NULL for plain shapes. */
void shapes_flush(Shapes *shapes, SDL_Renderer *renderer, SDL_Texture *texture);
/* Makes room for that many quads in all. Returns false if memory is out. */
bool shapes_reserve(Shapes *shapes, size_t needed);

/* Adds quads for the caller to fill in, with their corners in order round the edge. NULL if memory is out. */
static inline SDL_Vertex *shapes_add(Shapes *shapes, size_t quads) {
    if (shapes->count + quads > shapes->capacity && !shapes_reserve(shapes, shapes->count + quads)) return NULL;
    shapes->count += quads;
    return shapes->vertices + (shapes->count - quads) * 4;
}

void shapes_triangle(Shapes *shapes, SDL_FPoint a, SDL_FPoint b, SDL_FPoint c, MusterColor color);
void shapes_rounded_rect(Shapes *shapes, SDL_FRect rect, float radius, MusterColor color);
/* The frame lies inside the rectangle. */
void shapes_frame(Shapes *shapes, SDL_FRect rect, float thickness, MusterColor color);
void shapes_line(Shapes *shapes, SDL_FPoint from, SDL_FPoint to, float thickness, MusterColor color);
void shapes_arrow(Shapes *shapes, SDL_FPoint from, SDL_FPoint to, float thickness, MusterColor color);
/* Ellipses, with a radius along each axis. */
void shapes_disc(Shapes *shapes, SDL_FPoint middle, SDL_FPoint radii, MusterColor color);
void shapes_ring(Shapes *shapes, SDL_FPoint middle, SDL_FPoint radii, float thickness, MusterColor color);

/* Rounds a coordinate on or near the screen, without roundf's call into the C library. */
static inline float whole_pixel(float coordinate) { return (float)((int)(coordinate + 16384.5F) - 16384); }

static inline SDL_Color color_to_sdl(MusterColor color) {
    return (SDL_Color){(Uint8)(color >> 24), (Uint8)(color >> 16), (Uint8)(color >> 8), (Uint8)color};
}

/* The colour with its alpha scaled by `opacity`, from 0 to 1. */
static inline MusterColor color_faded(MusterColor color, float opacity) {
    return (color & 0xFFFFFF00U) | (MusterColor)((float)(color & 0xFFU) * opacity);
}

static inline void shapes_quad(Shapes *shapes, const SDL_FPoint corners[4], MusterColor color) {
    SDL_Vertex *quad = shapes_add(shapes, 1);
    for (int i = 0; quad && i < 4; i++) quad[i] = (SDL_Vertex){corners[i], color_to_sdl(color), {0, 0}};
}

static inline void shapes_rect(Shapes *shapes, SDL_FRect rect, MusterColor color) {
    const float right = rect.x + rect.w;
    const float bottom = rect.y + rect.h;
    shapes_quad(shapes, (SDL_FPoint[]){{rect.x, rect.y}, {right, rect.y}, {right, bottom}, {rect.x, bottom}}, color);
}

#endif
