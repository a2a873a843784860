#include "combat/ranks.h"

#include "combat/fray.h"
#include "combat/pursuit.h"
#include "combat/stance.h"
#include "path/line.h"

enum {
    MOST_DEPTH = 200,
    EARSHOT = 4,    /* times its sight, within which a unit joins its group's fight */
    GRACE = 20,     /* ticks that a file stays while its head changes */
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

static Slot file_leader(const Combat *c, Slot slot) {
    const int32_t front = c->fighters[slot].front;
    Slot ahead = ranks_ahead(c, slot, front);
    for (int32_t turn = 1; !ahead && turn < DIRECTIONS; turn += DIRECTIONS - 2)
        ahead = ranks_ahead(c, slot, (front + turn) % DIRECTIONS);
    return ahead;
}

/* Whether a file leads to someone who waits at a fight, and not to nobody or round a ring. */
static bool leads_to_fight(Combat *c, Slot slot, int32_t depth) {
    Fighter *const fighter = &c->fighters[slot];
    if (fighter->stance != STANCE_QUEUE) return fighter->stance == STANCE_WAIT;
    if (fighter->traced != c->m->tick && depth < MOST_DEPTH) {
        fighter->traced = c->m->tick;
        const Slot ahead = file_leader(c, slot);
        if (!ahead) fighter->backed = c->m->tick - GRACE;
        if (ahead && leads_to_fight(c, ahead, depth + 1)) fighter->backed = c->m->tick;
    }
    return fighter->backed == c->m->tick;
}

bool ranks_queue(Combat *c, Slot slot, int32_t direction) {
    Fighter *const fighter = &c->fighters[slot];
    const Slot ahead = ranks_ahead(c, slot, direction);
    const Fighter *const other = &c->fighters[ahead];
    if (!ahead || (other->stance == STANCE_QUEUE && direction_angle(direction, other->front) > 2) ||
        !leads_to_fight(c, ahead, 0))
        return false;
    fighter->front = (uint8_t)direction;
    fighter->traced = fighter->backed = c->m->tick;
    stance_set(c, slot, STANCE_QUEUE, 0);
    stance_stand(c, slot, STANCE_QUEUE, false);
    return true;
}

static bool queue_up(Combat *c, Slot slot) {
    const SingleUnit *const unit = &c->m->units[slot];
    return unit->is_ordered && !unit->is_diverted && !unit->is_on_site && !c->fighters[slot].duty &&
           fray_is_willing(c, slot) && ranks_queue(c, slot, unit->wish);
}

void ranks_call(Combat *c, Slot slot) {
    const SingleUnit *const unit = &c->m->units[slot];
    const Fighter *const fighter = &c->fighters[slot];
    /* No group turns aside for one that is running away. */
    if (!unit->is_ordered || c->bodies[fighter->target].is_weak || !LIST_RESERVE(c->m->heap, c->calls, unit->group + 1))
        return;
    c->calls.items[unit->group] =
        (Call){group_at(c->m, unit->group)->serial, c->m->tick, fighter->target, fighter->target_id};
}

static void answer_call(Combat *c, Slot slot) {
    const Movement *const m = c->m;
    const SingleUnit *const unit = &m->units[slot];
    Fighter *const fighter = &c->fighters[slot];
    if (!unit->is_ordered || unit->group >= c->calls.capacity) return;
    const Call call = c->calls.items[unit->group];
    const SingleUnit *const enemy = &m->units[call.enemy];
    if (m->tick - call.tick > SLOW_REVIEW_TICKS || call.serial != group_at(m, unit->group)->serial ||
        !enemy->is_alive || enemy->id != call.enemy_id || enemy->team == unit->team ||
        m->tick - c->bodies[call.enemy].struck > 1)
        return;
    if (fighter->is_wary || fighter->is_returning || fighter->duty || unit->is_on_site || !fray_is_willing(c, slot) ||
        cell_steps(unit->cell, enemy->cell) > EARSHOT * fighter->sight ||
        !line_is_clear(m->map, unit->cell, enemy->cell, 1, NULL, 0))
        return;
    fighter->anchor = unit->cell;
    stance_set(c, slot, STANCE_WAIT, call.enemy);
    pursuit_stand_by(c, slot);
}

static void stop_file(Combat *c, Slot slot) {
    if (!queue_up(c, slot)) {
        answer_call(c, slot);
        return;
    }
    do slot = owner_beyond(c, slot, direction_opposite(c->fighters[slot].front), 1);
    while (slot && queue_up(c, slot));
}

void ranks_close(Combat *c) {
    const Movement *const m = c->m;
    for (uint32_t word = 0; word * 64 < m->slot_count; word++)
        for (uint64_t bits = (m->stepping[word] | m->waiting[word]) & ~c->busy[word]; bits; bits &= bits - 1)
            stop_file(c, word * 64 + (Slot)__builtin_ctzll(bits));
}

bool ranks_hold(Combat *c, Slot slot) {
    return leads_to_fight(c, slot, 0) || c->m->tick - c->fighters[slot].backed < GRACE;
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
