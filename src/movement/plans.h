/* Keeping the groups that are on their way supplied with targets, searches and goals, within a budget a tick. */
#ifndef MOVEMENT_PLANS_H
#define MOVEMENT_PLANS_H

#include "movement/state.h"

/* Returns for about how many members it has asked for paths. */
int32_t plans_update(Movement *m);
/* Call after tiles have opened, closed or changed their cost. */
void plans_note_change(Movement *m, MusterRect area, bool has_opened);
/* The tile that stands in for a click that a unit cannot stand on or reach. */
Cell target_for(Movement *m, const SingleUnit *unit, Cell click);
/* Puts a group that has waited too long before all others, for a while. */
void plans_promote(Movement *m, GroupId id);

/* The ticks that a group may need to get through a pass. Turning the traffic round sooner only wastes both sides' time.
 */
static inline int32_t turn_length(const UnitGroup *group) { return 4 * (int32_t)group->marching; }

#endif
