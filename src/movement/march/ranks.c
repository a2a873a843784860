#include "movement/march/ranks.h"

#include "movement/homes.h"
#include "movement/march/pace.h"
#include "movement/march/slots.h"

enum {
    RANK_SLACK = 1, /* each rank trails by this much, so that nobody lands before the one ahead has left */
    TRADE_MARGIN = FINE / 2,
    FAR_TRADES = 4,
    YIELD_STEPS = 2,
    NAP = 4
};

void ranks_deal(Movement *m, const UnitGroup *group, Recruit *recruits, uint32_t count) {
    March *const march = group->march;
    const Shape shape = slots_shape(m, &group->order, march->facing);
    for (uint32_t i = 0; i < count; i++) recruits[i].at = lane_position(m, march, recruits[i].slot);
    march->extent = shape_arrange(&shape, recruits, count);
    shape_untangle(recruits, count);
    for (uint32_t i = 0; i < count; i++) marcher_of(m, recruits[i].slot)->place = recruits[i].place;
    march->enrolled = count;
}

static bool is_fellow(const Movement *m, Slot slot, Slot other) {
    const SingleUnit *const a = &m->units[slot], *const b = &m->units[other];
    return other && other != slot && a->group == b->group && a->size == b->size && a->is_ranged == b->is_ranged &&
           marcher_of(m, other)->is_enrolled && !b->is_diverted && !b->has_entered && a->has_home == b->has_home;
}

static void swap_places(Movement *m, Slot slot, Slot other) {
    Marcher *const a = marcher_of(m, slot), *const b = marcher_of(m, other);
    const Offset place = a->place;
    a->place = b->place;
    b->place = place;
    a->least_stray = b->least_stray = INT32_MAX;
    if (m->units[slot].has_home) homes_swap(m, slot, other);
}

/* One that is out of place trades with a neighbour, or with any member, if their ways would cross. That is how those
   who are first through a gate become the front rank. */
static void trade_places(Movement *m, const March *march, Slot slot, Offset at) {
    const SingleUnit *const unit = &m->units[slot];
    const UnitGroup *const group = group_at(m, unit->group);
    const Marcher *const marcher = marcher_of(m, slot);
    Slot best = 0;
    int64_t most = TRADE_MARGIN * unit->size * unit->size;
    uint64_t draw = hash_mix((uint64_t)m->tick, (uint64_t)unit->id);
    for (int32_t i = 0; i < DIRECTIONS + FAR_TRADES; i++) {
        Slot other = 0;
        if (i >= DIRECTIONS) {
            other = group->members.items[(draw & 0xFFFF) * group->members.count >> 16];
            draw >>= 16;
        } else if (map_moves(m->map, unit->cell, unit->size) >> i & 1) {
            const Cell cell = cell_step(unit->cell, i);
            other = tile_at(m, cell_at(cell.x + (DIRECTION_X[i] > 0) * (unit->size - 1),
                                       cell.y + (DIRECTION_Y[i] > 0) * (unit->size - 1)))
                        ->owner;
        }
        if (!is_fellow(m, slot, other)) continue;
        const int64_t gain =
            crossing_of(at, marcher->place, lane_position(m, march, other), marcher_of(m, other)->place);
        if (gain > most) most = gain, best = other;
    }
    if (best) swap_places(m, slot, best);
}

Cell ranks_cell(const Movement *m, const March *march, Slot slot, int32_t station) {
    const int32_t file = marcher_of(m, slot)->place.across;
    return lane_cell(m, march, slot, station, station_lane(march, station_at(march, station), file));
}

/* How far behind its rank's place on the track a member is, if it is that far along. */
static int32_t lag_of(const Movement *m, const March *march, Slot slot, int32_t along) {
    const SingleUnit *const unit = &m->units[slot];
    const int32_t rank = marcher_of(m, slot)->place.along;
    /* What it has left over from its last step counts as gone. One that starts goes a whole tick's worth at once. */
    const MusterFixed carry = m->motions[slot].moved == m->tick ? unit->carry : march->rate;
    return locus_fine(march) + rank * FINE - (march->extent.front - rank) * RANK_SLACK - along -
           carry / (MUSTER_ONE / FINE) * STRAIGHT / step_length(unit->direction);
}

/* In stations a tick. Catching up is brisker than easing off. */
static MusterFixed rate_for(const March *march, int32_t lag) {
    return march->rate + march->slowest * clamp_i32(lag, -16 * FINE, 16 * FINE) / (lag > 0 ? 3 * FINE : 5 * FINE);
}

/* Swerving round a fellow who is about to move on would only spoil the ranks. */
static void keep_behind_fellow(const Movement *m, const SingleUnit *unit, Outlook *outlook) {
    if (outlook->best == NO_DIRECTION || m->tick - unit->progressed > MUSTER_TICK_RATE / 2) return;
    const Cell next = cell_step(unit->cell, outlook->best);
    for (int32_t i = 0; i < unit->size * unit->size; i++) {
        const Slot owner = tile_at(m, cell_at(next.x + i % unit->size, next.y + i / unit->size))->owner;
        if (owner && (m->units[owner].group != unit->group || is_resting(&m->units[owner]))) return;
    }
    outlook->forward = (uint8_t)(1U << outlook->best);
}

/* A big member cannot slip between two fellows to a slot that lies diagonally, so one of them moves over into it. */
static bool should_move_over(const Marcher *marcher, const Marcher *fellow, int32_t lag, int32_t stray) {
    const int32_t across = abs_i32(fellow->place.across - marcher->place.across);
    const int32_t along = abs_i32(fellow->place.along - marcher->place.along);
    return fellow->lag < FINE && across + along + 1 < stray + abs_i32(lag) / FINE;
}

/* Ranks that march at one pace never open by themselves. So a fellow that is on the wrong side of this member, and
   cannot trade with it, is asked to stand and be pushed aside. */
static void ask_way_through(Movement *m, const March *march, Slot slot, Offset at, int32_t stray, int32_t direction) {
    const SingleUnit *const unit = &m->units[slot];
    const Marcher *const marcher = marcher_of(m, slot);
    const Cell next = cell_step(unit->cell, direction);
    for (int32_t i = 0; i < unit->size * unit->size; i++) {
        const Slot owner = tile_at(m, cell_at(next.x + i % unit->size, next.y + i / unit->size))->owner;
        if (!owner || owner == slot || m->units[owner].group != unit->group) continue;
        Marcher *const other = marcher_of(m, owner);
        if (is_fellow(m, slot, owner)) {
            if (unit->size == 1 || !should_move_over(marcher, other, lag_of(m, march, slot, at.along), stray)) continue;
            swap_places(m, slot, owner);
            return;
        }
        if (other->is_enrolled && other->lag <= marcher->lag &&
            crossing_of(at, marcher->place, lane_position(m, march, owner), other->place) > 0)
            other->yields_until = m->tick + YIELD_STEPS * MUSTER_ONE / march->slowest;
    }
}

/* The length of a step for each station that it gains, in which a step across counts as a short one forward. */
static int32_t stride_of(const Station *station, int32_t direction) {
    const int32_t gain = (DIRECTION_X[direction] * station->ahead_x + DIRECTION_Y[direction] * station->ahead_y) *
                         FINE / (station_square(station) / FINE);
    return step_length(direction) * FINE / max_i32(gain, FINE / 2);
}

void ranks_steer(Movement *m, March *march, Slot slot, Outlook *outlook) {
    SingleUnit *const unit = &m->units[slot];
    Marcher *const marcher = marcher_of(m, slot);
    const Offset at = lane_position(m, march, slot);
    Cell place = ranks_cell(m, march, slot, marcher->station);
    int32_t lag = lag_of(m, march, slot, at.along);
    if (!cell_equal(place, unit->cell) || abs_i32(lag) > IN_PLACE) {
        trade_places(m, march, slot, at);
        lag = lag_of(m, march, slot, at.along);
        place = ranks_cell(m, march, slot, marcher->station);
    }
    const int32_t stray = cell_steps(unit->cell, place), far_stray = clamp_i32(stray - 1, 0, 64);
    marcher->lag = max_i32(lag + far_stray * FINE / 2, 0);
    const bool is_paced = march->pace != MUSTER_PACE_FREE && locus_station(march) < march->end;
    const MusterFixed rate = rate_for(march, lag) + march->slowest * far_stray / 4;
    if (marcher->yields_until > m->tick || (is_paced && rate < march->slowest / 4 && lag < IN_PLACE)) {
        lane_stand(m, slot, lag < -FINE ? NAP : 1, outlook);
        return;
    }
    /* One that is ahead has the time to move straight across to its lane. */
    const bool is_early = is_paced && lag < -FINE && far_stray;
    const int32_t station = marcher->station + (is_early ? 0 : LOOK_AHEAD);
    const int32_t across = station_lane(march, station_at(march, station), marcher->place.across);
    Cell aim;
    if (lane_aim(m, march, slot, station, across, stray, &aim)) {
        lane_head_for(unit, aim, is_early ? aim : ranks_cell(m, march, slot, marcher->station + 1), outlook);
        const bool has_room = is_paced && !station_at(march, station)->is_tight;
        if (has_room && (lag > FINE || stray)) ask_way_through(m, march, slot, at, stray, outlook->best);
        if (has_room && lag < FINE) keep_behind_fellow(m, unit, outlook);
    }
    const MusterFixed pace = rate * stride_of(station_at(march, marcher->station), outlook->best) / STRAIGHT;
    pace_set(m, slot, is_paced ? max_i32(pace, march->slowest / 3) : unit->speed);
}

void ranks_steer_home(Movement *m, const March *march, Slot slot, Outlook *outlook) {
    const SingleUnit *const unit = &m->units[slot];
    const int32_t along = (march->end + marcher_of(m, slot)->place.along - cell_steps(unit->cell, unit->home)) * FINE;
    const int32_t lag = lag_of(m, march, slot, along);
    const MusterFixed pace = rate_for(march, lag) * step_length(outlook->best) / STRAIGHT;
    pace_set(m, slot, march->pace == MUSTER_PACE_FREE ? unit->speed : max_i32(pace, march->slowest * 2 / 3));
    if (abs_i32(lag) < IN_PLACE) keep_behind_fellow(m, unit, outlook);
}
