#include "path/field.h"

#include <string.h>

enum {
    LONGEST_STEP = (SEARCH_BUCKETS - 2) * STRAIGHT,
    MOST_RESERVED = 1024, /* chunks */
    WALL_TOLL = 36,
    LANE_TOLL = 12,           /* for each who plans to come the other way, after the first */
    PLUG_TOLL = 5 * STRAIGHT, /* for a friend at rest in a passage one tile wide */
    FENCE_TOLL = 12 * STRAIGHT,
    POST_TOLL = 8 * STRAIGHT /* beyond a breach, so that the way leads to the thinnest part of a blockade */
};

static MusterRect chunks_of(MusterRect area) {
    const int32_t left = max_i32(area.x, 0) >> CHUNK_SHIFT, top = max_i32(area.y, 0) >> CHUNK_SHIFT;
    return (MusterRect){left, top, ((area.x + area.width - 1) >> CHUNK_SHIFT) - left + 1,
                        ((area.y + area.height - 1) >> CHUNK_SHIFT) - top + 1};
}

static bool add_chunk(Field *field, Heap *heap) {
    if (!LIST_RESERVE(heap, field->entries, field->entries.count + CHUNK_TILES)) return false;
    memset(field->entries.items + field->entries.count, 0xFF, CHUNK_TILES * sizeof(uint32_t));
    field->entries.count += CHUNK_TILES;
    return true;
}

bool field_search_begin(FieldSearch *search, Heap *heap, const FieldSpec *spec, MusterRect box) {
    *search = (FieldSearch){.spec = *spec, .field = {.box = chunks_of(box), .sealed = FIELD_FAR}};
    for (int32_t room = 0; room < spec->berth; room++) {
        const int32_t lack = spec->berth - room;
        search->wall_tolls[room] = (uint8_t)(WALL_TOLL * lack * lack / (spec->berth * spec->berth));
    }
    const size_t count = (size_t)search->field.box.width * (size_t)search->field.box.height;
    search->field.chunks = heap_alloc(heap, count, sizeof(uint32_t));
    search->allowed = heap_alloc(heap, count, 1);
    return search->field.chunks && search->allowed && LIST_PUSH(heap, search->nodes, (SearchNode){0});
}

void field_search_allow(FieldSearch *search, MusterRect area) {
    const MusterRect box = search->field.box, chunks = chunks_of(area);
    const int32_t left = max_i32(chunks.x, box.x), right = min_i32(chunks.x + chunks.width, box.x + box.width);
    const int32_t bottom = min_i32(chunks.y + chunks.height, box.y + box.height);
    for (int32_t y = max_i32(chunks.y, box.y); y < bottom; y++)
        for (int32_t x = left; x < right; x++) search->allowed[(y - box.y) * box.width + x - box.x] = 1;
}

static void mark_row(FieldSearch *search, int32_t left, int32_t right, int32_t y) {
    for (int32_t x = max_i32(left, 0); x <= min_i32(right, MUSTER_MAX_MAP_SIDE); x = (x | (CHUNK_SIDE - 1)) + 1) {
        const int32_t chunk = field_chunk(&search->field, cell_at(x, y)), first = x % CHUNK_SIDE;
        const uint32_t bits = (2U << min_i32(right - x, CHUNK_SIDE - 1)) - 1;
        if (chunk >= 0) search->swath[chunk * CHUNK_SIDE + y % CHUNK_SIDE] |= (uint16_t)(bits << first);
    }
}

bool field_search_confine(FieldSearch *search, Heap *heap, const Swath *swath, int32_t toll) {
    search->stray_toll = toll;
    const MusterRect box = search->field.box;
    search->swath = heap_alloc(heap, (size_t)box.width * (size_t)box.height, CHUNK_SIDE * sizeof *search->swath);
    for (const Stage *stage = swath->items; search->swath && stage < swath->items + swath->count; stage++)
        for (int32_t dy = -min_i32(stage->reach, stage->cell.y); dy <= stage->reach; dy++) {
            const int32_t dx = (int32_t)square_root((uint64_t)(stage->reach * (stage->reach + 1) - dy * dy));
            mark_row(search, stage->cell.x - dx, stage->cell.x + dx, stage->cell.y + dy);
        }
    return search->swath != NULL;
}

/* NULL outside the allowed chunks. There must be room for another chunk. */
static uint32_t *entry_to_write(FieldSearch *search, Heap *heap, Cell cell) {
    Field *const field = &search->field;
    const int32_t chunk = field_chunk(field, cell);
    if (chunk < 0) return NULL;
    if (!field->chunks[chunk]) {
        if (!search->allowed[chunk] || !add_chunk(field, heap)) return NULL;
        field->chunks[chunk] = field->entries.count - CHUNK_TILES;
    }
    return &field->entries.items[field->chunks[chunk] + field_offset(cell.x, cell.y)];
}

static inline void add_node(FieldSearch *search, uint32_t *list, Cell cell) {
    uint32_t node = search->spare;
    if (node)
        search->spare = search->nodes.items[node].next;
    else
        node = search->nodes.count++;
    search->nodes.items[node] = (SearchNode){cell, *list};
    *list = node;
}

static inline Cell take_node(FieldSearch *search, uint32_t *list) {
    const uint32_t node = *list;
    *list = search->nodes.items[node].next;
    search->nodes.items[node].next = search->spare;
    search->spare = node;
    return search->nodes.items[node].cell;
}

static inline void improve(FieldSearch *search, uint32_t *entry, Cell cell, uint32_t distance, int32_t direction) {
    if ((distance << 3 | 7) >= *entry) return;
    const uint32_t bucket = distance / STRAIGHT;
    if (bucket != (*entry >> 3) / STRAIGHT) {
        add_node(search, &search->buckets[bucket % SEARCH_BUCKETS], cell);
        search->open_count++;
    }
    *entry = distance << 3 | (uint32_t)direction;
}

/* Makes sure that settling one tile needs no memory. */
static inline bool make_room(FieldSearch *search, Heap *heap) {
    return LIST_RESERVE(heap, search->nodes, search->nodes.count + DIRECTIONS + 1) &&
           LIST_RESERVE(heap, search->field.entries, search->field.entries.count + 3 * CHUNK_TILES);
}

static bool seed_tile(FieldSearch *search, Heap *heap, const MusterMap *map, Cell cell) {
    if (!map_fits(map, cell, search->spec.size)) return true;
    if (!make_room(search, heap)) return false;
    uint32_t *const entry = entry_to_write(search, heap, cell);
    if (entry) improve(search, entry, cell, 0, 0);
    return true;
}

bool field_search_seed(FieldSearch *search, Heap *heap, const MusterMap *map) {
    /* Room for a corridor is made at once, which spares copying it as it grows. */
    Field *const field = &search->field;
    uint32_t chunks = 4;
    for (int32_t i = 0; i < field->box.width * field->box.height; i++) chunks += search->allowed[i];
    const uint32_t capacity = min_u32(chunks, MOST_RESERVED) * CHUNK_TILES;
    field->entries.items = heap_alloc_raw(heap, capacity, sizeof(uint32_t));
    field->entries.capacity = field->entries.items ? capacity : 0;
    if (!field->entries.items || !add_chunk(field, heap)) return false;
    const MusterRect area = search->spec.area;
    const int32_t size = search->spec.size, right = area.x + area.width, bottom = area.y + area.height;
    for (int32_t y = area.y - size; area.width && y <= bottom; y++) {
        const bool is_edge = y == area.y - size || y == bottom;
        for (int32_t x = area.x - size; x <= right; x += is_edge ? 1 : area.width + size)
            if (!seed_tile(search, heap, map, cell_at(x, y))) return false;
    }
    return seed_tile(search, heap, map, search->spec.goal);
}

/* What others add to a step onto a tile, from which the way goes on in that direction. */
static inline int32_t traffic_toll(const Layers *layers, int32_t index, uint32_t moves, uint32_t onward) {
    const int32_t lane = layers->lane[index];
    int32_t toll = layers->toll[index];
    if (layers->post[index] && __builtin_popcount(moves) <= 2) toll += PLUG_TOLL;
    if (lane && (uint32_t)(lane & 7) != onward) toll += min_i32(((lane >> 3) - 1) * LANE_TOLL, STRAIGHT);
    return toll;
}

static inline bool is_on_swath(const FieldSearch *search, int32_t chunk, Cell cell) {
    return search->swath[chunk * CHUNK_SIDE + (cell.y & (CHUNK_SIDE - 1))] >> (cell.x & (CHUNK_SIDE - 1)) & 1;
}

static inline void settle(FieldSearch *search, Heap *heap, const MusterMap *map, const Layers *layers, Cell cell) {
    const Field *const field = &search->field;
    const int32_t chunk = field_chunk(field, cell);
    uint32_t *const entry = &field->entries.items[field->chunks[chunk] + field_offset(cell.x, cell.y)];
    const uint32_t distance = *entry >> 3;
    if (distance / STRAIGHT != (uint32_t)search->bucket || distance > FIELD_FAR - 2 * LONGEST_STEP) return;

    const int32_t index = map_index(map, cell), size = search->spec.size;
    const uint32_t moves = map->moves[size - 1][index];
    int32_t toll = search->wall_tolls[layers->room[index]];
    if (search->swath && (int32_t)distance > search->spec.goal_reach && !is_on_swath(search, chunk, cell))
        toll += search->stray_toll;
    if (distance && !search->spec.is_blunt) toll += traffic_toll(layers, index, moves, *entry & 7);
    if (distance && layers_block(layers, map, index, size, search->spec.team)) {
        if (field->sealed == FIELD_FAR) {
            add_node(search, &search->posts, cell);
            return;
        }
        toll += POST_TOLL;
    }

    /* Each tile pays for the step on from it, so that a crossing is paid once. */
    if (distance && !layers->fence[index] != !layers->fence[index + map->offset[*entry & 7]]) toll += FENCE_TOLL;
    const int32_t cost = map_cost_under(map, index, size);
    const uint32_t reached[2] = {distance + (uint32_t)min_i32(STRAIGHT * cost / MUSTER_COST_ONE + toll, LONGEST_STEP),
                                 distance + (uint32_t)min_i32(DIAGONAL * cost / MUSTER_COST_ONE + toll, LONGEST_STEP)};
    if (field_is_inner(cell)) {
#pragma GCC unroll 8
        for (int32_t d = 0; d < DIRECTIONS; d++)
            if (moves >> d & 1)
                improve(search, entry + (DIRECTION_Y[d] * CHUNK_SIDE + DIRECTION_X[d]), cell_step(cell, d),
                        reached[d & 1], direction_opposite(d));
        return;
    }
    for (int32_t d = 0; d < DIRECTIONS; d++) {
        uint32_t *const next = moves >> d & 1 ? entry_to_write(search, heap, cell_step(cell, d)) : NULL;
        if (next) improve(search, next, cell_step(cell, d), reached[d & 1], direction_opposite(d));
    }
}

bool field_search_advance(FieldSearch *search, Heap *heap, const MusterMap *map, const Layers *layers,
                          int32_t *budget) {
    uint32_t *const bucket = &search->buckets[search->bucket % SEARCH_BUCKETS];
    while (*bucket) {
        if (*budget <= 0) return true;
        if (!make_room(search, heap)) return false;
        --*budget;
        search->open_count--;
        settle(search, heap, map, layers, take_node(search, bucket));
    }
    search->bucket++;
    return true;
}

bool field_search_breach(FieldSearch *search, Heap *heap) {
    if (!search->posts) return false;
    Field *const field = &search->field;
    field->sealed = search->bucket * STRAIGHT;
    while (search->posts) {
        const Cell cell = take_node(search, &search->posts);
        uint32_t *const entry =
            &field->entries.items[field->chunks[field_chunk(field, cell)] + field_offset(cell.x, cell.y)];
        (void)LIST_PUSH(heap, field->seal, cell);
        *entry = (uint32_t)field->sealed << 3 | (*entry & 7);
        add_node(search, &search->buckets[search->bucket % SEARCH_BUCKETS], cell);
        search->open_count++;
    }
    return true;
}

void field_search_end(FieldSearch *search, Heap *heap, Field *field) {
    if (field) {
        field_free(field, heap);
        *field = search->field;
        if (heap_resize(heap, &field->entries.items, field->entries.count, sizeof(uint32_t)))
            field->entries.capacity = field->entries.count;
    } else {
        field_free(&search->field, heap);
    }
    heap_free(heap, search->allowed);
    heap_free(heap, search->swath);
    LIST_FREE(heap, search->nodes);
    *search = (FieldSearch){0};
}

void field_free(Field *field, Heap *heap) {
    heap_free(heap, field->chunks);
    LIST_FREE(heap, field->entries);
    LIST_FREE(heap, field->seal);
    *field = (Field){0};
}

bool field_adopt(Field *field, Heap *heap) {
    return heap_adopt(heap, &field->chunks) && heap_adopt(heap, &field->entries.items) &&
           heap_adopt(heap, &field->seal.items);
}

bool field_search_adopt(FieldSearch *search, Heap *heap) {
    return field_adopt(&search->field, heap) && heap_adopt(heap, &search->allowed) &&
           heap_adopt(heap, &search->swath) && heap_adopt(heap, &search->nodes.items);
}
