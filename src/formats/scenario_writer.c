/* Saved games and recordings. Both are scenarios with their map inside. */
#include "base/error.h"
#include "formats/command_writer.h"
#include "formats/scenario.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { CHECKPOINT_INTERVAL = 5 * MUSTER_TICK_RATE };

/* The grid keeps to Moving AI's letters, which other tools read; the surface adds what those cannot say. */
static char grid_letter(MusterTerrain terrain) {
    switch (terrain) {
    case MUSTER_TERRAIN_WATER: return 'W';
    case MUSTER_TERRAIN_FOREST: return 'T';
    case MUSTER_TERRAIN_ROCK: return '@';
    case MUSTER_TERRAIN_WALL: return 'O';
    default: return '.';
    }
}

typedef struct Surface {
    MusterTerrain terrain; /* MUSTER_TERRAIN_COUNT where the grid says it all */
    int32_t cost;          /* 0 for the terrain's own */
} Surface;

static Surface surface_at(const MusterMap *map, MusterTile tile) {
    const MusterTerrain terrain = muster_map_terrain(map, tile);
    const int32_t cost = muster_map_cost(map, tile);
    if (cost != muster_terrain_cost(terrain)) return (Surface){terrain, cost};
    const bool plain = terrain == MUSTER_TERRAIN_GROUND || !muster_terrain_is_open(terrain);
    return (Surface){plain ? MUSTER_TERRAIN_COUNT : terrain, 0};
}

static void write_surface_row(Output *out, const MusterMap *map, int32_t y) {
    const int32_t width = muster_map_width(map);
    for (int32_t start = 0, end = 1; start < width; start = end++) {
        const Surface run = surface_at(map, (MusterTile){start, y});
        for (; end < width; end++) {
            const Surface next = surface_at(map, (MusterTile){end, y});
            if (next.terrain != run.terrain || next.cost != run.cost) break;
        }
        char cost[FIXED_TEXT_SIZE];
        output_number(out, end - start);
        if (run.terrain != MUSTER_TERRAIN_COUNT) output_print(out, "*%s", muster_terrain_name(run.terrain));
        if (run.cost) output_print(out, ":%s", format_cost(run.cost, cost));
        output_write(out, span_of(end < width ? " " : "\n"));
    }
}

static void write_map(Output *out, const MusterMap *map) {
    const int32_t width = muster_map_width(map), height = muster_map_height(map);
    bool has_surface = false;
    char row[MUSTER_MAX_MAP_SIDE + 1];
    output_print(out, "grid\n");
    for (int32_t y = 0; y < height; y++) {
        for (int32_t x = 0; x < width; x++) {
            row[x] = grid_letter(muster_map_terrain(map, (MusterTile){x, y}));
            has_surface = has_surface || surface_at(map, (MusterTile){x, y}).terrain != MUSTER_TERRAIN_COUNT;
        }
        row[width] = '\n';
        output_write(out, (Span){row, (size_t)width + 1});
    }
    output_print(out, "end\n");
    if (!has_surface) return;
    output_print(out, "surface\n");
    for (int32_t y = 0; y < height; y++) write_surface_row(out, map, y);
    output_print(out, "end\n");
}

static void write_head(Output *out, const char *what, const MusterMap *map, const MusterScenario *origin) {
    output_print(out, "muster %d\n# %s of Muster " MUSTER_VERSION "\n", SCENARIO_VERSION, what);
    Path art;
    if (origin && origin->art && path_relative(out->name.text, origin->art_path, &art) && !strpbrk(art.text, "\r\n")) {
        output_write(out, span_of("art "));
        output_write(out, span_of(art.text));
        output_write(out, span_of("\n"));
    }
    for (int32_t team = 1; origin && team <= MUSTER_MAX_TEAMS; team++)
        if (muster_scenario_is_computer(origin, team)) output_print(out, "computer %d\n", team);
    write_map(out, map);
}

static MusterStatus write_state(void *user, const MusterCommand *command) {
    Output *const out = user;
    MusterCommand in_scene = *command;
    in_scene.tick = -1;
    command_write(out, &in_scene);
    return out->status;
}

MusterStatus muster_world_save(const MusterWorld *world, const MusterScenario *origin, const char *path,
                               MusterError *error) {
    Output out;
    output_open(&out, path);
    write_head(&out, "A saved game", muster_world_map(world), origin);
    output_export(&out, world, write_state, &out);
    output_commit(&out);
    return output_close(&out, error);
}

struct MusterRecorder {
    Heap heap;
    int32_t command_tick, checkpoint_tick; /* of the last of each */
    bool busy;                             /* something has happened since the last checkpoint */
    Output out;
};

static int compare_keys(const void *left, const void *right) {
    const uint64_t a = *(const uint64_t *)left, b = *(const uint64_t *)right;
    return (a > b) - (a < b);
}

/* A world skips an id that it has had already, but the reader takes one for a slip. Returns NULL for lack of memory. */
static MusterId *without_repeats(Heap *heap, const MusterId *ids, size_t *count) {
    uint64_t *const keys = heap_alloc(heap, *count, sizeof *keys);
    MusterId *const kept = keys ? heap_alloc(heap, *count, sizeof *kept) : NULL;
    if (kept) {
        for (size_t i = 0; i < *count; i++) keys[i] = (uint64_t)ids[i] << 32 | i;
        qsort(keys, *count, sizeof *keys, compare_keys);
        for (size_t i = 0; i < *count; i++)
            if (!i || keys[i] >> 32 != keys[i - 1] >> 32) kept[(uint32_t)keys[i]] = ids[(uint32_t)keys[i]];
        size_t length = 0;
        for (size_t i = 0; i < *count; i++)
            if (kept[i]) kept[length++] = kept[i];
        *count = length;
    }
    heap_free(heap, keys);
    return kept;
}

static void record(MusterRecorder *recorder, const MusterCommand *command) {
    MusterCommand tidy = *command;
    MusterId *const ids = without_repeats(&recorder->heap, command->ids, &tidy.id_count);
    tidy.ids = ids;
    if (ids)
        command_write(&recorder->out, &tidy);
    else
        output_fail(&recorder->out, MUSTER_ERROR_MEMORY, "out of memory");
    heap_free(&recorder->heap, ids);
    recorder->command_tick = command->tick;
    recorder->busy = true;
}

/* A checkpoint is of the state before the tick's commands, so there is none after one of them. */
static void record_checkpoint(MusterRecorder *recorder, const MusterWorld *world) {
    const int32_t tick = muster_world_tick(world);
    if (tick <= recorder->command_tick || tick <= recorder->checkpoint_tick) return;
    output_print(&recorder->out, "at %d check %016" PRIx64 "\n", tick, muster_world_hash(world));
    recorder->checkpoint_tick = tick;
    recorder->busy = false;
}

static MusterStatus commit(MusterRecorder *recorder, MusterError *error) {
    output_commit(&recorder->out);
    return output_status(&recorder->out, error);
}

MusterRecorder *muster_recorder_create(const MusterRecorderDef *def, MusterError *error) {
    Heap heap = heap_make(def->allocator);
    MusterRecorder *const recorder = heap_alloc(&heap, 1, sizeof *recorder);
    if (!recorder) {
        error_memory(error);
        return NULL;
    }
    recorder->heap = heap;
    recorder->command_tick = -1;
    output_open(&recorder->out, def->path);
    write_head(&recorder->out, "A recording", def->map, def->origin);
    for (size_t i = 0; i < def->command_count; i++) record(recorder, &def->commands[i]);
    if (commit(recorder, error) == MUSTER_OK) return recorder;
    muster_recorder_destroy(recorder);
    return NULL;
}

MusterStatus muster_recorder_add(MusterRecorder *recorder, const MusterCommand *command, MusterError *error) {
    record(recorder, command);
    return commit(recorder, error);
}

MusterStatus muster_recorder_tick(MusterRecorder *recorder, const MusterWorld *world, MusterError *error) {
    recorder->busy = recorder->busy || !muster_world_at_rest(world);
    if (recorder->busy && muster_world_tick(world) % CHECKPOINT_INTERVAL == 0) record_checkpoint(recorder, world);
    return commit(recorder, error);
}

MusterStatus muster_recorder_finish(MusterRecorder *recorder, const MusterWorld *world, MusterError *error) {
    const int32_t tick = muster_world_tick(world);
    record_checkpoint(recorder, world);
    /* Commands given during a pause belong to a tick that has yet to be played. */
    output_print(&recorder->out, "limit %d\n", tick + (recorder->command_tick >= tick));
    return commit(recorder, error);
}

void muster_recorder_destroy(MusterRecorder *recorder) {
    if (!recorder) return;
    output_close(&recorder->out, NULL);
    heap_release(&recorder->heap);
}
