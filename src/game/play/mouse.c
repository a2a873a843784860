#include "play.h"

#include <math.h>

/* Points that the pointer may slip during a click. An order allows more, as it is often given in a hurry. */
static const float CLICK_SLIP = 5;
static const float ORDER_SLIP = 14;

enum { ROWS_A_NOTCH = 3 };

static SDL_FPoint pointed_place(const Game *game) { return camera_to_world(&game->camera, game->pointer.at); }

static MusterId pointed_unit(Game *game) {
    const ViewFrame frame = game_frame(game);
    return view_unit_at(game->view, &frame, game->pointer.at);
}

bool input_is_on_world(const Game *game) {
    return game->pointer.in_window && game->dialog.type == DIALOG_NONE && !ui_region_at(&game->ui, game->pointer.at);
}

SDL_FRect input_box(const Game *game) {
    const SDL_FPoint from = camera_to_screen(&game->camera, game->pointer.from);
    const SDL_FPoint to = game->pointer.at;
    return (SDL_FRect){fminf(from.x, to.x), fminf(from.y, to.y), fabsf(to.x - from.x), fabsf(to.y - from.y)};
}

static void run_widget(Game *game) {
    const Region *widget = &game->pointer.widget;
    widget->action.run(game, ui_region_value(&game->ui, widget, game->pointer.at));
}

void input_follow_drag(Game *game) {
    Pointer *pointer = &game->pointer;
    const SDL_FRect box = input_box(game);
    pointer->moved |= hypotf(box.w, box.h) > (pointer->drag == DRAG_ORDER ? ORDER_SLIP : CLICK_SLIP) * game->scale;
    if (pointer->drag == DRAG_ORDER) orders_drag(game, pointed_place(game));
    if (pointer->drag == DRAG_TOOL) tools_drag(game);
}

void input_move(Game *game, SDL_FPoint at) {
    Pointer *pointer = &game->pointer;
    const SDL_FPoint last = pointer->at;
    pointer->at = at;
    pointer->in_window = true;
    if (at.x == last.x && at.y == last.y) return;
    if (pointer->drag == DRAG_CAMERA) camera_pan(&game->camera, (SDL_FPoint){last.x - at.x, last.y - at.y});
    if (pointer->drag == DRAG_WIDGET) run_widget(game);
    input_follow_drag(game);
    const Region *region = ui_region_at(&game->ui, at);
    if (region && region->action.run == files_open_scene) game->dialog.focus = region->action.value;
}

void input_leave(Game *game) {
    game->pointer.in_window = false;
    if (game->pointer.drag == DRAG_NONE) game->pointer.at = POINTER_AWAY;
}

static void press_widget(Game *game, const Region *region, Uint8 button) {
    Pointer *pointer = &game->pointer;
    const bool gives_order = button == SDL_BUTTON_RIGHT || game->orders.aim != MUSTER_COMMAND_MOVE;
    if (region->action.run == look_at_minimap && gives_order) {
        orders_click(game, minimap_to_world(&game->camera, ui_to_pixels(&game->ui, region->box), pointer->at), 0);
    } else if (region->action.run && button == SDL_BUTTON_LEFT) {
        pointer->widget = *region;
        if (region->drags) pointer->drag = DRAG_WIDGET;
        run_widget(game);
    }
}

static void press_world(Game *game, Uint8 button) {
    Pointer *pointer = &game->pointer;
    const bool aims = game->orders.aim != MUSTER_COMMAND_MOVE;
    const bool holds_tool = game->tools.tool != TOOL_NONE;
    if (button == SDL_BUTTON_MIDDLE) {
        pointer->drag = DRAG_CAMERA;
    } else if (button == SDL_BUTTON_RIGHT && (aims || holds_tool)) {
        game_escape(game, 0);
    } else if (button == SDL_BUTTON_RIGHT || aims) {
        pointer->drag = DRAG_ORDER;
        orders_begin_drag(game, pointer->from, (pointer->modifiers & KMOD_CTRL) != 0);
    } else if (holds_tool) {
        pointer->drag = DRAG_TOOL;
        tools_press(game);
    } else {
        pointer->drag = DRAG_BOX;
    }
}

/* Panels over the world take only the left button: an order or a scroll is meant for what lies behind them. */
static bool passes_through(const Game *game, const Region *region, Uint8 button) {
    const SDL_Point at = {(int)game->pointer.at.x, (int)game->pointer.at.y};
    return button != SDL_BUTTON_LEFT && game->dialog.type == DIALOG_NONE && region->action.run != look_at_minimap &&
           SDL_PointInRect(&at, &game->camera.viewport);
}

void input_press(Game *game, Uint8 button) {
    Pointer *pointer = &game->pointer;
    if (button > SDL_BUTTON_RIGHT) return;
    /* A second button calls a drag off. */
    if (pointer->drag != DRAG_NONE) {
        pointer->drag = DRAG_NONE;
        return;
    }
    pointer->button = button;
    pointer->from = pointed_place(game);
    pointer->moved = false;
    const Region *region = ui_region_at(&game->ui, pointer->at);
    if (region && !passes_through(game, region, button))
        press_widget(game, region, button);
    else if (game->dialog.type == DIALOG_NONE)
        press_world(game, button);
    else if (game->dialog.type <= DIALOG_NEW_MAP)
        dialog_close(game, 0);
    if (pointer->drag != DRAG_BOX) pointer->clicked = 0;
}

static void release_box(Game *game, int clicks) {
    const bool adds = (game->pointer.modifiers & KMOD_SHIFT) != 0;
    const MusterId first = game->pointer.clicked;
    game->pointer.clicked = 0;
    if (game->pointer.moved)
        selection_pick_box(game, input_box(game), adds);
    else if (clicks > 1 && first != 0)
        selection_pick_alike(game, first, adds);
    else if (game->pointer.modifiers & KMOD_CTRL)
        selection_pick_alike(game, pointed_unit(game), adds);
    else
        selection_click(game, game->pointer.clicked = pointed_unit(game), adds);
}

void input_release(Game *game, Uint8 button, int clicks) {
    Pointer *pointer = &game->pointer;
    if (button != pointer->button) return;
    if (pointer->drag == DRAG_BOX) release_box(game, clicks);
    if (pointer->drag == DRAG_TOOL) tools_release(game);
    if (pointer->drag == DRAG_ORDER && pointer->moved) orders_end_drag(game);
    if (pointer->drag == DRAG_ORDER && !pointer->moved) orders_click(game, pointer->from, pointed_unit(game));
    pointer->drag = DRAG_NONE;
}

void input_wheel(Game *game, int steps) {
    if (game->dialog.type != DIALOG_NONE)
        dialog_scroll(game, -steps * ROWS_A_NOTCH);
    else if (input_is_on_world(game) || game->panel != PANEL_CONFLICTS)
        look_zoom(game, steps);
    else
        game->log_scroll = SDL_max(game->log_scroll - steps * ROWS_A_NOTCH, 0);
}

void input_preview(Game *game, ViewFrame *frame) {
    const Pointer *pointer = &game->pointer;
    const bool hovers = pointer->drag == DRAG_NONE && input_is_on_world(game);
    if (pointer->drag == DRAG_ORDER && pointer->moved)
        orders_preview(game, frame);
    else if (pointer->drag == DRAG_TOOL || (hovers && game->tools.tool != TOOL_NONE))
        frame->ghost = tools_ghost(game);
    else if (hovers)
        frame->hovered = pointed_unit(game);
}
