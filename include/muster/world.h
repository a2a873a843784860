/* A world: a map with units on it, changed by commands and advanced tick by tick. */
#ifndef MUSTER_WORLD_H
#define MUSTER_WORLD_H

#include <muster/command.h>
#include <muster/events.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct MusterWorld MusterWorld;

/** Makes an empty world on a copy of the map. Returns NULL on failure. */
MusterWorld *muster_world_create(const MusterMap *map, const MusterAllocator *allocator, MusterError *error);
/** Makes a snapshot: a world of its own that gives the same hashes for the same commands. Returns NULL on failure. */
MusterWorld *muster_world_clone(const MusterWorld *world, MusterError *error);
/** Frees a world. Accepts NULL. */
void muster_world_destroy(MusterWorld *world);

/** Carries out a command now, between ticks. One that fails changes nothing. Ids of the dead are skipped. */
MusterStatus muster_world_apply(MusterWorld *world, const MusterCommand *command, MusterError *error);
/** Tells whether muster_world_apply would take the command, with no effect on the game. */
MusterStatus muster_world_check(MusterWorld *world, const MusterCommand *command, MusterError *error);
/** Advances by one tick. On MUSTER_ERROR_MEMORY the tick has still passed and the world is whole: the work that
    lacked memory is tried again later. */
MusterStatus muster_world_step(MusterWorld *world, MusterError *error);

/** The number of ticks that have passed. */
int32_t muster_world_tick(const MusterWorld *world);
/** Whether no unit moves, fights or is about to. */
bool muster_world_at_rest(const MusterWorld *world);
/** A hash of the state, equal on every compiler and processor. */
uint64_t muster_world_hash(const MusterWorld *world);
/** The bytes that the world holds, which is also what a snapshot of it takes. */
size_t muster_world_memory(const MusterWorld *world);
/** The world's map as it is now. It lives as long as the world. */
const MusterMap *muster_world_map(const MusterWorld *world);
/** The value of a setting. */
int32_t muster_world_setting(const MusterWorld *world, MusterSetting setting);

/** The number of living units. */
size_t muster_world_unit_count(const MusterWorld *world);
/** An id above all that the world has known. */
MusterId muster_world_next_id(const MusterWorld *world);
/** Reads a living unit. Returns false if there is none of that id. */
bool muster_world_unit(const MusterWorld *world, MusterId id, MusterUnit *unit);
/** The unit that owns the tile, by standing on it or stepping onto it; 0 for none. */
MusterId muster_world_unit_at(const MusterWorld *world, MusterTile tile);
/** Writes the poses of the units in or within a step of the area (NULL: all), in no set order. Returns how many
    there are, which may be more than `capacity`. */
size_t muster_world_poses(const MusterWorld *world, const MusterRect *area, MusterPose *poses, size_t capacity);
/** The kind name behind MusterPose.kind; empty for 0 or an unknown number. A number keeps its name. */
const char *muster_world_kind_name(const MusterWorld *world, uint8_t kind);
/** Writes the destinations of a unit's current and queued orders, and returns how many there are. */
size_t muster_world_waypoints(const MusterWorld *world, MusterId id, MusterTile *tiles, size_t capacity);
/** Writes the tiles on which a move, attack-move or patrol would end, with no effect on the game, and returns how
    many there are: one a living unit, or 0 if the command would be refused. */
size_t muster_world_preview(MusterWorld *world, const MusterCommand *command, MusterTile *tiles, size_t capacity);

/** The standing buildings. The array lasts until the next command or tick. */
const MusterBuilding *muster_world_buildings(const MusterWorld *world, size_t *count);
/** The building on a tile, or NULL. It lasts until the next command or tick. */
const MusterBuilding *muster_world_building_at(const MusterWorld *world, MusterTile tile);
/** How many loads of that kind a team has delivered. */
int32_t muster_world_delivered(const MusterWorld *world, int32_t team, MusterLoad load);

/** The events of the last tick and of the commands before it, followed by those of any commands since. Read them
    once after each muster_world_step to see each once. The array lasts until the next command or tick. */
const MusterEvent *muster_world_events(const MusterWorld *world, size_t *count);
/** Writes the conflicts that are not yet resolved, and returns how many there are. Those that began in the last
    tick have a `tick` of muster_world_tick - 1. */
size_t muster_world_conflicts(const MusterWorld *world, MusterConflict *conflicts, size_t capacity);
/** Reads the last conflict in which a unit gave way. Returns false if it never has. */
bool muster_world_last_conflict(const MusterWorld *world, MusterId id, MusterConflict *conflict);
/** How many conflicts of a kind there have been. */
uint64_t muster_world_conflict_total(const MusterWorld *world, MusterConflictKind kind);

/** Receives one command, whose pointers last for the call. Any status but MUSTER_OK stops the caller. */
typedef MusterStatus (*MusterCommandSink)(void *user, const MusterCommand *command);
/** Gives the commands that rebuild this state on the same terrain: settings, stocks, buildings, units with their
    wounds, and orders. A unit in mid-step is put on the tile that it owns. */
MusterStatus muster_world_export(const MusterWorld *world, MusterCommandSink sink, void *user, MusterError *error);

#ifdef __cplusplus
}
#endif
#endif
