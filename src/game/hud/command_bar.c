/* The bottom bar: the timeline, orders, how to march, and the tools. */
#include "parts.h"

/* The buttons share out the bar's width by these weights. */
static const float ORDER_WIDTH = 48;
static const float STYLE_WIDTH = 70;
static const float TOOL_WIDTH = 52;
static const float WIDEST_STRETCH = 1.45F;
static const float BUTTON_GAP = 1.5F;

static const char *const FORMATIONS[] = {"None", "Line", "Column", "Box", "Wedge"};
static const char *const PACES[] = {"Auto", "Free", "Slowest", "Together"};
static const char *const PACE_TIPS[] = {
    "Pace: a formation keeps to its slowest unit; otherwise each goes at its own speed.",
    "Pace: each unit goes at its own speed.", "Pace: all keep to the slowest, and stragglers catch up.",
    "Pace: all arrive at the same time."};
static const char *const MARCHES[] = {"Direct", "Flock", "Follow"};
static const char *const MARCH_TIPS[] = {"March: each unit takes the best way to its goal.",
                                         "March: the units steer as a flock. K shows the weights.",
                                         "March: a commander finds the way, and the others follow."};

static void draw_timeline(Hud *hud, SDL_FRect row) {
    static const char *const SPEEDS[] = {"⅛×", "¼×", "½×", "1×", "2×", "4×", "8×"};
    Ui *ui = hud->ui;
    const Clock *clock = &hud->game->clock;
    const Session *session = hud->game->session;
    const int32_t tick = session_tick(session);
    ui_button(ui, cut_left(&row, 24),
              (Button){"‹", NULL, "One tick back (comma).", {clock_step, -1}, .disabled = tick == 0, .flat = true});
    ui_button(ui, cut_left(&row, 62),
              (Button){clock->paused ? "Play" : "Pause",
                       NULL,
                       "Pause, or go on (Space).",
                       {clock_toggle_pause, 0},
                       clock->paused,
                       .flat = true});
    ui_button(ui, cut_left(&row, 24), (Button){"›", NULL, "One tick on (full stop).", {clock_step, 1}, .flat = true});

    ui_button(ui, cut_right(&row, 22),
              (Button){"+",
                       NULL,
                       "Faster (plus).",
                       {clock_change_speed, 1},
                       .disabled = clock->speed == FASTEST_SPEED,
                       .flat = true});
    ui_text(ui, cut_right(&row, 30), (Style){FACE_BODY, clock->speed ? COLOR_ACCENT : COLOR_MUTED, ALIGN_CENTRE},
            SPEEDS[clock->speed - SLOWEST_SPEED]);
    ui_button(ui, cut_right(&row, 22),
              (Button){"−",
                       NULL,
                       "Slower (minus).",
                       {clock_change_speed, -1},
                       .disabled = clock->speed == SLOWEST_SPEED,
                       .flat = true});
    const int32_t seconds = tick / MUSTER_TICK_RATE;
    if (clock->paused)
        ui_textf(ui, cut_right(&row, 70), STYLE_SMALL, "tick %d", tick);
    else
        ui_textf(ui, cut_right(&row, 70), STYLE_SMALL, "%d:%02d", seconds / 60, seconds % 60);

    const int32_t shown = clock->seek_tick == NO_SEEK ? tick : clock->seek_tick;
    ui_slider(ui, row, clock_seek, SDL_min(shown, session->head), 0, session->head);
    if (ui_is_hovered(ui, row)) ui->tip = "Drag to rewind. An order given in the past starts a new future from there.";
}

static void draw_group(Ui *ui, SDL_FRect *row, float width, const Button *buttons, size_t count) {
    for (size_t i = 0; i < count; i++) ui_button(ui, inset(cut_left(row, width), BUTTON_GAP, 0), buttons[i]);
    cut_left(row, GAP);
}

static void draw_orders(Hud *hud, SDL_FRect *row, float stretch) {
    const Orders *orders = &hud->game->orders;
    const bool none = !selection_is_own(hud->game);
    const Button commands[] = {
        {"Attack",
         "A",
         "Attack-move: go there, and fight whatever is met on the way.",
         {orders_aim, MUSTER_COMMAND_ATTACK_MOVE},
         orders->aim == MUSTER_COMMAND_ATTACK_MOVE,
         none,
         false},
        {"Patrol",
         "P",
         "Patrol: back and forth until the next order.",
         {orders_aim, MUSTER_COMMAND_PATROL},
         orders->aim == MUSTER_COMMAND_PATROL,
         none,
         false},
        {"Stop", "S", "Stop: drop all orders.", {orders_give_now, MUSTER_COMMAND_STOP}, .disabled = none},
        {"Hold",
         "D",
         "Hold: stand fast, and make way for nobody.",
         {orders_give_now, MUSTER_COMMAND_HOLD},
         .disabled = none}};
    draw_group(hud->ui, row, ORDER_WIDTH * stretch, commands, SDL_arraysize(commands));

    const MusterOrder *style = &orders->style;
    char formation[32];
    snprintf(formation, sizeof formation, style->spacing > 1 ? "%s·%d" : "%s", FORMATIONS[style->formation],
             style->spacing);
    const Button styles[] = {
        {formation, "shape  F", "The formation of the next order. Q and W set its spacing.",
         .action = {orders_cycle_formation, 0}},
        {PACES[style->pace], "pace  V", PACE_TIPS[style->pace], .action = {orders_cycle_pace, 0}},
        {MARCHES[style->march], "march  M", MARCH_TIPS[style->march], .action = {orders_cycle_march, 0}}};
    draw_group(hud->ui, row, STYLE_WIDTH * stretch, styles, SDL_arraysize(styles));
}

static void draw_tools(Hud *hud, SDL_FRect *row, float stretch) {
    const Tool tool = hud->game->tools.tool;
    const Button tools[] = {
        {"Units",
         "U",
         "Place units of any kind, team and priority.",
         {tools_toggle, TOOL_UNITS},
         .on = tool == TOOL_UNITS},
        {"Build",
         "B",
         "Place buildings, even in the way of marching units.",
         {tools_toggle, TOOL_BUILD},
         .on = tool == TOOL_BUILD},
        {"Clear",
         "X",
         "Demolish buildings, trees and walls.",
         {tools_toggle, TOOL_DEMOLISH},
         .on = tool == TOOL_DEMOLISH},
        {"Paint", "E", "Edit the terrain.", {tools_toggle, TOOL_TERRAIN}, .on = tool == TOOL_TERRAIN}};
    draw_group(hud->ui, row, TOOL_WIDTH * stretch, tools, SDL_arraysize(tools));
}

void draw_command_bar(Hud *hud, SDL_FRect bar) {
    cut_right(&bar, 5);
    bar = inset(bar, 0, 5);
    draw_timeline(hud, cut_top(&bar, 22));
    cut_top(&bar, 4);
    const float stretch =
        SDL_min((bar.w - 2 * GAP) / (4 * ORDER_WIDTH + 3 * STYLE_WIDTH + 4 * TOOL_WIDTH), WIDEST_STRETCH);
    draw_orders(hud, &bar, stretch);
    SDL_FRect tools = cut_right(&bar, 4 * TOOL_WIDTH * stretch);
    draw_tools(hud, &tools, stretch);
}
