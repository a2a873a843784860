/* The player's marks on the world: the selection with its goals and waypoints, and previews of the next command. */
#ifndef GAME_VIEW_MARKERS_H
#define GAME_VIEW_MARKERS_H

#include "chosen.h"
#include "poses.h"
#include "stage.h"

/* What lies on the ground, under the units. */
void markers_draw_below(const Stage *stage, const Chosen *chosen, const Poses *in_view);
void markers_draw_above(const Stage *stage);

#endif
