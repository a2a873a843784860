#include "movement/walk.h"

#include "movement/claims.h"
#include "movement/outlook.h"
#include "movement/rank.h"
#include "movement/rest.h"
#include "movement/stepping.h"
#include "movement/turns.h"

enum { SETBACK_MEMORY = 45 * MUSTER_TICK_RATE };

/* One that waits for the tile chooses in this same tick, so that a queue moves off as a train. One that has given up
   on it tries again, unless the tile is only being cleared for somebody else. */
static void wake_follower(Movement *m, const SingleUnit *unit) {
    const Slot slot = unit->follower;
    SingleUnit *const follower = &m->units[slot];
    if (set_has(m->waiting, slot)) {
        if (m->wakes[slot] <= m->tick || m->decider_count >= 2 * m->capacity) return;
        m->wakes[slot] = m->tick;
        turns_add_follower(m, slot, is_in_column(m, unit));
    } else if (follower->state == MUSTER_STATE_BLOCKED && follower->is_alive && !follower->is_diverted &&
               unit->pushed != m->tick) {
        follower->give_ups = 0;
        unit_wait(m, slot, m->tick + 1);
    }
}

/* In an army's queue, a tile that is left goes to whichever of those behind it has the best use for it. */
static Slot best_behind(const Movement *m, const SingleUnit *unit, int32_t direction) {
    const Tile *const tile = tile_at(m, unit->cell);
    const uint32_t moves = map_moves(m->map, unit->cell, 1);
    Slot best = 0;
    int32_t least = INT32_MAX;
    for (int32_t turn = -2; turn <= 2; turn++) {
        const int32_t d = (direction_opposite(direction) + turn) & 7;
        const Slot owner = moves >> d & 1 ? tile[m->map->offset[d]].owner : 0;
        if (!set_has(m->waiting, owner) || m->units[owner].wish == NO_DIRECTION) continue;
        const int32_t angle = direction_angle(m->units[owner].wish, direction_opposite(d));
        if (angle <= 1 && 4 * angle + abs_i32(turn) < least) least = 4 * angle + abs_i32(turn), best = owner;
    }
    return best;
}

static void set_off(SingleUnit *unit, int32_t direction) {
    unit->heir = unit->follower;
    unit->follower = 0;
    unit->halted = 0;
    unit->pressed_until = 0;
    unit->drift = drift_after(unit, direction);
    if (unit->conflict.status == MUSTER_CONFLICT_UNRESOLVED) unit->conflict.status = MUSTER_CONFLICT_RESOLVED;
}

void walk(Movement *m, Slot slot, int32_t direction) {
    SingleUnit *const unit = &m->units[slot];
    if (is_in_column(m, unit) && unit->size == 1) unit->follower = best_behind(m, unit, direction);
    if (unit->follower) wake_follower(m, unit);
    set_off(unit, direction);
    step_commit(m, slot, direction);
    claims_extend(m, slot);
}

static void note_pushed(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (is_idle(unit) && unit->has_home && cell_equal(unit->cell, unit->home)) {
        const bool is_again = m->tick - unit->pushed < SETBACK_MEMORY && !is_in_stirred_camp(m, unit);
        unit->setbacks = (uint8_t)(is_again ? min_i32(unit->setbacks + 1, UINT8_MAX) : 1);
        unit->since = m->tick;
        unit_rank(m, slot);
    }
    unit->pushed = m->tick;
    unit->needs_course = true;
    unit->claims_ahead = 0;
}

void walk_aside(Movement *m, Slot slot, int32_t direction) {
    note_pushed(m, slot);
    walk(m, slot, direction);
}

void walk_wheel(Movement *m, const Wheel *wheel) {
    for (int32_t i = 0; i < WHEEL_UNITS; i++) {
        note_pushed(m, wheel->slots[i]);
        m->units[wheel->slots[i]].follower = 0; /* no tile comes free */
        set_off(&m->units[wheel->slots[i]], wheel->directions[i]);
    }
    wheel_commit(m, wheel);
}
