/* Makes room in a packed crowd by shifting a whole row of units along. It finds fewer ways than a search for a chain,
   but reaches across an army for next to nothing. */
#ifndef MOVEMENT_SHOVE_H
#define MOVEMENT_SHOVE_H

#include "movement/state.h"

/* Has a small unit step in a direction or one next to it, whichever has the shortest row before it. Members of `spared`
   are not moved. Returns false if no row can shift now. */
bool shove(Movement *m, Slot slot, int32_t direction, GroupId spared);

#endif
