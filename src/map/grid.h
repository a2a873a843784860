/* Tiles, the eight directions and distances between tiles. */
#ifndef MAP_GRID_H
#define MAP_GRID_H

#include "base/numbers.h"

#include <muster/base.h>

/* A MusterTile in half the space. */
typedef struct Cell {
    int16_t x, y;
} Cell;

/* Directions go clockwise from east, so odd ones are diagonal and 4 apart is opposite. */
enum { DIRECTIONS = 8, NO_DIRECTION = 8 };
static const int8_t DIRECTION_X[DIRECTIONS + 1] = {1, 1, 0, -1, -1, -1, 0, 1, 0};
static const int8_t DIRECTION_Y[DIRECTIONS + 1] = {0, 1, 1, 1, 0, -1, -1, -1, 0};

/* Lengths of steps in the units of distance fields. The ratio is the square root of 2 to within 0.2%. */
enum { STRAIGHT = 48, DIAGONAL = 68 };

static inline Cell cell_at(int32_t x, int32_t y) { return (Cell){(int16_t)x, (int16_t)y}; }
static inline Cell cell_of(MusterTile tile) { return cell_at(tile.x, tile.y); }
static inline MusterTile cell_tile(Cell cell) { return (MusterTile){cell.x, cell.y}; }
static inline bool cell_equal(Cell a, Cell b) { return a.x == b.x && a.y == b.y; }
static inline Cell cell_step(Cell cell, int32_t direction) {
    return cell_at(cell.x + DIRECTION_X[direction], cell.y + DIRECTION_Y[direction]);
}
static inline int32_t step_length(int32_t direction) { return direction & 1 ? DIAGONAL : STRAIGHT; }
static inline int32_t direction_opposite(int32_t direction) { return direction ^ 4; }

/* The angle between two directions in eighths of a turn, 0 to 4. */
static inline int32_t direction_angle(int32_t a, int32_t b) {
    const int32_t turn = (a - b) & 7;
    return turn > 4 ? 8 - turn : turn;
}

/* The direction with the signs of an offset. */
static inline int32_t direction_of(int32_t dx, int32_t dy) {
    static const uint8_t BY_SIGN[9] = {5, 6, 7, 4, NO_DIRECTION, 0, 3, 2, 1};
    return BY_SIGN[(sign_i32(dy) + 1) * 3 + sign_i32(dx) + 1];
}

/* The number of steps between two tiles on open ground. */
static inline int32_t cell_steps(Cell a, Cell b) { return max_i32(abs_i32(a.x - b.x), abs_i32(a.y - b.y)); }

/* The length of those steps. */
static inline int32_t cell_distance(Cell a, Cell b) {
    const int32_t dx = abs_i32(a.x - b.x), dy = abs_i32(a.y - b.y);
    return STRAIGHT * max_i32(dx, dy) + (DIAGONAL - STRAIGHT) * min_i32(dx, dy);
}

static inline int32_t cell_distance_squared(Cell a, Cell b) {
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

static inline MusterRect footprint(Cell cell, int32_t size) { return (MusterRect){cell.x, cell.y, size, size}; }

static inline bool rects_overlap(MusterRect a, MusterRect b) {
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

static inline MusterRect rect_holding(MusterRect rect, MusterRect other) {
    const int32_t x = min_i32(rect.x, other.x), y = min_i32(rect.y, other.y);
    return (MusterRect){x, y, max_i32(rect.x + rect.width, other.x + other.width) - x,
                        max_i32(rect.y + rect.height, other.y + other.height) - y};
}

static inline MusterRect rect_grown(MusterRect rect, int32_t margin) {
    return (MusterRect){rect.x - margin, rect.y - margin, rect.width + 2 * margin, rect.height + 2 * margin};
}

#endif
