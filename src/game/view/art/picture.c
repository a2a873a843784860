#include "picture.h"

#include <math.h>

static const Pixel OUTLINE = 0x2A2230;
static const Pixel SHADOW = 0x1A2420;
static const float SHADOW_ALPHA = 84;

Picture picture_make(int width, int height) {
    Pixel *pixels = width > 0 && height > 0 ? SDL_calloc((size_t)width * (size_t)height, sizeof *pixels) : NULL;
    return pixels ? (Picture){pixels, width, height, {0, 0}} : (Picture){0};
}

Picture picture_from_surface(SDL_Surface *surface) {
    if (!surface) return (Picture){0};
    SDL_Surface *converted = SDL_ConvertSurfaceFormat(surface, SDL_PIXELFORMAT_ARGB8888, 0);
    SDL_FreeSurface(surface);
    if (!converted) return (Picture){0};
    const Picture picture = picture_make(converted->w, converted->h);
    for (size_t y = 0; y < (size_t)picture.height; y++) {
        SDL_memcpy(picture.pixels + y * (size_t)picture.width,
                   (const char *)converted->pixels + y * (size_t)converted->pitch,
                   (size_t)picture.width * sizeof(Pixel));
    }
    SDL_FreeSurface(converted);
    return picture;
}

void picture_free(Picture *picture) {
    SDL_free(picture->pixels);
    *picture = (Picture){0};
}

void picture_draw(Picture *target, const Picture *source, SDL_Point at) {
    const int left = at.x - source->origin.x;
    const int top = at.y - source->origin.y;
    const int right = SDL_min(left + source->width, target->width);
    const int bottom = SDL_min(top + source->height, target->height);
    for (int y = SDL_max(top, 0); y < bottom; y++) {
        for (int x = SDL_max(left, 0); x < right; x++) {
            Pixel *pixel = &target->pixels[y * target->width + x];
            *pixel = pixel_over(*pixel, source->pixels[(y - top) * source->width + x - left]);
        }
    }
}

void picture_trim(Picture *picture) {
    SDL_Point least = {picture->width, picture->height};
    SDL_Point most = {-1, -1};
    for (int y = 0; y < picture->height; y++) {
        for (int x = 0; x < picture->width; x++) {
            if (picture->pixels[y * picture->width + x] >> 24 == 0) continue;
            least = (SDL_Point){SDL_min(least.x, x), SDL_min(least.y, y)};
            most = (SDL_Point){SDL_max(most.x, x), y};
        }
    }
    if (most.x < 0) {
        picture_free(picture);
        return;
    }
    const Picture trimmed = {picture->pixels,
                             most.x - least.x + 1,
                             most.y - least.y + 1,
                             {picture->origin.x - least.x, picture->origin.y - least.y}};
    for (int y = 0; y < trimmed.height; y++) {
        SDL_memmove(&trimmed.pixels[y * trimmed.width], &picture->pixels[(y + least.y) * picture->width + least.x],
                    (size_t)trimmed.width * sizeof(Pixel));
    }
    *picture = trimmed;
}

/* Spreads the source's alpha, weakened to `strength` 256ths, to the target at an offset. */
static void spread_alpha(Picture *target, const Picture *source, SDL_Point offset, uint32_t strength) {
    const int right = source->width - SDL_max(offset.x, 0);
    const int bottom = source->height - SDL_max(offset.y, 0);
    const int shift = offset.y * source->width + offset.x;
    for (int y = SDL_max(-offset.y, 0); y < bottom; y++) {
        for (int i = y * source->width + SDL_max(-offset.x, 0); i < y * source->width + right; i++) {
            const uint32_t alpha = (source->pixels[i] >> 24) * strength >> 8;
            target->pixels[i + shift] = SDL_max(target->pixels[i + shift], alpha);
        }
    }
}

void picture_outline(Picture *picture, float tile) {
    const float thickness = fminf(fminf(tile / 26, 0.4F + tile / 48), 2);
    Picture line = picture_make(picture->width, picture->height);
    if (!line.pixels) return;
    const int reach = (int)ceilf(thickness);
    for (int y = -reach; y <= reach; y++) {
        for (int x = -reach; x <= reach; x++) {
            const float strength = clamp_unit(thickness + 1 - hypotf((float)x, (float)y));
            if (strength > 0) spread_alpha(&line, picture, (SDL_Point){x, y}, (uint32_t)(strength * 256));
        }
    }
    for (int i = 0; i < line.width * line.height; i++) {
        picture->pixels[i] = pixel_over(line.pixels[i] << 24 | OUTLINE, picture->pixels[i]);
    }
    picture_free(&line);
}

void picture_shadow(Picture *picture, SDL_FPoint middle, SDL_FPoint radii) {
    for (int y = 0; y < picture->height; y++) {
        const float down = ((float)(y - picture->origin.y) + 0.5F - middle.y) / radii.y;
        if (fabsf(down) >= 1) continue;
        for (int x = 0; x < picture->width; x++) {
            const float across = ((float)(x - picture->origin.x) + 0.5F - middle.x) / radii.x;
            const uint32_t alpha = (uint32_t)(clamp_unit((1 - across * across - down * down) * 4) * SHADOW_ALPHA);
            Pixel *pixel = &picture->pixels[y * picture->width + x];
            if (alpha > 0) *pixel = pixel_over(alpha << 24 | SHADOW, *pixel);
        }
    }
}

void picture_enlarge(Picture *target, const Picture *source, int factor) {
    Pixel *next = target->pixels;
    for (int y = 0; y < target->height; y++) {
        const Pixel *row = &source->pixels[y / factor * source->width];
        for (int x = 0; x < source->width; x++) {
            for (int i = 0; i < factor; i++) *next++ = row[x];
        }
    }
}

void picture_shrink(Picture *target, const Picture *source, int factor) {
    for (int y = 0; y < target->height; y++) {
        for (int x = 0; x < target->width; x++) {
            const Pixel *square = &source->pixels[(y * source->width + x) * factor];
            PixelSum sum = {0, 0};
            for (int row = 0; row < factor; row++) {
                for (int column = 0; column < factor; column++)
                    pixel_sum_add(&sum, square[row * source->width + column]);
            }
            target->pixels[y * target->width + x] = pixel_sum_mean(sum, (uint32_t)(factor * factor));
        }
    }
}
