/* muster map and muster path: questions about a map. */
#include "cli/cli.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <unistd.h>

/* A file's map with its scene's buildings on it. Those take a world, which a bare map can do without. */
typedef struct Site {
    MusterScenario *scenario;
    MusterWorld *world;
    const MusterMap *map;
} Site;

static bool scene_changes_map(const MusterScenario *scenario) {
    size_t count = 0;
    const MusterCommand *const commands = muster_scenario_commands(scenario, &count);
    for (size_t i = 0; i < count && commands[i].tick < 0; i++)
        if (commands[i].area.width) return true;
    return false;
}

static bool open_site(const char *path, Site *site) {
    *site = (Site){.scenario = load_scenario(path)};
    if (!site->scenario) return false;
    site->map = muster_scenario_map(site->scenario);
    if (!scene_changes_map(site->scenario)) return true;
    MusterError error;
    site->world = muster_scenario_start(site->scenario, NULL, &error);
    if (site->world)
        site->map = muster_world_map(site->world);
    else
        bad_input(&error);
    return site->world != NULL;
}

static void close_site(Site *site) {
    muster_world_destroy(site->world);
    muster_scenario_destroy(site->scenario);
}

static void print_map(const MusterMap *map) {
    const int32_t width = muster_map_width(map), height = muster_map_height(map);
    printf("type octile\nheight %d\nwidth %d\nmap\n", height, width);
    char row[MUSTER_MAX_MAP_SIDE + 1];
    for (int32_t y = 0; y < height; y++) {
        for (int32_t x = 0; x < width; x++) row[x] = muster_map_clearance(map, (MusterTile){x, y}) ? '.' : '@';
        row[width] = '\n';
        fwrite(row, 1, (size_t)width + 1, stdout);
    }
}

ExitStatus command_map(const Arguments *arguments) {
    Site site;
    const bool opened = open_site(arguments->files[0], &site);
    if (opened) print_map(site.map);
    close_site(&site);
    return opened ? EXIT_DONE : EXIT_BAD_INPUT;
}

typedef struct Answers {
    MusterPathfinder *finder;
    MusterPathAlgorithm algorithm;
    Progress progress;
    int64_t count;
} Answers;

static MusterStatus answer(void *user, MusterQuery query) {
    Answers *const answers = user;
    MusterPath path;
    const int64_t start = nanoseconds_now();
    const MusterStatus status =
        muster_pathfinder_find(answers->finder, query.start, query.goal, answers->algorithm, &path, NULL);
    const int64_t time = nanoseconds_now() - start;
    if (status != MUSTER_OK) return status;
    if (path.found)
        printf("%.5f\t%" PRId64 "\n", path.straight_steps + path.diagonal_steps * M_SQRT2, time);
    else
        printf("-1\t%" PRId64 "\n", time);
    progress_update(&answers->progress, ++answers->count, 0);
    return MUSTER_OK;
}

ExitStatus command_path(const Arguments *arguments) {
    /* On a terminal the answers themselves show the progress. */
    Answers answers = {.progress = isatty(STDOUT_FILENO) ? (Progress){0} : progress_begin("query")};
    const char *const name = arguments->flags[FLAG_ALGO];
    if (name && !strcmp(name, "astar"))
        answers.algorithm = MUSTER_PATH_ASTAR;
    else if (name && !strcmp(name, "jps"))
        answers.algorithm = MUSTER_PATH_JPS;
    else if (name)
        return bad_usage("--algo is astar or jps, not '%s'", name);
    Site site;
    ExitStatus status = EXIT_BAD_INPUT;
    if (open_site(arguments->files[0], &site)) {
        MusterError error;
        answers.finder = muster_pathfinder_create(site.map, &error);
        const bool done = answers.finder && muster_queries_read(arguments->files[1], site.map, answer, &answers, NULL,
                                                                &error) == MUSTER_OK;
        progress_clear(&answers.progress);
        status = done ? EXIT_DONE : bad_input(&error);
    }
    muster_pathfinder_destroy(answers.finder);
    close_site(&site);
    return status;
}
