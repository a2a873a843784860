/* The choices of the tool in hand, in a strip above the command bar. */
#include "parts.h"

enum { HEIGHT = 64, TEAMS_WIDTH = 84, PRIORITY_WIDTH = 84, BRUSH_WIDTH = 132, WIDEST_CHOICE = 58, ICON = 32 };

static const char *const BUILDINGS[MUSTER_BUILDING_TYPE_COUNT] = {"house", "depot", "mine", "tower"};

static void draw_choice(Hud *hud, SDL_FRect box, Icon icon, const char *name, int choice, bool chosen) {
    ui_button(hud->ui, inset(box, 1, 0), (Button){"", .action = {tools_choose, choice}, .on = chosen, .flat = true});
    icon.box = centred(cut_top(&box, ICON + 6), ICON, ICON);
    hud_icon(hud, icon);
    box.h -= 3;
    ui_text(hud->ui, box, (Style){FACE_SMALL, chosen ? COLOR_WELL : COLOR_TEXT, ALIGN_CENTRE}, name);
}

static void draw_teams(Hud *hud, SDL_FRect box) {
    Ui *ui = hud->ui;
    const int32_t chosen = hud->game->tools.team;
    ui_textf(ui, cut_top(&box, 16), (Style){FACE_SMALL, COLOR_MUTED, ALIGN_CENTRE}, "team %d", chosen);
    box = centred(box, 4 * 19, 2 * 19);
    for (int32_t team = 1; team <= MUSTER_MAX_TEAMS; team++) {
        const SDL_Point place = {(team - 1) % 4 * 19, (team - 1) / 4 * 19};
        const SDL_FRect cell = {box.x + (float)place.x, box.y + (float)place.y, 19, 19};
        if (team == chosen || ui_is_hovered(ui, cell)) ui_box(ui, cell, 5, team == chosen ? COLOR_TEXT : COLOR_FAINT);
        ui_box(ui, inset(cell, 2, 2), 3, palette_team(team));
        ui_region(ui, (Region){.box = cell, .action = {tools_choose_team, team}});
    }
}

static void draw_priority(Hud *hud, SDL_FRect box) {
    Ui *ui = hud->ui;
    if (ui_is_hovered(ui, box)) ui->tip = "In a conflict, the unit of lower priority gives way.";
    ui_text(ui, cut_top(&box, 16), (Style){FACE_SMALL, COLOR_MUTED, ALIGN_CENTRE}, "priority");
    box = centred(box, box.w - GAP, 26);
    ui_button(ui, cut_left(&box, 24), (Button){"−", .action = {tools_change_priority, -1}});
    ui_button(ui, cut_right(&box, 24), (Button){"+", .action = {tools_change_priority, 1}});
    ui_textf(ui, box, STYLE_CENTRED, "%d", hud->game->tools.priority);
}

static void draw_brushes(Hud *hud, SDL_FRect box) {
    static const Button BRUSHES[] = {{"1", .action = {tools_choose_brush, 1}},
                                     {"3", .action = {tools_choose_brush, 3}},
                                     {"7", .action = {tools_choose_brush, 7}},
                                     {"Rect", .action = {tools_choose_brush, BRUSH_RECTANGLE}}};
    ui_text(hud->ui, cut_top(&box, 16), (Style){FACE_SMALL, COLOR_MUTED, ALIGN_CENTRE}, "brush");
    box = centred(box, box.w - GAP, 26);
    for (size_t i = 0; i < SDL_arraysize(BRUSHES); i++) {
        Button button = BRUSHES[i];
        button.on = button.action.value == hud->game->tools.brush;
        ui_button(hud->ui, inset(cut_left(&box, button.action.value == BRUSH_RECTANGLE ? box.w : 27), 1, 0), button);
    }
}

static void draw_choices(Hud *hud, SDL_FRect row, int count) {
    const Tools *tools = &hud->game->tools;
    const float width = row.w / (float)count;
    for (int i = 0; i < count; i++) {
        const SDL_FRect box = cut_left(&row, width);
        if (tools->tool == TOOL_UNITS) {
            const MusterUnitDef *def = &tools->kinds[i];
            const Icon icon = {ICON_UNIT, box, def->size, tools->team, def->kind};
            draw_choice(hud, box, icon, def->kind[0] ? def->kind : "plain", i, i == tools->kind);
        } else if (tools->tool == TOOL_BUILD) {
            const Icon icon = {ICON_BUILDING, box, i, i == MUSTER_BUILDING_MINE ? 0 : tools->team, NULL};
            draw_choice(hud, box, icon, BUILDINGS[i], i, i == (int)tools->building);
        } else {
            const Icon icon = {ICON_TERRAIN, box, i, 0, NULL};
            draw_choice(hud, box, icon, muster_terrain_name((MusterTerrain)i), i, i == (int)tools->terrain);
        }
    }
}

void draw_palette(Hud *hud, SDL_FRect *room) {
    const Tools *tools = &hud->game->tools;
    if (tools->tool == TOOL_NONE || tools->tool == TOOL_DEMOLISH) return;
    const int counts[] = {[TOOL_UNITS] = tools->kind_count,
                          [TOOL_BUILD] = MUSTER_BUILDING_TYPE_COUNT,
                          [TOOL_TERRAIN] = MUSTER_TERRAIN_COUNT};
    const int options[] = {
        [TOOL_UNITS] = TEAMS_WIDTH + PRIORITY_WIDTH, [TOOL_BUILD] = TEAMS_WIDTH, [TOOL_TERRAIN] = BRUSH_WIDTH};
    const float width = SDL_min((float)(counts[tools->tool] * WIDEST_CHOICE + options[tools->tool] + PAD), room->w);
    SDL_FRect row = centred((SDL_FRect){room->x, room->y + room->h - HEIGHT, room->w, HEIGHT}, width, HEIGHT);
    room->h -= HEIGHT + GAP / 2.0F;
    ui_backdrop(hud->ui, hud->ui->batch.count, row);
    ui_region(hud->ui, (Region){.box = row});
    row = inset(row, PAD / 2.0F, 4);
    if (tools->tool == TOOL_UNITS) draw_priority(hud, cut_right(&row, PRIORITY_WIDTH));
    if (tools->tool == TOOL_TERRAIN)
        draw_brushes(hud, cut_right(&row, BRUSH_WIDTH));
    else
        draw_teams(hud, cut_right(&row, TEAMS_WIDTH));
    draw_choices(hud, row, counts[tools->tool]);
}
