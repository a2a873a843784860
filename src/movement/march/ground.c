#include "movement/march/ground.h"

enum { WINDOW_REACH = MOST_ROCK_SIDE + MUSTER_MAX_SIZE, WINDOW_SIDE = 2 * WINDOW_REACH + 1 };

bool ground_is_open(const Ground *ground, Cell cell) {
    const Movement *const m = ground->m;
    if (!map_fits(m->map, cell, ground->size)) return false;
    const int32_t index = map_index(m->map, cell);
    return !layers_block(&m->paths.layers, m->map, index, ground->size, ground->team) &&
           !(ground->minds_fences && m->paths.layers.fence[index]);
}

/* Whether the closed tiles that hang together with this one are few enough to be a rock. */
static bool is_rock(Ground *ground, Cell origin) {
    if (!ground->rock_side) return false;
    if (rects_overlap(ground->rock, footprint(origin, 1))) return true;
    const int32_t side = ground->rock_side + ground->size - 1;
    uint32_t seen[WINDOW_SIDE] = {[WINDOW_REACH] = 1U << WINDOW_REACH};
    Cell open[WINDOW_SIDE * WINDOW_SIDE], least = origin, most = origin;
    open[0] = origin;
    for (int32_t count = 1; count;) {
        const Cell from = open[--count];
        for (int32_t d = 0; d < DIRECTIONS; d++) {
            const Cell cell = cell_step(from, d);
            uint32_t *const row = &seen[cell.y - origin.y + WINDOW_REACH];
            const uint32_t bit = 1U << (cell.x - origin.x + WINDOW_REACH);
            if (*row & bit || ground_is_open(ground, cell)) continue;
            least = cell_at(min_i32(least.x, cell.x), min_i32(least.y, cell.y));
            most = cell_at(max_i32(most.x, cell.x), max_i32(most.y, cell.y));
            if (cell_steps(least, most) >= side) return false;
            *row |= bit;
            open[count++] = cell;
        }
    }
    ground->rock = (MusterRect){least.x, least.y, most.x - least.x + 1, most.y - least.y + 1};
    return true;
}

static bool is_passable(Ground *ground, Cell cell) { return ground_is_open(ground, cell) || is_rock(ground, cell); }

bool ground_lets_step(Ground *ground, Cell from, int32_t direction) {
    if (!is_passable(ground, cell_step(from, direction))) return false;
    const MusterMap *const map = ground->m->map;
    if (!(direction & 1) || (map_contains(map, from.x, from.y) && map_moves(map, from, ground->size) >> direction & 1))
        return true;
    return is_passable(ground, cell_step(from, direction - 1)) &&
           is_passable(ground, cell_step(from, (direction + 1) & 7));
}

int32_t ground_run(Ground *ground, Cell from, int32_t direction, int32_t most) {
    int32_t run = 0;
    for (; run < most && ground_lets_step(ground, from, direction); run++) from = cell_step(from, direction);
    return run;
}
