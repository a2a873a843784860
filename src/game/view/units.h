/* Draws the units in view, back to front, with their badges and health bars. */
#ifndef GAME_VIEW_UNITS_H
#define GAME_VIEW_UNITS_H

#include "poses.h"
#include "stage.h"

typedef struct Standing Standing;

/* All zero to start with. */
typedef struct Units {
    Poses poses;
    Standing *standings;
    size_t capacity;
} Units;

void units_free(Units *units);
/* Draws the poses that have been read. */
void units_draw(Units *units, const Stage *stage);
/* The unit whose picture is under a screen point; 0 for none. */
MusterId units_pick(Units *units, const Stage *stage, SDL_FPoint screen);

#endif
