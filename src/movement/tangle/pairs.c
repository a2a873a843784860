#include "movement/tangle/pairs.h"

#include <string.h>

enum { ENTRY_WORK = 12 };

static uint32_t table_size(const Pairs *pairs, const Arena *arena, int32_t piece) {
    return (uint32_t)pairs->counts[arena->sizes[0] - 1] * pairs->counts[arena->sizes[piece] - 1];
}

/* The first piece that has the same table. */
static int32_t first_alike(const Arena *arena, int32_t piece) {
    for (int32_t i = 1; i < piece && !arena->is_bound[piece]; i++)
        if (!arena->is_bound[i] && arena->sizes[i] == arena->sizes[piece]) return i;
    return piece;
}

static bool has_own_table(const Arena *arena, int32_t piece) {
    return arena->sizes[piece] > 1 && first_alike(arena, piece) == piece;
}

bool pairs_begin(Pairs *pairs, Heap *heap, const Arena *arena, int32_t lead) {
    pairs->lead = lead;
    memset(pairs->counts, 0, sizeof pairs->counts);
    for (int32_t i = 0; i < arena->spot_count; i++)
        for (int32_t size = 0; size < arena->clearance[arena->spots[i]]; size++)
            pairs->numbers[size][arena->spots[i]] = pairs->counts[size]++;
    uint32_t total = 0, largest = 0;
    for (int32_t i = 1; i < arena->piece_count; i++) {
        pairs->starts[i] = total;
        pairs->starts[i] = pairs->starts[first_alike(arena, i)];
        if (!has_own_table(arena, i)) continue;
        total += table_size(pairs, arena, i);
        largest = max_u32(largest, table_size(pairs, arena, i));
    }
    pairs->head = pairs->tail = 0;
    pairs->piece = 0;
    pairs->steps = heap_alloc_raw(heap, total + 1, sizeof *pairs->steps);
    pairs->open = heap_alloc_raw(heap, largest + 1, sizeof *pairs->open);
    return pairs->steps && pairs->open;
}

static void reach(Pairs *pairs, const Arena *arena, Spot first, Spot other, int32_t steps) {
    if (arena->clearance[first] < arena->sizes[0] || arena->clearance[other] < arena->sizes[pairs->piece]) return;
    uint8_t *const entry = pair_steps(pairs, arena, pairs->piece, first, other);
    if (*entry != NO_PAIR_STEPS || spots_overlap(first, arena->sizes[0], other, arena->sizes[pairs->piece])) return;
    *entry = (uint8_t)min_i32(steps, NO_PAIR_STEPS - 1);
    pairs->open[pairs->tail++] = (uint32_t)first * BOARD_SPOTS + other;
}

static void begin_table(Pairs *pairs, const Arena *arena, const Board *board) {
    const int32_t piece = pairs->piece;
    const Spot goal = arena->targets[pairs->lead];
    memset(pairs->steps + pairs->starts[piece], NO_PAIR_STEPS, table_size(pairs, arena, piece));
    pairs->head = pairs->tail = 0;
    for (int32_t i = 0; i < arena->spot_count; i++)
        if (!arena->is_bound[piece] || arena->spots[i] == board->actors.items[arena->pieces[piece]].goal)
            reach(pairs, arena, goal, arena->spots[i], 0);
}

bool pairs_go_on(Pairs *pairs, const Arena *arena, const Board *board, int32_t *work) {
    if (pairs->piece == arena->piece_count) return true;
    if (pairs->head == pairs->tail) {
        if (++pairs->piece < arena->piece_count && has_own_table(arena, pairs->piece)) begin_table(pairs, arena, board);
        *work -= arena->spot_count;
    }
    for (; pairs->head<pairs->tail && * work> 0; *work -= ENTRY_WORK) {
        const uint32_t entry = pairs->open[pairs->head++];
        const Spot first = (Spot)(entry / BOARD_SPOTS), other = (Spot)(entry % BOARD_SPOTS);
        const int32_t steps = *pair_steps(pairs, arena, pairs->piece, first, other) + 1;
        for (uint32_t bits = board->moves[arena->sizes[0] - 1][first]; bits; bits &= bits - 1)
            reach(pairs, arena, spot_step(first, __builtin_ctz(bits)), other, steps);
        for (uint32_t bits = board->moves[arena->sizes[pairs->piece] - 1][other]; bits; bits &= bits - 1)
            reach(pairs, arena, first, spot_step(other, __builtin_ctz(bits)), steps);
    }
    return false;
}

void pairs_end(Pairs *pairs, Heap *heap) {
    heap_free(heap, pairs->steps);
    heap_free(heap, pairs->open);
    pairs->steps = NULL;
    pairs->open = NULL;
}
