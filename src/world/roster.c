#include "world/roster.h"

#include "base/error.h"
#include "combat/shelf.h"
#include "world/events.h"
#include "world/haul.h"

#include <string.h>

/* The entry of an id, or the empty one where it would go. Runs of ids stay side by side. */
static RosterEntry *probe(RosterEntry *entries, uint32_t capacity, MusterId id) {
    uint32_t place = (uint32_t)hash_mix(0, (uint32_t)id / 8) * 8 + (uint32_t)id % 8;
    while (entries[place & (capacity - 1)].id && entries[place & (capacity - 1)].id != id) place++;
    return &entries[place & (capacity - 1)];
}

RosterEntry *roster_find(const Roster *roster, MusterId id) {
    RosterEntry *const entry = roster->entries && id > 0 ? probe(roster->entries, roster->entry_capacity, id) : NULL;
    return entry && entry->id ? entry : NULL;
}

Slot roster_slot(const Roster *roster, MusterId id) {
    const RosterEntry *const entry = roster_find(roster, id);
    return entry ? entry->slot : 0;
}

static bool reserve_entry(Roster *roster, Heap *heap) {
    if (2 * (size_t)roster->entry_count < roster->entry_capacity) return true;
    const uint32_t capacity = max_u32(2 * roster->entry_capacity, 64);
    RosterEntry *const entries = heap_alloc(heap, capacity, sizeof *entries);
    if (!entries) return false;
    for (uint32_t i = 0; i < roster->entry_capacity; i++)
        if (roster->entries[i].id) *probe(entries, capacity, roster->entries[i].id) = roster->entries[i];
    heap_free(heap, roster->entries);
    roster->entries = entries;
    roster->entry_capacity = capacity;
    return true;
}

MusterStatus roster_list(MusterWorld *world, const MusterCommand *command, MusterError *error) {
    Roster *const roster = &world->roster;
    if (command->id_count && !command->ids)
        return error_set(error, MUSTER_ERROR_INVALID, "the list of units is missing");
    if (!LIST_RESERVE(&world->heap, roster->listed, world->movement.alive_count)) return error_memory(error);
    roster->listed.count = 0;
    roster->list_serial++;
    for (size_t i = 0; i < command->id_count; i++) {
        const RosterEntry *const entry = roster_find(roster, command->ids[i]);
        if (!entry) return error_set(error, MUSTER_ERROR_REFUSED, "there is no unit %d", command->ids[i]);
        if (!entry->slot || roster->records.items[entry->slot].listed == roster->list_serial) continue;
        roster->records.items[entry->slot].listed = roster->list_serial;
        roster->listed.items[roster->listed.count++] = entry->slot;
    }
    return MUSTER_OK;
}

uint32_t roster_kind(const Roster *roster, const char *name) {
    if (!*name) return 0;
    uint32_t index = 0;
    while (index < roster->kinds.count && strcmp(roster->kinds.items[index].text, name) != 0) index++;
    return index + 1;
}

MusterUnitDef roster_def(const MusterWorld *world, Slot slot) {
    MusterUnitDef def = world->roster.records.items[slot].def;
    def.wounds = wounds_of(&world->combat.fighters[slot]);
    return def;
}

bool roster_adopt(Roster *roster, Heap *heap) {
    return heap_adopt(heap, &roster->entries) && heap_adopt(heap, &roster->records.items) &&
           heap_adopt(heap, &roster->kinds.items) && heap_adopt(heap, &roster->listed.items);
}

Slot roster_spawn(MusterWorld *world, MusterId id, Cell cell, const MusterUnitDef *def) {
    Roster *const roster = &world->roster;
    Heap *const heap = &world->heap;
    const uint32_t kind = roster_kind(roster, def->kind);
    if (!units_reserve(&world->movement) || !combat_reserve(&world->combat) ||
        !LIST_RESERVE(heap, roster->records, world->movement.capacity) || !reserve_entry(roster, heap) ||
        !LIST_RESERVE(heap, roster->kinds, kind) || !events_reserve(world, 1))
        return 0;
    if (kind > roster->kinds.count)
        memcpy(roster->kinds.items[roster->kinds.count++].text, def->kind, sizeof def->kind);
    const Slot slot = unit_add(&world->movement, id, cell, def);
    combat_add(&world->combat, slot, def);
    roster->records.items[slot] = (UnitRecord){.def = *def, .kind = (uint8_t)kind};
    *probe(roster->entries, roster->entry_capacity, id) = (RosterEntry){id, slot};
    roster->entry_count++;
    roster->highest_id = max_i32(roster->highest_id, id);
    events_add(world, event_of_unit(world, MUSTER_EVENT_SPAWNED, slot));
    return slot;
}

void roster_remove(MusterWorld *world, Slot slot, MusterEventType why) {
    events_add(world, event_of_unit(world, why, slot));
    roster_find(&world->roster, world->movement.units[slot].id)->slot = 0;
    roster_open_orders(world, slot);
    haul_dismiss(world, slot);
    combat_remove(&world->combat, slot);
    unit_remove(&world->movement, slot);
}

bool roster_has_task(const MusterWorld *world, Slot slot) {
    return world->combat.fighters[slot].duty || hauler_at(world, slot)->job;
}

void roster_open_orders(MusterWorld *world, Slot slot) {
    uint32_t *const shelf = &world->combat.fighters[slot].shelf;
    if (*shelf) shelf_open(&world->movement, slot, shelf);
}

void roster_dismiss(MusterWorld *world, Slot slot) {
    haul_dismiss(world, slot);
    combat_dismiss(&world->combat, slot);
}

uint32_t roster_queue(const MusterWorld *world, Slot slot) {
    const uint32_t shelf = world->combat.fighters[slot].shelf;
    return shelf ? shelf : world->movement.units[slot].queue;
}
