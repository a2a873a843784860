#include "movement/march/locus.h"

#include "movement/march/outsiders.h"

enum {
    SLOWING_LAG = 5 * FINE, /* beyond the tolerated lag: here the locus is down to its crawl */
    LAG_CLASS = FINE / 4,
    LAG_CLASSES = 128,
    STRAGGLER_SHARE = 64, /* one in this many is not waited for */
    MOST_LEAD = 2 * FINE, /* of the locus over the member that keeps up best */
    PATIENCE_STEPS = 14
};

void locus_start(Movement *m, March *march, const Recruit *recruits, uint32_t count) {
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
    march->lag_since = m->tick;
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

typedef struct Lags {
    int32_t least; /* of the member that keeps up best */
    int32_t most;  /* of the worst, but for a few stragglers */
    int64_t total;
} Lags;

static Lags measure_lags(const Movement *m, GroupId id) {
    const UnitGroup *const group = group_at(m, id);
    const March *const march = group->march;
    uint32_t counts[LAG_CLASSES] = {0}, members = 0;
    Lags lags = {.least = INT32_MAX};
    for (uint32_t i = 0; i < group->members.count; i++) {
        const Slot slot = group->members.items[i];
        const Marcher *const marcher = marcher_of(m, slot);
        if (!marcher->is_enrolled || !group_has(m, id, slot)) continue;
        /* One that is faster than the slowest catches up with less waiting. */
        const int64_t lag = (int64_t)marcher->lag * march->slowest / max_i32(m->units[slot].speed, march->slowest);
        counts[min_i32((int32_t)lag / LAG_CLASS, LAG_CLASSES - 1)]++;
        lags.least = min_i32(lags.least, locus_fine(march) + (marcher->place.along - marcher->station - 1) * FINE);
        lags.total += marcher->lag;
        members++;
    }
    int32_t worst = LAG_CLASSES - 1;
    for (uint32_t beyond = counts[worst]; worst && beyond <= members / STRAGGLER_SHARE;) beyond += counts[--worst];
    lags.most = worst * LAG_CLASS;
    return lags;
}

/* Waiting is of no use once the members have long stopped gaining by it. */
static bool is_worth_waiting(const Movement *m, March *march, int64_t lag) {
    if (lag < march->lasting_lag - FINE || lag > 2 * (march->lasting_lag + FINE) || lag <= IN_PLACE) {
        march->lasting_lag = lag;
        march->lag_since = m->tick;
    }
    return m->tick - march->lag_since < (PATIENCE_STEPS + (int64_t)march->enrolled / 8) * MUSTER_ONE / march->slowest;
}

void locus_review(Movement *m, GroupId id) {
    March *const march = group_at(m, id)->march;
    const Stretch stretch = stretch_under(march);
    const Lags lags = measure_lags(m, id);
    /* The inner files of a deep formation cannot help falling back while it wheels. */
    const int32_t tolerated =
        IN_PLACE + min_i32(stretch.turn * extent_width(march->extent) / 2, (extent_depth(march->extent) - 1) * FINE);
    /* Nobody must wait in a choke, so the locus goes on until the last rank is through, and waits for them there. */
    const bool waits =
        is_worth_waiting(m, march, stretch.is_tight ? 0 : lags.total) && !stretch.is_tight && !locus_is_arriving(march);
    const int32_t excess = waits ? clamp_i32(lags.most - tolerated, 0, SLOWING_LAG) : 0;
    const MusterFixed cruise = (march->slowest - march->slowest / 12) * STRAIGHT / stretch.stride;
    MusterFixed rate = cruise - cruise * 7 / 8 * excess / SLOWING_LAG;
    if (!locus_is_arriving(march) && (lags.least > MOST_LEAD || hull_must_halt(m, group_at(m, id), cruise))) rate = 0;
    march->rate = max_i32(march->rate ? (march->rate + rate + 1) / 2 : rate, 1);

    march->is_dressed = !stretch.is_tight && !stretch.turn && lags.most <= SLOWING_LAG / 2 &&
                        march->rate > cruise / 4 && march->pace != MUSTER_PACE_FREE;
}
