/* Which tiles of a Tiled map are blocked, and what they cost. */
#include "formats/bounds.h"
#include "formats/tiled/reader.h"

#include <math.h>

/* Until walls_settle, a tile's terrain is this mark over the look that its tiles ask for. */
enum { BLOCKED = 0x80 };

/* Of sorting one crossing, against that of trying one edge. */
enum { SORTING_EFFORT = 32 };

/* A cell's middle is taken a hair to the right and a much finer one down, so that a left or top edge through it covers
   it and a right or bottom edge does not. */
static const Vector MIDDLE = {0.5 + 1e-7, 0.5 + 1e-9};

bool spend_effort(Tiled *tiled, Place place, size_t effort) {
    tiled->effort += effort;
    return tiled->effort <= MAX_EFFORT ||
           REFUSE_LIMIT(place, "the shapes and objects are too many or too large: the limit is %d steps", MAX_EFFORT);
}

static Transform view_to_tiles(const Tiled *tiled) { return transform_inverse(art_projection(&tiled->art->public)); }

static bool prepare(Tiled *tiled, Place place, const Shape *shape, size_t rows, size_t columns) {
    return spend_effort(tiled, place, rows * (shape->count + 4 + columns / 16)) &&
           LIST_RESERVE(tiled->forest.heap, tiled->crossings, shape->count + 2);
}

/* The first of `count` cells whose middle is not before the coordinate. */
static int32_t cell_from(double coordinate, double middle, int32_t count) {
    return (int32_t)fmin(fmax(ceil(coordinate - middle), 0), count);
}

bool walls_from_shape(Tiled *tiled, Place place, Shape shape, bool *covered_any) {
    const Ground *const ground = &tiled->loader->ground;
    shape.transform = transform_then(shape.transform, view_to_tiles(tiled));
    Vector least, most;
    shape_bounds(&shape, &least, &most);
    const int32_t top = cell_from(least.y, MIDDLE.y, ground->height),
                  bottom = cell_from(most.y, MIDDLE.y, ground->height);
    const int32_t columns = cell_from(most.x, MIDDLE.x, ground->width) - cell_from(least.x, MIDDLE.x, ground->width);
    if (!prepare(tiled, place, &shape, (size_t)(bottom - top) + 1, (size_t)columns)) return false;
    double *const xs = tiled->crossings.items;
    for (int32_t y = top; y < bottom; y++) {
        uint8_t *const row = ground->terrain + (size_t)y * (size_t)ground->width;
        const size_t count = shape_crossings(&shape, y + MIDDLE.y, xs);
        if (count > 2 && !spend_effort(tiled, place, count * SORTING_EFFORT)) return false;
        for (size_t i = 0; i + 1 < count; i += 2) {
            const int32_t first = cell_from(xs[i], MIDDLE.x, ground->width);
            const int32_t end = cell_from(xs[i + 1], MIDDLE.x, ground->width);
            for (int32_t x = first; x < end; x++) row[x] |= BLOCKED;
            *covered_any |= first < end;
        }
    }
    return true;
}

/* The answer is the same in every cell of a layer, so the tile keeps it. */
static bool try_shapes(Tiled *tiled, const Layer *layer, TileUse use) {
    Tile *const tile = use.tile;
    const uint8_t bit = (uint8_t)(1U << use.flips);
    if (tile->tried_in != layer) tile->tried = tile->covering = 0;
    tile->tried_in = layer;
    if (tile->tried & bit) return true;
    tile->tried |= bit;
    const Transform to_tiles = transform_then(
        tile_in_cell(&tiled->art->public, use, (MusterTile){0, 0}, layer->cells.offset), view_to_tiles(tiled));
    for (size_t i = 0; i < tile->shape_count; i++) {
        Shape shape = tile->shapes[i];
        shape.transform = transform_then(shape.transform, to_tiles);
        if (!prepare(tiled, layer->node->place, &shape, 1, 0)) return false;
        size_t before = 0;
        for (size_t k = shape_crossings(&shape, MIDDLE.y, tiled->crossings.items); k--;)
            before += tiled->crossings.items[k] <= MIDDLE.x;
        if (before % 2) tile->covering |= bit;
    }
    return true;
}

bool walls_from_cells(Tiled *tiled, const Layer *layer) {
    const Ground *const ground = &tiled->loader->ground;
    const MusterRect area = layer->cells.area;
    const uint32_t *cell = layer->cells.items;
    uint32_t known = 0;
    TileUse use = {0};
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t at = y * ground->width + area.x, end = at + area.width; at < end; at++, cell++) {
            if (!(*cell & GID_MASK)) continue;
            if (*cell != known) {
                use = palette_find(tiled->art->palette, known = *cell);
                if (use.tile && use.tile->shape_count && !try_shapes(tiled, layer, use)) return false;
            }
            const Tile *const tile = use.tile;
            if (layer->walls || (tile && (tile->solid || (tile->covering >> use.flips & 1))))
                ground->terrain[at] |= BLOCKED;
            if (tile && tile->terrain != MUSTER_TERRAIN_COUNT)
                ground->terrain[at] = (uint8_t)((ground->terrain[at] & BLOCKED) | tile->terrain);
            if (tile && tile->cost) ground->cost[at] = tile->cost;
        }
    return true;
}

bool walls_settle(Ground *ground) {
    bool any = false;
    for (size_t i = 0; i < (size_t)ground->width * (size_t)ground->height; i++) {
        const bool blocked = ground->terrain[i] & BLOCKED;
        MusterTerrain look = (MusterTerrain)(ground->terrain[i] & ~BLOCKED);
        if (muster_terrain_is_open(look) == blocked) look = blocked ? MUSTER_TERRAIN_WALL : MUSTER_TERRAIN_GROUND;
        ground->terrain[i] = (uint8_t)look;
        /* A look alone changes nothing about how units walk. */
        if (!blocked && !ground->cost[i]) ground->cost[i] = MUSTER_COST_ONE;
        any |= blocked;
    }
    return any;
}
