/* The life of a UnitGroup. Pointers to groups do not last across a call that makes one. */
#ifndef MOVEMENT_GROUPS_H
#define MOVEMENT_GROUPS_H

#include "movement/state.h"

/* Makes a group with one hold on it, the caller's. `curve` may be NULL. Returns 0 if memory runs out. */
GroupId group_create(Movement *m, const GroupOrder *order, const Slot *members, uint32_t count, const Cell *curve,
                     uint32_t curve_count);
/* Gives up a hold. */
void group_release(Movement *m, GroupId id);
/* Counts a member as on its way, or no longer so. */
void group_set_marching(Movement *m, Slot slot, bool is_marching);
/* Frees the paths and goals of a group in which nobody is on the way. */
void group_drop_plans(Movement *m, GroupId id);
/* Asks for a new search, no sooner than `pause` ticks after the last. */
void group_want_paths(Movement *m, GroupId id, int32_t pause);
bool groups_adopt(Movement *m);

/* The one of some units that is nearest to their centroid. */
Slot units_middle(const Movement *m, const Slot *slots, uint32_t count);

/* Whether the unit in a slot of the group's list is under its order now. */
static inline bool group_has(const Movement *m, GroupId id, Slot slot) { return m->units[slot].group == id; }

static inline Party *party_of(const Movement *m, const SingleUnit *unit) {
    return &group_at(m, unit->group)->parties[unit->size - 1];
}

#endif
