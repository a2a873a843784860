/* The joint search that solves a puzzle: best first over the places of its pieces. */
#ifndef MOVEMENT_SOLVER_H
#define MOVEMENT_SOLVER_H

#include "movement/puzzle.h"

typedef enum Aim {
    /* The first two pieces, both small, change places, and everyone else ends where it began: the two go somewhere
       with room to turn round, do so, and then all moves are undone. */
    AIM_EXCHANGE,
    /* The first piece gets well on or home; and if home, then if possible the other pieces too. */
    AIM_PASS
} Aim;

/* Takes the layouts that it looks at off `budget`. Returns false if it finds no plan within that. */
bool puzzle_solve(const Puzzle *puzzle, Heap *heap, Aim aim, int32_t seed, int32_t *budget, Plan *plan);

#endif
