#include "movement/turns.h"

#include "movement/outlook.h"

#include <string.h>

enum { USUAL_TURNS = 1200, LEAST_ADMITTED = 600, CACHED_UNITS = 3000, CACHE_LINE = 64 };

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

/* When more are due than a tick can afford, as when several armies get their orders at once, the rest wait for the
   next. The search goes on from where it stopped, so nobody is left out for long. */
static void admit_waiters(Movement *m) {
    const uint32_t words = (m->slot_count + 63) / 64;
    const uint32_t usual = m->is_busy ? 0 : USUAL_TURNS + m->alive_count / 6;
    const uint32_t most = max_u32(usual, m->decider_count + LEAST_ADMITTED + m->alive_count / 32);
    for (uint32_t i = 0; m->waiting_count && i < words; i++) {
        const uint32_t word = i + m->next_word < words ? i + m->next_word : i + m->next_word - words;
        if (m->decider_count >= most) {
            m->next_word = word;
            return;
        }
        for (uint64_t bits = m->waiting[word]; bits; bits &= bits - 1) {
            const Slot slot = word * 64 + (Slot)__builtin_ctzll(bits);
            if (m->wakes[slot] <= m->tick) m->deciders[m->decider_count++] = (Decider){m->units[slot].rank, slot};
        }
    }
    m->next_word = 0;
}

void turns_line_up(Movement *m) {
    admit_waiters(m);
    /* A group's members mostly lie side by side and share a rank, so there are few runs to merge. */
    const uint32_t count = m->decider_count;
    if (run_end(m->deciders, 0, count) == count) return;
    while (merge_runs(m->deciders, m->sorted, count) > 1)
        if (merge_runs(m->sorted, m->deciders, count) == 1) return;
    memcpy(m->deciders, m->sorted, count * sizeof *m->deciders);
}

static void prefetch_ground(const Movement *m, const SingleUnit *unit) {
    const Tile *const tile = tile_at(m, unit->cell);
    __builtin_prefetch(tile);
    __builtin_prefetch(tile + (unit->cell.y + 1 < m->map->height ? m->map->width : 0));
    __builtin_prefetch(tile - (unit->cell.y ? m->map->width : 0));
    __builtin_prefetch(tile_at(m, unit->horizon));
    __builtin_prefetch(&m->map->moves[0][tile - m->tiles]);
    const Path *const path = path_of(m, unit);
    const int32_t chunk = path ? field_chunk(&path->field, unit->cell) : -1;
    if (chunk < 0) return;
    const uint32_t *const row =
        &path->field.entries.items[path->field.chunks[chunk] + field_offset(unit->cell.x, unit->cell.y)];
    __builtin_prefetch(row);
    __builtin_prefetch(row + (field_is_inner(unit->cell) ? CHUNK_SIDE : 0));
    __builtin_prefetch(row - (field_is_inner(unit->cell) ? CHUNK_SIDE : 0));
}

static void prefetch_neighbours(const Movement *m, const SingleUnit *unit) {
    const Tile *const tile = tile_at(m, unit->cell);
    const uint32_t moves = map_moves(m->map, unit->cell, 1);
    for (int32_t turn = -1; turn <= 1; turn++) {
        const int32_t d = (unit->direction + turn) & 7;
        const Slot owner = tile[moves >> d & 1 ? m->map->offset[d] : 0].owner;
        __builtin_prefetch(&m->units[owner]);
        __builtin_prefetch(&m->motions[owner]);
    }
}

void turns_prefetch(const Movement *m, uint32_t turn) {
    if (m->alive_count < CACHED_UNITS || turn + 6 >= m->decider_count) return;
    const char *const later = (const char *)&m->units[m->deciders[turn + 6].slot];
    for (size_t offset = 0; offset < sizeof(SingleUnit); offset += CACHE_LINE) __builtin_prefetch(later + offset);
    __builtin_prefetch(&m->motions[m->deciders[turn + 6].slot]);
    prefetch_ground(m, &m->units[m->deciders[turn + 4].slot]);
    prefetch_neighbours(m, &m->units[m->deciders[turn + 2].slot]);
}
