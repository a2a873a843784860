/* All that the combat module keeps. */
#ifndef COMBAT_STATE_H
#define COMBAT_STATE_H

#include "movement/state.h"

enum {
    LIFE_A_HP = MUSTER_ONE * MUSTER_TICK_RATE, /* so that a tick takes exactly a unit's `damage` off a life */
    LOOK_TICKS = 4,                            /* all look round in the same ticks, so that none sees its enemy first */
    REVIEW_TICKS = 12,                         /* between second thoughts about a target */
    SLOW_REVIEW_TICKS = 32                     /* and those of units that are out of the thick of it */
};

typedef enum Stance {
    STANCE_CALM,  /* goes about its order */
    STANCE_CHASE, /* makes for a place from which to strike */
    STANCE_STAND, /* has one */
    STANCE_SHIFT, /* leaves it to a friend, for another */
    STANCE_WAIT,  /* stands by until there is room */
    STANCE_QUEUE, /* has no target, and stands behind one who waits */
    STANCE_FLEE,
    STANCE_HIDE
} Stance;

/* A target that it was ordered to attack. */
typedef enum Duty { DUTY_NONE, DUTY_UNIT, DUTY_BUILDING } Duty;

/* What others read of a unit when they look round, apart from the rest so that a crowd of them stays in the cache. */
typedef struct Body {
    Cell cell;           /* its rounded position */
    Slot next, previous; /* among those of its team in its sector */
    int32_t struck;      /* the last tick in which it was */
    int32_t counted;     /* the tick in which `sides` was */
    uint16_t level;
    uint16_t chasers; /* melee units on their way to it */
    uint8_t sides;    /* the tiles round it that are left for enemies */
    uint8_t size, team;
    uint8_t watch; /* how far it sees or strikes */
    bool is_weak;  /* below a quarter of its hp */
} Body;

typedef struct Fighter {
    int64_t life;
    int64_t effort; /* damage that it has yet to hand to a building */
    int32_t hp;
    MusterFixed damage;
    Slot target; /* also the enemy that it fled from */
    MusterId target_id;
    MusterRect building;    /* for DUTY_BUILDING */
    Cell anchor;            /* where its chase or its flight began */
    Cell aimed;             /* where the target was when it last chose a place */
    Cell click;             /* of its group, when it last set off for its duty */
    int32_t planned;        /* the tick of that choice, or of giving up a chase */
    int32_t review;         /* the tick from which it may think again */
    int32_t swung;          /* the tick of the last blow that showed */
    int32_t traced, backed; /* in STANCE_QUEUE, the last ticks in which its file was followed, and led to a fight */
    uint32_t shelf;         /* the orders that wait for its duty to end */
    uint8_t range, sight;
    uint8_t stance, duty;
    uint8_t front;    /* in STANCE_QUEUE, the direction of the friend before it */
    uint8_t pressure; /* from a friend that wants room: the most beside it, less for each in between */
    uint8_t moves;    /* shifts for this target, or runs in this flight: bounded, so that every scene comes to rest */
    bool is_striking;
    bool is_in_press;  /* is in a fight too dense for searches */
    bool is_barred;    /* has found the way to this target closed by other units */
    bool is_wary;      /* has been led astray, and takes only targets that it can walk straight to */
    bool is_returning; /* from a chase that it has given up */
    bool is_rallied;   /* has been ordered out of its flight */
} Fighter;

/* A square of the spatial grid. */
typedef struct Sector {
    uint8_t teams;   /* a bit for each that is there */
    uint8_t stirred; /* and for each that has come, moved or gone since the last look */
    bool is_hot;
} Sector;

typedef struct Grid {
    int32_t columns, rows;
    Sector *sectors;
    Slot *firsts; /* by sector and team */
    int32_t *stirred, *hot;
    uint32_t stirred_count;
} Grid;

/* A blow that shows. Units lose their life tick by tick, buildings blow by blow. */
typedef struct Blow {
    Slot striker;
    int32_t hp; /* for a building */
} Blow;

/* An enemy that a member of a group is fighting. */
typedef struct Call {
    uint32_t serial; /* of the group */
    int32_t tick;
    Slot enemy;
    MusterId enemy_id;
} Call;

typedef struct Combat {
    Movement *m;
    Grid grid;
    LIST(Call) calls; /* by group */

    /* By slot, each with room for `capacity`. */
    Body *bodies;
    Fighter *fighters;
    uint64_t *busy;   /* the set of those with a target, a duty or a flight */
    uint64_t *active; /* of those among them that strike, chase or run, and so think in every tick */
    uint64_t *alert;  /* of those that look round in this tick */
    uint64_t *moving; /* of those that were on a step in the last */
    Blow *blows;      /* of this tick */
    Slot *fallen;     /* in this tick; the caller takes them out */
    uint32_t capacity, busy_count, active_count, alert_count, moving_count, blow_count, fallen_count;

    uint32_t team_sizes[MUSTER_MAX_TEAMS], armed_count;
    int32_t furthest_watch, largest_size; /* of any unit that there has been */
    int32_t awake_until;                  /* by then everyone has taken in the last thing that happened */
    bool is_tracking;                     /* the grid is being kept up */
} Combat;

static inline bool is_melee(const Fighter *fighter) { return fighter->range == 1; }
static inline bool is_fleeing(const Fighter *fighter) { return fighter->stance >= STANCE_FLEE; }
/* It goes only where it needs no search and nobody has to make way. */
static inline bool is_discouraged(const Fighter *fighter) { return fighter->is_barred || fighter->is_wary; }
static inline bool is_look_tick(const Combat *c) { return c->m->tick % LOOK_TICKS == 0; }
static inline MusterRect body_area(const Body *body) { return footprint(body->cell, body->size); }
static inline uint32_t team_bit(int32_t team) { return 1U << (team - 1); }

/* The unit's target if that still lives, or 0. */
static inline Slot target_of(const Combat *c, const Fighter *fighter) {
    const SingleUnit *const target = &c->m->units[fighter->target];
    return target->is_alive && target->id == fighter->target_id ? fighter->target : 0;
}

/* The tiles that its target owns: where that will be. */
static inline MusterRect target_area(const Combat *c, const Fighter *fighter) {
    const SingleUnit *const target = &c->m->units[fighter->target];
    return fighter->duty == DUTY_BUILDING ? fighter->building : footprint(target->cell, target->size);
}

/* Settles a tie without favouring any direction, team or order of ids. */
static inline uint32_t lot_of(const SingleUnit *unit, uint32_t choice) {
    return (uint32_t)hash_mix((uint64_t)unit->id << 32, choice) & 0xFF;
}

#endif
