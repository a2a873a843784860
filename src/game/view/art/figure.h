/* Figures: a sheet's parts posed in three dimensions, to give a unit's picture at any facing. */
#ifndef GAME_VIEW_ART_FIGURE_H
#define GAME_VIEW_ART_FIGURE_H

#include "sheet.h"

enum { WALK_FRAMES = 4, STRIKE_FRAMES = 3, FRAME_STAND = 0, FRAME_WALK = 1, FRAME_STRIKE = FRAME_WALK + WALK_FRAMES };

typedef struct Figure {
    Sheet sheet;
    int size; /* the tiles a side that it is drawn for */
    bool wheeled;
} Figure;

typedef struct Stance {
    float facing; /* radians on screen, clockwise from east */
    int frame;
    MusterLoad load;
} Stance;

/* Draws a figure that covers `size` tiles of `tile` pixels, with its origin between its feet. */
Picture figure_render(const Figure *figure, Stance stance, int size, float tile, MusterColor team);

#endif
