/* Following: a commander walks the track, and the others trail behind over the ground that it has covered. */
#ifndef MOVEMENT_MARCH_FOLLOW_H
#define MOVEMENT_MARCH_FOLLOW_H

#include "movement/march/lanes.h"

/* Makes the foremost member the commander, if there is none or it is away. */
void follow_review(Movement *m, GroupId id);
/* For a member on the track, whose pace has been set. */
void follow_steer(Movement *m, const March *march, Slot slot, Outlook *outlook);

#endif
