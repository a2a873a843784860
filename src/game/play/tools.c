#include "play.h"

#include <math.h>
#include <stdlib.h>

enum { LONGEST_BUILDING = 16, LONGEST_BLOCK = 128, LONGEST_RECTANGLE = 512 };

static const int32_t BUILDING_SIDES[MUSTER_BUILDING_TYPE_COUNT] = {
    [MUSTER_BUILDING_HOUSE] = 2, [MUSTER_BUILDING_DEPOT] = 3, [MUSTER_BUILDING_MINE] = 3, [MUSTER_BUILDING_TOWER] = 2};

void tools_init(Tools *tools) {
    *tools = (Tools){.team = 1, .terrain = MUSTER_TERRAIN_WALL, .brush = 1};
    for (size_t i = 0; i < muster_kind_count() && i + 1 < MOST_TOOL_KINDS; i++)
        tools->kinds[tools->kind_count++] = muster_kind_at(i);
    tools->kinds[tools->kind_count++] = muster_unit_def_default();
    tools->kind = 1 % tools->kind_count;
    tools->priority = tools->kinds[tools->kind].priority;
}

static MusterTile pointed_tile(const Game *game) {
    return look_tile_at(game, camera_to_world(&game->camera, game->pointer.at));
}

/* A square around a tile, moved onto the map. */
static MusterRect square_at(const Game *game, MusterTile tile, int32_t side) {
    const int32_t width = SDL_min(side, game->camera.map_width);
    const int32_t height = SDL_min(side, game->camera.map_height);
    return (MusterRect){SDL_clamp(tile.x - (side - 1) / 2, 0, game->camera.map_width - width),
                        SDL_clamp(tile.y - (side - 1) / 2, 0, game->camera.map_height - height), width, height};
}

/* The rectangle that has been dragged, or else a square under the pointer. */
static MusterRect chosen_area(const Game *game, int32_t side, int32_t longest) {
    MusterTile to = pointed_tile(game);
    if (game->pointer.drag != DRAG_TOOL || !game->pointer.moved) return square_at(game, to, side);
    const MusterTile from = look_tile_at(game, game->pointer.from);
    to.x = SDL_clamp(to.x, from.x - longest + 1, from.x + longest - 1);
    to.y = SDL_clamp(to.y, from.y - longest + 1, from.y + longest - 1);
    return (MusterRect){SDL_min(from.x, to.x), SDL_min(from.y, to.y), abs(to.x - from.x) + 1, abs(to.y - from.y) + 1};
}

static bool uses_brush(const Tools *tools) { return tools->tool == TOOL_TERRAIN && tools->brush != BRUSH_RECTANGLE; }

/* For units, this is one spawn with the area that the block of them fills. */
static MusterCommand tool_command(const Game *game) {
    const Tools *tools = &game->tools;
    MusterCommand command = muster_command_default(MUSTER_COMMAND_PAINT);
    if (tools->tool == TOOL_UNITS) {
        command.type = MUSTER_COMMAND_SPAWN;
        command.unit = tools->kinds[tools->kind];
        command.unit.team = tools->team;
        command.unit.priority = tools->priority;
        const int32_t size = command.unit.size;
        command.area = chosen_area(game, size, LONGEST_BLOCK);
        command.area.width = SDL_max(command.area.width / size, 1) * size;
        command.area.height = SDL_max(command.area.height / size, 1) * size;
    } else if (tools->tool == TOOL_BUILD) {
        command.type = MUSTER_COMMAND_BUILD;
        command.area = chosen_area(game, BUILDING_SIDES[tools->building], LONGEST_BUILDING);
        command.building.type = tools->building;
        command.building.team = tools->building == MUSTER_BUILDING_MINE ? 0 : tools->team;
    } else if (tools->tool == TOOL_DEMOLISH) {
        command.type = MUSTER_COMMAND_DEMOLISH;
        command.area = chosen_area(game, 1, LONGEST_RECTANGLE);
        const MusterBuilding *building = muster_world_building_at(game->session->world, pointed_tile(game));
        if (building && command.area.width * command.area.height == 1) command.area = building->area;
    } else {
        command.terrain = tools->terrain;
        command.area = uses_brush(tools) ? square_at(game, pointed_tile(game), tools->brush)
                                         : chosen_area(game, 1, LONGEST_RECTANGLE);
    }
    return command;
}

/* The world would let a building cut into another, or stand in a river; a player does not mean that. */
static bool is_on_blocked_site(const Game *game, const MusterCommand *command) {
    const MusterRect area = command->area;
    for (int32_t y = area.y; y < area.y + area.height && command->type == MUSTER_COMMAND_BUILD; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++)
            if (muster_map_clearance(muster_world_map(game->session->world), (MusterTile){x, y}) == 0) return true;
    return false;
}

Ghost tools_ghost(Game *game) {
    static const GhostType TYPES[] = {GHOST_NONE, GHOST_UNITS, GHOST_BUILDING, GHOST_DEMOLISH, GHOST_TERRAIN};
    const MusterCommand command = tool_command(game);
    const bool refused =
        command.type != MUSTER_COMMAND_SPAWN &&
        (is_on_blocked_site(game, &command) || muster_world_check(game->session->world, &command, NULL) != MUSTER_OK);
    return (Ghost){TYPES[game->tools.tool], command.area, refused, command.building, command.terrain, command.unit};
}

static bool edit(Game *game, const MusterCommand *command) {
    MusterError error;
    if (!game_report(game, edits_apply(&game->edits, game->session, command, &error), &error)) return false;
    game->files.unsaved = true;
    game->files.unsaved_terrain |= command->type == MUSTER_COMMAND_PAINT || command->type == MUSTER_COMMAND_DEMOLISH;
    return true;
}

static bool is_painted(const MusterMap *map, MusterRect area, MusterTerrain terrain) {
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++)
            if (muster_map_terrain(map, (MusterTile){x, y}) != terrain) return false;
    return true;
}

static void dab(Game *game, MusterTile tile) {
    MusterCommand paint = tool_command(game);
    paint.area = square_at(game, tile, game->tools.brush);
    game->tools.last_dab = tile;
    if (!is_painted(muster_world_map(game->session->world), paint.area, paint.terrain)) edit(game, &paint);
}

void tools_press(Game *game) {
    edits_begin(&game->edits);
    if (uses_brush(&game->tools)) dab(game, pointed_tile(game));
}

/* The stroke goes side by side, never corner to corner, so that a road drawn with it can be walked. */
void tools_drag(Game *game) {
    if (!uses_brush(&game->tools)) return;
    const MusterTile from = game->tools.last_dab;
    const MusterTile to = pointed_tile(game);
    const int32_t across = abs(to.x - from.x);
    const int32_t down = abs(to.y - from.y);
    for (int32_t x = 0, y = 0; x < across || y < down;) {
        if ((2 * x + 1) * down < (2 * y + 1) * across)
            x++;
        else
            y++;
        dab(game, (MusterTile){from.x + (to.x > from.x ? x : -x), from.y + (to.y > from.y ? y : -y)});
    }
}

/* A single unit may go to the nearest free tile; a block leaves out the walls. */
static void spawn_block(Game *game, MusterCommand spawn) {
    const MusterRect area = spawn.area;
    const int32_t size = spawn.unit.size;
    const bool single = area.width == size && area.height == size;
    const MusterMap *map = muster_world_map(game->session->world);
    for (spawn.tile.y = area.y; spawn.tile.y < area.y + area.height; spawn.tile.y += size) {
        for (spawn.tile.x = area.x; spawn.tile.x < area.x + area.width; spawn.tile.x += size) {
            if (!single && muster_map_clearance(map, spawn.tile) < size) continue;
            spawn.id = session_next_id(game->session);
            if (!edit(game, &spawn)) return;
        }
    }
}

void tools_release(Game *game) {
    if (uses_brush(&game->tools)) return;
    const MusterCommand command = tool_command(game);
    const bool blocked = is_on_blocked_site(game, &command);
    if (blocked) complain(game, "The site is not clear. X demolishes what is in the way.");
    if (command.type == MUSTER_COMMAND_SPAWN)
        spawn_block(game, command);
    else if (blocked || !edit(game, &command))
        view_mark(game->view, MARK_REFUSED, camera_to_world(&game->camera, game->pointer.at), game->now);
}

void tools_toggle(Game *game, int tool) {
    game->tools.tool = game->tools.tool == (Tool)tool ? TOOL_NONE : (Tool)tool;
    game->orders.aim = MUSTER_COMMAND_MOVE;
    game->shows_scene_notes = false;
    if (game->pointer.drag != DRAG_WIDGET) game->pointer.drag = DRAG_NONE;
}

void tools_choose(Game *game, int choice) {
    Tools *tools = &game->tools;
    if (tools->tool == TOOL_BUILD) tools->building = (MusterBuildingType)choice;
    if (tools->tool == TOOL_TERRAIN) tools->terrain = (MusterTerrain)choice;
    if (tools->tool != TOOL_UNITS) return;
    tools->kind = choice;
    tools->priority = tools->kinds[choice].priority;
}

void tools_choose_team(Game *game, int team) { game->tools.team = team; }

void tools_choose_brush(Game *game, int brush) { game->tools.brush = brush; }

void tools_change_priority(Game *game, int change) {
    game->tools.priority = SDL_clamp(game->tools.priority + change, 0, MUSTER_MAX_PRIORITY);
}

void tools_remove_selected(Game *game, int unused) {
    (void)unused;
    MusterCommand remove = muster_command_default(MUSTER_COMMAND_REMOVE);
    remove.ids = game->selection.ids.items;
    remove.id_count = game->selection.ids.count;
    if (remove.id_count == 0) return;
    edits_begin(&game->edits);
    edit(game, &remove);
    selection_prune(game);
}

static void take_back(Game *game, bool redoes) {
    if ((redoes ? &game->edits.redo : &game->edits.undo)->log.count == 0) {
        say(game, "There is nothing to %s.", redoes ? "redo" : "undo");
        return;
    }
    MusterError error;
    game_report(game, (redoes ? edits_redo : edits_undo)(&game->edits, game->session, &error), &error);
    game->files.unsaved = game->files.unsaved_terrain = true;
    selection_prune(game);
}

void tools_undo(Game *game, int unused) {
    (void)unused;
    take_back(game, false);
}

void tools_redo(Game *game, int unused) {
    (void)unused;
    take_back(game, true);
}
