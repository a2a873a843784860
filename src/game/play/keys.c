#include "play.h"

enum { CONTROL = 1, SHIFT = 2, ALT = 4, REPEATS = 8 };

static void toggle_fullscreen(Game *game, int unused) {
    (void)unused;
    game->fullscreen = !game->fullscreen;
}

/* The help is made of this table, so the two cannot drift apart. */
static const Binding BINDINGS[] = {
    {.keys = "Select"},
    {.keys = "Click, drag", .meaning = "one unit, a box of them"},
    {.keys = "Shift", .meaning = "add or remove"},
    {.keys = "Double-click", .meaning = "all of a kind in view"},
    {"Ctrl+A", "the whole team", SDLK_a, CONTROL, {selection_pick_all, 0}},
    {.keys = "Ctrl+0 to 9", .meaning = "set a control group"},
    {.keys = "0 to 9", .meaning = "select it; twice: look at it"},
    {"Tab", "command the next team", SDLK_TAB, 0, {selection_cycle_team, 0}},
    {"Esc", "cancel, or select none", SDLK_ESCAPE, 0, {game_escape, 0}},

    {.keys = "Order"},
    {.keys = "Right-click", .meaning = "move, attack, mine or fell"},
    {.keys = "Right-drag", .meaning = "draw the front row"},
    {.keys = "Ctrl+right-drag", .meaning = "spread along a curve"},
    {.keys = "Shift", .meaning = "queue the order"},
    {"A, P", "attack-move, patrol", SDLK_a, 0, {orders_aim, MUSTER_COMMAND_ATTACK_MOVE}},
    {NULL, NULL, SDLK_p, 0, {orders_aim, MUSTER_COMMAND_PATROL}},
    {"S, D", "stop, hold", SDLK_s, 0, {orders_give_now, MUSTER_COMMAND_STOP}},
    {NULL, NULL, SDLK_d, 0, {orders_give_now, MUSTER_COMMAND_HOLD}},
    {"F, V, M", "formation, pace, march", SDLK_f, 0, {orders_cycle_formation, 0}},
    {NULL, NULL, SDLK_v, 0, {orders_cycle_pace, 0}},
    {NULL, NULL, SDLK_m, 0, {orders_cycle_march, 0}},
    {"Q, W", "closer, wider spacing", SDLK_q, 0, {orders_change_spacing, -1}},
    {NULL, NULL, SDLK_w, 0, {orders_change_spacing, 1}},

    {.keys = "Look"},
    {"Arrows", "scroll; also window's edge", SDLK_LEFT, 0, {look_nudge, SDLK_LEFT}},
    {NULL, NULL, SDLK_RIGHT, 0, {look_nudge, SDLK_RIGHT}},
    {NULL, NULL, SDLK_UP, 0, {look_nudge, SDLK_UP}},
    {NULL, NULL, SDLK_DOWN, 0, {look_nudge, SDLK_DOWN}},
    {.keys = "Middle-drag", .meaning = "pull the map along"},
    {"Wheel, PgUp, PgDn", "zoom", SDLK_PAGEUP, REPEATS, {look_zoom, 1}},
    {NULL, NULL, SDLK_PAGEDOWN, REPEATS, {look_zoom, -1}},
    {"Home", "all your units", SDLK_HOME, 0, {look_at_team, 0}},
    {"Alt+Enter", "full screen", SDLK_RETURN, ALT, {toggle_fullscreen, 0}},

    {.keys = "Time"},
    {"Space", "pause", SDLK_SPACE, 0, {clock_toggle_pause, 0}},
    {"Comma, full stop", "one tick back, one on", SDLK_COMMA, REPEATS, {clock_step, -1}},
    {NULL, NULL, SDLK_PERIOD, REPEATS, {clock_step, 1}},
    {"Backspace, End", "a second back, the latest tick", SDLK_BACKSPACE, REPEATS, {clock_step, -MUSTER_TICK_RATE}},
    {NULL, NULL, SDLK_END, 0, {clock_seek_head, 0}},
    {"Minus, plus", "slower, faster", SDLK_MINUS, 0, {clock_change_speed, -1}},
    {NULL, NULL, SDLK_KP_MINUS, 0, {clock_change_speed, -1}},
    {NULL, NULL, SDLK_PLUS, 0, {clock_change_speed, 1}},
    {NULL, NULL, SDLK_EQUALS, 0, {clock_change_speed, 1}},
    {NULL, NULL, SDLK_KP_PLUS, 0, {clock_change_speed, 1}},

    {.keys = "Understand"},
    {.keys = "F1, F2, F3", .meaning = "conflicts, paths, tiles"},
    {"F4 to F11, O", "more overlays, their list", SDLK_o, 0, {game_toggle_panel, PANEL_OVERLAYS}},
    {"L", "conflict log", SDLK_l, 0, {game_toggle_panel, PANEL_CONFLICTS}},
    {"N", "pause at the next conflict", SDLK_n, 0, {clock_toggle_conflict_pause, 0}},
    {"K", "switches and sliders", SDLK_k, 0, {game_toggle_panel, PANEL_TUNING}},

    {.keys = "Edit"},
    {"U, B", "place units, buildings", SDLK_u, 0, {tools_toggle, TOOL_UNITS}},
    {NULL, NULL, SDLK_b, 0, {tools_toggle, TOOL_BUILD}},
    {"X, E", "demolish, paint terrain", SDLK_x, 0, {tools_toggle, TOOL_DEMOLISH}},
    {NULL, NULL, SDLK_e, 0, {tools_toggle, TOOL_TERRAIN}},
    {"Delete", "remove the selected units", SDLK_DELETE, 0, {tools_remove_selected, 0}},
    {"Ctrl+Z, Ctrl+Y", "undo, redo", SDLK_z, CONTROL | REPEATS, {tools_undo, 0}},
    {NULL, NULL, SDLK_y, CONTROL | REPEATS, {tools_redo, 0}},
    {NULL, NULL, SDLK_z, CONTROL | SHIFT | REPEATS, {tools_redo, 0}},

    {.keys = "Files"},
    {"G, H", "gallery of scenes, this help", SDLK_g, 0, {dialog_open, DIALOG_GALLERY}},
    {NULL, NULL, SDLK_h, 0, {dialog_open, DIALOG_HELP}},
    {"Ctrl+N, Ctrl+O", "new map, open a file", SDLK_n, CONTROL, {dialog_open, DIALOG_NEW_MAP}},
    {NULL, NULL, SDLK_o, CONTROL, {dialog_open, DIALOG_OPEN}},
    {"Ctrl+S, Ctrl+E", "save the game, the map", SDLK_s, CONTROL, {dialog_open, DIALOG_SAVE_GAME}},
    {NULL, NULL, SDLK_e, CONTROL, {dialog_open, DIALOG_SAVE_MAP}},
    {"F12", "write a bug report", SDLK_F12, 0, {files_report_bug, 0}},
    {"Ctrl+R, Ctrl+Q", "restart, quit", SDLK_r, CONTROL, {files_restart, 0}},
    {NULL, NULL, SDLK_q, CONTROL, {files_quit, 0}},
};

const Binding *input_bindings(size_t *count) {
    *count = SDL_arraysize(BINDINGS);
    return BINDINGS;
}

/* Shift counts only where a binding asks for it, since it is held while orders are queued. */
static const Binding *find_binding(SDL_Keysym key) {
    const int held = (key.mod & (KMOD_CTRL | KMOD_GUI) ? CONTROL : 0) | (key.mod & KMOD_SHIFT ? SHIFT : 0) |
                     (key.mod & KMOD_LALT ? ALT : 0);
    const Binding *found = NULL;
    for (size_t i = 0; i < SDL_arraysize(BINDINGS); i++) {
        const Binding *binding = &BINDINGS[i];
        if (!binding->action.run || binding->key != key.sym) continue;
        const int needed = binding->flags & ~REPEATS;
        if (needed == held) return binding;
        if (needed == (held & ~SHIFT)) found = binding;
    }
    return found;
}

void input_key(Game *game, const SDL_KeyboardEvent *event) {
    const SDL_Keysym key = event->keysym;
    game->pointer.modifiers = key.mod;
    if (event->state != SDL_PRESSED) return;
    game->pointer.clicked = 0;
    if (game->dialog.type != DIALOG_NONE) {
        /* A held key must not answer the question that its first press raised. */
        if (!event->repeat || key.sym == SDLK_BACKSPACE || (key.sym >= SDLK_RIGHT && key.sym <= SDLK_UP))
            dialog_key(game, key);
        return;
    }
    const Binding *binding = find_binding(key);
    if (binding && (!event->repeat || (binding->flags & REPEATS))) binding->action.run(game, binding->action.value);
    if (binding || event->repeat) return;

    if (key.sym >= SDLK_F1 && key.sym < SDLK_F1 + MUSTER_OVERLAY_COUNT && !(key.mod & KMOD_ALT))
        game_toggle_overlay(game, key.sym - SDLK_F1);
    /* By place, because some layouts need Shift for digits. */
    if (key.scancode >= SDL_SCANCODE_1 && key.scancode <= SDL_SCANCODE_0) {
        const int group = (int)(key.scancode - SDL_SCANCODE_1 + 1) % CONTROL_GROUPS;
        (key.mod & KMOD_CTRL ? selection_store_group : selection_recall_group)(game, group);
    }
}
