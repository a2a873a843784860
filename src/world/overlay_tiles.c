/* The overlays that show something of each tile. */
#include "movement/outlook.h"
#include "world/roster.h"
#include "world/sketch.h"

enum { MOST_ARROWS = 20000 };

/* Fills runs of tiles of one colour at a time. A colour of 0 is left out. */
static void fill_tiles(const Sketch *sketch, MusterColor (*color_of)(const Movement *m, Cell cell)) {
    const MusterRect view = sketch->view;
    for (int32_t y = view.y; y < view.y + view.height; y++)
        for (int32_t x = view.x, end = x; x < view.x + view.width; x = end) {
            const MusterColor color = color_of(sketch->m, cell_at(x, y));
            end++;
            while (end < view.x + view.width && color_of(sketch->m, cell_at(end, y)) == color) end++;
            if (color) sketch_fill(sketch, (MusterRect){x, y, end - x, 1}, color);
        }
}

static const MusterLegendEntry TILES[] = {{"blocked", FADED(COLOR_BLACK, 150), MUSTER_SHAPE_FILL},
                                          {"slow ground", FADED(COLOR_PINK, 60), MUSTER_SHAPE_FILL},
                                          {"owned by a unit at rest", FADED(COLOR_BLUE, 150), MUSTER_SHAPE_FILL},
                                          {"owned by one on its way", FADED(COLOR_YELLOW, 150), MUSTER_SHAPE_FILL},
                                          {"owned by one that never yields", FADED(COLOR_RED, 170), MUSTER_SHAPE_FILL}};

static MusterColor tile_color(const Movement *m, Cell cell) {
    const SingleUnit *const owner = &m->units[tile_at(m, cell)->owner];
    if (owner->is_alive) return TILES[owner->is_firm ? 4 : is_resting(owner) ? 2 : 3].color;
    if (!map_fits(m->map, cell, 1)) return TILES[0].color;
    const int32_t extra = m->map->cost[map_index(m->map, cell)] - MUSTER_COST_ONE;
    return extra ? FADED(COLOR_PINK, min_i32(25 + 15 * extra, 150)) : 0;
}

static void draw_tiles(const Sketch *sketch) { fill_tiles(sketch, tile_color); }

Overlay overlay_tiles(void) { return (Overlay){{"tiles", "Walkability and owners", LEGEND(TILES)}, draw_tiles}; }

static MusterColor toll_color(const Movement *m, Cell cell) {
    const int32_t toll = m->paths.layers.toll[map_index(m->map, cell)];
    return toll ? FADED(toll < STRAIGHT ? COLOR_YELLOW : COLOR_RED, min_i32(50 + toll, 190)) : 0;
}

static void draw_congestion(const Sketch *sketch) { fill_tiles(sketch, toll_color); }

Overlay overlay_congestion(void) {
    static const MusterLegendEntry ENTRIES[] = {
        {"some waiting", FADED(COLOR_YELLOW, 120), MUSTER_SHAPE_FILL},
        {"a jam: worth over a tile of detour", FADED(COLOR_RED, 170), MUSTER_SHAPE_FILL}};
    return (Overlay){{"congestion", "Congestion", LEGEND(ENTRIES)}, draw_congestion};
}

static const MusterLegendEntry CLEARANCE[] = {
    {"fits size 1 only", FADED(COLOR_RED, 130), MUSTER_SHAPE_FILL},
    {"fits up to 2 (by its top left)", FADED(COLOR_YELLOW, 110), MUSTER_SHAPE_FILL},
    {"fits 3; a shade for each region", FADED(COLOR_SKY, 80), MUSTER_SHAPE_FILL}};

static MusterColor clearance_color(const Movement *m, Cell cell) {
    static const MusterColor REGIONS[] = {COLOR_SKY, COLOR_BLUE, COLOR_WHITE, COLOR_PINK, COLOR_BLACK};
    const int32_t clearance = m->map->clearance[map_index(m->map, cell)];
    if (clearance < MUSTER_MAX_SIZE) return clearance ? CLEARANCE[clearance - 1].color : 0;
    return FADED(REGIONS[(map_region(m->map, cell, 1) - 1) % (sizeof REGIONS / sizeof *REGIONS)], 80);
}

static void draw_clearance(const Sketch *sketch) { fill_tiles(sketch, clearance_color); }

Overlay overlay_clearance(void) {
    return (Overlay){{"clearance", "Clearance and regions", LEGEND(CLEARANCE)}, draw_clearance};
}

static const Field *field_in_focus(const Sketch *sketch) {
    const Movement *const m = sketch->m;
    const size_t count = sketch->draw->focus_count ? sketch->draw->focus_count : m->slot_count;
    for (size_t i = 0; i < count; i++) {
        const SingleUnit *const unit =
            &m->units[sketch->draw->focus_count ? roster_slot(&sketch->world->roster, sketch->draw->focus[i]) : i];
        const Path *const path = unit->is_alive ? path_of(m, unit) : NULL;
        if (path && field_exists(&path->field)) return &path->field;
    }
    return NULL;
}

static void draw_field(const Sketch *sketch) {
    const Field *const field = field_in_focus(sketch);
    const MusterRect view = sketch->view;
    const int32_t stride = 1 + (int32_t)square_root((uint64_t)(view.width * view.height / MOST_ARROWS));
    for (int32_t y = view.y + (stride - view.y % stride) % stride; field && y < view.y + view.height; y += stride)
        for (int32_t x = view.x + (stride - view.x % stride) % stride; x < view.x + view.width; x += stride) {
            const int32_t way = field_direction(field, cell_at(x, y)), distance = field_distance(field, cell_at(x, y));
            if (way == NO_DIRECTION) continue;
            const MusterPoint middle = middle_of(cell_at(x, y), 1);
            const MusterFixed dx = DIRECTION_X[way] * stride * (MUSTER_ONE / 3),
                              dy = DIRECTION_Y[way] * stride * (MUSTER_ONE / 3);
            const MusterColor color = distance >= field->sealed       ? COLOR_RED
                                      : distance / (8 * STRAIGHT) % 2 ? COLOR_WHITE
                                                                      : COLOR_SKY;
            sketch_arrow(sketch, (MusterPoint){middle.x - dx, middle.y - dy},
                         (MusterPoint){middle.x + dx, middle.y + dy}, FADED(color, 190));
        }
}

Overlay overlay_field(void) {
    static const MusterLegendEntry ENTRIES[] = {
        {"towards the goal, in bands of 8 tiles", COLOR_SKY, MUSTER_SHAPE_ARROW},
        {"only through units that never yield", COLOR_RED, MUSTER_SHAPE_ARROW}};
    return (Overlay){{"field", "Flow field", LEGEND(ENTRIES)}, draw_field};
}
