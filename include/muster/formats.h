/* Files: maps, scenarios, saved games and recordings. */
#ifndef MUSTER_FORMATS_H
#define MUSTER_FORMATS_H

#include <muster/world.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The unit kinds of assets/kinds.txt, which is built into the library. */
size_t muster_kind_count(void);
/** The definition of the kind at an index below muster_kind_count. */
MusterUnitDef muster_kind_at(size_t index);
/** Looks a kind up by name. Returns false if there is none. */
bool muster_kind_find(const char *name, MusterUnitDef *def);

/** Any file that the game opens: a map, and the commands to play on it. */
typedef struct MusterScenario MusterScenario;

/** Reads a scenario, a saved game or a map of any supported format. Returns NULL on failure. */
MusterScenario *muster_scenario_load(const char *path, const MusterAllocator *allocator, MusterError *error);
/** Frees a scenario. Accepts NULL. */
void muster_scenario_destroy(MusterScenario *scenario);
/** The scenario's map. It lives as long as the scenario. */
const MusterMap *muster_scenario_map(const MusterScenario *scenario);
/** The file that the map came from, or NULL for a grid inside the scenario. */
const char *muster_scenario_map_path(const MusterScenario *scenario);
/** The tick limit; 0 if the file sets none. */
int32_t muster_scenario_limit(const MusterScenario *scenario);
/** The commands in the order in which they apply. Those that set the scene have a tick of -1. */
const MusterCommand *muster_scenario_commands(const MusterScenario *scenario, size_t *count);
/** The warnings and notices from reading, one by one; NULL past the last. */
const char *muster_scenario_notice(const MusterScenario *scenario, size_t index);
/** Makes a world on the scenario's map and sets the scene. Returns NULL on failure. */
MusterWorld *muster_scenario_start(const MusterScenario *scenario, const MusterAllocator *allocator,
                                   MusterError *error);

/** Writes a world's state as a scenario, atomically. `origin`, which may be NULL, is the scenario that the game
    began from: the saved game keeps its Tiled art. */
MusterStatus muster_world_save(const MusterWorld *world, const MusterScenario *origin, const char *path,
                               MusterError *error);

#ifdef __cplusplus
}
#endif
#endif
