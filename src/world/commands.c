/* Carrying out commands. Each first checks all that could go wrong, and changes things only `for_real`. */
#include "base/error.h"
#include "combat/shelf.h"
#include "movement/goals.h"
#include "movement/groups.h"
#include "movement/orders.h"
#include "world/battle.h"
#include "world/events.h"
#include "world/ground.h"
#include "world/haul.h"
#include "world/roster.h"
#include "world/validate.h"

static GroupOrder order_of(const MusterCommand *command) {
    return (GroupOrder){.click = cell_of(command->tile),
                        .options = command->order,
                        .fights = command->type != MUSTER_COMMAND_MOVE,
                        .loops = command->type == MUSTER_COMMAND_PATROL};
}

/* A unit with a task goes on with it if the order is queued. */
static bool march(MusterWorld *world, const MusterCommand *command) {
    Movement *const m = &world->movement;
    const Slot *const slots = world->roster.listed.items;
    const uint32_t count = world->roster.listed.count;
    const GroupOrder order = order_of(command);
    for (uint32_t i = 0; i < count; i++) {
        if (!roster_has_task(world, slots[i])) continue;
        world->roster.records.items[slots[i]].was_marching = m->units[slots[i]].is_ordered;
        shelf_open(m, slots[i], &world->combat.fighters[slots[i]].shelf);
    }
    const bool ok = order_give(m, &order, slots, count);
    for (uint32_t i = 0; i < count; i++) {
        const Slot slot = slots[i];
        if (roster_has_task(world, slot) && (!ok || command->order.queue)) {
            shelf_close(m, slot, &world->combat.fighters[slot].shelf);
            if (ok)
                group_want_paths(m, m->units[slot].group, 0);
            else
                group_set_marching(m, slot, world->roster.records.items[slot].was_marching);
        } else if (ok && !m->units[slot].is_diverted) {
            roster_dismiss(world, slot);
        }
    }
    return ok;
}

static void halt(MusterWorld *world, bool holds) {
    const Slot *const slots = world->roster.listed.items;
    /* All give up their homes first, so that none is moved for a home that another is about to leave. */
    for (uint32_t i = 0; i < world->roster.listed.count; i++) {
        roster_open_orders(world, slots[i]);
        orders_clear(&world->movement, slots[i]);
        roster_dismiss(world, slots[i]);
    }
    for (uint32_t i = 0; i < world->roster.listed.count; i++) order_stop(&world->movement, slots[i], holds);
}

static MusterStatus give_order(MusterWorld *world, const MusterCommand *command, bool for_real, MusterError *error) {
    const Movement *const m = &world->movement;
    const Roster *const roster = &world->roster;
    for (uint32_t i = 0; command->order.queue && i < roster->listed.count; i++) {
        const SingleUnit *const unit = &m->units[roster->listed.items[i]];
        uint32_t length = 0;
        for (uint32_t at = roster_queue(world, roster->listed.items[i]); at; at = m->queued.items[at].next) length++;
        if (length >= MUSTER_MAX_QUEUE)
            return error_set(error, MUSTER_ERROR_LIMIT, "unit %d already has %d queued orders", unit->id,
                             MUSTER_MAX_QUEUE);
    }
    return !for_real || march(world, command) ? MUSTER_OK : error_memory(error);
}

static MusterStatus command_units(MusterWorld *world, const MusterCommand *command, bool for_real, MusterError *error) {
    const MusterStatus status = roster_list(world, command, error);
    if (status) return status;
    const Roster *const roster = &world->roster;
    switch (command->type) {
    case MUSTER_COMMAND_STOP:
    case MUSTER_COMMAND_HOLD:
        if (for_real) halt(world, command->type == MUSTER_COMMAND_HOLD);
        return MUSTER_OK;
    case MUSTER_COMMAND_REMOVE:
        if (!events_reserve(world, roster->listed.count)) return error_memory(error);
        for (uint32_t i = 0; for_real && i < roster->listed.count; i++)
            roster_remove(world, roster->listed.items[i], MUSTER_EVENT_REMOVED);
        return MUSTER_OK;
    case MUSTER_COMMAND_ATTACK:
    case MUSTER_COMMAND_ATTACK_BUILDING: return battle_order(world, command, for_real, error);
    case MUSTER_COMMAND_HAUL: return haul_order(world, command, for_real, error);
    default: return give_order(world, command, for_real, error);
    }
}

static MusterStatus spawn(MusterWorld *world, const MusterCommand *command, bool for_real, MusterError *error) {
    if (roster_find(&world->roster, command->id))
        return error_set(error, MUSTER_ERROR_REFUSED, "the id %d has been used", command->id);
    if (world->movement.alive_count >= MUSTER_MAX_UNITS)
        return error_set(error, MUSTER_ERROR_LIMIT, "a world holds at most %d units", MUSTER_MAX_UNITS);
    if (roster_kind(&world->roster, command->unit.kind) > MUSTER_MAX_KINDS)
        return error_set(error, MUSTER_ERROR_LIMIT, "a world holds at most %d kinds", MUSTER_MAX_KINDS);
    Cell cell = cell_of(command->tile);
    const bool has_room = units_find_room(&world->movement, &cell, command->unit.size);
    if (world->heap.failed) return error_memory(error);
    if (!has_room) return error_set(error, MUSTER_ERROR_REFUSED, "there is no room for unit %d", command->id);
    return !for_real || roster_spawn(world, command->id, cell, &command->unit) ? MUSTER_OK : error_memory(error);
}

static MusterStatus carry_out(MusterWorld *world, const MusterCommand *command, bool for_real, MusterError *error) {
    const MusterStatus status = command_validate(command, world->map, error);
    if (status) return status;
    world->heap.failed = false;
    switch (command->type) {
    case MUSTER_COMMAND_SPAWN: return spawn(world, command, for_real, error);
    case MUSTER_COMMAND_BUILD: return ground_build(world, command->area, &command->building, for_real, error);
    case MUSTER_COMMAND_DEMOLISH: return for_real ? ground_demolish(world, command->area, error) : MUSTER_OK;
    case MUSTER_COMMAND_PAINT: return ground_paint(world, command->area, command->terrain, for_real, error);
    case MUSTER_COMMAND_SET:
        if (for_real) world->movement.settings[command->setting] = command->value;
        return MUSTER_OK;
    case MUSTER_COMMAND_STOCK:
        if (for_real) world->stocks[command->team][command->load] = command->value;
        return MUSTER_OK;
    default: return command_units(world, command, for_real, error);
    }
}

MusterStatus muster_world_apply(MusterWorld *world, const MusterCommand *command, MusterError *error) {
    return carry_out(world, command, true, error);
}

MusterStatus muster_world_check(MusterWorld *world, const MusterCommand *command, MusterError *error) {
    return carry_out(world, command, false, error);
}

size_t muster_world_preview(MusterWorld *world, const MusterCommand *command, MusterTile *tiles, size_t capacity) {
    if (command->type > MUSTER_COMMAND_PATROL || muster_world_check(world, command, NULL) ||
        !world->roster.listed.count)
        return 0;
    const GroupOrder order = order_of(command);
    const uint32_t count = world->roster.listed.count;
    Cell *const cells = heap_alloc(&world->heap, count, sizeof *cells);
    const bool ok = cells && goals_preview(&world->movement, &order, world->roster.listed.items, count, cells);
    for (size_t i = 0; ok && i < count && i < capacity; i++) tiles[i] = cell_tile(cells[i]);
    heap_free(&world->heap, cells);
    return ok ? count : 0;
}
