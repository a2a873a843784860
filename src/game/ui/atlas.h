/* One texture with all that the HUD is drawn from: letters of a system font, discs for round corners, and plain white.
 */
#ifndef GAME_UI_ATLAS_H
#define GAME_UI_ATLAS_H

#include <SDL.h>
#include <muster/base.h>

typedef enum Face { FACE_SMALL, FACE_BODY, FACE_BOLD, FACE_TITLE, FACE_COUNT } Face;

typedef struct Glyph {
    SDL_Rect source; /* in the texture; a letter's is as tall as its line */
    int left;        /* from the pen to the picture's left edge */
    int advance;
} Glyph;

typedef struct Atlas Atlas;

/* Returns NULL if no font can be found. */
Atlas *atlas_create(SDL_Renderer *renderer, MusterError *error);
void atlas_destroy(Atlas *atlas);
/* Call before each frame, with the pixels to a point. What was handed out before is no longer good. */
void atlas_begin(Atlas *atlas, float scale);
/* Call when the renderer has lost its textures. */
void atlas_forget(Atlas *atlas);
SDL_Texture *atlas_texture(const Atlas *atlas);
int atlas_side(const Atlas *atlas);
int atlas_line_height(const Atlas *atlas, Face face);

/* Each is empty if the texture is full; there is room again in the next frame. */
Glyph atlas_letter(Atlas *atlas, Face face, uint32_t code);
SDL_Rect atlas_disc(Atlas *atlas, int radius);
SDL_Rect atlas_white(Atlas *atlas);

#endif
