/* A copy of the ground and the units round a tangle, on which a plan is tried out and written down. */
#ifndef MOVEMENT_TANGLE_BOARD_H
#define MOVEMENT_TANGLE_BOARD_H

#include "movement/state.h"

enum {
    BOARD_SIDE = 64, /* its rim is always closed, so no step leads off it */
    BOARD_SPOTS = BOARD_SIDE * BOARD_SIDE,
    GHOST = 1, /* the actor that stands for a free tile, so that a unit can change places with that */
    FIRST_ACTOR = 2,
    NO_STEPS = UINT16_MAX
};

typedef uint16_t Spot;    /* a tile of the board; 0 for none */
typedef uint32_t ActorId; /* 0 for none */

typedef struct Actor {
    Slot slot;
    MusterId id;
    Cell home; /* as it was when the board was laid out */
    Spot start, at;
    Spot goal; /* 0 if it may end anywhere */
    uint8_t size;
    uint8_t kind;     /* those of one kind may trade goals; 0 for one that may not */
    uint8_t failures; /* of the searches for its way */
    bool is_involved; /* the plan moves it, or changes its goal */
} Actor;

typedef struct Stride {
    ActorId actor;
    Spot from;
    uint8_t direction;
} Stride;

typedef struct Board {
    Cell corner;
    uint8_t clearance[BOARD_SPOTS]; /* the largest size that fits */
    uint8_t moves[MUSTER_MAX_SIZE][BOARD_SPOTS];
    ActorId occupants[BOARD_SPOTS];
    ActorId heirs[BOARD_SPOTS]; /* whose goal each spot is part of */
    LIST(Actor) actors;
    LIST(Stride) draft;  /* the strides that bring one more actor to its goal */
    LIST(Stride) script; /* those of all earlier drafts */
    bool is_spoilt;      /* memory has run out, or a draft has gone wrong */
} Board;

static inline Spot spot_step(Spot spot, int32_t direction) {
    return (Spot)(spot + DIRECTION_Y[direction] * BOARD_SIDE + DIRECTION_X[direction]);
}
/* One of the spots that a body of that size covers. */
static inline Spot spot_part(Spot spot, int32_t size, int32_t part) {
    return (Spot)(spot + part / size * BOARD_SIDE + part % size);
}
static inline Cell spot_cell(Spot spot) { return cell_at(spot % BOARD_SIDE, spot / BOARD_SIDE); }
static inline bool spots_overlap(Spot a, int32_t a_size, Spot b, int32_t b_size) {
    return rects_overlap(footprint(spot_cell(a), a_size), footprint(spot_cell(b), b_size));
}
/* The direction of a small step from one spot to another, or NO_DIRECTION. */
int32_t board_direction(const Board *board, Spot from, Spot to);

static inline Cell board_cell(const Board *board, Spot spot) {
    return cell_at(board->corner.x + spot % BOARD_SIDE, board->corner.y + spot / BOARD_SIDE);
}
/* 0 for a tile outside the rim. */
Spot board_spot(const Board *board, Cell cell);
static inline bool is_placed(const Actor *actor) { return !actor->goal || actor->at == actor->goal; }

void spots_mark(ActorId *marks, Spot spot, int32_t size, ActorId id);
/* Turns the marks 0 and 1 into the largest size that fits on each of the listed spots. */
void spots_measure(uint8_t *clearance, const Spot *spots, int32_t count);
/* Counts the steps of a body from `origin` to each spot where it fits, and lists the first `most`, nearest first. */
int32_t board_count_steps(const Board *board, const uint8_t *clearance, Spot origin, int32_t size, int32_t most,
                          uint16_t *steps, Spot *order);

/* These three add to the draft. */
void board_step(Board *board, Heap *heap, ActorId id, int32_t direction);
/* Has a small actor change places with the ghost beside it. */
void board_pass_ghost(Board *board, Heap *heap, ActorId id);
/* Takes back the first strides of the draft, each by whoever stands where it ended. */
void board_undo(Board *board, Heap *heap, uint32_t count);

/* Adds a stride to the script. If that brings its actor back to where it could have stayed, takes the round trip out
   instead. Returns the work done. */
int32_t board_file(Board *board, Heap *heap, Stride stride);

#endif
