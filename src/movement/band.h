/* Down an exact field a big group thins to a thread at every corner. So it gets a band: a middle line that keeps room
   from the walls, and to the right where others come the other way. Members walk parallel to that line, wherever the
   field agrees that this brings them nearer. */
#ifndef MOVEMENT_BAND_H
#define MOVEMENT_BAND_H

#include "movement/state.h"

enum { BAND_LEAST_MEMBERS = 12 };

/* Half the width that a group would like to have, in tiles. */
static inline int32_t band_half_width(const UnitGroup *group) {
    return (int32_t)square_root(group->members.count) * 48 / 100;
}

/* Lays a party's band anew, if its field is new or it is time to look for oncoming groups. */
void band_review(Movement *m, GroupId id, Party *party);
/* Sets the step that a member on the field would like. Returns false if its party has no band. */
bool band_follow(const Movement *m, SingleUnit *unit, const Path *path, int32_t distance);

#endif
