#include "world/validate.h"

#include "base/error.h"

#include <string.h>

typedef struct Bound {
    const char *name;
    int64_t value, least, most;
} Bound;

static MusterStatus check_bounds(const Bound *bounds, size_t count, MusterError *error) {
    for (const Bound *bound = bounds; bound < bounds + count; bound++)
        if (bound->value < bound->least || bound->value > bound->most)
            return error_set(error, MUSTER_ERROR_INVALID, "%s must be from %lld to %lld, not %lld", bound->name,
                             (long long)bound->least, (long long)bound->most, (long long)bound->value);
    return MUSTER_OK;
}
#define CHECK_BOUNDS(error, ...)                                                                                       \
    check_bounds((const Bound[]){__VA_ARGS__}, sizeof((const Bound[]){__VA_ARGS__}) / sizeof(Bound), error)

static MusterStatus check_tile(MusterTile tile, const MusterMap *map, MusterError *error) {
    if (map_contains(map, tile.x, tile.y)) return MUSTER_OK;
    return error_set(error, MUSTER_ERROR_REFUSED, "%d %d is off the map, which is %d by %d", tile.x, tile.y, map->width,
                     map->height);
}

static MusterStatus check_area(MusterRect area, const MusterMap *map, MusterError *error) {
    if (area.width < 1 || area.height < 1)
        return error_set(error, MUSTER_ERROR_INVALID, "an area must be at least 1 by 1");
    if (map_contains(map, area.x, area.y) && area.width <= map->width - area.x && area.height <= map->height - area.y)
        return MUSTER_OK;
    return error_set(error, MUSTER_ERROR_REFUSED, "the area %d %d %d %d reaches off the map, which is %d by %d", area.x,
                     area.y, area.width, area.height, map->width, map->height);
}

static MusterStatus check_order(const MusterCommand *command, const MusterMap *map, MusterError *error) {
    const MusterOrder *const order = &command->order;
    const bool is_curve = order->formation == MUSTER_FORMATION_CURVE;
    MusterStatus status = CHECK_BOUNDS(
        error, {"the formation", order->formation, 0, MUSTER_FORMATION_COUNT - 1},
        {"the facing", order->facing, 0, MUSTER_FACING_COUNT - 1},
        {"the spacing", order->spacing, 0, MUSTER_MAX_SPACING}, {"the width", order->width, 0, MUSTER_MAX_UNITS},
        {"the pace", order->pace, 0, MUSTER_PACE_COUNT - 1}, {"the march", order->march, 0, MUSTER_MARCH_COUNT - 1},
        {"the number of a curve's points", is_curve && order->curve ? (int64_t)order->curve_count : 0, is_curve,
         MUSTER_MAX_CURVE});
    if (!status) status = check_tile(command->tile, map, error);
    if (!status && order->has_origin) status = check_tile(order->origin, map, error);
    for (size_t i = 0; !status && is_curve && i < order->curve_count; i++)
        status = check_tile(order->curve[i], map, error);
    return status;
}

static MusterStatus check_spawn(const MusterCommand *command, const MusterMap *map, MusterError *error) {
    const MusterUnitDef *const def = &command->unit;
    if (!memchr(def->kind, 0, sizeof def->kind))
        return error_set(error, MUSTER_ERROR_INVALID, "the kind's name is too long");
    if (def->speed <= 0 || def->speed > MUSTER_MAX_SPEED * MUSTER_ONE)
        return error_set(error, MUSTER_ERROR_INVALID, "the speed must be above 0 and at most %d", MUSTER_MAX_SPEED);
    if (def->damage < 0 || def->damage > MUSTER_MAX_DAMAGE * MUSTER_ONE)
        return error_set(error, MUSTER_ERROR_INVALID, "the damage must be from 0 to %d", MUSTER_MAX_DAMAGE);
    const MusterStatus status = CHECK_BOUNDS(
        error, {"the id", command->id, 1, INT32_MAX}, {"the team", def->team, 1, MUSTER_MAX_TEAMS},
        {"the size", def->size, 1, MUSTER_MAX_SIZE}, {"the priority", def->priority, 0, MUSTER_MAX_PRIORITY},
        {"the acceleration", def->acceleration, 0, INT32_MAX}, {"the turn rate", def->turn_rate, 0, INT32_MAX},
        {"the level", def->level, 0, MUSTER_MAX_PRIORITY}, {"the hp", def->hp, 1, MUSTER_MAX_HP},
        {"the wounds", def->wounds, 0, (int64_t)def->hp - 1}, {"the range", def->range, 1, MUSTER_MAX_SIGHT},
        {"the sight", def->sight, 0, MUSTER_MAX_SIGHT});
    return status ? status : check_tile(command->tile, map, error);
}

static MusterStatus check_building(const MusterCommand *command, const MusterMap *map, MusterError *error) {
    const MusterBuildingDef *const def = &command->building;
    const MusterStatus status =
        CHECK_BOUNDS(error, {"the building's type", def->type, 0, MUSTER_BUILDING_TYPE_COUNT - 1},
                     {"the team", def->team, 0, MUSTER_MAX_TEAMS}, {"the hp", def->hp, 0, MUSTER_MAX_HP},
                     {"the wounds", def->wounds, 0, (def->hp ? def->hp : MUSTER_MAX_HP) - 1});
    return status ? status : check_area(command->area, map, error);
}

static MusterStatus check_setting(const MusterCommand *command, MusterError *error) {
    if ((uint32_t)command->setting >= MUSTER_SETTING_COUNT)
        return error_set(error, MUSTER_ERROR_INVALID, "there is no such setting");
    const MusterSettingInfo info = muster_setting_info(command->setting);
    return CHECK_BOUNDS(error, {info.name, command->value, info.least, info.most});
}

MusterStatus command_validate(const MusterCommand *command, const MusterMap *map, MusterError *error) {
    MusterStatus status = MUSTER_OK;
    switch (command->type) {
    case MUSTER_COMMAND_MOVE:
    case MUSTER_COMMAND_ATTACK_MOVE:
    case MUSTER_COMMAND_PATROL: return check_order(command, map, error);
    case MUSTER_COMMAND_HAUL:
        status = CHECK_BOUNDS(error, {"the load", command->load, 0, MUSTER_LOAD_COUNT - 1});
        return status ? status : check_tile(command->tile, map, error);
    case MUSTER_COMMAND_ATTACK_BUILDING: return check_tile(command->tile, map, error);
    case MUSTER_COMMAND_ATTACK:
    case MUSTER_COMMAND_STOP:
    case MUSTER_COMMAND_HOLD:
    case MUSTER_COMMAND_REMOVE: return MUSTER_OK;
    case MUSTER_COMMAND_SPAWN: return check_spawn(command, map, error);
    case MUSTER_COMMAND_BUILD: return check_building(command, map, error);
    case MUSTER_COMMAND_DEMOLISH: return check_area(command->area, map, error);
    case MUSTER_COMMAND_PAINT:
        status = CHECK_BOUNDS(error, {"the terrain", command->terrain, 0, MUSTER_TERRAIN_COUNT - 1});
        return status ? status : check_area(command->area, map, error);
    case MUSTER_COMMAND_SET: return check_setting(command, error);
    case MUSTER_COMMAND_STOCK:
        return CHECK_BOUNDS(error, {"the team", command->team, 1, MUSTER_MAX_TEAMS},
                            {"the load", command->load, MUSTER_LOAD_GOLD, MUSTER_LOAD_COUNT - 1},
                            {"the stock", command->value, 0, INT32_MAX});
    default: return error_set(error, MUSTER_ERROR_INVALID, "there is no such command");
    }
}
