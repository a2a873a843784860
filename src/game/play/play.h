/* The game as it is played: all its state, and what the window and the screenshots do with it. */
#ifndef GAME_PLAY_PLAY_H
#define GAME_PLAY_PLAY_H

#include "clock.h"
#include "dialog.h"
#include "files.h"
#include "game/session/edits.h"
#include "game/session/journal.h"
#include "game/ui/ui.h"
#include "game/view/view.h"
#include "input.h"
#include "looking.h"
#include "messages.h"
#include "orders.h"
#include "selection.h"
#include "tools.h"

/* The bars above and below the world, in points. */
enum { TOP_BAR = 30, BOTTOM_BAR = 76 };

typedef enum Panel { PANEL_NONE, PANEL_OVERLAYS, PANEL_CONFLICTS, PANEL_TUNING } Panel;

struct Game {
    SDL_Renderer *renderer;
    SDL_Point size; /* pixels */
    float scale;    /* pixels to a point of the HUD */
    View *view;
    Camera camera;
    Ui ui;
    Gallery gallery;
    SDL_Texture *thumbnails[MOST_SCENES];

    Session *session;
    Journal journal;
    Edits edits;
    Files files;
    Clock clock;

    int32_t team; /* the one under the player's command */
    Selection selection;
    Orders orders;
    Tools tools;
    Pointer pointer;

    uint32_t overlays;
    Panel panel;
    int log_scroll;
    size_t log_end; /* where the journal ended when the log was last brought up to date */
    bool shows_scene_notes;
    Dialog dialog;
    Messages messages;

    double now, updated; /* seconds */
    bool hides_timings;  /* so that the same tick always makes the same picture */
    float frame_rate;    /* as it was when the picture last moved; 0 before that */
    bool stale;          /* the last frame is out of date */
    bool fullscreen, quits;
};

/* Makes a game with no session yet. `density` is pixels to a window point. Returns NULL on failure. */
Game *game_create(SDL_Renderer *renderer, SDL_Point size, float density, MusterError *error);
void game_destroy(Game *game);
void game_resize(Game *game, SDL_Point size, float density);
/* Takes over a session in place of the last. With `goes_on`, the camera, selection and pause are kept. */
void game_adopt(Game *game, Session *session, bool goes_on);
/* Lets time pass up to `now`. */
void game_update(Game *game, double now);
/* Seconds until game_update has something to do; 0 while the picture moves. */
double game_patience(const Game *game);
/* Gives a command of the player's, and shows why if it is refused. */
bool game_give(Game *game, const MusterCommand *command);
/* Catches up with a command that the session has been given in another way. Returns whether it was carried out. */
bool game_report(Game *game, MusterStatus status, const MusterError *error);
/* What the view is to draw now, without the previews. */
ViewFrame game_frame(const Game *game);

void game_toggle_overlay(Game *game, int overlay);
void game_toggle_panel(Game *game, int panel);
/* Backs out of whatever was begun last. */
void game_escape(Game *game, int unused);

#endif
