#include "formats/schedule.h"

#include "formats/roster.h"

#include <stdlib.h>

typedef struct Slot {
    int32_t tick;
    uint32_t rank; /* the map's own objects come first, then the lines in file order */
    Draft *draft;
} Slot;

static int compare_slots(const void *left, const void *right) {
    const Slot *const a = left, *const b = right;
    if (a->tick != b->tick) return a->tick < b->tick ? -1 : 1;
    return (a->rank > b->rank) - (a->rank < b->rank);
}

static int compare_checkpoints(const void *left, const void *right) {
    const Checkpoint *const a = left, *const b = right;
    return a->tick != b->tick ? a->tick - b->tick : a->line - b->line;
}

static bool check_area(const Ground *ground, Place place, const char *what, MusterRect area) {
    return (area.x >= 0 && area.y >= 0 && area.x <= ground->width - area.width &&
            area.y <= ground->height - area.height) ||
           REFUSE(place, "%s %d %d is %soff the map, which is %d by %d tiles", what, area.x, area.y,
                  area.width > 1 || area.height > 1 ? "wholly or partly " : "", ground->width, ground->height);
}

static bool check_tile(const Ground *ground, Place place, MusterTile tile) {
    return check_area(ground, place, "tile", (MusterRect){tile.x, tile.y, 1, 1});
}

static MusterRect footprint(const MusterCommand *spawn) {
    return (MusterRect){spawn->tile.x, spawn->tile.y, spawn->unit.size, spawn->unit.size};
}

/* The fields that a command does not use are zero, which is on every map. */
static bool check_command(const Ground *ground, Place place, const MusterCommand *command) {
    const MusterOrder *const order = &command->order;
    if (command->type == MUSTER_COMMAND_SPAWN && command->unit.wounds >= command->unit.hp)
        return REFUSE(place, "wounds must be less than hp");
    /* One that appears in play is moved in from the edge, as it is when the player spawns it there. */
    if (command->type == MUSTER_COMMAND_SPAWN && command->tick < 0)
        return check_area(ground, place, "the unit at", footprint(command));
    if ((order->formation == MUSTER_FORMATION_CURVE) != (order->curve_count > 0))
        return REFUSE(place, "a curve needs its tiles and its formation, as in formation=curve curve=3:4,9:6");
    for (size_t i = 0; i < order->curve_count; i++)
        if (!check_tile(ground, place, order->curve[i])) return false;
    return check_tile(ground, place, command->tile) && check_tile(ground, place, order->origin) &&
           check_area(ground, place, "the area at", command->area);
}

/* Marks the area's tiles as taken if all are open, and tells whether they were. */
static bool take_tiles(Ground *ground, MusterRect area) {
    uint8_t *const corner = ground->terrain + (size_t)area.y * (size_t)ground->width + area.x;
    for (int32_t i = 0; i < area.width * area.height; i++)
        if (!muster_terrain_is_open((MusterTerrain)corner[i / area.width * ground->width + i % area.width]))
            return false;
    for (int32_t i = 0; i < area.width * area.height; i++)
        corner[i / area.width * ground->width + i % area.width] = MUSTER_TERRAIN_WALL;
    return true;
}

/* The world moves such units without a word. This scribbles on the ground, which the map has copied by now. */
static bool note_displaced_units(Loader *loader) {
    const MusterScenario *const scenario = loader->scenario;
    for (size_t i = 0; i < scenario->command_count && scenario->commands[i].tick < 0; i++) {
        const MusterCommand *const command = &scenario->commands[i];
        const MusterCommandType type = command->type;
        if (type == MUSTER_COMMAND_DEMOLISH || type == MUSTER_COMMAND_PAINT || type == MUSTER_COMMAND_REMOVE) break;
        if (type == MUSTER_COMMAND_SPAWN && !take_tiles(&loader->ground, footprint(command)) &&
            !NOTICE(loader, scenario_place(scenario, scenario->command_lines[i], &loader->error),
                    "tile %d %d is blocked or taken, so unit %d starts on the nearest free one", command->tile.x,
                    command->tile.y, command->id))
            return false;
    }
    return true;
}

static bool sort_checkpoints(Loader *loader) {
    MusterScenario *const scenario = loader->scenario;
    Checkpoint *const items = scenario->checkpoints.items;
    if (items) qsort(items, scenario->checkpoints.count, sizeof *items, compare_checkpoints);
    for (uint32_t i = 1; items && i < scenario->checkpoints.count; i++)
        if (items[i].tick == items[i - 1].tick)
            return REFUSE(scenario_place(scenario, items[i].line, &loader->error),
                          "tick %d has a check on line %d already", items[i].tick, items[i - 1].line);
    return true;
}

bool schedule_build(Loader *loader) {
    MusterScenario *const scenario = loader->scenario;
    const uint32_t count = loader->drafts.count;
    Slot *const slots = heap_alloc(&loader->scratch, count, sizeof *slots);
    Span *const id_lists = heap_alloc(&loader->scratch, count, sizeof *id_lists);
    scenario->commands = heap_alloc(&scenario->heap, count, sizeof *scenario->commands);
    scenario->command_lines = heap_alloc(&scenario->heap, count, sizeof *scenario->command_lines);
    if (!slots || !id_lists || !scenario->commands || !scenario->command_lines) return false;
    for (uint32_t i = 0; i < count; i++) {
        Draft *const draft = &loader->drafts.items[i];
        if (!check_command(&loader->ground, scenario_place(scenario, draft->line, &loader->error), &draft->command))
            return false;
        slots[i] = (Slot){draft->command.tick, draft->line < 0 ? i : count + i, draft};
    }
    qsort(slots, count, sizeof *slots, compare_slots);
    for (uint32_t i = 0; i < count; i++) {
        scenario->commands[i] = slots[i].draft->command;
        scenario->command_lines[i] = slots[i].draft->line;
        id_lists[i] = slots[i].draft->ids;
    }
    scenario->command_count = count;
    LIST_FREE(&loader->scratch, loader->drafts);
    return roster_resolve(loader, id_lists) && sort_checkpoints(loader) && note_displaced_units(loader);
}
