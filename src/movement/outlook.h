/* How the eight steps look to a unit, other units aside. Nothing here changes any state. */
#ifndef MOVEMENT_OUTLOOK_H
#define MOVEMENT_OUTLOOK_H

#include "movement/groups.h"

typedef struct Outlook {
    int32_t regret[DIRECTIONS]; /* how much longer the way gets by each step; STRAIGHT is one tile */
    int32_t remaining;
    uint8_t moves;   /* a bit for each step that the map allows */
    uint8_t forward; /* those that it may take unasked: they bring it nearer, so it cannot go in circles */
    uint8_t best;    /* the forward step of least regret, or NO_DIRECTION */
    uint8_t pause;   /* if there is none: ticks to stand, or 0 for one */
    uint8_t first; /* wins a tie, and then those clockwise from it. It is by chance, so that no point of the compass has
                      an edge */
} Outlook;

void outlook_of(const Movement *m, const SingleUnit *unit, Outlook *outlook);
/* Sets `best` from the regrets. */
void outlook_choose(Outlook *outlook);
/* How far from its goal a unit would count itself on a tile. Only differences between tiles have a meaning. */
int32_t distance_for(const Movement *m, const SingleUnit *unit, Cell cell);
/* The step that a unit would take from a tile: `liked` if none is better. NO_DIRECTION at the end of its way. */
int32_t way_from(const Movement *m, const SingleUnit *unit, Cell cell, int32_t liked);

/* The path that a unit goes by, or NULL. */
static inline const Path *path_of(const Movement *m, const SingleUnit *unit) {
    const PathId id = unit->course == COURSE_GROUP ? party_of(m, unit)->path
                      : unit->course == COURSE_OWN ? unit->path
                                                   : 0;
    return id ? path_at(&m->paths, id) : NULL;
}

enum { MOST_DRIFT = 200 /* a unit that is put off its line keeps the new one */ };

/* How far a step takes a unit to the side of its straight line. */
static inline int32_t drift_of(const SingleUnit *unit, int32_t direction) {
    return unit->aim_x * DIRECTION_Y[direction] - unit->aim_y * DIRECTION_X[direction];
}

static inline int16_t drift_after(const SingleUnit *unit, int32_t direction) {
    return (int16_t)clamp_i32(unit->drift + drift_of(unit, direction), -MOST_DRIFT, MOST_DRIFT);
}

/* The one of the eight directions that is nearest to one of length 256. */
static inline int32_t direction_near(int32_t x, int32_t y) {
    const int32_t sine = 98; /* of half an eighth of a turn */
    return direction_of(x / sine, y / sine);
}

#endif
