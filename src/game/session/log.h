/* A list of commands that owns what they point to. */
#ifndef GAME_SESSION_LOG_H
#define GAME_SESSION_LOG_H

#include <muster/command.h>

typedef struct LogEntry {
    MusterId *ids;  /* the block that holds the command's ids and curve */
    bool automatic; /* given by the scenario or the computer, not by the player */
} LogEntry;

/* All zero is an empty log. */
typedef struct Log {
    MusterCommand *commands;
    LogEntry *entries; /* one a command */
    size_t count, command_capacity, entry_capacity;
} Log;

/* Appends a copy. Returns false if memory is out. */
bool log_add(Log *log, const MusterCommand *command, bool automatic);
/* Drops the commands from `first` up to, not including, `end`. */
void log_erase(Log *log, size_t first, size_t end);
void log_free(Log *log);

#endif
