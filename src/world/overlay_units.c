/* The overlays that show what units are up to. */
#include "movement/band.h"
#include "movement/claims.h"
#include "movement/outlook.h"
#include "movement/stepping.h"
#include "world/roster.h"
#include "world/sketch.h"

enum { WAY_SHOWN = 48 /* tiles of a unit's own way; its group's route shows the rest */ };

static const MusterLegendEntry CONFLICTS[] = {{"SameCell", COLOR_ORANGE, MUSTER_SHAPE_FILL},
                                              {"TowardsCell", COLOR_RED, MUSTER_SHAPE_FILL},
                                              {"ItsCell", COLOR_SKY, MUSTER_SHAPE_FILL},
                                              {"DiagonalCrossing", COLOR_PINK, MUSTER_SHAPE_FILL},
                                              {"StillUnit", COLOR_YELLOW, MUSTER_SHAPE_FILL},
                                              {"yields (ringed) to", COLOR_WHITE, MUSTER_SHAPE_ARROW},
                                              {"current tile", FADED(COLOR_BLACK, 170), MUSTER_SHAPE_FRAME},
                                              {"next tile", FADED(COLOR_WHITE, 200), MUSTER_SHAPE_FRAME}};

MusterColor muster_conflict_color(MusterConflictKind kind) {
    return (uint32_t)kind < MUSTER_CONFLICT_KIND_COUNT ? CONFLICTS[kind].color : COLOR_WHITE;
}

static void draw_conflict(const Sketch *sketch, Slot slot) {
    const SingleUnit *const unit = &sketch->m->units[slot];
    if (is_resting(unit)) return;
    sketch_frame(sketch, footprint(unit_origin(unit), unit->size), FADED(COLOR_BLACK, 110));
    if (is_stepping(unit)) sketch_frame(sketch, footprint(unit->cell, unit->size), FADED(COLOR_WHITE, 130));
    const Slot keeper = roster_slot(&sketch->world->roster, unit->conflict.keeper);
    if (!keeper || unit->conflict.status == MUSTER_CONFLICT_RESOLVED) return;
    const MusterColor color = CONFLICTS[unit->conflict.kind].color;
    sketch_fill(sketch, footprint(unit->conflict.cell, 1), FADED(color, 130));
    sketch_circle(sketch, unit_middle(sketch->m, slot), unit->size * (MUSTER_ONE / 2), color);
    sketch_arrow(sketch, unit_middle(sketch->m, slot), unit_middle(sketch->m, keeper), color);
}

static void draw_conflicts(const Sketch *sketch) { sketch_units_in_view(sketch, draw_conflict); }

Overlay overlay_conflicts(void) { return (Overlay){{"conflicts", "Conflicts", LEGEND(CONFLICTS)}, draw_conflicts}; }

static void draw_route(const Sketch *sketch, const SingleUnit *unit, const Path *path) {
    for (uint32_t i = unit->is_in_band ? 1 : max_u32(unit->waypoint, 1); i < path->route.count; i++)
        sketch_line(sketch, middle_of(path->route.items[i - 1], unit->size),
                    middle_of(path->route.items[i], unit->size), COLOR_YELLOW);
}

/* Walks a copy of the unit on, as if it were alone. */
static void draw_way(const Sketch *sketch, Slot slot) {
    const Movement *const m = sketch->m;
    SingleUnit ghost = m->units[slot];
    if (is_resting(&ghost) && !ghost.is_ordered) return;
    const Path *const path = path_of(m, &ghost);

    if (path &&
        (ghost.course == COURSE_OWN || is_lone(m, &ghost) || slot % 8 == 0 || group_at(m, ghost.group)->marching < 16))
        draw_route(sketch, &ghost, path);
    const Cell goal = ghost.has_home && !ghost.queue && !ghost.is_diverted ? ghost.home : ghost.goal;
    sketch_frame(sketch, footprint(goal, ghost.size), FADED(COLOR_WHITE, 200));
    MusterPoint from = unit_middle(m, slot);
    const int32_t length = group_at(m, ghost.group)->marching > 200 ? WAY_SHOWN / 8 : WAY_SHOWN;
    for (int32_t step = 0; step < length; step++) {
        sketch_line(sketch, from, middle_of(ghost.cell, ghost.size), FADED(COLOR_SKY, 220 - 160 * step / length));
        from = middle_of(ghost.cell, ghost.size);
        if (path && ghost.is_in_band)
            ghost.is_in_band = band_follow(m, &ghost, path, field_distance(&path->field, ghost.cell));
        Outlook outlook;
        outlook_of(m, &ghost, &outlook);
        if (outlook.best == NO_DIRECTION || ghost.is_on_site) return;
        ghost.drift = drift_after(&ghost, outlook.best);
        ghost.cell = cell_step(ghost.cell, outlook.best);
    }
}

static void draw_paths(const Sketch *sketch) { sketch_units(sketch, draw_way); }

Overlay overlay_paths(void) {
    static const MusterLegendEntry ENTRIES[] = {{"the unit's way ahead", COLOR_SKY, MUSTER_SHAPE_LINE},
                                                {"the order's route", COLOR_YELLOW, MUSTER_SHAPE_LINE},
                                                {"goal tile", COLOR_WHITE, MUSTER_SHAPE_FRAME}};
    return (Overlay){{"paths", "Paths", LEGEND(ENTRIES)}, draw_paths};
}

static void draw_push(const Sketch *sketch, Slot slot) {
    const Movement *const m = sketch->m;
    const SingleUnit *const unit = &m->units[slot];
    const bool is_pushed =
        unit->pressed_until > m->tick || (is_stepping(unit) && m->tick - unit->pushed < MUSTER_TICK_RATE / 3);
    if (is_pushed && m->units[unit->presser].is_alive)
        sketch_arrow(sketch, unit_middle(m, unit->presser), unit_middle(m, slot), COLOR_RED);
    if (unit->knot || unit->evictor)
        sketch_circle(sketch, unit_middle(m, slot), unit->size * (MUSTER_ONE / 2), COLOR_YELLOW);
    if (unit->claims_ahead) sketch_frame(sketch, footprint(unit->horizon, unit->size), FADED(COLOR_WHITE, 150));
}

/* On the right of a stage, or with -1 on its left. */
static MusterPoint edge_of(const Stage *stage, int32_t side) {
    const MusterPoint middle = middle_of(stage->cell, 1);
    const MusterFixed reach = side * (stage->radius + 1) * (MUSTER_ONE / ALONG);
    return (MusterPoint){middle.x - stage->along_y * reach, middle.y + stage->along_x * reach};
}

static void draw_army(const Sketch *sketch, const Army *army) {
    for (uint32_t i = army->tail; i + 1 < army->swath.count; i++) {
        const Stage *const stage = &army->swath.items[i];
        const Stake *const stake = &army->stakes.items[i];
        if (!rects_overlap(rect_grown(footprint(stage->cell, 1), MOST_ROOM), sketch->view)) continue;
        for (int32_t side = -1; side <= 1; side += 2)
            sketch_line(sketch, edge_of(stage, side), edge_of(stage + 1, side),
                        FADED(COLOR_WHITE, stake->is_held ? 255 : 70));
        if (stake->is_halt && (i == army->tail || !stake[-1].is_halt))
            sketch_line(sketch, edge_of(stage, -1), edge_of(stage, 1), COLOR_YELLOW);
    }
}

static void draw_claims(const Sketch *sketch) {
    const MusterRect view = sketch->view;
    for (int32_t y = view.y; y < view.y + view.height; y++)
        for (int32_t x = view.x; x < view.x + view.width; x++) {
            const Cell cell = cell_at(x, y);
            if (!claim_holder(sketch->m, cell)) continue;
            const int32_t way = claim_way(tile_at(sketch->m, cell));
            const MusterColor color = way == CLAIM_ANY_WAY         ? COLOR_PINK
                                      : (way + 1) % DIRECTIONS < 4 ? COLOR_SKY
                                                                   : COLOR_ORANGE;
            const MusterPoint middle = middle_of(cell, 1);
            const MusterFixed dx = DIRECTION_X[way] * (MUSTER_ONE / 4), dy = DIRECTION_Y[way] * (MUSTER_ONE / 4);
            sketch_fill(sketch, footprint(cell, 1), FADED(color, 90));
            if (way != CLAIM_ANY_WAY)
                sketch_arrow(sketch, (MusterPoint){middle.x - dx, middle.y - dy},
                             (MusterPoint){middle.x + dx, middle.y + dy}, color);
        }
    sketch_units_in_view(sketch, draw_push);
    for (uint32_t i = 0; i < sketch->m->armies.count; i++) draw_army(sketch, &sketch->m->armies.items[i]);
}

Overlay overlay_claims(void) {
    static const MusterLegendEntry ENTRIES[] = {{"claimed, going east or south", COLOR_SKY, MUSTER_SHAPE_FILL},
                                                {"claimed, going west or north", COLOR_ORANGE, MUSTER_SHAPE_FILL},
                                                {"being cleared for a big unit", COLOR_PINK, MUSTER_SHAPE_FILL},
                                                {"furthest predicted position", COLOR_WHITE, MUSTER_SHAPE_FRAME},
                                                {"push chain", COLOR_RED, MUSTER_SHAPE_ARROW},
                                                {"undoing a knot", COLOR_YELLOW, MUSTER_SHAPE_CIRCLE},
                                                {"army's swath, bright where held", COLOR_WHITE, MUSTER_SHAPE_LINE},
                                                {"an army waits its turn", COLOR_YELLOW, MUSTER_SHAPE_LINE}};
    return (Overlay){{"claims", "Claims and pushes", LEGEND(ENTRIES)}, draw_claims};
}

static void draw_radius(const Sketch *sketch, Slot slot) {
    const MusterFixed hard = sketch->m->units[slot].size * (MUSTER_ONE / 2) - MUSTER_ONE * 15 / 100;
    sketch_circle(sketch, unit_middle(sketch->m, slot), hard, COLOR_RED);
    if (sketch->m->inertias[slot].acceleration)
        sketch_circle(sketch, unit_middle(sketch->m, slot), hard + SOFT_GAP / 2, COLOR_SKY);
}

static void draw_radii(const Sketch *sketch) { sketch_units(sketch, draw_radius); }

Overlay overlay_radii(void) {
    static const MusterLegendEntry ENTRIES[] = {{"hard: never overlaps another", COLOR_RED, MUSTER_SHAPE_CIRCLE},
                                                {"soft: kept where there is room", COLOR_SKY, MUSTER_SHAPE_CIRCLE}};
    return (Overlay){{"radii", "Radii", LEGEND(ENTRIES)}, draw_radii};
}
