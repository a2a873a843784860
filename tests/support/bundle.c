#include "support/bundle.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Large maps are within the limits but slow to try, so they run out of memory instead. */
enum { LARGEST_BLOCK = 1 << 20, QUERY_MAP_SIDE = 32 };

static void *modest_resize(void *user, void *block, size_t size) {
    (void)user;
    if (size) return size > LARGEST_BLOCK ? NULL : realloc(block, size);
    free(block);
    return NULL;
}

static const MusterAllocator MODEST = {modest_resize, NULL};

void bundle_write(const char *name, const uint8_t *bytes, size_t size) {
    const char *const names[] = {name, "a", "b", "c"};
    for (size_t i = 0; i < 4; i++) {
        const uint8_t *const end = size && i < 3 ? memchr(bytes, '\f', size) : NULL;
        const size_t length = end ? (size_t)(end - bytes) : size;
        remove(names[i]);
        if (i && !size) continue;
        FILE *const file = fopen(names[i], "wb");
        if (!file || fwrite(bytes, 1, length, file) != length || fclose(file)) abort();
        bytes += length + (end != NULL);
        size -= length + (end != NULL);
    }
}

bool same_map(const MusterMap *a, const MusterMap *b) {
    const int32_t width = muster_map_width(a), height = muster_map_height(a);
    if (width != muster_map_width(b) || height != muster_map_height(b)) return false;
    for (int32_t i = 0; i < width * height; i++) {
        const MusterTile tile = {i % width, i / width};
        if (muster_map_terrain(a, tile) != muster_map_terrain(b, tile) ||
            muster_map_cost(a, tile) != muster_map_cost(b, tile))
            return false;
    }
    return true;
}

#define SAME(member) (!memcmp(&a->member, &b->member, sizeof a->member))
#define SAME_LIST(items, count)                                                                                        \
    (a->count == b->count && (!a->count || !memcmp(a->items, b->items, a->count * sizeof *a->items)))

bool same_command(const MusterCommand *a, const MusterCommand *b) {
    return SAME(type) && SAME(tick) && SAME_LIST(ids, id_count) && SAME(id) && SAME(tile) && SAME(area) &&
           SAME(order.formation) && SAME(order.facing) && SAME(order.spacing) && SAME(order.width) &&
           SAME(order.pace) && SAME(order.march) && SAME(order.queue) && SAME_LIST(order.curve, order.curve_count) &&
           SAME(order.has_origin) && SAME(order.origin) && SAME(unit) && SAME(building) && SAME(terrain) &&
           SAME(setting) && SAME(load) && SAME(team) && SAME(value);
}

bool same_scenario(const MusterScenario *a, const MusterScenario *b) {
    size_t count = 0, other_count = 0;
    const MusterCommand *const commands = muster_scenario_commands(a, &count);
    const MusterCommand *const others = muster_scenario_commands(b, &other_count);
    for (size_t i = 0; count == other_count && i < count; i++)
        if (!same_command(&commands[i], &others[i])) return false;
    return count == other_count && same_map(muster_scenario_map(a), muster_scenario_map(b));
}

static const char *judge_error(const MusterError *error) {
    if (error->status == MUSTER_OK || !error->message[0]) return "a failure with no explanation";
    if (strchr(error->message, '\n')) return "a message of several lines";
    return error->status == MUSTER_ERROR_MEMORY || strchr(error->message, ':') ? NULL : "a message that names no file";
}

static bool is_sound(const MusterArt *art, const MusterSprite *sprite) {
    for (size_t i = 0; i < 4; i++)
        if (!isfinite(sprite->corners[i].x) || !isfinite(sprite->corners[i].y)) return false;
    return sprite->image < art->image_count && sprite->source.width > 0 && sprite->source.height > 0;
}

static const char *judge_art(const MusterArt *art) {
    for (size_t i = 0; art && i < art->layer_count; i++) {
        const MusterLayer *const layer = &art->layers[i];
        const MusterRect area = layer->cells;
        MusterSprite sprite;
        for (int32_t k = 0; k < area.width * area.height; k++)
            if (muster_art_cell(art, i, (MusterTile){area.x + k % area.width, area.y + k / area.width},
                                (uint32_t)k * 77, &sprite) &&
                !is_sound(art, &sprite))
                return "a cell that cannot be drawn";
        for (size_t k = 0; k < layer->sprite_count; k++)
            if (!is_sound(art, &layer->sprites[k])) return "an object that cannot be drawn";
    }
    return NULL;
}

static const char *judge_copy(const MusterScenario *scenario) {
    MusterRecorderDef def = {.path = "copy.scn", .map = muster_scenario_map(scenario)};
    def.commands = muster_scenario_commands(scenario, &def.command_count);
    MusterRecorder *const recorder = muster_recorder_create(&def, NULL);
    if (!recorder) return "what was read cannot be written";
    muster_recorder_destroy(recorder);
    MusterScenario *const copy = muster_scenario_load(def.path, NULL, NULL);
    const bool same = copy && same_scenario(scenario, copy);
    muster_scenario_destroy(copy);
    return same ? NULL : "what was written reads back differently";
}

static MusterStatus judge_query(void *user, MusterQuery query) {
    const int32_t values[] = {query.start.x, query.start.y, query.goal.x, query.goal.y};
    for (size_t i = 0; i < 4; i++)
        if (values[i] < 0 || values[i] >= QUERY_MAP_SIDE) *(const char **)user = "a query off the map";
    return MUSTER_OK;
}

const char *bundle_try(const char *name) {
    MusterError error = {0};
    const char *fault = NULL;
    if (strstr(name, ".scen")) {
        MusterMap *const map =
            muster_map_create(&(MusterMapDef){.width = QUERY_MAP_SIDE, .height = QUERY_MAP_SIDE}, NULL);
        if (muster_queries_read(name, map, judge_query, &fault, &MODEST, &error) != MUSTER_OK)
            fault = judge_error(&error);
        muster_map_destroy(map);
        return fault;
    }
    MusterScenario *const scenario = muster_scenario_load(name, &MODEST, &error);
    if (!scenario) return judge_error(&error);
    fault = judge_art(muster_scenario_art(scenario));
    if (!fault) fault = judge_copy(scenario);
    muster_scenario_destroy(scenario);
    return fault;
}
