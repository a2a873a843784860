/* What a unit does while another army goes first: it halts short of that army's ground, or gets off it. */
#ifndef MOVEMENT_ARMY_HALTS_H
#define MOVEMENT_ARMY_HALTS_H

#include "movement/army/armies.h"
#include "movement/outlook.h"

/* Whether any hold could bind a unit. */
static inline bool may_have_to_halt(const Movement *m, const SingleUnit *unit) {
    if (!m->armies.count || is_idle(unit)) return m->armies.count;
    const Army *const army = army_of(m, group_at(m, unit->group));
    return army && (army->yields || (unit->has_entered && m->armies.count > 1));
}

/* Makes sure that a unit's best step is not onto such ground. Returns false if it has dealt with the unit instead. */
bool halts_heed(Movement *m, Slot slot, Outlook *outlook);
/* Takes all steps onto such ground out of an outlook. */
void halts_bar_steps(const Movement *m, const SingleUnit *unit, Outlook *outlook);
/* Notes that an army has moved a unit, or keeps it from its goal. */
void camp_stir(const Movement *m, const SingleUnit *unit);
/* Has a unit stand for a while. It claims nothing, and makes way for anyone but its fellows. */
void unit_halt(Movement *m, Slot slot, int32_t place);

/* Whether a unit queues behind one that has halted, instead of pushing it aside. */
bool halts_behind(const Movement *m, const SingleUnit *unit, const SingleUnit *other);

#endif
