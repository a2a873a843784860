/* The way of a whole group: a few long runs in the eight directions, so that ranks step together and seldom wheel. */
#ifndef MOVEMENT_MARCH_ROUTE_H
#define MOVEMENT_MARCH_ROUTE_H

#include "movement/march/ground.h"

/* How a route should end and begin. */
typedef struct Approach {
    int32_t direction; /* of the last run; NO_DIRECTION for any */
    int32_t length;    /* that it should have, if there is room */
    int32_t sidestep;  /* a first run up to this long is left out: members merge into their lanes anyway */
} Approach;

/* Lists in the scratch cells the walk down a field from a tile that it covers. Returns false if memory runs out. */
bool route_descend(Movement *m, const Field *field, Cell start);
/* Writes the cells of the track for that walk, from its end backwards. Returns false if memory runs out. */
bool route_straighten(Movement *m, March *march, const Field *field, Ground *ground, Approach approach);

#endif
