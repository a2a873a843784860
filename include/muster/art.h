/* The art of a Tiled map, as pieces of images to draw. Tilesets, flips, rotation, templates, groups and offsets are
   worked out already.

   Places are in the pixels of Tiled's view. With W and H the size of a cell, the point x, y of the map (in tiles) is at
     orthogonal:  x * W, y * H
     isometric:   (x - y + height) * W / 2, (x + y) * H / 2 */
#ifndef MUSTER_ART_H
#define MUSTER_ART_H

#include <muster/base.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum MusterOrientation { MUSTER_ORIENTATION_ORTHOGONAL, MUSTER_ORIENTATION_ISOMETRIC } MusterOrientation;

typedef struct MusterImage {
    const char *path;    /**< ready to open; NULL if the image is missing or lies inside the map */
    const uint8_t *data; /**< the bytes of an image file that lies inside the map; otherwise NULL */
    size_t size;
    bool has_color_key;
    uint32_t color_key; /**< 0xRRGGBB: pixels of this colour are transparent */
} MusterImage;

typedef struct MusterPixel {
    float x, y;
} MusterPixel;

/** A piece of an image, and where it goes. */
typedef struct MusterSprite {
    size_t image;           /**< an index into MusterArt.images; draw plain terrain for one that is missing */
    MusterRect source;      /**< in the image's pixels */
    MusterPixel corners[4]; /**< where the source's top left, top right, bottom right and bottom left go */
} MusterSprite;

/** A layer that is visible. It has either cells or sprites. */
typedef struct MusterLayer {
    const char *name;
    uint32_t tint;               /**< 0xRRGGBBAA to multiply with, the opacity included */
    MusterRect cells;            /**< where muster_art_cell may find a tile; empty unless it is a tile layer */
    const MusterSprite *sprites; /**< tile objects in drawing order, or the picture of an image layer */
    size_t sprite_count;
    bool repeat_x, repeat_y; /**< an image layer's picture repeats without end */
} MusterLayer;

typedef struct MusterArt {
    MusterOrientation orientation;
    int32_t width, height;           /**< in tiles, as the map's */
    int32_t cell_width, cell_height; /**< in pixels */
    bool leftward, upward; /**< the order of cells, row by row; isometric ones go by rising x + y, then rising x */
    uint32_t background;   /**< 0xRRGGBBAA; 0 for none */
    int32_t overhang;      /**< no cell's sprite reaches more pixels than this beyond its cell */
    bool animated;         /**< whether muster_art_cell depends on the time */
    const MusterImage *images;
    size_t image_count;
    const MusterLayer *layers; /**< bottom first */
    size_t layer_count;
} MusterArt;

/** Finds what a layer shows in a cell, that long into its animation. Returns false if it shows nothing there. */
bool muster_art_cell(const MusterArt *art, size_t layer, MusterTile cell, uint32_t milliseconds, MusterSprite *sprite);

#ifdef __cplusplus
}
#endif
#endif
