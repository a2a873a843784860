#include "combat/duty.h"

#include "combat/pursuit.h"
#include "combat/reach.h"
#include "combat/shelf.h"
#include "combat/stance.h"
#include "combat/targets.h"
#include "movement/groups.h"
#include "movement/orders.h"

enum {
    NEAR = 7, /* tiles out of range at which an attacker leaves its group */
    AIM_PAUSE = 15
};

void duty_begin(Combat *c, Slot slot, Slot target, MusterRect building) {
    Fighter *const fighter = &c->fighters[slot];
    fighter->duty = target ? DUTY_UNIT : DUTY_BUILDING;
    fighter->building = building;
    fighter->click = group_at(c->m, c->m->units[slot].group)->order.click;
    fighter->moves = 0;
    stance_set(c, slot, STANCE_CALM, target);
}

void duty_end(Combat *c, Slot slot) {
    Fighter *const fighter = &c->fighters[slot];
    const bool flees_on = is_fleeing(fighter);
    fighter->duty = DUTY_NONE;
    stance_set(c, slot, flees_on ? STANCE_HIDE : STANCE_CALM, 0);
    shelf_proceed(c->m, slot, &fighter->shelf);
    set_add(c->alert, &c->alert_count, slot);
}

/* The further off the target is, the further it may stray from the group's goal before that is moved. */
static void follow_with_group(Combat *c, Slot slot, MusterRect target) {
    Movement *const m = c->m;
    const SingleUnit *const unit = &m->units[slot];
    Fighter *const fighter = &c->fighters[slot];
    UnitGroup *const group = group_at(m, unit->group);
    const Cell aim = nearest_tile(target, group->order.click);
    if (cell_steps(aim, group->order.click) > 1 + cell_steps(unit->cell, aim) / 4) {
        group->order.click = aim;
        group_want_paths(m, unit->group, AIM_PAUSE);
    }
    if (unit->is_ordered || cell_equal(fighter->click, group->order.click)) return;
    fighter->click = group->order.click;
    order_join(m, slot, unit->group);
}

static void approach(Combat *c, Slot slot, MusterRect target, bool is_near) {
    const SingleUnit *const unit = &c->m->units[slot];
    Fighter *const fighter = &c->fighters[slot];
    const bool is_calm = fighter->stance == STANCE_CALM;
    Place place = is_near && fighter->damage ? place_find(c, slot, target) : (Place){0};
    /* Round a wall, the group's one search serves better than one for each. */
    const bool leaves_group = place.access != ACCESS_WALLED || !is_calm || unit->has_entered || is_resting(unit);
    if (leaves_group && target_plan_way(c, slot, &place)) {
        pursuit_go(c, slot, place.cell);
    } else if (!is_calm && place.access != ACCESS_NONE) {
        pursuit_stand_by(c, slot);
    } else {
        stance_calm(c, slot);
        follow_with_group(c, slot, target);
    }
}

void duty_update(Combat *c, Slot slot) {
    const Movement *const m = c->m;
    const SingleUnit *const unit = &m->units[slot];
    Fighter *const fighter = &c->fighters[slot];
    if (fighter->duty == DUTY_UNIT && !target_of(c, fighter)) {
        duty_end(c, slot);
        return;
    }
    if (unit->is_on_site) return;
    const MusterRect target = target_area(c, fighter), area = footprint(unit->cell, unit->size);
    const bool is_calm = fighter->stance == STANCE_CALM;
    const bool is_near = is_within(area, target, fighter->range + (is_calm ? NEAR : 2 * NEAR));
    if ((is_near && !is_calm && fighter->stance != STANCE_WAIT) ||
        (fighter->damage && can_strike(m->map, area, target, fighter->range))) {
        pursuit_update(c, slot);
    } else if (is_look_tick(c) && m->tick >= fighter->review) {
        /* A way that was closed is tried again when the target has moved. */
        if (!cell_equal(fighter->aimed, cell_at(target.x, target.y))) fighter->is_barred = false;
        fighter->review = m->tick + (is_calm && is_near ? LOOK_TICKS : REVIEW_TICKS);
        approach(c, slot, target, is_near);
    }
}
