/* Finding each army its swath, one army at a time and again every few seconds, with what the others plan. */
#ifndef MOVEMENT_ARMY_SCOUTING_H
#define MOVEMENT_ARMY_SCOUTING_H

#include "movement/state.h"

/* Takes the work that it does out of `budget`, in tiles of a field. */
void scouting_work(Movement *m, int32_t *budget);

#endif
