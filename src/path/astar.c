/* A* over tiles. A step costs its length times the mean cost of the two tiles. */
#include "path/finder.h"

enum {
    PLAIN_COST = 2 * MUSTER_COST_ONE, /* of two tiles */
    BUCKET_SHIFT = 24                 /* a twentieth of a plain step */
};

static uint32_t cell_node(Cell cell) { return (uint32_t)cell.y << 16 | (uint32_t)cell.x; }
static Cell node_cell(uint32_t node) { return cell_at((int32_t)(node & UINT16_MAX), (int32_t)(node >> 16)); }

static bool begin_search(MusterPathfinder *finder) {
    const size_t tiles = (size_t)finder->map->width * (size_t)finder->map->height;
    if (!finder->visits && !heap_resize(&finder->heap, &finder->visits, tiles, sizeof(Visit))) return false;
    if (++finder->search) return true;
    memset(finder->visits, 0, tiles * sizeof(Visit));
    finder->search = 1;
    return true;
}

static bool expand(MusterPathfinder *finder, Cell cell, Cell goal) {
    const MusterMap *const map = finder->map;
    const int32_t index = map_index(map, cell);
    Visit *const visit = &finder->visits[index];
    if (visit->expanded) return true;
    visit->expanded = true;
    for (uint32_t moves = map->moves[0][index]; moves; moves &= moves - 1) {
        const int32_t direction = __builtin_ctz(moves), next = index + map->offset[direction];
        const Length step = direction & 1 ? EXACT_DIAGONAL : EXACT_STRAIGHT;
        const Length length = visit->length + step * (map->cost[index] + map->cost[next]);
        Visit *const reached = &finder->visits[next];
        if (reached->search == finder->search && reached->length <= length) continue;
        *reached = (Visit){length, finder->search, (uint8_t)direction, false};
        const Cell to = cell_step(cell, direction);
        if (!frontier_push(&finder->frontier, &finder->heap, cell_node(to),
                           length + PLAIN_COST * exact_distance(to, goal)))
            return false;
    }
    return true;
}

bool astar_search(MusterPathfinder *finder, Cell start, Cell goal) {
    if (!begin_search(finder)) return false;
    const MusterMap *const map = finder->map;
    Visit *const arrival = &finder->visits[map_index(map, goal)];
    *arrival = (Visit){NO_LENGTH, finder->search, NO_DIRECTION, false};
    finder->visits[map_index(map, start)] = (Visit){0, finder->search, NO_DIRECTION, false};
    frontier_start(&finder->frontier, PLAIN_COST * exact_distance(start, goal), BUCKET_SHIFT);
    uint32_t node = cell_node(start);
    do {
        const Cell cell = node_cell(node);
        const Length estimate = finder->visits[map_index(map, cell)].length + PLAIN_COST * exact_distance(cell, goal);
        if (estimate < arrival->length && !expand(finder, cell, goal)) return false;
    } while (frontier_pop(&finder->frontier, arrival->length, &node));

    for (Cell cell = goal; !cell_equal(cell, start);) {
        if (!finder_trace(finder, cell)) return false;
        cell = cell_step(cell, direction_opposite(finder->visits[map_index(map, cell)].direction));
    }
    return finder_trace(finder, start);
}
