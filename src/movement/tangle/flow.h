/* The crowd as a flow through the rooms of one cut after another. A search sends it to extremes; this finds which
   milder loads would do as well. */
#ifndef MOVEMENT_TANGLE_FLOW_H
#define MOVEMENT_TANGLE_FLOW_H

#include "movement/tangle/arena.h"

enum { MOST_CUTS = 400 };

typedef struct Flow {
    Cut cuts[MOST_CUTS];
    int32_t count;
    bool has_free_end; /* it is all the same which rooms the crowd ends in */
} Flow;

/* Changes the loads of the cuts from `first` on, so that up to `most` more actors can be in one room after the cut
   `at`, and as many fewer in another. After the last cut it is the other way round: they are taken from the one and
   brought to the other. Returns for how many it has found a way, and takes what that cost off `work`. */
int32_t flow_reroute(Flow *flow, int32_t first, int32_t at, int32_t from_room, int32_t to_room, int32_t most,
                     int32_t *work);

#endif
