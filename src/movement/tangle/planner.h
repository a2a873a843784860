/* Brings the actors to their goals on the board, one at a time: the big ones first, and then the small ones. Only a big
   one's task puts others off their goals, and only small ones, so the plan cannot go round in circles. */
#ifndef MOVEMENT_TANGLE_PLANNER_H
#define MOVEMENT_TANGLE_PLANNER_H

#include "movement/tangle/draft.h"

typedef enum Phase { PHASE_CHOOSE, PHASE_SEARCH, PHASE_DRAFT, PHASE_FILE } Phase;

typedef struct Planner {
    Arena arena;
    TangleSearch search;
    Drafter drafter;
    Phase phase;
    ActorId actor;
    uint32_t filed; /* strides of the draft */
    uint32_t seed;
    int32_t effort; /* how many earlier plans have left the tangle standing */
    int32_t ticks;
} Planner;

/* Does a tick's share of the work. Returns true when the script is as good as it will get. */
bool planner_work(Planner *planner, Heap *heap, Board *board);

#endif
