#include "movement/rest.h"

static void set_posts(Movement *m, const SingleUnit *unit, uint8_t post) {
    for (int32_t y = 0; y < unit->size; y++)
        for (int32_t x = 0; x < unit->size; x++)
            m->paths.layers.post[map_index(m->map, cell_at(unit->cell.x + x, unit->cell.y + y))] = post;
}

void unit_rest(Movement *m, Slot slot, MusterUnitState state) {
    SingleUnit *const unit = &m->units[slot];
    set_remove(m->waiting, &m->waiting_count, slot);
    unit->state = (uint8_t)state;
    unit->wish = NO_DIRECTION;
    unit->claims_ahead = 0;
    unit->conflict.status = MUSTER_CONFLICT_RESOLVED;
    unit->is_posted = true;
    /* Groups with blocked members may find that a reason to search again. */
    m->has_plans |= group_at(m, unit->group)->marching || m->busy_groups.count > 1;
    set_posts(m, unit, unit->is_firm ? POST_FIRM : unit->team);
}

void unit_unpost(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    m->has_plans |= m->has_sealed;
    unit->is_posted = false;
    unit->progressed = m->tick;
    unit->nearest = FIELD_FAR;
    set_posts(m, unit, 0);
}

void unit_wait(Movement *m, Slot slot, int32_t until) {
    SingleUnit *const unit = &m->units[slot];
    unit_stir(m, slot);
    unit->state = MUSTER_STATE_INCREASE_WAYPOINT;
    m->wakes[slot] = until;
    set_add(m->waiting, &m->waiting_count, slot);
}

void unit_rouse(Movement *m, Slot slot) {
    if (!is_stepping(&m->units[slot])) unit_wait(m, slot, m->tick);
}
