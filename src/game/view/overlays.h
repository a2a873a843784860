/* Draws the world's debug overlays. */
#ifndef GAME_VIEW_OVERLAYS_H
#define GAME_VIEW_OVERLAYS_H

#include "stage.h"

/* Dims the ground and draws what belongs on it. What belongs over the units is added to `above`. */
void overlays_draw(const Stage *stage, Shapes *above);

#endif
