#include "snapshots.h"

#include <stdlib.h>
#include <string.h>

/* Large worlds are copied less often, so that copying stays a small share of the ticks' time. */
enum { BYTES_A_SECOND = 16 << 20 };

static void drop(Snapshots *snapshots, size_t index) {
    Snapshot *item = &snapshots->items[index];
    muster_world_destroy(item->world);
    snapshots->bytes -= item->bytes;
    memmove(item, item + 1, (--snapshots->count - index) * sizeof *item);
}

/* The one whose loss leaves the smallest gap for its distance from `now`. */
static size_t least_missed(const Snapshots *snapshots, int32_t now) {
    size_t best = 0;
    double best_loss = 0;
    for (size_t i = 0; i < snapshots->count; i++) {
        const int32_t tick = snapshots->items[i].tick;
        const int32_t before = i > 0 ? snapshots->items[i - 1].tick : 0;
        const int32_t after = i + 1 < snapshots->count ? snapshots->items[i + 1].tick : (now > tick ? now : tick);
        const double loss = (double)(after - before) / (abs(now - tick) + 1.0);
        if (i == 0 || loss < best_loss) {
            best = i;
            best_loss = loss;
        }
    }
    return best;
}

void snapshots_offer(Snapshots *snapshots, const MusterWorld *world, size_t applied) {
    const int32_t tick = muster_world_tick(world);
    if (tick % MUSTER_TICK_RATE != 0) return;
    const size_t bytes = muster_world_memory(world);
    const Snapshot *last = snapshots_before(snapshots, tick);
    const int32_t seconds = (tick - (last ? last->tick : 0)) / MUSTER_TICK_RATE;
    if ((size_t)seconds <= bytes / BYTES_A_SECOND || bytes > snapshots->budget) return;

    while (snapshots->count == MOST_SNAPSHOTS || snapshots->bytes + bytes > snapshots->budget)
        drop(snapshots, least_missed(snapshots, tick));
    MusterWorld *copy = muster_world_clone(world, NULL);
    if (!copy) return;
    size_t place = snapshots->count++;
    for (; place > 0 && snapshots->items[place - 1].tick > tick; place--)
        snapshots->items[place] = snapshots->items[place - 1];
    snapshots->items[place] = (Snapshot){copy, tick, applied, bytes};
    snapshots->bytes += bytes;
}

const Snapshot *snapshots_before(const Snapshots *snapshots, int32_t tick) {
    for (size_t i = snapshots->count; i-- > 0;)
        if (snapshots->items[i].tick <= tick) return &snapshots->items[i];
    return NULL;
}

void snapshots_drop_after(Snapshots *snapshots, int32_t tick) {
    while (snapshots->count > 0 && snapshots->items[snapshots->count - 1].tick > tick)
        drop(snapshots, snapshots->count - 1);
}
