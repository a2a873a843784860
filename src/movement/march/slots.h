/* The slots in which a formation ends, fitted to the map. */
#ifndef MOVEMENT_MARCH_SLOTS_H
#define MOVEMENT_MARCH_SLOTS_H

#include "movement/march/shapes.h"

/* A recruit for a unit, setting off from the tile that it owns. */
Recruit recruit_of(const Movement *m, Slot slot);
/* The tile in the middle of where some recruits set off from. */
Cell recruits_centroid(const Recruit *recruits, uint32_t count);
/* The direction in which a formation faces at its goal: as ordered, or that of the last stretch of its way. */
int32_t slots_facing(Movement *m, const GroupOrder *order, const Recruit *recruits, uint32_t count);
/* The shape of an order. A curve is marched to in a box. */
Shape slots_shape(const Movement *m, const GroupOrder *order, int32_t facing);

/* Gives homes to the members that end with the group's order. */
void slots_place(Movement *m, GroupId id);
/* As march_preview_goals, for an order with a formation. */
bool slots_preview(Movement *m, const GroupOrder *order, const Slot *slots, uint32_t count, Cell *cells);

#endif
