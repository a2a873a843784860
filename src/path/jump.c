/* Jump point search (Harabor and Grastien). Of all the shortest paths it follows only those that take their diagonal
   steps first, so a path bends only beside the corner of a wall, and only such tiles become nodes. A diagonal is
   walked tile by tile, and each of its tiles sends out two straight runs that read the map's stops. */
#include "path/finder.h"

enum { FIRST_SLOT_BITS = 11, BUCKET_SHIFT = 25 /* about a step */, WORK_A_JUMP = 4, DIAGONALS_A_WORK = 2 };

typedef struct Search {
    MusterPathfinder *finder;
    const MusterMap *map;
    const uint8_t *moves;
    int32_t size;
    Cell goal;
    Length best;
    uint32_t last_jump; /* before the goal */
    uint32_t parent;    /* the jump being expanded */
    int32_t diagonals;
    bool failed;
} Search;

static uint32_t *slot_of(const MusterPathfinder *finder, Cell cell) {
    const uint32_t key = (uint32_t)cell.y << 16 | (uint32_t)cell.x;
    return &finder->slots[key * 0x9E3779B1U >> (32 - finder->slot_bits)];
}

static void file_jump(MusterPathfinder *finder, uint32_t number) {
    uint32_t *const slot = slot_of(finder, finder->jumps.items[number].cell);
    finder->jumps.items[number].next_in_slot = *slot;
    *slot = number;
}

/* Keeps the slots at most half full. */
static bool make_room(MusterPathfinder *finder) {
    const int32_t bits = finder->slots ? finder->slot_bits + 1 : FIRST_SLOT_BITS;
    const size_t count = (size_t)1 << bits;
    if (!heap_resize(&finder->heap, &finder->jumps.items, count / 2, sizeof(Jump)) ||
        !heap_resize(&finder->heap, &finder->slots, count, sizeof *finder->slots))
        return false;
    finder->jumps.capacity = (uint32_t)count / 2;
    finder->slot_bits = bits;
    memset(finder->slots, 0, count * sizeof *finder->slots);
    for (uint32_t number = 1; number < finder->jumps.count; number++) file_jump(finder, number);
    return true;
}

static void reach(Search *search, Cell cell, int32_t direction, Length length) {
    MusterPathfinder *const finder = search->finder;
    if (finder->jumps.count >= finder->jumps.capacity && !make_room(finder)) {
        search->failed = true;
        return;
    }
    Jump *const jumps = finder->jumps.items;
    uint32_t number = *slot_of(finder, cell);
    while (number && !cell_equal(jumps[number].cell, cell)) number = jumps[number].next_in_slot;
    if (!number) {
        number = finder->jumps.count++;
        jumps[number].cell = cell;
        file_jump(finder, number);
    } else if (jumps[number].length <= length) {
        return;
    }
    jumps[number] = (Jump){length, cell, search->parent, jumps[number].next_in_slot, (uint8_t)direction, false};
    if (!frontier_push(&finder->frontier, &finder->heap, number, length + exact_distance(cell, search->goal)))
        search->failed = true;
}

static void arrive(Search *search, Length length) {
    if (length >= search->best) return;
    search->best = length;
    search->last_jump = search->parent;
}

static inline void run_straight(Search *search, Cell from, Side side, Length length) {
    const bool vertical = side & 1, forward = side < WEST;
    const int32_t along = vertical ? from.y : from.x, across = vertical ? from.x : from.y;
    const uint8_t *const line = stops_line(&search->map->stops, search->size, side, across);
    const int32_t steps = forward ? stops_after(line, along) - along : along - stops_before(line, along);
    if (across == (vertical ? search->goal.x : search->goal.y)) {
        const int32_t to_goal = ((vertical ? search->goal.y : search->goal.x) - along) * (forward ? 1 : -1);
        if (to_goal >= 0 && to_goal <= steps) arrive(search, length + to_goal * EXACT_STRAIGHT);
    }
    const int32_t direction = 2 * (int32_t)side;
    const int32_t before_stop = map_index(search->map, from) + (steps - 1) * search->map->offset[direction];
    if (search->moves[before_stop] >> direction & 1)
        reach(search, cell_at(from.x + steps * DIRECTION_X[direction], from.y + steps * DIRECTION_Y[direction]),
              direction, length + steps * EXACT_STRAIGHT);
}

static void run_diagonal(Search *search, Cell cell, int32_t direction, Length length) {
    while (search->moves[map_index(search->map, cell)] >> direction & 1) {
        cell = cell_step(cell, direction);
        length += EXACT_DIAGONAL;
        search->diagonals++;
        run_straight(search, cell, DIRECTION_X[direction] > 0 ? EAST : WEST, length);
        run_straight(search, cell, DIRECTION_Y[direction] > 0 ? SOUTH : NORTH, length);
    }
}

/* Straight on, and round each corner that the last step has passed. */
static uint32_t ways_on(const Search *search, const Jump *jump) {
    if (jump->direction == NO_DIRECTION) return UINT8_MAX;
    const int32_t index = map_index(search->map, jump->cell), ahead = jump->direction;
    const uint32_t here = search->moves[index], behind = search->moves[index - search->map->offset[ahead]];
    uint32_t ways = 1U << ahead;
    for (int32_t hand = -1; hand <= 1; hand += 2) {
        const uint32_t aside = 1U << ((ahead + 2 * hand) & 7);
        if (here & ~behind & aside) ways |= aside | 1U << ((ahead + hand) & 7);
    }
    return ways & here;
}

static void expand(Search *search, uint32_t number) {
    const Jump jump = search->finder->jumps.items[number];
    if (jump.expanded || jump.length + exact_distance(jump.cell, search->goal) >= search->best) return;
    search->finder->jumps.items[number].expanded = true;
    search->parent = number;
    for (uint32_t ways = ways_on(search, &jump); ways; ways &= ways - 1) {
        const int32_t direction = __builtin_ctz(ways);
        if (direction & 1)
            run_diagonal(search, jump.cell, direction, jump.length);
        else
            run_straight(search, jump.cell, (Side)(direction / 2), jump.length);
    }
}

static bool trace(const Search *search) {
    MusterPathfinder *const finder = search->finder;
    Cell to = search->goal;
    bool ok = finder_trace(finder, to);
    for (uint32_t number = search->last_jump; ok && number; number = finder->jumps.items[number].parent) {
        const Cell from = finder->jumps.items[number].cell;
        const int32_t dx = to.x - from.x, dy = to.y - from.y, diagonals = min_i32(abs_i32(dx), abs_i32(dy));
        ok = finder_trace(finder, cell_at(from.x + diagonals * sign_i32(dx), from.y + diagonals * sign_i32(dy))) &&
             finder_trace(finder, from);
        to = from;
    }
    return ok;
}

bool jump_search(MusterPathfinder *finder, Cell start, Cell goal, int32_t size, int32_t *work) {
    Search search = {.finder = finder,
                     .map = finder->map,
                     .moves = finder->map->moves[size - 1],
                     .size = size,
                     .goal = goal,
                     .best = NO_LENGTH};
    finder->jumps.count = 1;
    frontier_start(&finder->frontier, exact_distance(start, goal), BUCKET_SHIFT);
    reach(&search, start, NO_DIRECTION, 0);
    for (uint32_t number = 0; !search.failed && frontier_pop(&finder->frontier, search.best, &number);)
        expand(&search, number);
    for (uint32_t number = 1; number < finder->jumps.count; number++)
        *slot_of(finder, finder->jumps.items[number].cell) = 0;
    *work += (int32_t)finder->jumps.count * WORK_A_JUMP + search.diagonals / DIAGONALS_A_WORK;
    return !search.failed && trace(&search);
}
