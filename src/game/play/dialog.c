#include "play.h"

#include <string.h>

bool dialog_asks_path(const Dialog *dialog) {
    return dialog->type == DIALOG_OPEN || dialog->type == DIALOG_SAVE_GAME || dialog->type == DIALOG_SAVE_MAP;
}

static size_t folder_length(const Dialog *dialog) { return (size_t)(file_name(dialog->path) - dialog->path); }

static void list_folder(Dialog *dialog) {
    char start[PATH_SIZE];
    snprintf(start, sizeof start, "%s", dialog->path);
    if (dialog->name_is_selected) start[folder_length(dialog)] = '\0';
    listing_read(&dialog->listing, start);
    dialog->focus = 0;
}

static void append(Dialog *dialog, const char *text) {
    if (strlen(dialog->path) + strlen(text) < PATH_SIZE) SDL_strlcat(dialog->path, text, PATH_SIZE);
}

static void suggest_path(Game *game) {
    Dialog *dialog = &game->dialog;
    const char *last = dialog->saves_map ? game->files.map_path : game->files.game_path;
    usual_folder(dialog->path);
    if (dialog->type != DIALOG_OPEN && *last) {
        snprintf(dialog->path, PATH_SIZE, "%s", last);
    } else if (dialog->type != DIALOG_OPEN) {
        char unused[PATH_SIZE];
        append(dialog, dialog->saves_map ? "map.tmx" : "game.scn");
        if (file_exists(dialog->path) && unused_path(dialog->path, unused)) memcpy(dialog->path, unused, PATH_SIZE);
    }
    dialog->name_is_selected = true;
    list_folder(dialog);
}

void dialog_open(Game *game, int type) {
    Dialog *dialog = &game->dialog;
    dialog->type = (DialogType)type;
    dialog->focus = game->files.scene ? (int)(game->files.scene - game->gallery.scenes) : 0;
    dialog->saves_map = type == DIALOG_SAVE_MAP;
    if (dialog_asks_path(dialog)) suggest_path(game);
    game->pointer.drag = DRAG_NONE;
    game->stale = true;
}

void dialog_close(Game *game, int unused) {
    (void)unused;
    /* Declining to replace a file leads back to its name. */
    if (game->dialog.type == DIALOG_REPLACE) {
        game->dialog.type = game->dialog.saves_map ? DIALOG_SAVE_MAP : DIALOG_SAVE_GAME;
        return;
    }
    game->dialog.type = DIALOG_NONE;
    game->clock.owed = 1;
    files_drop_intent(game);
}

void dialog_type(Game *game, const char *text) {
    Dialog *dialog = &game->dialog;
    if (!dialog_asks_path(dialog)) return;
    if (dialog->name_is_selected) dialog->path[text[0] == '/' || text[0] == '~' ? 0 : folder_length(dialog)] = '\0';
    dialog->name_is_selected = false;
    const char *home = SDL_getenv("HOME");
    const bool means_home = dialog->path[0] == '\0' && text[0] == '~' && home;
    if (means_home) append(dialog, home);
    append(dialog, text + means_home);
    list_folder(dialog);
}

/* Takes off a character, or all back to the slash before. */
static void erase(Dialog *dialog, bool part) {
    size_t length = strlen(dialog->path);
    part |= dialog->name_is_selected;
    if (length > 0) length--;
    while (length > 0 && (part ? dialog->path[length - 1] != '/' : (dialog->path[length] & 0xC0) == 0x80)) length--;
    dialog->path[length] = '\0';
    dialog->name_is_selected = false;
    list_folder(dialog);
}

void dialog_pick(Game *game, int row) {
    Dialog *dialog = &game->dialog;
    const char *name = dialog->listing.names[row].text;
    dialog->path[folder_length(dialog)] = '\0';
    dialog->name_is_selected = true;
    if (strcmp(name, "../") == 0 && dialog->path[0] == '/') {
        if (dialog->path[1]) erase(dialog, true);
        dialog->name_is_selected = true;
        return;
    }
    append(dialog, name);
    if (strchr(name, '/'))
        list_folder(dialog);
    else if (dialog->type == DIALOG_OPEN)
        dialog_accept(game, 0);
}

void dialog_scroll(Game *game, int rows) {
    Dialog *dialog = &game->dialog;
    if (dialog_asks_path(dialog))
        dialog->focus = SDL_clamp(dialog->focus + rows, 0, SDL_max((int)dialog->listing.count - LISTING_ROWS, 0));
}

static void save(Game *game) {
    Dialog *dialog = &game->dialog;
    dialog->type = dialog->saves_map ? DIALOG_SAVE_MAP : DIALOG_SAVE_GAME;
    if (files_save(game, dialog->path, dialog->saves_map)) files_proceed(game, 0);
}

static void accept_path(Game *game) {
    Dialog *dialog = &game->dialog;
    const char *extension = dialog->saves_map ? ".tmx" : ".scn";
    if (!*file_name(dialog->path)) return;
    if (is_folder(dialog->path)) {
        append(dialog, "/");
        list_folder(dialog);
    } else if (dialog->type == DIALOG_OPEN) {
        files_open(game, dialog->path);
    } else {
        if (!has_extension(dialog->path, extension)) append(dialog, extension);
        if (file_exists(dialog->path))
            dialog->type = DIALOG_REPLACE;
        else
            save(game);
    }
}

void dialog_accept(Game *game, int unused) {
    switch (game->dialog.type) {
    case DIALOG_OPEN:
    case DIALOG_SAVE_GAME:
    case DIALOG_SAVE_MAP: accept_path(game); break;
    case DIALOG_REPLACE: save(game); break;
    case DIALOG_UNSAVED: dialog_open(game, DIALOG_SAVE_GAME); break;
    case DIALOG_NEW_MAP: files_new_map(game, USUAL_MAP_SIDE); break;
    case DIALOG_OUTCOME: files_restart(game, unused); break;
    case DIALOG_GALLERY:
        if (game->gallery.count > 0) files_open_scene(game, game->dialog.focus);
        break;
    default: dialog_close(game, unused);
    }
}

static void path_key(Game *game, SDL_Keysym key) {
    const bool control = (key.mod & KMOD_CTRL) != 0;
    if (key.sym == SDLK_BACKSPACE) erase(&game->dialog, control);
    if (key.sym == SDLK_UP || key.sym == SDLK_DOWN) dialog_scroll(game, key.sym == SDLK_UP ? -1 : 1);
    if (key.sym == SDLK_TAB && game->dialog.listing.count == 1) dialog_pick(game, 0);
    if (key.sym != SDLK_v || !control) return;
    char *text = SDL_GetClipboardText();
    if (!text) return;
    text[strcspn(text, "\r\n")] = '\0';
    dialog_type(game, text);
    SDL_free(text);
}

static void gallery_key(Game *game, SDL_Keycode key) {
    const int focus = game->dialog.focus + (key == SDLK_RIGHT) - (key == SDLK_LEFT) +
                      GALLERY_COLUMNS * ((key == SDLK_DOWN) - (key == SDLK_UP));
    if (focus >= 0 && focus < (int)game->gallery.count) game->dialog.focus = focus;
}

void dialog_key(Game *game, SDL_Keysym key) {
    const DialogType type = game->dialog.type;
    /* A reload asks in the middle of play, when a D may be meant as "hold". */
    const SDL_Keycode go_ahead = game->files.intent == INTENT_RELOAD ? SDLK_r : SDLK_d;
    if (key.sym == SDLK_ESCAPE || (type == DIALOG_HELP && key.sym == SDLK_h) ||
        (type == DIALOG_GALLERY && key.sym == SDLK_g))
        dialog_close(game, 0);
    else if (key.sym == SDLK_RETURN || key.sym == SDLK_KP_ENTER)
        dialog_accept(game, 0);
    else if (type == DIALOG_UNSAVED && key.sym == go_ahead)
        files_proceed(game, 0);
    else if (type == DIALOG_GALLERY)
        gallery_key(game, key.sym);
    else if (dialog_asks_path(&game->dialog))
        path_key(game, key);
}
