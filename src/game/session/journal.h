/* What has happened lately, for the HUD: the latest conflicts, and deliveries. */
#ifndef GAME_SESSION_JOURNAL_H
#define GAME_SESSION_JOURNAL_H

#include <muster/world.h>

enum { JOURNAL_CONFLICTS = 4096 };

typedef struct Delivery {
    int32_t tick, team;
    MusterLoad load;
} Delivery;

/* All zero is an empty journal. */
typedef struct Journal {
    MusterConflict ring[JOURNAL_CONFLICTS];
    size_t ring_end, conflict_count;
    size_t new_conflicts; /* how many of the latest began in the last tick */
    MusterConflict *scratch;
    size_t scratch_capacity;
    Delivery *deliveries; /* by tick, up to the furthest played */
    size_t delivery_count, delivery_capacity;
} Journal;

/* Call after a step. */
void journal_note_conflicts(Journal *journal, const MusterWorld *world);
/* Call after each step that is not a replay. */
void journal_note_deliveries(Journal *journal, const MusterWorld *world);
/* Call after a jump to another tick. */
void journal_jump(Journal *journal, int32_t tick);
/* The conflict that many before the latest, or NULL. */
const MusterConflict *journal_conflict(const Journal *journal, size_t age);
/* A team's loads a minute, over the last half minute before a tick. */
int32_t journal_delivery_rate(const Journal *journal, int32_t team, MusterLoad load, int32_t tick);
void journal_clear(Journal *journal);

#endif
