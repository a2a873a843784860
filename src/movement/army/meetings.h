/* Where two armies' swaths run into each other. This changes only when one of them gets a new swath. */
#ifndef MOVEMENT_ARMY_MEETINGS_H
#define MOVEMENT_ARMY_MEETINGS_H

#include "movement/state.h"

/* Finds an army's meetings anew. Whoever was to go first at a place still is. */
void meetings_renew(Movement *m, const Army *army);
void meetings_drop(Movement *m, GroupId army);

static inline bool takes_part(const Meeting *meeting, GroupId army) {
    return meeting->sides[0].army == army || meeting->sides[1].army == army;
}

/* For these two, the army must take part. */
static inline const MeetingSide *side_of(const Meeting *meeting, GroupId army) {
    return &meeting->sides[meeting->sides[0].army != army];
}
static inline const MeetingSide *side_against(const Meeting *meeting, GroupId army) {
    return &meeting->sides[meeting->sides[0].army == army];
}

static inline bool has_lost(const Army *army, const Meeting *meeting) {
    return meeting->turn.winner && meeting->turn.winner != army->group;
}

/* An army's next meeting, or with NULL its first. NULL after the last. */
static inline Meeting *meeting_after(const Movement *m, const Army *army, const Meeting *last) {
    for (uint32_t i = last ? (uint32_t)(last - m->meetings.items) + 1 : 0; i < m->meetings.count; i++)
        if (takes_part(&m->meetings.items[i], army->group)) return &m->meetings.items[i];
    return NULL;
}

#endif
