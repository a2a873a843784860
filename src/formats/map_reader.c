#include "formats/map_reader.h"

#include "formats/grid.h"
#include "formats/paths.h"
#include "formats/tiled/tiled.h"

Format format_of(const Source *source) {
    static const char *const SCENARIO[] = {"muster", "limit", "grid", "unit", "at", NULL};
    static const char *const MOVING_AI[] = {"type", "height", "width", NULL};
    const Span text = span_trim((Span){source->text, source->length});
    if (text.length && (*text.start == '<' || *text.start == '{' || *text.start == '[')) return FORMAT_TILED;
    Lines lines = source_lines(source, NULL);
    const Span first = lines_next(&lines) ? span_take_word(&lines.words) : span_of("");
    if (span_find(first, MOVING_AI) >= 0) return FORMAT_MOVING_AI;
    if (lines.words.length ? span_find(first, SCENARIO) >= 0 || span_is(first, "map") : span_is(first, "grid"))
        return FORMAT_SCENARIO;
    /* The name only decides how a file that is none of these gets explained. */
    if (path_ends_with(source->path, ".scn")) return FORMAT_SCENARIO;
    const char *const path = source->path;
    if (path_ends_with(path, ".tmx") || path_ends_with(path, ".tmj") || path_ends_with(path, ".json"))
        return FORMAT_TILED;
    return FORMAT_PLAIN;
}

bool map_read(Loader *loader, Source *source) {
    Lines lines = source_lines(source, &loader->error);
    loader->scenario->map_path = source->path;
    switch (format_of(source)) {
    case FORMAT_TILED: return tiled_read(loader, source, TILED_ALL);
    case FORMAT_MOVING_AI: return grid_read_moving_ai(loader, &lines);
    default: return grid_read_plain(loader, &lines);
    }
}

bool map_read_art(Loader *loader, const char *path, Place from) {
    MusterScenario *const scenario = loader->scenario;
    Source source;
    scenario->art = NULL;
    if (loader_read(loader, path, from, &source) && tiled_read(loader, &source, TILED_ART)) {
        const MusterArt *const art = scenario->art;
        if (!art || (art->width == loader->ground.width && art->height == loader->ground.height)) return true;
        scenario->art = NULL;
        place_report(from, MUSTER_ERROR_INVALID, "%s has another size than this game's map", path);
    }
    if (loader->error.status == MUSTER_OK) return false;
    const MusterError cause = loader->error;
    return NOTICE(loader, ((Place){scenario->path, 0, &loader->error}), "drawn without its Tiled art (%s)",
                  cause.message);
}
