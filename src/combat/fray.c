#include "combat/fray.h"

#include "combat/pursuit.h"
#include "combat/ranks.h"
#include "combat/reach.h"
#include "combat/stance.h"
#include "combat/targets.h"

enum {
    ASTRAY_TICKS = 10 * MUSTER_TICK_RATE, /* after a search, in which losing a target shows that it led nowhere */
    RETURN_TICKS = 3 * MUSTER_TICK_RATE   /* in which one with an order to go on with lets its quarry go */
};

bool fray_is_willing(const Combat *c, Slot slot) {
    const SingleUnit *const unit = &c->m->units[slot];
    const Fighter *const fighter = &c->fighters[slot];
    if (!fighter->damage) return false;
    if (unit->holds) return true;
    if (c->bodies[slot].is_weak && !(fighter->is_rallied && unit->is_ordered)) return false;
    /* A looping leg that does not fight is a haul, whose workers are not idle between two legs. */
    const GroupOrder *const order = &group_at(c->m, unit->group)->order;
    return order->fights || (!unit->is_ordered && !order->loops);
}

static void hold_ground(Combat *c, Slot slot, bool is_alert) {
    const Fighter *const fighter = &c->fighters[slot];
    const Slot present = target_of(c, fighter);
    const bool is_content = present && fighter->is_striking && c->bodies[present].level <= c->bodies[slot].level;
    if (is_content || (!is_alert && present && fighter->is_striking)) return;
    const Slot target = target_pick(c, slot, fighter->range).target;
    stance_set(c, slot, target ? STANCE_STAND : STANCE_CALM, target);
}

static bool is_at_end_of_leash(const Combat *c, Slot slot) {
    const Fighter *const fighter = &c->fighters[slot];
    return fighter->stance != STANCE_CALM &&
           !gap_is_within(cell_distance_squared(fighter->anchor, c->bodies[slot].cell), 2 * fighter->sight);
}

static void give_up(Combat *c, Slot slot) {
    Fighter *const fighter = &c->fighters[slot];
    fighter->is_wary = c->m->units[slot].course == COURSE_OWN || fighter->is_barred;
    fighter->is_returning = true;
    fighter->planned = c->m->tick;
    stance_calm(c, slot);
}

static bool wants_to_choose(const Combat *c, Slot slot, bool is_alert) {
    const Fighter *const fighter = &c->fighters[slot];
    if (fighter->stance == STANCE_CALM) return is_alert;
    if (fighter->stance == STANCE_QUEUE)
        return c->m->tick >= fighter->review || c->bodies[slot].struck == c->m->tick - 1;
    if (!target_of(c, fighter)) return true;
    if (!is_look_tick(c)) return false;
    const Body *const target = &c->bodies[fighter->target];
    if (fighter->is_striking && target->level <= c->bodies[slot].level && !target->is_weak) return false;
    return c->m->tick >= fighter->review || (!fighter->is_striking && c->bodies[slot].struck == c->m->tick - 1);
}

static void choose(Combat *c, Slot slot) {
    const SingleUnit *const unit = &c->m->units[slot];
    Fighter *const fighter = &c->fighters[slot];
    if (unit->is_ordered ? c->m->tick - fighter->planned > RETURN_TICKS : is_resting(unit))
        fighter->is_returning = false;
    const Slot present = target_of(c, fighter);
    const bool is_queuing = fighter->stance == STANCE_QUEUE;
    fighter->review = c->m->tick + (is_queuing ? SLOW_REVIEW_TICKS : REVIEW_TICKS);
    const bool is_waiting = fighter->stance == STANCE_WAIT && present && target_is_beset(c, present);
    const int32_t distance = is_queuing || is_waiting ? ranks_outlook(c, slot) : fighter->sight;
    if (!distance && (is_queuing || is_waiting)) return;
    if (!present) {
        fighter->is_barred = false;
        if (fighter->target) stance_set(c, slot, STANCE_WAIT, 0);
    }
    const Pick pick = target_pick(c, slot, distance);
    if (is_queuing && !pick.has_room) return;
    if (!pick.target) {
        fighter->is_wary |= fighter->is_barred || (present && c->m->tick - unit->asked < ASTRAY_TICKS);
        if (fighter->stance != STANCE_CALM) stance_calm(c, slot);
        return;
    }
    if (!present || fighter->stance == STANCE_WAIT) fighter->anchor = c->bodies[slot].cell;
    fighter->is_returning = false;
    if (pick.target != present) stance_set(c, slot, STANCE_WAIT, pick.target);
    if (pick.has_room)
        pursuit_update(c, slot);
    else
        pursuit_stand_by(c, slot);
}

void fray_update(Combat *c, Slot slot, bool is_alert) {
    const SingleUnit *const unit = &c->m->units[slot];
    const Fighter *const fighter = &c->fighters[slot];
    if (!fray_is_willing(c, slot)) {
        if (fighter->stance != STANCE_CALM) stance_calm(c, slot);
    } else if (unit->holds) {
        hold_ground(c, slot, is_alert);
    } else if (unit->is_on_site) {
        return;
    } else if (fighter->stance == STANCE_QUEUE && !ranks_hold(c, slot)) {
        stance_calm(c, slot);
        choose(c, slot);
    } else if (target_of(c, fighter) && is_at_end_of_leash(c, slot)) {
        give_up(c, slot);
    } else if (wants_to_choose(c, slot, is_alert)) {
        choose(c, slot);
    } else if (set_has(c->active, slot)) {
        pursuit_update(c, slot);
    } else if (fighter->stance == STANCE_QUEUE) {
        stance_stand(c, slot, STANCE_QUEUE, false);
    }
}
