/* Flocking: five urges add up to a vector that ranks the steps which lead on along the track. */
#ifndef MOVEMENT_MARCH_FLOCK_H
#define MOVEMENT_MARCH_FLOCK_H

#include "movement/march/lanes.h"

/* The radii, in tiles, within which a unit of that size heeds its fellows and keeps apart from them. */
static inline int32_t flock_vision(const Movement *m, int32_t size) {
    return m->settings[MUSTER_SETTING_VISION] + size - 1;
}
static inline int32_t flock_separation_radius(const Movement *m, int32_t size) {
    return min_i32(size + 1, flock_vision(m, size));
}

/* For a member on the track, whose pace has been set. */
void flock_steer(Movement *m, const March *march, Slot slot, Outlook *outlook);

#endif
