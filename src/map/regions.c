#include "map/regions.h"

/* The blocks of one size of unit. */
typedef struct Layer {
    Regions *regions;
    Block *blocks;
} Layer;

/* Open tiles that connect within their block. */
typedef struct Part {
    int32_t block;
    uint64_t tiles;
} Part;

/* Around a change there are at most 32 parts in its block, and 4 along the edge of each neighbour. */
typedef struct Parts {
    Part items[32 + SIDES * 4];
    int32_t count;
} Parts;

/* A breadth-first fill that can be advanced a block at a time. */
typedef struct Fill {
    FillMark *marks;
    int32_t first_waiting, last_waiting, first_touched;
} Fill;

static uint32_t region_of(const Regions *regions, const Block *block, uint64_t tiles) {
    return block->table ? regions->tables.items[block->table - 1].region[__builtin_ctzll(tiles) / 2] : block->region;
}

static uint32_t part_region(Layer layer, Part part) {
    return region_of(layer.regions, &layer.blocks[part.block], part.tiles);
}

static void set_region(Layer layer, Part part, uint32_t region) {
    Block *const block = &layer.blocks[part.block];
    if (!block->table) {
        block->region = region;
        return;
    }
    RegionTable *const table = &layer.regions->tables.items[block->table - 1];
    for (uint64_t rest = part.tiles; rest; rest &= rest - 1) table->region[__builtin_ctzll(rest) / 2] = region;
}

static bool lacks_table(const Block *block) {
    return !block->table && block_fill(block_first(block->open), block->open) != block->open;
}

static void add_table(Regions *regions, Block *block) {
    RegionTable *const table = &regions->tables.items[regions->tables.count++];
    for (size_t i = 0; i < sizeof table->region / sizeof *table->region; i++) table->region[i] = block->region;
    block->table = regions->tables.count;
}

static void fill_add(Fill *fill, int32_t block, uint64_t tiles) {
    FillMark *const mark = &fill->marks[block];
    if (!(tiles & ~mark->seen)) return;
    if (!mark->seen) {
        mark->next_touched = fill->first_touched;
        fill->first_touched = block;
    }
    mark->seen |= tiles;
    if (mark->next_waiting || fill->last_waiting == block) return;
    *(fill->last_waiting ? &fill->marks[fill->last_waiting].next_waiting : &fill->first_waiting) = block;
    fill->last_waiting = block;
}

static Fill fill_start(FillMark *marks, Part part) {
    Fill fill = {.marks = marks};
    fill_add(&fill, part.block, part.tiles);
    return fill;
}

/* Spreads through the block that has waited longest, and returns it. */
static int32_t fill_advance(Layer layer, Fill *fill) {
    const int32_t block = fill->first_waiting;
    FillMark *const mark = &fill->marks[block];
    fill->first_waiting = mark->next_waiting;
    mark->next_waiting = 0;
    if (!fill->first_waiting) fill->last_waiting = 0;
    mark->seen = block_fill(mark->seen, layer.blocks[block].open);
    for (Side side = EAST; side < SIDES; side++) {
        const int32_t next = regions_neighbour(layer.regions, block, side);
        fill_add(fill, next, block_spill(mark->seen, side) & layer.blocks[next].open);
    }
    return block;
}

/* Wipes the marks, and gives what was seen a new region unless that is 0. */
static void fill_end(Layer layer, const Fill *fill, uint32_t region) {
    for (int32_t block = fill->first_touched; block;) {
        const FillMark mark = fill->marks[block];
        if (region) set_region(layer, (Part){block, mark.seen}, region);
        fill->marks[block] = (FillMark){0};
        block = mark.next_touched;
    }
}

static void renumber(Layer layer, Part part, uint32_t region) {
    Fill fill = fill_start(layer.regions->marks[0], part);
    while (fill.first_waiting) fill_advance(layer, &fill);
    fill_end(layer, &fill, region);
}

/* Fills from both parts in turn, so the cost is that of the smaller region or of the way round. Returns the part
   whose region ran out first, or NULL if they connect. */
static const Part *smaller_region(Layer layer, const Part *a, const Part *b) {
    Fill fills[2] = {fill_start(layer.regions->marks[0], *a), fill_start(layer.regions->marks[1], *b)};
    const Part *smaller = NULL;
    for (int32_t turn = 0; !smaller; turn ^= 1) {
        const int32_t block = fill_advance(layer, &fills[turn]);
        if (fills[0].marks[block].seen & fills[1].marks[block].seen) break;
        if (!fills[turn].first_waiting) smaller = turn ? b : a;
    }
    fill_end(layer, &fills[0], 0);
    fill_end(layer, &fills[1], 0);
    return smaller;
}

static void add_parts(Layer layer, Parts *parts, int32_t block, uint64_t tiles) {
    const uint64_t open = layer.blocks[block].open;
    for (uint64_t rest = tiles & open; rest;) {
        const uint64_t part = block_fill(block_first(rest), open);
        parts->items[parts->count++] = (Part){block, part};
        rest &= ~part;
    }
}

static Parts parts_around(Layer layer, int32_t block, uint64_t tiles) {
    Parts parts = {.count = 0};
    add_parts(layer, &parts, block, block_grow(tiles));
    for (Side side = EAST; side < SIDES; side++)
        add_parts(layer, &parts, regions_neighbour(layer.regions, block, side), block_spill(tiles, side));
    return parts;
}

static void close_tiles(Layer layer, int32_t block, uint64_t tiles) {
    layer.blocks[block].open &= ~tiles;
    if (lacks_table(&layer.blocks[block])) add_table(layer.regions, &layer.blocks[block]);
    const Parts parts = parts_around(layer, block, tiles);
    /* Earlier parts that share a number are known to connect, so one of them can stand for all. */
    for (int32_t i = 1; i < parts.count; i++) {
        int32_t other = 0;
        while (part_region(layer, parts.items[other]) != part_region(layer, parts.items[i])) other++;
        const Part *const cut_off = other < i ? smaller_region(layer, &parts.items[other], &parts.items[i]) : NULL;
        if (cut_off) renumber(layer, *cut_off, ++layer.regions->last_region);
    }
}

/* The tiles connect to each other. */
static void open_tiles(Layer layer, int32_t block, uint64_t tiles) {
    const Parts parts = parts_around(layer, block, tiles);
    const Part *largest = parts.items;
    for (const Part *part = parts.items; part < parts.items + parts.count; part++)
        if (part_region(layer, *part) != part_region(layer, *largest) &&
            smaller_region(layer, largest, part) == largest)
            largest = part;
    const uint32_t region = parts.count ? part_region(layer, *largest) : ++layer.regions->last_region;
    for (int32_t i = 0; i < parts.count; i++)
        if (part_region(layer, parts.items[i]) != region) renumber(layer, parts.items[i], region);
    layer.blocks[block].open |= tiles;
    if (lacks_table(&layer.blocks[block])) add_table(layer.regions, &layer.blocks[block]);
    set_region(layer, (Part){block, tiles}, region);
}

void regions_change(Regions *regions, int32_t size, int32_t block, uint64_t open) {
    const Layer layer = {regions, regions->blocks[size - 1]};
    const uint64_t before = layer.blocks[block].open;
    if (before & ~open) close_tiles(layer, block, before & ~open);
    for (uint64_t rest = open & ~before; rest;) {
        const uint64_t part = block_fill(block_first(rest), rest);
        open_tiles(layer, block, part);
        rest &= ~part;
    }
}

bool regions_reserve(Regions *regions, Heap *heap, size_t blocks) {
    return LIST_RESERVE(heap, regions->tables, regions->tables.count + blocks * MUSTER_MAX_SIZE);
}

static void label_layer(Layer layer) {
    for (int32_t block = 0; block < layer.regions->count; block++)
        for (uint64_t rest = layer.blocks[block].open; rest;) {
            const Part part = {block, block_fill(block_first(rest), rest)};
            if (!part_region(layer, part)) renumber(layer, part, ++layer.regions->last_region);
            rest &= ~part.tiles;
        }
}

bool regions_label(Regions *regions, Heap *heap) {
    for (int32_t size = 0; size < MUSTER_MAX_SIZE; size++) {
        Block *const blocks = regions->blocks[size];
        for (int32_t block = 0; block < regions->count; block++) {
            if (!lacks_table(&blocks[block])) continue;
            if (!regions_reserve(regions, heap, 1)) return false;
            add_table(regions, &blocks[block]);
        }
        label_layer((Layer){regions, blocks});
    }
    return true;
}

bool regions_init(Regions *regions, Heap *heap, int32_t width, int32_t height) {
    regions->columns = (width + BLOCK_SIDE - 1) / BLOCK_SIDE + 2;
    regions->count = regions->columns * ((height + BLOCK_SIDE - 1) / BLOCK_SIDE + 2);
    const size_t count = (size_t)regions->count;
    for (int32_t size = 0; size < MUSTER_MAX_SIZE; size++)
        if (!heap_resize(heap, &regions->blocks[size], count, sizeof(Block))) return false;
    return heap_resize(heap, &regions->marks[0], count, sizeof(FillMark)) &&
           heap_resize(heap, &regions->marks[1], count, sizeof(FillMark));
}

bool regions_adopt(Regions *regions, Heap *heap) {
    for (int32_t size = 0; size < MUSTER_MAX_SIZE; size++)
        if (!heap_adopt(heap, &regions->blocks[size])) return false;
    return heap_adopt(heap, &regions->tables.items) && heap_adopt(heap, &regions->marks[0]) &&
           heap_adopt(heap, &regions->marks[1]);
}

uint32_t regions_at(const Regions *regions, int32_t size, int32_t x, int32_t y) {
    const Block *const block = &regions->blocks[size - 1][regions_block(regions, x, y)];
    const uint64_t tile = block_bit(x, y);
    return block->open & tile ? region_of(regions, block, tile) : 0;
}
