/* A Tiled map from top to bottom: its header, then each layer for its walls, pieces and art. */
#include "formats/tiled/tiled.h"

#include "base/numbers.h"
#include "formats/bounds.h"
#include "formats/tiled/reader.h"

#include <math.h>
#include <stdlib.h>

typedef struct Standing {
    double y;
    uint32_t order;
    MusterSprite sprite;
} Standing;

typedef struct Pass {
    Tiled *tiled;
    TiledParts parts;
    int32_t stated_height;
    LIST(Standing) standing; /* the sprites of the layer in hand */
    LIST(MusterLayer) layers;
    LIST(Cells) cells;
} Pass;

static bool read_header(const Node *map, MusterArt *art) {
    static const char *const ORIENTATIONS[] = {"orthogonal", "isometric", NULL};
    static const char *const ORDERS[] = {"right-down", "left-down", "right-up", "left-up", NULL};
    const char *const name = node_attribute(map, "orientation");
    if (!name && !node_attribute(map, "tilewidth")) return REFUSE(map->place, "this is not a Tiled map");
    const int orientation = name ? span_find(span_of(name), ORIENTATIONS) : 0;
    if (orientation < 0)
        return REFUSE(map->place, "%.40s maps are not supported, only orthogonal and isometric ones", name);
    art->orientation = (MusterOrientation)orientation;
    const int order = max_i32(span_find(span_of(node_attribute(map, "renderorder")), ORDERS), 0);
    art->leftward = order & 1;
    art->upward = order & 2;
    node_color(map, "backgroundcolor", &art->background);
    if (!node_whole(map, "width", 0, INT32_MAX, &art->width) ||
        !node_whole(map, "height", 0, INT32_MAX, &art->height) ||
        !node_whole(map, "tilewidth", 1, MAX_CELL_PIXELS, &art->cell_width) ||
        !node_whole(map, "tileheight", 1, MAX_CELL_PIXELS, &art->cell_height))
        return false;
    return (art->cell_width && art->cell_height) || REFUSE(map->place, "the map lacks its tilewidth or tileheight");
}

/* From the coordinates of a layer's objects to the view. In an isometric map both axes count in cell heights. */
static Transform object_view(const Tiled *tiled, const Layer *layer) {
    const MusterArt *const art = &tiled->art->public;
    const Transform to_tiles = transform_then(
        scaling(1.0 / (is_isometric(tiled) ? art->cell_height : art->cell_width), 1.0 / art->cell_height),
        shifting(-tiled->corner.x, -tiled->corner.y));
    return transform_then(transform_then(to_tiles, art_projection(art)),
                          shifting(layer->cells.offset.x, layer->cells.offset.y));
}

static bool add_sprite(Pass *pass, Picture picture, Transform transform, double y) {
    const Standing standing = {y, pass->standing.count, sprite_of(picture, transform)};
    return !picture.exists || LIST_PUSH(pass->tiled->forest.heap, pass->standing, standing);
}

static bool read_objects(Pass *pass, const Layer *layer) {
    Tiled *const tiled = pass->tiled;
    const Transform view = object_view(tiled, layer);
    const bool by_index = span_is(span_of(node_attribute(layer->node, "draworder")), "index");
    size_t idle = 0;
    for (const Node *node = node_child(layer->node, "object"); node; node = node_next(node)) {
        Object object;
        if (!object_read(tiled, node, tiled->art->palette, &object)) return false;
        if (is_piece(&object)) {
            if (pass->parts == TILED_ALL && !piece_read(tiled, &object, view)) return false;
            continue;
        }
        if (object.use.tileset && !object.hidden &&
            !add_sprite(pass, tile_picture(object.use), object_picture(&object, view, is_isometric(tiled)),
                        by_index ? 0 : object.position.y))
            return false;
        if (pass->parts != TILED_ALL || !layer->walls) continue;
        Shape shape;
        bool covered = false;
        if (object_shape(&object, view, is_isometric(tiled), &shape) &&
            !walls_from_shape(tiled, node->place, shape, &covered))
            return false;
        idle += !covered;
    }
    return !idle || NOTICE(tiled->loader, layer->node->place,
                           "%zu object%s of this wall layer blocked nothing: points, polylines and text never do, and "
                           "a shape must cover the middle of a cell",
                           idle, idle == 1 ? "" : "s");
}

/* The picture hangs from the corner of the view as it was before the map was cropped. */
static bool read_image_layer(Pass *pass, const Layer *layer) {
    Tiled *const tiled = pass->tiled;
    Picture picture;
    if (!link_image(tiled, node_child(layer->node, "image"), &picture)) return false;
    Vector corner = object_view(tiled, layer).origin;
    if (is_isometric(tiled)) corner.x -= pass->stated_height / 2.0 * tiled->art->public.cell_width;
    picture.exists &= picture.source.width && picture.source.height;
    return add_sprite(pass, picture, shifting(corner.x, corner.y), 0);
}

static int compare_standing(const void *left, const void *right) {
    const Standing *const a = left, *const b = right;
    return a->y != b->y ? (a->y > b->y) - (a->y < b->y) : (int)a->order - (int)b->order;
}

static bool show_layer(Pass *pass, const Layer *layer) {
    Tiled *const tiled = pass->tiled;
    const uint32_t count = pass->standing.count;
    MusterSprite *const sprites = heap_alloc(tiled->lasting, count, sizeof *sprites);
    MusterLayer shown = {.name = loader_keep(tiled->loader, span_of(node_attribute(layer->node, "name"))),
                         .cells = layer->cells.area,
                         .sprites = sprites,
                         .sprite_count = count,
                         .repeat_x = node_flag(layer->node, "repeatx") == TRUTH_TRUE,
                         .repeat_y = node_flag(layer->node, "repeaty") == TRUTH_TRUE};
    if (!sprites || !shown.name) return false;
    for (int i = 0; i < 4; i++) shown.tint = shown.tint << 8 | (uint32_t)lround(layer->tint[i] * 255);
    if (count) qsort(pass->standing.items, count, sizeof(Standing), compare_standing);
    for (uint32_t i = 0; i < count; i++) sprites[i] = pass->standing.items[i].sprite;
    return LIST_PUSH(tiled->lasting, pass->layers, shown) && LIST_PUSH(tiled->lasting, pass->cells, layer->cells);
}

static bool read_layer(Pass *pass, const Layer *layer, bool wants_art) {
    pass->standing.count = 0;
    if (node_is(layer->node, "objectgroup") && !read_objects(pass, layer)) return false;
    if (node_is(layer->node, "imagelayer") && !read_image_layer(pass, layer)) return false;
    if (pass->parts == TILED_ALL && !walls_from_cells(pass->tiled, layer)) return false;
    if (wants_art && !layer->hidden) return show_layer(pass, layer);
    heap_free(pass->tiled->lasting, layer->cells.items);
    return true;
}

static double reach_of(const Tileset *set, const MusterArt *art) {
    const int32_t shorter = min_i32(art->cell_width, art->cell_height),
                  longer = max_i32(art->cell_width, art->cell_height);
    const double offset = fmax(fabs(set->offset.x), fabs(set->offset.y));
    return set->fills_cell ? longer - shorter + offset * longer : max_i32(set->longest_side - shorter, 0) + offset;
}

static void publish_art(const Pass *pass) {
    const Tiled *const tiled = pass->tiled;
    MusterArt *const art = &tiled->art->public;
    double reach = 0, shift = 0;
    for (size_t i = 0; i < tiled->art->palette.count; i++) {
        art->animated |= tiled->art->palette.items[i].tileset->animated;
        reach = fmax(reach, reach_of(tiled->art->palette.items[i].tileset, art));
    }
    for (uint32_t i = 0; i < pass->cells.count; i++)
        if (pass->cells.items[i].area.width)
            shift = fmax(shift, fmax(fabs(pass->cells.items[i].offset.x), fabs(pass->cells.items[i].offset.y)));
    art->overhang = (int32_t)fmin(ceil(reach + shift), FARTHEST);
    art->images = tiled->images.items;
    art->image_count = tiled->images.count;
    art->layers = pass->layers.items;
    art->layer_count = pass->layers.count;
    tiled->art->cells = pass->cells.items;
    tiled->loader->scenario->art = art;
    tiled->loader->scenario->art_path = tiled->map->place.path;
}

static bool make_ground(Loader *loader, const MusterArt *art) {
    const size_t count = (size_t)art->width * (size_t)art->height;
    loader->ground = (Ground){art->width, art->height, heap_alloc(&loader->scratch, count, 1),
                              heap_alloc(&loader->scratch, count, 1)};
    return loader->ground.terrain && loader->ground.cost;
}

bool tiled_read(Loader *loader, Source *source, TiledParts parts) {
    Tiled tiled = {.loader = loader,
                   .lasting = &loader->scenario->heap,
                   .forest = {.heap = &loader->scratch, .error = &loader->error},
                   .art = heap_alloc(&loader->scenario->heap, 1, sizeof(Art))};
    tiled.map = tiled.art ? document_read(&tiled.forest, source, "map") : NULL;
    if (!tiled.map || !read_header(tiled.map, &tiled.art->public)) return false;
    Pass pass = {.tiled = &tiled, .parts = parts, .stated_height = tiled.art->public.height};
    if (!layers_read(&tiled) || !palette_read(&tiled, tiled.map, &tiled.art->palette)) return false;
    if (parts == TILED_ALL && !make_ground(loader, &tiled.art->public)) return false;
    const bool wants_art = !node_says(tiled.map, "muster-terrain", TRUTH_TRUE);
    for (uint32_t i = 0; i < tiled.layers.count; i++)
        if (!read_layer(&pass, &tiled.layers.items[i], wants_art)) return false;
    if (wants_art) publish_art(&pass);
    return parts != TILED_ALL || walls_settle(&loader->ground) || !wants_art ||
           NOTICE(loader, tiled.map->place,
                  "no tile is blocked; to mark walls, draw them in a layer named 'collision' or 'walls', or give "
                  "their tiles a true property 'collides'");
}
