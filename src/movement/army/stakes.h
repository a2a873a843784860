/* What an army needs of each stage of its swath: where its members are, where they halt, and what it holds. */
#ifndef MOVEMENT_ARMY_STAKES_H
#define MOVEMENT_ARMY_STAKES_H

#include "movement/state.h"

enum {
    LOOK_AHEAD = 8, /* stages */
    TRICKLE = 4,    /* percent of an army; fewer are not worth holding others up for */
    REMNANT = 12    /* percent. The last so many neither keep a meeting nor wait at one: they weave through */
};

/* Counts where the members are, from samples. The army must have a swath. */
void stakes_count(const Movement *m, Army *army, const Field *field);
/* Places the halts before the meetings that the army has lost, and holds the open ground ahead of its members. */
void stakes_mark(const Movement *m, Army *army);
/* Holds all of each meeting that it has won, from its last members on. */
void stakes_hold_won(const Movement *m, const Army *army);

/* In percent of the army. Both stages count. */
static inline int32_t members_between(const Army *army, uint32_t first, uint32_t last) {
    const Stake *const stakes = army->stakes.items;
    return first > last ? 0 : stakes[last].so_far - stakes[first].so_far + stakes[first].present;
}

static inline bool is_open_between(const Army *army, uint32_t first, uint32_t last) {
    for (uint32_t i = first; i <= last; i++)
        if (army->stakes.items[i].is_halt) return false;
    return true;
}

#endif
