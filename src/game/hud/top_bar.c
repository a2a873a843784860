/* The top bar with its figures, and the team's stocks under it. */
#include "parts.h"

static const float FIGURE_GAP = 12;

static const char *const CONFLICT_TIPS[MUSTER_CONFLICT_KIND_COUNT] = {
    "SameCell conflicts so far: two units head for one tile.",
    "TowardsCell conflicts so far: each wants the other's tile.",
    "ItsCell conflicts so far: a unit wants a tile that another is leaving.",
    "DiagonalCrossing conflicts so far: two diagonal steps would cross.",
    "Still unit conflicts so far: a resting unit is in the way."};

/* Puts text at the right end of the bar if it has room. */
static SDL_FRect draw_figure(Ui *ui, SDL_FRect *bar, const char *text, float lead, const char *tip) {
    /* Widths go in steps, so that a figure that changes does not shake its neighbours. */
    const float width = 4 * SDL_ceilf(ui_text_width(ui, FACE_SMALL, text) / 4) + lead;
    if (width > bar->w) return (SDL_FRect){0};
    const SDL_FRect box = cut_right(bar, width);
    SDL_FRect rest = box;
    cut_left(&rest, lead);
    ui_text(ui, rest, STYLE_SMALL, text);
    if (ui_is_hovered(ui, box)) ui->tip = tip;
    cut_right(bar, lead > 0 ? GAP / 2.0F : FIGURE_GAP);
    return box;
}

static void draw_figures(Hud *hud, SDL_FRect *bar) {
    const Game *game = hud->game;
    Ui *ui = hud->ui;
    char text[64];
    char number[32];
    if (!game->hides_timings) {
        snprintf(text, sizeof text, "%.0f fps", (double)game->frame_rate);
        draw_figure(ui, bar, game->frame_rate > 0 ? text : "– fps", 0,
                    "Frames a second while the picture moves. None are drawn while it stands still.");
        snprintf(text, sizeof text, "%.2f ms", (double)game->clock.tick_ms);
        draw_figure(ui, bar, text, 0, "The time that a tick takes. There are 30 in a second.");
    }
    const size_t units = muster_world_unit_count(hud->world);
    snprintf(text, sizeof text, "%s unit%s", grouped(number, units), units == 1 ? "" : "s");
    draw_figure(ui, bar, text, 0, NULL);
    cut_right(bar, GAP / 2.0F);
    for (int kind = MUSTER_CONFLICT_KIND_COUNT; kind-- > 0;) {
        const uint64_t total = muster_world_conflict_total(hud->world, (MusterConflictKind)kind);
        const bool large = total >= 10000;
        snprintf(text, sizeof text, "%s%s", grouped(number, large ? total / 1000 : total), large ? "k" : "");
        SDL_FRect box = draw_figure(ui, bar, text, 12, CONFLICT_TIPS[kind]);
        if (box.w > 0) ui_dot(ui, cut_left(&box, 8), muster_conflict_color((MusterConflictKind)kind));
    }
}

void draw_top_bar(Hud *hud, SDL_FRect bar) {
    const Game *game = hud->game;
    Ui *ui = hud->ui;
    ui_box(ui, bar, 0, COLOR_BAR);
    ui_region(ui, (Region){.box = bar});
    bar = inset(bar, 4, 3);
    const Button buttons[] = {
        {"File", NULL, "New map, open, save, restart.", {dialog_open, DIALOG_MENU}, .flat = true},
        {"Scenes", NULL, "The gallery of scenes (G).", {dialog_open, DIALOG_GALLERY}, .flat = true},
        {"Overlays",
         NULL,
         "See what the units see (O).",
         {game_toggle_panel, PANEL_OVERLAYS},
         game->panel == PANEL_OVERLAYS,
         .flat = true},
        {"Log",
         NULL,
         "The latest conflicts (L).",
         {game_toggle_panel, PANEL_CONFLICTS},
         game->panel == PANEL_CONFLICTS,
         .flat = true},
        {"Rules",
         NULL,
         "Switch rules off, and weigh the flock's urges (K).",
         {game_toggle_panel, PANEL_TUNING},
         game->panel == PANEL_TUNING,
         .flat = true},
        {"Help", NULL, "Every key (H).", {dialog_open, DIALOG_HELP}, .flat = true}};
    for (size_t i = 0; i < SDL_arraysize(buttons); i++)
        ui_button(ui, cut_left(&bar, ui_button_width(ui, buttons[i])), buttons[i]);
    cut_left(&bar, GAP);
    cut_right(&bar, GAP / 2.0F);
    draw_figures(hud, &bar);
    if (game->session->recorder && bar.w > 30)
        ui_text(ui, cut_left(&bar, 32), (Style){FACE_SMALL, COLOR_ALARM, ALIGN_LEFT}, "REC");
    if (bar.w > ui_text_width(ui, FACE_BODY, game->files.title) + GAP)
        ui_text(ui, bar, (Style){FACE_BODY, COLOR_MUTED, ALIGN_CENTRE}, game->files.title);
}

void draw_stocks(Hud *hud, SDL_FRect *column) {
    static const char *const NAMES[MUSTER_LOAD_COUNT] = {"", "gold", "wood"};
    const Game *game = hud->game;
    Card card = card_begin(hud, (SDL_FRect){column->x, column->y, 196, column->h});
    card.lets_clicks_through = true;
    const float top = card.rest.y;
    for (MusterLoad load = MUSTER_LOAD_GOLD; load < MUSTER_LOAD_COUNT; load++) {
        const int32_t stock = muster_world_delivered(hud->world, game->team, load);
        const int32_t rate = journal_delivery_rate(&game->journal, game->team, load, session_tick(game->session));
        if (stock == 0 && rate == 0) continue;
        SDL_FRect row = cut_top(&card.rest, ROW);
        hud_icon(hud, (Icon){.type = ICON_LOAD, .box = cut_left(&row, ROW), .which = (int)load});
        cut_left(&row, 4);
        char number[32];
        ui_textf(hud->ui, row, STYLE_BODY, "%s %s", grouped(number, (uint64_t)stock), NAMES[load]);
        ui_textf(hud->ui, row, STYLE_FIGURE, "%d a min", rate);
    }
    if (card.rest.y > top) cut_top(column, card_end(hud, &card));
}
