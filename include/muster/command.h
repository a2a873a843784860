/* Commands: plain data, and the only way to change a world. */
#ifndef MUSTER_COMMAND_H
#define MUSTER_COMMAND_H

#include <muster/map.h>
#include <muster/unit.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum MusterCommandType {
    MUSTER_COMMAND_MOVE,            /**< ids, tile, order */
    MUSTER_COMMAND_ATTACK_MOVE,     /**< ids, tile, order */
    MUSTER_COMMAND_PATROL,          /**< ids, tile, order */
    MUSTER_COMMAND_ATTACK,          /**< ids, id: the target */
    MUSTER_COMMAND_ATTACK_BUILDING, /**< ids, tile: any of the building's */
    MUSTER_COMMAND_HAUL,            /**< ids, tile: a mine's or a tree's; load: what they carry already */
    MUSTER_COMMAND_STOP,            /**< ids */
    MUSTER_COMMAND_HOLD,            /**< ids */
    MUSTER_COMMAND_SPAWN,           /**< id, tile, unit; appears on the nearest free tile if that one is not */
    MUSTER_COMMAND_REMOVE,          /**< ids */
    MUSTER_COMMAND_BUILD,           /**< area, building */
    MUSTER_COMMAND_DEMOLISH,        /**< area: opens its tiles, buildings and terrain alike */
    MUSTER_COMMAND_PAINT,           /**< area, terrain; blocked terrain is refused as a building would be */
    MUSTER_COMMAND_SET,             /**< setting, value */
    MUSTER_COMMAND_STOCK,           /**< team, load, value: sets how many loads a team has delivered */
    MUSTER_COMMAND_COUNT
} MusterCommandType;

typedef enum MusterFormation {
    MUSTER_FORMATION_NONE,
    MUSTER_FORMATION_LINE,
    MUSTER_FORMATION_COLUMN,
    MUSTER_FORMATION_BOX,
    MUSTER_FORMATION_WEDGE,
    MUSTER_FORMATION_CURVE, /**< spread along MusterOrder.curve */
    MUSTER_FORMATION_COUNT
} MusterFormation;

typedef enum MusterFacing {
    MUSTER_FACING_TRAVEL, /**< the direction of travel */
    MUSTER_FACING_N,
    MUSTER_FACING_NE,
    MUSTER_FACING_E,
    MUSTER_FACING_SE,
    MUSTER_FACING_S,
    MUSTER_FACING_SW,
    MUSTER_FACING_W,
    MUSTER_FACING_NW,
    MUSTER_FACING_COUNT
} MusterFacing;

typedef enum MusterPace {
    MUSTER_PACE_DEFAULT, /**< slowest with a formation, otherwise free */
    MUSTER_PACE_FREE,
    MUSTER_PACE_SLOWEST,
    MUSTER_PACE_TOGETHER,
    MUSTER_PACE_COUNT
} MusterPace;

typedef enum MusterMarch {
    MUSTER_MARCH_DIRECT,
    MUSTER_MARCH_FLOCK,
    MUSTER_MARCH_FOLLOW,
    MUSTER_MARCH_COUNT
} MusterMarch;

enum { MUSTER_MAX_SPACING = 64, MUSTER_MAX_CURVE = 256, MUSTER_MAX_QUEUE = 256 };

/** How a group goes. All zero is a plain order. */
typedef struct MusterOrder {
    MusterFormation formation;
    MusterFacing facing;
    int32_t spacing; /**< tiles from slot to slot; 0 for 1 */
    int32_t width;   /**< units abreast in a line, column or box; 0 for the shape's own */
    MusterPace pace;
    MusterMarch march;
    bool queue; /**< start after the orders that these units already have */
    const MusterTile *curve;
    size_t curve_count;
    bool has_origin; /**< a patrol turns at `origin` instead of where it starts */
    MusterTile origin;
} MusterOrder;

typedef enum MusterSetting {
    MUSTER_SETTING_RIGHT_OF_WAY, /**< this and the next three: 1 on, 0 off */
    MUSTER_SETTING_KNOTS,
    MUSTER_SETTING_GOAL_TRADING,
    MUSTER_SETTING_CONGESTION,
    MUSTER_SETTING_SEPARATION, /**< this and the next four: a flocking weight in percent */
    MUSTER_SETTING_COHESION,
    MUSTER_SETTING_ALIGNMENT,
    MUSTER_SETTING_PATH,
    MUSTER_SETTING_WALLS,
    MUSTER_SETTING_VISION, /**< the flocking radius in tiles */
    MUSTER_SETTING_COUNT
} MusterSetting;

typedef struct MusterSettingInfo {
    const char *name; /**< as in a scenario: "right-of-way" */
    int32_t least, most, usual;
} MusterSettingInfo;

/** A setting's name and bounds. */
MusterSettingInfo muster_setting_info(MusterSetting setting);

/** Each type reads only the fields that MusterCommandType lists for it. A world keeps none of the pointers. */
typedef struct MusterCommand {
    MusterCommandType type;
    int32_t tick; /**< when it applies, for scenarios and recordings; a world does not read it */
    const MusterId *ids;
    size_t id_count;
    MusterId id;
    MusterTile tile;
    MusterRect area;
    MusterOrder order;
    MusterUnitDef unit;
    MusterBuildingDef building;
    MusterTerrain terrain;
    MusterSetting setting;
    MusterLoad load;
    int32_t team, value;
} MusterCommand;

/** A command of that type with the default unit definition, and all else zero. */
MusterCommand muster_command_default(MusterCommandType type);

#ifdef __cplusplus
}
#endif
#endif
