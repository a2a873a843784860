#include "movement/homes.h"

#include "movement/flood.h"
#include "movement/march.h"
#include "movement/navigate.h"
#include "movement/rest.h"

enum { MOST_SETBACKS = 40 /* one that has had this many no longer trades, which may be what goes round in circles */ };

void homes_mark(Movement *m, Cell cell, int32_t size, Slot owner) {
    for (int32_t y = 0; y < size; y++)
        for (int32_t x = 0; x < size; x++) m->homes[map_index(m->map, cell_at(cell.x + x, cell.y + y))] = owner;
}

bool home_is_free(const Movement *m, Slot slot, Cell cell) {
    const SingleUnit *const unit = &m->units[slot];
    if (!map_fits(m->map, cell, unit->size)) return false;
    for (int32_t y = 0; y < unit->size; y++)
        for (int32_t x = 0; x < unit->size; x++) {
            const int32_t index = map_index(m->map, cell_at(cell.x + x, cell.y + y));
            const uint8_t post = m->paths.layers.post[index];
            if (m->homes[index] && m->homes[index] != slot) return false;
            if (post && post != unit->team && m->tiles[index].owner != slot) return false;
        }
    return true;
}

static bool is_homing(const SingleUnit *unit) { return unit->has_entered && !unit->is_diverted && !unit->evictor; }

void home_drop(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->has_home) homes_mark(m, unit->home, unit->size, 0);
    unit->has_home = false;
}

void home_take(Movement *m, Slot slot, Cell cell) {
    SingleUnit *const unit = &m->units[slot];
    home_drop(m, slot);
    unit->home = cell;
    unit->has_home = true;
    homes_mark(m, cell, unit->size, slot);
    if (!is_homing(unit)) return;
    course_set_goal(m, slot, cell);
    if (!cell_equal(cell, unit->cell)) unit_rouse(m, slot);
}

void home_find(Movement *m, Slot slot, Cell origin) {
    const SingleUnit *const unit = &m->units[slot];
    home_drop(m, slot);
    flood_begin(m, origin);
    /* Of places equally near, the one on the unit's own side. */
    Cell cell, best = origin;
    int32_t best_distance = FIELD_FAR;
    for (int32_t distance = 0; flood_next(m, &cell, &distance) && distance <= best_distance;) {
        if (!home_is_free(m, slot, cell)) {
            if (distance < unit->size * DIAGONAL ||
                !layers_block(&m->paths.layers, m->map, map_index(m->map, cell), unit->size, unit->team))
                flood_spread(m, cell, map_moves(m->map, cell, unit->size));
        } else if (best_distance == FIELD_FAR || cell_distance(cell, unit->cell) < cell_distance(best, unit->cell)) {
            best = cell;
            best_distance = distance;
        }
    }
    if (best_distance != FIELD_FAR)
        home_take(m, slot, best);
    else if (is_homing(unit))
        course_set_goal(m, slot, unit->cell);
}

void home_seize(Movement *m, Slot slot, Cell cell) {
    const int32_t size = m->units[slot].size;
    Slot losers[MUSTER_MAX_SIZE * MUSTER_MAX_SIZE];
    int32_t count = 0;
    home_drop(m, slot);
    for (int32_t i = 0; i < size * size; i++) {
        const Slot other = m->homes[map_index(m->map, cell_at(cell.x + i % size, cell.y + i / size))];
        if (!other) continue;
        home_drop(m, other);
        losers[count++] = other;
    }
    home_take(m, slot, cell);
    for (int32_t i = 0; i < count; i++) home_find(m, losers[i], m->units[losers[i]].home);
}

void homes_swap(Movement *m, Slot slot, Slot other) {
    const Cell mine = m->units[slot].home, theirs = m->units[other].home;
    home_drop(m, other);
    home_take(m, slot, theirs);
    home_take(m, other, mine);
}

static bool is_loose(const Movement *m, const SingleUnit *unit) {
    const UnitGroup *const group = group_at(m, unit->group);
    return unit->has_home && !unit->is_diverted && !unit->holds && !unit->is_on_site && !is_lone(m, unit) &&
           !group->is_cut_off;
}

bool homes_are_alike(const Movement *m, Slot slot, Slot other) {
    const SingleUnit *const a = &m->units[slot], *const b = &m->units[other];
    if (!m->settings[MUSTER_SETTING_GOAL_TRADING] || a->size != b->size || a->team != b->team) return false;
    if (!is_loose(m, a) || !is_loose(m, b)) return false;
    const UnitGroup *const mine = group_at(m, a->group), *const theirs = group_at(m, b->group);
    if (mine->march || theirs->march) return mine == theirs && march_lets_trade(m, slot, other);
    return mine == theirs || (a->group && b->group && cell_equal(mine->order.click, theirs->order.click));
}

static bool may_trade(const SingleUnit *unit) {
    return is_homing(unit) && !unit->knot && unit->setbacks < MOST_SETBACKS;
}

bool homes_are_tradable(const Movement *m, Slot slot, Slot other) {
    return may_trade(&m->units[slot]) && may_trade(&m->units[other]) && homes_are_alike(m, slot, other);
}

void home_settle(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    const Slot owner = m->homes[map_index(m->map, unit->cell)];
    if (owner && owner != slot && unit->group && !group_at(m, unit->group)->march &&
        cell_equal(m->units[owner].home, unit->cell) && homes_are_tradable(m, slot, owner))
        homes_swap(m, slot, owner);
}
