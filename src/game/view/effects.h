/* Short animations: arrows, blows, deaths and deliveries from the world's events, and the answers to clicks. */
#ifndef GAME_VIEW_EFFECTS_H
#define GAME_VIEW_EFFECTS_H

#include "stage.h"

enum { MOST_EFFECTS = 4096, MOST_CLICKS = 8 };

typedef struct Effect {
    MusterEventType type;
    SDL_FPoint at, to;
    double start; /* on the effects' clock */
    uint8_t team, size, load;
} Effect;

typedef struct Click {
    Mark mark;
    SDL_FPoint at;
    double start, end; /* seconds */
} Click;

/* All zero to start with. Effects follow the world's ticks, so they pause with it. A world at rest need not tick, so
   there they run on by the frames' seconds. */
typedef struct Effects {
    Effect items[MOST_EFFECTS];
    size_t count;
    double rested;  /* the ticks that have been made up for */
    double seconds; /* of the last frame */
    bool resting;
    MusterRect seen; /* what the last frame showed */
    Click clicks[MOST_CLICKS];
    size_t click_count;
} Effects;

/* Takes up the events of the tick that has just passed. */
void effects_observe(Effects *effects, const MusterWorld *world);
void effects_click(Effects *effects, Mark mark, SDL_FPoint world, double seconds);
/* Whether they would change with the world standing still. */
bool effects_are_playing(const Effects *effects, double seconds);
/* Call first in a frame: it also moves the clock on. */
void effects_draw_below(Effects *effects, const Stage *stage);
void effects_draw_above(const Effects *effects, const Stage *stage);

#endif
