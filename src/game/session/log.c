#include "log.h"

#include "array.h"

#include <stdlib.h>
#include <string.h>

bool log_add(Log *log, const MusterCommand *command, bool automatic) {
    if (!array_reserve(&log->commands, &log->command_capacity, log->count + 1, sizeof *log->commands) ||
        !array_reserve(&log->entries, &log->entry_capacity, log->count + 1, sizeof *log->entries))
        return false;
    const size_t id_bytes = command->id_count * sizeof *command->ids;
    const size_t curve_bytes = command->order.curve_count * sizeof *command->order.curve;
    MusterCommand copy = *command;
    MusterId *block = NULL;
    if (id_bytes > 0 || curve_bytes > 0) {
        block = malloc(id_bytes + curve_bytes);
        if (!block) return false;
    }
    copy.ids = id_bytes ? memcpy(block, command->ids, id_bytes) : NULL;
    copy.order.curve = curve_bytes ? memcpy(block + command->id_count, command->order.curve, curve_bytes) : NULL;
    log->commands[log->count] = copy;
    log->entries[log->count++] = (LogEntry){block, automatic};
    return true;
}

void log_erase(Log *log, size_t first, size_t end) {
    if (first == end) return;
    for (size_t i = first; i < end; i++) free(log->entries[i].ids);
    memmove(log->commands + first, log->commands + end, (log->count - end) * sizeof *log->commands);
    memmove(log->entries + first, log->entries + end, (log->count - end) * sizeof *log->entries);
    log->count -= end - first;
}

void log_free(Log *log) {
    log_erase(log, 0, log->count);
    free(log->commands);
    free(log->entries);
    *log = (Log){0};
}
