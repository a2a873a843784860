#include "formats/grid.h"

typedef enum GridStyle {
    STYLE_FILE, /* runs to the end of the file; # is a wall */
    STYLE_BLOCK /* runs to a line `end`; # begins a comment */
} GridStyle;

static MusterTerrain letter_terrain(char letter) {
    switch (lower_case(letter)) {
    case '.':
    case 'g':
    case 's': return MUSTER_TERRAIN_GROUND;
    case ',': return MUSTER_TERRAIN_GRASS;
    case '=': return MUSTER_TERRAIN_ROAD;
    case '+': return MUSTER_TERRAIN_BRIDGE;
    case '~': return MUSTER_TERRAIN_MUD;
    case 'w': return MUSTER_TERRAIN_WATER;
    case 't': return MUSTER_TERRAIN_FOREST;
    case '@': return MUSTER_TERRAIN_ROCK;
    case 'o':
    case 'x':
    case '#': return MUSTER_TERRAIN_WALL;
    default: return MUSTER_TERRAIN_COUNT;
    }
}

static bool has_only_letters(Span text) {
    for (size_t i = 0; i < text.length; i++)
        if (letter_terrain(text.start[i]) == MUSTER_TERRAIN_COUNT && !is_space(text.start[i])) return false;
    return true;
}

/* The tiles on the present line; none if it is a comment. */
static Span row_of(const Lines *lines, GridStyle style) {
    if (lines->words.length) return has_only_letters(lines->whole) && style == STYLE_FILE ? lines->whole : lines->words;
    Span rest = lines->whole;
    const Span first = span_take_word(&rest);
    if (style == STYLE_BLOCK) return first.length > 2 && !rest.length && has_only_letters(first) ? first : lines->words;
    if (!rest.length || has_only_letters(lines->whole)) return lines->whole;
    return first.length > 1 && *rest.start == '#' ? first : lines->words;
}

bool grid_check_size(Place place, int64_t width, int64_t height) {
    if (width < 1 || height < 1) return REFUSE(place, "the map has no tiles");
    return (width <= MUSTER_MAX_MAP_SIDE && height <= MUSTER_MAX_MAP_SIDE) ||
           REFUSE_LIMIT(place, "the map is too large: the limit is %d by %d tiles", MUSTER_MAX_MAP_SIDE,
                        MUSTER_MAX_MAP_SIDE);
}

static bool read_letters(Place place, Span row, GridStyle style, uint8_t *terrain) {
    for (size_t x = 0; x < row.length; x++) {
        const char letter = row.start[x];
        if (letter == '#' && style == STYLE_BLOCK)
            return REFUSE(place, "# begins a comment in a scenario; write a wall as @ or X");
        terrain[x] = (uint8_t)letter_terrain(letter);
        if (terrain[x] != MUSTER_TERRAIN_COUNT) continue;
        Span shown = {row.start + x, 1};
        while (x + shown.length < row.length && (shown.start[shown.length] & 0xC0) == 0x80) shown.length++;
        return REFUSE(place, "'%.*s' in column %zu is not a tile; use . G S , = + ~ (open) or @ O T W X (blocked)",
                      SHOWN(shown), x + 1);
    }
    return true;
}

/* The ground's width is that of the first row unless it is set already. */
static bool read_rows(Loader *loader, Lines *lines, GridStyle style) {
    Ground *const ground = &loader->ground;
    const Place start = lines->place;
    uint32_t capacity = 0;
    while (lines_next_filled(lines)) {
        const Span row = row_of(lines, style);
        if (!row.length) continue;
        if (style == STYLE_BLOCK && span_is(row, "end")) return grid_check_size(lines->place, 1, ground->height);
        const size_t used = (size_t)ground->width * (size_t)ground->height;
        if (!grid_check_size(lines->place, (int64_t)row.length, ground->height + 1) ||
            !heap_reserve(&loader->scratch, &ground->terrain, &capacity, used + row.length, 1))
            return false;
        Span words = row;
        const Span first = span_take_word(&words);
        if (style == STYLE_BLOCK && (span_is(first, "unit") || span_is(first, "at") || span_is(first, "limit")) &&
            words.length)
            break;
        if (!read_letters(lines->place, row, style, ground->terrain + used)) return false;
        if (!ground->width) ground->width = (int32_t)row.length;
        if (row.length != (size_t)ground->width)
            return REFUSE(lines->place, "this row has %zu tiles, but the map's width is %d", row.length, ground->width);
        ground->height++;
    }
    if (style == STYLE_BLOCK) return REFUSE(start, "the grid has no line 'end'");
    if (!lines->place.line) lines->place.line = 1;
    return grid_check_size(lines->place, 1, ground->height);
}

bool grid_read_plain(Loader *loader, Lines *lines) { return read_rows(loader, lines, STYLE_FILE); }

bool grid_read_block(Loader *loader, Lines *lines) { return read_rows(loader, lines, STYLE_BLOCK); }

static bool read_side(Lines *lines, const char *what, int32_t *side) {
    if (*side) return REFUSE(lines->place, "the %s is given twice", what);
    const Span word = span_take_word(&lines->words);
    int64_t stated = 0;
    if (parse_whole(word, &stated) && !grid_check_size(lines->place, stated, 1)) return false;
    return read_whole(lines->place, word, what, 1, MUSTER_MAX_MAP_SIDE, side) && lines_finish(lines);
}

bool grid_read_moving_ai(Loader *loader, Lines *lines) {
    static const char *const KEYS[] = {"type", "height", "width", "map", NULL};
    enum { TYPE, HEIGHT, WIDTH, MAP };
    Ground *const ground = &loader->ground;
    int32_t height = 0;
    for (int32_t key = TYPE; key != MAP;) {
        if (!lines_next(lines)) return REFUSE(lines->place, "the header has no line 'map'");
        if (!read_choice(lines->place, span_take_word(&lines->words), "header line", KEYS, &key)) return false;
        if (key == HEIGHT && !read_side(lines, "height", &height)) return false;
        if (key == WIDTH && !read_side(lines, "width", &ground->width)) return false;
    }
    if (!lines_finish(lines)) return false;
    if (!height || !ground->width) return REFUSE(lines->place, "the header lacks the %s", height ? "width" : "height");
    if (!read_rows(loader, lines, STYLE_FILE)) return false;
    return ground->height == height ||
           REFUSE(lines->place, "the map has %d rows, but its height is %d", ground->height, height);
}

bool read_terrain(Place place, Span word, MusterTerrain *terrain) {
    const char *names[MUSTER_TERRAIN_COUNT + 1] = {0};
    for (int i = 0; i < MUSTER_TERRAIN_COUNT; i++) names[i] = muster_terrain_name((MusterTerrain)i);
    int32_t found = 0;
    if (!read_choice(place, word, "terrain", names, &found)) return false;
    *terrain = (MusterTerrain)found;
    return true;
}

bool read_cost(Place place, Span word, uint8_t *cost) {
    const MusterFixed quarter = MUSTER_ONE / MUSTER_COST_ONE;
    MusterFixed value = 0;
    if (!read_fixed(place, word, "cost", MUSTER_ONE, MUSTER_COST_MAX * quarter, &value)) return false;
    *cost = (uint8_t)((value + quarter / 2) / quarter);
    return true;
}

/* A run is COUNT, COUNT*TERRAIN or COUNT*TERRAIN:COST. */
static bool read_run(Ground *ground, Place place, Span run, int32_t y, int32_t *x) {
    int32_t count = 0;
    if (*x == ground->width) return REFUSE(place, "this row is longer than the map's width of %d", ground->width);
    if (!read_whole(place, span_take_until(&run, '*'), "the run's length", 1, ground->width - *x, &count)) return false;
    const size_t first = (size_t)y * (size_t)ground->width + (size_t)*x;
    *x += count;
    if (!run.length) return true;
    MusterTerrain terrain = MUSTER_TERRAIN_GROUND;
    uint8_t cost = 0;
    if (!read_terrain(place, span_take_until(&run, ':'), &terrain) || (run.length && !read_cost(place, run, &cost)))
        return false;
    for (size_t i = first; i < first + (size_t)count; i++) {
        if (muster_terrain_is_open(terrain) != muster_terrain_is_open((MusterTerrain)ground->terrain[i]))
            return REFUSE(place, "a surface cannot open or close a tile of the grid");
        ground->terrain[i] = (uint8_t)terrain;
        ground->cost[i] = cost;
    }
    return true;
}

bool grid_read_surface(Loader *loader, Lines *lines) {
    Ground *const ground = &loader->ground;
    const Place start = lines->place;
    if (!ground->height) return REFUSE(start, "a surface must come after its map or grid");
    if (!heap_resize(&loader->scratch, &ground->cost, (size_t)ground->width, (size_t)ground->height)) return false;
    for (int32_t y = 0; lines_next(lines); y++) {
        const bool end = span_is(lines->words, "end");
        if (end != (y == ground->height))
            return REFUSE(lines->place, "the surface must have the map's %d rows, then 'end'", ground->height);
        if (end) return true;
        for (int32_t x = 0; lines->words.length;)
            if (!read_run(ground, lines->place, span_take_word(&lines->words), y, &x)) return false;
    }
    return REFUSE(start, "the surface has no line 'end'");
}
