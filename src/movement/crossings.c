#include "movement/crossings.h"

#include "movement/armies.h"

/* Lengths are in stages and numbers in percent of an army. Strengths only matter against each other. */
enum {
    LOOK_AHEAD = 8,
    TRICKLE = 4, /* fewer than this are not worth holding others up for */
    HOLDER_FACTOR = 16,
    MOUTH = 3, /* counts as part of a pass, at either end */
    QUEUE_REACH = 4,
    LEAST_QUEUE = 3,
    INSIDE_STRENGTH = 300,
    QUEUE_STRENGTH = 10,
    PASS_STRENGTH = 100000, /* turning a pass round would drive one side through the other's queue */
    WAY_OUT = 10,
    WAY_OUT_FACTOR = 8,
    WAY_OUT_STRENGTH = 3000,
    WAY_IN = 12,
    LONGEST_UNUSED = 400, /* ticks */
    FAR_SIDE = 6,
    WAITER_STRENGTH = 0,
    LONGEST_WAIT = 240 * MUSTER_TICK_RATE, /* after which an army takes a pass all the same */
    OVERLAP_PERCENT = 60,                  /* of two radii; swaths that only brush each other do not count */
    SHARED_ACCORD = 40,                    /* above this, two go the same way and share the ground */
    HEAD_ON_ACCORD = -70,
    SENIOR_FACTOR = 4
};

/* A stake's strength grows with the members that are coming up to it. */
static void stake_out(const Army *army) {
    Stake *const stakes = army->stakes.items;
    int32_t behind = 0, strength = 0;
    for (uint32_t i = 0; i < army->swath.count; i++) {
        strength += LOOK_AHEAD * stakes[i].moving - behind;
        behind += stakes[i].moving - (i >= (uint32_t)LOOK_AHEAD ? stakes[i - (uint32_t)LOOK_AHEAD].moving : 0);
        stakes[i].strength = behind >= TRICKLE ? strength * (stakes[i].is_held ? HOLDER_FACTOR : 1) : 0;
    }
}

static uint32_t stages_back(uint32_t place, int32_t count) { return place - min_u32(place, (uint32_t)count); }

static bool is_in_pass(const Swath *swath, uint32_t place) {
    for (uint32_t i = stages_back(place, MOUTH); i <= place + (uint32_t)MOUTH && i < swath->count; i++)
        if (swath->items[i].is_narrow) return true;
    return false;
}

/* Two that meet in a pass cannot stop half way, so it is staked whole, from the last members to the far mouth. */
static void stake_pass(const Army *army, uint32_t first, uint32_t end) {
    Stake *const stakes = army->stakes.items;
    int32_t strength = 0, inside = 0, queue = 0;
    for (uint32_t i = stages_back(first, QUEUE_REACH); i < first; i++) queue += stakes[i].queueing;
    for (uint32_t i = first; i < end; i++) {
        inside += army->swath.items[i].is_narrow ? stakes[i].queueing : 0;
        queue += stakes[i].queueing;
        strength = max_i32(strength, stakes[i].strength);
        stakes[i].strength = strength || queue >= LEAST_QUEUE;
    }
    for (uint32_t i = first; i < end; i++)
        stakes[i].strength *= 1 + strength + INSIDE_STRENGTH * inside + QUEUE_STRENGTH * queue;
}

/* Whatever holds up those who come out of a pass also holds up all who wait for it, so the first go before the second.
   Returns whether the army waits for the pass. */
static bool rank_pass(const Army *army, uint32_t first, uint32_t end, bool is_overdue) {
    Stake *const stakes = army->stakes.items;
    bool has_pass = stakes[end - 1].strength > 0, has_lost = false;
    for (uint32_t i = first; i < end; i++) {
        has_pass &= !stakes[i].strength || !army->swath.items[i].is_narrow || stakes[i].is_held;
        has_lost |= stakes[i].is_lost;
    }
    if (has_pass || is_overdue) {
        for (uint32_t i = first; i < end; i++)
            if (stakes[i].strength) stakes[i].strength += has_pass ? PASS_STRENGTH : 2 * PASS_STRENGTH;
        for (uint32_t i = end; stakes[end - 1].strength && i < end + (uint32_t)WAY_OUT && i < army->swath.count; i++)
            stakes[i].strength = max_i32(stakes[i].strength * WAY_OUT_FACTOR, WAY_OUT_STRENGTH);
    } else {
        for (uint32_t i = stages_back(first, WAY_IN); has_lost && i < first; i++)
            if (stakes[i].strength < PASS_STRENGTH) stakes[i].strength = min_i32(stakes[i].strength, WAITER_STRENGTH);
        for (uint32_t i = end; has_lost && i < end + (uint32_t)FAR_SIDE && i < army->swath.count; i++)
            stakes[i].strength = 0;
    }
    return !has_pass && has_lost;
}

static void aim_pass(const Army *army, uint32_t first, uint32_t end) {
    int32_t x = 0, y = 0, count = 0;
    for (const Stage *stage = &army->swath.items[first]; stage < &army->swath.items[end]; stage++)
        if (stage->is_narrow) x += stage->along_x, y += stage->along_y, count++;
    for (uint32_t i = first; count && i < end; i++) {
        army->stakes.items[i].pass_x = (int8_t)(x / count);
        army->stakes.items[i].pass_y = (int8_t)(y / count);
    }
}

/* Whether anyone is walking through a pass that way. */
static bool is_in_use(const Movement *m, const Army *army, uint32_t first, uint32_t end) {
    for (uint32_t i = first; i < end; i++) {
        const Stage *const stage = &army->swath.items[i];
        int32_t walkers = 0;
        for (int32_t d = 0; stage->is_narrow && d <= DIRECTIONS; d++) {
            const Cell cell = cell_step(stage->cell, d);
            const SingleUnit *const unit =
                &m->units[map_contains(m->map, cell.x, cell.y) ? tile_at(m, cell)->owner : 0];
            walkers +=
                is_stepping(unit) &&
                DIRECTION_X[unit->direction] * stage->along_x + DIRECTION_Y[unit->direction] * stage->along_y > 0;
        }
        if (walkers > 1) return true;
    }
    return false;
}

static void stake_passes(const Movement *m, Army *army) {
    /* One whose last members are stuck somewhere lets go of a pass that stands empty, and gives the others time to
     * come. */
    const int32_t unused = m->tick - army->pass_used;
    bool is_wasting = unused > LONGEST_UNUSED && unused < 2 * LONGEST_UNUSED;
    const bool lets_go = is_wasting;
    const bool is_overdue = army->waiting_since && m->tick - army->waiting_since > LONGEST_WAIT;
    bool is_waiting = false;
    for (uint32_t first = 0, end = 0; first < army->swath.count; first = ++end) {
        while (end < army->swath.count && is_in_pass(&army->swath, end)) end++;
        if (end == first) continue;
        aim_pass(army, first, end);
        stake_pass(army, first, end);
        const bool is_unused = army->stakes.items[end - 1].strength && !is_in_use(m, army, first, end);
        for (uint32_t i = first; lets_go && is_unused && i < end; i++) army->stakes.items[i].strength = 0;
        is_wasting |= is_unused && army->stakes.items[end - 1].is_held && !lets_go && unused <= LONGEST_UNUSED + 32;
        is_waiting |= rank_pass(army, first, end, is_overdue);
    }
    if (!is_wasting) army->pass_used = m->tick;
    if (!is_waiting || !army->waiting_since) army->waiting_since = is_waiting ? m->tick + 1 : 0;
}

static bool is_outdone(const Stage *stage, const Stake *stake, const Army *other, bool is_senior) {
    for (uint32_t i = other->tail; i < other->swath.count; i++) {
        const Stage *const theirs = &other->swath.items[i];
        const int32_t far = cell_steps(stage->cell, theirs->cell) - MOST_ROOM;
        if (far > 0) i += (uint32_t)far / (2 * STAGE_SPACING);
        if (far > 0 || !other->stakes.items[i].is_held) continue;
        const int32_t reach = (stage->radius + theirs->radius) * OVERLAP_PERCENT / 100 + 1;
        const int32_t accord = stages_accord(stage, theirs);
        if (cell_distance_squared(stage->cell, theirs->cell) > reach * reach || accord > SHARED_ACCORD) continue;
        /* Two that go through a pass together may come to it and leave it any way. */
        if (stake->pass_x * other->stakes.items[i].pass_x + stake->pass_y * other->stakes.items[i].pass_y >
            ALONG * ALONG / 2)
            continue;
        /* Head-on in the open, each is the stronger where it stands, so the older order has to decide. */
        const int64_t edge = accord < HEAD_ON_ACCORD && !stage->is_narrow && !theirs->is_narrow ? SENIOR_FACTOR : 1;
        if (other->stakes.items[i].strength * (is_senior ? 1 : edge) >= stake->strength * (is_senior ? edge : 1))
            return true;
    }
    return false;
}

static MusterRect area_of(const Stage *stage) { return rect_grown(footprint(stage->cell, 1), stage->radius); }

static bool is_lost(const Movement *m, const Army *army, uint32_t place) {
    const UnitGroup *const group = group_at(m, army->group);
    const Stage *const stage = &army->swath.items[place];
    for (const Army *other = m->armies.items; other < m->armies.items + m->armies.count; other++) {
        if (!rects_overlap(area_of(stage), other->bounds) || other == army) continue;
        const UnitGroup *const theirs = group_at(m, other->group);
        if (!are_foes(group, theirs) &&
            is_outdone(stage, &army->stakes.items[place], other, group->serial < theirs->serial))
            return true;
    }
    return false;
}

void crossings_review(const Movement *m, Army *army) {
    stake_out(army);
    stake_passes(m, army);
    army->bounds = (MusterRect){0};
    /* Beyond a stage that it has lost, it holds only what those need who are already there. */
    int32_t beyond = TRICKLE;
    for (uint32_t i = 0; i < army->swath.count; i++) {
        Stake *const stake = &army->stakes.items[i];
        stake->is_lost = stake->strength && is_lost(m, army, i);
        beyond = stake->is_lost ? 0 : beyond + stake->moving;
        stake->is_held = stake->strength && beyond >= TRICKLE;
        const MusterRect area = area_of(&army->swath.items[i]);
        if (stake->is_held) army->bounds = army->bounds.width ? rect_holding(army->bounds, area) : area;
    }
}
