#include "movement/claims.h"

#include "movement/alleys.h"
#include "movement/outlook.h"
#include "movement/rank.h"

enum {
    GROUP_REACH = 14,
    LONE_REACH = 4, /* among units with goals of their own, long claims cost more than they save */
    MOST_AT_A_STEP = 3,
    LIFETIME = 240,
    RENEWAL = 30
};

static int32_t reach_of(const Movement *m, const SingleUnit *unit) {
    return is_in_stream(m, unit) ? clamp_i32(unit->pace * 106 / MUSTER_ONE, 6, 14) : 4;
}

Slot claim_holder(const Movement *m, Cell cell) {
    const Tile *const tile = tile_at(m, cell);
    const SingleUnit *const holder = &m->units[tile->claimer];
    if (!claim_is_fresh(m, tile) || !holder->is_alive || is_resting(holder)) return 0;
    if (claim_way(tile) == CLAIM_ANY_WAY) return tile->claimer;
    const int32_t reach = 1 && is_narrow(m->map, cell) ? 14 : reach_of(m, holder);
    if (is_idle(holder) || m->tick - holder->progressed > 150 || cell_steps(holder->cell, cell) > reach + holder->size)
        return 0;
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
    if (unit->rank == holder->rank && claim_way(tile) != CLAIM_ANY_WAY) return 0;
    return claim_holder(m, cell);
}

bool claim_is_firm(const Movement *m, Cell cell) {
    const Tile *const tile = tile_at(m, cell);
    const SingleUnit *const holder = &m->units[tile->claimer];
    return claim_way(tile) == CLAIM_ANY_WAY || holder->evictor || is_narrow(m->map, cell) ||
           (is_in_stream(m, holder) && (tile->traffic >= 3 || (1 && holder->size > 1)));
}

bool is_against(const Movement *m, const SingleUnit *unit, Cell cell, int32_t way) {
    return 100 * (distance_for(m, unit, cell_step(cell, way)) - (int64_t)distance_for(m, unit, cell)) >=
           55 * step_length(way);
}

static void claim(Movement *m, Slot slot, MusterRect area, int32_t way, int32_t until) {
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++) {
            const Cell part = cell_at(x, y);
            Tile *const tile = tile_at(m, part);
            if (way == CLAIM_ANY_WAY ? claim_is_fresh(m, tile) && claim_binding(m, slot, part)
                                     : claim_against(m, slot, part, way))
                continue;
            const uint32_t age = (uint32_t)until - (tile->claim >> CLAIM_WAY_BITS);
            if (age >= (uint32_t)40 || direction_angle(way, claim_way(tile)) > 2)
                tile->traffic = 1;
            else if (tile->claimer != slot && tile->traffic < UINT8_MAX)
                tile->traffic++;
            tile->claimer = slot;
            tile->claim = (uint32_t)until << CLAIM_WAY_BITS | (uint32_t)way;
        }
}

static void claim_ahead(Movement *m, Slot slot, int32_t liked, int32_t most) {
    SingleUnit *const unit = &m->units[slot];
    if (!m->settings[MUSTER_SETTING_RIGHT_OF_WAY] || is_idle(unit) || unit->is_on_site) return;
    const int32_t reach = reach_of(m, unit);
    if (is_in_stream(m, unit) && (unit->aim_x || unit->aim_y)) liked = direction_of(unit->aim_x / 98, unit->aim_y / 98);
    if (!unit->claims_ahead || cell_steps(unit->cell, unit->horizon) > 14 + 1) {
        unit->horizon = unit->cell;
        unit->claims_ahead = 0;
    }
    for (; most && (unit->claims_ahead < reach || (1 && unit->claims_ahead < 14 && is_narrow(m->map, unit->horizon)));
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
    claim_ahead(m, slot, unit->direction, 3);
}

void claims_renew(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->claims_ahead && m->tick - unit->renewed < RENEWAL) return;
    unit->renewed = m->tick;
    unit->claims_ahead = 0;
    claim_ahead(m, slot, unit->wish, 14);
}

void claims_reserve(Movement *m, Slot slot, MusterRect area, int32_t until) {
    claim(m, slot, area, CLAIM_ANY_WAY, until);
}
