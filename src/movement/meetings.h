/* Where two armies' swaths run into each other. This changes only when one of them gets a new swath. */
#ifndef MOVEMENT_MEETINGS_H
#define MOVEMENT_MEETINGS_H

#include "movement/state.h"

/* Finds an army's meetings anew. Whoever was to go first at a place still is. */
void meetings_renew(Movement *m, const Army *army);
void meetings_drop(Movement *m, GroupId army);

/* An army's side of a meeting, or NULL if it has no part in it. */
static inline const MeetingSide *side_of(const Meeting *meeting, GroupId army) {
    return meeting->sides[0].army == army ? meeting->sides : meeting->sides[1].army == army ? meeting->sides + 1 : NULL;
}

static inline const MeetingSide *side_against(const Meeting *meeting, GroupId army) {
    return &meeting->sides[meeting->sides[0].army == army];
}

#endif
