/* Moving AI .scen files: a line holds bucket, map, width, height, start, goal and the optimal length. */
#include "base/error.h"
#include "formats/bounds.h"
#include "formats/source.h"

#include <muster/formats.h>

enum { WIDTH, HEIGHT, START_X, START_Y, GOAL_X, GOAL_Y, LENGTH, NUMBER_COUNT };

static bool read_version(Lines *lines) {
    MusterFixed version = 0;
    if (!read_fixed(lines->place, span_take_word(&lines->words), "the version", 0, INT32_MAX, &version)) return false;
    if (version > MUSTER_ONE) return REFUSE(lines->place, "this version is newer than 1, which is what Muster reads");
    return lines_finish(lines);
}

static bool read_query(Lines *lines, const MusterMap *map, MusterQuery *query) {
    const Place place = lines->place;
    int32_t bucket = 0, width = 0, height = 0;
    if (!read_whole(place, span_take_word(&lines->words), "the bucket", 0, INT32_MAX, &bucket)) return false;
    /* The map's name may have blanks in it, so the numbers are counted from the end. */
    Span last[NUMBER_COUNT] = {0};
    size_t count = 0;
    while (lines->words.length) last[count++ % NUMBER_COUNT] = span_take_word(&lines->words);
    if (count <= NUMBER_COUNT)
        return REFUSE(place, "a query has 9 fields: bucket, map, width, height, start x y, goal x y and length");
    Span field[NUMBER_COUNT];
    for (size_t i = 0; i < NUMBER_COUNT; i++) field[i] = last[(count + i) % NUMBER_COUNT];
    if (!read_whole(place, field[WIDTH], "the width", 1, INT32_MAX, &width) ||
        !read_whole(place, field[HEIGHT], "the height", 1, INT32_MAX, &height))
        return false;
    if (width != muster_map_width(map) || height != muster_map_height(map))
        return REFUSE(place, "the query is for a map of %d by %d tiles, but this one is %d by %d", width, height,
                      muster_map_width(map), muster_map_height(map));
    double length = 0;
    MusterFixed unused = 0;
    return read_whole(place, field[START_X], "the start's x", 0, width - 1, &query->start.x) &&
           read_whole(place, field[START_Y], "the start's y", 0, height - 1, &query->start.y) &&
           read_whole(place, field[GOAL_X], "the goal's x", 0, width - 1, &query->goal.x) &&
           read_whole(place, field[GOAL_Y], "the goal's y", 0, height - 1, &query->goal.y) &&
           (parse_real(field[LENGTH], &length) ||
            read_fixed(place, field[LENGTH], "the length", 0, INT32_MAX, &unused));
}

/* With no sink it only checks. */
static bool read_queries(Lines lines, const MusterMap *map, MusterQuerySink sink, void *user) {
    bool any = false;
    for (; lines_next(&lines); any = true) {
        Lines header = lines;
        if (span_is(span_take_word(&header.words), "version")) {
            if (!read_version(&header)) return false;
            continue;
        }
        MusterQuery query;
        if (!read_query(&lines, map, &query)) return false;
        const MusterStatus status = sink ? sink(user, query) : MUSTER_OK;
        if (status == MUSTER_OK) continue;
        place_report(lines.place, status, "the query could not be answered");
        return false;
    }
    lines.place.line = 1;
    return any || REFUSE(lines.place, "the file is empty");
}

MusterStatus muster_queries_read(const char *path, const MusterMap *map, MusterQuerySink sink, void *user,
                                 const MusterAllocator *allocator, MusterError *error) {
    Heap heap = heap_make(allocator);
    MusterError cause = {0};
    size_t budget = MAX_FILE_BYTES;
    Source source;
    const bool done = source_read(&heap, path, (Place){path, 0, &cause}, &budget, &source) &&
                      read_queries(source_lines(&source, &cause), map, NULL, NULL) &&
                      read_queries(source_lines(&source, &cause), map, sink, user);
    heap_release(&heap);
    if (done) return MUSTER_OK;
    return cause.status == MUSTER_OK ? error_memory(error) : error_set(error, cause.status, "%s", cause.message);
}
