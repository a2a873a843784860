/* Sprites: pictures rasterised on first use into one texture, at the very size at which they show, and drawn as one
   batch. That keeps them sharp at every zoom, and lets the software renderer copy them without scaling. */
#ifndef GAME_VIEW_ART_SPRITES_H
#define GAME_VIEW_ART_SPRITES_H

#include "art.h"

#define SPRITE_PLAIN 0xFFFFFFFFU

typedef struct Sprites Sprites;

/* `side` is the texture's, in pixels. Returns NULL on failure. */
Sprites *sprites_create(SDL_Renderer *renderer, const Art *art, int side);
void sprites_destroy(Sprites *sprites);
/* Forgets all pictures. */
void sprites_clear(Sprites *sprites);
/* Starts a frame with that many pixels to a tile. Unless `patient`, old pictures are stretched while the scale
   changes, and figures make do with a coarser stance once the frame has spent its time on new ones. */
void sprites_begin(Sprites *sprites, float tile, bool patient);
/* Whether this frame has made do. */
bool sprites_are_rough(const Sprites *sprites);
/* Adds a picture with its origin at a screen point, enlarged by `growth` and multiplied by `tint`. */
void sprites_add(Sprites *sprites, Look look, SDL_FPoint at, float growth, MusterColor tint);
/* Adds a picture in the middle of a box, shrunk if it would not fit. */
void sprites_add_boxed(Sprites *sprites, Look look, SDL_FRect box);
/* Draws what has been added. */
void sprites_flush(Sprites *sprites);

#endif
