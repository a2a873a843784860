/* Prediction: what a step would run into, and what would have to be done about it. */
#ifndef MOVEMENT_CONFLICTS_H
#define MOVEMENT_CONFLICTS_H

#include "movement/state.h"

/* What it takes to make a step. */
typedef enum Remedy {
    REMEDY_NONE,  /* it can be made now, if perhaps behind another */
    REMEDY_TRADE, /* the two trade goals */
    REMEDY_PUSH,  /* the other makes way */
    REMEDY_WAIT,  /* the other will leave, or has right of way */
    REMEDY_DETOUR /* the other will never move */
} Remedy;

typedef struct Forecast {
    Slot other; /* 0 if there is no conflict */
    Cell cell;
    int32_t cost;  /* of the remedy, as a length of way */
    int32_t ticks; /* until it is worth looking again */
    uint8_t kind;  /* a MusterConflictKind */
    uint8_t remedy;
    bool is_claim; /* the other is not there yet */
} Forecast;

void conflict_predict(const Movement *m, Slot slot, int32_t direction, Forecast *forecast);
/* Records that a unit gives way, and counts the conflict if it is a new one. */
void conflict_record(Movement *m, Slot yielder, Slot keeper, MusterConflictKind kind, Cell cell, MusterAction action);
/* The kind of conflict between a unit that wants to step in a direction and one that stands there. */
MusterConflictKind conflict_with_standing(const SingleUnit *other, int32_t direction);

/* The length of way that a unit would cover in some ticks. */
static inline int32_t ticks_as_length(const SingleUnit *unit, int32_t ticks) {
    return min_i32(ticks, MUSTER_TICK_RATE) * unit->pace * STRAIGHT / MUSTER_ONE;
}

#endif
