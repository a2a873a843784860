/* All that a world keeps. */
#ifndef WORLD_STATE_H
#define WORLD_STATE_H

#include "movement/movement.h"

#include <muster/world.h>

typedef struct RosterEntry {
    MusterId id; /* 0 for an empty entry */
    Slot slot;   /* 0 once the unit is gone */
} RosterEntry;

typedef struct KindName {
    char text[MUSTER_KIND_NAME_SIZE];
} KindName;

/* What is known of a unit beyond its movement. */
typedef struct UnitRecord {
    MusterUnitDef def;
    uint32_t listed; /* the last command that listed it */
    uint8_t kind;
} UnitRecord;

typedef struct Roster {
    RosterEntry *entries; /* a hash table of every id that the world has known */
    uint32_t entry_count, entry_capacity;
    MusterId highest_id;
    LIST(UnitRecord) records; /* by slot */
    LIST(KindName) kinds;     /* from number 1 */
    LIST(Slot) listed;        /* the living units of the command at hand */
    uint32_t list_serial;
} Roster;

struct MusterWorld {
    Heap heap; /* holds the world itself too */
    MusterMap *map;
    Movement movement;
    Roster roster;
    LIST(MusterBuilding) buildings;
    LIST(MusterEvent) events;
    uint32_t old_events; /* those of the last tick, which the next one drops */
    int32_t stocks[MUSTER_MAX_TEAMS + 1][MUSTER_LOAD_COUNT];
};

/* The part of a caller's area, grown by a margin, that lies on the map. */
static inline MusterRect rect_on_map(const MusterMap *map, MusterRect area, int32_t margin) {
    const int64_t right = (int64_t)area.x + area.width + margin, bottom = (int64_t)area.y + area.height + margin;
    const int32_t x = clamp_i32(area.x, margin, map->width + margin) - margin,
                  y = clamp_i32(area.y, margin, map->height + margin) - margin;
    return (MusterRect){x, y,
                        (int32_t)(right < x            ? x
                                  : right > map->width ? map->width
                                                       : right) -
                            x,
                        (int32_t)(bottom < y             ? y
                                  : bottom > map->height ? map->height
                                                         : bottom) -
                            y};
}

#endif
