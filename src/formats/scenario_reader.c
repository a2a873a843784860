/* The lines of a scenario, and loading a file of any format. */
#include "base/error.h"
#include "formats/command_reader.h"
#include "formats/grid.h"
#include "formats/map_reader.h"
#include "formats/paths.h"
#include "formats/schedule.h"

typedef enum Header { VERSION, MAP, GRID, SURFACE, ART, LIMIT, COMPUTER, AT, HEADER_COUNT } Header;
static const char *const HEADERS[] = {"muster", "map", "grid", "surface", "art", "limit", "computer", "at", NULL};

typedef struct Reader {
    Loader *loader;
    Lines lines;
    int32_t seen[HEADER_COUNT]; /* the line of each */
    Path art;
} Reader;

static bool read_last_number(Lines *lines, const char *what, int32_t least, int32_t most, int32_t *value) {
    return read_whole(lines->place, span_take_word(&lines->words), what, least, most, value) && lines_finish(lines);
}

static bool read_version(Lines *lines) {
    int32_t version = 0;
    if (!read_whole(lines->place, span_take_word(&lines->words), "the format version", 1, INT32_MAX, &version))
        return false;
    if (version > SCENARIO_VERSION)
        return REFUSE(lines->place, "format version %d is newer than this release reads (%d); update Muster", version,
                      SCENARIO_VERSION);
    return lines_finish(lines);
}

/* Reads "ID X Y COLUMNS ROWS" as far as the options. */
static bool read_block(Lines *lines, MusterCommand *first, int32_t *columns, int32_t *rows) {
    for (const Field *operand = syntax_of(MUSTER_COMMAND_SPAWN)->operands; operand->name; operand++)
        if (!command_read_field(NULL, lines->place, operand, span_take_word(&lines->words), first)) return false;
    return read_whole(lines->place, span_take_word(&lines->words), "the columns", 1, MUSTER_MAX_MAP_SIDE, columns) &&
           read_whole(lines->place, span_take_word(&lines->words), "the rows", 1, MUSTER_MAX_MAP_SIDE, rows);
}

/* A first look at the whole file, so that a newer version or too many lines is refused before anything else is. */
static bool survey(Lines lines) {
    Lines versions = lines;
    bool has_version = false;
    while (!has_version && lines_next(&versions)) has_version = span_is(span_take_word(&versions.words), "muster");
    lines.place.line = 1;
    if (!has_version) return REFUSE(lines.place, "the format version is missing: a scenario begins with 'muster 1'");
    if (!read_version(&versions)) return false;
    lines.place.line = 0;
    for (int32_t units = 0, commands = 0; lines_next(&lines);) {
        Span verb = span_take_word(&lines.words);
        const bool timed = span_is(verb, "at") && span_take_word(&lines.words).length;
        if (timed) verb = span_take_word(&lines.words);
        MusterCommand first;
        int32_t columns = 1, rows = 1;
        if (span_is(verb, "units") && !read_block(&lines, &first, &columns, &rows)) return false;
        if (!timed && (span_is(verb, "unit") || span_is(verb, "units")) && (units += columns * rows) > MUSTER_MAX_UNITS)
            return REFUSE_LIMIT(lines.place, "too many units: the limit is %d", MUSTER_MAX_UNITS);
        if ((commands += columns * rows) > MAX_COMMANDS)
            return REFUSE_LIMIT(lines.place, "too many lines: the limit is %d", MAX_COMMANDS);
    }
    return true;
}

static Span without_quotes(Span text) {
    const bool quoted = text.length > 2 && *text.start == '"' && text.start[text.length - 1] == '"';
    return quoted ? (Span){text.start + 1, text.length - 2} : text;
}

/* The rest of the line. A " #" in it is part of the name only if that is how the file is called. */
static bool read_path(Lines *lines, Path *path) {
    Span whole = lines->whole;
    span_take_word(&whole);
    const char *const from = lines->place.path;
    if (whole.length > lines->words.length && path_resolve(from, without_quotes(whole), path)) return true;
    if (!lines->words.length) return REFUSE(lines->place, "the path is missing");
    path_resolve(from, without_quotes(lines->words), path);
    return true;
}

static bool read_map(Reader *reader) {
    Path path;
    Source source;
    const Place place = reader->lines.place;
    if (!read_path(&reader->lines, &path) || !loader_read(reader->loader, path.text, place, &source)) return false;
    if (format_of(&source) == FORMAT_SCENARIO) return REFUSE(place, "%s is a scenario, not a map", path.text);
    return map_read(reader->loader, &source);
}

static bool read_checkpoint(Reader *reader, int32_t tick) {
    Lines *const lines = &reader->lines;
    Checkpoint checkpoint = {tick, lines->place.line, 0};
    if (tick < 1) return REFUSE(lines->place, "a check needs a tick from 1");
    if (!parse_hex(span_take_word(&lines->words), &checkpoint.hash))
        return REFUSE(lines->place, "a check needs a hash of up to 16 hex digits");
    MusterScenario *const scenario = reader->loader->scenario;
    return lines_finish(lines) && LIST_PUSH(&scenario->heap, scenario->checkpoints, checkpoint);
}

static bool refuse_verb(Place place, Span verb, bool timed) {
    const char *words[HEADER_COUNT + MUSTER_COMMAND_COUNT + 1] = {0};
    size_t count = 0;
    for (size_t i = MAP; !timed && i < HEADER_COUNT; i++) words[count++] = HEADERS[i];
    for (int type = 0; type < MUSTER_COMMAND_COUNT; type++) {
        const Syntax *const syntax = syntax_of((MusterCommandType)type);
        if (timed || syntax->sets_scene) words[count++] = syntax->verb;
    }
    words[count] = "units";
    report_unknown(place, verb, timed ? "command" : "word", words);
    return false;
}

static bool read_units(Reader *reader, int32_t tick) {
    Lines *const lines = &reader->lines;
    Draft first = {muster_command_default(MUSTER_COMMAND_SPAWN), span_of(""), lines->place.line};
    first.command.tick = tick;
    int32_t columns = 0, rows = 0;
    if (!read_block(lines, &first.command, &columns, &rows) || !command_read_options(NULL, lines, &first.command))
        return false;
    if (first.command.id - 1 > INT32_MAX - columns * rows)
        return REFUSE(lines->place, "the ids run past %d", INT32_MAX);
    if (first.command.tile.x > MUSTER_MAX_MAP_SIDE || first.command.tile.y > MUSTER_MAX_MAP_SIDE)
        return REFUSE(lines->place, "the units are off the map");
    for (int32_t i = 0; i < columns * rows; i++) {
        Draft draft = first;
        draft.command.id += i;
        draft.command.tile.x += i % columns * first.command.unit.size;
        draft.command.tile.y += i / columns * first.command.unit.size;
        if (!LIST_PUSH(&reader->loader->scratch, reader->loader->drafts, draft)) return false;
    }
    return true;
}

static bool read_command(Reader *reader, Span verb, bool timed, int32_t tick) {
    Loader *const loader = reader->loader;
    const Place place = reader->lines.place;
    if (span_is(verb, "units")) return read_units(reader, tick);
    for (int type = 0; type < MUSTER_COMMAND_COUNT; type++) {
        const Syntax *const syntax = syntax_of((MusterCommandType)type);
        if (!span_is(verb, syntax->verb)) continue;
        if (!timed && !syntax->sets_scene)
            return REFUSE(place, "an order needs its tick, as in 'at 0 %s ...'", syntax->verb);
        Draft draft = {muster_command_default((MusterCommandType)type), span_of(""), place.line};
        draft.command.tick = tick;
        return command_read(&loader->scenario->heap, &reader->lines, &draft) &&
               LIST_PUSH(&loader->scratch, loader->drafts, draft);
    }
    return refuse_verb(place, verb, timed);
}

static bool read_timed(Reader *reader) {
    Lines *const lines = &reader->lines;
    const Span when = span_take_word(&lines->words), verb = span_take_word(&lines->words);
    int32_t tick = -1;
    if (!span_is(when, "start") && !read_whole(lines->place, when, "the tick", 0, MAX_TICK, &tick)) return false;
    return span_is(verb, "check") ? read_checkpoint(reader, tick) : read_command(reader, verb, true, tick);
}

static bool read_line(Reader *reader) {
    Lines *const lines = &reader->lines;
    MusterScenario *const scenario = reader->loader->scenario;
    const Span first = span_take_word(&lines->words);
    const int header = span_find(first, HEADERS);
    if (header < 0) return read_command(reader, first, false, -1);
    int32_t *const seen = &reader->seen[header == GRID ? MAP : header];
    if (*seen && header < COMPUTER)
        return REFUSE(lines->place, "'%s' is given twice: line %d has set that already", HEADERS[header], *seen);
    *seen = lines->place.line;
    int32_t team = 0;
    switch (header) {
    case MAP: return read_map(reader);
    case GRID: return lines_finish(lines) && grid_read_block(reader->loader, lines);
    case SURFACE: return lines_finish(lines) && grid_read_surface(reader->loader, lines);
    case ART: return read_path(lines, &reader->art);
    case LIMIT: return read_last_number(lines, "the limit", 0, MAX_TICK, &scenario->limit);
    case AT: return read_timed(reader);
    case COMPUTER:
        if (!read_last_number(lines, "the team", 1, MUSTER_MAX_TEAMS, &team)) return false;
        scenario->computer_teams |= 1U << team;
        return true;
    default: return true;
    }
}

static bool read_scenario(Loader *loader, const Source *source) {
    Reader reader = {.loader = loader, .lines = source_lines(source, &loader->error)};
    if (!survey(reader.lines)) return false;
    while (lines_next(&reader.lines))
        if (!read_line(&reader)) return false;
    if (!reader.seen[MAP]) return REFUSE(reader.lines.place, "the scenario has no line 'map' and no 'grid'");
    const Place art_line = {source->path, reader.seen[ART], &loader->error};
    return !reader.seen[ART] || map_read_art(loader, reader.art.text, art_line);
}

static bool load(Loader *loader, const char *path) {
    MusterScenario *const scenario = loader->scenario;
    Source source;
    if (!loader_read(loader, path, (Place){path, 0, &loader->error}, &source)) return false;
    scenario->path = source.path;
    if (!(format_of(&source) == FORMAT_SCENARIO ? read_scenario(loader, &source) : map_read(loader, &source)))
        return false;
    const Ground *const ground = &loader->ground;
    const MusterMapDef def = {ground->width, ground->height, ground->terrain, ground->cost, &scenario->heap.allocator};
    scenario->map = muster_map_create(&def, &loader->error);
    return scenario->map && schedule_build(loader);
}

MusterScenario *muster_scenario_load(const char *path, const MusterAllocator *allocator, MusterError *error) {
    Heap heap = heap_make(allocator);
    Loader loader = {.scenario = heap_alloc(&heap, 1, sizeof(MusterScenario)),
                     .scratch = heap_make(allocator),
                     .byte_budget = MAX_FILE_BYTES};
    if (loader.scenario) *loader.scenario = (MusterScenario){.heap = heap, .limit = -1};
    const bool loaded = loader.scenario && load(&loader, path);
    heap_release(&loader.scratch);
    if (loaded) return loader.scenario;
    muster_scenario_destroy(loader.scenario);
    if (loader.error.status == MUSTER_OK)
        error_memory(error);
    else if (error)
        *error = loader.error;
    return NULL;
}
