/* All that the movement module keeps: units, groups, and what they leave on the tiles. */
#ifndef MOVEMENT_STATE_H
#define MOVEMENT_STATE_H

#include "path/request.h"

#include <muster/command.h>
#include <muster/events.h>

typedef uint32_t Slot;    /* a unit's place in the arrays; 0 for none. Reused after the unit is gone */
typedef uint32_t GroupId; /* 0 for none */
typedef uint64_t Rank;    /* the lower has right of way */

enum { STEP = 65536 /* one whole step on an odometer */ };

/* How far a step may advance behind an earlier one, in 128ths of a step. */
typedef struct Spacing {
    uint8_t free_until; /* this far, wherever the earlier one is */
    int8_t lag;         /* beyond that, this far behind its progress */
    uint8_t clear_at;   /* and without limit once it has come this far; 0 if the two never meet */
    bool is_known;
} Spacing;

typedef struct Gate {
    Slot leader;  /* 0 for none */
    uint8_t step; /* the low bits of the leader's count of steps */
    uint8_t free_until;
    int8_t lag;
    uint8_t clear_at;
} Gate;

/* What advancing a step reads each tick, apart from the rest so that it streams through the cache. */
typedef struct Motion {
    uint32_t odometer; /* steps taken times STEP, plus the part of the current one */
    uint32_t before;   /* its reading when tick `moved` began */
    int32_t moved;
    uint16_t rate; /* the part of this step that a tick covers */
    bool is_eased; /* accelerates, brakes and turns at a limited rate */
    bool is_crowded; /* behind more steps than there are gates: they are looked up anew each tick */
    Gate gates[2];
} Motion;

typedef struct Conflict {
    MusterId keeper; /* 0 if there has been none */
    int32_t tick;
    Cell cell;
    uint8_t kind, status, action;
} Conflict;

/* How a unit tells near from far. */
typedef enum Course {
    COURSE_DIRECT, /* by a clear line to its goal */
    COURSE_OWN,    /* by a path of its own to its goal */
    COURSE_GROUP   /* by its group's path, until it is near enough to make for its goal */
} Course;

typedef struct SingleUnit {
    Cell cell; /* the tile that it owns: where it stands, or where its step ends */
    Cell goal; /* where it is going now: its home, unless it has been diverted */
    GroupId group;
    PathId path; /* its own, for COURSE_OWN */
    Rank rank;
    uint8_t state;     /* a MusterUnitState */
    uint8_t course;    /* a Course */
    uint8_t direction; /* of its current or last step */
    uint8_t came;      /* of the one before */
    uint8_t wish;      /* of the step that it would like best */
    uint8_t size, team;
    uint8_t claims_ahead;
    bool is_alive;
    bool is_ordered;   /* on its way under an order, as against idle or drifting back */
    bool is_firm;      /* on hold or fighting: nobody moves it */
    bool is_diverted;  /* away from its order on other business */
    bool is_on_site;   /* walking off a new building */
    bool is_posted;    /* its tiles are marked as posts */
    bool is_in_chain;  /* deciding, further up the stack */
    bool needs_course; /* its line to the goal has to be checked */
    MusterFixed pace;  /* tiles a tick that it goes at; never above `speed` */
    MusterFixed carry; /* the distance left over from the step that it ended in this tick */
    int32_t decided;   /* the last tick in which it chose a step */
    int32_t wake;      /* the tick at which it chooses again while it waits */
    Slot follower;     /* waits for its tile, and is woken when it leaves */
    uint32_t sequence; /* of its step: a step keeps clear of all earlier ones */

    uint32_t path_version;
    uint16_t waypoint;
    int16_t drift;            /* how far it is beside its straight line, in 256ths of a tile */
    int16_t aim_x, aim_y;     /* the direction of that line, of length 256 */
    int32_t waypoint_distance; /* the distance at which it takes the next waypoint */
    int32_t remaining;        /* the distance to go at its last choice */
    int32_t nearest;          /* the least that this has been */
    int32_t progressed;       /* the tick when that was */
    Cell horizon;             /* its furthest claim */

    int32_t pushed;        /* the last tick in which it was asked to move */
    int32_t pressed_until; /* up to this tick it waits, to make way for `presser` */
    Slot presser;
    Conflict conflict;

    MusterId id;
    MusterFixed speed; /* top speed, tiles a tick */
    Cell home;         /* the goal tile that is reserved for it */
    bool has_home;
    bool has_entered; /* has come near its group's goals and taken one */
    bool ends_patrol; /* a queued order follows its patrol */
    uint8_t push_outcome;
    uint16_t priority;
    uint16_t setbacks; /* how often it has been pushed off its goal of late */
    uint32_t queue;    /* its first queued order */
    uint32_t knot;     /* the knot that it is part of, from 1 */
} SingleUnit;

/* For units that do not start, stop and turn at once. */
typedef struct Inertia {
    MusterFixed velocity, acceleration; /* tiles a tick, and its change a tick; no limit if that is 0 */
    uint16_t heading, turn_rate;        /* 65536ths of a turn, and its change a tick; no limit if that is 0 */
} Inertia;

typedef struct Goal {
    Cell cell;
    int32_t depth; /* how far it lies on the far side of the destination */
    uint8_t size;
    bool is_taken;
} Goal;

/* What an order asks, without the pointers of a command. */
typedef struct GroupOrder {
    Cell click;
    MusterRect area; /* if it has a width, members go until they touch it, and get no goal tiles */
    MusterOrder options; /* its curve is the group's list, not this pointer */
    bool fights;
    bool loops; /* a leg of a patrol */
} GroupOrder;

/* The members of one size share a search. */
typedef struct Party {
    PathId path;
    Cell target;    /* the click, or the tile that stands in for it */
    int32_t zone;   /* the distance at which members make for their own goals */
    uint32_t zone_version;
    uint32_t count;
    uint32_t next_goal; /* those before it are taken */
} Party;

typedef struct UnitGroup {
    Party parties[MUSTER_MAX_SIZE];
    uint32_t marching; /* members that are on their way */
    uint32_t holders;  /* units whose current or queued order it is; it is freed with the last */
    uint32_t serial;
    int32_t since;   /* the age of the order, for right of way */
    int32_t asked;   /* the tick of the last search */
    uint32_t delays; /* how much members have waited since */
    uint8_t team;
    bool needs_paths, needs_goals, is_listed;
    bool has_goals;
    bool was_reachable, is_cut_off;
    Slot lost; /* a member that the field has failed */
    int16_t approach_x, approach_y; /* the direction in which it comes to its goals, of length 256 */
    int32_t radius;                 /* of its goals, by walking distance */
    GroupOrder order;
    LIST(Slot) members; /* all that were given the order; a member's `group` tells whether it is under it now */
    LIST(Goal) goals;
    LIST(Cell) curve;
    GroupId next_spare;
} UnitGroup;

typedef struct QueuedOrder {
    GroupId group;
    uint32_t next;
} QueuedOrder;

typedef struct Tile {
    Slot owner;
    Slot claimer;
    uint32_t claim;  /* the tick at which it lapses << 4 | the claimer's direction there */
    uint8_t leaving; /* a bit for each direction in which a small unit is still leaving */
    uint8_t swept;   /* how many steps of big units are crossing */
    bool is_site;    /* newly built on, and still open to those who walk off */
} Tile;

typedef struct FloodNode {
    uint64_t key;
    Cell cell;
} FloodNode;

/* Scratch for listing tiles by walking distance. */
typedef struct Flood {
    uint32_t *distance; /* 0 for a tile not reached, else its distance + 1 */
    LIST(FloodNode) open;
    LIST(int32_t) reached;
    Cell origin;
} Flood;

typedef struct Decider {
    Rank rank;
    Slot slot;
} Decider;

enum { SPACING_REACH = 5, SPACING_SIDE = 2 * SPACING_REACH + 1 };

typedef struct Movement {
    Heap *heap;
    const MusterMap *map;
    PathService paths;
    int32_t tick;
    int32_t settings[MUSTER_SETTING_COUNT];

    /* By slot, each with room for `capacity`. */
    SingleUnit *units;
    Motion *motions;
    Inertia *inertias;
    uint64_t *stepping, *waiting, *blocked; /* sets of slots, a bit each */
    Decider *deciders, *sorted;
    Slot *spare_slots;
    Slot *arrivals; /* those that have carried out their order or become blocked in this tick */
    uint32_t slot_count, capacity, spare_count, decider_count, arrival_count;
    uint32_t alive_count, stepping_count, waiting_count, blocked_count, on_site_count;
    uint32_t sequence;

    LIST(UnitGroup) groups;
    LIST(GroupId) busy_groups; /* those with members on their way; room for all is kept */
    GroupId spare_group;
    uint32_t group_serial;
    LIST(QueuedOrder) queued;
    uint32_t spare_queued;

    Tile *tiles;
    Slot *homes; /* by tile: whose goal it is */
    LIST(int32_t) tolled; /* the tiles with a congestion toll */
    LIST(MusterRect) sites;
    Spacing *spacings;
    bool has_opening; /* a post has gone since the blocked last looked for a way */

    Flood flood;
    LIST(Cell) cells; /* scratch */
    uint64_t conflict_totals[MUSTER_CONFLICT_KIND_COUNT];
} Movement;

static inline bool set_has(const uint64_t *set, Slot slot) { return set[slot / 64] >> (slot % 64) & 1; }

/* Both keep `count` true. */
static inline void set_add(uint64_t *set, uint32_t *count, Slot slot) {
    *count += !set_has(set, slot);
    set[slot / 64] |= (uint64_t)1 << (slot % 64);
}
static inline void set_remove(uint64_t *set, uint32_t *count, Slot slot) {
    *count -= set_has(set, slot);
    set[slot / 64] &= ~((uint64_t)1 << (slot % 64));
}

/* The first slot of a set after `slot`, or 0. */
static inline Slot set_next(const Movement *m, const uint64_t *set, Slot slot) {
    for (Slot next = slot + 1; next < m->slot_count; next = (next | 63) + 1) {
        const uint64_t bits = set[next / 64] >> (next % 64);
        if (bits) return next + (Slot)__builtin_ctzll(bits);
    }
    return 0;
}

static inline Tile *tile_at(const Movement *m, Cell cell) { return &m->tiles[map_index(m->map, cell)]; }
static inline UnitGroup *group_at(const Movement *m, GroupId id) { return &m->groups.items[id]; }
static inline bool is_stepping(const SingleUnit *unit) { return unit->state == MUSTER_STATE_FOLLOW_PATH; }
static inline bool is_resting(const SingleUnit *unit) {
    return unit->state == MUSTER_STATE_GOAL_REACHED || unit->state == MUSTER_STATE_BLOCKED;
}
/* The tile that a unit stands on or is leaving. */
static inline Cell unit_origin(const SingleUnit *unit) {
    return is_stepping(unit) ? cell_step(unit->cell, direction_opposite(unit->direction)) : unit->cell;
}

#endif
