/* Tilesets and tile layers as they stay in memory, and where Tiled draws a tile. */
#ifndef FORMATS_TILED_TILES_H
#define FORMATS_TILED_TILES_H

#include "formats/tiled/document.h"
#include "formats/tiled/geometry.h"

#include <muster/art.h>
#include <muster/map.h>

/* A cell is a tile's number in the map, its gid, under four bits for flips. The fourth is for hexagons. */
enum { GID_MASK = 0x0FFFFFFF, FLIP_SHIFT = 29, FLIP_DIAGONAL = 1, FLIP_VERTICAL = 2, FLIP_HORIZONTAL = 4 };

typedef struct Picture {
    bool exists;
    size_t image;
    MusterRect source;
} Picture;

typedef struct Frame {
    int32_t tile;
    uint32_t end; /* milliseconds into the animation */
} Frame;

/* A tile about which its tileset has something to say. */
typedef struct Tile {
    int32_t id;
    Picture picture; /* in a collection of images */
    const Frame *frames;
    size_t frame_count;

    /* The rest serves only while loading. */
    const Node *node;
    const char *class_name;
    bool solid;
    MusterTerrain terrain; /* MUSTER_TERRAIN_COUNT for none */
    uint8_t cost;          /* 0 for none */
    const Shape *shapes;   /* in the pixels of its picture */
    size_t shape_count;
    const void *tried_in;    /* the layer for which the next two hold */
    uint8_t tried, covering; /* a bit for each way to flip it */
} Tile;

typedef struct Tileset {
    Picture sheet; /* the whole image */
    int32_t tile_width, tile_height, margin, spacing;
    Vector offset;
    bool has_anchor;
    Vector anchor; /* of a tile object, as a share of its size from its top left */
    bool fills_cell, keeps_aspect;
    Tile *tiles; /* by id */
    size_t tile_count;
    int32_t longest_side;
    bool animated;
} Tileset;

typedef struct NumberedTileset {
    uint32_t first_gid;
    const Tileset *tileset;
} NumberedTileset;

/* The tilesets of a map or template, by first gid. */
typedef struct Palette {
    NumberedTileset *items;
    size_t count;
} Palette;

/* What a cell stands for. `tileset` is NULL if it is in none, and `tile` if nothing is said about it. */
typedef struct TileUse {
    const Tileset *tileset;
    Tile *tile;
    int32_t id;
    unsigned flips;
} TileUse;

typedef struct Cells {
    MusterRect area;
    uint32_t *items;
    Vector offset; /* in pixels */
} Cells;

typedef struct Art {
    MusterArt public; /* first, so that a MusterArt leads back here */
    Palette palette;
    const Cells *cells; /* for each layer */
} Art;

TileUse palette_find(Palette palette, uint32_t cell);
/* Its `source` has the tile's size even if the picture does not exist. */
Picture tile_picture(TileUse use);
/* From the pixels of a tile's picture into a box of that size with its bottom left at 0, 0. */
Transform tile_in_box(TileUse use, Vector size);
/* From the pixels of a tile's picture to those of the view. */
Transform tile_in_cell(const MusterArt *art, TileUse use, MusterTile cell, Vector offset);
/* From tiles to the pixels of the view. */
Transform art_projection(const MusterArt *art);
MusterSprite sprite_of(Picture picture, Transform transform);

#endif
