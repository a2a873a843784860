/* Formations, pace, flocking and following, as the rest of the module calls them. They place goals, set paces and rank
   steps; whether a step is taken is still decided as for any unit. All but the first four are called only for
   groups that have a March. */
#ifndef MOVEMENT_MARCH_H
#define MOVEMENT_MARCH_H

#include "movement/outlook.h"

/* Gives a group that is being made a March, if its order calls for one. These return false if memory runs out. */
bool march_create(Movement *m, UnitGroup *group, uint32_t member_count);
bool march_adopt(Movement *m, UnitGroup *group);
void march_destroy(Movement *m, UnitGroup *group);
bool marches_adopt(Movement *m);

/* Gives homes to the members in `slots`, which have none. The parties' targets are set. Returns false to leave it to
   the plain rules. */
bool march_place_goals(Movement *m, GroupId id, const Slot *slots, uint32_t count);
/* Writes the tiles that it would give for an order that no group has yet, with no effect on the game. */
bool march_preview_goals(Movement *m, const GroupOrder *order, const Slot *slots, uint32_t count, Cell *cells);
/* The tiles that the group's fields must cover on each side of its route, beyond the usual. */
int32_t march_margin(const Movement *m, GroupId id);
/* Once a tick while members are on their way. */
void march_update(Movement *m, GroupId id);

typedef enum MarchEntry {
    MARCH_ENTRY_USUAL, /* by the plain rules: on coming near, it takes the best goal left */
    MARCH_ENTRY_NOT_YET,
    MARCH_ENTRY_NOW /* it leaves the group's course for the home that it has, or for its next order */
} MarchEntry;

/* Asked of a member on COURSE_GROUP before each choice. */
MarchEntry march_entry(Movement *m, Slot slot);
/* May change the outlook of a member that is about to choose, and its pace. With no forward step left in the outlook,
   the member stands for its `pause`. */
void march_steer(Movement *m, Slot slot, Outlook *outlook);
/* Call before a member leaves the group, and when it has come to rest on its home. */
void march_leave(Movement *m, Slot slot);
void march_settle(Movement *m, Slot slot);
/* Whether a member on COURSE_GROUP walks a lane, and so needs no field. */
bool march_leads(const Movement *m, Slot slot);
/* Whether two members that are making for their homes may exchange them. */
bool march_lets_trade(const Movement *m, Slot slot, Slot other);

/* Lets an outsider's outlook keep it out of formations. Called for every unit while `formation_count` is not 0. */
void march_steer_outsider(Movement *m, Slot slot, Outlook *outlook);

#endif
