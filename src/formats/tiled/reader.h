/* What the parts of the Tiled reader share. */
#ifndef FORMATS_TILED_READER_H
#define FORMATS_TILED_READER_H

#include "formats/scenario.h"
#include "formats/tiled/tiles.h"

typedef enum Outline { OUTLINE_RECTANGLE, OUTLINE_ELLIPSE, OUTLINE_POLYGON, OUTLINE_NONE } Outline;

/* An object with its template applied. */
typedef struct Object {
    const Node *node, *template_node;
    const char *class_name;
    Vector position, size;
    double rotation;
    bool hidden;
    Outline outline;
    const Vector *points;
    size_t point_count;
    TileUse use; /* of a tile object */
} Object;

/* A layer with what it takes over from the groups around it. */
typedef struct Layer {
    Node *node;
    bool hidden, walls;
    double tint[4];
    Cells cells;
} Layer;

typedef struct Link Link;

typedef struct Tiled {
    Loader *loader;
    Heap *lasting; /* the scenario's */
    Forest forest;
    const Node *map;
    Art *art;
    MusterTile corner; /* the cell of an infinite map that becomes 0 0 */
    LIST(Layer) layers;
    LIST(MusterImage) images;
    Link **links; /* the files named so far, by hash */
    size_t file_count, file_depth;
    size_t effort;
    LIST(double) crossings;
} Tiled;

/* links.c: each file is read once, however often it is named. */

/* Makes what a file stands for from its root, or returns NULL. */
typedef const void *(*LinkReader)(Tiled *tiled, const Node *root);
/* Follows the name of a "tileset" or "template" that stands in a node. */
const void *link_follow(Tiled *tiled, const Node *from, const char *name, const char *kind, LinkReader read);
/* An <image>, which may be NULL, as a whole. Its size is 0 if that is not known. */
bool link_image(Tiled *tiled, const Node *image, Picture *picture);

/* tilesets.c */
bool palette_read(Tiled *tiled, const Node *parent, Palette *palette);

/* objects.c */
bool object_read(Tiled *tiled, const Node *node, Palette palette, Object *object);
/* `view` takes the coordinates of objects to the pixels of the view. Returns false if it has no area. */
bool object_shape(const Object *object, Transform view, bool isometric, Shape *shape);
/* From the pixels of a tile object's picture to those of the view. */
Transform object_picture(const Object *object, Transform view, bool isometric);

/* unpack.c */
/* The bytes of base64 text, decoded where it stands. */
bool unpack_base64(Node *holder, Span *bytes);
/* Reads exactly `count` cells from `holder`, which is the <data> or one of its chunks. */
bool unpack_cells(const Node *data, Node *holder, uint32_t *cells, size_t count);

/* layers.c: lists the layers, reads their cells, and settles the map's size. */
bool layers_read(Tiled *tiled);

/* walls.c */
/* Counts work that could grow faster than the file, and refuses too much of it. */
bool spend_effort(Tiled *tiled, Place place, size_t effort);
bool walls_from_cells(Tiled *tiled, const Layer *layer);
/* The shape is in the pixels of the view. */
bool walls_from_shape(Tiled *tiled, Place place, Shape shape, bool *covered_any);
/* Turns the marks of the two above into terrain, and tells whether any tile is blocked. */
bool walls_settle(Ground *ground);

/* pieces.c: objects that become units and buildings. */
bool is_piece(const Object *object);
bool piece_read(Tiled *tiled, const Object *object, Transform view);

static inline bool is_isometric(const Tiled *tiled) {
    return tiled->art->public.orientation == MUSTER_ORIENTATION_ISOMETRIC;
}

#endif
