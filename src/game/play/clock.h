/* The game's time: fixed ticks at a chosen speed, pausing, and moving along the timeline. */
#ifndef GAME_PLAY_CLOCK_H
#define GAME_PLAY_CLOCK_H

#include "game/ui/ui.h"

enum { NO_SEEK = -1, ANY_CONFLICT = -1, SLOWEST_SPEED = -3, FASTEST_SPEED = 3 };

typedef struct Clock {
    bool paused;
    int speed;         /* a power of two */
    double owed;       /* ticks that are due; what is left under 1 is how far the picture is into the last tick */
    int32_t seek_tick; /* where the timeline is heading, as fast as the ticks can be replayed */
    float tick_ms;     /* smoothed */
    bool moving;       /* the last tick changed something that shows */
    bool animated;     /* the view was playing an effect at the last update */
    int conflict_kind; /* the one to list and to pause at */
    bool pauses_at_conflict;
} Clock;

/* The real time, from any fixed moment. */
double clock_seconds(void);
void clock_advance(Game *game, double seconds);
/* Plays one tick now. */
void clock_tick(Game *game);
/* Seconds until the next tick is due; 0 while units move. */
double clock_patience(const Game *game);
float clock_blend(const Game *game);

void clock_toggle_pause(Game *game, int unused);
void clock_change_speed(Game *game, int change);
/* These two pause as well. */
void clock_seek(Game *game, int tick);
void clock_step(Game *game, int ticks);
void clock_seek_head(Game *game, int unused);
void clock_choose_conflict(Game *game, int kind);
void clock_toggle_conflict_pause(Game *game, int unused);

#endif
