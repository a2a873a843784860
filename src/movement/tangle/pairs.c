#include "movement/tangle/pairs.h"

#include <string.h>

enum { ENTRY_WORK = 12 };

static uint32_t table_size(const Pairs *pairs, const Stage *stage, int32_t piece) {
    return (uint32_t)pairs->counts[stage->sizes[0] - 1] * pairs->counts[stage->sizes[piece] - 1];
}

/* The first piece that has the same table. */
static int32_t first_alike(const Stage *stage, int32_t piece) {
    for (int32_t i = 1; i < piece && !stage->is_bound[piece]; i++)
        if (!stage->is_bound[i] && stage->sizes[i] == stage->sizes[piece]) return i;
    return piece;
}

static bool has_own_table(const Stage *stage, int32_t piece) {
    return stage->sizes[piece] > 1 && first_alike(stage, piece) == piece;
}

bool pairs_begin(Pairs *pairs, Heap *heap, const Stage *stage, int32_t lead) {
    pairs->lead = lead;
    memset(pairs->counts, 0, sizeof pairs->counts);
    for (int32_t i = 0; i < stage->spot_count; i++)
        for (int32_t size = 0; size < stage->clearance[stage->spots[i]]; size++)
            pairs->numbers[size][stage->spots[i]] = pairs->counts[size]++;
    uint32_t total = 0, largest = 0;
    for (int32_t i = 1; i < stage->piece_count; i++) {
        pairs->starts[i] = total;
        pairs->starts[i] = pairs->starts[first_alike(stage, i)];
        if (!has_own_table(stage, i)) continue;
        total += table_size(pairs, stage, i);
        largest = max_u32(largest, table_size(pairs, stage, i));
    }
    pairs->head = pairs->tail = 0;
    pairs->piece = 0;
    pairs->steps = heap_alloc_raw(heap, total + 1, sizeof *pairs->steps);
    pairs->open = heap_alloc_raw(heap, largest + 1, sizeof *pairs->open);
    return pairs->steps && pairs->open;
}

static void reach(Pairs *pairs, const Stage *stage, Spot first, Spot other, int32_t steps) {
    if (stage->clearance[first] < stage->sizes[0] || stage->clearance[other] < stage->sizes[pairs->piece]) return;
    uint8_t *const entry = pair_steps(pairs, stage, pairs->piece, first, other);
    if (*entry != NO_PAIR_STEPS || spots_overlap(first, stage->sizes[0], other, stage->sizes[pairs->piece])) return;
    *entry = (uint8_t)min_i32(steps, NO_PAIR_STEPS - 1);
    pairs->open[pairs->tail++] = (uint32_t)first * BOARD_SPOTS + other;
}

static void begin_table(Pairs *pairs, const Stage *stage, const Board *board) {
    const int32_t piece = pairs->piece;
    const Spot goal = stage->targets[pairs->lead];
    memset(pairs->steps + pairs->starts[piece], NO_PAIR_STEPS, table_size(pairs, stage, piece));
    pairs->head = pairs->tail = 0;
    for (int32_t i = 0; i < stage->spot_count; i++)
        if (!stage->is_bound[piece] || stage->spots[i] == board->actors.items[stage->pieces[piece]].goal)
            reach(pairs, stage, goal, stage->spots[i], 0);
}

bool pairs_go_on(Pairs *pairs, const Stage *stage, const Board *board, int32_t *work) {
    if (pairs->piece == stage->piece_count) return true;
    if (pairs->head == pairs->tail) {
        if (++pairs->piece < stage->piece_count && has_own_table(stage, pairs->piece)) begin_table(pairs, stage, board);
        *work -= stage->spot_count;
    }
    for (; pairs->head<pairs->tail && * work> 0; *work -= ENTRY_WORK) {
        const uint32_t entry = pairs->open[pairs->head++];
        const Spot first = (Spot)(entry / BOARD_SPOTS), other = (Spot)(entry % BOARD_SPOTS);
        const int32_t steps = *pair_steps(pairs, stage, pairs->piece, first, other) + 1;
        for (uint32_t bits = board->moves[stage->sizes[0] - 1][first]; bits; bits &= bits - 1)
            reach(pairs, stage, spot_step(first, __builtin_ctz(bits)), other, steps);
        for (uint32_t bits = board->moves[stage->sizes[pairs->piece] - 1][other]; bits; bits &= bits - 1)
            reach(pairs, stage, first, spot_step(other, __builtin_ctz(bits)), steps);
    }
    return false;
}

void pairs_end(Pairs *pairs, Heap *heap) {
    heap_free(heap, pairs->steps);
    heap_free(heap, pairs->open);
    pairs->steps = NULL;
    pairs->open = NULL;
}
