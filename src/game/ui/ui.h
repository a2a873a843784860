/* A small immediate-mode toolkit. A frame draws its widgets, and leaves behind the regions that answer the mouse, each
   with the action that a key could run as well. Lengths are in points: `scale` pixels each. */
#ifndef GAME_UI_UI_H
#define GAME_UI_UI_H

#include "atlas.h"
#include "game/view/shapes.h"

#include <stdio.h>

#define COLOR_BAR 0x171B22FFU
#define COLOR_PANEL 0x171B22F4U
#define COLOR_WELL 0x0D1015FFU
#define COLOR_BUTTON 0x272D38FFU
#define COLOR_HOVER 0x39424FFFU
#define COLOR_TEXT 0xECE8DFFFU
#define COLOR_MUTED 0xA0A8B5FFU
#define COLOR_FAINT 0x626B7AFFU
#define COLOR_ACCENT 0xF0C05AFFU
#define COLOR_ALARM 0xFF9078FFU
#define COLOR_NONE 0U

enum { MOST_REGIONS = 256, TEXT_SIZE = 1280 };

typedef struct Game Game;
typedef void (*Handler)(Game *game, int value);

typedef struct Action {
    Handler run;
    int value;
} Action;

typedef struct Region {
    SDL_FRect box;
    Action action; /* none for a panel, which only keeps the mouse off the world */
    bool drags;    /* runs again whenever the held mouse moves */
    int span;      /* what the way from left to right adds to the action's value */
} Region;

typedef struct Ui {
    SDL_Renderer *renderer;
    Atlas *atlas;
    Shapes batch;
    float scale;
    SDL_FPoint size, mouse;
    Region regions[MOST_REGIONS];
    size_t region_count;
    const char *tip;  /* about the widget under the mouse */
    FILE *transcript; /* if set, gets a line for each text drawn: its middle in pixels, and its words */
} Ui;

typedef enum Align { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

typedef struct Style {
    Face face;
    MusterColor color;
    Align align;
} Style;

bool ui_init(Ui *ui, SDL_Renderer *renderer, MusterError *error);
void ui_free(Ui *ui);
/* The size and the mouse are in pixels. */
void ui_begin(Ui *ui, float scale, SDL_Point size, SDL_FPoint mouse);
/* Draws all that has been added, in one call. */
void ui_flush(Ui *ui);
SDL_Rect ui_to_pixels(const Ui *ui, SDL_FRect box);

void ui_picture(Ui *ui, SDL_Rect source, SDL_Rect target, MusterColor color);
void ui_box(Ui *ui, SDL_FRect box, float radius, MusterColor color);
void ui_frame(Ui *ui, SDL_FRect box, MusterColor color);
/* Puts a panel behind all that was added since `ui->batch.count` was `mark`, so that its contents can decide its size.
 */
void ui_backdrop(Ui *ui, size_t mark, SDL_FRect box);

void ui_region(Ui *ui, Region region);
bool ui_is_hovered(const Ui *ui, SDL_FRect box);
/* The region of the last frame under a pixel, or NULL. */
const Region *ui_region_at(const Ui *ui, SDL_FPoint pixel);
/* The value for the region's action with the mouse at a pixel. */
int ui_region_value(const Ui *ui, const Region *region, SDL_FPoint pixel);

/* Cut a strip off one side of a box, and return it. */
SDL_FRect cut_left(SDL_FRect *box, float width);
SDL_FRect cut_right(SDL_FRect *box, float width);
SDL_FRect cut_top(SDL_FRect *box, float height);
SDL_FRect inset(SDL_FRect box, float across, float down);
/* A box of that size in the middle of another. */
SDL_FRect centred(SDL_FRect box, float width, float height);

/* Text is UTF-8; bytes that are not show as a replacement mark. */
float ui_text_width(Ui *ui, Face face, const char *text);
/* One line, halfway down the box, and cut short with an ellipsis if it is too long. */
void ui_text(Ui *ui, SDL_FRect box, Style style, const char *text);
void ui_textf(Ui *ui, SDL_FRect box, Style style, SDL_PRINTF_FORMAT_STRING const char *format, ...)
    SDL_PRINTF_VARARG_FUNC(4);
/* As many lines as it takes, cut off the top of the box. */
void ui_paragraph(Ui *ui, SDL_FRect *box, Style style, const char *text);

typedef struct Button {
    const char *label;
    const char *key; /* under the label in a tall button, otherwise after it; may be NULL */
    const char *tip; /* must last for the frame; may be NULL */
    Action action;
    bool on, disabled, flat;
} Button;

/* The width that a button of one line needs. */
float ui_button_width(Ui *ui, Button button);
void ui_button(Ui *ui, SDL_FRect box, Button button);
/* A row with a switch before its label. */
void ui_switch(Ui *ui, SDL_FRect box, Button button);
void ui_slider(Ui *ui, SDL_FRect box, Handler run, int value, int least, int most);
void ui_dot(Ui *ui, SDL_FRect box, MusterColor color);

#endif
