#include "movement/conflicts.h"

#include "movement/alleys.h"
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
    COST_GIVING_WAY = 120,
    COST_DETOUR = 1000,
    NAP = 6,               /* ticks to wait when there is no telling how long */
    PATIENCE = 12,         /* ticks before a unit pushes an equal, or an idle one pushes at all */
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

static Forecast meet_stepping(const Movement *m, Slot slot, Slot owner, int32_t direction) {
    const SingleUnit *const unit = &m->units[slot], *const other = &m->units[owner];
    Forecast forecast = {
        .other = owner, .kind = MUSTER_CONFLICT_SAME_CELL, .remedy = REMEDY_WAIT, .ticks = step_ticks_left(m, owner)};
    forecast.cost = ticks_as_length(unit, forecast.ticks);
    const int32_t angle = direction_angle(other->direction, direction);
    if (angle <= 1 && unit->group == other->group) forecast.kind = MUSTER_CONFLICT_ITS_CELL;
    if (angle >= 3 && !other->is_firm)
        forecast.cost = outranks(m, slot, owner) ? COST_KEEPING_LINE : COST_GIVING_WAY;
    else if (angle <= 1)
        forecast.cost += cost_of_trailing(unit, other);
    return forecast;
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
    if (is_idle(unit)) return waited < PATIENCE;
    if (is_resting(other) || other->is_deferring) return false;
    if (unit->rank != other->rank) return !is_idle(other) && waited < STRANGER_PATIENCE;
    if (unit->course != COURSE_GROUP || other->course != COURSE_GROUP) return waited < PATIENCE;
    return (unit->group == other->group && !group_at(m, unit->group)->march) || waited < MARCH_PATIENCE;
}

static Forecast meet_standing(const Movement *m, Slot slot, Slot owner, int32_t direction) {
    const SingleUnit *const unit = &m->units[slot], *const other = &m->units[owner];
    Forecast forecast = {.other = owner, .kind = (uint8_t)conflict_with_standing(other, direction), .ticks = NAP};
    const bool is_head_on = forecast.kind == MUSTER_CONFLICT_TOWARDS_CELL;
    const bool yields = yields_to(m, owner, slot) && !other->is_in_chain;
    if (is_resting(other) && (!yields || (other->state == MUSTER_STATE_BLOCKED && is_behind_seal(m, unit)))) {
        const bool is_for_good = yields || !makes_way_for_team(m, other, unit->team);
        forecast.remedy = is_for_good ? REMEDY_DETOUR : REMEDY_WAIT;
        forecast.cost = is_for_good ? COST_DETOUR : COST_QUEUE;
    } else if (unit->has_entered && !other->is_in_chain && homes_are_tradable(m, slot, owner) &&
               gains_by_trading(m, unit, other)) {
        forecast.remedy = REMEDY_TRADE;
        forecast.cost = COST_TRADE;
    } else if (yields && (is_head_on || !queues_behind(m, unit, other))) {
        forecast.remedy = REMEDY_PUSH;
        forecast.cost = is_head_on ? COST_KEEPING_LINE : COST_PUSH;
    } else {
        forecast.remedy = REMEDY_WAIT;
        forecast.cost = is_head_on ? COST_GIVING_WAY : COST_QUEUE;
        forecast.ticks += min_i32((m->tick - unit->progressed) / 20, 2 * NAP);
    }
    return forecast;
}

static Forecast meet_claim(const Movement *m, Slot holder, Cell cell, bool is_idler) {
    const Tile *const tile = tile_at(m, cell);
    const bool is_firm = is_idler || claim_is_firm(m, cell);
    return (Forecast){.other = holder,
                      .kind =
                          claim_way(tile) == CLAIM_ANY_WAY ? MUSTER_CONFLICT_SAME_CELL : MUSTER_CONFLICT_TOWARDS_CELL,
                      .remedy = is_firm ? REMEDY_WAIT : REMEDY_NONE,
                      .cost = is_firm ? COST_GIVING_WAY : COST_SHORT_CLAIM,
                      .ticks = NAP,
                      .is_claim = true};
}

static Forecast meet_leaver(const Movement *m, Slot slot, const Tile *tile, int32_t direction) {
    const SingleUnit *const unit = &m->units[slot];
    const int32_t way = __builtin_ctz(tile->leaving);
    const Slot leader = tile[m->map->offset[way]].owner;
    const Slot heir = m->units[leader].heir;
    if (heir && heir != slot && m->wakes[heir] <= m->tick && waits_longer(m, heir, slot) && set_has(m->waiting, heir) &&
        !m->units[heir].is_in_chain)
        return (Forecast){
            .other = heir, .kind = MUSTER_CONFLICT_SAME_CELL, .remedy = REMEDY_WAIT, .cost = COST_QUEUE, .ticks = 1};
    const int32_t cost = direction_angle(way, direction) <= 1 ? cost_of_trailing(unit, &m->units[leader]) : 0;
    return (Forecast){.other = leader,
                      .kind = MUSTER_CONFLICT_ITS_CELL,
                      .cost = cost + (m->motions[slot].is_eased ? COST_CLOSE_BEHIND : 0)};
}

/* Whether a step would cross right in front of one that has right of way. */
static bool cuts_in(const Movement *m, Slot slot, Cell cell, int32_t direction) {
    const Tile *const tile = tile_at(m, cell);
    const SingleUnit *const unit = &m->units[slot];
    return tile->claim_tag != rank_tag(unit->rank) && claim_is_fresh(m, tile) && direction != unit->wish &&
           direction_angle(claim_way(tile), unit->wish) >= 2 && cell_steps(m->units[tile->claimer].cell, cell) <= 1 &&
           claim_binding(m, slot, cell);
}

static Forecast predict_tile(const Movement *m, Slot slot, Cell cell, int32_t direction) {
    const Tile *const tile = tile_at(m, cell);
    Forecast forecast = {0};
    if (tile->owner == slot) return forecast;
    if (tile->owner)
        forecast = is_stepping(&m->units[tile->owner]) ? meet_stepping(m, slot, tile->owner, direction)
                                                       : meet_standing(m, slot, tile->owner, direction);
    else if (tile->leaving)
        forecast = meet_leaver(m, slot, tile, direction);
    const Slot holder = forecast.remedy == REMEDY_DETOUR ? 0 : claim_against(m, slot, cell, direction);
    if (holder) {
        const Forecast claim = meet_claim(m, holder, cell, is_idle(&m->units[slot]));
        if (claim.remedy >= forecast.remedy && !(tile->owner == holder))
            forecast = claim;
        else
            forecast.cost += claim.cost;
    }
    if (!holder && forecast.remedy == REMEDY_NONE && cuts_in(m, slot, cell, direction))
        forecast.cost += COST_SHORT_CLAIM;
    forecast.cell = cell;
    return forecast;
}

static Slot crosser_of(const Movement *m, Cell origin, int32_t direction) {
    const Tile *const tile = tile_at(m, origin);
    const Tile *const left = tile + m->map->offset[direction - 1], *const right =
                                                                       tile + m->map->offset[(direction + 1) & 7];
    if (left->leaving >> ((direction + 2) & 7) & 1) return right->owner;
    return right->leaving >> ((direction + 6) & 7) & 1 ? left->owner : 0;
}

Forecast conflict_predict(const Movement *m, Slot slot, int32_t direction) {
    const SingleUnit *const unit = &m->units[slot];
    const Cell target = cell_step(unit->cell, direction);
    Forecast worst = predict_tile(m, slot, target, direction);
    for (int32_t i = 1; i < unit->size * unit->size; i++) {
        const Forecast forecast =
            predict_tile(m, slot, cell_at(target.x + i % unit->size, target.y + i / unit->size), direction);
        if (forecast.remedy != worst.remedy ? forecast.remedy > worst.remedy
                                            : forecast.cost >= worst.cost && forecast.other)
            worst = forecast;
    }
    const Slot crosser =
        direction & 1 && unit->size == 1 && worst.remedy == REMEDY_NONE ? crosser_of(m, unit->cell, direction) : 0;
    if (!crosser || worst.is_claim) return worst;
    return (Forecast){.other = crosser,
                      .cell = target,
                      .kind = MUSTER_CONFLICT_DIAGONAL_CROSSING,
                      .cost = worst.cost + COST_CROSSING};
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
