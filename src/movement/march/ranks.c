#include "movement/march/ranks.h"

#include "movement/homes.h"
#include "movement/march/pace.h"
#include "movement/march/slots.h"

enum {
    IN_PLACE = FINE / 2,
    RANK_SLACK = 1,         /* each rank trails by this much, so that nobody lands before the one ahead has left */
    SLOWING_LAG = 5 * FINE, /* beyond the tolerated lag: here the locus is down to its crawl */
    LAG_CLASS = FINE / 4,
    LAG_CLASSES = 128,
    STRAGGLER_SHARE = 24, /* one in this many is not waited for */
    MOST_LEAD = 2 * FINE, /* of the locus over the member that keeps up best */
    TRADE_MARGIN = FINE / 2,
    FAR_TRADES = 4,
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

void ranks_start(Movement *m, March *march, const Recruit *recruits, uint32_t count) {
    int64_t sum = 0;
    int32_t least = INT32_MAX;
    for (uint32_t i = 0; i < count; i++) {
        const int32_t locus = recruits[i].at.along - marcher_of(m, recruits[i].slot)->place.along * FINE;
        sum += locus;
        least = min_i32(least, locus);
    }
    const int64_t mean = sum / max_u32(count, 1), earliest = mean - (int64_t)(march->extent.front + 1) * FINE;
    march->locus = (least > earliest ? least : earliest) * (MUSTER_ONE / FINE);
    march->rate = 0;
}

/* What lies under the slots. */
typedef struct Stretch {
    int32_t stride; /* the length of a station in the longer of the outer lanes */
    int32_t turn;   /* from the rear rank's heading to the front one's */
    bool is_tight;
} Stretch;

static int32_t lane_stride(const March *march, int32_t station, int32_t file) {
    const Station *const from = station_at(march, station), *const to = station_at(march, station + LOOK_AHEAD);
    return cell_distance(station_beside(from, station_lane(march, from, file)),
                         station_beside(to, station_lane(march, to, file))) /
           LOOK_AHEAD;
}

static Stretch stretch_under(const March *march) {
    const int32_t rear = locus_station(march) + march->extent.rear, front = locus_station(march) + march->extent.front;
    Stretch stretch = {STRAIGHT, abs_i32(station_at(march, front + 1)->heading - station_at(march, rear)->heading),
                       false};
    for (int32_t i = max_i32(rear - 1, 0); i <= min_i32(front + 1, march->end); i++) {
        stretch.is_tight |= march->track.items[i].is_tight;
        if (i < rear || i > front) continue;
        /* Lanes that close in on a choke are long too, but there the ranks break anyway. */
        const int32_t stride =
            march->track.items[i].is_tight
                ? cell_distance(march->track.items[i].cell, march->track.items[i + 1].cell)
                : max_i32(lane_stride(march, i, march->extent.left), lane_stride(march, i, march->extent.right));
        stretch.stride = clamp_i32(stride, stretch.stride, 2 * STRAIGHT);
    }
    return stretch;
}

/* The lag of the member that keeps up best, and of the worst but for a few stragglers. */
static void measure_lags(const Movement *m, GroupId id, int32_t *least, int32_t *most) {
    const UnitGroup *const group = group_at(m, id);
    uint32_t counts[LAG_CLASSES] = {0}, total = 0;
    *least = INT32_MAX;
    for (uint32_t i = 0; i < group->members.count; i++) {
        const Slot slot = group->members.items[i];
        const Marcher *const marcher = marcher_of(m, slot);
        if (!marcher->is_enrolled || !group_has(m, id, slot)) continue;
        counts[clamp_i32(marcher->lag / LAG_CLASS, 0, LAG_CLASSES - 1)]++;
        *least = min_i32(*least, locus_fine(group->march) + (marcher->place.along - marcher->station - 1) * FINE);
        total++;
    }
    int32_t worst = LAG_CLASSES - 1;
    for (uint32_t beyond = counts[worst]; worst && beyond <= total / STRAGGLER_SHARE;) beyond += counts[--worst];
    *most = worst * LAG_CLASS;
}

void ranks_review(Movement *m, GroupId id) {
    March *const march = group_at(m, id)->march;
    const Stretch stretch = stretch_under(march);
    int32_t least = 0, most = 0;
    measure_lags(m, id, &least, &most);
    /* The inner files of a deep formation cannot help falling back while it wheels. */
    const int32_t tolerated =
        IN_PLACE + min_i32(stretch.turn * extent_width(march->extent) / 2, (extent_depth(march->extent) - 1) * FINE);
    /* Nobody must wait in a choke, so the locus goes on until the last rank is through, and waits for them there. */
    const int32_t excess = stretch.is_tight || march->is_entering ? 0 : clamp_i32(most - tolerated, 0, SLOWING_LAG);
    const MusterFixed cruise = (march->slowest - march->slowest / 12) * STRAIGHT / stretch.stride;
    MusterFixed rate = cruise - cruise * 7 / 8 * excess / SLOWING_LAG;
    if (least > MOST_LEAD && !march->is_entering) rate = 0;
    march->rate = max_i32(march->rate ? (march->rate + rate + 1) / 2 : rate, 1);
    march->is_tight = stretch.is_tight;
    march->is_dressed =
        !stretch.is_tight && !stretch.turn && most <= SLOWING_LAG / 2 && march->pace != MUSTER_PACE_FREE;
}

static bool is_fellow(const Movement *m, Slot slot, Slot other) {
    const SingleUnit *const a = &m->units[slot], *const b = &m->units[other];
    return other && other != slot && a->group == b->group && a->size == b->size && a->is_ranged == b->is_ranged &&
           marcher_of(m, other)->is_enrolled && !b->is_diverted && !b->has_entered && a->has_home == b->has_home;
}

/* One that is out of place trades with a neighbour, or with any member, if their ways would cross. That is how those
   who are first through a gate become the front rank. */
static void trade_places(Movement *m, const March *march, Slot slot, Offset at) {
    const SingleUnit *const unit = &m->units[slot];
    const UnitGroup *const group = group_at(m, unit->group);
    Marcher *const marcher = marcher_of(m, slot);
    Slot best = 0;
    int64_t most = TRADE_MARGIN;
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
    if (!best) return;
    const Offset place = marcher->place;
    marcher->place = marcher_of(m, best)->place;
    marcher_of(m, best)->place = place;
    marcher->least_stray = marcher_of(m, best)->least_stray = INT32_MAX;
    if (unit->has_home) homes_swap(m, slot, best);
}

static Cell place_at(const Movement *m, const March *march, Slot slot, int32_t station) {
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

void ranks_steer(Movement *m, March *march, Slot slot, Outlook *outlook) {
    SingleUnit *const unit = &m->units[slot];
    Marcher *const marcher = marcher_of(m, slot);
    const Offset at = lane_position(m, march, slot);
    int32_t lag = lag_of(m, march, slot, at.along),
            stray = cell_steps(unit->cell, place_at(m, march, slot, marcher->station));
    if (stray || abs_i32(lag) > IN_PLACE) {
        trade_places(m, march, slot, at);
        lag = lag_of(m, march, slot, at.along);
        stray = cell_steps(unit->cell, place_at(m, march, slot, marcher->station));
    }
    marcher->lag = max_i32(lag, 0) + max_i32(stray - 1, 0) * FINE / 2;
    const bool is_paced = march->pace != MUSTER_PACE_FREE && locus_station(march) < march->end;
    /* One that is ahead has the time to move straight across to its lane. */
    const bool is_early = is_paced && lag < -FINE && stray > 1;
    const int32_t station = marcher->station + (is_early ? 0 : LOOK_AHEAD);
    const int32_t stride = cell_distance(place_at(m, march, slot, marcher->station),
                                         place_at(m, march, slot, marcher->station + LOOK_AHEAD));
    const MusterFixed pace =
        rate_for(march, lag) * clamp_i32(stride, STRAIGHT, 8 * STRAIGHT) / (LOOK_AHEAD * STRAIGHT) +
        march->slowest * min_i32(stray, 64) / 4;
    if (is_paced && pace < march->slowest / 4 && lag < IN_PLACE) {
        lane_stand(m, slot, lag < -FINE ? NAP : 1, outlook);
        return;
    }
    pace_set(m, slot, is_paced ? max_i32(pace, march->slowest / 3) : unit->speed);
    Cell aim;
    const int32_t across = station_lane(march, station_at(march, station), marcher->place.across);
    if (!lane_aim(m, march, slot, station, across, stray, &aim)) return;
    lane_head_for(unit, aim, is_early ? aim : place_at(m, march, slot, marcher->station + 1), outlook);
    if (!stray && lag < FINE && !station_at(march, station)->is_tight) keep_behind_fellow(m, unit, outlook);
}

void ranks_steer_home(Movement *m, const March *march, Slot slot, Outlook *outlook) {
    const SingleUnit *const unit = &m->units[slot];
    const int32_t along = (march->end + marcher_of(m, slot)->place.along - cell_steps(unit->cell, unit->home)) * FINE;
    const int32_t lag = lag_of(m, march, slot, along);
    const MusterFixed pace = rate_for(march, lag) * step_length(outlook->best) / STRAIGHT;
    pace_set(m, slot, march->pace == MUSTER_PACE_FREE ? unit->speed : max_i32(pace, march->slowest * 2 / 3));
    if (abs_i32(lag) < IN_PLACE) keep_behind_fellow(m, unit, outlook);
}
