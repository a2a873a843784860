/* The members of a formation on the march. Each file has a lane, and each member sets its pace so as
   to come abreast of its slot. */
#ifndef MOVEMENT_MARCH_RANKS_H
#define MOVEMENT_MARCH_RANKS_H

#include "movement/march/lanes.h"
#include "movement/march/locus.h"

/* Deals slots to recruits that are on the track, by where they are. */
void ranks_deal(Movement *m, const UnitGroup *group, Recruit *recruits, uint32_t count);
/* The tile of a member's lane at a station. */
Cell ranks_cell(const Movement *m, const March *march, Slot slot, int32_t station);
/* For a member on the track. */
void ranks_steer(Movement *m, March *march, Slot slot, Outlook *outlook);
/* For one that has left it for its home. */
void ranks_steer_home(Movement *m, const March *march, Slot slot, Outlook *outlook);

#endif
