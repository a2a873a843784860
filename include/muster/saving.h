/* Writing files: saved games, Tiled maps, recordings and traces.
   A file is replaced in one step, so after a failure the old one is whole. Asking the user first is up to the host. */
#ifndef MUSTER_SAVING_H
#define MUSTER_SAVING_H

#include <muster/world.h>

#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Any file that the game opens: a map, and the commands to play on it. */
typedef struct MusterScenario MusterScenario;

/** Writes a world's state as a scenario that needs no other file. `origin`, which may be NULL, is the scenario that
    the game began from: the saved game names its Tiled art. */
MusterStatus muster_world_save(const MusterWorld *world, const MusterScenario *origin, const char *path,
                               MusterError *error);
/** Writes a world's terrain, buildings and units as a Tiled map (.tmx) with its tileset inside. */
MusterStatus muster_world_save_map(const MusterWorld *world, const char *path, MusterError *error);

/** Writes a game as a scenario while it is played. Each line is in the file when the call returns. */
typedef struct MusterRecorder MusterRecorder;

typedef struct MusterRecorderDef {
    const char *path;
    const MusterMap *map;          /**< as it was before the first command */
    const MusterScenario *origin;  /**< for its Tiled art; may be NULL */
    const MusterCommand *commands; /**< the game so far in order, from those of tick -1 that set the scene */
    size_t command_count;
    const MusterAllocator *allocator;
} MusterRecorderDef;

/** Writes the game so far, and keeps the file open for more. For a bug report, finish at once; after a rewind,
    destroy the recorder and make another. Returns NULL on failure. */
MusterRecorder *muster_recorder_create(const MusterRecorderDef *def, MusterError *error);
/** Appends a command that the world has taken, at `command->tick`. After a failure the file ends on a whole line. */
MusterStatus muster_recorder_add(MusterRecorder *recorder, const MusterCommand *command, MusterError *error);
/** Call it after each muster_world_step: now and then it appends the world's hash, for muster_scenario_verify. */
MusterStatus muster_recorder_tick(MusterRecorder *recorder, const MusterWorld *world, MusterError *error);
/** Appends the last checkpoint and the tick at which the game ended. Nothing may be added after it. */
MusterStatus muster_recorder_finish(MusterRecorder *recorder, const MusterWorld *world, MusterError *error);
/** Closes the file and frees a recorder. Accepts NULL. */
void muster_recorder_destroy(MusterRecorder *recorder);

/** Writes the positions of units as CSV. */
typedef struct MusterTrace MusterTrace;

/** Begins a trace on a stream, which stays the caller's to flush and close. Returns NULL on failure. */
MusterTrace *muster_trace_create(FILE *stream, const MusterAllocator *allocator, MusterError *error);
/** Writes the rows of the world's present tick: call it once at the start, and then after each step. */
MusterStatus muster_trace_write(MusterTrace *trace, const MusterWorld *world, MusterError *error);
/** Frees a trace. Accepts NULL. */
void muster_trace_destroy(MusterTrace *trace);

#ifdef __cplusplus
}
#endif
#endif
