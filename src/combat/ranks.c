#include "combat/ranks.h"

#include "combat/fray.h"
#include "combat/stance.h"

enum {
    MOST_DEPTH = 48,
    OPEN_FLANK = 4, /* of the eight tiles round a unit */
    HEMMED_SIGHT = 3,
    SLACK = 3 /* tiles to the friend before it at which a unit still waits: the wounded get back through the gaps */
};

static Slot owner_beyond(const Combat *c, Slot slot, int32_t direction, int32_t distance) {
    const Body *const body = &c->bodies[slot];
    const Cell cell = c->m->units[slot].cell;
    const int32_t dx = DIRECTION_X[direction], dy = DIRECTION_Y[direction];
    const int32_t x = cell.x + dx * distance + (dx > 0 ? body->size - 1 : 0);
    const int32_t y = cell.y + dy * distance + (dy > 0 ? body->size - 1 : 0);
    return map_contains(c->m->map, x, y) ? tile_at(c->m, cell_at(x, y))->owner : 0;
}

static bool is_waiting_before(const Combat *c, Slot slot, Slot ahead) {
    const Fighter *const other = &c->fighters[ahead];
    /* Melee units go through the archers, who are no use in front of them. */
    return c->bodies[ahead].team == c->bodies[slot].team &&
           (other->stance == STANCE_WAIT || other->stance == STANCE_QUEUE) &&
           (is_melee(other) || !is_melee(&c->fighters[slot]));
}

/* A friend that waits a little way off in some direction, or 0. */
static Slot ranks_ahead(const Combat *c, Slot slot, int32_t direction) {
    for (int32_t distance = 1; direction != NO_DIRECTION && distance <= SLACK; distance++) {
        const Slot ahead = owner_beyond(c, slot, direction, distance);
        if (is_waiting_before(c, slot, ahead)) return ahead;
    }
    return 0;
}

static int32_t depth_of(const Fighter *fighter) { return fighter->stance == STANCE_QUEUE ? fighter->depth : 0; }

bool ranks_queue(Combat *c, Slot slot, int32_t direction) {
    Fighter *const fighter = &c->fighters[slot];
    const Slot ahead = ranks_ahead(c, slot, direction);
    const Fighter *const other = &c->fighters[ahead];
    if (!ahead || depth_of(other) >= MOST_DEPTH) return false;
    if (other->stance == STANCE_QUEUE && direction_angle(direction, other->front) > 2) return false;
    fighter->front = (uint8_t)direction;
    fighter->depth = (uint8_t)(depth_of(other) + 1);
    stance_set(c, slot, STANCE_QUEUE, 0);
    stance_stand(c, slot, STANCE_QUEUE, false);
    return true;
}

static bool queue_up(Combat *c, Slot slot) {
    const SingleUnit *const unit = &c->m->units[slot];
    return unit->is_ordered && !unit->is_diverted && !unit->is_on_site && !c->fighters[slot].duty &&
           fray_is_willing(c, slot) && ranks_queue(c, slot, unit->wish);
}

void ranks_close(Combat *c) {
    const Movement *const m = c->m;
    for (uint32_t word = 0; word * 64 < m->slot_count; word++)
        for (uint64_t bits = (m->stepping[word] | m->waiting[word]) & ~c->busy[word]; bits; bits &= bits - 1)
            /* A whole file stops at once. */
            for (Slot slot = word * 64 + (Slot)__builtin_ctzll(bits); slot && queue_up(c, slot);)
                slot = owner_beyond(c, slot, direction_opposite(c->fighters[slot].front), 1);
}

bool ranks_hold(Combat *c, Slot slot) {
    Fighter *const fighter = &c->fighters[slot];
    Slot ahead = ranks_ahead(c, slot, fighter->front);
    for (int32_t turn = 1; !ahead && turn < DIRECTIONS; turn += DIRECTIONS - 2)
        ahead = ranks_ahead(c, slot, (fighter->front + turn) % DIRECTIONS);
    if (!ahead || depth_of(&c->fighters[ahead]) >= MOST_DEPTH) return false;
    fighter->depth = (uint8_t)(depth_of(&c->fighters[ahead]) + 1);
    return true;
}

int32_t ranks_outlook(const Combat *c, Slot slot) {
    const Body *const body = &c->bodies[slot];
    const int32_t sight = c->fighters[slot].sight;
    if (body->size > 1 || !is_melee(&c->fighters[slot])) return sight;
    const Tile *const tile = tile_at(c->m, body->cell);
    int32_t openings = 0;
    for (uint32_t bits = map_moves(c->m->map, body->cell, 1); bits; bits &= bits - 1)
        openings += c->bodies[tile[c->m->map->offset[__builtin_ctz(bits)]].owner].team != body->team;
    return openings >= OPEN_FLANK ? sight
                                  : min_i32(openings ? HEMMED_SIGHT : c->bodies[slot].struck >= c->m->tick - 1, sight);
}
