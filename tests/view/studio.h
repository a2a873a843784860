/* A view that draws into memory, for tests to look at. */
#ifndef VIEW_STUDIO_H
#define VIEW_STUDIO_H

#include "game/view/view.h"
#include "support/check.h"

typedef struct Studio {
    SDL_Surface *screen;
    SDL_Renderer *renderer;
    View *view;
    MusterWorld *world;
    Camera camera;
    ViewFrame frame;
} Studio;

/* Opens an empty world on the map, with the camera on all of it. `scenario` may be NULL. */
void studio_open(Studio *studio, const MusterMap *map, const MusterScenario *scenario, int width, int height);
void studio_close(Studio *studio);
/* Draws the frame, and returns a copy for the caller to free. */
SDL_Surface *studio_shoot(Studio *studio);
void studio_apply(Studio *studio, const MusterCommand *command);
/* Steps the world, and lets the view see it. */
void studio_step(Studio *studio);

/* 0xAARRGGBB. */
uint32_t pixel_at(const SDL_Surface *picture, int x, int y);
/* The largest difference in red, green or blue. */
int color_distance(uint32_t first, uint32_t second);
/* The box round the pixels in which two pictures differ; empty if they do not. */
SDL_Rect difference(const SDL_Surface *first, const SDL_Surface *second);

#endif
