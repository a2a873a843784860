/* All that the movement module keeps: units, groups, and what they leave on the tiles. */
#ifndef MOVEMENT_STATE_H
#define MOVEMENT_STATE_H

#include "base/cache.h"
#include "base/queue.h"
#include "path/request.h"
#include "path/survey.h"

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

/* How a step keeps its distance. */
typedef enum Guard {
    GUARD_GATES,
    GUARD_SCAN, /* behind more steps than there are gates: they are looked up anew each tick */
    GUARD_WHEEL /* by keeping exactly in time with the other three of a wheel */
} Guard;

/* What advancing a step reads each tick, apart from the rest so that it streams through the cache. */
typedef struct Motion {
    uint32_t odometer; /* steps taken times STEP, plus the part of the current one */
    uint32_t before;   /* its reading when tick `moved` began */
    int32_t moved;
    uint16_t rate; /* the part of this step that a tick covers */
    bool is_eased; /* accelerates, brakes and turns at a limited rate */
    uint8_t guard; /* a Guard */
    Gate gates[2];
} Motion;

typedef struct Conflict {
    MusterId keeper; /* 0 if there has been none */
    int32_t tick, last_tick;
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
    /* What others read of it comes first, so that looking at a neighbour costs one line of cache. */
    Rank rank;
    Cell cell; /* the tile that it owns: where it stands, or where its step ends */
    GroupId group;
    MusterId id;
    MusterFixed pace;      /* tiles a tick that it goes at; never above `speed` */
    int32_t remaining;     /* the distance to go at its last choice */
    int32_t pressed_until; /* up to this tick it waits, to make way for `presser` */
    Slot follower;         /* waits for its tile, and is woken when it leaves */
    Slot heir;             /* the one that did so for the tile that it is leaving */
    Slot evictor;          /* the unit that it is clearing an alley for */
    uint8_t state;         /* a MusterUnitState */
    uint8_t course;        /* a Course */
    uint8_t direction;     /* of its current or last step */
    uint8_t came;          /* of the one before */
    uint8_t wish;          /* of the step that it would like best */
    uint8_t size, team;
    uint8_t knot;      /* the knot that it is part of, from 1 */
    bool is_firm;      /* on hold or fighting: nobody moves it */
    bool is_in_chain;  /* deciding or making way, further up the stack */
    bool is_deferring; /* lets others go first, and so makes way for anyone */
    uint8_t halted;    /* 0, or its place in a queue of fellows before ground that an army holds */
    bool is_driven;    /* has been driven off a site that others may still be leaving */
    bool is_alive;
    bool is_ordered;  /* on its way under an order, as against idle or drifting back */
    bool is_diverted; /* away from its order on other business */
    bool is_on_site;  /* walking off a new building */
    bool is_posted;   /* its tiles are marked as posts */
    bool has_entered; /* has come near its group's goals and taken one */
    bool is_in_band;

    /* What each of its own choices takes: two more. */
    bool needs_course; /* its line to the goal has to be checked */
    uint8_t liked;     /* the step that keeps it in its lane of the band */
    uint8_t shunned;   /* a bit for each step that would take it into the oncoming lane */
    uint8_t claims_ahead;
    uint8_t setbacks; /* how often it has been pushed off its goal or had to clear an alley, of late */
    bool has_home;
    uint8_t give_ups; /* how often those have made it give up, since anything changed */
    uint8_t way_in;   /* scratch of a search for a chain: the direction from which it is pushed */
    uint16_t waypoint;
    int16_t drift;        /* how far it is beside its straight line, in 256ths of a tile */
    int16_t aim_x, aim_y; /* the direction of that line, of length 256 */
    Cell beacon;          /* what it heads straight for where it has no field */
    Cell horizon;         /* its furthest claim */
    uint32_t queue;       /* its first queued order */
    MusterFixed carry;    /* the distance left over from the step that it ended in this tick */
    uint32_t sequence;    /* of its step: a step keeps clear of all earlier ones */
    uint32_t path_version;
    int32_t nearest;    /* the least that `remaining` has been */
    int32_t progressed; /* the tick when that was */
    int32_t lent_until; /* 0, or up to this tick it has the rank of another that goes its way */
    uint32_t searched;  /* the last search for a push chain that came by */
    int32_t stuck;      /* the last tick in which such a search failed */
    Conflict conflict;
    int32_t renewed;           /* the tick of the last renewal of its claims */
    Slot awaited;              /* the unit that it last had to wait for */
    int32_t pushed;            /* the last tick in which it was asked to move */
    Slot presser;              /* who asked */
    Cell goal;                 /* where it is going now: its home, unless it has been diverted or evicted */
    Cell home;                 /* the goal tile that is reserved for it */
    PathId path;               /* its own, for COURSE_OWN */
    GroupId last_group;        /* of the order that it will end with */
    MusterFixed speed;         /* top speed, tiles a tick */
    int32_t waypoint_distance; /* the distance at which it takes the next waypoint */
    int32_t since;             /* the age of its business, for right of way */

    /* The rest. */
    int32_t tangled;        /* the last tick in which it searched for a way out of a knot */
    int32_t asked;          /* the tick of its last search */
    int32_t troubled;       /* the tick since which it has been in one knot after another */
    int32_t troubled_at;    /* what `remaining` was then */
    int32_t troubled_until; /* the tick by which the next has to come, to count as one more */
    int32_t traded;         /* the last tick in which it asked for a trade of goals */
    uint8_t trades;         /* and how often */
    uint16_t priority;
    uint8_t failures;         /* of such searches, of late */
    uint8_t tangles;          /* that have been called for on its account, since then */
    bool is_ranged;           /* stands behind the others in a formation */
    bool is_out;              /* evicted, it has got to the end of the alley */
    bool has_arrived;         /* has been reported as done with its order */
    bool holds;               /* is on hold, and firm except while a building drives it off */
    uint8_t fruitless_wheels; /* that it has turned one after another without headway */
    uint8_t padding[33];      /* up to a whole number of lines */
} SingleUnit;
_Static_assert(sizeof(SingleUnit) == (size_t)4 * CACHE_LINE, "each unit must start on a line of cache");

/* For units that do not start, stop and turn at once. */
typedef struct Inertia {
    MusterFixed velocity, acceleration; /* tiles a tick, and its change a tick; no limit if that is 0 */
    uint16_t heading, turn_rate;        /* 65536ths of a turn, and its change a tick; no limit if that is 0 */
} Inertia;

typedef struct Goal {
    Cell cell;
    int32_t depth; /* the deeper are filled first */
} Goal;

/* What an order asks, without the pointers of a command. */
typedef struct GroupOrder {
    Cell click;
    MusterRect area;     /* if it has a width, members go until they touch it, and get no goal tiles */
    MusterOrder options; /* its curve is the group's list, not this pointer */
    bool fights;
    bool loops; /* a leg that is walked again and again, so its paths are kept */
} GroupOrder;

/* A cross-section of a band. Offsets are to the right of the route; directions have a length of 256. */
typedef struct Section {
    Cell base;                   /* on the route */
    int16_t along_x, along_y;    /* the route's direction */
    int16_t aim_x, aim_y;        /* the band's, on the way here */
    int32_t distance;            /* of the base, on the field */
    int32_t offset, least, most; /* of the middle line, and between which it should lie */
    bool is_two_way;             /* others come the other way, on its left */
    int32_t left_room, right_room;
    int32_t left, right; /* the edges */

} Section;

/* A group that will cross a chunk in some direction. */
typedef struct Traffic {
    int32_t until;
    uint32_t serial;
    uint8_t team;
    bool fights;
} Traffic;

/* The members of one size share a search and a list of goals. */
typedef struct Party {
    PathId path;
    Cell target;                         /* the click, or the tile that stands in for it */
    int32_t zone;                        /* the distance at which members make for their own goals */
    uint32_t zone_version, lane_version; /* of the path, when these were last seen to */
    uint32_t count;                      /* members under the order when it was last planned */
    uint32_t next_goal;                  /* those before it are taken */
    LIST(Goal) goals;
    LIST(Section) band;
    uint32_t band_version;
    int32_t band_due; /* the tick of its next review */
} Party;

/* An army's interest in one stage of its swath. */
typedef struct Stake {
    uint8_t present, moving; /* percent of its members, and those of them that are getting on */
    uint8_t so_far;          /* percent that are here or further back */
    uint8_t coming;          /* percent that are here or coming up, with no halt between */
    bool is_held;
    bool is_won, is_lost; /* part of a meeting at which it goes first, or second */
    bool is_halt;
} Stake;

enum { MOST_HALTS = 6 };

/* Members wait for their turn while their distance from the goal is between these. */
typedef struct Halt {
    int32_t from, to;
} Halt;

/* What an army keeps beyond any other group. Places are stages of its swath. */
typedef struct Army {
    Swath swath;        /* that its field was grown along; empty if it has none */
    LIST(Stake) stakes; /* as many */
    GroupId group;
    uint32_t version; /* of its path */
    uint32_t tail, head;
    uint32_t fork; /* up to where a survey under way keeps the swath */
    int32_t rear;  /* members that are further than this from the goal are stragglers */
    int32_t half_width;
    int32_t survey_due, surveys;
    Halt halts[MOST_HALTS];
    uint32_t halt_count;
    int32_t waiting_since; /* 0 if it is not waiting */
    bool yields;           /* has lost a meeting that it is not yet through */
    bool is_alone;         /* no other army comes near its way */
    bool is_changing;      /* its path has a new swath, and no field for that yet */
} Army;

/* The stages of one army's swath that lie in a meeting, and the one before them at which it would wait. */
typedef struct MeetingSide {
    GroupId army;
    uint32_t halt, first, last;
} MeetingSide;

/* Who goes first at a meeting. It outlasts a change of either swath. */
typedef struct Precedence {
    GroupId winner;         /* 0 while neither is near */
    int32_t since, used;    /* the ticks in which that was settled, and in which the winner last made use of it */
    int32_t left, advanced; /* percent of the winner that were not yet through at its last headway, and when that was */
    bool is_forced;         /* was taken from the other while that still had use for it */
} Precedence;

typedef struct Meeting {
    MeetingSide sides[2];
    MusterRect area;
    Precedence turn;
    bool is_shared; /* both go the same way, so neither waits */
} Meeting;

/* A square of ground that an army holds. */
typedef struct Hold {
    GroupId army;
    int32_t until;
    uint8_t apart;         /* from its middle line, in squares, squared */
    bool is_won;           /* other armies have to keep off too */
    uint8_t flow, outward; /* the army's direction, and the way off */
} Hold;

typedef struct March March;
typedef struct MarchShared MarchShared;

typedef struct UnitGroup {
    Party parties[MUSTER_MAX_SIZE];
    March *march; /* NULL unless the order has a formation, a pace or a way of marching */
    GroupOrder order;
    uint32_t army;     /* its place in the list of armies, from 1; 0 for none */
    Slot commander;    /* the member that the others follow; 0 for none */
    uint32_t marching; /* members that are on their way */
    uint32_t fewest;   /* the least that this has fallen to, plus 1; 0 before it first has */
    int32_t fell;      /* the tick when it did */
    uint32_t holders;  /* units whose current or queued order it is, and other users; it is freed with the last */
    uint32_t serial;
    int32_t asked;          /* the tick of the last search */
    int32_t next_search;    /* the tick from which a wanted search may be made */
    int32_t promoted_until; /* up to this tick it goes before all that have not waited too long */
    int32_t stirred_until;  /* up to this tick it is being pushed about by an army, or settling again */
    uint32_t delays;        /* ticks that members have waited since the last search */
    uint8_t team;
    bool needs_paths, needs_goals, is_listed;
    bool has_goals;
    bool is_filling;   /* members have begun to take their goals */
    bool is_gathering; /* they come from all sides, so the middle is filled first */
    bool was_reachable, is_cut_off;
    int16_t approach_x, approach_y; /* the direction in which it comes to its goals, of length 256 */
    int32_t radius;                 /* of its goals, by walking distance */
    LIST(Slot) members; /* all that were given the order; a member's `group` tells whether it is under it now */
    LIST(Cell) curve;
    GroupId next_spare;
} UnitGroup;

typedef struct QueuedOrder {
    GroupId group;
    uint32_t next;
} QueuedOrder;

enum { CLAIMER_BITS = 21, TAG_BITS = 32 - CLAIMER_BITS };

typedef struct Tile {
    Slot owner;
    Slot claimer : CLAIMER_BITS;
    uint32_t claim_tag : TAG_BITS; /* see rank_tag */
    uint32_t claim;                /* the tick at which it lapses << 4 | the claimer's direction there */
    uint8_t leaving;               /* a bit for each direction in which a small unit is still leaving */
    uint8_t swept;                 /* how many steps of big units are crossing */
    bool is_busy;                  /* claimed by several, one close behind another */
    bool is_site;                  /* newly built on, and still open to those who walk off */
} Tile;

/* Scratch for listing tiles by walking distance. */
typedef struct Flood {
    uint32_t *distance; /* 0 for a tile not reached, else its distance + 1 */
    Queue open;
    LIST(int32_t) reached;
    Cell origin;
} Flood;

typedef struct Knots Knots;
typedef struct Tangle Tangle;

typedef struct Decider {
    Rank rank;
    Slot slot;
    uint32_t overshoot; /* beyond the end of a step, until it has landed */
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
    int32_t *wakes;               /* the tick at which a waiting unit chooses again */
    uint64_t *stepping, *waiting; /* sets of slots, a bit each */
    Decider *deciders, *sorted;   /* the first has room for twice as many */
    Slot *followers;              /* that choose before the next decider, the last first */
    Slot *spare_slots;
    Slot *arrivals; /* those that have come to rest in this tick, done with their order or blocked */
    uint32_t slot_count, capacity, spare_count, decider_count, arrival_count, follower_count;
    uint32_t alive_count, stepping_count, waiting_count, on_site_count;
    uint32_t sequence, search_serial;
    uint32_t next_word;  /* of `waiting`: where the next tick begins to look for those that are due */
    int32_t push_budget; /* what is left in this tick for long push chains */

    LIST(UnitGroup) groups;
    LIST(GroupId) busy_groups; /* those with members on their way; room for all is kept */
    GroupId spare_group;
    uint32_t group_serial;
    uint32_t formation_count; /* groups that outsiders keep out of */
    MarchShared *marches;     /* what formations keep beyond their own groups; NULL until one needs it */
    LIST(Army) armies;
    LIST(Meeting) meetings;
    Hold *holds; /* by square; NULL until an army has a swath */
    Survey survey;
    GroupId surveyed; /* the army that the survey is for, or 0 */
    LIST(QueuedOrder) queued;
    uint32_t spare_queued;

    Tile *tiles;
    Traffic *traffic;     /* by chunk and direction */
    Slot *homes;          /* by tile: whose goal it is */
    LIST(int32_t) tolled; /* the tiles with a congestion toll */
    LIST(int32_t) laned;  /* and those with a lane */
    LIST(MusterRect) sites;
    Spacing *spacings;
    bool is_busy;      /* thousands have got their orders in this tick, so searches and first steps make do with less */
    bool has_sealed;   /* a group is closed off by posts */
    bool has_plans;    /* a group waits for a search or for goals, or may have to */
    bool has_given_up; /* a unit has, on a knot */
    Knots *knots;
    Tangle *tangle;      /* NULL if there is none */
    int32_t next_tangle; /* the tick from which one may be called for */

    Flood flood;
    Queue chain;      /* scratch */
    LIST(Cell) cells; /* scratch */
    LIST(Slot) slots; /* scratch */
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
/* Whether it has nothing to do but stand on its home, or get back there. */
static inline bool is_idle(const SingleUnit *unit) {
    return !unit->is_ordered && !unit->is_diverted && !unit->is_on_site && !unit->evictor;
}
/* Whether it is the only one that its order was given to. */
static inline bool is_lone(const Movement *m, const SingleUnit *unit) {
    return group_at(m, unit->group)->members.count == 1;
}
/* Whether it is on the march with an army. */
static inline bool is_in_column(const Movement *m, const SingleUnit *unit) {
    return unit->is_in_band && group_at(m, unit->group)->army;
}
/* Whether it has come to its goals, and an army has lately been through them. What it suffers then is no knot. */
static inline bool is_in_stirred_camp(const Movement *m, const SingleUnit *unit) {
    return unit->has_entered && unit->size == 1 && group_at(m, unit->group)->stirred_until > m->tick;
}
/* The tiles that a step touches. */
static inline MusterRect step_area(Cell origin, int32_t direction, int32_t size) {
    return (MusterRect){origin.x + min_i32(DIRECTION_X[direction], 0), origin.y + min_i32(DIRECTION_Y[direction], 0),
                        size + abs_i32(DIRECTION_X[direction]), size + abs_i32(DIRECTION_Y[direction])};
}
/* The tile that a unit stands on or is leaving. */
static inline Cell unit_origin(const SingleUnit *unit) {
    return is_stepping(unit) ? cell_step(unit->cell, direction_opposite(unit->direction)) : unit->cell;
}

#endif
