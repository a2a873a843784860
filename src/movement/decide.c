#include "movement/decide.h"

#include "movement/alleys.h"
#include "movement/army/halts.h"
#include "movement/claims.h"
#include "movement/conflicts.h"
#include "movement/congestion.h"
#include "movement/homes.h"
#include "movement/knots.h"
#include "movement/navigate.h"
#include "movement/plans.h"
#include "movement/push.h"
#include "movement/rank.h"
#include "movement/rest.h"
#include "movement/stalls.h"
#include "movement/tangle.h"
#include "movement/turns.h"
#include "movement/walk.h"
#include "movement/wheels.h"

enum {
    MOST_DEPTH = 24, /* of units that let the one before them choose first */
    MOST_TRADES = 4, /* that a unit asks for in a tick */
    NAP = 5,
    QUEUED = 6, /* ticks without headway */
    OVERDUE = 30 * MUSTER_TICK_RATE
};

static void decide(Movement *m, Slot slot, int32_t depth);

static void record(Movement *m, Slot slot, const Forecast *forecast, MusterAction action) {
    if (forecast->other)
        conflict_record(m, slot, forecast->other, (MusterConflictKind)forecast->kind, forecast->cell, action);
}

/* Takes a step. `wished` is what stood in the way of the best one. */
static void go(Movement *m, Slot slot, int32_t direction, const Forecast *wished) {
    walk(m, slot, direction);
    if (!wished->other) return;
    if (direction != m->units[slot].wish)
        record(m, slot, wished,
               wished->kind == MUSTER_CONFLICT_STILL_UNIT ? MUSTER_ACTION_GO_ROUND : MUSTER_ACTION_STEP_ASIDE);
    else if (wished->remedy == REMEDY_NONE && !wished->is_claim)
        record(m, slot, wished, wished->kind == MUSTER_CONFLICT_ITS_CELL ? MUSTER_ACTION_FOLLOW : MUSTER_ACTION_WAIT);
}

static void join_queue(Movement *m, Slot slot, const Forecast *forecast) {
    const SingleUnit *const unit = &m->units[slot];
    SingleUnit *const other = &m->units[forecast->other];
    const Slot rival = other->follower;
    if (!is_stepping(other) && (!set_has(m->waiting, rival) || waits_longer(m, slot, rival) ||
                                (outranks(m, slot, rival) && !waits_longer(m, rival, slot))))
        other->follower = slot;
    if (m->tick - unit->progressed >= QUEUED && other->wish == unit->wish) ranks_share(m, slot, forecast->other);
    congestion_note(m, unit, max_i32(forecast->ticks, 1));
}

static void stand(Movement *m, Slot slot, const Forecast *forecast) {
    SingleUnit *const unit = &m->units[slot];
    const SingleUnit *const other = &m->units[forecast->other];
    unit->awaited = forecast->other;
    if (halts_behind(m, unit, other)) {
        unit_halt(m, slot, other->halted + 1);
        return;
    }
    if (stall_before_waiting(m, slot)) return;
    unit_wait(m, slot, m->tick + max_i32(forecast->ticks, 1));
    /* Of two that wait for each other, the record is the lower's. */
    if (!outranks(m, slot, forecast->other) || forecast->kind == MUSTER_CONFLICT_SAME_CELL || other->rank == unit->rank)
        record(m, slot, forecast, MUSTER_ACTION_WAIT);
    if (!forecast->is_claim) join_queue(m, slot, forecast);
    if (other->rank != unit->rank || is_stepping(other)) claims_renew(m, slot, other->rank != unit->rank);
    if (!unit->is_ordered || other->group == unit->group) return;
    const int32_t patience = OVERDUE + (other->lent_until ? LENDING_TICKS : turn_length(group_at(m, other->group)));
    if (m->tick - unit->progressed > patience) plans_promote(m, unit->group);
}

static void trade(Movement *m, Slot slot, const Forecast *forecast, int32_t depth) {
    SingleUnit *const unit = &m->units[slot];
    const Slot other = forecast->other;
    /* Each trade has both choose anew, so without a bound a few units could keep a tick busy for seconds. */
    unit->trades = unit->traded == m->tick ? (uint8_t)(unit->trades + 1) : 1;
    unit->traded = m->tick;
    if (unit->trades > MOST_TRADES) {
        unit->trades = MOST_TRADES;
        unit_wait(m, slot, m->tick + NAP);
        return;
    }
    homes_swap(m, slot, other);
    if (unit->is_ordered && !m->units[other].is_ordered) group_set_marching(m, other, true);
    m->units[other].since = unit->since;
    unit_rank(m, other);
    conflict_record(m, other, slot, (MusterConflictKind)forecast->kind, forecast->cell, MUSTER_ACTION_TRADE_GOALS);
    unit_rouse(m, other);
    if (depth < MOST_DEPTH)
        decide(m, slot, depth + 1);
    else
        unit_wait(m, slot, m->tick + 1);
}

/* Steps off a tile that a group of higher rank is coming over, backing out if need be. Returns whether it has dealt
   with the unit. */
static bool step_off_claim(Movement *m, Slot slot, Slot holder, const Outlook *outlook) {
    const SingleUnit *const unit = &m->units[slot];
    if (is_idle(unit) || !is_in_stream(m, &m->units[holder]) || !claim_is_firm(m, unit->cell)) return false;
    const int32_t way = claim_way(tile_at(m, unit->cell));
    Outlook ways = *outlook;
    ways.forward = 0;
    for (uint32_t bits = outlook->moves; bits; bits &= bits - 1) {
        const int32_t d = __builtin_ctz(bits);
        Forecast forecast;
        conflict_predict(m, slot, d, &forecast);
        if (forecast.remedy == REMEDY_NONE && !claim_against(m, slot, cell_step(unit->cell, d), unit->wish))
            ways.forward |= (uint8_t)(1U << d);
    }
    outlook_choose(&ways);
    const Forecast forecast = {
        .other = holder, .cell = unit->cell, .kind = MUSTER_CONFLICT_TOWARDS_CELL, .is_claim = true};
    if (ways.best != NO_DIRECTION) {
        walk(m, slot, ways.best);
        record(m, slot, &forecast, MUSTER_ACTION_STEP_ASIDE);
        return true;
    }
    if (way == CLAIM_ANY_WAY) return false;
    int32_t wake = 0;
    const PushResult result = push_away(m, slot, holder, way, &wake);
    if (result == PUSH_LATER) unit_wait(m, slot, wake);
    return result != PUSH_STUCK;
}

/* One in the way that is about to choose may well leave by itself, so it goes first. Returns false if that has dealt
   with this unit too, as a knot can. */
static bool predict_after_leader(Movement *m, Slot slot, Forecast *forecast, int32_t depth) {
    SingleUnit *const unit = &m->units[slot];
    conflict_predict(m, slot, unit->wish, forecast);
    if (forecast->remedy == REMEDY_NONE || forecast->remedy == REMEDY_TRADE || forecast->is_claim ||
        depth >= MOST_DEPTH || !has_turn(m, forecast->other) || forecast->kind == MUSTER_CONFLICT_TOWARDS_CELL)
        return true;
    unit->is_in_chain = true;
    decide(m, forecast->other, depth + 1);
    unit->is_in_chain = false;
    if (!has_turn(m, slot) || unit->knot) return false;
    conflict_predict(m, slot, unit->wish, forecast);
    return true;
}

/* The steps that a unit has yet to try. A step is predicted only once it is the cheapest without its remedy. */
typedef struct Options {
    Outlook outlook;
    Forecast forecasts[DIRECTIONS];
    uint32_t predicted;
} Options;

static int32_t take_cheapest(const Movement *m, Slot slot, Options *options) {
    Outlook *const outlook = &options->outlook;
    for (outlook_choose(outlook); outlook->best != NO_DIRECTION && !(options->predicted >> outlook->best & 1);
         outlook_choose(outlook)) {
        conflict_predict(m, slot, outlook->best, &options->forecasts[outlook->best]);
        outlook->regret[outlook->best] += options->forecasts[outlook->best].cost;
        options->predicted |= 1U << outlook->best;
    }
    outlook->forward &= (uint8_t) ~(1U << outlook->best);
    return outlook->best;
}

/* Tries the forward steps from the cheapest remedy to the dearest. Returns what the unit has to wait for, if anything;
   sets `is_settled` if it has been dealt with. */
static const Forecast *try_steps(Movement *m, Slot slot, Options *options, int32_t depth, bool *is_settled) {
    const Forecast *const wished = &options->forecasts[m->units[slot].wish];
    const Forecast *obstacle = NULL;
    for (int32_t d = take_cheapest(m, slot, options); d != NO_DIRECTION; d = take_cheapest(m, slot, options)) {
        Forecast *const forecast = &options->forecasts[d];
        /* A big unit's failed push may have moved others. */
        if (obstacle) conflict_predict(m, slot, d, forecast);
        if (forecast->remedy == REMEDY_DETOUR) break;
        if (forecast->remedy == REMEDY_WAIT) return forecast;
        int32_t wake = 0;
        *is_settled = true;
        if (forecast->remedy == REMEDY_TRADE) trade(m, slot, forecast, depth);
        if (forecast->remedy == REMEDY_TRADE ||
            (forecast->remedy == REMEDY_PUSH && stall_before_pushing(m, slot, forecast->other)))
            break;
        const PushResult result = forecast->remedy == REMEDY_PUSH ? push_clear(m, slot, slot, d, &wake) : PUSH_DONE;
        if (result == PUSH_DONE) {
            go(m, slot, d, wished);
            break;
        }
        *is_settled = false;
        obstacle = forecast;
        if (result == PUSH_STUCK) continue;
        forecast->ticks = wake - m->tick;
        break;
    }
    return obstacle;
}

static void weigh_steps(Movement *m, Slot slot, Options *options, int32_t depth) {
    const SingleUnit *const unit = &m->units[slot];
    const Forecast *const wished = &options->forecasts[unit->wish];
    options->outlook.regret[unit->wish] += wished->cost;
    options->predicted = 1U << unit->wish;
    if (may_have_to_halt(m, unit)) halts_bar_steps(m, unit, &options->outlook);
    if (wished->remedy > REMEDY_TRADE && wheel_try(m, slot, &options->outlook)) return;
    bool is_settled = false;
    const Forecast *const obstacle = try_steps(m, slot, options, depth, &is_settled);
    if (is_settled) return;
    if (obstacle) {
        stand(m, slot, obstacle);
        /* The way may be open round a post although a friend is the nearer obstacle. */
        if (is_resting(unit) || unit->knot || wished->remedy != REMEDY_DETOUR ||
            m->tick - unit->progressed < MUSTER_TICK_RATE)
            return;
    }
    record(m, slot, wished, MUSTER_ACTION_GO_ROUND);
    navigate_stalled(m, slot);
}

static void decide(Movement *m, Slot slot, int32_t depth) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->knot) {
        knot_step(m, slot);
        return;
    }
    if (unit->pressed_until > m->tick) {
        unit_wait(m, slot, unit->pressed_until);
        return;
    }
    Options options;
    unit->is_deferring = false;
    unit->halted = 0;
    if (unit->lent_until && unit->lent_until <= m->tick) unit_rank(m, slot);
    if (!navigate(m, slot, &options.outlook)) return;
    unit->wish = options.outlook.best;
    if (may_have_to_halt(m, unit) && !halts_heed(m, slot, &options.outlook)) return;
    unit->wish = options.outlook.best;

    const Slot holder = claim_against(m, slot, unit->cell, unit->wish);
    if (holder && !unit->is_on_site && !is_swept(m, unit) && step_off_claim(m, slot, holder, &options.outlook)) return;
    const Cell next = cell_step(unit->cell, unit->wish);
    const Slot awaited = unit->size == 1 && is_narrow(m->map, next) ? alley_check(m, slot, unit->wish) : 0;
    if (awaited) {
        stand(
            m, slot,
            &(Forecast){
                .other = awaited, .cell = next, .ticks = NAP, .kind = MUSTER_CONFLICT_TOWARDS_CELL, .is_claim = true});
        return;
    }
    Forecast *const wished = &options.forecasts[unit->wish];
    if (!predict_after_leader(m, slot, wished, depth)) return;
    if (wished->remedy == REMEDY_NONE && !wished->cost)
        go(m, slot, unit->wish, wished);
    else if (!unit->has_entered || !stall_near_goal(m, slot))
        weigh_steps(m, slot, &options, depth);
}

void decide_steps(Movement *m) {
    if (m->tangle) tangle_work(m);
    turns_line_up(m);
    for (uint32_t i = 0; i < m->decider_count; i++) {
        turns_prefetch(m, i);
        if (has_turn(m, m->deciders[i].slot)) decide(m, m->deciders[i].slot, 0);
        for (Slot follower; (follower = turns_take_follower(m));) decide(m, follower, 0);
    }
}
