/* The ground that armies hold. Crowds that mix get past each other at a fraction of their pace, so idle units keep off
   it, and so does an army that is giving way, wherever the holder has won a meeting. Smaller groups weave through. */
#ifndef MOVEMENT_ARMY_HOLDS_H
#define MOVEMENT_ARMY_HOLDS_H

#include "movement/state.h"

enum { HOLD_SHIFT = 1 /* holds are kept for squares of 2×2 tiles */ };

/* Makes the squares, for the first swath. Returns false if memory runs out. */
bool holds_reserve(Movement *m);
/* Marks the stages that an army holds, up to the tick before `until`. */
void holds_renew(const Movement *m, const Army *army, int32_t until);
bool hold_binds(const Movement *m, const SingleUnit *unit, const Hold *hold);

static inline Hold *hold_at(const Movement *m, Cell cell) {
    return &m->holds[(cell.y >> HOLD_SHIFT) * ((m->map->width >> HOLD_SHIFT) + 1) + (cell.x >> HOLD_SHIFT)];
}

/* The army that holds a tile, or 0. */
static inline GroupId holder_at(const Movement *m, Cell cell) {
    return m->armies.count && m->holds && hold_at(m, cell)->until > m->tick ? hold_at(m, cell)->army : 0;
}

/* The army whose hold on a tile a unit has to heed, or 0. */
static inline GroupId hold_against(const Movement *m, const SingleUnit *unit, Cell cell) {
    const GroupId holder = holder_at(m, cell);
    return holder && holder != unit->group && hold_binds(m, unit, hold_at(m, cell)) ? holder : 0;
}

/* Whether one unit's army holds a tile against another unit. */
static inline bool holds_against(const Movement *m, const SingleUnit *unit, const SingleUnit *other, Cell cell) {
    return unit->group != other->group && unit->group && holder_at(m, cell) == unit->group &&
           hold_binds(m, other, hold_at(m, cell));
}

#endif
