#include "movement/conflicts.h"

#include "movement/army/halts.h"
#include "movement/army/holds.h"
#include "movement/claims.h"
#include "movement/homes.h"
#include "movement/outlook.h"
#include "movement/rank.h"
#include "movement/stepping.h"
#include "path/line.h"

/* Costs are weighed against regrets. Swerving off a straight line has a regret of 40, off a diagonal one 28. */
enum {
    COST_CLOSE_BEHIND = 6,
    COST_TRADE = 20,
    COST_CROSSING = 22,
    COST_KEEPING_LINE = 14, /* less than any swerve: of two that meet, the higher keeps its line */
    COST_PUSH = 56,
    COST_SHORT_CLAIM = 60,
    COST_QUEUE = 80,
    COST_SLOWER = 100,
    COST_CROSSING_COLUMN = 90, /* one that crosses holds up all in the lane behind it */
    COST_GIVING_WAY = 120,
    COST_DETOUR = 1000,
    NAP = 6, /* ticks to wait when there is no telling how long */
    COLUMN_NAP = 30,
    ARMY_PUSH_NAP = 16,    /* after a push that has failed: a crowd of that size is slow to loosen */
    PATIENCE = 12,         /* ticks before a unit pushes an equal, or an idle one pushes at all */
    HOLDER_PATIENCE = 4,   /* before it pushes one that is on its army's ground */
    COLUMN_PATIENCE = 300, /* before it pushes one of another army that is queueing with it */
    MARCH_PATIENCE = 45,   /* before it pushes an equal that goes by another field or by a formation */
    STRANGER_PATIENCE = 50 /* and a lower one that is itself waiting to get on */
};

MusterConflictKind conflict_with_standing(const SingleUnit *other, int32_t direction) {
    if (is_resting(other) || other->wish == NO_DIRECTION) return MUSTER_CONFLICT_STILL_UNIT;
    return direction_angle(other->wish, direction) >= 3 ? MUSTER_CONFLICT_TOWARDS_CELL : MUSTER_CONFLICT_ITS_CELL;
}

/* Trailing a slower unit goes on for many steps, so even a small difference is worth a swerve. */
static int32_t cost_of_trailing(const SingleUnit *unit, const SingleUnit *leader) {
    if (leader->pace >= unit->pace) return 0;
    return min_i32((unit->pace - leader->pace) * 8 * STRAIGHT / unit->pace, COST_SLOWER);
}

/* Forecasts are filled in field by field and in place: copying one that has just been written stalls the processor. */
static void foresee(Forecast *forecast, Slot other, MusterConflictKind kind, Remedy remedy, int32_t cost,
                    int32_t ticks) {
    forecast->other = other;
    forecast->kind = (uint8_t)kind;
    forecast->remedy = (uint8_t)remedy;
    forecast->cost = cost;
    forecast->ticks = ticks;
}

static void meet_stepping(const Movement *m, Slot slot, Slot owner, int32_t direction, Forecast *forecast) {
    const SingleUnit *const unit = &m->units[slot], *const other = &m->units[owner];
    const int32_t ticks = step_ticks_left(m, owner), angle = direction_angle(other->direction, direction);
    int32_t cost = ticks_as_length(unit, ticks) + (angle <= 1 ? cost_of_trailing(unit, other) : 0);
    if (angle >= 3 && !other->is_firm) cost = outranks(m, slot, owner) ? COST_KEEPING_LINE : COST_GIVING_WAY;
    const bool is_in_file = angle <= 1 && unit->group == other->group;
    foresee(forecast, owner, is_in_file ? MUSTER_CONFLICT_ITS_CELL : MUSTER_CONFLICT_SAME_CELL, REMEDY_WAIT, cost,
            ticks);
}

static bool gains_by_trading(const Movement *m, const SingleUnit *unit, const SingleUnit *other) {
    if (cell_equal(other->cell, other->home)) return true;
    return cell_distance_squared(unit->cell, other->home) + cell_distance_squared(other->cell, unit->home) <
               cell_distance_squared(unit->cell, unit->home) + cell_distance_squared(other->cell, other->home) &&
           line_is_clear(m->map, unit->cell, other->home, unit->size, NULL, 0) &&
           line_is_clear(m->map, other->cell, unit->home, unit->size, NULL, 0);
}

/* Those that are cut off by the same posts do not jostle for the front. */
static bool is_behind_seal(const Movement *m, const SingleUnit *unit) {
    const Path *const path = path_of(m, unit);
    return path && path->field.seal.count && unit->remaining >= path->field.sealed;
}

/* Members that go down one field cannot wait for each other in a ring, so they never need to push. */
static bool queues_behind(const Movement *m, const SingleUnit *unit, const SingleUnit *other) {
    if (unit->is_on_site || unit->evictor) return false;
    const int32_t waited = m->tick - unit->progressed;
    if (halts_behind(m, unit, other)) return true;
    if (is_idle(unit)) return waited < PATIENCE;
    if (is_resting(other) || other->is_deferring) return false;
    if (holds_against(m, unit, other, other->cell)) return waited < HOLDER_PATIENCE;
    if (unit->rank != other->rank)
        return !is_idle(other) &&
               waited < (is_in_column(m, unit) && is_in_column(m, other) ? COLUMN_PATIENCE : STRANGER_PATIENCE);
    if (unit->course != COURSE_GROUP || other->course != COURSE_GROUP) return waited < PATIENCE;
    return (unit->group == other->group && !group_at(m, unit->group)->march) || waited < MARCH_PATIENCE;
}

/* The longer a queue has stood, the less often it is worth a look. In an army, those who leave wake those behind. */
static int32_t nap_of(const Movement *m, const SingleUnit *unit) {
    const int32_t waited = m->tick - unit->progressed;
    return is_in_column(m, unit) ? 2 * NAP + min_i32(waited / 4, COLUMN_NAP) : NAP + min_i32(waited / 20, 2 * NAP);
}

static void meet_standing(const Movement *m, Slot slot, Slot owner, int32_t direction, Forecast *forecast) {
    const SingleUnit *const unit = &m->units[slot], *const other = &m->units[owner];
    const MusterConflictKind kind = conflict_with_standing(other, direction);
    const bool is_head_on = kind == MUSTER_CONFLICT_TOWARDS_CELL;
    const bool is_queue = !is_head_on && !is_resting(other) && queues_behind(m, unit, other);
    const bool yields = !is_queue && yields_to(m, owner, slot) && !other->is_in_chain;
    if (is_resting(other) && (!yields || (other->state == MUSTER_STATE_BLOCKED && is_behind_seal(m, unit)))) {
        const bool is_for_good = yields || !makes_way_for_team(m, other, unit->team);
        foresee(forecast, owner, kind, is_for_good ? REMEDY_DETOUR : REMEDY_WAIT,
                is_for_good ? COST_DETOUR : COST_QUEUE, NAP);
    } else if (unit->has_entered && !other->is_in_chain && !halts_behind(m, unit, other) &&
               homes_are_tradable(m, slot, owner) && gains_by_trading(m, unit, other)) {
        foresee(forecast, owner, kind, REMEDY_TRADE, COST_TRADE, NAP);
    } else if (yields && (is_head_on || !queues_behind(m, unit, other))) {
        foresee(forecast, owner, kind, REMEDY_PUSH, is_head_on ? COST_KEEPING_LINE : COST_PUSH,
                group_at(m, unit->group)->army ? ARMY_PUSH_NAP : NAP);
    } else {

        foresee(forecast, owner, kind, REMEDY_WAIT, is_head_on ? COST_GIVING_WAY : COST_QUEUE, nap_of(m, unit));
    }
}

static void meet_claim(const Movement *m, Slot slot, Slot holder, Cell cell, Forecast *forecast) {
    const Tile *const tile = tile_at(m, cell);
    const bool is_firm =
        is_idle(&m->units[slot]) ||
        (claim_is_firm(m, cell) && (claim_way(tile) == CLAIM_ANY_WAY || !is_swept(m, &m->units[slot])));
    const Remedy remedy = is_firm ? REMEDY_WAIT : REMEDY_NONE;
    const int32_t cost = is_firm ? COST_GIVING_WAY : COST_SHORT_CLAIM;
    forecast->is_claim = remedy >= forecast->remedy && tile->owner != holder;
    if (forecast->is_claim)
        foresee(forecast, holder,
                claim_way(tile) == CLAIM_ANY_WAY ? MUSTER_CONFLICT_SAME_CELL : MUSTER_CONFLICT_TOWARDS_CELL, remedy,
                cost, NAP);
    else
        forecast->cost += cost;
}

static void meet_leaver(const Movement *m, Slot slot, const Tile *tile, int32_t direction, Forecast *forecast) {
    const int32_t way = __builtin_ctz(tile->leaving);
    const Slot leader = tile[m->map->offset[way]].owner, heir = m->units[leader].heir;
    if (heir && heir != slot && m->wakes[heir] <= m->tick && waits_longer(m, heir, slot) && set_has(m->waiting, heir) &&
        !m->units[heir].is_in_chain) {
        foresee(forecast, heir, MUSTER_CONFLICT_SAME_CELL, REMEDY_WAIT, COST_QUEUE, 1);
        return;
    }
    const int32_t cost =
        direction_angle(way, direction) <= 1 ? cost_of_trailing(&m->units[slot], &m->units[leader]) : 0;
    foresee(forecast, leader, MUSTER_CONFLICT_ITS_CELL, REMEDY_NONE,
            cost + (m->motions[slot].is_eased ? COST_CLOSE_BEHIND : 0), 0);
}

/* Whether a step would cross right in front of one that has right of way. */
static bool cuts_in(const Movement *m, Slot slot, Cell cell, int32_t direction) {
    const Tile *const tile = tile_at(m, cell);
    const SingleUnit *const unit = &m->units[slot];
    return tile->claim_tag != rank_tag(unit->rank) && claim_is_fresh(m, tile) && direction != unit->wish &&
           direction_angle(claim_way(tile), unit->wish) >= 2 && cell_steps(m->units[tile->claimer].cell, cell) <= 1 &&
           claim_binding(m, slot, cell);
}

static void predict_tile(const Movement *m, Slot slot, Cell cell, int32_t direction, Forecast *forecast) {
    const Tile *const tile = tile_at(m, cell);
    *forecast = (Forecast){.cell = cell};
    if (tile->owner == slot) return;
    if (tile->owner && is_stepping(&m->units[tile->owner]))
        meet_stepping(m, slot, tile->owner, direction, forecast);
    else if (tile->owner)
        meet_standing(m, slot, tile->owner, direction, forecast);
    else if (tile->leaving)
        meet_leaver(m, slot, tile, direction, forecast);
    const Slot holder = forecast->remedy == REMEDY_DETOUR ? 0 : claim_against(m, slot, cell, direction);
    if (holder)
        meet_claim(m, slot, holder, cell, forecast);
    else if (forecast->remedy == REMEDY_NONE && cuts_in(m, slot, cell, direction))
        forecast->cost += COST_SHORT_CLAIM;
}

static Slot crosser_of(const Movement *m, Cell origin, int32_t direction) {
    const Tile *const left = tile_at(m, origin) + m->map->offset[direction - 1];
    const Tile *const right = tile_at(m, origin) + m->map->offset[(direction + 1) & 7];
    if (left->leaving >> ((direction + 2) & 7) & 1) return right->owner;
    return right->leaving >> ((direction + 6) & 7) & 1 ? left->owner : 0;
}

void conflict_predict(const Movement *m, Slot slot, int32_t direction, Forecast *forecast) {
    const SingleUnit *const unit = &m->units[slot];
    const Cell target = cell_step(unit->cell, direction);
    predict_tile(m, slot, target, direction, forecast);
    for (int32_t i = 1; i < unit->size * unit->size; i++) {
        Forecast part;
        predict_tile(m, slot, cell_at(target.x + i % unit->size, target.y + i / unit->size), direction, &part);
        if (part.remedy != forecast->remedy ? part.remedy > forecast->remedy
                                            : part.cost >= forecast->cost && part.other)
            *forecast = part;
    }
    if (!(direction & 1) || unit->size > 1 || forecast->remedy != REMEDY_NONE || forecast->is_claim) return;
    const Slot crosser = crosser_of(m, unit->cell, direction);
    if (!crosser) return;
    const int32_t cost = is_in_column(m, unit) ? COST_CROSSING_COLUMN : COST_CROSSING;
    foresee(forecast, crosser, MUSTER_CONFLICT_DIAGONAL_CROSSING, REMEDY_NONE, forecast->cost + cost, 0);
}

void conflict_record(Movement *m, Slot yielder, Slot keeper, MusterConflictKind kind, Cell cell, MusterAction action) {
    SingleUnit *const unit = &m->units[yielder];
    Conflict *const conflict = &unit->conflict;
    const MusterId id = m->units[keeper].id;
    /* One that goes on with the same unit, as in a column, is still the same conflict. */
    if (conflict->keeper != id || conflict->kind != kind || m->tick - conflict->last_tick > MUSTER_TICK_RATE) {
        conflict->tick = m->tick;
        m->conflict_totals[kind]++;
    }
    *conflict = (Conflict){id,
                           conflict->tick,
                           m->tick,
                           cell,
                           (uint8_t)kind,
                           is_stepping(unit) ? MUSTER_CONFLICT_RESOLVING : MUSTER_CONFLICT_UNRESOLVED,
                           (uint8_t)action};
}
