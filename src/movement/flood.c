#include "movement/flood.h"

/* A key is, from the top: the distance, the square of the straight distance, y, x. */
enum { DISTANCE_SHIFT = 38, STRAIGHT_SHIFT = 24, SIDE_BITS = 12, MOST_STRAIGHT = (1 << 14) - 1, FURTHEST = 1 << 26 };

static void reach(Movement *m, Cell cell, uint32_t distance) {
    Flood *const flood = &m->flood;
    const int32_t index = map_index(m->map, cell);
    if ((flood->distance[index] && flood->distance[index] <= distance + 1) || distance >= FURTHEST) return;
    if (!flood->distance[index] && !LIST_PUSH(m->heap, flood->reached, index)) return;
    /* Of tiles equally far to walk, the nearer in a straight line come first: that makes crowds round. */
    const uint64_t straight = (uint64_t)min_i32(cell_distance_squared(cell, flood->origin), MOST_STRAIGHT);
    const uint64_t place = (uint64_t)(cell.y << SIDE_BITS | cell.x);
    if (queue_add(&flood->open, m->heap, (uint64_t)distance << DISTANCE_SHIFT | straight << STRAIGHT_SHIFT | place))
        flood->distance[index] = distance + 1;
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
        const uint64_t key = queue_take(&m->flood.open);
        *cell = cell_at((int32_t)(key % (1U << SIDE_BITS)), (int32_t)((key >> SIDE_BITS) % (1U << SIDE_BITS)));
        *distance = (int32_t)(key >> DISTANCE_SHIFT);
        if (flood_distance(m, *cell) == *distance) return true;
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
