/* What must hold in every tick of every game, judged by the public API alone. */
#ifndef WORLD_LAWS_H
#define WORLD_LAWS_H

#include "chaos.h"

typedef struct Laws {
    MusterUnit before[CHAOS_IDS]; /* an id of 0 in the pose for one that was not alive */
    bool is_on_site[CHAOS_IDS];   /* the ground has closed under it, and it is not yet off */
    bool was_driven[CHAOS_IDS];
    int32_t disturbed[MUSTER_MAX_TEAMS + 1]; /* the last tick in which one of the team had cause to move */
    char fault[160];                         /* the first */
} Laws;

/* Steps the world, and judges the step. */
MusterStatus laws_step(Laws *laws, MusterWorld *world);
void laws_fail(Laws *laws, const MusterWorld *world, const char *what, MusterId id);

#endif
