/* Copies of the world at earlier ticks, within a bounded memory: close together near the present, sparse far off. */
#ifndef GAME_SESSION_SNAPSHOTS_H
#define GAME_SESSION_SNAPSHOTS_H

#include <muster/world.h>

enum { MOST_SNAPSHOTS = 64, SNAPSHOT_BUDGET = 256 << 20 };

typedef struct Snapshot {
    MusterWorld *world; /* fresh from a step */
    int32_t tick;
    size_t applied; /* how many commands of the log it has had */
    size_t bytes;
} Snapshot;

typedef struct Snapshots {
    Snapshot items[MOST_SNAPSHOTS]; /* by tick */
    size_t count;
    size_t bytes, budget;
} Snapshots;

/* Keeps a copy if one is due and fits. Going without is never an error: a rewind then replays from further back. */
void snapshots_offer(Snapshots *snapshots, const MusterWorld *world, size_t applied);
/* The latest at or before a tick, or NULL. */
const Snapshot *snapshots_before(const Snapshots *snapshots, int32_t tick);
void snapshots_drop_after(Snapshots *snapshots, int32_t tick);

#endif
