/* Reading files: kinds of unit, maps, scenarios, saved games, recordings and path queries. */
#ifndef MUSTER_FORMATS_H
#define MUSTER_FORMATS_H

#include <muster/art.h>
#include <muster/saving.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The number of unit kinds in assets/kinds.txt, which is built into the library. */
size_t muster_kind_count(void);
/** The definition of the kind at an index below muster_kind_count. */
MusterUnitDef muster_kind_at(size_t index);
/** Looks a kind up by name. Returns false if there is none. It parses the list, so keep what it finds. */
bool muster_kind_find(const char *name, MusterUnitDef *def);

/** Reads a scenario, a saved game or a map of any supported format. Returns NULL on failure.
    While a Tiled map is read, the XML, JSON and compression libraries use malloc instead of the allocator. */
MusterScenario *muster_scenario_load(const char *path, const MusterAllocator *allocator, MusterError *error);
/** Frees a scenario. Accepts NULL. */
void muster_scenario_destroy(MusterScenario *scenario);
/** The scenario's map. Like all that a scenario hands out, it lives as long as the scenario. */
const MusterMap *muster_scenario_map(const MusterScenario *scenario);
/** The file that the map came from, or NULL for a grid inside the scenario. */
const char *muster_scenario_map_path(const MusterScenario *scenario);
/** The art of a Tiled map, or NULL if the map has only terrain. */
const MusterArt *muster_scenario_art(const MusterScenario *scenario);
/** The files to watch for changes, one by one: the one loaded, then its map, tilesets, templates and images.
    NULL past the last. */
const char *muster_scenario_file(const MusterScenario *scenario, size_t index);
/** The warnings and notices from reading, one by one; NULL past the last. */
const char *muster_scenario_notice(const MusterScenario *scenario, size_t index);
/** The tick limit; -1 if the file sets none. */
int32_t muster_scenario_limit(const MusterScenario *scenario);
/** Whether the file leaves a team to the host's computer opponent. */
bool muster_scenario_is_computer(const MusterScenario *scenario, int32_t team);
/** The last tick for which the file has a command or a checkpoint; -1 if it only sets a scene. */
int32_t muster_scenario_last_tick(const MusterScenario *scenario);
/** The commands in the order in which they apply. Those that set the scene have a tick of -1. */
const MusterCommand *muster_scenario_commands(const MusterScenario *scenario, size_t *count);

/** Makes a world on the scenario's map and sets the scene. Returns NULL on failure. */
MusterWorld *muster_scenario_start(const MusterScenario *scenario, const MusterAllocator *allocator,
                                   MusterError *error);
/** Hears how a command went. `refusal` is NULL if it was carried out, and otherwise names file, line and cause. */
typedef void (*MusterPlayReport)(void *user, const MusterCommand *command, const MusterError *refusal);
/** Applies the commands of the world's present tick: call it once before each muster_world_step. It keeps no state,
    so it serves a snapshot too. A refused command is skipped, and only lack of memory fails. `report` may be NULL. */
MusterStatus muster_scenario_play(const MusterScenario *scenario, MusterWorld *world, MusterPlayReport report,
                                  void *user, MusterError *error);
/** Compares a world, fresh from a step, with the recording's checkpoint for that tick if there is one.
    MUSTER_ERROR_REFUSED means that the replay has diverged. */
MusterStatus muster_scenario_verify(const MusterScenario *scenario, const MusterWorld *world, MusterError *error);

/** One line of a Moving AI .scen file. */
typedef struct MusterQuery {
    MusterTile start, goal;
} MusterQuery;

/** Receives one query. Any status but MUSTER_OK stops the caller. */
typedef MusterStatus (*MusterQuerySink)(void *user, MusterQuery query);
/** Reads a Moving AI .scen file for a map. The sink hears nothing unless the whole file is sound. */
MusterStatus muster_queries_read(const char *path, const MusterMap *map, MusterQuerySink sink, void *user,
                                 const MusterAllocator *allocator, MusterError *error);

#ifdef __cplusplus
}
#endif
#endif
