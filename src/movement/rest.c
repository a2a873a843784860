#include "movement/rest.h"

typedef enum Business { BUSINESS_LEAVING_SITE, BUSINESS_OVERDUE, BUSINESS_ORDERED, BUSINESS_IDLE } Business;

/* A rank is, from the top: business, priority, the age of the order, which order, size. */
enum { BUSINESS_SHIFT = 62, PRIORITY_SHIFT = 52, AGE_SHIFT = 22, SERIAL_SHIFT = 2, SERIAL_MASK = (1 << 20) - 1 };

static void set_posts(Movement *m, const SingleUnit *unit, uint8_t post) {
    for (int32_t y = 0; y < unit->size; y++)
        for (int32_t x = 0; x < unit->size; x++)
            m->paths.layers.post[map_index(m->map, cell_at(unit->cell.x + x, unit->cell.y + y))] = post;
}

void unit_rest(Movement *m, Slot slot, MusterUnitState state) {
    SingleUnit *const unit = &m->units[slot];
    set_remove(m->waiting, &m->waiting_count, slot);
    if (state == MUSTER_STATE_BLOCKED) set_add(m->blocked, &m->blocked_count, slot);
    unit->state = (uint8_t)state;
    unit->wish = NO_DIRECTION;
    unit->conflict.status = MUSTER_CONFLICT_RESOLVED;
    unit->is_posted = true;
    set_posts(m, unit, unit->is_firm ? POST_FIRM : unit->team);
}

void unit_unpost(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    m->has_opening |= m->blocked_count && unit->state != MUSTER_STATE_BLOCKED;
    set_remove(m->blocked, &m->blocked_count, slot);
    unit->is_posted = false;
    unit->progressed = m->tick;
    set_posts(m, unit, 0);
}

void unit_wait(Movement *m, Slot slot, int32_t until) {
    SingleUnit *const unit = &m->units[slot];
    unit_stir(m, slot);
    if (is_resting(unit)) unit->state = MUSTER_STATE_INCREASE_WAYPOINT;
    unit->wake = until;
    set_add(m->waiting, &m->waiting_count, slot);
}

void unit_rouse(Movement *m, Slot slot) {
    if (!is_stepping(&m->units[slot])) unit_wait(m, slot, m->tick);
}

void unit_rank(Movement *m, Slot slot, int32_t since) {
    SingleUnit *const unit = &m->units[slot];
    const Business business = unit->is_on_site ? BUSINESS_LEAVING_SITE : unit->is_ordered ? BUSINESS_ORDERED : BUSINESS_IDLE;
    const uint32_t serial = group_at(m, unit->group)->serial & SERIAL_MASK;
    unit->rank = (Rank)business << BUSINESS_SHIFT | (Rank)(MUSTER_MAX_PRIORITY - unit->priority) << PRIORITY_SHIFT |
                 (Rank)(since & ((1 << 30) - 1)) << AGE_SHIFT | serial << SERIAL_SHIFT | (Rank)(MUSTER_MAX_SIZE - unit->size);
}

void unit_promote(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->rank >> BUSINESS_SHIFT != BUSINESS_ORDERED) return;
    /* Among the overdue, age alone counts. */
    unit->rank = (Rank)BUSINESS_OVERDUE << BUSINESS_SHIFT | (unit->rank & (((Rank)1 << PRIORITY_SHIFT) - 1));
}
