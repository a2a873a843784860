/* The locus: the middle of a formation on the march, which moves along the track as fast as the members keep up. */
#ifndef MOVEMENT_MARCH_LOCUS_H
#define MOVEMENT_MARCH_LOCUS_H

#include "movement/march/track.h"

enum { IN_PLACE = FINE / 2 /* a lag that does not show */ };

/* Puts the locus where the recruits have least to catch up, and need not go back. */
void locus_start(Movement *m, March *march, const Recruit *recruits, uint32_t count);
/* Sets its rate. */
void locus_review(Movement *m, GroupId id);

static inline int32_t locus_station(const March *march) { return (int32_t)(march->locus / MUSTER_ONE); }
static inline int32_t locus_fine(const March *march) { return (int32_t)(march->locus / (MUSTER_ONE / FINE)); }

/* Whether the front rank is leaving the track for its homes. */
static inline bool locus_is_arriving(const March *march) {
    return locus_station(march) + march->extent.front >= march->entry;
}

#endif
