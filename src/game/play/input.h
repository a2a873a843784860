/* The mouse and the keys. */
#ifndef GAME_PLAY_INPUT_H
#define GAME_PLAY_INPUT_H

#include "game/ui/ui.h"
#include "game/view/view.h"

#define POINTER_AWAY ((SDL_FPoint){-1000, -1000})

typedef enum Drag { DRAG_NONE, DRAG_WIDGET, DRAG_BOX, DRAG_ORDER, DRAG_TOOL, DRAG_CAMERA } Drag;

typedef struct Pointer {
    SDL_FPoint at; /* pixels */
    bool in_window;
    Uint16 modifiers; /* as they were at the event in hand; SDL's own record runs ahead of its queue */
    Drag drag;
    Uint8 button;
    SDL_FPoint from;  /* the world point where the button went down */
    bool moved;       /* far enough since then not to be a click */
    MusterId clicked; /* the unit that the last press selected, which a second makes a double click on */
    Region widget;
} Pointer;

/* A mouse event needs the regions of an up-to-date HUD. Positions are in pixels. */
void input_move(Game *game, SDL_FPoint at);
void input_leave(Game *game);
void input_press(Game *game, Uint8 button);
void input_release(Game *game, Uint8 button, int clicks);
void input_wheel(Game *game, int steps);
/* Brings a drag up to date after the pointer or the camera has moved. */
void input_follow_drag(Game *game);
bool input_is_on_world(const Game *game);
/* The selection box in pixels. */
SDL_FRect input_box(const Game *game);
/* Adds what hangs on the pointer to a frame: the unit under it, a ghost, or an order's slots. */
void input_preview(Game *game, ViewFrame *frame);

void input_key(Game *game, const SDL_KeyboardEvent *event);

/* A key, or a line of the help, or both. */
typedef struct Binding {
    const char *keys, *meaning; /* for the help: a heading has no meaning, and a row with no keys is left out */
    SDL_Keycode key;
    int flags;
    Action action;
} Binding;

const Binding *input_bindings(size_t *count);

#endif
