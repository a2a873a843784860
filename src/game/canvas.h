/* The game on a picture in memory, with no display. */
#ifndef GAME_CANVAS_H
#define GAME_CANVAS_H

#include "hud/hud.h"

typedef struct Canvas {
    SDL_Surface *surface;
    SDL_Renderer *renderer;
    Game *game;
} Canvas;

/* Opens a file as the window would. On failure there is nothing to close. */
bool canvas_open(Canvas *canvas, const char *file, SDL_Point size, MusterError *error);
void canvas_close(Canvas *canvas);
/* Plays one tick. What goes wrong in it is told on standard error. */
void canvas_tick(Canvas *canvas);
bool canvas_save(Canvas *canvas, const char *path, MusterError *error);

#endif
