#include "movement/claims.h"

#include "movement/alleys.h"
#include "movement/outlook.h"
#include "movement/rank.h"

enum {
    LONE_REACH = 4, /* tiles. Among units with goals of their own, long claims cost more than they save */
    LEAST_STREAM_REACH = 6,
    MOST_REACH = 19,
    STREAM_TICKS = 4 * MUSTER_TICK_RATE,
    MOST_AT_A_STEP = 3,
    LIFETIME = 240,
    RENEWAL = 150,
    CONTESTED_RENEWAL = 30,
    CLOSE_BEHIND = 56, /* ticks between two claims of a tile that make traffic */
    COLUMN_STRIDE = 4, /* in an army on the march, so few claim for all */
    OPEN_WIDTH = 12,   /* in a wider place, a stream of lone units can be walked through */
    AGAINST_PERCENT = 85
};

static int32_t reach_of(const Movement *m, const SingleUnit *unit) {
    return is_in_stream(m, unit) ? clamp_i32(unit->pace * STREAM_TICKS / MUSTER_ONE, LEAST_STREAM_REACH, MOST_REACH)
                                 : LONE_REACH;
}

Slot claim_holder(const Movement *m, Cell cell) {
    const Tile *const tile = tile_at(m, cell);
    const SingleUnit *const holder = &m->units[tile->claimer];
    if (!claim_is_fresh(m, tile) || !holder->is_alive || is_resting(holder)) return 0;
    if (claim_way(tile) == CLAIM_ANY_WAY) return tile->claimer;
    const int32_t reach = is_narrow(m->map, cell) ? MOST_REACH : reach_of(m, holder);
    if (is_idle(holder) || holder->is_deferring || cell_steps(holder->cell, cell) > reach + holder->size) return 0;
    /* Nobody clears a claim, so it is checked here that the tile still lies on the holder's way. */
    const int32_t gain = distance_for(m, holder, holder->cell) - distance_for(m, holder, cell);
    const int32_t least =
        is_in_stream(m, holder) || holder->size > 1 ? 1 : cell_distance(holder->cell, cell) - STRAIGHT / 2;
    return gain >= least ? tile->claimer : 0;
}

Slot claim_binding(const Movement *m, Slot slot, Cell cell) {
    const Tile *const tile = tile_at(m, cell);
    const SingleUnit *const unit = &m->units[slot], *const holder = &m->units[tile->claimer];
    if (holder->knot && claim_way(tile) == CLAIM_ANY_WAY) return holder->knot != unit->knot ? claim_holder(m, cell) : 0;
    if (tile->claimer == slot || !outranks(m, tile->claimer, slot) || !makes_way_for_team(m, unit, holder->team))
        return 0;
    if (holds_against(m, unit, holder, cell)) return 0;
    /* Between armies, holds and wheels clear the ground at far less cost. */
    if (claim_way(tile) != CLAIM_ANY_WAY &&
        (unit->rank == holder->rank || (is_in_column(m, unit) && is_in_column(m, holder))))
        return 0;
    return claim_holder(m, cell);
}

bool claim_is_firm(const Movement *m, Cell cell) {
    const Tile *const tile = tile_at(m, cell);
    const SingleUnit *const holder = &m->units[tile->claimer];
    if (claim_way(tile) == CLAIM_ANY_WAY || holder->evictor || is_narrow(m->map, cell)) return true;
    return holder->lent_until ? width_across(m->map, cell, claim_way(tile)) <= OPEN_WIDTH
                              : tile->is_busy && is_in_stream(m, holder);
}

bool is_against(const Movement *m, const SingleUnit *unit, Cell cell, int32_t way) {
    return 100 * (distance_for(m, unit, cell_step(cell, way)) - (int64_t)distance_for(m, unit, cell)) >=
           (int64_t)AGAINST_PERCENT * step_length(way);
}

static void claim(Movement *m, Slot slot, MusterRect area, int32_t way, int32_t until) {
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++) {
            const Cell cell = cell_at(x, y);
            Tile *const tile = tile_at(m, cell);
            if (way == CLAIM_ANY_WAY ? claim_is_fresh(m, tile) && claim_binding(m, slot, cell)
                                     : claim_against(m, slot, cell, way))
                continue;
            const uint32_t claim = (uint32_t)until << CLAIM_WAY_BITS;
            const bool follows = claim - tile->claim + DIRECTIONS < CLOSE_BEHIND << CLAIM_WAY_BITS &&
                                 direction_angle(way, claim_way(tile)) <= 2;
            tile->is_busy = follows && (tile->is_busy || tile->claimer != slot);
            tile->claimer = slot % (1U << CLAIMER_BITS);
            tile->claim_tag = rank_tag(m->units[slot].rank) % (1U << TAG_BITS);
            tile->claim = claim | (uint32_t)way;
        }
}

static void claim_ahead(Movement *m, Slot slot, int32_t liked, int32_t most) {
    SingleUnit *const unit = &m->units[slot];
    if (!m->settings[MUSTER_SETTING_RIGHT_OF_WAY] || is_idle(unit) || unit->is_on_site) return;
    if (slot % (uint32_t)COLUMN_STRIDE && group_at(m, unit->group)->army && unit->course == COURSE_GROUP &&
        unit->size == 1)
        return;
    const int32_t reach = reach_of(m, unit);
    if (is_in_stream(m, unit) && (unit->aim_x || unit->aim_y)) liked = direction_near(unit->aim_x, unit->aim_y);
    if (!unit->claims_ahead || cell_steps(unit->cell, unit->horizon) > MOST_REACH + 1) {
        unit->horizon = unit->cell;
        unit->claims_ahead = 0;
        unit->renewed = m->tick;
    }
    /* A passage one tile wide is claimed to its end. */
    for (; most && unit->claims_ahead < MOST_REACH && (unit->claims_ahead < reach || is_narrow(m->map, unit->horizon));
         most--) {
        const int32_t way = way_from(m, unit, unit->horizon, liked);
        if (way == NO_DIRECTION) return;
        unit->horizon = cell_step(unit->horizon, way);
        unit->claims_ahead++;
        claim(m, slot, footprint(unit->horizon, unit->size), way, m->tick + LIFETIME);
    }
}

void claims_extend(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->direction != unit->wish && !is_in_stream(m, unit)) unit->claims_ahead = 0;
    if (unit->claims_ahead) unit->claims_ahead--;
    claim_ahead(m, slot, unit->direction, MOST_AT_A_STEP);
}

void claims_renew(Movement *m, Slot slot, bool is_contested) {
    SingleUnit *const unit = &m->units[slot];
    const int32_t age = m->tick - (is_contested ? unit->renewed : max_i32(unit->renewed, m->motions[slot].moved));
    if (unit->claims_ahead && age < (is_contested ? CONTESTED_RENEWAL : RENEWAL)) return;
    unit->claims_ahead = 0;
    claim_ahead(m, slot, unit->wish, MOST_REACH);
}

void claims_reserve(Movement *m, Slot slot, MusterRect area, int32_t until) {
    claim(m, slot, area, CLAIM_ANY_WAY, until);
}
