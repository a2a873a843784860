/* What each big piece adds to a lead's way: the exact steps of both, were they alone on the arena. This is what leads a
   search to back out to a passing place. */
#ifndef MOVEMENT_TANGLE_PAIRS_H
#define MOVEMENT_TANGLE_PAIRS_H

#include "movement/tangle/arena.h"

enum { NO_PAIR_STEPS = UINT8_MAX };

typedef struct Pairs {
    uint16_t numbers[MUSTER_MAX_SIZE][BOARD_SPOTS]; /* of the spots where each size fits */
    uint16_t counts[MUSTER_MAX_SIZE];
    uint32_t starts[ARENA_PIECES]; /* of each piece's table; those that may end anywhere share one for each size */
    uint8_t *steps;                /* by the other's place and then by the lead's */
    uint32_t *open;                /* the queue of the table that is being filled */
    uint32_t head, tail;
    int32_t piece; /* whose that is */
    int32_t lead;
} Pairs;

/* Returns false if memory runs out. */
bool pairs_begin(Pairs *pairs, Heap *heap, const Arena *arena, int32_t lead);
/* Fills in a little more, and takes what that cost off `work`. Returns true, having done nothing, once all is there. */
bool pairs_go_on(Pairs *pairs, const Arena *arena, const Board *board, int32_t *work);
void pairs_end(Pairs *pairs, Heap *heap);

static inline uint8_t *pair_steps(const Pairs *pairs, const Arena *arena, int32_t piece, Spot first, Spot other) {
    return &pairs->steps[pairs->starts[piece] +
                         (uint32_t)pairs->numbers[arena->sizes[piece] - 1][other] * pairs->counts[arena->sizes[0] - 1] +
                         pairs->numbers[arena->sizes[0] - 1][first]];
}

#endif
