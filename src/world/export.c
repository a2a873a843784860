/* A world's state as the commands that rebuild it. */
#include "base/error.h"
#include "world/state.h"

MusterStatus muster_world_export(const MusterWorld *world, MusterCommandSink sink, void *user, MusterError *error) {
    const Movement *const m = &world->movement;
    MusterStatus status = MUSTER_OK;
    for (uint32_t i = 0; !status && i < world->buildings.count; i++) {
        const MusterBuilding *const building = &world->buildings.items[i];
        status = sink(
            user, &(MusterCommand){.type = MUSTER_COMMAND_BUILD, .area = building->area, .building = building->def});
    }
    for (Slot slot = 1; !status && slot < m->slot_count; slot++) {
        const SingleUnit *const unit = &m->units[slot];
        if (!unit->is_alive) continue;
        status = sink(user, &(MusterCommand){.type = MUSTER_COMMAND_SPAWN,
                                             .id = unit->id,
                                             .tile = cell_tile(unit->cell),
                                             .unit = world->roster.records.items[slot].def});
    }
    return status ? error_set(error, status, "the export was stopped") : MUSTER_OK;
}
