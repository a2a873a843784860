#include "journal.h"

#include "array.h"

#include <stdlib.h>
#include <string.h>

enum { RATE_TICKS = 30 * MUSTER_TICK_RATE, MINUTE_TICKS = 60 * MUSTER_TICK_RATE };

void journal_note_conflicts(Journal *journal, const MusterWorld *world) {
    size_t count = muster_world_conflicts(world, journal->scratch, journal->scratch_capacity);
    if (count > journal->scratch_capacity) {
        array_reserve(&journal->scratch, &journal->scratch_capacity, count, sizeof *journal->scratch);
        muster_world_conflicts(world, journal->scratch, journal->scratch_capacity);
        if (count > journal->scratch_capacity) count = journal->scratch_capacity;
    }
    const int32_t last_tick = muster_world_tick(world) - 1;
    journal->new_conflicts = 0;
    for (size_t i = 0; i < count && journal->new_conflicts < JOURNAL_CONFLICTS; i++) {
        if (journal->scratch[i].tick != last_tick) continue;
        journal->ring[journal->ring_end++ % JOURNAL_CONFLICTS] = journal->scratch[i];
        journal->new_conflicts++;
        if (journal->conflict_count < JOURNAL_CONFLICTS) journal->conflict_count++;
    }
}

void journal_note_deliveries(Journal *journal, const MusterWorld *world) {
    const int32_t tick = muster_world_tick(world);
    /* Any that are not in the past belong to a branch that has been left. */
    while (journal->delivery_count > 0 && journal->deliveries[journal->delivery_count - 1].tick >= tick)
        journal->delivery_count--;
    size_t count = 0;
    const MusterEvent *events = muster_world_events(world, &count);
    for (size_t i = 0; i < count; i++)
        if (events[i].type == MUSTER_EVENT_DELIVERED && array_reserve(&journal->deliveries, &journal->delivery_capacity,
                                                                      journal->delivery_count + 1, sizeof(Delivery)))
            journal->deliveries[journal->delivery_count++] = (Delivery){tick, events[i].team, events[i].load};
}

void journal_jump(Journal *journal, int32_t tick) {
    journal->new_conflicts = 0;
    while (journal->conflict_count > 0 && journal_conflict(journal, 0)->tick >= tick) {
        journal->conflict_count--;
        journal->ring_end--;
    }
}

const MusterConflict *journal_conflict(const Journal *journal, size_t age) {
    return age < journal->conflict_count ? &journal->ring[(journal->ring_end - 1 - age) % JOURNAL_CONFLICTS] : NULL;
}

int32_t journal_delivery_rate(const Journal *journal, int32_t team, MusterLoad load, int32_t tick) {
    int32_t loads = 0;
    for (size_t i = journal->delivery_count; i-- > 0 && journal->deliveries[i].tick > tick - RATE_TICKS;) {
        const Delivery *delivery = &journal->deliveries[i];
        loads += delivery->tick <= tick && delivery->team == team && delivery->load == load;
    }
    return loads * (MINUTE_TICKS / RATE_TICKS);
}

void journal_clear(Journal *journal) {
    free(journal->scratch);
    free(journal->deliveries);
    memset(journal, 0, sizeof *journal);
}
