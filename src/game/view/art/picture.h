/* Pictures in memory, and the arithmetic of their pixels. */
#ifndef GAME_VIEW_ART_PICTURE_H
#define GAME_VIEW_ART_PICTURE_H

#include <SDL.h>
#include <stdbool.h>

/* 0xAARRGGBB, not premultiplied. */
typedef uint32_t Pixel;

#define PIXEL_OPAQUE 0xFF000000U

/* All zero is an empty picture, which is also what a failed call returns. */
typedef struct Picture {
    Pixel *pixels;
    int width, height;
    SDL_Point origin; /* the point by which it is placed */
} Picture;

/* A transparent picture. */
Picture picture_make(int width, int height);
/* Copies a surface, which may be NULL, and frees it. */
Picture picture_from_surface(SDL_Surface *surface);
void picture_free(Picture *picture);
/* Draws `source` with its origin at a point. */
void picture_draw(Picture *target, const Picture *source, SDL_Point at);
/* Cuts the transparent edges off. */
void picture_trim(Picture *picture);
/* Draws a dark line round all that is in the picture, as thick as suits that many pixels to a tile. */
void picture_outline(Picture *picture, float tile);
/* Puts a soft elliptical shadow under all that is in the picture. `middle` counts from the origin. */
void picture_shadow(Picture *picture, SDL_FPoint middle, SDL_FPoint radii);
/* Fills `target` with a picture that is `factor` times as small, repeating its pixels. */
void picture_enlarge(Picture *target, const Picture *source, int factor);
/* Fills `target` with the means of squares of an opaque picture that is `factor` times as large. */
void picture_shrink(Picture *target, const Picture *source, int factor);

/* An opaque mix, with `share` 256ths of the second pixel. */
static inline Pixel pixel_mix(Pixel first, Pixel second, uint32_t share) {
    const uint32_t red_blue = (first & 0xFF00FFU) * (256 - share) + (second & 0xFF00FFU) * share;
    const uint32_t green = (first & 0xFF00U) * (256 - share) + (second & 0xFF00U) * share;
    return PIXEL_OPAQUE | (red_blue >> 8 & 0xFF00FFU) | (green >> 8 & 0xFF00U);
}

static inline Pixel pixel_over(Pixel below, Pixel above) {
    const uint32_t alpha = above >> 24;
    if (alpha == 0) return below;
    if (alpha == 255) return above;
    const uint32_t total = alpha + (below >> 24) * (255 - alpha) / 255;
    return total << 24 |
           (pixel_mix(below, above, total == 255 ? alpha + (alpha >> 7) : alpha * 256 / total) & 0xFFFFFFU);
}

/* From 0xRRGGBBAA. */
static inline Pixel pixel_from_color(uint32_t color) { return color >> 8 | color << 24; }

/* Sums up to 256 pixels to take their mean. */
typedef struct PixelSum {
    uint32_t red_blue, alpha_green;
} PixelSum;

static inline void pixel_sum_add(PixelSum *sum, Pixel pixel) {
    sum->red_blue += pixel & 0xFF00FFU;
    sum->alpha_green += pixel >> 8 & 0xFF00FFU;
}

static inline Pixel pixel_sum_mean(PixelSum sum, uint32_t count) {
    return (sum.alpha_green >> 16) / count << 24 | (sum.red_blue >> 16) / count << 16 |
           (sum.alpha_green & 0xFFFFU) / count << 8 | (sum.red_blue & 0xFFFFU) / count;
}

static inline float clamp_unit(float value) {
    const float positive = value > 0 ? value : 0;
    return positive < 1 ? positive : 1;
}

#endif
