/* What is kept for groups that have a formation, a pace or a way of marching. */
#ifndef MOVEMENT_MARCH_STATE_H
#define MOVEMENT_MARCH_STATE_H

#include "movement/groups.h"

enum { FINE = 256 /* parts of a tile, of a station, or of an eighth of a turn */ };

typedef struct Vector {
    int32_t x, y;
} Vector;

/* In a formation's own frame: to its right, and to its front. */
typedef struct Offset {
    int32_t across, along;
} Offset;

/* The offsets of the outermost slots. */
typedef struct Extent {
    int32_t left, right, rear, front;
} Extent;

/* A member while slots are dealt. */
typedef struct Recruit {
    Slot slot;
    uint32_t index; /* in the list that a preview was asked for */
    Offset at;      /* where it is, in FINE parts */
    Offset place;   /* its slot */
    Cell start;     /* the tile that it sets off from */
    Cell home;
    uint8_t size;
    bool is_ranged, has_home;
} Recruit;

/* One step of a track. */
typedef struct Station {
    Cell cell;
    int16_t ahead_x, ahead_y; /* where a rank faces here; the longer of the two is FINE */
    int32_t heading;          /* the same as an angle, which does not wrap round */
    int32_t left, right;      /* the offsets of the outermost lanes that are in use here */
    bool is_tight;            /* lanes merge here */
} Station;

typedef enum Urge { URGE_SEPARATION, URGE_COHESION, URGE_ALIGNMENT, URGE_PATH, URGE_WALLS, URGE_COUNT } Urge;

/* What a unit has for the order that it is under now. */
typedef struct Marcher {
    Offset place;
    int32_t station;      /* the one that it is abreast of */
    int32_t lag;          /* how far it was from its slot at its last choice, if behind or beside it; in FINE parts */
    int32_t least_stray;  /* the nearest that it has been to its lane at this station */
    int32_t gained;       /* the last tick in which it got on, or had no need to */
    int32_t rejoin_below; /* the field distance under which it may go back to its lane */
    int32_t yields_until; /* up to this tick it stands, to let a fellow through */
    bool is_enrolled;     /* goes by the track */
    bool is_adrift;       /* has lost its lane, and goes by the field for now */
    bool has_set_off;     /* towards a deadline */
    MusterRect fence;     /* the tiles that it has fenced off */
    int16_t urges[URGE_COUNT][2]; /* in a flock, at its last choice; weighted */
} Marcher;

typedef enum Style { STYLE_PLAIN, STYLE_RANKS, STYLE_FLOCK, STYLE_FOLLOW } Style;

struct March {
    Style style;
    MusterPace pace; /* never the default */
    int32_t facing;  /* the direction at the goal; NO_DIRECTION until it is known */
    int32_t radius;  /* the distance of the furthest home */
    uint32_t placed; /* how many members the homes were laid out for */
    bool is_fenced;  /* all have arrived once, and outsiders go round */
    bool is_short;   /* the goal is too near to form up on the way */

    LIST(Station) track;
    int32_t end;         /* the station of the goal */
    int32_t entry;       /* and the one at which members make for their homes */
    uint32_t version;    /* of the field that the track was last checked against */
    int32_t next_laying; /* the tick from which it may be laid anew */
    int32_t smallest;    /* the size of member that lanes are measured for */
    Extent extent;       /* of the body on the march */
    int32_t rock_side;   /* obstacles up to this wide are flowed round */
    uint32_t enrolled;   /* how many members the slots on the march were dealt to */

    int64_t locus;       /* the place on the track of the formation's middle, in MUSTER_ONE parts of a station */
    MusterFixed rate;    /* stations a tick */
    int64_t lasting_lag; /* of all members together */
    int32_t lag_since;   /* the tick since which they have not made any of it up */
    bool is_dressed;     /* it is in shape and goes straight, so outsiders keep out */

    int32_t next_census;
    MusterFixed slowest; /* the top speed of the slowest member, on the ground that it is on */
    int32_t rear;        /* how far the last of the slow members has to go */
    int32_t longest;     /* the most ticks that any member has had to go */
    int32_t deadline;    /* the tick at which all can have arrived */
};

/* A formation on the march, as outsiders see it. */
typedef struct Hull {
    Cell middle;
    Extent extent;
    int32_t direction;
    uint32_t serial;
    MusterFixed rate;
} Hull;

enum { MOST_HULLS = 32 };

struct MarchShared {
    LIST(Marcher) marchers; /* by slot, with room for every member of a group that has a March */
    LIST(Recruit) recruits; /* scratch, with room for the largest such group */
    Hull hulls[MOST_HULLS];
    int32_t hulls_tick; /* they hold for this tick only */
};

static inline Marcher *marcher_of(const Movement *m, Slot slot) { return &m->marches->marchers.items[slot]; }
static inline March *march_of(const Movement *m, Slot slot) { return group_at(m, m->units[slot].group)->march; }

/* Whether a unit is under the group's order and has nothing else to do. */
static inline bool is_on_the_way(const Movement *m, GroupId id, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    return unit->group == id && unit->is_ordered && !unit->is_diverted && !is_resting(unit);
}

/* Rounds to the nearest, and halves away from zero. */
static inline int32_t divide_rounded(int64_t value, int64_t divisor) {
    return (int32_t)((value + (value < 0 ? -divisor : divisor) / 2) / divisor);
}

/* The tile at an offset from another, for a formation that faces in one of the eight directions. */
static inline Vector offset_from(Cell cell, Offset offset, int32_t facing) {
    return (Vector){cell.x + offset.along * DIRECTION_X[facing] - offset.across * DIRECTION_Y[facing],
                    cell.y + offset.along * DIRECTION_Y[facing] + offset.across * DIRECTION_X[facing]};
}

/* The other way round, in FINE parts. */
static inline Offset offset_between(Cell from, Cell to, int32_t facing) {
    const int32_t x = to.x - from.x, y = to.y - from.y, scale = facing & 1 ? FINE / 2 : FINE;
    return (Offset){(y * DIRECTION_X[facing] - x * DIRECTION_Y[facing]) * scale,
                    (x * DIRECTION_X[facing] + y * DIRECTION_Y[facing]) * scale};
}

/* The nearest of the eight directions to the one from a tile to another. */
static inline int32_t direction_towards(Cell from, Cell to) {
    const int32_t x = to.x - from.x, y = to.y - from.y;
    return direction_of(12 * abs_i32(x) > 5 * abs_i32(y) ? x : 0, 12 * abs_i32(y) > 5 * abs_i32(x) ? y : 0);
}

static inline int32_t extent_width(Extent extent) { return extent.right - extent.left + 1; }
static inline int32_t extent_depth(Extent extent) { return extent.front - extent.rear + 1; }

#endif
