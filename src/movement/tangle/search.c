#include "movement/tangle/search.h"

enum {
    COST_STEP = 1,
    COST_STEP_TO_GO = 4,
    COST_OLD_PAIR = 15,
    SLOTS_A_TRY = 32,
    TRY_WORK = 150, /* beyond one for each spot of the arena */
    /* A key is, from the top: cost, position (the later first), step. */
    STEP_BITS = 8,
    BYSTANDERS = (1 << STEP_BITS) - 1, /* in place of a step: those of all the pieces that have had none offered */
    LAST_POSITION = (1 << 24) - 1
};

/* The count must be a multiple of four. */
static uint64_t hash_numbers(uint64_t hash, const uint16_t *numbers, size_t count) {
    for (const uint16_t *at = numbers; at < numbers + count; at += 4)
        hash = hash_mix(hash, (uint64_t)at[3] << 48 | (uint64_t)at[2] << 32 | (uint64_t)at[1] << 16 | at[0]);
    return hash;
}

static uint8_t *seen_mark(const TangleSearch *search, const Position *position) {
    const uint64_t places = hash_numbers(search->seed, position->places, ARENA_PIECES);
    return &search->counts[hash_numbers(places, position->loads, MOST_ROOMS) % search->table_size];
}

static int32_t count_visit(const TangleSearch *search, uint64_t key) {
    uint8_t *const count = &search->counts[search->table_size + hash_mix(search->seed, key) % search->table_size];
    return *count < UINT8_MAX ? (*count)++ : *count;
}

/* Pieces that have nothing to do with the task multiply the positions. So a position goes first if the piece that has
   moved is on a new spot, and next if it is at least new beside the first piece, or that beside another. */
static int32_t cost_of_staleness(const TangleSearch *search, const Arena *arena, const Position *position) {
    const uint64_t moved = (uint64_t)position->piece << 16 | position->places[position->piece];
    const uint64_t loads = hash_numbers(moved, position->loads, MOST_ROOMS);
    int32_t least = search->tactic.heeds_loads || arena->piece_count == 1 ? count_visit(search, loads) : UINT8_MAX;
    for (int32_t i = 1; i < arena->piece_count; i++)
        if (!position->piece || i == position->piece) {
            const uint64_t pair = (uint64_t)i << 32 | (uint64_t)position->places[i] << 16 | position->places[0];
            least = min_i32(least, count_visit(search, pair));
        }
    return (count_visit(search, moved) ? search->tactic.old_spot : 0) + COST_OLD_PAIR * least;
}

/* The steps that big pieces add to a lead's way. */
static int32_t steps_of_passing(const TangleSearch *search, const Arena *arena, const Spot *places, int32_t lead) {
    int32_t steps = 0;
    for (int32_t i = arena->lead_count; i < arena->piece_count; i++)
        steps += max_i32(
            *pair_steps(&search->pairs[lead], arena, i, places[lead], places[i]) - arena->steps[lead][places[lead]], 0);
    return steps;
}

static int32_t estimate(const TangleSearch *search, const Arena *arena, const Spot *places) {
    const uint8_t *const weights = search->tactic.passing;
    const int32_t alone = arena->steps[0][places[0]], passing = steps_of_passing(search, arena, places, 0);
    if (arena->task != TASK_EXCHANGE) return COST_STEP_TO_GO * alone + max_i32(weights[0], weights[1]) * passing;
    const int32_t apart =
        max_i32(cell_steps(spot_cell(places[0]), spot_cell(places[1])), abs_i32(alone - arena->steps[0][places[1]]));
    return COST_STEP_TO_GO * apart + weights[0] * passing + weights[1] * steps_of_passing(search, arena, places, 1);
}

static bool is_bystander(const Arena *arena, const Position *position, int32_t piece) {
    const MusterRect reach = rect_grown(footprint(spot_cell(position->places[piece]), arena->sizes[piece]), 1);
    for (int32_t i = 0; i < arena->piece_count; i++)
        if (position->stirred >> i & 1 &&
            rects_overlap(reach, footprint(spot_cell(position->places[i]), arena->sizes[i])))
            return false;
    return true;
}

static bool is_free(const Arena *arena, const Spot *places, int32_t piece, Spot spot, int32_t size) {
    for (int32_t i = 0; i < arena->piece_count; i++)
        if (i != piece && spots_overlap(spot, size, places[i], arena->sizes[i])) return false;
    return arena->clearance[spot] >= size;
}

static void offer(TangleSearch *search, Heap *heap, int32_t cost, uint32_t index, int32_t step) {
    if (!queue_add(&search->open, heap,
                   (uint64_t)max_i32(cost, 0) << 32 | (LAST_POSITION - index) << STEP_BITS | (uint32_t)step))
        search->tactic.tries = 0;
}

/* Most steps leave the loads as they are, so one that would then lead to a known position is not worth a cut. */
static void offer_steps(TangleSearch *search, Heap *heap, const Arena *arena, const Board *board, uint32_t index,
                        int32_t cost, bool of_bystanders) {
    Position next = search->positions.items[index];
    const int32_t estimated = estimate(search, arena, next.places);
    for (int32_t piece = 0; piece < arena->piece_count; piece++) {
        if (is_bystander(arena, &next, piece) != of_bystanders) continue;
        const Spot from = next.places[piece];
        for (uint32_t bits = board->moves[arena->sizes[piece] - 1][from]; bits; bits &= bits - 1) {
            const int32_t d = __builtin_ctz(bits);
            next.places[piece] = spot_step(from, d);
            if (is_free(arena, next.places, piece, next.places[piece], arena->sizes[piece]) &&
                !*seen_mark(search, &next))
                offer(search, heap, cost + estimate(search, arena, next.places) - estimated, index,
                      piece * DIRECTIONS + d);
        }
        next.places[piece] = from;
    }
    if (!of_bystanders && arena->piece_count > 1)
        offer(search, heap, cost + search->tactic.bystander, index, BYSTANDERS);
}

static int32_t holes_in(const Cut *cut, int32_t room) {
    int32_t holes = 0;
    for (const Part *part = cut->parts; part < cut->parts + cut->part_count; part++)
        if (part->after == room) holes += max_i32(part->size, 1) - part->load;
    return holes;
}

/* The room of a spot that no piece is on, or NO_ROOM. */
static int32_t room_at(const Arena *arena, const Cut *cut, Spot spot) {
    return arena->parts[spot] == NO_PART ? NO_ROOM : cut->parts[arena->parts[spot]].after;
}

static bool find_turn(const Arena *arena, const Board *board, const Cut *cut, const Spot *places, Turn *turn) {
    for (int32_t apart = 0; apart <= DIRECTIONS / 2; apart++)
        for (int32_t i = 0; i < 2 * DIRECTIONS; i++) {
            const int32_t inner = i / DIRECTIONS, a = i % DIRECTIONS, b = (i + apart) % DIRECTIONS;
            const uint32_t moves = board->moves[0][places[inner]];
            if (!(moves >> a & moves >> b & 1)) continue;
            const Spot first = spot_step(places[inner], a), second = spot_step(places[inner], b);
            const int32_t room = room_at(arena, cut, first), other = room_at(arena, cut, second);
            if (room == NO_ROOM || other == NO_ROOM ||
                (!apart && board_direction(board, first, places[1 - inner]) == NO_DIRECTION) ||
                holes_in(cut, room) < 1 + (apart && room == other) || !holes_in(cut, other))
                continue;
            *turn = (Turn){{.taken = {first, second}, .taken_count = apart ? 2 : 1}, (uint8_t)inner};
            return true;
        }
    return false;
}

static bool is_solved(const Arena *arena, const Board *board, const Cut *cut, const Spot *places, Turn *turn) {
    for (int32_t i = 0; arena->task != TASK_EXCHANGE && i < arena->piece_count; i++)
        if (arena->is_bound[i] && places[i] != board->actors.items[arena->pieces[i]].goal) return false;
    if (arena->task != TASK_EXCHANGE) return true;
    return board_direction(board, places[0], places[1]) != NO_DIRECTION &&
           (arena->pieces[1] == GHOST || find_turn(arena, board, cut, places, turn));
}

static Progress add_position(TangleSearch *search, Heap *heap, const Arena *arena, const Board *board, const Cut *cut,
                             Position *position) {
    cut_collect(cut, position->loads);
    uint8_t *const seen = seen_mark(search, position);
    if (*seen) return PROGRESS_GOING;
    *seen = 1;
    if (!LIST_PUSH(heap, search->positions, *position)) return PROGRESS_FAILED;
    if (is_solved(arena, board, cut, position->places, &search->turn)) return PROGRESS_DONE;
    offer_steps(search, heap, arena, board, search->positions.count - 1,
                position->cost + estimate(search, arena, position->places) + cost_of_staleness(search, arena, position),
                false);
    return PROGRESS_GOING;
}

bool search_begin(TangleSearch *search, Heap *heap, const Arena *arena, const Tactic *tactic, uint32_t seed) {
    search->table_size = (uint32_t)tactic->tries * SLOTS_A_TRY + 1;
    search->seed = seed;
    search->tactic = *tactic;
    search->turn = (Turn){0};
    search->counts = heap_alloc(heap, 2, search->table_size);
    bool ok = search->counts != NULL;
    for (int32_t lead = 0; ok && lead < arena->lead_count; lead++)
        ok = pairs_begin(&search->pairs[lead], heap, arena, lead);
    return ok;
}

static Progress add_start(TangleSearch *search, Heap *heap, Arena *arena, const Board *board) {
    Position start = {.stirred = 1};
    for (int32_t i = 0; i < arena->piece_count; i++) {
        start.places[i] = board->actors.items[arena->pieces[i]].at;
        if (i >= arena->lead_count &&
            *pair_steps(&search->pairs[0], arena, i, start.places[0], start.places[i]) == NO_PAIR_STEPS)
            return PROGRESS_FAILED;
    }
    Cut cut;
    if (!arena_cut(arena, start.places, &(Change){0}, &cut)) return PROGRESS_FAILED;
    arena_count_loads(arena, board, &cut);
    return add_position(search, heap, arena, board, &cut, &start);
}

/* Whether it matters how much of its room's load a part gets. */
static bool is_split_off(const Cut *cut, const Part *part) {
    for (const Part *other = cut->parts; part->size && other < cut->parts + cut->part_count; other++)
        if (other->size && other->before == part->before && other->after != part->after) return true;
    return false;
}

static Progress try_step(TangleSearch *search, Heap *heap, Arena *arena, const Board *board, uint32_t index,
                         int32_t step, int32_t *work) {
    const Position from = search->positions.items[index];
    Position next = from;
    next.parent = index;
    next.piece = (uint8_t)(step / DIRECTIONS);
    next.direction = (uint8_t)(step % DIRECTIONS);
    next.places[next.piece] = spot_step(from.places[next.piece], next.direction);
    if (*seen_mark(search, &next)) return PROGRESS_GOING;
    next.cost =
        (uint16_t)(from.cost + COST_STEP + (is_bystander(arena, &from, next.piece) ? search->tactic.bystander : 0));
    next.depth++;
    next.stirred |= (uint16_t)(1U << next.piece);
    search->tactic.tries--;
    *work -= arena->spot_count + TRY_WORK;
    const Change change = change_of_step(from.places[next.piece], arena->sizes[next.piece], next.direction);
    Cut cut;
    if (!arena_cut(arena, from.places, &change, &cut)) return PROGRESS_GOING;
    Progress progress = PROGRESS_GOING;
    for (next.share = 0; next.share < 2 * cut.part_count && progress == PROGRESS_GOING; next.share++) {
        if (next.share && !is_split_off(&cut, &cut.parts[next.share / 2])) continue;
        if (!cut_share(&cut, from.loads, next.share)) break;
        progress = add_position(search, heap, arena, board, &cut, &next);
    }
    return progress;
}

Progress search_go_on(TangleSearch *search, Heap *heap, Arena *arena, const Board *board, int32_t *work) {
    for (int32_t lead = 0; lead < arena->lead_count; lead++)
        if (!pairs_go_on(&search->pairs[lead], arena, board, work)) return PROGRESS_GOING;
    if (!search->positions.count) return add_start(search, heap, arena, board);
    if (!search->open.count || search->tactic.tries <= 0) return PROGRESS_FAILED;
    const uint64_t key = queue_take(&search->open);
    const uint32_t index = LAST_POSITION - ((uint32_t)key >> STEP_BITS);
    const int32_t step = (int32_t)(key % (1U << STEP_BITS));
    *work -= step == BYSTANDERS ? 2 * TRY_WORK : TRY_WORK / 8;
    if (step != BYSTANDERS) return try_step(search, heap, arena, board, index, step, work);
    offer_steps(search, heap, arena, board, index, (int32_t)(key >> 32), true);
    return PROGRESS_GOING;
}

void search_end(TangleSearch *search, Heap *heap) {
    heap_free(heap, search->counts);
    search->counts = NULL;
    for (int32_t lead = 0; lead < MOST_LEADS; lead++) pairs_end(&search->pairs[lead], heap);
    LIST_FREE(heap, search->positions);
    LIST_FREE(heap, search->open);
}
