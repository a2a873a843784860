#include "shapes.h"

#include <math.h>

enum { FIRST_CAPACITY = 256, MOST_QUADS = 1 << 24, PIECE_PIXELS = 48, MOST_PIECES = 32 };

static const float TURN = 6.2831853F;

bool shapes_reserve(Shapes *shapes, size_t needed) {
    if (needed > MOST_QUADS) return false;
    const size_t capacity = SDL_max(SDL_max(needed, shapes->capacity * 2), (size_t)FIRST_CAPACITY);
    SDL_Vertex *vertices = SDL_realloc(shapes->vertices, capacity * 4 * sizeof *vertices);
    if (!vertices) return false;
    shapes->vertices = vertices;
    int *indices = SDL_realloc(shapes->indices, capacity * 6 * sizeof *indices);
    if (!indices) return false;
    shapes->indices = indices;
    static const int CORNERS[6] = {0, 1, 2, 0, 2, 3};
    for (size_t i = shapes->capacity * 6; i < capacity * 6; i++) indices[i] = (int)(i / 6 * 4) + CORNERS[i % 6];
    shapes->capacity = capacity;
    return true;
}

void shapes_free(Shapes *shapes) {
    SDL_free(shapes->vertices);
    SDL_free(shapes->indices);
    *shapes = (Shapes){0};
}

void shapes_flush(Shapes *shapes, SDL_Renderer *renderer, SDL_Texture *texture) {
    if (shapes->count == 0) return;
    SDL_SetRenderDrawBlendMode(renderer, SDL_BLENDMODE_BLEND);
    SDL_RenderGeometry(renderer, texture, shapes->vertices, (int)shapes->count * 4, shapes->indices,
                       (int)shapes->count * 6);
    shapes->count = 0;
}

void shapes_triangle(Shapes *shapes, SDL_FPoint a, SDL_FPoint b, SDL_FPoint c, MusterColor color) {
    shapes_quad(shapes, (SDL_FPoint[]){a, b, c, c}, color);
}

/* Built of rows of whole pixels, which every renderer draws alike and without seams. */
void shapes_rounded_rect(Shapes *shapes, SDL_FRect rect, float radius, MusterColor color) {
    rect = (SDL_FRect){roundf(rect.x), roundf(rect.y), roundf(rect.w), roundf(rect.h)};
    radius = floorf(fminf(radius, fminf(rect.w, rect.h) / 2));
    for (int row = 0; row < (int)radius; row++) {
        const float rise = radius - (float)row - 0.5F;
        const float inset = roundf(radius - sqrtf(radius * radius - rise * rise));
        const float width = rect.w - 2 * inset;
        shapes_rect(shapes, (SDL_FRect){rect.x + inset, rect.y + (float)row, width, 1}, color);
        shapes_rect(shapes, (SDL_FRect){rect.x + inset, rect.y + rect.h - 1 - (float)row, width, 1}, color);
    }
    shapes_rect(shapes, (SDL_FRect){rect.x, rect.y + radius, rect.w, rect.h - 2 * radius}, color);
}

void shapes_frame(Shapes *shapes, SDL_FRect rect, float thickness, MusterColor color) {
    const float side = rect.h - 2 * thickness;
    if (side <= 0 || rect.w <= 2 * thickness) {
        shapes_rect(shapes, rect, color);
        return;
    }
    shapes_rect(shapes, (SDL_FRect){rect.x, rect.y, rect.w, thickness}, color);
    shapes_rect(shapes, (SDL_FRect){rect.x, rect.y + rect.h - thickness, rect.w, thickness}, color);
    shapes_rect(shapes, (SDL_FRect){rect.x, rect.y + thickness, thickness, side}, color);
    shapes_rect(shapes, (SDL_FRect){rect.x + rect.w - thickness, rect.y + thickness, thickness, side}, color);
}

/* The software renderer blends the whole box round each triangle, so a long slanting line goes in pieces. */
void shapes_line(Shapes *shapes, SDL_FPoint from, SDL_FPoint to, float thickness, MusterColor color) {
    const SDL_FPoint span = {to.x - from.x, to.y - from.y};
    const float length = sqrtf(span.x * span.x + span.y * span.y);
    if (length <= 0) return;
    const SDL_FPoint side = {-span.y * thickness / 2 / length, span.x * thickness / 2 / length};
    const int pieces = 1 + (int)fminf(fminf(fabsf(span.x), fabsf(span.y)) / PIECE_PIXELS, MOST_PIECES);
    SDL_FPoint start = from;
    for (int i = 1; i <= pieces; i++) {
        const float share = (float)i / (float)pieces;
        const SDL_FPoint end = {from.x + span.x * share, from.y + span.y * share};
        const SDL_FPoint corners[4] = {{start.x - side.x, start.y - side.y},
                                       {end.x - side.x, end.y - side.y},
                                       {end.x + side.x, end.y + side.y},
                                       {start.x + side.x, start.y + side.y}};
        shapes_quad(shapes, corners, color);
        start = end;
    }
}

void shapes_arrow(Shapes *shapes, SDL_FPoint from, SDL_FPoint to, float thickness, MusterColor color) {
    const float length = hypotf(to.x - from.x, to.y - from.y);
    if (length <= 0) return;
    const float share = fminf(thickness * 4 / length, 0.6F);
    const SDL_FPoint head = {(to.x - from.x) * share, (to.y - from.y) * share};
    const SDL_FPoint neck = {to.x - head.x, to.y - head.y};
    shapes_line(shapes, from, neck, thickness, color);
    shapes_triangle(shapes, to, (SDL_FPoint){neck.x - head.y / 2, neck.y + head.x / 2},
                    (SDL_FPoint){neck.x + head.y / 2, neck.y - head.x / 2}, color);
}

/* An even number, enough to keep the edge within a third of a pixel of the true curve. */
static int segments_for(SDL_FPoint radii) { return 2 * (3 + (int)fminf(2 * sqrtf(fmaxf(radii.x, radii.y)), 60)); }

static SDL_FPoint on_ellipse(SDL_FPoint middle, SDL_FPoint radii, int step, int steps) {
    const float angle = TURN * (float)(step % steps) / (float)steps;
    return (SDL_FPoint){middle.x + radii.x * cosf(angle), middle.y + radii.y * sinf(angle)};
}

void shapes_disc(Shapes *shapes, SDL_FPoint middle, SDL_FPoint radii, MusterColor color) {
    const int steps = segments_for(radii);
    for (int i = 0; i < steps; i += 2) {
        const SDL_FPoint corners[4] = {middle, on_ellipse(middle, radii, i, steps),
                                       on_ellipse(middle, radii, i + 1, steps),
                                       on_ellipse(middle, radii, i + 2, steps)};
        shapes_quad(shapes, corners, color);
    }
}

void shapes_ring(Shapes *shapes, SDL_FPoint middle, SDL_FPoint radii, float thickness, MusterColor color) {
    const int steps = segments_for(radii);
    const SDL_FPoint outer = {radii.x + thickness / 2, radii.y + thickness / 2};
    const SDL_FPoint inner = {fmaxf(radii.x - thickness / 2, 0), fmaxf(radii.y - thickness / 2, 0)};
    SDL_FPoint corners[4] = {{0, 0}, on_ellipse(middle, outer, 0, steps), on_ellipse(middle, inner, 0, steps), {0, 0}};
    for (int i = 1; i <= steps; i++) {
        corners[0] = corners[1];
        corners[3] = corners[2];
        corners[1] = on_ellipse(middle, outer, i, steps);
        corners[2] = on_ellipse(middle, inner, i, steps);
        shapes_quad(shapes, corners, color);
    }
}
