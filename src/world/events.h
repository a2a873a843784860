/* The list of what has happened. */
#ifndef WORLD_EVENTS_H
#define WORLD_EVENTS_H

#include "world/state.h"

/* Makes room for more events, so that a command can fail before it changes anything. */
bool events_reserve(MusterWorld *world, size_t count);
/* If memory runs out, the event is lost and the heap is marked as failed. */
void events_add(MusterWorld *world, MusterEvent event);
/* Drops those that were there to be read after the last tick. */
void events_drop_old(MusterWorld *world);

MusterEvent event_of_unit(const MusterWorld *world, MusterEventType type, Slot slot);

#endif
