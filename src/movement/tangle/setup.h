/* Copies the world round a unit onto a board, and gives each actor its goal. */
#ifndef MOVEMENT_TANGLE_SETUP_H
#define MOVEMENT_TANGLE_SETUP_H

#include "movement/tangle/board.h"

/* Returns false if this is no time for a plan: too many are unsettled, or with `heeds_traffic`, someone under orders is
   still getting on. Without that, such units are left out, as if they had gone, unless they are part of the trouble. */
bool board_set_up(Board *board, const Movement *m, Slot slot, bool heeds_traffic);

#endif
