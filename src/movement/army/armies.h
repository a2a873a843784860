/* A group of hundreds on a large map is an army. It takes long to pass any place, so it marches on a swath that is
   surveyed for its numbers and clear of other armies, and takes turns with those whose swath it has to share. */
#ifndef MOVEMENT_ARMY_ARMIES_H
#define MOVEMENT_ARMY_ARMIES_H

#include "movement/state.h"

enum { ARMY_SAMPLES = 100 /* members that stand for all, so each is one percent */ };

/* Makes an army of a group that has asked for its paths, if it is one. */
void army_enlist(Movement *m, GroupId id);
void army_disband(Movement *m, GroupId id);
/* Takes up new fields, counts where the members are, and renews the armies' holds. */
void armies_update(Movement *m);
bool armies_adopt(Movement *m);

/* NULL for a group that is none. */
static inline Army *army_of(const Movement *m, const UnitGroup *group) {
    return group->army ? &m->armies.items[group->army - 1] : NULL;
}

/* That of its small members; NULL once all have reached their goals' ground. */
static inline Path *army_path(const Movement *m, const Army *army) {
    const PathId id = group_at(m, army->group)->parties[0].path;
    return id ? path_at(&m->paths, id) : NULL;
}

static inline const SingleUnit *army_sample(const Movement *m, const UnitGroup *group, uint32_t sample) {
    return &m->units[group->members.items[(uint64_t)sample * group->members.count / ARMY_SAMPLES]];
}

/* Groups that are out to fight each other do not make room. */
static inline bool are_foes(const UnitGroup *a, const UnitGroup *b) {
    return a->team != b->team && (a->order.fights || b->order.fights);
}

#endif
