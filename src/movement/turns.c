#include "movement/turns.h"

#include "movement/outlook.h"

#include <string.h>

enum { USUAL_TURNS = 1200, LEAST_ADMITTED = 600, CACHED_UNITS = 3000 };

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
            if (m->wakes[slot] <= m->tick) m->deciders[m->decider_count++] = (Decider){.slot = slot};
        }
    }
    m->next_word = 0;
}

void turns_line_up(Movement *m) {
    m->follower_count = 0;
    const uint32_t landed = m->decider_count;
    admit_waiters(m);
    for (uint32_t i = landed; i < m->decider_count; i++) m->deciders[i].rank = m->units[m->deciders[i].slot].rank;
    /* A group's members mostly lie side by side and share a rank, so there are few runs to merge. */
    const uint32_t count = m->decider_count;
    if (run_end(m->deciders, 0, count) == count) return;
    while (merge_runs(m->deciders, m->sorted, count) > 1)
        if (merge_runs(m->sorted, m->deciders, count) == 1) return;
    memcpy(m->deciders, m->sorted, count * sizeof *m->deciders);
}

static void prefetch_ground(const Movement *m, const SingleUnit *unit) {
    const Tile *const tile = tile_at(m, unit->cell);
    const int32_t down = unit->cell.y + 1 < m->map->height ? m->map->width : 0, up = unit->cell.y ? m->map->width : 0;
    for (const Tile *side = tile - (unit->cell.x > 0); side <= tile + 1; side += 2) {
        cache_fetch(side);
        cache_fetch(side + down);
        cache_fetch(side - up);
    }
    cache_fetch(tile_at(m, unit->horizon));
    cache_fetch(&m->map->moves[0][tile - m->tiles]);
    const Path *const path = path_of(m, unit);
    const int32_t chunk = path ? field_chunk(&path->field, unit->cell) : -1;
    if (chunk < 0) return;
    const uint32_t *const row =
        &path->field.entries.items[path->field.chunks[chunk] + field_offset(unit->cell.x, unit->cell.y)];
    cache_fetch(row);
    cache_fetch(row + (field_is_inner(unit->cell) ? CHUNK_SIDE : 0));
    cache_fetch(row - (field_is_inner(unit->cell) ? CHUNK_SIDE : 0));
}

static void prefetch_neighbours(const Movement *m, const SingleUnit *unit) {
    const Tile *const tile = tile_at(m, unit->cell);
    const uint32_t moves = map_moves(m->map, unit->cell, 1);
    for (int32_t d = 0; d < DIRECTIONS; d++) {
        const Slot owner = tile[m->map->offset[d] & -(int32_t)(moves >> d & 1)].owner;
        cache_fetch(&m->units[owner]);
        cache_fetch(&m->motions[owner]);
    }
}

static void prefetch_unit(const Movement *m, Slot slot) {
    for (size_t offset = 0; offset < offsetof(SingleUnit, tangled); offset += CACHE_LINE)
        cache_fetch((const char *)&m->units[slot] + offset);
    cache_fetch(&m->motions[slot]);
}

void turns_add_follower(Movement *m, Slot slot, bool is_next) {
    if (is_next && m->follower_count < m->capacity) {
        m->followers[m->follower_count++] = slot;
        prefetch_unit(m, slot);
    } else {
        m->deciders[m->decider_count++] = (Decider){.slot = slot};
    }
}

void turns_prefetch(const Movement *m, uint32_t turn) {
    if (m->alive_count < CACHED_UNITS || turn + 6 >= m->decider_count) return;
    prefetch_unit(m, m->deciders[turn + 6].slot);
    prefetch_ground(m, &m->units[m->deciders[turn + 4].slot]);
    prefetch_neighbours(m, &m->units[m->deciders[turn + 2].slot]);
}
