#include "combat/combat.h"

#include "combat/duty.h"
#include "combat/flight.h"
#include "combat/fray.h"
#include "combat/grid.h"
#include "combat/ranks.h"
#include "combat/reach.h"
#include "combat/stance.h"
#include "movement/movement.h"

enum {
    LONG_AGO = -100000,
    MELEE_TICKS = 15, /* between blows that show */
    SHOT_TICKS = 24,
    AWAKE_TICKS = SLOW_REVIEW_TICKS + REVIEW_TICKS + 2 * LOOK_TICKS
};

bool combat_init(Combat *c, Movement *m) {
    *c = (Combat){.m = m};
    return grid_init(&c->grid, m->heap, m->map) && combat_reserve(c);
}

bool combat_adopt(Combat *c, Movement *m) {
    c->m = m;
    void *const blocks[] = {&c->bodies, &c->fighters, &c->busy,   &c->active,     &c->alert,
                            &c->moving, &c->blows,    &c->fallen, &c->calls.items};
    bool ok = grid_adopt(&c->grid, m->heap);
    for (size_t i = 0; ok && i < sizeof blocks / sizeof *blocks; i++) ok = heap_adopt(m->heap, blocks[i]);
    return ok;
}

bool combat_reserve(Combat *c) {
    Heap *const heap = c->m->heap;
    const uint32_t count = c->m->capacity;
    const bool ok = c->capacity == count || (heap_resize(heap, &c->bodies, count, sizeof *c->bodies) &&
                                             heap_resize(heap, &c->fighters, count, sizeof *c->fighters) &&
                                             heap_resize(heap, &c->busy, count / 64, sizeof *c->busy) &&
                                             heap_resize(heap, &c->active, count / 64, sizeof *c->active) &&
                                             heap_resize(heap, &c->alert, count / 64, sizeof *c->alert) &&
                                             heap_resize(heap, &c->moving, count / 64, sizeof *c->moving) &&
                                             heap_resize(heap, &c->blows, count, sizeof *c->blows) &&
                                             heap_resize(heap, &c->fallen, count, sizeof *c->fallen));
    if (ok) c->capacity = count;
    return ok;
}

static bool is_weak(const Fighter *fighter) { return 4 * fighter->life < (int64_t)fighter->hp * LIFE_A_HP; }
static void wake(Combat *c) { c->awake_until = c->m->tick + AWAKE_TICKS; }

/* It will look round if there is an enemy anywhere near. */
static void alert(Combat *c, Slot slot) {
    grid_stir(c, slot);
    wake(c);
}

void combat_add(Combat *c, Slot slot, const MusterUnitDef *def) {
    c->fighters[slot] = (Fighter){.life = (int64_t)(def->hp - def->wounds) * LIFE_A_HP,
                                  .hp = def->hp,
                                  .damage = def->damage,
                                  .swung = LONG_AGO,
                                  .range = (uint8_t)def->range,
                                  .sight = (uint8_t)def->sight};
    c->bodies[slot] = (Body){.cell = c->m->units[slot].cell,
                             .struck = LONG_AGO,
                             .counted = LONG_AGO,
                             .level = (uint16_t)def->level,
                             .size = (uint8_t)def->size,
                             .team = (uint8_t)def->team,
                             .watch = (uint8_t)max_i32(def->sight, def->damage ? def->range : 0),
                             .is_weak = is_weak(&c->fighters[slot])};
    c->furthest_watch = max_i32(c->furthest_watch, c->bodies[slot].watch);
    c->largest_size = max_i32(c->largest_size, def->size);
    c->team_sizes[def->team - 1]++;
    c->armed_count += def->damage > 0;
    grid_add(c, slot);
    wake(c);
}

void combat_remove(Combat *c, Slot slot) {
    combat_dismiss(c, slot);
    set_remove(c->alert, &c->alert_count, slot);
    grid_remove(c, slot);
    c->team_sizes[c->m->units[slot].team - 1]--;
    c->armed_count -= c->fighters[slot].damage > 0;
}

void combat_dismiss(Combat *c, Slot slot) {
    Fighter *const fighter = &c->fighters[slot];
    fighter->is_rallied |= is_fleeing(fighter);
    fighter->is_in_press = fighter->is_wary = fighter->is_returning = false;
    fighter->duty = DUTY_NONE;
    fighter->review = 0;
    if (set_has(c->busy, slot)) stance_set(c, slot, STANCE_CALM, 0);
    alert(c, slot);
}

void combat_note_change(Combat *c) {
    if (!c->is_tracking) return;
    grid_track(c, true);
    for (Slot slot = set_next(c->m, c->busy, 0); slot; slot = set_next(c->m, c->busy, slot))
        c->fighters[slot].is_barred = false;
    wake(c);
}

static bool has_enemies(const Combat *c) {
    uint32_t teams = 0;
    for (size_t i = 0; i < MUSTER_MAX_TEAMS; i++) teams += c->team_sizes[i] > 0;
    return c->armed_count && teams > 1;
}

static void think(Combat *c, Slot slot, bool is_alert) {
    const Fighter *const fighter = &c->fighters[slot];
    /* Most of a large army is in its rear ranks, where every other look is enough. */
    if (fighter->stance == STANCE_QUEUE && c->m->tick % (2 * LOOK_TICKS) && c->bodies[slot].struck < c->m->tick - 1)
        return;
    if (is_fleeing(fighter))
        flight_update(c, slot);
    else if (is_alert && c->bodies[slot].is_weak && flight_begin(c, slot))
        return;
    else if (fighter->duty)
        duty_update(c, slot);
    else
        fray_update(c, slot, is_alert);
}

/* Who thinks first sees the others as they were, so the order is drawn anew each tick. */
static void think_all(Combat *c) {
    const uint32_t words = (c->m->slot_count + 63) / 64;
    const uint64_t *const due = is_look_tick(c) ? c->busy : c->active;
    const bool is_backward = hash_mix(0, (uint64_t)c->m->tick) & 1;
    for (uint32_t i = 0; i < words; i++) {
        const uint32_t word = is_backward ? words - 1 - i : i;
        const uint64_t alert = c->alert[word];
        c->alert[word] = 0;
        c->alert_count -= (uint32_t)__builtin_popcountll(alert);
        for (uint64_t bits = alert | due[word]; bits;) {
            const uint32_t bit = (uint32_t)(is_backward ? 63 - __builtin_clzll(bits) : __builtin_ctzll(bits));
            bits ^= (uint64_t)1 << bit;
            think(c, word * 64 + bit, alert >> bit & 1);
        }
    }
}

static void hurt(Combat *c, Slot slot, MusterFixed damage) {
    Fighter *const fighter = &c->fighters[slot];
    if (fighter->life > 0 && fighter->life <= damage) c->fallen[c->fallen_count++] = slot;
    fighter->life -= damage;
    c->bodies[slot].struck = c->m->tick;
    c->bodies[slot].is_weak = is_weak(fighter);
    if (c->bodies[slot].is_weak) set_add(c->alert, &c->alert_count, slot);
}

/* One that has fallen in this tick still strikes in it. */
static void strike(Combat *c, Slot slot) {
    Fighter *const fighter = &c->fighters[slot];
    const bool is_siege = fighter->duty == DUTY_BUILDING;
    fighter->is_striking =

        !is_fleeing(fighter) && (is_siege || target_of(c, fighter)) &&
        can_strike(c->m->map, body_area(&c->bodies[slot]),
                   is_siege ? fighter->building : body_area(&c->bodies[fighter->target]), fighter->range);
    if (!fighter->is_striking) return;
    fighter->is_wary = false;
    wake(c);
    if (is_siege)
        fighter->effort += fighter->damage;
    else
        hurt(c, fighter->target, fighter->damage);
    if (c->m->tick - fighter->swung < (is_melee(fighter) ? MELEE_TICKS : SHOT_TICKS)) return;
    fighter->swung = c->m->tick;
    if (!fighter->duty) ranks_call(c, slot);
    c->blows[c->blow_count++] = (Blow){slot, (int32_t)(fighter->effort / LIFE_A_HP)};
    fighter->effort %= LIFE_A_HP;
}

void combat_step(Combat *c) {
    const Movement *const m = c->m;
    const bool was_tracking = c->is_tracking;
    c->blow_count = c->fallen_count = 0;
    c->is_tracking = c->busy_count || has_enemies(c);
    if (!c->is_tracking) return;
    /* One that has come to the end of a move is idle now, and may fight. */
    for (uint32_t i = 0; i < m->arrival_count; i++)
        if (m->units[m->arrivals[i]].is_alive) alert(c, m->arrivals[i]);
    if (!was_tracking || c->moving_count || !movement_at_rest(m)) wake(c);
    if (m->tick >= c->awake_until) return;
    grid_track(c, !was_tracking);
    if (is_look_tick(c)) grid_alert(c);
    if (!c->busy_count && !c->alert_count) return;
    think_all(c);
    if (is_look_tick(c) && c->busy_count) ranks_close(c);
    for (Slot slot = set_next(m, c->active, 0); slot; slot = set_next(m, c->active, slot)) strike(c, slot);
}

bool combat_at_rest(const Combat *c) {
    if (c->busy_count) return c->m->tick >= c->awake_until;
    return !has_enemies(c) || (!c->alert_count && !c->moving_count && !c->m->arrival_count && !c->grid.stirred_count);
}

uint64_t combat_hash(const Combat *c, uint64_t hash) {
    for (Slot slot = 1; slot < c->m->slot_count; slot++) {
        const Fighter *const fighter = &c->fighters[slot];
        if (!c->m->units[slot].is_alive) continue;
        hash = hash_mix(hash, (uint64_t)fighter->life);
        hash = hash_mix(hash, (uint64_t)fighter->target_id << 32 |
                                  (uint32_t)(fighter->stance | fighter->duty << 4 | fighter->is_rallied << 8));
    }
    return hash;
}
