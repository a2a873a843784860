#include "movement/flood.h"

static void reach(Movement *m, Cell cell, uint32_t distance) {
    Flood *const flood = &m->flood;
    const int32_t index = map_index(m->map, cell);
    if (flood->distance[index] && flood->distance[index] <= distance + 1) return;
    if (!LIST_RESERVE(m->heap, flood->open, flood->open.count + 1)) return;
    if (!flood->distance[index] && !LIST_PUSH(m->heap, flood->reached, index)) return;
    flood->distance[index] = distance + 1;

    /* Of tiles equally far to walk, the nearer in a straight line come first: that makes crowds round. */
    const FloodNode node = {(uint64_t)distance << 32 | (uint32_t)cell_distance_squared(cell, flood->origin), cell};
    uint32_t place = flood->open.count++;
    for (; place && flood->open.items[(place - 1) / 2].key > node.key; place = (place - 1) / 2)
        flood->open.items[place] = flood->open.items[(place - 1) / 2];
    flood->open.items[place] = node;
}

static FloodNode take_nearest(Flood *flood) {
    FloodNode *const items = flood->open.items;
    const FloodNode nearest = items[0], last = items[--flood->open.count];
    uint32_t place = 0;
    for (uint32_t child = 1; child < flood->open.count; place = child, child = 2 * child + 1) {
        child += child + 1 < flood->open.count && items[child + 1].key < items[child].key;
        if (items[child].key >= last.key) break;
        items[place] = items[child];
    }
    items[place] = last;
    return nearest;
}

void flood_begin(Movement *m, Cell origin) {
    Flood *const flood = &m->flood;
    while (flood->reached.count) flood->distance[flood->reached.items[--flood->reached.count]] = 0;
    flood->open.count = 0;
    flood->origin = origin;
    reach(m, origin, 0);
}

bool flood_next(Movement *m, Cell *cell, int32_t *distance) {
    while (m->flood.open.count) {
        const FloodNode node = take_nearest(&m->flood);
        *cell = node.cell;
        *distance = (int32_t)(node.key >> 32);
        if (flood_distance(m, node.cell) == *distance) return true;
    }
    return false;
}

void flood_spread(Movement *m, Cell cell, uint32_t moves) {
    const int32_t distance = flood_distance(m, cell);
    for (; moves; moves &= moves - 1) {
        const int32_t direction = __builtin_ctz(moves);
        reach(m, cell_step(cell, direction), (uint32_t)(distance + step_length(direction)));
    }
}
