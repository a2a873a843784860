/* Words over the world: the hint line, a scene's notes, and messages. */
#include "parts.h"

enum { HINT_HEIGHT = 26, NARROWEST_NOTES = 500, WIDEST_MESSAGE = 560 };

static const char *tool_hint(const Tools *tools) {
    switch (tools->tool) {
    case TOOL_UNITS: return "Click to place a unit, or drag for a block. Ctrl+Z undoes; right-click when done.";
    case TOOL_BUILD: return "Click to build, or drag for any size. Ctrl+Z undoes; right-click when done.";
    case TOOL_DEMOLISH: return "Click or drag to demolish buildings, trees and walls. Right-click when done.";
    default: return "Drag to paint. Ctrl+Z undoes, and Ctrl+E saves the map. Right-click when done.";
    }
}

static const char *next_thing_to_try(const Game *game) {
    static const char *const IDEAS[] = {"Right-click to send them there. H lists every key.",
                                        "Right-drag to draw their front row. F picks a formation.",
                                        "F1 shows who gives way to whom, and F2 the paths.",
                                        "Shift+right-click queues waypoints. Ctrl+1 makes a control group.",
                                        "B builds: drop a house in their way while they march.",
                                        "Click one unit to read why it does what it does.",
                                        "Ctrl+right-drag draws a curve for them to stand on.",
                                        "Drag the timeline back, and give a different order.",
                                        "G opens the gallery of scenes. H lists every key."};
    if (game->shows_scene_notes && game->selection.ids.count == 0)
        return "H lists every key, and G opens the gallery of scenes.";
    if (game->selection.ids.count == 0) return "Drag a box round some units to select them. H lists every key.";
    if (!selection_is_own(game)) return "This unit is of another team. Drag a box round your own to select them.";
    if (skirmish_is_on(&game->session->skirmish))
        return "A, then a click, attacks. Destroy the enemy's depot; gold brings you recruits.";
    return IDEAS[(size_t)game->orders.given % SDL_arraysize(IDEAS)];
}

static const char *hint(const Hud *hud) {
    const Game *game = hud->game;
    if (hud->ui->tip) return hud->ui->tip;
    if (game->pointer.drag == DRAG_ORDER && game->pointer.moved)
        return game->orders.draws_curve ? "Let go, and they spread along the curve. Esc cancels."
                                        : "Drawn left to right, the row faces up. Let go to order it; Esc cancels.";
    if (game->tools.tool != TOOL_NONE) return tool_hint(&game->tools);
    if (game->orders.aim == MUSTER_COMMAND_ATTACK_MOVE)
        return "Click an enemy, or where to attack-move to. Esc cancels.";
    if (game->orders.aim == MUSTER_COMMAND_PATROL) return "Click the far end of the patrol. Esc cancels.";
    if (session_tick(game->session) < game->session->head)
        return "This is the past. An order starts a new future from here; End returns.";
    if (game->clock.pauses_at_conflict) return "The game will pause at the next conflict. L chooses its kind.";
    if (game->clock.paused) return "Paused. Space goes on; comma and full stop step one tick back and on.";
    return next_thing_to_try(game);
}

static void hide_scene_notes(Game *game, int unused) {
    (void)unused;
    game->shows_scene_notes = false;
}

/* A box at the foot of the room, wide enough for its text if the room is. */
static SDL_FRect at_foot(SDL_FRect room, float text_width, float height) {
    return centred((SDL_FRect){room.x, room.y + room.h - height, room.w, height},
                   SDL_min(text_width + 2 * PAD + 4, room.w), height);
}

static void draw_scene_notes(Hud *hud, SDL_FRect room, const char *hint_text) {
    Ui *ui = hud->ui;
    const Scene *scene = hud->game->files.scene;
    const float first = ui_text_width(ui, FACE_BODY, scene->lines[0]);
    const float second = ui_text_width(ui, FACE_BODY, scene->lines[1]);
    const float width = SDL_max(SDL_max(first, second), NARROWEST_NOTES);
    const Face face = width + 2 * PAD > room.w ? FACE_SMALL : FACE_BODY;
    Card card = card_begin(hud, at_foot(room, width, 2 * GAP + ROW + 2 + 3 * 18));
    card.lets_clicks_through = true;
    card_heading(hud, &card, STYLE_HEADING, scene->title, (Action){hide_scene_notes, 0});
    for (int i = 0; i < 2; i++)
        ui_text(ui, cut_top(&card.rest, 18), (Style){face, COLOR_TEXT, ALIGN_LEFT}, scene->lines[i]);
    ui_text(ui, cut_top(&card.rest, 18), (Style){face, COLOR_ACCENT, ALIGN_LEFT}, hint_text);
    card_end(hud, &card);
}

void draw_hint(Hud *hud, SDL_FRect room) {
    const char *text = hint(hud);
    if (hud->game->shows_scene_notes) {
        draw_scene_notes(hud, room, text);
        return;
    }
    const SDL_FRect box = at_foot(room, ui_text_width(hud->ui, FACE_BODY, text), HINT_HEIGHT);
    ui_box(hud->ui, box, HINT_HEIGHT / 2.0F, COLOR_PANEL);
    ui_text(hud->ui, inset(box, PAD, 0), STYLE_CENTRED, text);
}

void draw_messages(Hud *hud, SDL_FRect room) {
    const Messages *messages = &hud->game->messages;

    for (size_t i = 0; i < messages->count; i++) {
        const Message *message = &messages->items[i];
        const float width = ui_text_width(hud->ui, FACE_BODY, message->text) + 2 * PAD + 2;
        Card card = card_begin(hud, centred(room, SDL_min(width, WIDEST_MESSAGE), room.h));
        const Style style = {FACE_BODY, message->is_complaint ? COLOR_ALARM : COLOR_TEXT, ALIGN_CENTRE};
        card.lets_clicks_through = true;
        ui_paragraph(hud->ui, &card.rest, style, message->text);
        cut_top(&room, card_end(hud, &card) - GAP / 2.0F);
    }
}
