/* Which units there are: their ids, kinds and definitions. */
#ifndef WORLD_ROSTER_H
#define WORLD_ROSTER_H

#include "world/state.h"

/* The entry of an id that the world has known, or NULL. */
RosterEntry *roster_find(const Roster *roster, MusterId id);
/* The slot of a living unit, or 0. */
Slot roster_slot(const Roster *roster, MusterId id);
/* Puts the living units of a command into `listed`, each once. Refuses an id that was never known. */
MusterStatus roster_list(MusterWorld *world, const MusterCommand *command, MusterError *error);
/* The number of a kind name; one above the last if it is new. */
uint32_t roster_kind(const Roster *roster, const char *name);
/* With the wounds that the unit has now. */
MusterUnitDef roster_def(const MusterWorld *world, Slot slot);
bool roster_adopt(Roster *roster, Heap *heap);

/* Adds a unit on a place that is free. Returns 0, with nothing changed, if memory runs out. */
Slot roster_spawn(MusterWorld *world, MusterId id, Cell cell, const MusterUnitDef *def);
/* Takes a unit out, with an event of that type. */
void roster_remove(MusterWorld *world, Slot slot, MusterEventType why);

/* Whether a unit is attacking or hauling: orders that movement knows only as one march after another. */
bool roster_has_task(const MusterWorld *world, Slot slot);
/* Call before a unit's orders are replaced, so that those waiting behind its task go with them. */
void roster_open_orders(MusterWorld *world, Slot slot);
/* Call after: ends its task, its fight or its flight. */
void roster_dismiss(MusterWorld *world, Slot slot);
/* The first of its queued orders, in Movement.queued. */
uint32_t roster_queue(const MusterWorld *world, Slot slot);

#endif
