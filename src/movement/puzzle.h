/* A knot as a sliding puzzle on the tiles round it. A few units are pieces, whose places matter. The other small ones
   are a crowd in which one is as good as another: they only shift towards a hole when a piece needs their tile. */
#ifndef MOVEMENT_PUZZLE_H
#define MOVEMENT_PUZZLE_H

#include "movement/state.h"

enum { PUZZLE_TILES = 255, NO_TILE = 255, PUZZLE_PIECES = 7, PUZZLE_MOVES = 600, NO_WAY = 255 };

typedef struct TileSet {
    uint64_t words[4];
} TileSet;

typedef struct Layout {
    TileSet crowd;
    uint8_t at[PUZZLE_PIECES];
} Layout;

typedef struct Piece {
    Slot slot; /* 0 for a free tile that stands in for a unit */
    uint8_t size;
    bool is_homing;              /* its own goal lies in the puzzle */
    uint8_t steps[PUZZLE_TILES]; /* from each tile to the best for it */
} Piece;

typedef struct Puzzle {
    Cell cells[PUZZLE_TILES];
    uint8_t next[MUSTER_MAX_SIZE][PUZZLE_TILES][DIRECTIONS];
    TileSet covers[MUSTER_MAX_SIZE][PUZZLE_TILES];
    Piece pieces[PUZZLE_PIECES]; /* the unit that is stuck, the one in its way or on its goal, and big ones nearby */
    int32_t tile_count, piece_count;
    Layout start;
} Puzzle;

/* A step of whichever unit is on the tile. */
typedef struct Move {
    Cell from;
    uint8_t direction, size;
    uint8_t piece; /* PUZZLE_PIECES for one of the crowd */
} Move;

typedef struct Plan {
    Move moves[PUZZLE_MOVES];
    int32_t count; /* past PUZZLE_MOVES if they did not fit */
    bool is_whole; /* it leaves no other piece off its goal */
} Plan;

/* Returns false if the two do not both lie within that many tiles round the first. */
bool puzzle_set_up(Puzzle *puzzle, Movement *m, Slot slot, Slot blocker, int32_t tile_count);

/* Makes the second piece whatever is on the tile that the first, a small one, would best be on: its goal, or else a
   free tile that is nobody's goal. Returns false if there is no better tile than its own. */
bool puzzle_aim_far(Puzzle *puzzle, const Movement *m);

/* These change the layout, add their moves to `plan` unless that is NULL, and return false if it cannot be done. */

/* Shifts the crowd off some tiles. `turn` varies which of equally near holes it takes. */
bool puzzle_clear(const Puzzle *puzzle, Layout *layout, TileSet wanted, int32_t turn, Plan *plan);
bool puzzle_move(const Puzzle *puzzle, Layout *layout, int32_t piece, int32_t direction, int32_t turn, Plan *plan);

static inline TileSet tiles_joined(TileSet a, TileSet b) {
    for (size_t i = 0; i < 4; i++) a.words[i] |= b.words[i];
    return a;
}

#endif
