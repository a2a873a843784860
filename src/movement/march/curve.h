/* Slots along a curve that the player has drawn. */
#ifndef MOVEMENT_MARCH_CURVE_H
#define MOVEMENT_MARCH_CURVE_H

#include "movement/march/state.h"

typedef struct Curve {
    const Cell *corners;
    uint32_t count; /* at least 1 */
} Curve;

/* Spreads recruits evenly along the curve, in as many ranks as it takes, with the first rank on it and the others on
   the side that they come from. Leaves in each `home` the nearest tile of the curve, and in `place` the slot as a
   tile: x across, y along. */
void curve_arrange(Curve curve, int32_t spacing, Recruit *recruits, uint32_t count);

#endif
