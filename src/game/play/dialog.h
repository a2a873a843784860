/* The dialogs' state and what their keys and buttons do. The game stands still while one is open. */
#ifndef GAME_PLAY_DIALOG_H
#define GAME_PLAY_DIALOG_H

#include "game/session/disk.h"
#include "game/ui/ui.h"

typedef enum DialogType {
    DIALOG_NONE,
    DIALOG_HELP,
    DIALOG_GALLERY,
    DIALOG_MENU,
    DIALOG_NEW_MAP,
    DIALOG_OPEN,
    DIALOG_SAVE_GAME,
    DIALOG_SAVE_MAP,
    DIALOG_REPLACE,
    DIALOG_UNSAVED,
    DIALOG_OUTCOME
} DialogType;

enum { GALLERY_COLUMNS = 4, LISTING_ROWS = 10, USUAL_MAP_SIDE = 48 };

typedef struct Dialog {
    DialogType type;
    int focus; /* the gallery's scene, or the first row shown of the listing */
    bool saves_map;
    char path[PATH_SIZE];
    bool name_is_selected; /* typing replaces the path's last part */
    Listing listing;
} Dialog;

bool dialog_asks_path(const Dialog *dialog);
void dialog_key(Game *game, SDL_Keysym key);
void dialog_type(Game *game, const char *text);
void dialog_scroll(Game *game, int rows);

void dialog_open(Game *game, int type);
void dialog_close(Game *game, int unused);
/* What Enter does. */
void dialog_accept(Game *game, int unused);
/* Puts a row of the listing into the path. */
void dialog_pick(Game *game, int row);

#endif
