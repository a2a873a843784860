/* Finding each army its swath, one army at a time and again every few seconds, with what the others plan. */
#ifndef MOVEMENT_ARMY_SCOUTING_H
#define MOVEMENT_ARMY_SCOUTING_H

#include "movement/state.h"

/* Takes the work that it does out of `budget`, in tiles of a field. */
void scouting_work(Movement *m, int32_t *budget);
/* How much of a tick's search budget the surveys may take. */
int32_t scouting_share(const Movement *m, int32_t budget);

#endif
