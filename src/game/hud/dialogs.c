/* The file menu, the questions, and choosing a file. */
#include "parts.h"

#include <string.h>

#define COLOR_SHADE 0x080A0EA0U

enum { QUESTION_WIDTH = 460, BROWSER_WIDTH = 580, BUTTON_HEIGHT = 28, MENU_WIDTH = 220 };

static const Button CANCEL = {"Cancel", "Esc", .action = {dialog_close, 0}};

static void draw_menu(Hud *hud) {
    static const Button ITEMS[] = {{"New map…", "Ctrl+N", .action = {dialog_open, DIALOG_NEW_MAP}},
                                   {"Open…", "Ctrl+O", .action = {dialog_open, DIALOG_OPEN}},
                                   {"Save game…", "Ctrl+S", .action = {dialog_open, DIALOG_SAVE_GAME}},
                                   {"Save map…", "Ctrl+E", .action = {dialog_open, DIALOG_SAVE_MAP}},
                                   {"Write a bug report", "F12", .action = {files_report_bug, 0}},
                                   {"Restart", "Ctrl+R", .action = {files_restart, 0}},
                                   {"Quit", "Ctrl+Q", .action = {files_quit, 0}}};
    Card card = card_begin(hud, (SDL_FRect){4, TOP_BAR + 2, MENU_WIDTH, hud->ui->size.y});
    for (size_t i = 0; i < SDL_arraysize(ITEMS); i++) {
        const SDL_FRect row = cut_top(&card.rest, 24);
        ui_button(hud->ui, inset(row, -5, 0), (Button){"", .action = ITEMS[i].action, .flat = true});
        ui_text(hud->ui, row, STYLE_BODY, ITEMS[i].label);
        ui_text(hud->ui, row, STYLE_FIGURE, ITEMS[i].key);
    }
    card_end(hud, &card);
}

static Card begin(Hud *hud, SDL_FRect screen, SDL_FPoint size, const char *title) {
    Card card = card_begin(hud, centred(screen, size.x, size.y));
    card.rest = inset(card.rest, 0, 2);
    card_heading(hud, &card, STYLE_TITLE, title, (Action){dialog_close, 0});
    cut_top(&card.rest, 4);
    return card;
}

/* The buttons go from the right. */
static void end(Hud *hud, Card *card, const Button *buttons, size_t count) {
    cut_top(&card->rest, 12);
    SDL_FRect row = cut_top(&card->rest, BUTTON_HEIGHT);
    for (size_t i = 0; i < count; i++) {
        ui_button(hud->ui, cut_right(&row, ui_button_width(hud->ui, buttons[i]) + GAP), buttons[i]);
        cut_right(&row, 6);
    }
    cut_top(&card->rest, 2);
    card_end(hud, card);
}

static void ask(Hud *hud, SDL_FRect screen, const char *title, const char *text, const Button *buttons, size_t count) {
    Card card = begin(hud, screen, (SDL_FPoint){QUESTION_WIDTH, 180}, title);
    ui_paragraph(hud->ui, &card.rest, STYLE_BODY, text);
    end(hud, &card, buttons, count);
}

static void ask_new_map(Hud *hud, SDL_FRect screen) {
    static const Button SIZES[] = {{"384 × 256", .action = {files_new_map, 256}},
                                   {"144 × 96", .action = {files_new_map, 96}},
                                   {"72 × 48", "Enter", .action = {files_new_map, USUAL_MAP_SIDE}, .on = true},
                                   {"36 × 24", .action = {files_new_map, 24}}};
    ask(hud, screen, "New map", "A meadow to paint on, with a squad to try it out. How many tiles?", SIZES,
        SDL_arraysize(SIZES));
}

static void ask_replace(Hud *hud, SDL_FRect screen) {
    char text[TEXT_SIZE];
    snprintf(text, sizeof text, "%.300s exists already. What it holds now would be lost.",
             file_name(hud->game->dialog.path));
    const Button buttons[] = {{"Replace", "Enter", .action = {dialog_accept, 0}, .on = true}, CANCEL};
    ask(hud, screen, "Replace the file?", text, buttons, SDL_arraysize(buttons));
}

static void ask_unsaved(Hud *hud, SDL_FRect screen) {
    const bool reloads = hud->game->files.intent == INTENT_RELOAD;
    const Button buttons[] = {{"Save…", "Enter", .action = {dialog_accept, 0}, .on = true},
                              {reloads ? "Reload" : "Discard", reloads ? "R" : "D", .action = {files_proceed, 0}},
                              CANCEL};
    const char *text = reloads
                           ? "Another program has changed its file. Reloading would lose units or changes of this game."
                           : "It has changes that are in no file yet.";
    ask(hud, screen, "Save this game first?", text, buttons, SDL_arraysize(buttons));
}

static void tell_outcome(Hud *hud, SDL_FRect screen) {
    static const Button BUTTONS[] = {{"Play again", "Enter", .action = {files_restart, 0}, .on = true},
                                     {"Gallery", .action = {dialog_open, DIALOG_GALLERY}},
                                     {"Look around", "Esc", .action = {dialog_close, 0}}};
    const Session *session = hud->game->session;
    const bool won = session->skirmish.outcome == OUTCOME_WON;
    const int32_t seconds = session_tick(session) / MUSTER_TICK_RATE;
    char text[TEXT_SIZE];
    snprintf(text, sizeof text, "%s after %d:%02d. You can also drag the timeline back, and play on from any moment.",
             won ? "The enemy is beaten" : "Your side has fallen", seconds / 60, seconds % 60);
    ask(hud, screen, won ? "Victory" : "Defeat", text, BUTTONS, SDL_arraysize(BUTTONS));
}

/* Shows the end of a path that is too long. */
static void draw_path(Ui *ui, SDL_FRect box, const Dialog *dialog) {
    ui_box(ui, box, 4, COLOR_WELL);
    box = inset(box, GAP, 5);
    const char *text = dialog->path;
    while (ui_text_width(ui, FACE_BODY, text) > box.w) text += SDL_max(strcspn(text, "/"), 1);
    const float width = ui_text_width(ui, FACE_BODY, text);
    const float name = dialog->name_is_selected ? ui_text_width(ui, FACE_BODY, file_name(text)) : 0;
    ui_box(ui, (SDL_FRect){box.x + width - name, box.y, name, box.h}, 0, COLOR_HOVER);
    ui_box(ui, (SDL_FRect){box.x + width, box.y, 1, box.h}, 0, COLOR_ACCENT);
    ui_text(ui, box, STYLE_BODY, text);
}

static void draw_browser(Hud *hud, SDL_FRect screen) {
    const Dialog *dialog = &hud->game->dialog;
    const bool opens = dialog->type == DIALOG_OPEN;
    const char *saving = dialog->saves_map ? "Save the map for Tiled" : "Save the game";
    Card card = begin(hud, screen, (SDL_FPoint){BROWSER_WIDTH, 340}, opens ? "Open a map or a game" : saving);
    draw_path(hud->ui, cut_top(&card.rest, BUTTON_HEIGHT), dialog);
    cut_top(&card.rest, 6);
    const int count = (int)dialog->listing.count;
    for (int i = dialog->focus; i < dialog->focus + LISTING_ROWS; i++) {
        const SDL_FRect row = cut_top(&card.rest, ROW);
        if (i >= count) continue;
        const char *name = dialog->listing.names[i].text;
        ui_button(hud->ui, row, (Button){"", .action = {dialog_pick, i}, .flat = true});
        ui_text(hud->ui, inset(row, GAP, 0), strchr(name, '/') ? STYLE_MUTED : STYLE_BODY, name);
    }
    const SDL_FRect foot = {card.rest.x + GAP, card.rest.y + 12, 300, BUTTON_HEIGHT};
    if (count > dialog->focus + LISTING_ROWS)
        ui_textf(hud->ui, foot, STYLE_SMALL, "%d more: scroll, or type to narrow",
                 count - dialog->focus - LISTING_ROWS);
    else if (opens)
        ui_text(hud->ui, foot, STYLE_SMALL, "You can also drop a file on the window.");
    const Button buttons[] = {{opens ? "Open" : "Save", "Enter", .action = {dialog_accept, 0}, .on = true}, CANCEL};
    end(hud, &card, buttons, SDL_arraysize(buttons));
}

void draw_dialog(Hud *hud, SDL_FRect screen) {
    const DialogType type = hud->game->dialog.type;
    if (type != DIALOG_MENU) ui_box(hud->ui, screen, 0, COLOR_SHADE);
    switch (type) {
    case DIALOG_HELP: draw_help(hud, screen); break;
    case DIALOG_GALLERY: draw_gallery(hud, screen); break;
    case DIALOG_MENU: draw_menu(hud); break;
    case DIALOG_NEW_MAP: ask_new_map(hud, screen); break;
    case DIALOG_REPLACE: ask_replace(hud, screen); break;
    case DIALOG_UNSAVED: ask_unsaved(hud, screen); break;
    case DIALOG_OUTCOME: tell_outcome(hud, screen); break;
    default: draw_browser(hud, screen);
    }
}
