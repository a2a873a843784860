/* Reading tilesets. */
#include "base/numbers.h"
#include "formats/bounds.h"
#include "formats/grid.h"
#include "formats/tiled/reader.h"

#include <stdlib.h>

static size_t count_children(const Node *node, const char *name) {
    size_t count = 0;
    for (const Node *child = node_child(node, name); child; child = node_next(child)) count++;
    return count;
}

static bool read_rules(Tiled *tiled, const Node *node, Tile *tile) {
    static const char *const SOLID[] = {"collides", "collidable", "collision", "solid", "blocked"};
    for (size_t i = 0; i < COUNT_OF(SOLID); i++) tile->solid |= node_says(node, SOLID[i], TRUTH_TRUE);
    tile->solid |= node_says(node, "walkable", TRUTH_FALSE);
    const Span terrain = property_value(node_property(node, "terrain"));
    for (int i = 0; terrain.length && i < MUSTER_TERRAIN_COUNT; i++)
        if (span_is(terrain, muster_terrain_name((MusterTerrain)i))) tile->terrain = (MusterTerrain)i;
    const Node *const cost = node_property(node, "cost");
    if (!cost || read_cost(cost->place, property_value(cost), &tile->cost)) return true;
    /* Another game may mean a price by it, and its map should still open. */
    return NOTICE(tiled->loader, cost->place, "warning: the cost '%.*s' is not a number from 1 to 16, and is ignored",
                  SHOWN(property_value(cost)));
}

static bool read_picture(Tiled *tiled, const Node *node, const Tileset *set, Tile *tile) {
    const Node *const image = node_child(node, "image");
    if (!image) return true;
    MusterRect *const source = &tile->picture.source;
    if (!link_image(tiled, image, &tile->picture) || !node_whole(node, "x", 0, FARTHEST, &source->x) ||
        !node_whole(node, "y", 0, FARTHEST, &source->y) ||
        !node_whole(node, "width", 0, MAX_CELL_PIXELS, &source->width) ||
        !node_whole(node, "height", 0, MAX_CELL_PIXELS, &source->height))
        return false;
    if (!source->width) source->width = set->tile_width;
    if (!source->height) source->height = set->tile_height;
    return true;
}

static bool read_frames(Tiled *tiled, const Node *node, Tile *tile) {
    const size_t count = count_children(node, "frame");
    if (!count) return true;
    Frame *frame = heap_alloc(tiled->lasting, count, sizeof *frame);
    if (!frame) return false;
    tile->frames = frame;
    tile->frame_count = count;
    uint32_t end = 0;
    for (const Node *child = node_child(node, "frame"); child; child = node_next(child), frame++) {
        int32_t duration = 0;
        if (!node_whole(child, "tileid", 0, GID_MASK, &frame->tile) ||
            !node_whole(child, "duration", 0, INT32_MAX, &duration))
            return false;
        frame->end = end = min_u32(end + (uint32_t)duration, INT32_MAX);
    }
    return true;
}

/* The grid on which Tiled's collision editor lays out the shapes of a tileset. */
typedef struct ShapeGrid {
    bool isometric;
    int32_t width, height;
} ShapeGrid;

static bool read_shapes(Tiled *tiled, const Node *node, const Tileset *set, ShapeGrid grid, Tile *tile) {
    const Node *const group = node_child(node, "objectgroup");
    if (!group) return true;
    Shape *const shapes = forest_alloc(&tiled->forest, count_children(group, "object") * sizeof *shapes);
    if (!shapes) return false;
    tile->shapes = shapes;
    tile->shape_count = 0;
    Transform view = shifting(0, 0);
    if (grid.isometric) {
        const double slope = grid.width / 2.0 / grid.height;
        const int32_t height = tile_picture((TileUse){set, tile, tile->id, 0}).source.height;
        view = (Transform){{slope, 0.5}, {-slope, 0.5}, {grid.width / 2.0, height - grid.height}};
    }
    for (const Node *child = node_child(group, "object"); child; child = node_next(child)) {
        Object object;
        if (!object_read(tiled, child, (Palette){0}, &object)) return false;
        tile->shape_count += object_shape(&object, view, grid.isometric, &shapes[tile->shape_count]);
    }
    return true;
}

static int compare_tiles(const void *left, const void *right) {
    const Tile *const a = left, *const b = right;
    return a->id != b->id ? a->id - b->id : a->node->place.line - b->node->place.line;
}

/* Old JSON files tell of a tile in two places, so nodes of one id add up. */
static bool read_tiles(Tiled *tiled, const Node *node, Tileset *set, ShapeGrid grid) {
    size_t count = 0;
    set->tiles = heap_alloc(tiled->lasting, count_children(node, "tile"), sizeof *set->tiles);
    if (!set->tiles) return false;
    for (const Node *child = node_child(node, "tile"); child; child = node_next(child), count++) {
        set->tiles[count] = (Tile){.node = child, .terrain = MUSTER_TERRAIN_COUNT};
        if (!node_whole(child, "id", 0, GID_MASK, &set->tiles[count].id)) return false;
    }
    qsort(set->tiles, count, sizeof *set->tiles, compare_tiles);
    for (size_t i = 0; i < count; i++) {
        const Node *const child = set->tiles[i].node;
        if (!set->tile_count || set->tiles[set->tile_count - 1].id != set->tiles[i].id)
            set->tiles[set->tile_count++] = set->tiles[i];
        Tile *const tile = &set->tiles[set->tile_count - 1];
        if (node_child(child, "property")) tile->node = child;
        if (node_class(child)) tile->class_name = node_class(child);
        if (!read_rules(tiled, child, tile) || !read_picture(tiled, child, set, tile) ||
            !read_frames(tiled, child, tile) || !read_shapes(tiled, child, set, grid, tile))
            return false;
        set->animated |= tile->frame_count > 1;
        set->longest_side =
            max_i32(set->longest_side, max_i32(tile->picture.source.width, tile->picture.source.height));
    }
    return true;
}

static void read_drawing_options(const Node *node, Tileset *set) {
    static const char *const ANCHORS[] = {"topleft", "top",        "topright", "left",        "center",
                                          "right",   "bottomleft", "bottom",   "bottomright", NULL};
    const int anchor = span_find(span_of(node_attribute(node, "objectalignment")), ANCHORS);
    const int column = anchor % 3, row = anchor / 3;
    set->has_anchor = anchor >= 0;
    set->anchor = (Vector){column / 2.0, row / 2.0};
    set->fills_cell = span_is(span_of(node_attribute(node, "tilerendersize")), "grid");
    set->keeps_aspect = span_is(span_of(node_attribute(node, "fillmode")), "preserve-aspect-fit");
}

static const void *read_tileset(Tiled *tiled, const Node *node) {
    const char *const source = node_attribute(node, "source");
    if (source) return link_follow(tiled, node, source, "tileset", read_tileset);
    Tileset *const set = heap_alloc(tiled->lasting, 1, sizeof *set);
    if (!set) return NULL;
    const Node *const offset = node_child(node, "tileoffset"), *const grid_node = node_child(node, "grid");
    ShapeGrid grid = {span_is(span_of(node_attribute(grid_node, "orientation")), "isometric"), 1, 1};
    if (!node_whole(node, "tilewidth", 0, MAX_CELL_PIXELS, &set->tile_width) ||
        !node_whole(node, "tileheight", 0, MAX_CELL_PIXELS, &set->tile_height) ||
        !node_whole(node, "margin", 0, MAX_CELL_PIXELS, &set->margin) ||
        !node_whole(node, "spacing", 0, MAX_CELL_PIXELS, &set->spacing) || !node_real(offset, "x", &set->offset.x) ||
        !node_real(offset, "y", &set->offset.y) || !node_whole(grid_node, "width", 0, MAX_CELL_PIXELS, &grid.width) ||
        !node_whole(grid_node, "height", 0, MAX_CELL_PIXELS, &grid.height) ||
        !link_image(tiled, node_child(node, "image"), &set->sheet))
        return NULL;
    if (!set->tile_width) set->tile_width = tiled->art->public.cell_width;
    if (!set->tile_height) set->tile_height = tiled->art->public.cell_height;
    /* An image of another format than PNG that states no size. */
    int32_t columns = 0;
    if (!node_whole(node, "columns", 0, INT32_MAX, &columns)) return NULL;
    if (set->sheet.exists && !set->sheet.source.width && columns && columns <= MAX_CELL_PIXELS)
        set->sheet.source = (MusterRect){0, 0, set->margin + columns * (set->tile_width + set->spacing), FARTHEST};
    grid.isometric &= grid.width && grid.height;
    set->longest_side = max_i32(set->tile_width, set->tile_height);
    read_drawing_options(node, set);
    return read_tiles(tiled, node, set, grid) ? set : NULL;
}

static int compare_first_gids(const void *a, const void *b) {
    return (int)((const NumberedTileset *)a)->first_gid - (int)((const NumberedTileset *)b)->first_gid;
}

bool palette_read(Tiled *tiled, const Node *parent, Palette *palette) {
    *palette = (Palette){heap_alloc(tiled->lasting, count_children(parent, "tileset"), sizeof *palette->items), 0};
    if (!palette->items) return false;
    for (const Node *node = node_child(parent, "tileset"); node; node = node_next(node)) {
        int32_t first_gid = 1;
        if (!node_whole(node, "firstgid", 1, GID_MASK, &first_gid)) return false;
        const Tileset *const set = read_tileset(tiled, node);
        if (!set) return false;
        palette->items[palette->count++] = (NumberedTileset){(uint32_t)first_gid, set};
    }
    qsort(palette->items, palette->count, sizeof *palette->items, compare_first_gids);
    return true;
}
