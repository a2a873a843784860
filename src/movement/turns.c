#include "movement/turns.h"

#include <string.h>

static uint32_t run_end(const Decider *items, uint32_t start, uint32_t count) {
    uint32_t end = min_u32(start + 1, count);
    while (end < count && items[end - 1].rank <= items[end].rank) end++;
    return end;
}

/* Merges each two runs into one, and returns how many are left. */
static uint32_t merge_runs(const Decider *from, Decider *to, uint32_t count) {
    uint32_t runs = 0;
    for (uint32_t start = 0; start < count; runs++) {
        const uint32_t middle = run_end(from, start, count), end = run_end(from, middle, count);
        for (uint32_t left = start, right = middle; start < end; start++)
            to[start] =
                right == end || (left < middle && from[left].rank <= from[right].rank) ? from[left++] : from[right++];
    }
    return runs;
}

void turns_line_up(Movement *m) {
    for (uint32_t word = 0; m->waiting_count && word * 64 < m->slot_count; word++)
        for (uint64_t bits = m->waiting[word]; bits; bits &= bits - 1) {
            const Slot slot = word * 64 + (Slot)__builtin_ctzll(bits);
            if (m->wakes[slot] <= m->tick) m->deciders[m->decider_count++] = (Decider){m->units[slot].rank, slot};
        }
    /* A group's members mostly lie side by side and share a rank, so there are few runs to merge. */
    const uint32_t count = m->decider_count;
    if (run_end(m->deciders, 0, count) == count) return;
    while (merge_runs(m->deciders, m->sorted, count) > 1)
        if (merge_runs(m->sorted, m->deciders, count) == 1) return;
    memcpy(m->deciders, m->sorted, count * sizeof *m->deciders);
}
