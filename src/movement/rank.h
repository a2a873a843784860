/* Who has right of way over whom. */
#ifndef MOVEMENT_RANK_H
#define MOVEMENT_RANK_H

#include "movement/army/holds.h"

enum { LENDING_TICKS = 1000 /* long enough for a crowd to get through a door */ };

/* Sets a unit's rank from its business, its priority and the age of its business. */
void unit_rank(Movement *m, Slot slot);

/* Lets two units that queue together go with the better of their ranks, for a while. Many with goals of their own
   then pass a door as one stream, instead of turning the traffic round for each. */
void ranks_share(Movement *m, Slot slot, Slot other);

/* Whether a unit is one of many that go the same way. */
static inline bool is_in_stream(const Movement *m, const SingleUnit *unit) {
    return unit->lent_until || (unit->course == COURSE_GROUP && !is_lone(m, unit));
}

/* Between equals, as in one group, the one nearer its goal goes first. */
static inline bool outranks(const Movement *m, Slot slot, Slot other) {
    const SingleUnit *const a = &m->units[slot], *const b = &m->units[other];
    if (a->rank != b->rank) return a->rank < b->rank;
    return a->remaining != b->remaining ? a->remaining < b->remaining : slot < other;
}

/* Whether a straggler is being held or carried back by a stream that has the room to flow round it. It then weaves
   through instead of giving way. */
static inline bool is_swept(const Movement *m, const SingleUnit *unit) {
    return unit->is_in_band &&
           (unit->remaining - unit->nearest > 3 * STRAIGHT || m->tick - unit->progressed > 3 * MUSTER_TICK_RATE) &&
           m->paths.layers.room[map_index(m->map, unit->cell)] == MOST_ROOM;
}

/* Between equals that want one tile, it goes to one that has stood clearly longer, so that no part of a queue sticks.
 */
static inline bool waits_longer(const Movement *m, Slot slot, Slot other) {
    return m->units[slot].rank == m->units[other].rank &&
           m->motions[slot].moved + MUSTER_TICK_RATE < m->motions[other].moved;
}

/* Whether a unit would ever make way for one of that team. An enemy does so only for its own sake: to get on with a
   plain move. */
static inline bool makes_way_for_team(const Movement *m, const SingleUnit *unit, int32_t team) {
    if (unit->is_firm) return false;
    return unit->team == team ||
           (unit->is_ordered && !unit->is_diverted && !is_resting(unit) && !group_at(m, unit->group)->order.fights);
}

/* Whether a unit is small and has no business that keeps it from being moved in a crowd, whatever its rank. */
static inline bool is_loose(const Movement *m, const SingleUnit *unit, int32_t team) {
    return unit->size == 1 && !unit->knot && !unit->is_on_site && !unit->evictor && makes_way_for_team(m, unit, team);
}

/* Whether a unit has to make way when `keeper` needs its tile. */
static inline bool yields_to(const Movement *m, Slot slot, Slot keeper) {
    const SingleUnit *const unit = &m->units[slot];
    if (unit->is_driven && !unit->is_on_site && !unit->is_firm && m->units[keeper].is_on_site) return true;
    if (!makes_way_for_team(m, unit, m->units[keeper].team) || unit->knot) return false;
    if (unit->pressed_until > m->tick && unit->presser != keeper && outranks(m, unit->presser, keeper)) return false;
    if (is_resting(unit) || m->units[keeper].knot || unit->is_deferring ||
        holds_against(m, &m->units[keeper], unit, unit->cell))
        return true;
    return outranks(m, keeper, slot) && !holds_against(m, unit, &m->units[keeper], unit->cell);
}

#endif
