/* Draws buildings. One that is long or large is a row or block of smaller ones. */
#ifndef GAME_VIEW_BUILDINGS_H
#define GAME_VIEW_BUILDINGS_H

#include "stage.h"

void building_draw(const Stage *stage, const MusterBuilding *building, MusterColor tint);
/* Draws the world's buildings that are in view. */
void buildings_draw(const Stage *stage);
void buildings_draw_health(const Stage *stage);

#endif
