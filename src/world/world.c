/* A world's life and its tick. */
#include "base/error.h"
#include "path/route.h"
#include "world/battle.h"
#include "world/events.h"
#include "world/haul.h"
#include "world/roster.h"

/* A zeroed world that lives in its own heap, or NULL. */
static MusterWorld *allocate(const MusterAllocator *allocator) {
    Heap heap = heap_make(allocator);
    MusterWorld *const world = heap_alloc(&heap, 1, sizeof *world);
    if (world) world->heap = heap;
    return world;
}

static MusterWorld *fail(MusterWorld *world, MusterError *error) {
    muster_world_destroy(world);
    error_memory(error);
    return NULL;
}

MusterWorld *muster_world_create(const MusterMap *map, const MusterAllocator *allocator, MusterError *error) {
    if (!map) {
        error_set(error, MUSTER_ERROR_INVALID, "a world needs a map");
        return NULL;
    }
    MusterWorld *const world = allocate(allocator);
    if (world) world->map = map_clone(map, allocator);
    if (!world || !world->map || !movement_init(&world->movement, &world->heap, world->map) ||
        !combat_init(&world->combat, &world->movement))
        return fail(world, error);
    for (int32_t i = 0; i < MUSTER_SETTING_COUNT; i++)
        world->movement.settings[i] = muster_setting_info((MusterSetting)i).usual;
    return world;
}

MusterWorld *muster_world_clone(const MusterWorld *world, MusterError *error) {
    MusterWorld *const copy = allocate(&world->heap.allocator);
    if (copy) copy->map = map_clone(world->map, &world->heap.allocator);
    if (!copy || !copy->map) return fail(copy, error);
    const Heap heap = copy->heap;
    MusterMap *const map = copy->map;
    *copy = *world;
    copy->heap = heap;
    copy->map = map;
    const bool ok = movement_adopt(&copy->movement, &copy->heap, map) && combat_adopt(&copy->combat, &copy->movement) &&
                    heap_adopt(&copy->heap, &copy->jobs.items) && roster_adopt(&copy->roster, &copy->heap) &&
                    heap_adopt(&copy->heap, &copy->buildings.items) && heap_adopt(&copy->heap, &copy->events.items);
    return ok ? copy : fail(copy, error);
}

void muster_world_destroy(MusterWorld *world) {
    if (!world) return;
    movement_destroy(&world->movement);
    muster_map_destroy(world->map);
    heap_release(&world->heap);
}

static void report_arrivals(MusterWorld *world) {
    const Movement *const m = &world->movement;
    for (uint32_t i = 0; i < m->arrival_count; i++) {
        const bool is_blocked = m->units[m->arrivals[i]].state == MUSTER_STATE_BLOCKED;
        if (!is_blocked && roster_has_task(world, m->arrivals[i])) continue;
        events_add(world,
                   event_of_unit(world, is_blocked ? MUSTER_EVENT_BLOCKED : MUSTER_EVENT_ARRIVED, m->arrivals[i]));
    }
}

MusterStatus muster_world_step(MusterWorld *world, MusterError *error) {
    world->heap.failed = false;
    events_drop_old(world);
    haul_step(world);
    battle_step(world);
    movement_plan(&world->movement);
    movement_move(&world->movement);
    report_arrivals(world);
    world->old_events = world->events.count;
    return world->heap.failed ? error_memory(error) : MUSTER_OK;
}

int32_t muster_world_tick(const MusterWorld *world) { return world->movement.tick; }

bool muster_world_at_rest(const MusterWorld *world) {
    return movement_at_rest(&world->movement) && combat_at_rest(&world->combat) && haul_at_rest(world);
}

static uint64_t hash_map(const MusterMap *map, uint64_t hash) {
    const size_t count = (size_t)map->width * (size_t)map->height;
    for (size_t i = 0; i < count; i++)
        hash = hash * 1099511628211U + (uint32_t)(map->terrain[i] | map->built[i] << 7 | map->cost[i] << 8);
    return hash_mix(hash, (uint32_t)map->width);
}

uint64_t muster_world_hash(const MusterWorld *world) {
    uint64_t hash = movement_hash(&world->movement, hash_map(world->map, 0));
    hash = combat_hash(&world->combat, hash);
    for (Slot slot = 1; slot < world->movement.slot_count; slot++) {
        const Hauler *const hauler = hauler_at(world, slot);
        if (world->movement.units[slot].is_alive)
            hash = hash_mix(hash, (uint32_t)(hauler->load | (hauler->job ? hauler->chore + 1 : 0) << 8));
    }
    for (uint32_t i = 0; i < world->buildings.count; i++) {
        const MusterBuildingDef *const def = &world->buildings.items[i].def;
        hash = hash_mix(hash, (uint64_t)(def->hp - def->wounds) << 16 | (uint32_t)def->team << 8 | def->type);
    }
    for (size_t team = 1; team <= MUSTER_MAX_TEAMS; team++)
        for (size_t load = 0; load < MUSTER_LOAD_COUNT; load++)
            hash = hash_mix(hash, (uint32_t)world->stocks[team][load]);
    return hash;
}

size_t muster_world_memory(const MusterWorld *world) {
    return world->heap.bytes + world->map->heap.bytes + route_memory(world->movement.paths.finder);
}

const MusterMap *muster_world_map(const MusterWorld *world) { return world->map; }

int32_t muster_world_setting(const MusterWorld *world, MusterSetting setting) {
    return (uint32_t)setting < MUSTER_SETTING_COUNT ? world->movement.settings[setting] : 0;
}

int32_t muster_world_delivered(const MusterWorld *world, int32_t team, MusterLoad load) {
    return team >= 1 && team <= MUSTER_MAX_TEAMS && (uint32_t)load < MUSTER_LOAD_COUNT ? world->stocks[team][load] : 0;
}
