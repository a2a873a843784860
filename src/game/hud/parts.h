/* The parts of the HUD, and what they share. */
#ifndef GAME_HUD_PARTS_H
#define GAME_HUD_PARTS_H

#include "game/view/palette.h"
#include "hud.h"

/* In points. */
enum { GAP = 8, PAD = 10, ROW = 20, MINIMAP_WIDTH = 136, MINIMAP_HEIGHT = 112, SIDE_WIDTH = 256 };

enum { MOST_ICONS = 48 };

#define STYLE_SMALL ((Style){FACE_SMALL, COLOR_MUTED, ALIGN_LEFT})
#define STYLE_FIGURE ((Style){FACE_SMALL, COLOR_MUTED, ALIGN_RIGHT})
#define STYLE_BODY ((Style){FACE_BODY, COLOR_TEXT, ALIGN_LEFT})
#define STYLE_MUTED ((Style){FACE_BODY, COLOR_MUTED, ALIGN_LEFT})
#define STYLE_CENTRED ((Style){FACE_BODY, COLOR_TEXT, ALIGN_CENTRE})
#define STYLE_HEADING ((Style){FACE_BOLD, COLOR_TEXT, ALIGN_LEFT})
#define STYLE_TITLE ((Style){FACE_TITLE, COLOR_TEXT, ALIGN_LEFT})

typedef enum IconType { ICON_UNIT, ICON_BUILDING, ICON_TERRAIN, ICON_LOAD } IconType;

/* The view's art. It is drawn after the panels, which can then be one batch. */
typedef struct Icon {
    IconType type;
    SDL_FRect box;
    int which; /* a unit's size, or the building's type, the terrain or the load */
    int32_t team;
    const char *kind;
} Icon;

typedef struct Hud {
    Game *game;
    Ui *ui;
    const MusterWorld *world;
    Icon icons[MOST_ICONS];
    size_t icon_count;
} Hud;

/* A panel as tall as what is cut off the top of `rest`. */
typedef struct Card {
    SDL_FRect rest;
    float top;
    size_t mark;
    bool lets_clicks_through;
} Card;

void hud_icon(Hud *hud, Icon icon);
Card card_begin(Hud *hud, SDL_FRect room);
/* Returns how much of the room's height the panel has taken, with a gap after it. */
float card_end(Hud *hud, const Card *card);
/* A heading with a button that closes the panel. */
void card_heading(Hud *hud, Card *card, Style style, const char *text, Action close);
/* Writes a count with a comma between the thousands. */
const char *grouped(char text[32], uint64_t count);

void draw_top_bar(Hud *hud, SDL_FRect bar);
void draw_command_bar(Hud *hud, SDL_FRect bar);
/* Those that take a pointer to a box use up part of it. */
void draw_palette(Hud *hud, SDL_FRect *room);
void draw_stocks(Hud *hud, SDL_FRect *column);
void draw_legends(Hud *hud, SDL_FRect column);
void draw_selection(Hud *hud, SDL_FRect *column);
/* The other unit in the conflict that the inspector tells of, or 0. */
MusterId inspected_rival(const Game *game);
void draw_side_panel(Hud *hud, SDL_FRect column);
void draw_hint(Hud *hud, SDL_FRect room);
void draw_messages(Hud *hud, SDL_FRect room);
void draw_dialog(Hud *hud, SDL_FRect screen);
void draw_help(Hud *hud, SDL_FRect screen);
void draw_gallery(Hud *hud, SDL_FRect screen);

#endif
