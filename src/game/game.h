/* The game, as the command line starts it. Each function returns the program's exit status (0 done, 1 bad input,
   2 bad usage) and has by then explained a failure on standard error. */
#ifndef GAME_GAME_H
#define GAME_GAME_H

#include <stdint.h>

enum { GAME_MAX_SHOT_SIDE = 8192, GAME_MAX_SHOT_FRAMES = 9999 };

/* Opens the window on `file`, else on the gallery's `scene`, else on the default scene. `record` is where to write
   the game as it is played. Each may be NULL. */
int game_play(const char *file, const char *record, const char *scene);

/* Prints the gallery's scenes, one a line: name, tab, title. */
int game_list_scenes(void);

typedef struct GameShot {
    const char *file, *out;
    int32_t tick;
    const char *overlays;  /* names with commas between, or NULL for the scene's own */
    int32_t width, height; /* 0 for the usual */
    int32_t frames;        /* more than one makes an animation of 15 a second: OUT-0001.png, OUT-0002.png and so on */
    void (*progress)(void *user, int32_t tick, int32_t last_tick); /* called after each tick */
    void *user;
} GameShot;

/* Draws the game's frame at a tick into a PNG file, with no display. */
int game_shot(const GameShot *shot);

#endif
