#include "combat/pursuit.h"

#include "combat/ranks.h"
#include "combat/reach.h"
#include "combat/stance.h"
#include "combat/targets.h"
#include "movement/orders.h"
#include "movement/rank.h"
#include "path/line.h"

enum {
    SEARCH_PAUSE = 15, /* ticks that a chaser keeps to a path before it may ask for another */
    PATIENCE = 2 * MUSTER_TICK_RATE,
    MOST_SHIFTS = 8, /* beyond one for each tile of its range */
    RANK_LOTS = 64,
    LEAST_ADVANCE = 2,
    STAND_OFF = 2 /* tiles out of range at which a unit stands by */
};

static bool is_empty_for(const Movement *m, Slot slot, Cell cell) {
    const int32_t size = m->units[slot].size;
    for (int32_t i = 0; i < size * size; i++) {
        const Slot owner = tile_at(m, cell_at(cell.x + i % size, cell.y + i / size))->owner;
        if (owner && owner != slot) return false;
    }
    return true;
}

static void go(Combat *c, Slot slot, Stance stance, Cell cell) {
    Fighter *const fighter = &c->fighters[slot];
    const MusterRect target = target_area(c, fighter);
    stance_set(c, slot, stance, fighter->target);
    fighter->aimed = cell_at(target.x, target.y);
    fighter->planned = c->m->tick;
    errand_go(c->m, slot, cell);
    /* Of two orders given in one tick the first has right of way, and its army would take every contested tile. So a
       fighter is ranked as if its order were younger by a few ticks, drawn by lot. */
    SingleUnit *const unit = &c->m->units[slot];
    const int32_t since = unit->since;
    unit->since += (int32_t)lot_of(unit, c->m->sequence) % RANK_LOTS;
    unit_rank(c->m, slot);
    unit->since = since;
}

void pursuit_go(Combat *c, Slot slot, Cell place) { go(c, slot, STANCE_CHASE, place); }

void pursuit_stand_by(Combat *c, Slot slot) {
    const Movement *const m = c->m;
    const SingleUnit *const unit = &m->units[slot];
    const Fighter *const fighter = &c->fighters[slot];
    const MusterRect target = target_area(c, fighter);
    Line way = line_between(unit->cell, nearest_tile(target, unit->cell));
    if (!fighter->duty && ranks_queue(c, slot, line_advance(&way))) return;
    Cell end = unit->cell;
    for (Line line = line_between(end, nearest_tile(target, end));
         !is_within(footprint(end, unit->size), target, fighter->range + STAND_OFF); end = line.cell) {
        const int32_t direction = line_advance(&line);
        if (!(map_moves(m->map, end, unit->size) >> direction & 1) || !is_empty_for(m, slot, line.cell)) break;
    }
    if (cell_steps(end, unit->cell) < LEAST_ADVANCE || fighter->is_barred)
        stance_stand(c, slot, STANCE_WAIT, false);
    else
        go(c, slot, STANCE_WAIT, end);
}

/* How hard a neighbour presses a unit for room. Those who are pressed themselves pass it on. */
static int32_t pressure_from(const Combat *c, Slot slot, Slot friend) {
    const Fighter *const fighter = &c->fighters[slot], *const other = &c->fighters[friend];
    if (c->bodies[friend].team != c->bodies[slot].team || is_melee(other) != is_melee(fighter)) return 0;
    if (is_melee(fighter) && other->target != fighter->target && other->stance != STANCE_QUEUE) return 0;
    const MusterRect target = target_area(c, fighter);
    if (!is_melee(fighter) &&
        gap_squared(body_area(&c->bodies[friend]), target) <= gap_squared(body_area(&c->bodies[slot]), target) + 2)
        return 0;
    const bool is_outside =
        other->stance == STANCE_CHASE || other->stance == STANCE_WAIT || other->stance == STANCE_QUEUE;
    return is_outside && !other->is_striking ? MOST_SHIFTS + fighter->range : other->pressure - 1;
}

/* The neighbour that presses hardest, or 0. Notes how hard. */
static Slot presser_of(Combat *c, Slot slot) {
    const Movement *const m = c->m;
    const MusterRect ring = rect_grown(footprint(m->units[slot].cell, m->units[slot].size), 1);
    Slot presser = 0;
    int32_t most = 0;
    for (int32_t y = ring.y; y < ring.y + ring.height; y++)
        for (int32_t x = ring.x; x < ring.x + ring.width; x++) {
            const Slot other = map_contains(m->map, x, y) ? tile_at(m, cell_at(x, y))->owner : 0;
            const int32_t pressure = other && other != slot ? pressure_from(c, slot, other) : 0;
            if (pressure > most) most = pressure, presser = other;
        }
    c->fighters[slot].pressure = (uint8_t)most;
    return presser;
}

/* Archers step nearer, and melee units slide round their target, without missing a blow. */
static void make_room(Combat *c, Slot slot) {
    const Movement *const m = c->m;
    const SingleUnit *const unit = &m->units[slot];
    Fighter *const fighter = &c->fighters[slot];
    if (is_melee(fighter) && fighter->target && !places_beside(c, fighter->target)) return;
    const Slot presser = fighter->moves < MOST_SHIFTS + fighter->range ? presser_of(c, slot) : 0;
    if (!presser) return;
    const MusterRect target = target_area(c, fighter), behind = body_area(&c->bodies[presser]);
    const MusterRect area = footprint(unit->cell, unit->size);
    const int32_t least_gap = is_melee(fighter) || !c->fighters[fighter->target].damage ? 1 : 4;
    int32_t best = NO_DIRECTION, most_gain = 0xFF;
    for (uint32_t bits = map_moves(m->map, unit->cell, unit->size); bits; bits &= bits - 1) {
        const int32_t d = __builtin_ctz(bits);
        const MusterRect next = footprint(cell_step(unit->cell, d), unit->size);
        const int32_t gain = (is_melee(fighter) ? gap_squared(next, behind) - gap_squared(area, behind)
                                                : gap_squared(area, target) - gap_squared(next, target)) *
                                 0x100 +
                             (int32_t)lot_of(unit, (uint32_t)d);
        if (gain > most_gain && gap_squared(next, target) >= least_gap &&
            is_empty_for(m, slot, cell_step(unit->cell, d)) && can_strike(m->map, next, target, fighter->range))
            best = d, most_gain = gain;
    }
    if (best == NO_DIRECTION) return;
    fighter->moves++;
    go(c, slot, STANCE_SHIFT, cell_step(unit->cell, best));
}

static void stand(Combat *c, Slot slot) {
    const SingleUnit *const unit = &c->m->units[slot];
    Fighter *const fighter = &c->fighters[slot];
    if (fighter->stance == STANCE_SHIFT && !cell_equal(unit->cell, unit->goal) &&
        c->m->tick - fighter->planned < REVIEW_TICKS && is_empty_for(c->m, slot, unit->goal))
        return;
    /* Archers let friends through their ranks. */
    stance_stand(c, slot, STANCE_STAND, is_melee(fighter));
    fighter->is_barred = false;
    if (is_look_tick(c)) make_room(c, slot);
}

/* Whether the place that a chaser is making for will still do. */
static bool keeps_course(const Combat *c, Slot slot, MusterRect target) {
    const SingleUnit *const unit = &c->m->units[slot];
    const Fighter *const fighter = &c->fighters[slot];
    if (fighter->stance != STANCE_CHASE || is_resting(unit)) return false;
    const int32_t drift = cell_steps(fighter->aimed, cell_at(target.x, target.y));
    if (unit->course != COURSE_OWN) return !drift && place_is_free(c, slot, unit->goal);
    /* A way that others have just closed is not searched anew in a press: the search is called off before it begins. */
    if (fighter->is_in_press && is_going_round_units(c->m, unit)) return false;
    return c->m->tick - fighter->planned < SEARCH_PAUSE ||
           (drift <= cell_steps(unit->cell, unit->goal) / 4 && place_is_free(c, slot, unit->goal));
}

void pursuit_update(Combat *c, Slot slot) {
    const Movement *const m = c->m;
    const SingleUnit *const unit = &m->units[slot];
    Fighter *const fighter = &c->fighters[slot];
    const MusterRect target = target_area(c, fighter);
    if (can_strike(m->map, footprint(unit->cell, unit->size), target, fighter->range)) {
        stand(c, slot);
        return;
    }
    const bool is_stuck =
        fighter->stance == STANCE_CHASE && !is_stepping(unit) &&
        (unit->state == MUSTER_STATE_BLOCKED || m->tick - max_i32(unit->progressed, fighter->planned) > PATIENCE);
    if (!is_stuck && keeps_course(c, slot, target)) return;
    fighter->is_barred |= is_stuck;
    Place place = is_stuck ? (Place){0} : place_find(c, slot, target);
    if (target_plan_way(c, slot, &place))
        pursuit_go(c, slot, place.cell);
    else
        pursuit_stand_by(c, slot);
}
