/* The layers of a map, out of their groups, and the cells of its tile layers. */
#include "base/numbers.h"
#include "formats/bounds.h"
#include "formats/grid.h"
#include "formats/tiled/reader.h"

#include <math.h>

/* A layer of a finite map is one chunk. */
typedef struct Chunk {
    uint32_t layer;
    Node *holder;
    Cells cells;
} Chunk;

typedef struct Chunks {
    LIST(Chunk) list;
    size_t cell_count;
    MusterRect filled; /* the box around the tiles unpacked so far */
} Chunks;

static bool is_wall_layer(const Node *node) {
    static const char *const NAMES[] = {"collision", "collisions", "walls", "obstacles", "blocked", NULL};
    return span_find(span_trim(span_of(node_attribute(node, "name"))), NAMES) >= 0 ||
           node_says(node, "navigation", TRUTH_TRUE) || node_says(node, "collides", TRUTH_TRUE);
}

/* `layer` comes in as the group that the node is in. */
static bool read_layer(Node *node, Layer *layer) {
    Vector offset = {0, 0};
    double opacity = 1;
    /* Image layers once had x and y in place of an offset. */
    if (node_is(node, "imagelayer") && (!node_real(node, "x", &offset.x) || !node_real(node, "y", &offset.y)))
        return false;
    if (!node_real(node, "offsetx", &offset.x) || !node_real(node, "offsety", &offset.y) ||
        !node_real(node, "opacity", &opacity))
        return false;
    uint32_t tint = UINT32_MAX;
    node_color(node, "tintcolor", &tint);
    for (int i = 0; i < 4; i++) layer->tint[i] *= (tint >> (24 - 8 * i) & 0xFF) / 255.0;
    layer->tint[3] *= fmin(fmax(opacity, 0), 1);
    layer->cells.offset.x += offset.x;
    layer->cells.offset.y += offset.y;
    layer->hidden |= node_flag(node, "visible") == TRUTH_FALSE;
    layer->walls |= is_wall_layer(node);
    layer->node = node;
    return true;
}

static bool list_layers(Tiled *tiled, const Node *parent, const Layer *group) {
    for (Node *node = parent->children; node; node = node->next) {
        const bool is_group = node_is(node, "group");
        if (!is_group && !node_is(node, "layer") && !node_is(node, "objectgroup") && !node_is(node, "imagelayer"))
            continue;
        if (tiled->layers.count == MAX_LAYERS)
            return REFUSE_LIMIT(node->place, "too many layers: the limit is %d", MAX_LAYERS);
        Layer layer = *group;
        if (!read_layer(node, &layer)) return false;
        if (!(is_group ? list_layers(tiled, node, &layer) : LIST_PUSH(tiled->forest.heap, tiled->layers, layer)))
            return false;
    }
    return true;
}

static size_t area_of(MusterRect area) { return (size_t)area.width * (size_t)area.height; }

static bool count_cells(Place place, MusterRect area, size_t *total) {
    *total += area_of(area);
    return *total <= MAX_CELLS ||
           REFUSE_LIMIT(place, "the layers are too large: the limit is %d cells in all", MAX_CELLS);
}

/* `sized` is the node that states the chunk's place and size. */
static bool list_chunk(Tiled *tiled, Chunks *chunks, Chunk chunk, const Node *sized) {
    MusterRect *const area = &chunk.cells.area;
    const int32_t reach = FARTHEST / 4;
    return node_whole(sized, "x", -reach, reach, &area->x) && node_whole(sized, "y", -reach, reach, &area->y) &&
           node_whole(sized, "width", 0, reach, &area->width) && node_whole(sized, "height", 0, reach, &area->height) &&
           count_cells(sized->place, *area, &chunks->cell_count) &&
           (!area_of(*area) || grid_check_size(sized->place, area->width, area->height)) &&
           LIST_PUSH(tiled->forest.heap, chunks->list, chunk);
}

static bool is_blank(const Node *data) {
    return !data->text.count || !span_trim((Span){data->text.items, data->text.count}).length;
}

static bool list_chunks(Tiled *tiled, bool infinite, Chunks *chunks) {
    const MusterArt *const art = &tiled->art->public;
    for (uint32_t i = 0; i < tiled->layers.count; i++) {
        const Node *const node = tiled->layers.items[i].node;
        if (!node_is(node, "layer")) continue;
        Node *const data = node_child(node, "data");
        Node *const first = node_child(data, "chunk");
        if (!data && !infinite) return REFUSE(node->place, "the layer has no data");
        for (Node *chunk = first; chunk; chunk = node_next(chunk))
            if (!list_chunk(tiled, chunks, (Chunk){.layer = i, .holder = chunk}, chunk)) return false;
        if (!data || first || (infinite && is_blank(data))) continue;
        if (!list_chunk(tiled, chunks, (Chunk){i, data, {.area = {0, 0, art->width, art->height}}}, node)) return false;
    }
    return true;
}

static MusterRect joined(MusterRect a, MusterRect b) {
    if (!a.width || !b.width) return a.width ? a : b;
    const int32_t x = min_i32(a.x, b.x), y = min_i32(a.y, b.y);
    return (MusterRect){x, y, max_i32(a.x + a.width, b.x + b.width) - x, max_i32(a.y + a.height, b.y + b.height) - y};
}

static MusterRect filled_area(const Cells *cells) {
    MusterRect filled = {0};
    for (int32_t y = 0; cells->area.width && y < cells->area.height; y++) {
        const uint32_t *const row = cells->items + (size_t)y * (size_t)cells->area.width;
        int32_t first = 0, end = cells->area.width;
        while (first < end && !(row[first] & GID_MASK)) first++;
        while (first < end && !(row[end - 1] & GID_MASK)) end--;
        if (first < end)
            filled = joined(filled, (MusterRect){cells->area.x + first, cells->area.y + y, end - first, 1});
    }
    return filled;
}

/* Unpacks the chunks, and gives each layer the box around its tiles. */
static bool unpack_chunks(Tiled *tiled, Chunks *chunks) {
    const Node *data = NULL;
    for (uint32_t i = 0; i < chunks->list.count; i++) {
        Chunk *const chunk = &chunks->list.items[i];
        Layer *const layer = &tiled->layers.items[chunk->layer];
        if (!i || chunk[-1].layer != chunk->layer) data = node_child(layer->node, "data");
        chunk->cells.items = heap_alloc(tiled->lasting, area_of(chunk->cells.area), sizeof(uint32_t));
        if (!chunk->cells.items || !unpack_cells(data, chunk->holder, chunk->cells.items, area_of(chunk->cells.area)))
            return false;
        LIST_FREE(tiled->forest.heap, chunk->holder->text);
        layer->cells.area = joined(layer->cells.area, filled_area(&chunk->cells));
        const MusterRect filled = chunks->filled = joined(chunks->filled, layer->cells.area);
        if (filled.width && !grid_check_size(chunk->holder->place, filled.width, filled.height)) return false;
    }
    return true;
}

static bool crop(Tiled *tiled, MusterRect filled) {
    MusterArt *const art = &tiled->art->public;
    if (!filled.width) filled = (MusterRect){0, 0, art->width, art->height};
    tiled->corner = (MusterTile){filled.x, filled.y};
    art->width = filled.width;
    art->height = filled.height;
    return grid_check_size(tiled->map->place, art->width, art->height);
}

static MusterRect overlap(MusterRect a, MusterRect b) {
    const int32_t x = max_i32(a.x, b.x), y = max_i32(a.y, b.y);
    const MusterRect both = {x, y, min_i32(a.x + a.width, b.x + b.width) - x,
                             min_i32(a.y + a.height, b.y + b.height) - y};
    return both.width > 0 && both.height > 0 ? both : (MusterRect){0};
}

static bool merge_chunk(Heap *heap, Cells *from, Cells *to) {
    const MusterRect part = overlap(from->area, to->area);
    if (!to->items && area_of(part) == area_of(from->area) && area_of(part) == area_of(to->area)) {
        to->items = from->items;
        return true;
    }
    if (!to->items) to->items = heap_alloc(heap, area_of(to->area), sizeof *to->items);
    if (!to->items) return false;
    for (int32_t y = part.y; y < part.y + part.height; y++)
        for (int32_t x = part.x; x < part.x + part.width; x++)
            to->items[(y - to->area.y) * to->area.width + x - to->area.x] =
                from->items[(y - from->area.y) * from->area.width + x - from->area.x];
    heap_free(heap, from->items);
    return true;
}

/* Leaves each layer one block of cells, which lies within the map. */
static bool merge_chunks(Tiled *tiled, const Chunks *chunks) {
    const MusterRect map = {tiled->corner.x, tiled->corner.y, tiled->art->public.width, tiled->art->public.height};
    Layer *const layers = tiled->layers.items;
    size_t total = 0;
    for (uint32_t i = 0; i < tiled->layers.count; i++) {
        layers[i].cells.area = overlap(layers[i].cells.area, map);
        if (!count_cells(layers[i].node->place, layers[i].cells.area, &total)) return false;
    }
    for (uint32_t i = 0; i < chunks->list.count; i++)
        if (!merge_chunk(tiled->lasting, &chunks->list.items[i].cells, &layers[chunks->list.items[i].layer].cells))
            return false;
    for (uint32_t i = 0; i < tiled->layers.count; i++) {
        if (!layers[i].cells.area.width) continue;
        layers[i].cells.area.x -= map.x;
        layers[i].cells.area.y -= map.y;
    }
    return true;
}

bool layers_read(Tiled *tiled) {
    const bool infinite = node_flag(tiled->map, "infinite") == TRUTH_TRUE;
    if (!infinite && !grid_check_size(tiled->map->place, tiled->art->public.width, tiled->art->public.height))
        return false;
    Chunks chunks = {0};
    return list_layers(tiled, tiled->map, &(Layer){.tint = {1, 1, 1, 1}}) && list_chunks(tiled, infinite, &chunks) &&
           unpack_chunks(tiled, &chunks) && (!infinite || crop(tiled, chunks.filled)) && merge_chunks(tiled, &chunks);
}
