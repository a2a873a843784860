#include "parts.h"

#include <inttypes.h>
#include <string.h>

#define COLOR_BOX_FILL 0xFFFFFF1CU
#define COLOR_BOX_EDGE 0xFFFFFFD0U

void hud_icon(Hud *hud, Icon icon) {
    if (hud->icon_count < MOST_ICONS) hud->icons[hud->icon_count++] = icon;
}

Card card_begin(Hud *hud, SDL_FRect room) { return (Card){inset(room, PAD, GAP), room.y, hud->ui->batch.count, false}; }

float card_end(Hud *hud, const Card *card) {
    const float height = card->rest.y + GAP - card->top;
    const SDL_FRect box = {card->rest.x - PAD, card->top, card->rest.w + 2 * PAD, height};
    ui_backdrop(hud->ui, card->mark, box);
    if (!card->lets_clicks_through) ui_region(hud->ui, (Region){.box = box});
    return height + GAP;
}

void card_heading(Hud *hud, Card *card, Style style, const char *text, Action close) {
    SDL_FRect row = cut_top(&card->rest, style.face == FACE_TITLE ? 32 : ROW + 2);
    ui_button(hud->ui, centred(cut_right(&row, ROW), ROW, ROW), (Button){"×", .action = close, .flat = true});
    ui_text(hud->ui, row, style, text);
}

const char *grouped(char text[32], uint64_t count) {
    size_t length = (size_t)snprintf(text, 32, "%" PRIu64, count);
    for (size_t place = length; place > 3; length++) {
        place -= 3;
        memmove(text + place + 1, text + place, length - place + 1);
        text[place] = ',';
    }
    return text;
}

static void draw_icons(Hud *hud) {
    View *view = hud->game->view;
    for (size_t i = 0; i < hud->icon_count; i++) {
        const Icon *icon = &hud->icons[i];
        const SDL_Rect pixels = ui_to_pixels(hud->ui, icon->box);
        const SDL_FRect box = {(float)pixels.x, (float)pixels.y, (float)pixels.w, (float)pixels.h};
        switch (icon->type) {
        case ICON_UNIT: view_draw_unit_icon(view, icon->kind, icon->which, icon->team, box); break;
        case ICON_BUILDING: view_draw_building_icon(view, (MusterBuildingType)icon->which, icon->team, box); break;
        case ICON_TERRAIN: view_draw_terrain_icon(view, (MusterTerrain)icon->which, box); break;
        case ICON_LOAD: view_draw_load_icon(view, (MusterLoad)icon->which, box); break;
        }
    }
}

static void draw_selection_box(Hud *hud) {
    const Game *game = hud->game;
    if (game->pointer.drag != DRAG_BOX || !game->pointer.moved) return;
    const SDL_FRect pixels = input_box(game);
    const float scale = game->scale;
    const SDL_FRect box = {pixels.x / scale, pixels.y / scale, pixels.w / scale, pixels.h / scale};
    ui_box(hud->ui, box, 0, COLOR_BOX_FILL);
    ui_frame(hud->ui, box, COLOR_BOX_EDGE);
}

/* Returns the box for the minimap's picture. */
static SDL_FRect draw_bottom(Hud *hud, SDL_FRect screen) {
    Ui *ui = hud->ui;
    SDL_FRect bar = {0, screen.h - BOTTOM_BAR, screen.w, BOTTOM_BAR};
    const SDL_FRect corner = {-GAP, screen.h - MINIMAP_HEIGHT, MINIMAP_WIDTH + GAP, MINIMAP_HEIGHT + GAP};
    const SDL_FRect minimap = inset((SDL_FRect){0, corner.y, MINIMAP_WIDTH, MINIMAP_HEIGHT}, 6, 6);
    ui_box(ui, bar, 0, COLOR_BAR);
    ui_box(ui, corner, GAP, COLOR_BAR);
    ui_box(ui, minimap, 3, COLOR_WELL);
    ui_region(ui, (Region){.box = bar});
    ui_region(ui, (Region){.box = corner});
    ui_region(ui, (Region){.box = minimap, .action = {look_at_minimap, 0}, .drags = true});
    if (ui_is_hovered(ui, minimap)) ui->tip = "Click or drag to look there. Right-click to send the selected units.";
    cut_left(&bar, MINIMAP_WIDTH);
    draw_command_bar(hud, bar);
    return minimap;
}

static void draw_hud(Hud *hud, const ViewFrame *frame, SDL_FRect screen) {
    SDL_FRect room = screen;
    draw_selection_box(hud);
    draw_top_bar(hud, cut_top(&room, TOP_BAR));
    const SDL_FRect minimap = draw_bottom(hud, screen);
    room.h -= BOTTOM_BAR;
    room = inset(room, GAP, GAP);

    /* What stands above the command bar is in the middle of a wide window, and beside the minimap in a narrow one. */
    SDL_FRect foot = room;
    cut_left(&foot, MINIMAP_WIDTH);
    foot.w = SDL_max(foot.w - MINIMAP_WIDTH, SDL_min(foot.w, 760));
    draw_palette(hud, &foot);
    room.h = foot.h - (MINIMAP_HEIGHT - BOTTOM_BAR);
    SDL_FRect right = cut_right(&room, SIDE_WIDTH);
    SDL_FRect left = cut_left(&room, SIDE_WIDTH);
    draw_stocks(hud, &left);
    draw_legends(hud, left);
    draw_selection(hud, &right);
    draw_side_panel(hud, right);
    if (hud->game->dialog.type == DIALOG_NONE) draw_hint(hud, foot);
    ui_flush(hud->ui);
    draw_icons(hud);
    view_draw_minimap(hud->game->view, frame, ui_to_pixels(hud->ui, minimap));
}

void hud_draw_frame(Game *game) {
    ViewFrame frame = game_frame(game);
    input_preview(game, &frame);
    frame.highlighted = inspected_rival(game);
    view_draw(game->view, &frame);

    Ui *ui = &game->ui;
    const bool modal = game->dialog.type != DIALOG_NONE;
    const bool points = !modal && (game->pointer.drag == DRAG_NONE || game->pointer.drag == DRAG_WIDGET);
    ui_begin(ui, game->scale, game->size, points ? game->pointer.at : POINTER_AWAY);
    const SDL_FRect screen = {0, 0, ui->size.x, ui->size.y};
    Hud hud = {.game = game, .ui = ui, .world = game->session->world};
    draw_hud(&hud, &frame, screen);
    if (modal) {
        ui_begin(ui, game->scale, game->size, game->pointer.at);
        draw_dialog(&hud, screen);
    }
    draw_messages(&hud, inset(screen, GAP, TOP_BAR + GAP));
    ui_flush(ui);
}
