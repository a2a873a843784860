/* What happened in a tick: conflicts between units, and events for a host game. */
#ifndef MUSTER_EVENTS_H
#define MUSTER_EVENTS_H

#include <muster/unit.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum MusterConflictKind {
    MUSTER_CONFLICT_SAME_CELL,         /**< another unit is heading for the same tile */
    MUSTER_CONFLICT_TOWARDS_CELL,      /**< each wants the other's tile */
    MUSTER_CONFLICT_ITS_CELL,          /**< the tile's occupant is leaving it */
    MUSTER_CONFLICT_DIAGONAL_CROSSING, /**< two diagonal steps would cross */
    MUSTER_CONFLICT_STILL_UNIT,        /**< a resting unit is on the tile */
    MUSTER_CONFLICT_KIND_COUNT
} MusterConflictKind;

typedef enum MusterConflictStatus {
    MUSTER_CONFLICT_UNRESOLVED, /**< the yielder still waits */
    MUSTER_CONFLICT_RESOLVING,  /**< the yielder is on the step that settles it */
    MUSTER_CONFLICT_RESOLVED
} MusterConflictStatus;

/** What the yielder does about a conflict. */
typedef enum MusterAction {
    MUSTER_ACTION_WAIT,
    MUSTER_ACTION_FOLLOW,
    MUSTER_ACTION_STEP_ASIDE,
    MUSTER_ACTION_BACK_OUT,
    MUSTER_ACTION_MAKE_WAY,
    MUSTER_ACTION_GO_ROUND,
    MUSTER_ACTION_TRADE_GOALS,
    MUSTER_ACTION_COUNT
} MusterAction;

typedef struct MusterConflict {
    MusterConflictKind kind;
    MusterConflictStatus status;
    MusterAction action;
    MusterId yielder; /**< the unit that gives way */
    MusterId keeper;  /**< the unit that has right of way */
    MusterTile tile;
    int32_t tick; /**< when it was first seen */
} MusterConflict;

typedef enum MusterEventType {
    MUSTER_EVENT_ARRIVED,       /**< unit, at: it has carried out its order */
    MUSTER_EVENT_BLOCKED,       /**< unit, at */
    MUSTER_EVENT_SPAWNED,       /**< unit, at */
    MUSTER_EVENT_REMOVED,       /**< unit, at */
    MUSTER_EVENT_DIED,          /**< unit, at */
    MUSTER_EVENT_STRUCK,        /**< unit, at, other (0 for a building), to: a blow at arm's length */
    MUSTER_EVENT_SHOT,          /**< the same, from a distance */
    MUSTER_EVENT_DELIVERED,     /**< unit, at, load */
    MUSTER_EVENT_MAP_CHANGED,   /**< area: its terrain or buildings */
    MUSTER_EVENT_BUILDING_FELL, /**< area, team */
    MUSTER_EVENT_TYPE_COUNT
} MusterEventType;

typedef struct MusterEvent {
    MusterEventType type;
    MusterId unit, other;
    MusterPoint at, to; /**< middles of units: one of size 1 on tile 3 4 has its middle at 3.5, 4.5 */
    MusterRect area;
    MusterLoad load;
    uint8_t team, size, kind; /**< the unit's, as in its pose */
} MusterEvent;

/** The kind's name, as in "TowardsCell". */
const char *muster_conflict_name(MusterConflictKind kind);
/** The kind's key in files, as in "towards_cell". */
const char *muster_conflict_key(MusterConflictKind kind);
/** Writes what the yielder does, as in "waiting for 17, which has right of way: TowardsCell at 12,4". */
void muster_conflict_describe(const MusterConflict *conflict, char *text, size_t size);

#ifdef __cplusplus
}
#endif
#endif
