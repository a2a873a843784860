/* Hauling: workers carry loads from a mine or a wood to the nearest depot, and go back for more. Those of one command
   share a job, whose two legs are groups that keep their paths. */
#ifndef WORLD_HAUL_H
#define WORLD_HAUL_H

#include "world/state.h"

/* Carries out the command for the listed units. */
MusterStatus haul_order(MusterWorld *world, const MusterCommand *command, bool for_real, MusterError *error);
/* Takes a unit off its job, if it has one. It keeps its load. */
void haul_dismiss(MusterWorld *world, Slot slot);
/* Has every job look for its mine and its depot again. */
void haul_note_change(MusterWorld *world);
void haul_step(MusterWorld *world);
bool haul_at_rest(const MusterWorld *world);

static inline Hauler *hauler_at(const MusterWorld *world, Slot slot) {
    return &world->roster.records.items[slot].hauler;
}
static inline HaulJob *job_of(const MusterWorld *world, Slot slot) {
    return &world->jobs.items[hauler_at(world, slot)->job - 1];
}

#endif
