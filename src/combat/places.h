/* Places from which to strike. Nobody reserves one: whoever gets there first has it. */
#ifndef COMBAT_PLACES_H
#define COMBAT_PLACES_H

#include "combat/state.h"

/* From the worst to the best. */
typedef enum Access {
    ACCESS_NONE,     /* there is no place that the unit could ever reach */
    ACCESS_TAKEN,    /* there is, but others stand there */
    ACCESS_WALLED,   /* a free one, round a wall */
    ACCESS_CROWDED,  /* a free one, round units that will not make way */
    ACCESS_STRAIGHT, /* a free one at the end of a clear line, which takes no search */
} Access;

typedef struct Place {
    Cell cell;
    Access access;
} Place;

/* The best place from which a unit could strike an area. */
Place place_find(const Combat *c, Slot slot, MusterRect target);
/* Whether a unit fits there, and nobody stands there or is about to. */
bool place_is_free(const Combat *c, Slot slot, Cell cell);
/* Whether a unit can walk there past everyone who stands, with at most one step aside. If it takes that step,
   `*cell` becomes its end. */
bool place_is_at_hand(const Combat *c, Slot slot, Cell *cell);
/* Whether a unit on an errand has asked for a search although no wall is in its way. */
bool is_going_round_units(const Movement *m, const SingleUnit *unit);
/* The number of tiles round a unit that its enemies could still strike from. */
int32_t places_beside(Combat *c, Slot slot);

#endif
