/* A formation on the march. Its locus moves along the track, each file has a lane, and each member sets its pace so as
   to come abreast of its slot. */
#ifndef MOVEMENT_MARCH_RANKS_H
#define MOVEMENT_MARCH_RANKS_H

#include "movement/march/lanes.h"

/* Deals slots to recruits that are on the track, by where they are. */
void ranks_deal(Movement *m, const UnitGroup *group, Recruit *recruits, uint32_t count);
/* Puts the locus where the recruits have least to catch up, and need not go back. */
void ranks_start(Movement *m, March *march, const Recruit *recruits, uint32_t count);
/* Sets the rate of the locus by how well the members keep up. */
void ranks_review(Movement *m, GroupId id);
/* For a member on the track. */
void ranks_steer(Movement *m, March *march, Slot slot, Outlook *outlook);
/* For one that has left it for its home. */
void ranks_steer_home(Movement *m, const March *march, Slot slot, Outlook *outlook);

static inline int32_t locus_station(const March *march) { return (int32_t)(march->locus / MUSTER_ONE); }
static inline int32_t locus_fine(const March *march) { return (int32_t)(march->locus / (MUSTER_ONE / FINE)); }

#endif
