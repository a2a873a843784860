/* Turns clicks and drags into orders for the selected units. */
#ifndef GAME_PLAY_ORDERS_H
#define GAME_PLAY_ORDERS_H

#include "game/session/array.h"
#include "game/ui/ui.h"
#include "game/view/view.h"

typedef struct Orders {
    MusterOrder style;     /* formation, spacing, pace and march, as chosen in the command bar */
    MusterCommandType aim; /* a move, or the attack-move or patrol that waits for its click */
    int given;
    bool draws_curve;
    SDL_FPoint stroke[MUSTER_MAX_CURVE];
    size_t stroke_count;
    MusterTile curve[MUSTER_MAX_CURVE];
    MusterTile *slots;
    size_t slot_capacity;
    Ids able, others;
} Orders;

void orders_free(Orders *orders);
/* What a click means depends on what is there: `unit` is the one under it, or 0. */
void orders_click(Game *game, SDL_FPoint world, MusterId unit);
/* A drag draws the front row, or any curve. */
void orders_begin_drag(Game *game, SDL_FPoint world, bool curve);
void orders_drag(Game *game, SDL_FPoint world);
void orders_end_drag(Game *game);
/* Adds the stroke and the slots of the drag to a frame. */
void orders_preview(Game *game, ViewFrame *frame);

/* Each takes a MusterCommandType. */
void orders_aim(Game *game, int type);
void orders_give_now(Game *game, int type);
void orders_cycle_formation(Game *game, int unused);
void orders_cycle_pace(Game *game, int unused);
void orders_cycle_march(Game *game, int unused);
void orders_change_spacing(Game *game, int change);

#endif
