/* Knots: where the simple rules get nowhere or go round in circles, a small joint search finds moves for the few units
   involved, and they carry those out while everyone else keeps away. */
#ifndef MOVEMENT_KNOTS_H
#define MOVEMENT_KNOTS_H

#include "movement/state.h"

enum {
    KNOT_PATIENCE = 3 * MUSTER_TICK_RATE,
    KNOT_SETBACKS = 3,
    TROUBLE_MEMORY = 30 * MUSTER_TICK_RATE,
    KNOT_FAR_OFF = 5 * STRAIGHT,
    KNOT_GIVE_UPS = 2 /* after this many, being pushed about is no reason to try again */
};

/* These return false if memory runs out. */
bool knots_init(Movement *m);
bool knots_adopt(Movement *m);

static inline bool knot_is_suspected(const Movement *m, const SingleUnit *unit) {
    return m->tick - unit->progressed > KNOT_PATIENCE || unit->setbacks >= KNOT_SETBACKS;
}

/* Whether an idle unit with far to go has been put before all the others, and is still getting on. */
static inline bool is_passing_through(const Movement *m, const SingleUnit *unit) {
    return !unit->since && is_idle(unit) && !is_resting(unit) && unit->remaining > 2 * DIAGONAL &&
           m->tick - unit->progressed < 2 * KNOT_PATIENCE;
}

/* Whether it has been in a knot of late. */
static inline bool is_troubled(const Movement *m, const SingleUnit *unit) { return m->tick < unit->troubled_until; }

/* Whether earlier searches have been paid for, and there is room for one more knot. */
bool knots_can_search(const Movement *m);
/* If so, searches for a plan and sets about it. Returns false if there is none. */
bool knot_search(Movement *m, Slot slot, Slot blocker);
/* The choice of a unit that is part of a knot. */
void knot_step(Movement *m, Slot slot);
/* Leaves a member to itself again. */
void knot_release(Movement *m, Slot slot);
void knot_abandon(Movement *m, uint32_t knot);
void knots_abandon_all(Movement *m);
/* Has those who have given up on a knot try again, because the map or the units in it have changed. */
void knots_retry(Movement *m);

#endif
