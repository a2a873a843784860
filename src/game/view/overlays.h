/* Draws the world's debug overlays. */
#ifndef GAME_VIEW_OVERLAYS_H
#define GAME_VIEW_OVERLAYS_H

#include "stage.h"

/* Those that colour the ground go under the units, and the others over them. */
void overlays_draw_below(const Stage *stage);
void overlays_draw_above(const Stage *stage);

#endif
