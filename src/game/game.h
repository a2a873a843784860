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

/* Draws the game's frame at `tick` into a PNG file, with no display. `overlays` is NULL or a list of names with commas
   between. A `width` or `height` of 0 is the usual one. More than one frame makes an animation of 15 frames a second:
   OUT.png becomes OUT-0001.png, OUT-0002.png and so on. */
int game_shot(const char *file, const char *out, int32_t tick, const char *overlays, int32_t width, int32_t height,
              int32_t frames);

#endif
