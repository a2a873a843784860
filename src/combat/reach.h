/* Range, sight and lines of fire. They go by the nearest tiles of two areas, and are the same from either end. */
#ifndef COMBAT_REACH_H
#define COMBAT_REACH_H

#include "map/map.h"

static inline int32_t gap_along(int32_t a, int32_t a_length, int32_t b, int32_t b_length) {
    return max_i32(max_i32(b - (a + a_length - 1), a - (b + b_length - 1)), 0);
}

static inline int32_t gap_squared(MusterRect a, MusterRect b) {
    const int32_t dx = gap_along(a.x, a.width, b.x, b.width), dy = gap_along(a.y, a.height, b.y, b.height);
    return dx * dx + dy * dy;
}

/* Distances are rounded down. */
static inline bool gap_is_within(int32_t squared, int32_t distance) {
    return squared < (distance + 1) * (distance + 1);
}
static inline bool is_within(MusterRect a, MusterRect b, int32_t distance) {
    return gap_is_within(gap_squared(a, b), distance);
}

static inline bool rects_equal(MusterRect a, MusterRect b) {
    return a.x == b.x && a.y == b.y && a.width == b.width && a.height == b.height;
}

/* The tile of an area that is nearest to another tile. */
static inline Cell nearest_tile(MusterRect area, Cell cell) {
    return cell_at(clamp_i32(cell.x, area.x, area.x + area.width - 1),
                   clamp_i32(cell.y, area.y, area.y + area.height - 1));
}

/* Whether no wall and no closed corner lies between. Water stops no blow. */
bool has_line_of_fire(const MusterMap *map, MusterRect from, MusterRect to);

static inline bool can_strike(const MusterMap *map, MusterRect from, MusterRect to, int32_t range) {
    const int32_t gap = gap_squared(from, to);
    return gap <= 1 || (gap_is_within(gap, range) && has_line_of_fire(map, from, to));
}

#endif
