#include "world/events.h"

#include "movement/stepping.h"

#include <string.h>

bool events_reserve(MusterWorld *world, size_t count) {
    return LIST_RESERVE(&world->heap, world->events, world->events.count + count);
}

void events_add(MusterWorld *world, MusterEvent event) { (void)LIST_PUSH(&world->heap, world->events, event); }

void events_drop_old(MusterWorld *world) {
    if (!world->old_events) return;
    world->events.count -= world->old_events;
    memmove(world->events.items, world->events.items + world->old_events, world->events.count * sizeof(MusterEvent));
    world->old_events = 0;
}

MusterEvent event_of_unit(const MusterWorld *world, MusterEventType type, Slot slot) {
    const SingleUnit *const unit = &world->movement.units[slot];
    return (MusterEvent){.type = type,
                         .unit = unit->id,
                         .at = unit_middle(&world->movement, slot),
                         .team = unit->team,
                         .size = unit->size,
                         .kind = world->roster.records.items[slot].kind};
}

const MusterEvent *muster_world_events(const MusterWorld *world, size_t *count) {
    *count = world->events.count;
    return world->events.items;
}
