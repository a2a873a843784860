/* The list of every key, in two columns. */
#include "parts.h"

enum { WIDTH = 760, LINE = 18, HEADING = 26, KEYS_WIDTH = 150 };

static float height_of(const Binding *binding) {
    if (!binding->keys) return 0;
    return binding->meaning ? LINE : HEADING;
}

/* The heading at which the columns come out most even. */
static size_t second_column(const Binding *bindings, size_t count, float *height) {
    float total = 0;
    for (size_t i = 0; i < count; i++) total += height_of(&bindings[i]);
    size_t best = count;
    float before = 0;
    *height = total;
    for (size_t i = 0; i < count; i++) {
        const float taller = SDL_max(before, total - before);
        before += height_of(&bindings[i]);
        if (!bindings[i].keys || bindings[i].meaning || taller >= *height) continue;
        best = i;
        *height = taller;
    }
    return best;
}

void draw_help(Hud *hud, SDL_FRect screen) {
    size_t count = 0;
    const Binding *bindings = input_bindings(&count);
    float height = 0;
    const size_t second = second_column(bindings, count, &height);
    Card card = card_begin(hud, centred(screen, WIDTH, height + 32 + 2 * GAP));
    card_heading(hud, &card, STYLE_TITLE, "Keys", (Action){dialog_close, 0});
    SDL_FRect right = cut_top(&card.rest, height);
    SDL_FRect column = cut_left(&right, right.w / 2);
    for (size_t i = 0; i < count; i++) {
        if (i == second) column = right;
        if (!bindings[i].keys) continue;
        SDL_FRect row = cut_top(&column, height_of(&bindings[i]));
        if (bindings[i].meaning) {
            ui_text(hud->ui, cut_left(&row, KEYS_WIDTH), STYLE_BODY, bindings[i].keys);
            ui_text(hud->ui, row, STYLE_MUTED, bindings[i].meaning);
        } else {
            cut_top(&row, HEADING - LINE);
            ui_text(hud->ui, row, (Style){FACE_BOLD, COLOR_ACCENT, ALIGN_LEFT}, bindings[i].keys);
        }
    }
    card_end(hud, &card);
}
