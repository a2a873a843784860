/* Shapes: which slots a formation has, and who gets which. Nothing here knows the map. */
#ifndef MOVEMENT_MARCH_SHAPES_H
#define MOVEMENT_MARCH_SHAPES_H

#include "movement/march/state.h"

typedef struct Shape {
    MusterFormation formation; /* any but none and curve */
    int32_t spacing;
    int32_t width; /* members abreast; 0 for the shape's own */
    Offset room;   /* a line or column that would be longer than this is doubled */
} Shape;

/* Sets each recruit's `place` from its `at`, and leaves them sorted by rank. */
Extent shape_arrange(const Shape *shape, Recruit *recruits, uint32_t count);
/* Has recruits of one sort trade places wherever their ways would cross. */
void shape_untangle(Recruit *recruits, uint32_t count);

/* Positive if two members would have less far to go with each other's places. In FINE parts of a tile squared. */
static inline int64_t crossing_of(Offset at, Offset place, Offset other_at, Offset other_place) {
    return (int64_t)(at.across - other_at.across) * (other_place.across - place.across) +
           (int64_t)(at.along - other_at.along) * (other_place.along - place.along);
}

#endif
