/* Best first over the places of an arena's pieces and the loads of its rooms. It goes on from tick to tick. */
#ifndef MOVEMENT_TANGLE_SEARCH_H
#define MOVEMENT_TANGLE_SEARCH_H

#include "movement/tangle/pairs.h"

typedef enum Progress { PROGRESS_GOING, PROGRESS_DONE, PROGRESS_FAILED } Progress;

typedef struct Position {
    Spot places[ARENA_PIECES];
    uint16_t loads[MOST_ROOMS];
    uint32_t parent;
    uint16_t cost, depth;
    uint16_t stirred; /* a bit for each piece that has moved on the way here */
    uint8_t piece, direction, share;
} Position;

/* How the two pieces of an exchange turn round: by way of one spot beside both, or of two beside the inner one. */
typedef struct Turn {
    Change spare;
    uint8_t inner;
} Turn;

/* What a search may use, and what it favours. No one choice suits every puzzle. */
typedef struct Tactic {
    int32_t margin;              /* spots of the arena beyond a small actor's way */
    int32_t tries;               /* steps */
    uint8_t passing[MOST_LEADS]; /* the cost of each step that big pieces add to a lead's way */
    uint8_t old_spot;            /* of a piece being where it has been before */
    uint8_t bystander;           /* of first moving a piece that touches none which has moved */
    bool heeds_loads;            /* other loads make a position new */
} Tactic;

typedef struct TangleSearch {
    LIST(Position) positions; /* the last one is the solution, once there is one */
    Queue open;
    Pairs pairs[MOST_LEADS];
    uint8_t *counts; /* two tables by hash: of positions, and of the places of a piece. A clash only hides a position */
    uint32_t table_size;
    uint32_t seed;
    Tactic tactic; /* its tries count down */
    Turn turn;
} TangleSearch;

/* Returns false if memory runs out. */
bool search_begin(TangleSearch *search, Heap *heap, const Arena *arena, const Tactic *tactic, uint32_t seed);
/* Tries one more step, and takes what that cost off `work`. */
Progress search_go_on(TangleSearch *search, Heap *heap, Arena *arena, const Board *board, int32_t *work);
void search_end(TangleSearch *search, Heap *heap);

#endif
