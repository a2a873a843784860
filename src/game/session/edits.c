#include "edits.h"

static bool push(EditStack *stack, MusterCommand command) {
    command.tick = stack->step;
    return log_add(&stack->log, &command, false);
}

static bool would_change(const MusterCommand *command, MusterTerrain terrain) {
    return command->type == MUSTER_COMMAND_PAINT ? terrain != command->terrain : !muster_terrain_is_open(terrain);
}

/* Notes the terrain that a command is about to replace, as runs along the rows. */
static bool note_terrain(EditStack *stack, const MusterMap *map, const MusterCommand *command) {
    const MusterRect area = command->area;
    MusterCommand paint = muster_command_default(MUSTER_COMMAND_PAINT);
    for (int32_t y = area.y; y < area.y + area.height; y++) {
        for (int32_t x = area.x; x < area.x + area.width; x += paint.area.width) {
            paint.terrain = muster_map_terrain(map, (MusterTile){x, y});
            paint.area = (MusterRect){x, y, 1, 1};
            while (x + paint.area.width < area.x + area.width &&
                   muster_map_terrain(map, (MusterTile){x + paint.area.width, y}) == paint.terrain)
                paint.area.width++;
            if (would_change(command, paint.terrain) && !push(stack, paint)) return false;
        }
    }
    return true;
}

static bool overlap(MusterRect a, MusterRect b) {
    return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

static bool note_buildings(EditStack *stack, const MusterWorld *world, MusterRect area) {
    size_t count = 0;
    const MusterBuilding *buildings = muster_world_buildings(world, &count);
    MusterCommand build = muster_command_default(MUSTER_COMMAND_BUILD);
    for (size_t i = 0; i < count; i++) {
        build.area = buildings[i].area;
        build.building = buildings[i].def;
        if (overlap(build.area, area) && !push(stack, build)) return false;
    }
    return true;
}

static bool note_units(EditStack *stack, const MusterWorld *world, const MusterCommand *remove) {
    MusterCommand spawn = muster_command_default(MUSTER_COMMAND_SPAWN);
    for (size_t i = remove->id_count; i-- > 0;) {
        MusterUnit unit;
        if (!muster_world_unit(world, remove->ids[i], &unit)) continue;
        spawn.id = unit.pose.id;
        spawn.tile = unit.next;
        spawn.unit = unit.def;
        if (!push(stack, spawn)) return false;
    }
    return true;
}

static bool note_opposite(EditStack *stack, const MusterWorld *world, const MusterCommand *command) {
    const MusterMap *map = muster_world_map(world);
    const bool spawns = command->type == MUSTER_COMMAND_SPAWN;
    MusterCommand opposite = muster_command_default(spawns ? MUSTER_COMMAND_REMOVE : MUSTER_COMMAND_DEMOLISH);
    switch (command->type) {
    case MUSTER_COMMAND_PAINT: return note_terrain(stack, map, command);
    case MUSTER_COMMAND_DEMOLISH:
        return note_buildings(stack, world, command->area) && note_terrain(stack, map, command);
    case MUSTER_COMMAND_REMOVE: return note_units(stack, world, command);
    case MUSTER_COMMAND_BUILD:
        opposite.area = command->area;
        return note_buildings(stack, world, command->area) && note_terrain(stack, map, command) &&
               push(stack, opposite);
    default:
        opposite.ids = &command->id;
        opposite.id_count = 1;
        return push(stack, opposite);
    }
}

static MusterStatus apply(EditStack *opposites, Session *session, const MusterCommand *command, MusterError *error) {
    const size_t before = opposites->log.count;
    const MusterStatus status = note_opposite(opposites, session->world, command)
                                    ? session_give(session, command, error)
                                    : session_out_of_memory(error);
    if (status != MUSTER_OK) log_erase(&opposites->log, before, opposites->log.count);
    return status;
}

void edits_begin(Edits *edits) { edits->undo.step++; }

MusterStatus edits_apply(Edits *edits, Session *session, const MusterCommand *command, MusterError *error) {
    const MusterStatus status = apply(&edits->undo, session, command, error);
    if (status == MUSTER_OK) log_erase(&edits->redo.log, 0, edits->redo.log.count);
    return status;
}

/* A world never gives an id twice, so the units that come back get new ones: `first_new` and up, in the order of
   their `old` ones. The rest of the history must then speak of those. */
static void rename_units(Log *log, const Ids *old, MusterId first_new) {
    for (size_t i = 0; i < log->count && old->count > 0; i++) {
        MusterId *id = log->commands[i].type == MUSTER_COMMAND_SPAWN ? &log->commands[i].id : log->entries[i].ids;
        const MusterId *place = id ? ids_find(old, *id) : NULL;
        if (place) *id = first_new + (MusterId)(place - old->items);
    }
}

static bool rename_returning_units(Edits *edits, const Log *log, size_t first, MusterId first_new) {
    Ids old = {0};
    bool sound = true;
    for (size_t i = first; i < log->count && sound; i++)
        if (log->commands[i].type == MUSTER_COMMAND_SPAWN) sound = ids_add(&old, log->commands[i].id);
    ids_sort(&old);
    sound = sound && old.count <= (size_t)(INT32_MAX - first_new);
    if (sound) {
        rename_units(&edits->undo.log, &old, first_new);
        rename_units(&edits->redo.log, &old, first_new);
    }
    ids_free(&old);
    return sound;
}

static MusterStatus take_back(Edits *edits, EditStack *from, EditStack *to, Session *session, MusterError *error) {
    Log *log = &from->log;
    size_t first = log->count;
    while (first > 0 && log->commands[first - 1].tick == log->commands[log->count - 1].tick) first--;
    if (!rename_returning_units(edits, log, first, session_next_id(session))) return session_out_of_memory(error);
    to->step++;
    while (log->count > first) {
        const MusterStatus status = apply(to, session, &log->commands[log->count - 1], error);
        if (status != MUSTER_OK) return status;
        log_erase(log, log->count - 1, log->count);
    }
    return MUSTER_OK;
}

MusterStatus edits_undo(Edits *edits, Session *session, MusterError *error) {
    return take_back(edits, &edits->undo, &edits->redo, session, error);
}

MusterStatus edits_redo(Edits *edits, Session *session, MusterError *error) {
    return take_back(edits, &edits->redo, &edits->undo, session, error);
}

void edits_clear(Edits *edits) {
    log_free(&edits->undo.log);
    log_free(&edits->redo.log);
}
