/* Whose turn it is to choose a step. */
#ifndef MOVEMENT_TURNS_H
#define MOVEMENT_TURNS_H

#include "movement/state.h"

/* Adds those whose wait is over to the deciders, and sorts all by rank. */
void turns_line_up(Movement *m);

/* A choice mostly waits for memory, so what the next few will read is sent for ahead of time. */
static inline void turns_prefetch(const Movement *m, uint32_t turn) {
    if (turn + 6 >= m->decider_count) return;
    const char *const later = (const char *)&m->units[m->deciders[turn + 6].slot];
    __builtin_prefetch(later);
    __builtin_prefetch(later + 64);
    __builtin_prefetch(later + 128);
    const SingleUnit *const unit = &m->units[m->deciders[turn + 3].slot];
    const Tile *const tile = tile_at(m, unit->cell);
    __builtin_prefetch(tile);
    __builtin_prefetch(tile + (unit->cell.y + 1 < m->map->height ? m->map->width : 0));
    __builtin_prefetch(tile - (unit->cell.y ? m->map->width : 0));
    __builtin_prefetch(tile_at(m, unit->horizon));
}

static inline bool has_turn(const Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    return m->wakes[slot] <= m->tick && !is_stepping(unit) && !is_resting(unit) && !unit->is_in_chain;
}

#endif
