/* Knots: where the simple rules go round in circles, a small joint search finds moves for the few units involved. */
#ifndef MOVEMENT_KNOTS_H
#define MOVEMENT_KNOTS_H

#include "movement/state.h"

enum { KNOT_PATIENCE = 3 * MUSTER_TICK_RATE, KNOT_SETBACKS = 4 };

/* These return false if memory runs out. */
bool knots_init(Movement *m);
bool knots_adopt(Movement *m);

static inline bool knot_is_suspected(const Movement *m, const SingleUnit *unit) {
    return m->tick - unit->progressed > KNOT_PATIENCE || unit->setbacks >= KNOT_SETBACKS;
}

/* Starts on the knot round a unit that is about to choose. Returns false if it is to choose as usual. */
bool knot_begin(Movement *m, Slot slot);
/* The choice of a unit that is part of a knot. */
void knot_step(Movement *m, Slot slot);
/* Searches, within a budget. */
void knots_advance(Movement *m);
void knot_abandon(Movement *m, uint32_t knot);
void knots_abandon_all(Movement *m);

#endif
