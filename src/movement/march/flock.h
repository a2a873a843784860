/* Flocking: five urges add up to a vector that ranks the steps which lead on along the track. */
#ifndef MOVEMENT_MARCH_FLOCK_H
#define MOVEMENT_MARCH_FLOCK_H

#include "movement/march/lanes.h"

/* The radius within which members keep apart, in tiles, for a unit of that size. */
static inline int32_t flock_separation_radius(const Movement *m, int32_t size) {
    return min_i32(size + 1, m->settings[MUSTER_SETTING_VISION] + size - 1);
}

/* For a member on the track, whose pace has been set. */
void flock_steer(Movement *m, const March *march, Slot slot, Outlook *outlook);

#endif
