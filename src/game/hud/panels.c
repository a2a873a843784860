/* The side panels: overlays, the conflict log, and the rules' switches and sliders. */
#include "parts.h"

enum { LOG_ROW = 17, MOST_LOG_ROWS = 16, FIRST_SLIDER = MUSTER_SETTING_SEPARATION };

static const struct {
    const char *label, *tip;
} SETTINGS[MUSTER_SETTING_COUNT] = {
    {"Right of way", "Off: opposing groups pack into a pass instead of taking turns."},
    {"Knot solving", "Off: units can push each other back and forth in a blind alley for ever."},
    {"Goal trading", "Off: late arrivals shove through those who came first."},
    {"Congestion", "Off: everyone queues at the nearest door, though another is free."},
    {"Separation", "How hard a flock's members steer away from close neighbours."},
    {"Cohesion", "How hard they steer towards the middle of their neighbours."},
    {"Alignment", "How hard they turn to their neighbours' heading."},
    {"Path", "How hard they keep to the way to the goal."},
    {"Walls", "How hard they steer clear of walls ahead."},
    {"Vision", "How many tiles far a member sees its neighbours."}};

/* Rows shrink a little where the window is low. */
static float row_height(const Card *card, int rows) { return SDL_clamp(card->rest.h / (float)rows, 16, ROW + 2); }

static void draw_overlays(Hud *hud, Card *card) {
    const float height = row_height(card, MUSTER_OVERLAY_COUNT);
    for (int overlay = 0; overlay < MUSTER_OVERLAY_COUNT; overlay++) {
        char key[16];
        snprintf(key, sizeof key, "F%d", overlay + 1);
        const Button button = {muster_overlay_info((MusterOverlay)overlay).title,
                               key,
                               NULL,
                               {game_toggle_overlay, overlay},
                               .on = (hud->game->overlays >> overlay & 1U) != 0};
        ui_switch(hud->ui, cut_top(&card->rest, height), button);
    }
}

/* An action carries one number, so the setting rides above its value. */
enum { SETTING_STRIDE = 1 << 20 };

static void set(Game *game, int packed) {
    MusterCommand command = muster_command_default(MUSTER_COMMAND_SET);
    command.setting = (MusterSetting)(packed / SETTING_STRIDE);
    command.value = packed % SETTING_STRIDE;
    if (command.value != muster_world_setting(game->session->world, command.setting)) game_give(game, &command);
}

static void reset_settings(Game *game, int unused) {
    (void)unused;
    for (int setting = 0; setting < MUSTER_SETTING_COUNT; setting++)
        set(game, setting * SETTING_STRIDE + muster_setting_info((MusterSetting)setting).usual);
}

static void draw_tuning(Hud *hud, Card *card) {
    Ui *ui = hud->ui;
    const float height = row_height(card, MUSTER_SETTING_COUNT + 1);
    for (int setting = 0; setting < MUSTER_SETTING_COUNT; setting++) {
        const int value = muster_world_setting(hud->world, (MusterSetting)setting);
        const int base = setting * SETTING_STRIDE;
        SDL_FRect row = cut_top(&card->rest, height);
        if (setting < FIRST_SLIDER) {
            ui_switch(
                ui, row,
                (Button){SETTINGS[setting].label, NULL, SETTINGS[setting].tip, {set, base + !value}, .on = value != 0});
            continue;
        }
        if (setting == FIRST_SLIDER) {
            ui_button(ui, cut_right(&row, 66), (Button){"Reset all", .action = {reset_settings, 0}, .flat = true});
            ui_text(ui, row, STYLE_HEADING, "Flocking");
            row = cut_top(&card->rest, height);
        }
        const MusterSettingInfo info = muster_setting_info((MusterSetting)setting);
        if (ui_is_hovered(ui, row)) ui->tip = SETTINGS[setting].tip;
        ui_text(ui, cut_left(&row, 76), STYLE_BODY, SETTINGS[setting].label);
        ui_textf(ui, cut_right(&row, 40), STYLE_FIGURE, setting == MUSTER_SETTING_VISION ? "%d tiles" : "%d%%", value);
        ui_slider(ui, row, set, base + value, base + info.least, base + info.most);
    }
}

static void draw_conflict_kinds(Hud *hud, Card *card) {
    Ui *ui = hud->ui;
    const Clock *clock = &hud->game->clock;
    SDL_FRect row = cut_top(&card->rest, 22);
    const float width = row.w / (MUSTER_CONFLICT_KIND_COUNT + 1);
    for (int kind = ANY_CONFLICT; kind < MUSTER_CONFLICT_KIND_COUNT; kind++) {
        const bool any = kind == ANY_CONFLICT;
        const SDL_FRect box = inset(cut_left(&row, width), 1, 0);
        const char *tip = any ? "Conflicts of every kind." : muster_conflict_name((MusterConflictKind)kind);
        ui_button(
            ui, box,
            (Button){any ? "All" : "", NULL, tip, {clock_choose_conflict, kind}, .on = kind == clock->conflict_kind});
        if (any) continue;
        ui_box(ui, centred(box, 12, 12), 6, COLOR_BUTTON);
        ui_dot(ui, box, muster_conflict_color((MusterConflictKind)kind));
    }
    cut_top(&card->rest, 4);
    char label[64];
    snprintf(label, sizeof label, "Pause at %s",
             clock->conflict_kind == ANY_CONFLICT ? "the next one"
                                                  : muster_conflict_name((MusterConflictKind)clock->conflict_kind));
    ui_switch(ui, cut_top(&card->rest, 22),
              (Button){label, "N", NULL, {clock_toggle_conflict_pause, 0}, .on = clock->pauses_at_conflict});
}

static void draw_log_row(Hud *hud, SDL_FRect row, const MusterConflict *conflict, size_t age) {
    Ui *ui = hud->ui;
    ui_button(ui, inset(row, -4, 0),
              (Button){"",
                       NULL,
                       "The first unit gave way to the second. Click to go to that place and time.",
                       {look_at_conflict, (int)age},
                       .flat = true});
    ui_dot(ui, cut_left(&row, 8), muster_conflict_color(conflict->kind));
    cut_left(&row, 5);
    ui_text(ui, cut_left(&row, 100), (Style){FACE_SMALL, COLOR_TEXT, ALIGN_LEFT}, muster_conflict_name(conflict->kind));
    const int32_t seconds = conflict->tick / MUSTER_TICK_RATE;
    ui_textf(ui, cut_right(&row, 34), STYLE_FIGURE, "%d:%02d", seconds / 60, seconds % 60);
    ui_textf(ui, row, STYLE_SMALL, "%d to %d", conflict->yielder, conflict->keeper);
}

static void draw_log(Hud *hud, Card *card) {
    Game *game = hud->game;
    draw_conflict_kinds(hud, card);
    /* The list holds still under the mouse, so that a row can be clicked. */
    const size_t end = game->journal.ring_end;
    const SDL_FRect list = {card->rest.x, card->rest.y, card->rest.w, MOST_LOG_ROWS * LOG_ROW};
    if (!ui_is_hovered(hud->ui, list) || game->log_end > end ||
        !journal_conflict(&game->journal, end - game->log_end + MOST_LOG_ROWS))
        game->log_end = end;
    int listed = 0;
    int shown = 0;
    for (size_t age = end - game->log_end;
         journal_conflict(&game->journal, age) && shown < MOST_LOG_ROWS && card->rest.h >= LOG_ROW; age++) {
        const MusterConflict *conflict = journal_conflict(&game->journal, age);
        if (game->clock.conflict_kind != ANY_CONFLICT && game->clock.conflict_kind != (int)conflict->kind) continue;
        if (listed++ < game->log_scroll) continue;
        draw_log_row(hud, cut_top(&card->rest, LOG_ROW), conflict, age);
        shown++;
    }
    if (listed == 0) ui_text(hud->ui, cut_top(&card->rest, LOG_ROW), STYLE_SMALL, "None yet.");
    game->log_scroll = SDL_clamp(game->log_scroll, 0, SDL_max(listed - 1, 0));
}

void draw_side_panel(Hud *hud, SDL_FRect column) {
    static const struct {
        const char *title;
        void (*draw)(Hud *hud, Card *card);
    } PANELS[] = {[PANEL_OVERLAYS] = {"Overlays", draw_overlays},
                  [PANEL_CONFLICTS] = {"Conflict log", draw_log},
                  [PANEL_TUNING] = {"Rules", draw_tuning}};
    const Panel panel = hud->game->panel;
    if (!PANELS[panel].draw) return;

    Card card = card_begin(hud, column);
    card_heading(hud, &card, STYLE_HEADING, PANELS[panel].title, (Action){game_toggle_panel, (int)panel});
    PANELS[panel].draw(hud, &card);
    card_end(hud, &card);
}
