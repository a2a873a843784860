/* Draws the game's frame: the world through the view, and the HUD over it. */
#ifndef GAME_HUD_HUD_H
#define GAME_HUD_HUD_H

#include "game/play/play.h"

/* Also lays out the regions that the next mouse event is tested against. The caller presents the frame. */
void hud_draw_frame(Game *game);

#endif
