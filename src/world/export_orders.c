/* The orders of all units as commands, one for all who share it. */
#include "world/export.h"
#include "world/haul.h"
#include "world/haul_places.h"

#include <stdlib.h>

/* One order of one unit. Those that differ in nothing but `slot` and `is_queued` make one command. */
typedef struct Entry {
    int32_t height; /* the number of the unit's orders after it, so that those with the same way ahead line up */
    MusterCommandType type;
    uint32_t subject; /* a group, or a job */
    uint32_t detail;  /* the group of a patrol's way back, or a load */
    Slot slot;
    bool is_queued;
} Entry;

typedef struct Entries {
    const MusterWorld *world;
    Heap heap;
    LIST(Entry) list;
} Entries;

static void add(Entries *entries, Slot slot, MusterCommandType type, uint32_t subject, uint32_t detail) {
    (void)LIST_PUSH(&entries->heap, entries->list, ((Entry){0, type, subject, detail, slot, false}));
}

static void add_marches(Entries *entries, Slot slot, QueuedOrder first) {
    const Movement *const m = &entries->world->movement;
    for (QueuedOrder at = first; at.group; at = m->queued.items[at.next]) {
        const GroupOrder *const order = &group_at(m, at.group)->order;
        /* A patrol is two legs. With an order queued behind it, the first leg is not walked again. */
        uint32_t legs = 0;
        for (QueuedOrder leg = at; group_at(m, leg.group)->order.loops; leg = m->queued.items[leg.next]) legs++;
        if (legs && legs % 2 == 0) {
            add(entries, slot, MUSTER_COMMAND_PATROL, at.group, m->queued.items[at.next].group);
            at = m->queued.items[at.next];
        } else {
            add(entries, slot, order->fights ? MUSTER_COMMAND_ATTACK_MOVE : MUSTER_COMMAND_MOVE, at.group, 0);
        }
    }
}

static void add_unit(Entries *entries, Slot slot) {
    const MusterWorld *const world = entries->world;
    const Movement *const m = &world->movement;
    const SingleUnit *const unit = &m->units[slot];
    const Fighter *const fighter = &world->combat.fighters[slot];
    const Hauler *const hauler = hauler_at(world, slot);
    const uint32_t first = entries->list.count;
    /* Only a haul can hand a unit its load. One with other business is stopped at once. */
    if (hauler->job || hauler->load) add(entries, slot, MUSTER_COMMAND_HAUL, hauler->job, hauler->load);
    if (!hauler->job && hauler->load) add(entries, slot, MUSTER_COMMAND_STOP, 0, 0);
    if (unit->holds) add(entries, slot, MUSTER_COMMAND_HOLD, 0, 0);
    if (fighter->duty == DUTY_BUILDING)
        add(entries, slot, MUSTER_COMMAND_ATTACK_BUILDING, (uint32_t)fighter->building.x,
            (uint32_t)fighter->building.y);
    if (fighter->duty == DUTY_UNIT && target_of(&world->combat, fighter))
        add(entries, slot, MUSTER_COMMAND_ATTACK, (uint32_t)fighter->target_id, 0);
    /* Those who are there already keep their places in a formation that others are still coming to. */
    const UnitGroup *const group = group_at(m, unit->group);
    if (hauler->job || fighter->duty)
        add_marches(entries, slot, m->queued.items[fighter->shelf]);
    else if (unit->is_ordered || (group->marching && group->order.options.formation))
        add_marches(entries, slot, (QueuedOrder){unit->group, unit->queue});
    for (uint32_t i = first; i < entries->list.count; i++) {
        entries->list.items[i].height = (int32_t)(entries->list.count - 1 - i);
        entries->list.items[i].is_queued = i > first;
    }
}

static int compare_numbers(int64_t a, int64_t b) { return (a > b) - (a < b); }

static int compare_commands(const Entry *a, const Entry *b) {
    if (a->height != b->height) return compare_numbers(b->height, a->height);
    if (a->type != b->type) return compare_numbers(a->type, b->type);
    return a->subject != b->subject ? compare_numbers(a->subject, b->subject) : compare_numbers(a->detail, b->detail);
}

static int compare_entries(const void *first, const void *second) {
    const Entry *const a = first, *const b = second;
    return compare_commands(a, b) ? compare_commands(a, b) : compare_numbers(a->slot, b->slot);
}

/* Returns false if the job has nothing left to give, and the workers nothing to deliver. */
static bool describe_haul(const MusterWorld *world, const Entry *entry, MusterCommand *command) {
    const HaulJob *const job = entry->subject ? job_of(world, entry->slot) : NULL;
    Cell source = job ? job->click : cell_at(0, 0);
    if (job && job->load == MUSTER_LOAD_WOOD && load_at(world, source) != MUSTER_LOAD_WOOD)
        tree_near(world, job->clearing, &source);
    command->tile = cell_tile(source);
    command->load = (MusterLoad)entry->detail;
    return command->load || load_at(world, source);
}

static void describe_march(const Movement *m, const Entry *entry, MusterCommand *command, MusterTile *curve) {
    const UnitGroup *const group = group_at(m, entry->subject);
    const bool is_queued = command->order.queue;
    for (uint32_t i = 0; i < group->curve.count; i++) curve[i] = cell_tile(group->curve.items[i]);
    command->tile = cell_tile(group->order.click);
    command->order = group->order.options;
    command->order.queue = is_queued;
    command->order.curve = group->curve.count ? curve : NULL;
    command->order.curve_count = group->curve.count;
    command->order.has_origin = entry->type == MUSTER_COMMAND_PATROL;
    command->order.origin = cell_tile(group_at(m, entry->detail)->order.click);
}

static void export_run(Export *export, const Entry *entries, const MusterId *ids, uint32_t count) {
    MusterTile curve[MUSTER_MAX_CURVE];
    MusterCommand command = muster_command_default(entries->type);
    command.ids = ids;
    command.id_count = count;
    if (command.type <= MUSTER_COMMAND_PATROL) {
        for (uint32_t i = 0; i < count; i++) command.order.queue |= entries[i].is_queued;
        describe_march(&export->world->movement, entries, &command, curve);
    }
    if (command.type == MUSTER_COMMAND_ATTACK) command.id = (MusterId)entries->subject;
    if (command.type == MUSTER_COMMAND_ATTACK_BUILDING)
        command.tile = (MusterTile){(int32_t)entries->subject, (int32_t)entries->detail};
    if (command.type != MUSTER_COMMAND_HAUL || describe_haul(export->world, entries, &command))
        export_command(export, &command);
}

static void export_entries(Export *export, Entry *entries, MusterId *ids, uint32_t count) {
    const Movement *const m = &export->world->movement;
    qsort(entries, count, sizeof *entries, compare_entries);
    for (uint32_t i = 0; i < count; i++) ids[i] = m->units[entries[i].slot].id;
    for (uint32_t first = 0, end = 1; first < count; first = end++) {
        const int32_t team = m->units[entries[first].slot].team;
        while (end < count && !compare_commands(&entries[first], &entries[end]) &&
               (entries[first].type != MUSTER_COMMAND_HAUL || m->units[entries[end].slot].team == team))
            end++;
        export_run(export, entries + first, ids + first, end - first);
    }
}

bool export_orders(Export *export) {
    const Movement *const m = &export->world->movement;
    Entries entries = {.world = export->world, .heap = heap_make(&export->world->heap.allocator)};
    for (Slot slot = 1; slot < m->slot_count; slot++)
        if (m->units[slot].is_alive) add_unit(&entries, slot);
    MusterId *const ids = entries.list.count ? heap_alloc(&entries.heap, entries.list.count, sizeof *ids) : NULL;
    const bool ok = !entries.heap.failed;
    if (ok && ids) export_entries(export, entries.list.items, ids, entries.list.count);
    heap_release(&entries.heap);
    return ok;
}
