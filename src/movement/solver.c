#include "movement/solver.h"

enum {
    WELL_ON = 6,     /* steps */
    MOST_VISITS = 4, /* layouts with the same places of pieces, and another crowd */
    REVISIT_COST = 12,
    MOVED_COST = 10,
    DEEPEST = 250
};

typedef struct Node {
    Layout layout;
    uint32_t parent;
    uint8_t piece, direction, depth;
} Node;

typedef struct Search {
    const Puzzle *puzzle;
    Heap *heap;
    Aim aim;
    int32_t seed;
    LIST(Node) nodes;
    Queue open;
    uint8_t
        *visits; /* two tables by hash: of whole layouts, and of the places of pieces. A clash only hides a layout */
    uint32_t table_size;
} Search;

static int32_t turn_at(const Search *search, uint32_t node) {
    return (int32_t)(hash_mix((uint64_t)search->seed, node) & 7);
}

/* The direction from one piece to another next to it, or NO_DIRECTION. */
static int32_t direction_to(const Puzzle *puzzle, int32_t from, int32_t to) {
    int32_t d = 0;
    while (d < DIRECTIONS && puzzle->next[0][from][d] != to) d++;
    return d;
}

static bool move_to(const Puzzle *puzzle, Layout *layout, int32_t piece, int32_t tile, Plan *plan) {
    return puzzle_move(puzzle, layout, piece, direction_to(puzzle, layout->at[piece], tile), 0, plan);
}

static bool is_spare(const Puzzle *puzzle, const Layout *layout, int32_t tile) {
    for (int32_t i = 0; tile != NO_TILE && i < puzzle->piece_count; i++)
        if (puzzle->covers[puzzle->pieces[i].size - 1][layout->at[i]].words[tile / 64] >> (tile % 64) & 1) return false;
    return tile != NO_TILE;
}

/* Adds the first moves of a plan backwards, with the first two pieces in each other's parts. */
static void undo(Plan *plan, int32_t count) {
    for (int32_t i = min_i32(count, PUZZLE_MOVES); i--;) {
        const Move move = plan->moves[i];
        const uint8_t piece = move.piece < 2 ? (uint8_t)(1 - move.piece) : move.piece;
        if (plan->count++ < PUZZLE_MOVES)
            plan->moves[plan->count - 1] = (Move){cell_step(move.from, move.direction),
                                                  (uint8_t)direction_opposite(move.direction), move.size, piece};
    }
}

/* Turns the pair round by way of one tile beside both, or else of two beside the piece `inner`. */
static bool turn_round(const Puzzle *puzzle, Layout layout, int32_t inner, int32_t first, int32_t second, Plan *plan) {
    const int32_t outer = 1 - inner, hub = layout.at[inner], tail = layout.at[outer];
    if (!puzzle_clear(puzzle, &layout, tiles_joined(puzzle->covers[0][first], puzzle->covers[0][second]), 0, plan))
        return false;
    if (!plan) return true;
    const int32_t prepared = plan->count;
    move_to(puzzle, &layout, inner, first, plan);
    move_to(puzzle, &layout, outer, hub, plan);
    if (first != second) {
        move_to(puzzle, &layout, outer, second, plan);
        move_to(puzzle, &layout, inner, hub, plan);
    }
    move_to(puzzle, &layout, inner, tail, plan);
    if (first != second) move_to(puzzle, &layout, outer, hub, plan);
    undo(plan, prepared);
    return true;
}

/* With a free tile for a partner, one step is the whole exchange, and the partner's moves are nobody's. */
static bool step_across(const Puzzle *puzzle, const Layout *layout, Plan *plan) {
    if (!plan || plan->count >= PUZZLE_MOVES) return true;
    const int32_t prepared = plan->count;
    plan->moves[plan->count++] =
        (Move){puzzle->cells[layout->at[0]], (uint8_t)direction_to(puzzle, layout->at[0], layout->at[1]), 1, 0};
    undo(plan, prepared);
    if (plan->count > PUZZLE_MOVES) return true;
    int32_t kept = 0;
    for (int32_t i = 0; i < plan->count; i++)
        if (plan->moves[i].piece != 1) plan->moves[kept++] = plan->moves[i];
    plan->count = kept;
    return true;
}

static bool exchange(const Puzzle *puzzle, const Layout *layout, Plan *plan) {
    if (direction_to(puzzle, layout->at[0], layout->at[1]) == NO_DIRECTION) return false;
    if (!puzzle->pieces[1].slot) return step_across(puzzle, layout, plan);
    for (int32_t apart = 0; apart < DIRECTIONS / 2 + 1; apart++)
        for (int32_t i = 0; i < 2 * DIRECTIONS; i++) {
            const int32_t inner = i / DIRECTIONS;
            const uint8_t *const around = puzzle->next[0][layout->at[inner]];
            const int32_t first = around[i % DIRECTIONS], second = around[(i + apart) % DIRECTIONS];
            if (!is_spare(puzzle, layout, first) || !is_spare(puzzle, layout, second) ||
                (!apart && direction_to(puzzle, first, layout->at[1 - inner]) == NO_DIRECTION))
                continue;
            if (turn_round(puzzle, *layout, inner, first, second, NULL))
                return turn_round(puzzle, *layout, inner, first, second, plan);
        }
    return false;
}

static int32_t steps_of(const Puzzle *puzzle, const Layout *layout, int32_t piece) {
    return puzzle->pieces[piece].steps[layout->at[piece]];
}

static int32_t steps_of_others(const Puzzle *puzzle, const Layout *layout) {
    int32_t steps = 0;
    for (int32_t i = 1; i < puzzle->piece_count; i++)
        steps += puzzle->pieces[i].is_homing ? steps_of(puzzle, layout, i) : 0;
    return steps;
}

static int32_t estimate(const Search *search, const Layout *layout) {
    const Puzzle *const puzzle = search->puzzle;
    if (search->aim == AIM_PASS) return 3 * steps_of(puzzle, layout, 0) + 2 * steps_of_others(puzzle, layout);
    const int32_t apart = cell_steps(puzzle->cells[layout->at[0]], puzzle->cells[layout->at[1]]);
    if (search->seed % 2) return 3 * apart;
    /* Each piece that moves at all multiplies the layouts, so every other search moves as few as it can, and far. */
    int32_t cost = apart + (puzzle->pieces[1].slot ? 0
                                                   : MOVED_COST * cell_steps(puzzle->cells[layout->at[1]],
                                                                             puzzle->cells[puzzle->start.at[1]]));
    for (int32_t i = 2; i < puzzle->piece_count; i++) cost += layout->at[i] != puzzle->start.at[i] ? MOVED_COST : 0;
    return cost;
}

static bool add_node(Search *search, const Node *node) {
    uint64_t places = 0;
    for (int32_t i = 0; i < PUZZLE_PIECES; i++) places = places << 8 | node->layout.at[i];
    uint64_t whole = places = hash_mix((uint64_t)search->seed, places);
    for (size_t i = 0; i < 4; i++) whole = hash_mix(whole, node->layout.crowd.words[i]);
    uint8_t *const seen = &search->visits[whole % search->table_size];
    uint8_t *const visits = &search->visits[search->table_size + places % search->table_size];
    if (*seen || *visits >= (search->aim == AIM_EXCHANGE ? 4 * MOST_VISITS : MOST_VISITS)) return true;
    *seen = 1;
    const int32_t cost = node->depth + estimate(search, &node->layout) + REVISIT_COST * (*visits)++;
    return LIST_PUSH(search->heap, search->nodes, *node) &&
           queue_add(&search->open, search->heap, (uint64_t)cost << 32 | (search->nodes.count - 1));
}

static bool expand(Search *search, uint32_t parent) {
    const Node from = search->nodes.items[parent];
    for (int32_t i = 0; from.depth < DEEPEST && i < search->puzzle->piece_count * DIRECTIONS; i++) {
        Node node = {from.layout, parent, (uint8_t)(i / DIRECTIONS), (uint8_t)(i % DIRECTIONS),
                     (uint8_t)(from.depth + 1)};
        if (puzzle_move(search->puzzle, &node.layout, node.piece, node.direction, turn_at(search, parent), NULL) &&
            !add_node(search, &node))
            return false;
    }
    return true;
}

/* The node to end on, or -1. */
static int64_t explore(Search *search, int32_t *budget) {
    const Puzzle *const puzzle = search->puzzle;
    const int32_t start = steps_of(puzzle, &puzzle->start, 0),
                  enough = puzzle->pieces[0].is_homing ? 0 : max_i32(start - WELL_ON, 0);
    int64_t best = -1;
    int32_t least = INT32_MAX;
    for (; search->open.count && *budget > 0; --*budget) {
        const uint32_t node = (uint32_t)queue_take(&search->open);
        const Layout *const layout = &search->nodes.items[node].layout;
        if (search->aim == AIM_EXCHANGE && exchange(puzzle, layout, NULL)) return node;
        if (search->aim == AIM_PASS && steps_of(puzzle, layout, 0) <= enough && start) {
            const int32_t left = puzzle->pieces[0].is_homing ? steps_of_others(puzzle, layout) : 0;
            if (!left) return node;
            if (left < least) least = left, best = node;
        }
        if (!expand(search, node)) break;
    }
    return best;
}

static void write_plan(const Search *search, uint32_t last, Plan *plan) {
    uint32_t way[DEEPEST];
    int32_t length = 0;
    for (uint32_t node = last; node; node = search->nodes.items[node].parent) way[length++] = node;
    Layout layout = search->puzzle->start;
    plan->count = 0;
    while (length--) {
        const Node *const node = &search->nodes.items[way[length]];
        puzzle_move(search->puzzle, &layout, node->piece, node->direction, turn_at(search, node->parent), plan);
    }
    plan->is_whole = search->aim == AIM_EXCHANGE ? exchange(search->puzzle, &layout, plan)
                                                 : !steps_of_others(search->puzzle, &layout);
}

bool puzzle_solve(const Puzzle *puzzle, Heap *heap, Aim aim, int32_t seed, int32_t *budget, Plan *plan) {
    Search search = {
        .puzzle = puzzle, .heap = heap, .aim = aim, .seed = seed, .table_size = 64 * (uint32_t)*budget + 1};
    search.visits = heap_alloc(heap, 2, search.table_size);
    const int64_t last =
        search.visits && add_node(&search, &(Node){.layout = puzzle->start}) ? explore(&search, budget) : -1;
    if (last >= 0) write_plan(&search, (uint32_t)last, plan);
    heap_free(heap, search.visits);
    LIST_FREE(heap, search.nodes);
    LIST_FREE(heap, search.open);
    return last >= 0 && plan->count <= PUZZLE_MOVES;
}
