/* A group's goal tiles: taken by walking distance from the click, and filled from the far side. */
#ifndef MOVEMENT_GOALS_H
#define MOVEMENT_GOALS_H

#include "movement/state.h"

/* Gives a home to each member that will end with this order and has not yet made for one. */
void goals_place(Movement *m, GroupId id);
/* Writes the tiles that an order would give, with no effect on the game. Returns false if memory runs out. */
bool goals_preview(Movement *m, const GroupOrder *order, const Slot *slots, uint32_t count, Cell *cells);

/* Whether a member, at that distance on its group's field, should make for a goal of its own. */
bool goals_are_near(Movement *m, Slot slot, int32_t distance);
/* Has it do so, taking the best of the goals that are left. */
void goals_enter(Movement *m, Slot slot);
/* Sends a lone unit that has made do with a tile nearby on to the clicked one, if that has come free. */
bool goals_find_better(Movement *m, Slot slot);

#endif
