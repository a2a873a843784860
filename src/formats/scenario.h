/* A loaded file, and what the readers share while they fill it in. */
#ifndef FORMATS_SCENARIO_H
#define FORMATS_SCENARIO_H

#include "formats/source.h"

#include <muster/formats.h>

enum { SCENARIO_VERSION = 1 };

typedef struct Checkpoint {
    int32_t tick, line;
    uint64_t hash;
} Checkpoint;

struct MusterScenario {
    Heap heap;
    MusterMap *map;
    const char *path, *map_path, *art_path;
    const MusterArt *art;
    int32_t limit;
    uint32_t computer_teams; /* a bit a team */
    MusterCommand *commands;
    int32_t *command_lines; /* negative for a line of the map's file */
    size_t command_count;
    LIST(Checkpoint) checkpoints;
    LIST(const char *) files;
    LIST(const char *) notices;
};

/* A map in the making. */
typedef struct Ground {
    int32_t width, height;
    uint8_t *terrain;
    uint8_t *cost; /* may be NULL */
} Ground;

/* A command as it was read, before its ids are looked up. */
typedef struct Draft {
    MusterCommand command;
    Span ids;
    int32_t line; /* negative for a line of the map's file */
} Draft;

typedef struct Loader {
    MusterScenario *scenario;
    Heap scratch; /* freed when loading ends */
    MusterError error;
    size_t byte_budget;
    Ground ground;
    LIST(Draft) drafts;
} Loader;

/* The place of a draft's or a command's line. */
static inline Place scenario_place(const MusterScenario *scenario, int32_t line, MusterError *error) {
    return line < 0 ? (Place){scenario->map_path, -line, error} : (Place){scenario->path, line, error};
}

/* A copy that lives as long as the scenario, or NULL. */
const char *loader_keep(Loader *loader, Span text);
/* Lists a file among those that the scenario depends on, and returns the lasting copy of its path, or NULL. */
const char *loader_depend(Loader *loader, const char *path);
/* Lists a file and reads it. */
bool loader_read(Loader *loader, const char *path, Place from, Source *source);
/* Turns the message just reported into a notice, so that reading can go on. */
bool loader_excuse(Loader *loader);
#define NOTICE(loader, place, ...) (place_report(place, MUSTER_OK, __VA_ARGS__), loader_excuse(loader))

#endif
