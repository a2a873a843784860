#include "combat/shelf.h"

#include "movement/groups.h"
#include "movement/homes.h"
#include "movement/orders.h"
#include "movement/rest.h"

void shelf_open(Movement *m, Slot slot, uint32_t *shelf) {
    SingleUnit *const unit = &m->units[slot];
    group_set_marching(m, slot, true);
    unit->queue = *shelf;
    for (; *shelf; *shelf = m->queued.items[*shelf].next) unit->last_group = m->queued.items[*shelf].group;
}

void shelf_close(Movement *m, Slot slot, uint32_t *shelf) {
    SingleUnit *const unit = &m->units[slot];
    *shelf = unit->queue;
    unit->queue = 0;
    unit->last_group = unit->group;
}

void shelf_proceed(Movement *m, Slot slot, uint32_t *shelf) {
    if (!*shelf) {
        order_stop(m, slot, false);
        return;
    }
    shelf_open(m, slot, shelf);
    errand_end(m, slot);
    home_drop(m, slot);
    order_advance(m, slot);
    /* Goals may have been handed out while the order lay on the shelf. */
    group_at(m, m->units[slot].last_group)->needs_goals = true;
    unit_rouse(m, slot);
}
