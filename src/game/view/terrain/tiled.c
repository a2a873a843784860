#include "tiled.h"

#include <SDL_image.h>
#include <limits.h>
#include <math.h>

/* Below this many pixels to a cell, a cell is one colour, and does not animate. */
static const float SMALLEST_CELL = 3;

typedef struct Painter {
    const Tiled *tiled;
    Picture *picture;
    const Camera *camera;
    SDL_FPoint origin; /* where the corner of Tiled's view is in the picture */
    float scale;
} Painter;

static Picture load_image(const MusterImage *image) {
    SDL_Surface *surface = NULL;
    if (image->path)
        surface = IMG_Load(image->path);
    else if (image->data && image->size <= INT_MAX)
        surface = IMG_Load_RW(SDL_RWFromConstMem(image->data, (int)image->size), 1);
    const Picture picture = picture_from_surface(surface);
    for (size_t i = 0; image->has_color_key && i < (size_t)picture.width * (size_t)picture.height; i++) {
        if ((picture.pixels[i] & 0xFFFFFFU) == image->color_key) picture.pixels[i] = 0;
    }
    return picture;
}

bool tiled_open(Tiled *tiled, const MusterArt *art, const MusterMap *original, const Land *land) {
    Picture *images = SDL_calloc(art->image_count + 1, sizeof *images);
    if (!images) return false;
    *tiled = (Tiled){art, images, art->image_count, 0, 0, original, land};
    for (size_t i = 0; i < art->image_count; i++) {
        images[i] = load_image(&art->images[i]);
        tiled->missing += !images[i].pixels;
    }
    return true;
}

void tiled_close(Tiled *tiled) {
    for (size_t i = 0; i < tiled->image_count; i++) picture_free(&tiled->images[i]);
    SDL_free(tiled->images);
    *tiled = (Tiled){0};
}

static const Picture *image_of(const Tiled *tiled, const MusterSprite *sprite) {
    return sprite->image < tiled->image_count && tiled->images[sprite->image].pixels ? &tiled->images[sprite->image]
                                                                                     : NULL;
}

static Pixel texel(const Picture *image, int x, int y, uint32_t tint) {
    if (x < 0 || y < 0 || x >= image->width || y >= image->height) return 0;
    Pixel pixel = image->pixels[(size_t)y * (size_t)image->width + (size_t)x];
    if (tint == 0xFFFFFFFFU) return pixel;
    /* Tiled tints a translucent pixel as if it lay on white. */
    if (tint >> 8 != 0xFFFFFFU) pixel = (pixel & PIXEL_OPAQUE) | (pixel_over(0xFFFFFFFFU, pixel) & 0xFFFFFFU);
    Pixel tinted = 0;
    for (int shift = 0; shift < 32; shift += 8) {
        tinted |= ((pixel >> shift & 255) * (pixel_from_color(tint) >> shift & 255) + 127) / 255 << shift;
    }
    return tinted;
}

/* The pixels whose middles may lie between the least and the greatest of four coordinates. */
static SDL_Point span_of(float first, float along, float down, bool endless, int limit) {
    if (endless) return (SDL_Point){0, limit};
    const float least = first + SDL_min(along, 0) + SDL_min(down, 0);
    const float most = first + SDL_max(along, 0) + SDL_max(down, 0);
    return (SDL_Point){(int)SDL_clamp(least, 0, (float)limit), (int)SDL_clamp(most + 1, 0, (float)limit)};
}

static void paint_sprite(const Painter *painter, const MusterLayer *layer, const MusterSprite *sprite) {
    const Picture *image = image_of(painter->tiled, sprite);
    const MusterPixel *corners = sprite->corners;
    const float scale = painter->scale;
    const SDL_FPoint first = {painter->origin.x + corners[0].x * scale, painter->origin.y + corners[0].y * scale};
    const SDL_FPoint along = {(corners[1].x - corners[0].x) * scale, (corners[1].y - corners[0].y) * scale};
    const SDL_FPoint down = {(corners[3].x - corners[0].x) * scale, (corners[3].y - corners[0].y) * scale};
    const float area = along.x * down.y - along.y * down.x;
    if (!image || !isnormal(area) || !isfinite(first.x + first.y)) return;

    /* From the picture to the sprite, in which it reaches from 0 to 1. The nudge settles ties between two tiles. */
    const Mapping to_sprite = {
        {first.x - 0.51F, first.y - 0.51F}, {0, 0}, {down.y / area, -along.y / area}, {-down.x / area, along.x / area}};
    const SDL_Point columns = span_of(first.x, along.x, down.x, layer->repeat_x, painter->picture->width);
    const SDL_Point rows = span_of(first.y, along.y, down.y, layer->repeat_y, painter->picture->height);
    const MusterRect source = sprite->source;
    for (int y = rows.x; y < rows.y; y++) {
        Pixel *row = &painter->picture->pixels[y * painter->picture->width];
        for (int x = columns.x; x < columns.y; x++) {
            SDL_FPoint at = mapping_apply(&to_sprite, (SDL_FPoint){(float)x, (float)y});
            if (layer->repeat_x) at.x -= floorf(at.x);
            if (layer->repeat_y) at.y -= floorf(at.y);
            if (!(at.x >= 0 && at.y >= 0 && at.x < 1 && at.y < 1)) continue;
            row[x] = pixel_over(row[x], texel(image, source.x + (int)(at.x * (float)source.width),
                                              source.y + (int)(at.y * (float)source.height), layer->tint));
        }
    }
}

/* The cells whose tiles may show on a screen of that size. */
static MusterRect cells_in_reach(const MusterArt *art, const Camera *camera, int width, int height) {
    const float reach = (float)art->overhang * camera->zoom / (float)art->cell_width +
                        (camera->projection.isometric ? camera->zoom : 0);
    return camera_area_under(camera, (SDL_FRect){-reach, -reach, (float)width + 2 * reach, (float)height + 2 * reach});
}

static bool has_changed(const Tiled *tiled, MusterTile cell) {
    return land_at(tiled->land, cell.x, cell.y) != muster_map_terrain(tiled->original, cell);
}

static void paint_cell(const Painter *painter, size_t layer, MusterTile cell) {
    const MusterArt *art = painter->tiled->art;
    MusterSprite sprite;
    if (muster_art_cell(art, layer, cell, painter->tiled->milliseconds, &sprite) && !has_changed(painter->tiled, cell))
        paint_sprite(painter, &art->layers[layer], &sprite);
}

static void paint_cells(const Painter *painter, size_t layer) {
    const MusterArt *art = painter->tiled->art;
    const MusterRect area = cells_in_reach(art, painter->camera, painter->picture->width, painter->picture->height);
    if (art->orientation == MUSTER_ORIENTATION_ISOMETRIC) {
        for (int32_t sum = 0; sum < area.width + area.height - 1; sum++) {
            for (int32_t x = SDL_max(0, sum - area.height + 1); x <= SDL_min(sum, area.width - 1); x++) {
                paint_cell(painter, layer, (MusterTile){area.x + x, area.y + sum - x});
            }
        }
        return;
    }
    for (int32_t y = 0; y < area.height; y++) {
        for (int32_t x = 0; x < area.width; x++) {
            paint_cell(painter, layer,
                       (MusterTile){area.x + (art->leftward ? area.width - 1 - x : x),
                                    area.y + (art->upward ? area.height - 1 - y : y)});
        }
    }
}

/* A tile's colour from afar, by four samples round its middle. */
static Pixel far_color(const Tiled *tiled, size_t layer, MusterTile cell, Pixel under) {
    MusterSprite sprite;
    const Picture *image = muster_art_cell(tiled->art, layer, cell, 0, &sprite) ? image_of(tiled, &sprite) : NULL;
    if (!image) return under;
    const MusterRect source = sprite.source;
    PixelSum sum = {0, 0};
    for (int i = 0; i < 4; i++) {
        const SDL_Point at = {source.x + source.width / 8 * (i & 1 ? 5 : 3),
                              source.y + source.height / 8 * (i & 2 ? 5 : 3)};
        pixel_sum_add(&sum, pixel_over(under, texel(image, at.x, at.y, tiled->art->layers[layer].tint)));
    }
    return pixel_sum_mean(sum, 4);
}

static void paint_far_cells(const Painter *painter, size_t layer) {
    const Mapping to_world = camera_screen_to_world(painter->camera);
    const Picture *picture = painter->picture;
    for (int y = 0; y < picture->height; y++) {
        for (int x = 0; x < picture->width; x++) {
            const SDL_FPoint at = mapping_apply(&to_world, (SDL_FPoint){(float)x + 0.5F, (float)y + 0.5F});
            Pixel *pixel = &picture->pixels[y * picture->width + x];
            if (at.x >= 0 && at.y >= 0)
                *pixel = far_color(painter->tiled, layer, (MusterTile){(int32_t)at.x, (int32_t)at.y}, *pixel);
        }
    }
}

static void paint_layers(const Tiled *tiled, Picture *picture, const Camera *camera) {
    const MusterArt *art = tiled->art;
    const SDL_FRect box = camera_box_of(camera, (MusterRect){0, 0, art->width, art->height});
    const Painter painter = {tiled, picture, camera, {box.x, box.y}, camera->zoom / (float)art->cell_width};
    for (size_t i = 0; i < art->layer_count; i++) {
        const MusterLayer *layer = &art->layers[i];
        if (layer->cells.width > 0) (camera->zoom < SMALLEST_CELL ? paint_far_cells : paint_cells)(&painter, i);
        for (size_t sprite = 0; sprite < layer->sprite_count; sprite++)
            paint_sprite(&painter, layer, &layer->sprites[sprite]);
    }
}

/* Whole multiples of the art's own size keep its pixels square. Other sizes are painted larger and shrunk. */
void tiled_paint(const Tiled *tiled, Picture *picture, const Camera *camera) {
    const float scale = camera->zoom / (float)tiled->art->cell_width;
    int factor = scale < 0.4F ? 3 : 2;
    if (scale == floorf(scale) || camera->zoom < SMALLEST_CELL) factor = 1;
    Picture large = factor > 1 ? picture_make(picture->width * factor, picture->height * factor) : (Picture){0};
    if (!large.pixels) {
        paint_layers(tiled, picture, camera);
        return;
    }
    picture_enlarge(&large, picture, factor);
    const Camera closer = camera_fixed(camera, camera->zoom * (float)factor,
                                       (SDL_Point){camera->viewport.x * factor, camera->viewport.y * factor});
    paint_layers(tiled, &large, &closer);
    picture_shrink(picture, &large, factor);
    picture_free(&large);
}

uint32_t tiled_phase(const Tiled *tiled, const Camera *camera, int side) {
    const MusterArt *art = tiled->art;
    if (!art->animated || camera->zoom < 4 * SMALLEST_CELL) return 0;
    const MusterRect area = cells_in_reach(art, camera, side, side);
    uint32_t phase = 0;
    for (size_t layer = 0; layer < art->layer_count; layer++) {
        for (int32_t i = 0; art->layers[layer].cells.width > 0 && i < area.width * area.height; i++) {
            MusterSprite sprite;
            const MusterTile cell = {area.x + i % area.width, area.y + i / area.width};
            if (!muster_art_cell(art, layer, cell, tiled->milliseconds, &sprite)) continue;
            phase = phase * 31 + (uint32_t)sprite.image * 0x10001U + (uint32_t)sprite.source.x +
                    (uint32_t)sprite.source.y * 4099;
        }
    }
    return phase;
}

bool tiled_misleads(const Tiled *tiled, MusterTile cell) {
    if (has_changed(tiled, cell)) return true;
    if (muster_terrain_is_open(land_at(tiled->land, cell.x, cell.y))) return false;
    for (size_t layer = 0; tiled->missing > 0 && layer < tiled->art->layer_count; layer++) {
        MusterSprite sprite;
        if (muster_art_cell(tiled->art, layer, cell, 0, &sprite) && !image_of(tiled, &sprite)) return true;
    }
    return false;
}
