/* Turns the solution of a search into strides on the board: those of the pieces, and of the crowd that makes way. */
#ifndef MOVEMENT_TANGLE_DRAFT_H
#define MOVEMENT_TANGLE_DRAFT_H

#include "movement/tangle/flow.h"
#include "movement/tangle/search.h"

typedef struct Drafter {
    Flow flow;
    uint32_t way[MOST_CUTS];   /* the positions from the start to the solution */
    int32_t step_count;        /* an exchange of two units has one more cut, which clears their spare spots */
    int32_t surveyed, enacted; /* cuts */
} Drafter;

/* Returns false if the solution is too long. */
bool draft_begin(Drafter *drafter, const Arena *arena, const TangleSearch *search);
/* Deals with one more cut, and takes what that cost off `work`. Returns true when the draft is whole. */
bool draft_go_on(Drafter *drafter, Heap *heap, Arena *arena, Board *board, const TangleSearch *search, int32_t *work);

#endif
