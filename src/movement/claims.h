/* Right of way by predicted positions. A unit on its way claims the tiles ahead, and those of lower rank who are
   heading the other way keep off them. */
#ifndef MOVEMENT_CLAIMS_H
#define MOVEMENT_CLAIMS_H

#include "movement/state.h"

enum {
    CLAIM_WAY_BITS = 4,
    CLAIM_ANY_WAY = NO_DIRECTION /* a big unit's claim on tiles that are being cleared for it holds against everyone */
};

/* Moves a unit's claims on after it has begun a step. */
void claims_extend(Movement *m, Slot slot);
/* Keeps the claims of a waiting unit from lapsing. */
void claims_renew(Movement *m, Slot slot, bool is_contested);
/* Reserves the tiles of a big unit's next step for a moment. */
void claims_reserve(Movement *m, Slot slot, MusterRect area, int32_t until);
/* The unit whose claim on a tile still stands, or 0. */
Slot claim_holder(const Movement *m, Cell cell);
/* The holder, if its claim binds `slot`. */
Slot claim_binding(const Movement *m, Slot slot, Cell cell);
/* Whether others must keep off a claimed tile, or only had better. */
bool claim_is_firm(const Movement *m, Cell cell);
/* Whether going that way over a tile takes a unit clearly further from its goal. */
bool is_against(const Movement *m, const SingleUnit *unit, Cell cell, int32_t way);

/* Tells nearly all ranks apart, which spares a look at the holder of a claim that is a fellow's. */
static inline uint32_t rank_tag(Rank rank) { return (uint32_t)rank % (1U << TAG_BITS); }
static inline int32_t claim_way(const Tile *tile) { return (int32_t)(tile->claim % (1U << CLAIM_WAY_BITS)); }
static inline bool claim_is_fresh(const Movement *m, const Tile *tile) {
    return (int32_t)(tile->claim - ((uint32_t)m->tick << CLAIM_WAY_BITS)) >= 1 << CLAIM_WAY_BITS;
}

/* The unit whose claim keeps `slot` from going over a tile in that direction, or 0. */
static inline Slot claim_against(const Movement *m, Slot slot, Cell cell, int32_t direction) {
    const Tile *const tile = tile_at(m, cell);
    if (!claim_is_fresh(m, tile)) return 0;
    const int32_t way = claim_way(tile);
    const SingleUnit *const unit = &m->units[slot];
    if (way == CLAIM_ANY_WAY || is_idle(unit)) return claim_binding(m, slot, cell);
    const Slot holder = direction_angle(way, direction) >= 2 && tile->claim_tag != rank_tag(unit->rank)
                            ? claim_binding(m, slot, cell)
                            : 0;
    return holder && is_against(m, unit, cell, way) ? holder : 0;
}

#endif
