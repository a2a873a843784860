#include "movement/alleys.h"

#include "movement/flood.h"
#include "movement/homes.h"
#include "movement/knots.h"
#include "movement/navigate.h"
#include "movement/rank.h"
#include "movement/rest.h"

enum {
    LONGEST = 128,
    DEFER_REACH = 8,                      /* tiles within which a unit with a deeper goal is waited for */
    DEFER_PATIENCE = 4 * MUSTER_TICK_RATE /* unless it has made no headway for this long */
};

typedef struct Alley {
    Cell tiles[LONGEST + 1]; /* from the unit's next tile on, and then the first beyond the far end if there is one */
    int32_t length;
    int32_t goal; /* the place of the unit's goal */
    bool is_blind;
} Alley;

static Cell destination_of(const Movement *m, const SingleUnit *unit) {
    if (unit->course != COURSE_GROUP) return unit->goal;
    return is_lone(m, unit) && unit->has_home ? unit->home : party_of(m, unit)->target;
}

static int32_t place_in(const Alley *alley, Cell cell) {
    for (int32_t i = 0; i < alley->length; i++)
        if (cell_equal(alley->tiles[i], cell)) return i;
    return -1;
}

/* Returns false if the unit's goal is not in the alley. */
static bool trace(const Movement *m, const SingleUnit *unit, int32_t direction, Alley *alley) {
    Cell cell = cell_step(unit->cell, direction);
    alley->length = 0;
    alley->is_blind = false;
    while (alley->length < LONGEST && is_narrow(m->map, cell) && !cell_equal(cell, unit->cell)) {
        alley->tiles[alley->length++] = cell;
        const uint32_t onward = map_moves(m->map, cell, 1) & ~(1U << direction_opposite(direction));
        alley->is_blind = !onward;
        if (!onward) break;
        direction = __builtin_ctz(onward);
        cell = cell_step(cell, direction);
    }
    alley->tiles[alley->length] = cell;
    alley->goal = place_in(alley, destination_of(m, unit));
    return alley->goal >= 0;
}

/* Whether a unit in the alley would have to get past the goal again, if it were pushed beyond it. */
static bool must_come_out(const Movement *m, const Alley *alley, const SingleUnit *other) {
    const int32_t place = place_in(alley, destination_of(m, other));
    if (place >= 0) return place <= alley->goal;
    return alley->is_blind ||
           distance_for(m, other, alley->tiles[alley->goal]) < distance_for(m, other, alley->tiles[alley->goal + 1]);
}

/* A tile behind the unit, past a junction, with room for some before it. Returns false if there is no junction. */
static bool find_refuge(Movement *m, const SingleUnit *unit, int32_t direction, int32_t room, Cell *refuge) {
    bool has_junction = false;
    flood_begin(m, unit->cell);
    Cell cell;
    for (int32_t distance = 0; room && flood_next(m, &cell, &distance) && distance < 2 * LONGEST * STRAIGHT;) {
        if (layers_block(&m->paths.layers, m->map, map_index(m->map, cell), 1, unit->team) ||
            cell_equal(cell, cell_step(unit->cell, direction)))
            continue;
        flood_spread(m, cell, map_moves(m->map, cell, 1));
        has_junction |= !is_narrow(m->map, cell);
        room -= has_junction;
        *refuge = cell;
    }
    return has_junction;
}

static void evict(Movement *m, Slot slot, Slot evictor, Cell refuge) {
    SingleUnit *const unit = &m->units[slot];
    if (is_idle(unit) && is_resting(unit)) unit->since = m->tick;
    unit->evictor = evictor;
    unit->setbacks = (uint8_t)min_i32(unit->setbacks + 1, UINT8_MAX);
    unit->rank = m->units[evictor].rank - 1;
    unit->is_deferring = unit->is_out = false;
    unit->pressed_until = unit->lent_until = 0;
    unit->progressed = m->tick;
    course_set_goal(m, slot, refuge);
    unit_rouse(m, slot);
}

/* Returns a unit that is coming out, or 0 if the way is clear or nothing can be done. */
static Slot clear_alley(Movement *m, Slot slot, int32_t direction, const Alley *alley) {
    SingleUnit *const unit = &m->units[slot];
    int32_t deepest = -1, count = 0;
    for (int32_t i = 0; i < alley->length; i++) {
        const Slot owner = tile_at(m, alley->tiles[i])->owner;
        if (!owner) continue;
        if (!makes_way_for_team(m, &m->units[owner], unit->team) || m->units[owner].is_diverted) break;
        if (m->units[owner].evictor ||
            (!homes_are_tradable(m, slot, owner) && must_come_out(m, alley, &m->units[owner]) &&
             (m->units[owner].group != unit->group || m->units[owner].course != COURSE_GROUP)))
            deepest = i;
    }
    Slot first = 0;
    for (int32_t i = 0; i <= deepest; i++) {
        const Slot owner = tile_at(m, alley->tiles[i])->owner;
        if (!owner) continue;
        if (m->units[owner].evictor == slot || !yields_to(m, owner, slot)) return owner;
        if (!count++) first = owner;
    }
    Cell refuge = unit->cell;
    if (!count || !find_refuge(m, unit, direction, 3 * count + 5 + 4 * min_i32(unit->setbacks, 8), &refuge)) return 0;
    unit->setbacks = (uint8_t)min_i32(unit->setbacks + 1, UINT8_MAX);
    for (int32_t i = 0; i <= deepest; i++)
        if (tile_at(m, alley->tiles[i])->owner) evict(m, tile_at(m, alley->tiles[i])->owner, slot, refuge);
    return first;
}

static Slot deeper_neighbour(const Movement *m, Slot slot, const Alley *alley) {
    const SingleUnit *const unit = &m->units[slot];
    for (int32_t i = alley->goal + 1; i < alley->length; i++) {
        const Slot owner = m->homes[map_index(m->map, alley->tiles[i])];
        const SingleUnit *const other = &m->units[owner];
        if (!owner || owner == slot || other->team != unit->team || is_resting(other) || other->is_diverted ||
            cell_steps(other->cell, unit->cell) > DEFER_REACH || place_in(alley, other->cell) >= 0 ||
            (other->group == unit->group && !is_lone(m, unit)))
            continue;
        if (!other->is_deferring && m->tick - other->progressed > DEFER_PATIENCE) continue;
        if (alley->is_blind || distance_for(m, other, other->cell) > distance_for(m, other, alley->tiles[0]))
            return owner;
    }
    return 0;
}

Slot alley_check(Movement *m, Slot slot, int32_t direction) {
    SingleUnit *const unit = &m->units[slot];
    const bool is_entering = !is_narrow(m->map, unit->cell);
    if (!m->settings[MUSTER_SETTING_KNOTS] || unit->evictor || unit->is_on_site || unit->is_diverted) return 0;
    if (unit->setbacks >= KNOT_SETBACKS && unit->failures % 4 < 3) return 0;
    if (!is_entering && !tile_at(m, cell_step(unit->cell, direction))->owner) return 0;
    Alley alley;
    if (cell_steps(unit->cell, destination_of(m, unit)) > LONGEST || !trace(m, unit, direction, &alley)) return 0;
    const Slot deeper = is_entering ? deeper_neighbour(m, slot, &alley) : 0;
    unit->is_deferring = deeper != 0;
    return deeper ? deeper : clear_alley(m, slot, direction, &alley);
}

void alley_release(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    unit->evictor = 0;
    unit->progressed = unit->pushed = m->tick;
    course_resume(m, slot);
    unit_rank(m, slot);
}

void alley_review(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    const SingleUnit *const evictor = &m->units[unit->evictor];
    if (!evictor->is_alive || is_resting(evictor) || cell_equal(unit->cell, unit->goal) ||
        m->tick - unit->progressed > DEFER_PATIENCE ||
        (unit->is_out && distance_for(m, evictor, unit->cell) >= distance_for(m, evictor, evictor->cell)))
        alley_release(m, slot);
    unit->is_out |= !is_narrow(m->map, unit->cell);
}
