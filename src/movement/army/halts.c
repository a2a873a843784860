#include "movement/army/halts.h"

#include "movement/army/holds.h"
#include "movement/push.h"
#include "movement/rest.h"
#include "movement/shove.h"
#include "movement/walk.h"

enum {
    HALT_TICKS = 16,
    HALT_SPREAD = 16, /* so that a crowd does not look up all in one tick */
    CAUGHT_TICKS = 12,
    SHOVE_TICKS = 4,
    SETTLING_TICKS = 20 * MUSTER_TICK_RATE,
    LONGEST_RING = 10,
    LONGEST_QUEUE = 100,
    AGAINST_ANGLE = 3, /* eighths of a turn. One that is caught going across an army just goes on, */
    ACROSS_TICKS = 60  /* unless it has got nowhere for this long */
};

static void defer(const Movement *m, SingleUnit *unit) {
    unit->is_deferring = true;
    /* This is no knot. One that is still on the march keeps its count, by which its army's hold lapses. */
    if (unit->has_entered) unit->progressed = m->tick;
}

void camp_stir(const Movement *m, const SingleUnit *unit) {
    if (unit->group && unit->has_entered) group_at(m, unit->group)->stirred_until = m->tick + SETTLING_TICKS;
}

void unit_halt(Movement *m, Slot slot, int32_t place) {
    defer(m, &m->units[slot]);
    m->units[slot].halted = (uint8_t)min_i32(place, UINT8_MAX);
    unit_wait(m, slot, m->tick + HALT_TICKS + (int32_t)(slot % HALT_SPREAD));
}

bool halts_behind(const Movement *m, const SingleUnit *unit, const SingleUnit *other) {
    if (!other->halted) return false;
    /* Fellows among their goals, or two armies, can wait for each other in a ring. Places in it rise until one of them
     * stops halting. */
    if (other->group == unit->group) return !unit->has_entered || other->halted < LONGEST_RING;
    return other->halted < LONGEST_QUEUE && is_in_column(m, unit) && is_in_column(m, other) &&
           unit->aim_x * other->aim_x + unit->aim_y * other->aim_y > 0 && !holds_against(m, unit, other, other->cell);
}

/* Outward, or failing that along with the army; over a free tile if there is one. NO_DIRECTION if there is no way. */
static int32_t way_off(const Movement *m, Slot slot, const Outlook *outlook, const Hold *hold) {
    const int32_t sense = ((hold->flow - hold->outward) & 7) == 2 ? 1 : -1;
    const int32_t ways[] = {hold->outward, (hold->outward + sense) & 7, (hold->outward - sense) & 7, hold->flow};
    int32_t taken = NO_DIRECTION;
    for (size_t i = 0; i < sizeof ways / sizeof *ways; i++) {
        if (!(outlook->moves >> ways[i] & 1)) continue;
        const Slot owner = tile_at(m, cell_step(m->units[slot].cell, ways[i]))->owner;
        if (!owner || owner == slot) return ways[i];
        if (taken == NO_DIRECTION && m->units[owner].group != hold->army) taken = ways[i];
    }
    return taken;
}

static void get_off(Movement *m, Slot slot, const Outlook *outlook) {
    SingleUnit *const unit = &m->units[slot];
    const Hold *const hold = hold_at(m, unit->cell);
    const int32_t way = way_off(m, slot, outlook, hold);
    defer(m, unit);
    camp_stir(m, unit);
    if (way != NO_DIRECTION && unit->size == 1 && tile_at(m, cell_step(unit->cell, way))->owner) {
        if (!shove(m, slot, hold->outward, hold->army)) unit_wait(m, slot, m->tick + SHOVE_TICKS);
        return;
    }
    int32_t wake = 0;
    const PushResult result = way == NO_DIRECTION ? PUSH_STUCK : push_clear(m, slot, slot, way, &wake);
    if (result == PUSH_DONE)
        walk_aside(m, slot, way);
    else
        unit_wait(m, slot, result == PUSH_LATER ? wake : m->tick + CAUGHT_TICKS);
}

void halts_bar_steps(const Movement *m, const SingleUnit *unit, Outlook *outlook) {
    for (uint32_t bits = hold_against(m, unit, unit->cell) ? 0 : outlook->forward; bits; bits &= bits - 1) {
        const int32_t d = __builtin_ctz(bits);
        if (hold_against(m, unit, cell_step(unit->cell, d))) outlook->forward &= (uint8_t) ~(1U << d);
    }
}

static bool is_at_halt(const Movement *m, const SingleUnit *unit) {
    if (!is_in_column(m, unit) || unit->size > 1) return false;
    const Army *const army = army_of(m, group_at(m, unit->group));
    for (uint32_t i = 0; army->version == unit->path_version && i < army->halt_count; i++)
        if (unit->remaining <= army->halts[i].from && unit->remaining > army->halts[i].to) return true;
    return false;
}

bool halts_heed(Movement *m, Slot slot, Outlook *outlook) {
    const SingleUnit *const unit = &m->units[slot];
    if (hold_against(m, unit, unit->cell)) {
        if (!unit->has_entered && direction_angle(outlook->best, hold_at(m, unit->cell)->flow) < AGAINST_ANGLE &&
            m->tick - unit->progressed < ACROSS_TICKS)
            return true;
        get_off(m, slot, outlook);
        return false;
    }
    if (is_at_halt(m, unit)) {
        unit_halt(m, slot, 1);
        return false;
    }
    if (!hold_against(m, unit, cell_step(unit->cell, outlook->best))) return true;
    halts_bar_steps(m, unit, outlook);
    outlook_choose(outlook);
    if (outlook->forward) return true;
    camp_stir(m, unit);
    unit_halt(m, slot, 1);
    return false;
}
