#include "world/ground.h"

#include "base/error.h"
#include "movement/plans.h"
#include "movement/sites.h"
#include "world/battle.h"
#include "world/events.h"
#include "world/haul.h"

enum { HP_A_TILE = 100 };

static void announce(MusterWorld *world, MusterRect area, bool has_closed, bool has_opened) {
    if (has_closed) plans_note_change(&world->movement, area, false);
    if (has_opened) plans_note_change(&world->movement, area, true);
    combat_note_change(&world->combat);
    battle_note_change(world);
    haul_note_change(world);
    events_add(world, (MusterEvent){.type = MUSTER_EVENT_MAP_CHANGED, .area = area});
}

static MusterStatus prepare_closing(MusterWorld *world, MusterRect area, bool for_real, MusterError *error) {
    const bool is_allowed = sites_allow(&world->movement, area);
    if (world->heap.failed) return error_memory(error);
    if (!is_allowed) return error_set(error, MUSTER_ERROR_REFUSED, "a unit would have no way off the site");
    return !for_real || (events_reserve(world, 1) && sites_prepare(&world->movement, area)) ? MUSTER_OK
                                                                                            : error_memory(error);
}

/* Makes room for the pieces that cutting out an area leaves, and for one more building. */
static bool reserve_buildings(MusterWorld *world, MusterRect area) {
    size_t needed = (size_t)world->buildings.count + 1;
    for (uint32_t i = 0; i < world->buildings.count; i++)
        needed += rects_overlap(world->buildings.items[i].area, area) ? 4 : 0;
    return LIST_RESERVE(&world->heap, world->buildings, needed);
}

static void cut_out(MusterWorld *world, MusterRect cut) {
    for (uint32_t i = world->buildings.count; i--;) {
        const MusterBuilding old = world->buildings.items[i];
        const MusterRect area = old.area;
        if (!rects_overlap(area, cut)) continue;
        world->buildings.items[i] = world->buildings.items[--world->buildings.count];
        const int32_t top = max_i32(area.y, cut.y), bottom = min_i32(area.y + area.height, cut.y + cut.height);
        const MusterRect pieces[] = {{area.x, area.y, area.width, top - area.y},
                                     {area.x, bottom, area.width, area.y + area.height - bottom},
                                     {area.x, top, cut.x - area.x, bottom - top},
                                     {cut.x + cut.width, top, area.x + area.width - cut.x - cut.width, bottom - top}};
        for (size_t piece = 0; piece < 4; piece++)
            if (pieces[piece].width > 0 && pieces[piece].height > 0)
                world->buildings.items[world->buildings.count++] = (MusterBuilding){pieces[piece], old.def};
    }
}

MusterStatus ground_build(MusterWorld *world, MusterRect area, const MusterBuildingDef *def, bool for_real,
                          MusterError *error) {
    const MusterStatus status = prepare_closing(world, area, for_real, error);
    if (status || !for_real) return status;
    if (!reserve_buildings(world, area) || !map_set_built(world->map, area, true)) return error_memory(error);
    MusterBuilding building = {area, *def};
    if (!def->hp) building.def.hp = min_i32(area.width * area.height, MUSTER_MAX_HP / HP_A_TILE) * HP_A_TILE;
    building.def.wounds = min_i32(def->wounds, building.def.hp - 1);
    cut_out(world, area);
    world->buildings.items[world->buildings.count++] = building;
    sites_begin(&world->movement, area);
    announce(world, area, true, false);
    return MUSTER_OK;
}

MusterStatus ground_demolish(MusterWorld *world, MusterRect area, MusterError *error) {
    if (!reserve_buildings(world, area) || !events_reserve(world, 1) || !map_demolish(world->map, area))
        return error_memory(error);
    cut_out(world, area);
    announce(world, area, false, true);
    return MUSTER_OK;
}

void ground_topple(MusterWorld *world, MusterBuilding *building) {
    const MusterEvent event = {
        .type = MUSTER_EVENT_BUILDING_FELL, .area = building->area, .team = (uint8_t)building->def.team};
    if (!events_reserve(world, 2)) return;
    if (!map_set_built(world->map, event.area, false)) {
        world->heap.failed = true;
        return;
    }
    *building = world->buildings.items[--world->buildings.count];
    events_add(world, event);
    announce(world, event.area, false, true);
}

MusterStatus ground_paint(MusterWorld *world, MusterRect area, MusterTerrain terrain, bool for_real,
                          MusterError *error) {
    const bool is_open = muster_terrain_is_open(terrain);
    const MusterStatus status = is_open ? MUSTER_OK : prepare_closing(world, area, for_real, error);
    if (status || !for_real) return status;
    if (!events_reserve(world, 1) || !map_paint(world->map, area, terrain)) return error_memory(error);
    if (!is_open) sites_begin(&world->movement, area);
    /* Open terrain may be dearer or cheaper than what was there. */
    announce(world, area, true, is_open);
    return MUSTER_OK;
}

const MusterBuilding *muster_world_buildings(const MusterWorld *world, size_t *count) {
    *count = world->buildings.count;
    return world->buildings.items;
}

const MusterBuilding *muster_world_building_at(const MusterWorld *world, MusterTile tile) {
    if (!map_contains(world->map, tile.x, tile.y) || !world->map->built[map_index(world->map, cell_of(tile))])
        return NULL;
    for (uint32_t i = 0; i < world->buildings.count; i++)
        if (rects_overlap(world->buildings.items[i].area, footprint(cell_of(tile), 1)))
            return &world->buildings.items[i];
    return NULL;
}
