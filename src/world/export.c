/* A world's state as the commands that rebuild it. */
#include "world/export.h"

#include "base/error.h"
#include "world/roster.h"

void export_command(Export *export, const MusterCommand *command) {
    if (!export->status) export->status = export->sink(export->user, command);
}

static void export_numbers(Export *export) {
    const MusterWorld *const world = export->world;
    MusterCommand command = muster_command_default(MUSTER_COMMAND_SET);
    for (int32_t i = 0; i < MUSTER_SETTING_COUNT; i++) {
        command.setting = (MusterSetting)i;
        command.value = world->movement.settings[i];
        if (command.value != muster_setting_info(command.setting).usual) export_command(export, &command);
    }
    command = muster_command_default(MUSTER_COMMAND_STOCK);
    for (command.team = 1; command.team <= MUSTER_MAX_TEAMS; command.team++)
        for (int32_t load = MUSTER_LOAD_GOLD; load < MUSTER_LOAD_COUNT; load++) {
            command.load = (MusterLoad)load;
            command.value = world->stocks[command.team][load];
            if (command.value) export_command(export, &command);
        }
}

/* Whether one building could leave the unit no way off that the others still give it. A fresh world must take every
   command, so such a unit is not put back on its site. */
static bool is_site_unsure(const Movement *m, const SingleUnit *unit) {
    for (uint32_t i = 0; i < m->sites.count; i++) {
        const MusterRect area = m->sites.items[i];
        for (int32_t y = area.y; y < area.y + area.height; y++)
            for (int32_t x = area.x; x < area.x + area.width; x++) {
                const Tile *const tile = tile_at(m, cell_at(x, y));
                const SingleUnit *const other = &m->units[tile->owner];
                if (tile->is_site && !muster_terrain_is_open(muster_map_terrain(m->map, (MusterTile){x, y})))
                    return true;
                if (other->is_on_site && other->team != unit->team) return true;
            }
    }
    return false;
}

static void export_units(Export *export, bool are_on_site) {
    const Movement *const m = &export->world->movement;
    MusterCommand command = muster_command_default(MUSTER_COMMAND_SPAWN);
    for (Slot slot = 1; slot < m->slot_count; slot++) {
        const SingleUnit *const unit = &m->units[slot];
        if (!unit->is_alive || map_fits(m->map, unit->cell, unit->size) == are_on_site) continue;
        command.id = unit->id;
        command.tile = cell_tile(unit->cell);
        command.unit = roster_def(export->world, slot);
        export_command(export, &command);
    }
}

static bool is_trodden(const Movement *m, MusterRect area) {
    for (int32_t y = area.y; m->on_site_count && y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++)
            if (tile_at(m, cell_at(x, y))->owner) return true;
    return false;
}

static void export_buildings(Export *export, bool are_trodden) {
    const MusterWorld *const world = export->world;
    MusterCommand command = muster_command_default(MUSTER_COMMAND_BUILD);
    for (uint32_t i = 0; i < world->buildings.count; i++) {
        command.area = world->buildings.items[i].area;
        command.building = world->buildings.items[i].def;
        if (is_trodden(&world->movement, command.area) == are_trodden) export_command(export, &command);
    }
}

static bool can_restore_sites(const Movement *m) {
    for (Slot slot = 1; m->on_site_count && slot < m->slot_count; slot++)
        if (m->units[slot].is_alive && m->units[slot].is_on_site) return !is_site_unsure(m, &m->units[slot]);
    return false;
}

MusterStatus muster_world_export(const MusterWorld *world, MusterCommandSink sink, void *user, MusterError *error) {
    Export export = {world, sink, user, MUSTER_OK};
    /* Those on a site come before its building, which then drives them off anew. Failing that they come last, and
       so appear on the nearest free tile. */
    const bool restores_sites = can_restore_sites(&world->movement);
    export_numbers(&export);
    if (restores_sites) export_units(&export, true);
    export_buildings(&export, true);
    export_buildings(&export, false);
    export_units(&export, false);
    if (!restores_sites) export_units(&export, true);
    if (!export.status && !export_orders(&export)) return error_memory(error);
    return export.status ? error_set(error, export.status, "the export was stopped") : MUSTER_OK;
}
