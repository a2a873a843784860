/* Straight lines, walked in steps of the eight directions. */
#ifndef PATH_LINE_H
#define PATH_LINE_H

#include "path/field.h"

typedef struct Line {
    Cell cell;
    int32_t steps_left;
    int32_t straight, diagonal; /* the two directions that it is made of */
    int32_t major, minor, error;
} Line;

static inline Line line_between(Cell from, Cell to) {
    const int32_t dx = to.x - from.x, dy = to.y - from.y;
    const bool is_flat = abs_i32(dx) >= abs_i32(dy);
    const int32_t major = abs_i32(is_flat ? dx : dy), minor = abs_i32(is_flat ? dy : dx);
    return (Line){from, major, direction_of(is_flat ? dx : 0, is_flat ? 0 : dy), direction_of(dx, dy), major, minor, 0};
}

/* Takes a step, and returns its direction. */
static inline int32_t line_advance(Line *line) {
    line->error += line->minor;
    const bool is_diagonal = 2 * line->error > line->major;
    if (is_diagonal) line->error -= line->major;
    const int32_t direction = is_diagonal ? line->diagonal : line->straight;
    line->cell = cell_step(line->cell, direction);
    line->steps_left--;
    return direction;
}

/* Whether a unit can walk the line. With `layers`, which may be NULL, it must also meet no post. */
bool line_is_clear(const MusterMap *map, Cell from, Cell to, int32_t size, const Layers *layers, int32_t team);

/* Drops the tiles of a walk that a clear line can skip, in place, and returns how many are left. */
uint32_t line_straighten(const MusterMap *map, Cell *walk, uint32_t count, int32_t size, const Layers *layers,
                         int32_t team);

#endif
