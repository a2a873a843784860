/* The pace of members that do not march in ranks. */
#ifndef MOVEMENT_MARCH_PACE_H
#define MOVEMENT_MARCH_PACE_H

#include "movement/march/state.h"
#include "movement/outlook.h"

/* Finds the slowest speed, the rear and the deadline. */
void pace_review(Movement *m, GroupId id);
/* Sets a member's pace as its order asks, or has it stand because it is too early to set off. */
void pace_steer(Movement *m, const March *march, Slot slot, Outlook *outlook);
/* How much a member should ease off for being ahead of the rear: 0 to FINE. */
int32_t pace_lead(const Movement *m, const March *march, Slot slot);
/* The speed over the ground at which a member keeps with the slowest. */
MusterFixed pace_of_slowest(const Movement *m, const March *march, Slot slot);
/* Has a member go at that speed over the ground, as far as its top speed and the terrain allow. */
void pace_set(Movement *m, Slot slot, MusterFixed speed);
/* What a speed comes to on the terrain under a unit. */
MusterFixed pace_over_ground(const Movement *m, const SingleUnit *unit, MusterFixed speed);

#endif
