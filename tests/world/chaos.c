#include "chaos.h"

#include "support/check.h"

static int32_t draw(Chaos *chaos, int32_t least, int32_t most) { return random_between(&chaos->random, least, most); }
static bool chance(Chaos *chaos, int32_t percent) { return draw(chaos, 1, 100) <= percent; }

Chaos chaos_make(uint64_t seed, int32_t longest_side, int32_t most_units) {
    Chaos chaos = {.random = {seed, 0}};
    chaos.map = random_map(&chaos.random, longest_side, seed % 3 == 0);
    for (int32_t i = 0; i < 3; i++) {
        const MusterTerrain terrain = i ? MUSTER_TERRAIN_FOREST : MUSTER_TERRAIN_WATER;
        MusterRect area = random_area(&chaos.random, chaos.map);
        area.width = min_i32(area.width, 5);
        assert_int_equal(muster_map_paint(chaos.map, area, terrain, NULL), MUSTER_OK);
    }
    chaos.teams = chance(&chaos, 15) ? MUSTER_MAX_TEAMS : draw(&chaos, 1, 3);
    chaos.armed_percent = draw(&chaos, 0, 3) * 30;
    chaos.big_percent = draw(&chaos, 0, 2) * 12;
    const int32_t tiles = muster_map_width(chaos.map) * muster_map_height(chaos.map);
    chaos.first_units = draw(&chaos, 1, min_i32(most_units, 1 + tiles / 10));
    return chaos;
}

int32_t chaos_count(Chaos *chaos, const MusterWorld *world) {
    if (!muster_world_tick(world)) return chaos->first_units + 8;
    return chance(chaos, 10) ? draw(chaos, 1, 3) : 0;
}

static void define_unit(Chaos *chaos, MusterUnitDef *def) {
    if (chance(chaos, 25)) {
        *def = muster_kind_at((size_t)draw(chaos, 0, (int32_t)muster_kind_count() - 1));
        if (!chaos->armed_percent) def->damage = 0;
    } else {
        def->size = chance(chaos, chaos->big_percent) ? draw(chaos, 2, 3) : 1;
        def->speed = draw(chaos, MUSTER_ONE, (chance(chaos, 5) ? 40 : 7) * MUSTER_ONE);
        def->priority = draw(chaos, 0, 2);
        def->level = draw(chaos, 1, 3);
        def->hp = draw(chaos, 1, 200);
        def->damage = chance(chaos, chaos->armed_percent) ? draw(chaos, 3 * MUSTER_ONE, 40 * MUSTER_ONE) : 0;
        def->range = chance(chaos, 30) ? draw(chaos, 2, 10) : 1;
        def->sight = draw(chaos, 0, 12);
    }
    def->wounds = chance(chaos, 10) ? draw(chaos, 0, def->hp - 1) : 0;
    def->team = draw(chaos, 1, chaos->teams);
}

/* Mostly a run of one team's units, as a player would select them. The dead stay in. */
static void list_units(Chaos *chaos, const MusterWorld *world, MusterCommand *command, int32_t most) {
    const int32_t known = muster_world_next_id(world) - 1, team = chance(chaos, 90) ? draw(chaos, 1, chaos->teams) : 0;
    const int32_t first = draw(chaos, 0, known), length = draw(chaos, 1, most);
    command->ids = chaos->ids;
    for (int32_t i = 0; i < known && (int32_t)command->id_count < length; i++) {
        MusterUnit unit;
        const MusterId id = 1 + (first + i) % known;
        if (!team || !muster_world_unit(world, id, &unit) || unit.def.team == team)
            chaos->ids[command->id_count++] = id;
    }
    if (chance(chaos, 3)) chaos->ids[command->id_count++] = chance(chaos, 50) ? known + 1 : chaos->ids[0];
}

static void choose_options(Chaos *chaos, MusterOrder *order) {
    order->queue = chance(chaos, 25);
    if (chance(chaos, 50)) return;
    order->formation = (MusterFormation)draw(chaos, 0, MUSTER_FORMATION_COUNT - 1);
    order->facing = (MusterFacing)draw(chaos, 0, MUSTER_FACING_COUNT - 1);
    order->spacing = draw(chaos, 0, 3);
    order->width = chance(chaos, 30) ? draw(chaos, 1, 8) : 0;
    order->pace = (MusterPace)draw(chaos, 0, MUSTER_PACE_COUNT - 1);
    order->march = (MusterMarch)(chance(chaos, 50) ? 0 : draw(chaos, 0, MUSTER_MARCH_COUNT - 1));
    order->has_origin = chance(chaos, 20);
    order->origin = random_tile(&chaos->random, chaos->map);
    if (order->formation != MUSTER_FORMATION_CURVE) return;
    order->curve = chaos->curve;
    order->curve_count = (size_t)draw(chaos, 1, 4);
    for (size_t i = 0; i < order->curve_count; i++) chaos->curve[i] = random_tile(&chaos->random, chaos->map);
}

/* A building's tile, or a tree's, where there is one to be found. */
static void aim_at_something(Chaos *chaos, const MusterWorld *world, MusterCommand *command) {
    const bool takes_trees = command->type == MUSTER_COMMAND_HAUL && chance(chaos, 50);
    for (int32_t attempt = 0; attempt < 300; attempt++) {
        command->tile = random_tile(&chaos->random, chaos->map);
        const MusterBuilding *const building = muster_world_building_at(world, command->tile);
        if (takes_trees
                ? muster_map_terrain(muster_world_map(world), command->tile) == MUSTER_TERRAIN_FOREST
                : building && (command->type != MUSTER_COMMAND_HAUL || building->def.type == MUSTER_BUILDING_MINE))
            return;
    }
}

static MusterCommandType choose_type(Chaos *chaos, const MusterWorld *world) {
    static const uint8_t WEIGHTS[MUSTER_COMMAND_COUNT] = {20, 16, 6, 7, 4, 8, 3, 4, 8, 2, 10, 5, 3, 2, 1};
    if (!muster_world_tick(world) && muster_world_next_id(world) <= chaos->first_units) return MUSTER_COMMAND_SPAWN;
    int32_t type = 0;
    for (int32_t lot = draw(chaos, 0, 98); lot >= WEIGHTS[type]; type++) lot -= WEIGHTS[type];
    return type == MUSTER_COMMAND_SPAWN && muster_world_next_id(world) >= CHAOS_IDS - 1 ? MUSTER_COMMAND_MOVE
                                                                                        : (MusterCommandType)type;
}

static void change_ground(Chaos *chaos, MusterCommand *command) {
    command->area = random_area(&chaos->random, chaos->map);
    if (chance(chaos, 85)) {
        command->area.width = min_i32(command->area.width, 4);
        command->area.height = min_i32(command->area.height, 4);
    }
    command->building.type = (MusterBuildingType)draw(chaos, 0, MUSTER_BUILDING_TYPE_COUNT - 1);
    command->building.team = draw(chaos, 0, chaos->teams);
    command->building.hp = chance(chaos, 70) ? draw(chaos, 1, 150) : 0;
    command->terrain = (MusterTerrain)draw(chaos, 0, MUSTER_TERRAIN_COUNT - 1);
}

MusterCommand chaos_command(Chaos *chaos, const MusterWorld *world) {
    MusterCommand command = muster_command_default(choose_type(chaos, world));
    command.tick = muster_world_tick(world);
    command.tile = random_tile(&chaos->random, chaos->map);
    if (command.type <= MUSTER_COMMAND_HOLD) list_units(chaos, world, &command, chance(chaos, 50) ? 4 : 40);
    switch (command.type) {
    case MUSTER_COMMAND_MOVE:
    case MUSTER_COMMAND_ATTACK_MOVE:
    case MUSTER_COMMAND_PATROL: choose_options(chaos, &command.order); break;
    case MUSTER_COMMAND_ATTACK: command.id = draw(chaos, 1, muster_world_next_id(world)); break;
    case MUSTER_COMMAND_ATTACK_BUILDING:
    case MUSTER_COMMAND_HAUL:
        aim_at_something(chaos, world, &command);
        command.load = chance(chaos, 10) ? MUSTER_LOAD_WOOD : MUSTER_LOAD_NONE;
        break;
    case MUSTER_COMMAND_SPAWN:
        command.id = muster_world_next_id(world);
        define_unit(chaos, &command.unit);
        break;
    case MUSTER_COMMAND_REMOVE: list_units(chaos, world, &command, 3); break;
    case MUSTER_COMMAND_BUILD:
    case MUSTER_COMMAND_DEMOLISH:
    case MUSTER_COMMAND_PAINT: change_ground(chaos, &command); break;
    case MUSTER_COMMAND_SET:
        command.setting = (MusterSetting)draw(chaos, 0, MUSTER_SETTING_COUNT - 1);
        command.value =
            draw(chaos, muster_setting_info(command.setting).least, muster_setting_info(command.setting).most);
        break;
    case MUSTER_COMMAND_STOCK:
        command.team = draw(chaos, 1, chaos->teams);
        command.load = MUSTER_LOAD_GOLD;
        command.value = chance(chaos, 50) ? INT32_MAX : 7;
        break;
    default: break;
    }
    if (command.tick && chance(chaos, 2)) command.tile.x = command.area.x = -1;
    return command;
}
