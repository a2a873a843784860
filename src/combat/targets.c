#include "combat/targets.h"

#include "combat/grid.h"
#include "combat/reach.h"

enum {
    SHORTLIST = 4,
    PRESS = 3, /* enemies in sight with no side left */
    /* These add to the square of the distance. */
    COST_CHASER = 4,
    COST_WEAK = 40, /* one that is running away does no harm */
    COST_NO_LINE = 100,
    COST_HIGHER_LEVEL = 1 << 20
};

typedef struct Candidate {
    uint32_t cost;
    Slot slot;
} Candidate;

typedef struct Shortlist {
    Candidate best[SHORTLIST];
    Candidate beset; /* the nearest with no side left */
    int32_t hemmed_count;
} Shortlist;

bool target_is_beset(const Combat *c, Slot target) {
    return c->bodies[target].chasers || c->m->tick - c->bodies[target].struck <= REVIEW_TICKS;
}

bool target_plan_way(const Combat *c, Slot slot, Place *place) {
    const Fighter *const fighter = &c->fighters[slot];
    if (place->access <= ACCESS_TAKEN) return false;
    if (place->access == ACCESS_STRAIGHT && !fighter->is_in_press && !is_discouraged(fighter)) return true;
    if (place->access != ACCESS_WALLED && place_is_at_hand(c, slot, &place->cell)) return true;
    /* In a press, a free side belongs to whoever is next to it. */
    return !is_discouraged(fighter) && (place->access == ACCESS_WALLED || !fighter->is_in_press);
}

static bool has_side_for(Combat *c, const Fighter *fighter, Slot enemy) {
    const bool is_counted = fighter->stance == STANCE_CHASE && fighter->target == enemy;
    return places_beside(c, enemy) > (is_counted ? 0 : c->bodies[enemy].chasers);
}

static void list_candidate(Shortlist *list, Candidate candidate) {
    int32_t at = SHORTLIST - 1;
    if (candidate.cost >= list->best[at].cost) return;
    for (; at && candidate.cost < list->best[at - 1].cost; at--) list->best[at] = list->best[at - 1];
    list->best[at] = candidate;
}

static void weigh(Combat *c, Slot slot, Slot enemy, int32_t gap, Shortlist *list) {
    const Fighter *const fighter = &c->fighters[slot];
    const Body *const body = &c->bodies[slot], *const other = &c->bodies[enemy];
    const bool is_near = gap_is_within(gap, fighter->range), is_present = enemy == fighter->target;
    if (!is_near && is_melee(fighter) && !has_side_for(c, fighter, enemy)) {
        list->hemmed_count++;
        if ((uint32_t)gap < list->beset.cost && target_is_beset(c, enemy))
            list->beset = (Candidate){(uint32_t)gap, enemy};
        return;
    }
    int32_t cost = min_i32(is_present ? gap / 2 : gap, COST_HIGHER_LEVEL / 2) + (other->is_weak ? COST_WEAK : 0) +
                   (is_near || is_present ? 0 : COST_CHASER * other->chasers) +
                   (other->level > body->level ? COST_HIGHER_LEVEL : 0);
    if ((uint32_t)cost << 8 > list->best[SHORTLIST - 1].cost) return;
    const MusterMap *const map = c->m->map;
    const SingleUnit *const unit = &c->m->units[slot];
    if (!has_line_of_fire(map, body_area(body), body_area(other))) {
        if (unit->holds || fighter->is_wary || map_region(map, body->cell, 1) != map_region(map, other->cell, 1))
            return;
        cost += COST_NO_LINE;
    }
    list_candidate(list, (Candidate){(uint32_t)cost << 8 | lot_of(unit, enemy), enemy});
}

static void survey(Combat *c, Slot slot, int32_t distance, Shortlist *list) {
    const Fighter *const fighter = &c->fighters[slot];
    const SingleUnit *const unit = &c->m->units[slot];
    const MusterRect area = body_area(&c->bodies[slot]);
    const Slot present = unit->holds ? 0 : target_of(c, fighter);
    if (present) weigh(c, slot, present, gap_squared(area, body_area(&c->bodies[present])), list);
    Scan scan = scan_begin(c, area, distance, unit->team);
    for (Slot enemy = scan_next(&scan); enemy; enemy = scan_next(&scan)) {
        const MusterRect other = body_area(&c->bodies[enemy]);
        const int32_t gap = gap_squared(area, other);
        if (!gap_is_within(gap, distance) || enemy == present) continue;
        /* Else a chase that was given up would begin again on the spot. */
        if (fighter->is_returning && !is_within(footprint(fighter->anchor, unit->size), other, fighter->sight))
            continue;
        weigh(c, slot, enemy, gap, list);
    }
}

Pick target_pick(Combat *c, Slot slot, int32_t distance) {
    Fighter *const fighter = &c->fighters[slot];
    Shortlist list = {.beset = {UINT32_MAX, 0}};
    for (size_t i = 0; i < SHORTLIST; i++) list.best[i].cost = UINT32_MAX;
    survey(c, slot, distance, &list);
    fighter->is_in_press = list.hemmed_count >= PRESS || distance < fighter->sight;
    for (const Candidate *candidate = list.best; candidate < list.best + SHORTLIST && candidate->slot; candidate++) {
        const Slot enemy = candidate->slot;
        const SingleUnit *const other = &c->m->units[enemy];
        if (can_strike(c->m->map, body_area(&c->bodies[slot]), body_area(&c->bodies[enemy]), fighter->range) ||
            (enemy == fighter->target && fighter->stance != STANCE_WAIT && !fighter->is_in_press))
            return (Pick){enemy, true};
        Place place = place_find(c, slot, footprint(other->cell, other->size));
        if (target_plan_way(c, slot, &place)) return (Pick){enemy, true};
        if (place.access != ACCESS_NONE && !list.beset.slot && target_is_beset(c, enemy)) list.beset.slot = enemy;
    }
    return (Pick){c->m->units[slot].holds ? 0 : list.beset.slot, false};
}
