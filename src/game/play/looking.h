/* Where the camera looks. */
#ifndef GAME_PLAY_LOOKING_H
#define GAME_PLAY_LOOKING_H

#include "game/ui/ui.h"

#include <muster/unit.h>

/* The world point in the middle of a unit, or of a tile. */
SDL_FPoint look_middle_of(const MusterPose *pose);
SDL_FPoint look_middle_of_tile(MusterTile tile);
/* The tile at a world point, or the nearest on the map. */
MusterTile look_tile_at(const Game *game, SDL_FPoint world);

/* Scrolls by the arrow keys and the window's edges. */
void look_scroll(Game *game, double seconds);
bool look_is_scrolling(const Game *game);
/* A first step in the direction of an arrow key, so that the shortest tap counts. */
void look_nudge(Game *game, int key);
void look_zoom(Game *game, int steps);
/* Shows all the units of the commanded team, and all of a small map. */
void look_at_team(Game *game, int unused);
void look_at_selection(Game *game);
/* Pauses at the place and time of a conflict of the journal, and selects the unit that gave way. */
void look_at_conflict(Game *game, int age);
/* Goes to the place under the pointer on the minimap, which is the widget being dragged. */
void look_at_minimap(Game *game, int unused);

#endif
