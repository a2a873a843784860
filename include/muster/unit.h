/* Units and buildings: how they are defined, and what can be read of them. */
#ifndef MUSTER_UNIT_H
#define MUSTER_UNIT_H

#include <muster/base.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    MUSTER_KIND_NAME_SIZE = 24,
    MUSTER_MAX_KINDS = 255,     /**< different kind names in one world */
    MUSTER_MAX_SPEED = 1000,    /**< tiles a second; a unit takes at most one step a tick, whatever its speed */
    MUSTER_MAX_PRIORITY = 1000, /**< also the highest level */
    MUSTER_MAX_HP = 1000000,
    MUSTER_MAX_DAMAGE = 30000,
    MUSTER_MAX_SIGHT = 128 /**< also the longest range */
};

typedef struct MusterUnitDef {
    char kind[MUSTER_KIND_NAME_SIZE]; /**< a label for the host to pick art by; empty for none */
    int32_t team;                     /**< 1 to MUSTER_MAX_TEAMS; different teams are enemies */
    int32_t size;                     /**< 1 to MUSTER_MAX_SIZE */
    int32_t priority;                 /**< from 0; the lower yields to the higher */
    MusterFixed speed;                /**< top speed, tiles a second */
    MusterFixed acceleration;         /**< tiles a second squared, braking too; 0 starts and stops at once */
    int32_t turn_rate;                /**< degrees a second; 0 turns at once */
    int32_t level;
    int32_t hp;         /**< when unhurt */
    int32_t wounds;     /**< hp already lost */
    MusterFixed damage; /**< a second; a unit with none never attacks */
    int32_t range, sight;
} MusterUnitDef;

/** Team 1, size 1, priority 1, speed 4, level 1, 100 hp, no damage, range 1, sight 8. */
MusterUnitDef muster_unit_def_default(void);

/** The states of a unit's movement. */
typedef enum MusterUnitState {
    MUSTER_STATE_GOAL_REACHED,      /**< at rest on its goal */
    MUSTER_STATE_WAIT_FOR_PATH,     /**< has an order, and no way yet */
    MUSTER_STATE_FOLLOW_PATH,       /**< on a step from one tile to the next */
    MUSTER_STATE_INCREASE_WAYPOINT, /**< on a tile and choosing the next; stays so while it waits its turn */
    MUSTER_STATE_BLOCKED,           /**< cut off from its goal; goes on when a way opens */
    MUSTER_STATE_COUNT
} MusterUnitState;

/** What a unit is busy with. */
typedef enum MusterActivity {
    MUSTER_ACTIVITY_IDLE,
    MUSTER_ACTIVITY_MOVE,
    MUSTER_ACTIVITY_ATTACK_MOVE,
    MUSTER_ACTIVITY_PATROL,
    MUSTER_ACTIVITY_HOLD,
    MUSTER_ACTIVITY_HAUL,
    MUSTER_ACTIVITY_CHASE,
    MUSTER_ACTIVITY_FIGHT,
    MUSTER_ACTIVITY_FLEE,
    MUSTER_ACTIVITY_MAKE_WAY, /**< idle, and stepping aside or drifting back */
    MUSTER_ACTIVITY_COUNT
} MusterActivity;

typedef enum MusterLoad { MUSTER_LOAD_NONE, MUSTER_LOAD_GOLD, MUSTER_LOAD_WOOD, MUSTER_LOAD_COUNT } MusterLoad;

/** Bits of MusterPose.flags. */
enum {
    MUSTER_POSE_BLOCKED = 1,
    MUSTER_POSE_HOLD = 2,
    MUSTER_POSE_COMMANDER = 4,
    MUSTER_POSE_FIGHTING = 8,
    MUSTER_POSE_FLEEING = 16,
    MUSTER_POSE_WORKING = 32,
    MUSTER_POSE_GOLD = 64,
    MUSTER_POSE_WOOD = 128
};

/** The little that drawing a unit takes. */
typedef struct MusterPose {
    MusterId id;
    MusterPoint position; /**< of its top-left tile */
    MusterPoint previous; /**< one tick earlier, to interpolate from */
    uint16_t stride;      /**< how far along its step it is, of 65536: the phase of a walk cycle */
    uint8_t heading;      /**< 256ths of a turn, clockwise from east */
    uint8_t kind;         /**< see muster_world_kind_name; 0 for none */
    uint8_t size, team;
    uint8_t health; /**< 255 when unhurt */
    uint8_t flags;
} MusterPose;

/** All that can be read of a unit. */
typedef struct MusterUnit {
    MusterPose pose;
    MusterUnitDef def; /**< with the wounds that it has now */
    MusterUnitState state;
    MusterActivity activity;
    MusterTile tile; /**< the one that it stands on or is leaving */
    MusterTile next; /**< the one that it owns: the end of its step, or `tile` */
    MusterTile goal; /**< its own goal tile; the order's destination until goals are handed out */
    int32_t group;   /**< shared by the units of one order; 0 for none */
    MusterId target; /**< the enemy unit that it fights or chases; 0 for none */
    MusterLoad load;
} MusterUnit;

typedef enum MusterBuildingType {
    MUSTER_BUILDING_HOUSE, /**< only stands in the way */
    MUSTER_BUILDING_DEPOT, /**< takes its team's loads; anyone's if it has no team */
    MUSTER_BUILDING_MINE,  /**< gives gold for ever */
    MUSTER_BUILDING_TOWER, /**< a house with another look */
    MUSTER_BUILDING_TYPE_COUNT
} MusterBuildingType;

typedef struct MusterBuildingDef {
    MusterBuildingType type;
    int32_t team;   /**< 0 for none: such a building cannot be attacked */
    int32_t hp;     /**< 0 for 100 a tile */
    int32_t wounds; /**< hp already lost */
} MusterBuildingDef;

typedef struct MusterBuilding {
    MusterRect area;
    MusterBuildingDef def;
} MusterBuilding;

/** The state's name, as in "WaitForPath". */
const char *muster_state_name(MusterUnitState state);
/** The activity in plain words, as in "making way". */
const char *muster_activity_name(MusterActivity activity);

#ifdef __cplusplus
}
#endif
#endif
