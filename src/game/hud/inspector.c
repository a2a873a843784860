/* The selection's panel: what a group is made of, or in plain words why one unit does what it does. */
#include "parts.h"

enum { EARLIER_CONFLICTS = 3, KINDS_A_ROW = 4, MOST_KINDS_SHOWN = 8, PORTRAIT = 36, CONFLICT_ROOM = 59 };

/* How long a settled conflict still marks its other unit. */
enum { RIVAL_TICKS = MUSTER_TICK_RATE };

static bool inspected_unit(const Game *game, MusterUnit *unit) {
    const Ids *ids = &game->selection.ids;
    return ids->count == 1 && muster_world_unit(game->session->world, ids->items[0], unit);
}

/* The conflict in which the unit is giving way now, or has just. */
static bool present_conflict(const Game *game, MusterId id, MusterConflict *conflict) {
    return muster_world_last_conflict(game->session->world, id, conflict) &&
           (conflict->status != MUSTER_CONFLICT_RESOLVED || session_tick(game->session) - conflict->tick < RIVAL_TICKS);
}

MusterId inspected_rival(const Game *game) {
    MusterUnit unit;
    MusterConflict conflict;
    return inspected_unit(game, &unit) && present_conflict(game, unit.pose.id, &conflict) ? conflict.keeper : 0;
}

static const char *state_meaning(const MusterUnit *unit) {
    switch (unit->state) {
    case MUSTER_STATE_WAIT_FOR_PATH: return "its way is being searched";
    case MUSTER_STATE_FOLLOW_PATH: return "on a step";
    case MUSTER_STATE_INCREASE_WAYPOINT: return "choosing a step";
    case MUSTER_STATE_BLOCKED: return "cut off until a way opens";
    default: return "at rest";
    }
}

static void draw_portrait(Hud *hud, Card *card, const MusterUnit *unit) {
    const MusterUnitDef *def = &unit->def;
    const char *kind = muster_world_kind_name(hud->world, unit->pose.kind);
    SDL_FRect head = cut_top(&card->rest, PORTRAIT);
    hud_icon(hud, (Icon){ICON_UNIT, cut_left(&head, PORTRAIT), def->size, def->team, kind});
    cut_left(&head, GAP);
    const SDL_FRect name = cut_top(&head, ROW);
    ui_textf(hud->ui, name, STYLE_HEADING, "%c%s %d", *kind ? SDL_toupper(*kind) : 'U', *kind ? kind + 1 : "nit",
             unit->pose.id);
    ui_textf(hud->ui, name, STYLE_FIGURE, "%d/%d hp", def->hp - def->wounds, def->hp);
    ui_textf(hud->ui, head, STYLE_SMALL, "%s, priority %d, speed %.3g", palette_team_name(def->team), def->priority,
             (double)def->speed / MUSTER_ONE);
    cut_top(&card->rest, 6);
}

static void draw_doings(Hud *hud, Card *card, const MusterUnit *unit) {
    char text[TEXT_SIZE];
    const char *activity = muster_activity_name(unit->activity);
    const int length =
        snprintf(text, sizeof text, "%c%s at %d,%d", SDL_toupper(*activity), activity + 1, unit->tile.x, unit->tile.y);
    char *end = text + length;
    const size_t room = sizeof text - (size_t)length;
    if (unit->target)
        snprintf(end, room, ", target %d", unit->target);
    else if (unit->state != MUSTER_STATE_GOAL_REACHED)
        snprintf(end, room, ", goal %d,%d", unit->goal.x, unit->goal.y);
    if (unit->load != MUSTER_LOAD_NONE)
        SDL_strlcat(text, unit->load == MUSTER_LOAD_GOLD ? ", with gold" : ", with wood", sizeof text);
    ui_paragraph(hud->ui, &card->rest, STYLE_BODY, text);
    ui_textf(hud->ui, cut_top(&card->rest, 16), STYLE_SMALL, "%s: %s", muster_state_name(unit->state),
             state_meaning(unit));
}

static void draw_conflict(Hud *hud, Card *card, const MusterConflict *conflict, MusterId id, bool present) {
    char words[TEXT_SIZE / 2];
    char text[TEXT_SIZE];
    muster_conflict_describe(conflict, words, sizeof words);
    const double ago = (double)(session_tick(hud->game->session) - conflict->tick) / MUSTER_TICK_RATE;
    if (present)
        snprintf(text, sizeof text, "%c%s", SDL_toupper(*words), words + 1);
    else if (conflict->yielder == id)
        snprintf(text, sizeof text, "%.0f s ago: %s", ago, words);
    else
        snprintf(text, sizeof text, "%.0f s ago: %d gave way to it: %s at %d,%d", ago, conflict->yielder,
                 muster_conflict_name(conflict->kind), conflict->tile.x, conflict->tile.y);
    cut_top(&card->rest, 5);
    ui_dot(hud->ui, (SDL_FRect){card->rest.x, card->rest.y, 8, present ? 18 : 15},
           muster_conflict_color(conflict->kind));
    SDL_FRect rest = card->rest;
    cut_left(&rest, 14);
    ui_paragraph(hud->ui, &rest, present ? STYLE_BODY : STYLE_SMALL, text);
    cut_top(&card->rest, rest.y - card->rest.y);
}

static void draw_conflicts(Hud *hud, Card *card, MusterId id) {
    const Game *game = hud->game;
    MusterConflict present;
    const bool yields = present_conflict(game, id, &present);
    bool any = yields;
    if (yields) draw_conflict(hud, card, &present, id, true);
    /* A panel below needs the room. */
    int wanted = (game->panel == PANEL_NONE ? EARLIER_CONFLICTS : 1) - yields;
    for (size_t age = 0; wanted > 0 && journal_conflict(&game->journal, age); age++) {
        const MusterConflict *conflict = journal_conflict(&game->journal, age);
        if ((conflict->yielder != id && conflict->keeper != id) ||
            (yields && conflict->yielder == id && conflict->tick == present.tick))
            continue;
        draw_conflict(hud, card, conflict, id, false);
        wanted--;
        any = true;
    }
    if (!any) ui_text(hud->ui, cut_top(&card->rest, 16), STYLE_SMALL, "No conflicts lately.");
}

static void draw_unit(Hud *hud, Card *card, const MusterUnit *unit) {
    const Game *game = hud->game;
    draw_portrait(hud, card, unit);
    draw_doings(hud, card, unit);
    const float top = card->rest.y;
    draw_conflicts(hud, card, unit->pose.id);
    /* A panel below keeps its place as conflicts come and go, or the mouse could never hit a row. */
    if (game->panel != PANEL_NONE) cut_top(&card->rest, SDL_max(top + CONFLICT_ROOM - card->rest.y, 0));
    if (unit->def.team == game->team || skirmish_is_computer(&game->session->skirmish, unit->def.team)) return;
    cut_top(&card->rest, 6);
    ui_button(hud->ui, cut_top(&card->rest, 24),
              (Button){"Command this team", .action = {selection_command_team, unit->def.team}});
}

static void draw_group(Hud *hud, Card *card) {
    const Selection *selection = &hud->game->selection;
    char number[32];
    ui_textf(hud->ui, cut_top(&card->rest, ROW), STYLE_HEADING, "%s selected", grouped(number, selection->ids.count));
    SDL_FRect row = {0};
    int shown = 0;
    for (int kind = 0; kind <= MUSTER_MAX_KINDS && shown < MOST_KINDS_SHOWN; kind++) {
        if (selection->kind_counts[kind] == 0) continue;
        if (shown++ % KINDS_A_ROW == 0) row = cut_top(&card->rest, 28);
        SDL_FRect cell = cut_left(&row, card->rest.w / KINDS_A_ROW);
        ui_button(
            hud->ui, cell,
            (Button){
                "", NULL, "Click to keep only the units of this kind.", {selection_keep_kind, kind}, .flat = true});
        const char *name = muster_world_kind_name(hud->world, (uint8_t)kind);
        hud_icon(hud, (Icon){ICON_UNIT, centred(cut_left(&cell, 26), 24, 24), 1, hud->game->team, name});
        const uint32_t count = selection->kind_counts[kind];
        ui_textf(hud->ui, cell, (Style){FACE_SMALL, COLOR_TEXT, ALIGN_LEFT}, count < 10000 ? "%u" : "%uk",
                 count < 10000 ? count : count / 1000);
    }
}

void draw_selection(Hud *hud, SDL_FRect *column) {
    if (hud->game->selection.ids.count == 0) return;
    Card card = card_begin(hud, *column);
    MusterUnit unit;
    if (inspected_unit(hud->game, &unit))
        draw_unit(hud, &card, &unit);
    else
        draw_group(hud, &card);
    cut_top(column, card_end(hud, &card));
}
