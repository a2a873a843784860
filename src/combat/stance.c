#include "combat/stance.h"

#include "movement/orders.h"

static void count_chaser(Combat *c, const Fighter *fighter, int32_t change) {
    if (fighter->stance != STANCE_CHASE || !is_melee(fighter)) return;
    Body *const target = &c->bodies[target_of(c, fighter)];
    target->chasers = (uint16_t)(target->chasers + change);
}

void stance_set(Combat *c, Slot slot, Stance stance, Slot target) {
    Fighter *const fighter = &c->fighters[slot];
    count_chaser(c, fighter, -1);
    if (fighter->target_id != c->m->units[target].id) fighter->moves = 0;
    fighter->stance = (uint8_t)stance;
    fighter->target = target;
    fighter->target_id = c->m->units[target].id;
    fighter->pressure = 0;
    count_chaser(c, fighter, 1);
    if (stance == STANCE_CHASE || stance == STANCE_STAND || stance == STANCE_SHIFT || stance == STANCE_FLEE) {
        set_add(c->active, &c->active_count, slot);
    } else {
        set_remove(c->active, &c->active_count, slot);
        fighter->is_striking = false;
    }
    if (stance != STANCE_CALM || fighter->duty) {
        set_add(c->busy, &c->busy_count, slot);
    } else {
        set_remove(c->busy, &c->busy_count, slot);
        fighter->is_barred = false;
    }
}

void stance_stand(Combat *c, Slot slot, Stance stance, bool is_firm) {
    const SingleUnit *const unit = &c->m->units[slot];
    const Fighter *const fighter = &c->fighters[slot];
    if (fighter->stance != stance) stance_set(c, slot, stance, target_of(c, fighter));
    if (!unit->is_diverted || unit->is_firm != is_firm || !cell_equal(unit->cell, unit->goal) ||
        unit->state == MUSTER_STATE_BLOCKED)
        errand_stand(c->m, slot, is_firm);
}

void stance_calm(Combat *c, Slot slot) {
    const Fighter *const fighter = &c->fighters[slot];
    stance_set(c, slot, STANCE_CALM, fighter->duty ? target_of(c, fighter) : 0);
    errand_end(c->m, slot);
}
