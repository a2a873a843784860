/* The part of the board that one search may use. A few actors on it are pieces, whose places matter. They divide it
   into rooms. Within a room the other actors can take up any spots, so only their number matters: the room's load. */
#ifndef MOVEMENT_TANGLE_ARENA_H
#define MOVEMENT_TANGLE_ARENA_H

#include "movement/tangle/board.h"

enum { ARENA_PIECES = 12, MOST_LEADS = 2, MOST_ROOMS = 16, MOST_PARTS = 40, NO_PART = 255, NO_ROOM = 255 };

typedef enum Task {
    TASK_WALK,    /* a small actor gets to its goal, and disturbs none who are on theirs */
    TASK_BRING,   /* a big one gets to its goal, and the big ones who were on theirs get back there */
    TASK_EXCHANGE /* a small one changes places with whatever is on its goal, and all others end where they began */
} Task;

typedef struct Arena {
    Task task;
    Spot spots[BOARD_SPOTS];
    int32_t spot_count, piece_count;
    uint8_t clearance[BOARD_SPOTS];
    uint8_t parts[BOARD_SPOTS];   /* those of the last cut; NO_PART under a piece or off the arena */
    ActorId pieces[ARENA_PIECES]; /* the actor whose task it is, and next its partner in an exchange */
    uint8_t sizes[ARENA_PIECES];
    bool is_bound[ARENA_PIECES];             /* has to end on its goal */
    int32_t lead_count;                      /* the first piece is a lead, and so is a partner. They are of one size */
    Spot targets[MOST_LEADS];                /* the first one's goal, and its start */
    uint16_t steps[MOST_LEADS][BOARD_SPOTS]; /* to those */
} Arena;

/* The spots that a step takes and frees. */
typedef struct Change {
    Spot taken[2 * MUSTER_MAX_SIZE - 1], freed[2 * MUSTER_MAX_SIZE - 1];
    uint8_t taken_count, freed_count;
} Change;

/* Spots that hang together both before a step and after it. One that is taken or freed is a part with no size. */
typedef struct Part {
    uint16_t size, load;
    uint8_t before, after; /* rooms */
} Part;

/* How a step splits and joins rooms. The same places of pieces always give the same numbers of rooms. */
typedef struct Cut {
    Part parts[MOST_PARTS];
    uint8_t part_count, rooms_before, rooms_after;
} Cut;

/* Takes the actor's way to its goal, and that many more spots near it. Returns false if there is no way. */
bool arena_set(Arena *arena, const Board *board, Task task, ActorId id, int32_t margin);

Change change_of_step(Spot from, int32_t size, int32_t direction);
/* Returns false if there are too many rooms. */
bool arena_cut(Arena *arena, const Spot *places, const Change *change, Cut *cut);
/* Sets the loads of the parts from where the actors stand. */
void arena_count_loads(const Arena *arena, const Board *board, Cut *cut);

/* Shares out the load of each room among its parts. The part `share / 2` is filled first if `share` is odd, else last.
   Returns false if a room cannot hold its load. */
bool cut_share(Cut *cut, const uint16_t *loads, int32_t share);
/* Adds up the loads of the rooms after the step. The rest get a mark, which tells them from empty rooms. */
void cut_collect(const Cut *cut, uint16_t loads[MOST_ROOMS]);

#endif
