/* All that a world keeps. */
#ifndef WORLD_STATE_H
#define WORLD_STATE_H

#include "combat/combat.h"
#include "movement/movement.h"

#include <muster/world.h>

typedef struct RosterEntry {
    MusterId id; /* 0 for an empty entry */
    Slot slot;   /* 0 once the unit is gone */
} RosterEntry;

typedef struct KindName {
    char text[MUSTER_KIND_NAME_SIZE];
} KindName;

typedef enum Chore {
    CHORE_START, /* has yet to set off on the leg that goes with its load */
    CHORE_OUT,
    CHORE_QUEUE, /* before a mine whose sides are all in use */
    CHORE_ENTER, /* its turn has come */
    CHORE_SEEK,  /* on its way to a tree of its own */
    CHORE_PAUSE, /* until one is free */
    CHORE_WORK,
    CHORE_BACK,
    CHORE_NO_DEPOT
} Chore;

typedef struct Hauler {
    uint32_t job;  /* from 1; 0 if it is not hauling */
    int32_t until; /* the tick at which its chore ends */
    Cell tree;
    uint8_t chore, load;
} Hauler;

typedef struct HaulJob {
    GroupId out, back; /* it has a hold on each; their members are all who were given the job */
    MusterRect depot;  /* has no width if there is none */
    Cell click;
    Cell clearing;    /* where the work is now */
    uint32_t workers; /* 0 for a spare job */
    int32_t places;   /* the workers that may be at the mine or on their way in */
    uint8_t load;     /* MUSTER_LOAD_NONE once the mine is gone */
    bool needs_review;
} HaulJob;

/* What is known of a unit beyond its movement and its fights. */
typedef struct UnitRecord {
    MusterUnitDef def; /* as it appeared */
    Hauler hauler;
    uint32_t listed; /* the last command that listed it */
    uint8_t kind;
    bool was_marching; /* before that command, in case it fails */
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
    Combat combat;
    Roster roster;
    LIST(HaulJob) jobs;
    LIST(MusterBuilding) buildings;
    LIST(MusterEvent) events;
    uint32_t old_events; /* those of the last tick, which the next one drops */
    int32_t stocks[MUSTER_MAX_TEAMS + 1][MUSTER_LOAD_COUNT];
};

/* The middle of a unit of that size on the tile. */
static inline MusterPoint middle_of(Cell cell, int32_t size) {
    return (MusterPoint){cell.x * MUSTER_ONE + size * (MUSTER_ONE / 2), cell.y * MUSTER_ONE + size * (MUSTER_ONE / 2)};
}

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
