#include "formats/tiled/tiles.h"

#include <math.h>
#include <stdlib.h>

static int compare_id(const void *id, const void *tile) { return *(const int32_t *)id - ((const Tile *)tile)->id; }

static Tile *find_tile(const Tileset *tileset, int32_t id) {
    return tileset->tile_count ? bsearch(&id, tileset->tiles, tileset->tile_count, sizeof(Tile), compare_id) : NULL;
}

TileUse palette_find(Palette palette, uint32_t cell) {
    const uint32_t gid = cell & GID_MASK;
    size_t low = 0;
    for (size_t high = palette.count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (palette.items[middle].first_gid <= gid)
            low = middle + 1;
        else
            high = middle;
    }
    if (!low) return (TileUse){0};
    const NumberedTileset found = palette.items[low - 1];
    const int32_t id = (int32_t)(gid - found.first_gid);
    return (TileUse){found.tileset, find_tile(found.tileset, id), id, cell >> FLIP_SHIFT};
}

Picture tile_picture(TileUse use) {
    const Tileset *const set = use.tileset;
    if (use.tile && use.tile->picture.exists) return use.tile->picture;
    Picture picture = {set->sheet.exists, set->sheet.image, {0, 0, set->tile_width, set->tile_height}};
    if (!set->sheet.source.width || !set->sheet.source.height) return picture;
    const int32_t across = set->tile_width + set->spacing, down = set->tile_height + set->spacing;
    const int32_t columns = (set->sheet.source.width - set->margin + set->spacing) / across;
    const int32_t rows = (set->sheet.source.height - set->margin + set->spacing) / down;
    picture.exists &= columns > 0 && use.id / columns < rows;
    if (!picture.exists) return picture;
    picture.source.x = set->margin + use.id % columns * across;
    picture.source.y = set->margin + use.id / columns * down;
    return picture;
}

Transform tile_in_box(TileUse use, Vector size) {
    const MusterRect source = tile_picture(use).source;
    Vector scale = {size.x / source.width, size.y / source.height};
    if (use.tileset->keeps_aspect) scale.x = scale.y = fmin(scale.x, scale.y);
    Transform transform =
        transform_then(shifting(-source.width / 2.0, -source.height / 2.0), scaling(scale.x, scale.y));
    if (use.flips & FLIP_DIAGONAL) {
        transform = transform_then(transform, (Transform){{0, 1}, {1, 0}, {0, 0}});
        size = (Vector){size.y, size.x};
    }
    transform =
        transform_then(transform, scaling(use.flips & FLIP_HORIZONTAL ? -1 : 1, use.flips & FLIP_VERTICAL ? -1 : 1));
    const Vector offset = use.tileset->offset;
    return transform_then(transform, shifting(size.x / 2 + offset.x * scale.x, -size.y / 2 + offset.y * scale.y));
}

Transform art_projection(const MusterArt *art) {
    const double width = art->cell_width, height = art->cell_height;
    if (art->orientation == MUSTER_ORIENTATION_ORTHOGONAL) return scaling(width, height);
    return (Transform){{width / 2, height / 2}, {-width / 2, height / 2}, {art->height * width / 2, 0}};
}

Transform tile_in_cell(const MusterArt *art, TileUse use, MusterTile cell, Vector offset) {
    const MusterRect source = tile_picture(use).source;
    const Vector cell_size = {art->cell_width, art->cell_height};
    const Vector middle = transform_point(art_projection(art), (Vector){cell.x + 0.5, cell.y + 0.5});
    return transform_then(tile_in_box(use, use.tileset->fills_cell ? cell_size : (Vector){source.width, source.height}),
                          shifting(middle.x - cell_size.x / 2 + offset.x, middle.y + cell_size.y / 2 + offset.y));
}

MusterSprite sprite_of(Picture picture, Transform transform) {
    MusterSprite sprite = {.image = picture.image, .source = picture.source};
    const Shape box = shape_square(transform_then(scaling(picture.source.width, picture.source.height), transform));
    for (size_t i = 0; i < box.count; i++) {
        const Vector corner = transform_point(box.transform, box.points[i]);
        sprite.corners[i] = (MusterPixel){(float)corner.x, (float)corner.y};
    }
    return sprite;
}

static TileUse frame_at(TileUse use, uint32_t milliseconds) {
    if (!use.tile || !use.tile->frame_count) return use;
    const Frame *frame = use.tile->frames;
    const uint32_t length = frame[use.tile->frame_count - 1].end;
    while (length && frame->end <= milliseconds % length) frame++;
    return (TileUse){use.tileset, find_tile(use.tileset, frame->tile), frame->tile, use.flips};
}

bool muster_art_cell(const MusterArt *art, size_t layer, MusterTile cell, uint32_t milliseconds, MusterSprite *sprite) {
    const Art *const whole = (const Art *)art;
    if (layer >= art->layer_count) return false;
    const Cells *const cells = &whole->cells[layer];
    const int64_t x = (int64_t)cell.x - cells->area.x, y = (int64_t)cell.y - cells->area.y;
    if (x < 0 || y < 0 || x >= cells->area.width || y >= cells->area.height) return false;
    const TileUse use = frame_at(palette_find(whole->palette, cells->items[y * cells->area.width + x]), milliseconds);
    if (!use.tileset || !tile_picture(use).exists) return false;
    *sprite = sprite_of(tile_picture(use), tile_in_cell(art, use, cell, cells->offset));
    return true;
}
