#include "movement/rank.h"

typedef enum Business { BUSINESS_LEAVING_SITE, BUSINESS_OVERDUE, BUSINESS_ORDERED, BUSINESS_IDLE } Business;

/* A rank is, from the top: business, priority, age, which order, size. */
enum { BUSINESS_SHIFT = 62, PRIORITY_SHIFT = 52, AGE_SHIFT = 22, SERIAL_SHIFT = 2, SERIAL_MASK = (1 << 20) - 1 };

static Business business_of(const Movement *m, const SingleUnit *unit) {
    if (unit->is_on_site) return BUSINESS_LEAVING_SITE;
    if (!unit->is_ordered && !unit->is_diverted) return BUSINESS_IDLE;
    return group_at(m, unit->group)->promoted_until ? BUSINESS_OVERDUE : BUSINESS_ORDERED;
}

void unit_rank(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->evictor) return; /* it has borrowed a rank */
    unit->lent_until = 0;
    const Business business = business_of(m, unit);
    /* Among the idle, age alone counts: that is what brings each of them home in the end. */
    const Rank priority = business == BUSINESS_IDLE ? 0 : (Rank)(MUSTER_MAX_PRIORITY - unit->priority);
    const Rank serial = (business == BUSINESS_IDLE ? slot : group_at(m, unit->group)->serial) & SERIAL_MASK;
    unit->rank = (Rank)business << BUSINESS_SHIFT | priority << PRIORITY_SHIFT |
                 (Rank)(unit->since & ((1 << 30) - 1)) << AGE_SHIFT | serial << SERIAL_SHIFT |
                 (Rank)(MUSTER_MAX_SIZE + 1 - unit->size);
}

void ranks_share(Movement *m, Slot slot, Slot other) {
    SingleUnit *const high = &m->units[outranks(m, slot, other) ? slot : other];
    SingleUnit *const low = &m->units[outranks(m, slot, other) ? other : slot];
    if (high->rank == low->rank || high->priority != low->priority || high->team != low->team ||
        high->size != low->size || high->course != COURSE_GROUP || low->course != COURSE_GROUP || high->is_on_site ||
        !is_lone(m, high) || !is_lone(m, low))
        return;

    if (!high->lent_until) high->lent_until = m->tick + LENDING_TICKS;
    low->rank = high->rank;
    low->lent_until = high->lent_until;
}
