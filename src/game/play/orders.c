#include "play.h"

#include <math.h>
#include <stdlib.h>

enum { WIDEST_SPACING = 8 };

static const float EIGHTH_TURN = 0.78539816F;

void orders_free(Orders *orders) {
    free(orders->slots);
    ids_free(&orders->able);
    ids_free(&orders->others);
}

static MusterCommand command_for(const Ids *ids, MusterCommandType type) {
    MusterCommand command = muster_command_default(type);
    command.ids = ids->items;
    command.id_count = ids->count;
    return command;
}

static MusterCommand march_to(const Game *game, const Ids *ids, MusterTile tile) {
    MusterCommand command = command_for(ids, game->orders.aim);
    command.tile = tile;
    command.order = game->orders.style;
    if (command.order.spacing == 1 || command.order.formation == MUSTER_FORMATION_NONE) command.order.spacing = 0;
    command.order.queue = (game->pointer.modifiers & KMOD_SHIFT) != 0;
    return command;
}

static bool can_order(Game *game) {
    if (selection_is_own(game)) return true;
    if (game->selection.ids.count > 0)
        say(game, "That unit is of another team, and takes no orders from you.");
    else
        say(game, "Select some units first: click one, or drag a box round them.");
    return false;
}

static void give_marked(Game *game, const MusterCommand *command, SDL_FPoint world) {
    if (command->id_count == 0) return;
    Mark mark = MARK_ATTACK;
    if (command->type == MUSTER_COMMAND_MOVE || command->type == MUSTER_COMMAND_PATROL) mark = MARK_MOVE;
    if (command->type == MUSTER_COMMAND_HAUL) mark = MARK_WORK;
    view_mark(game->view, game_give(game, command) ? mark : MARK_REFUSED, world, game->now);
}

static void finish_order(Game *game) {
    game->orders.given++;
    if (!(game->pointer.modifiers & KMOD_SHIFT)) game->orders.aim = MUSTER_COMMAND_MOVE;
}

/* The special order that a click calls for, or else a move. */
static MusterCommandType special_order(const Game *game, MusterTile tile, MusterId id) {
    const MusterWorld *world = game->session->world;
    if (game->orders.aim == MUSTER_COMMAND_PATROL) return MUSTER_COMMAND_MOVE;
    MusterUnit unit;
    if (muster_world_unit(world, id, &unit) && unit.def.team != game->team) return MUSTER_COMMAND_ATTACK;
    const MusterBuilding *building = muster_world_building_at(world, tile);
    if (building && building->def.team != 0 && building->def.team != game->team) return MUSTER_COMMAND_ATTACK_BUILDING;
    const bool yields_loads = building ? building->def.type == MUSTER_BUILDING_MINE
                                       : muster_map_terrain(muster_world_map(world), tile) == MUSTER_TERRAIN_FOREST;
    return yields_loads && game->orders.aim == MUSTER_COMMAND_MOVE ? MUSTER_COMMAND_HAUL : MUSTER_COMMAND_MOVE;
}

/* Parts the selection into those able to carry out a special order, and the others. */
static void part_selection(Game *game, MusterCommandType type) {
    Orders *orders = &game->orders;
    orders->able.count = orders->others.count = 0;
    for (size_t i = 0; i < game->selection.ids.count; i++) {
        MusterUnit unit;
        if (!muster_world_unit(game->session->world, game->selection.ids.items[i], &unit)) continue;
        const bool able =
            type == MUSTER_COMMAND_HAUL ? is_worker(&unit) : type != MUSTER_COMMAND_MOVE && unit.def.damage > 0;
        ids_add(able ? &orders->able : &orders->others, unit.pose.id);
    }
}

void orders_click(Game *game, SDL_FPoint world, MusterId unit) {
    if (!can_order(game)) return;
    const MusterTile tile = look_tile_at(game, world);
    const MusterCommandType type = special_order(game, tile, unit);
    part_selection(game, type);
    const MusterCommand march = march_to(game, &game->orders.others, tile);
    give_marked(game, &march, look_middle_of_tile(tile));
    MusterCommand special = command_for(&game->orders.able, type);
    special.tile = tile;
    special.id = unit;
    give_marked(game, &special, world);
    finish_order(game);
}

void orders_begin_drag(Game *game, SDL_FPoint world, bool curve) {
    game->orders.draws_curve = curve;
    game->orders.stroke[0] = world;
    game->orders.stroke_count = 1;
}

static float distance(SDL_FPoint a, SDL_FPoint b) { return hypotf(b.x - a.x, b.y - a.y); }

void orders_drag(Game *game, SDL_FPoint world) {
    Orders *orders = &game->orders;
    /* The last point follows the pointer. In a curve it stays behind once it is a tile from the one before. */
    const size_t count = orders->stroke_count;
    const bool grows =
        count == 1 || (orders->draws_curve && distance(orders->stroke[count - 2], orders->stroke[count - 1]) >= 1);
    if (grows && count == MUSTER_MAX_CURVE) {
        for (size_t i = 1; i < count / 2; i++) orders->stroke[i] = orders->stroke[2 * i];
        orders->stroke_count = count / 2;
    }
    orders->stroke_count += grows;
    orders->stroke[orders->stroke_count - 1] = world;
}

static MusterCommand curve_order(Game *game) {
    Orders *orders = &game->orders;
    size_t count = 0;
    for (size_t i = 0; i < orders->stroke_count; i++) {
        const MusterTile tile = look_tile_at(game, orders->stroke[i]);
        if (count == 0 || tile.x != orders->curve[count - 1].x || tile.y != orders->curve[count - 1].y)
            orders->curve[count++] = tile;
    }
    MusterCommand command = march_to(game, &game->selection.ids, orders->curve[count / 2]);
    if (count < 2) return command;
    command.order.formation = MUSTER_FORMATION_CURVE;
    command.order.curve = orders->curve;
    command.order.curve_count = count;
    return command;
}

/* A row drawn from left to right faces north. */
static MusterCommand row_order(const Game *game) {
    const SDL_FPoint from = game->orders.stroke[0];
    const SDL_FPoint to = game->orders.stroke[game->orders.stroke_count - 1];
    const SDL_FPoint middle = {(from.x + to.x) / 2, (from.y + to.y) / 2};
    MusterCommand command = march_to(game, &game->selection.ids, look_tile_at(game, middle));
    MusterOrder *order = &command.order;
    const int eighths = (int)(lroundf(atan2f(to.y - from.y, to.x - from.x) / EIGHTH_TURN) + 8) % 8;
    order->facing = (MusterFacing)(MUSTER_FACING_N + eighths);
    order->spacing = game->orders.style.spacing == 1 ? 0 : game->orders.style.spacing;
    if (order->formation == MUSTER_FORMATION_NONE) order->formation = MUSTER_FORMATION_LINE;
    if (order->formation == MUSTER_FORMATION_WEDGE) return command;
    const float pitch = (float)game->orders.style.spacing * (eighths % 2 ? sqrtf(2) : 1);
    order->width = (int32_t)fminf(roundf(distance(from, to) / pitch) + 1, (float)command.id_count);
    return command;
}

static MusterCommand dragged_order(Game *game) {
    return game->orders.draws_curve ? curve_order(game) : row_order(game);
}

void orders_end_drag(Game *game) {
    if (!can_order(game)) return;
    const MusterCommand command = dragged_order(game);
    give_marked(game, &command, look_middle_of_tile(command.tile));
    finish_order(game);
}

void orders_preview(Game *game, ViewFrame *frame) {
    Orders *orders = &game->orders;
    if (!selection_is_own(game)) return;
    const MusterCommand command = dragged_order(game);
    frame->stroke = orders->stroke;
    frame->stroke_count = orders->stroke_count;
    frame->slot_facing = command.order.facing;
    if (!array_reserve(&orders->slots, &orders->slot_capacity, command.id_count, sizeof *orders->slots)) return;
    frame->slots = orders->slots;
    frame->slot_count = muster_world_preview(game->session->world, &command, orders->slots, orders->slot_capacity);
}

void orders_aim(Game *game, int type) {
    if (!can_order(game)) return;
    game->orders.aim = (MusterCommandType)type;
    game->tools.tool = TOOL_NONE;
}

void orders_give_now(Game *game, int type) {
    if (!can_order(game)) return;
    const MusterCommand command = command_for(&game->selection.ids, (MusterCommandType)type);
    game_give(game, &command);
    game->orders.aim = MUSTER_COMMAND_MOVE;
}

void orders_cycle_formation(Game *game, int unused) {
    (void)unused;
    game->orders.style.formation = (game->orders.style.formation + 1) % MUSTER_FORMATION_CURVE;
}

void orders_cycle_pace(Game *game, int unused) {
    (void)unused;
    game->orders.style.pace = (game->orders.style.pace + 1) % MUSTER_PACE_COUNT;
}

void orders_cycle_march(Game *game, int unused) {
    (void)unused;
    game->orders.style.march = (game->orders.style.march + 1) % MUSTER_MARCH_COUNT;
}

void orders_change_spacing(Game *game, int change) {
    game->orders.style.spacing = SDL_clamp(game->orders.style.spacing + change, 1, WIDEST_SPACING);
}
