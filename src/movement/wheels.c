#include "movement/wheels.h"

#include "movement/army/halts.h"
#include "movement/conflicts.h"
#include "movement/rank.h"
#include "movement/walk.h"

enum {
    LEAST_GAIN = STRAIGHT * 3 / 8, /* of way, for all four together. */
    CAMP_PATIENCE = 3 * MUSTER_TICK_RATE,
    FRUITLESS_TICKS = 10 * MUSTER_TICK_RATE, /* without headway */
    MOST_FRUITLESS = 40,
    NO_GAIN = -WHEEL_UNITS * STRAIGHT,
    STRAIGHT_STEPS = 0x55
};

static bool can_turn(const Movement *m, const SingleUnit *driver, const Tile *tile) {
    return tile->owner && !tile->leaving && !tile->swept && !set_has(m->stepping, tile->owner) &&
           is_loose(m, &m->units[tile->owner], driver->team);
}

static bool find_wheel(const Movement *m, const SingleUnit *driver, int32_t direction, int32_t turn, Wheel *wheel) {
    Cell cell = driver->cell;
    for (int32_t i = 0; i < WHEEL_UNITS; i++, direction = (direction + turn) & 7) {
        if (!can_turn(m, driver, tile_at(m, cell)) || !(map_moves(m->map, cell, 1) >> direction & 1)) return false;
        wheel->slots[i] = tile_at(m, cell)->owner;
        wheel->directions[i] = (uint8_t)direction;
        cell = cell_step(cell, direction);
    }
    return true;
}

/* Those that are idle or have halted do not mind where they stand. */
static int32_t gain_of(const Movement *m, const SingleUnit *driver, const Wheel *wheel) {
    int32_t gain = 0;
    for (int32_t i = 0; i < WHEEL_UNITS; i++) {
        const SingleUnit *const unit = &m->units[wheel->slots[i]];
        if (unit != driver && (is_idle(unit) || unit->halted)) continue;
        const int32_t nearer =
            distance_for(m, unit, unit->cell) - distance_for(m, unit, cell_step(unit->cell, wheel->directions[i]));
        if (nearer < 0 && unit->group != driver->group && unit->priority > driver->priority) return NO_GAIN;
        gain += clamp_i32(nearer, -STRAIGHT, STRAIGHT);
    }
    return gain;
}

static void turn_wheel(Movement *m, const Wheel *wheel) {
    const Slot blocker = wheel->slots[1];
    const Cell cell = m->units[blocker].cell;
    const MusterConflictKind kind = conflict_with_standing(&m->units[blocker], wheel->directions[0]);
    if (!is_idle(&m->units[wheel->slots[0]])) camp_stir(m, &m->units[blocker]);
    SingleUnit *const driver = &m->units[wheel->slots[0]];
    const bool is_fruitless = m->tick - driver->progressed > FRUITLESS_TICKS;
    driver->fruitless_wheels = (uint8_t)(is_fruitless ? min_i32(driver->fruitless_wheels + 1, UINT8_MAX) : 0);
    walk_wheel(m, wheel);
    conflict_record(m, blocker, wheel->slots[0], kind, cell,
                    kind == MUSTER_CONFLICT_TOWARDS_CELL ? MUSTER_ACTION_STEP_ASIDE : MUSTER_ACTION_MAKE_WAY);
}

/* Two that each gain by a wheel can undo each other's turn without end. Pushes and knots then get their chance. */
static bool is_going_round(const Movement *m, const SingleUnit *unit) {
    return m->tick - unit->pushed < MUSTER_TICK_RATE && unit->fruitless_wheels >= MOST_FRUITLESS;
}

bool wheel_try(Movement *m, Slot slot, const Outlook *outlook) {
    const SingleUnit *const unit = &m->units[slot];
    if (!group_at(m, unit->group)->army && !is_in_stirred_camp(m, unit)) return false;
    if (is_going_round(m, unit)) return false;
    /* A wheel puts a camper back into the column, so a slow one is worse than a push aside. */
    const bool spares_campers =
        m->motions[slot].is_eased && !unit->has_entered && m->tick - unit->progressed < CAMP_PATIENCE;
    Wheel best = {0};
    int32_t most = LEAST_GAIN;
    for (uint32_t bits = outlook->forward & (uint32_t)STRAIGHT_STEPS; bits; bits &= bits - 1) {
        const int32_t direction = __builtin_ctz(bits);
        const Slot ahead = tile_at(m, cell_step(unit->cell, direction))->owner;
        if (!ahead || set_has(m->stepping, ahead) || m->units[ahead].group == unit->group) continue;
        if (spares_campers && m->units[ahead].has_entered) continue;
        for (int32_t turn = 2; turn <= 6; turn += 4) {
            Wheel wheel;
            const int32_t gain = find_wheel(m, unit, direction, turn, &wheel) ? gain_of(m, unit, &wheel) : NO_GAIN;
            if (gain > most) most = gain, best = wheel;
        }
    }
    if (best.slots[0]) turn_wheel(m, &best);
    return best.slots[0] != 0;
}
