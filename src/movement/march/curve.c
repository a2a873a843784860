#include "movement/march/curve.h"

#include "movement/march/shapes.h"
#include "path/line.h"

enum { TANGENT_REACH = 3 /* steps each way, so that a shaky hand does not scatter the rear ranks */ };

/* A walk along the curve, tile by tile. */
typedef struct Tracer {
    Curve curve;
    uint32_t corner; /* the next one */
    int32_t steps;
    Line line;
} Tracer;

static Tracer tracer_of(Curve curve) { return (Tracer){curve, 1, 0, line_between(curve.corners[0], curve.corners[0])}; }

/* The tile that many steps from the start, or the last. Tracers only go forward. */
static Cell trace_to(Tracer *tracer, int32_t steps) {
    while (tracer->steps < steps && (tracer->line.steps_left || tracer->corner < tracer->curve.count)) {
        if (tracer->line.steps_left) {
            line_advance(&tracer->line);
            tracer->steps++;
        } else {
            tracer->line = line_between(tracer->line.cell, tracer->curve.corners[tracer->corner++]);
        }
    }
    return tracer->line.cell;
}

static int32_t length_of(Curve curve) {
    int32_t length = 0;
    for (uint32_t i = 1; i < curve.count; i++) length += cell_steps(curve.corners[i - 1], curve.corners[i]);
    return length;
}

/* Positive if the recruits are mostly to the right of the curve, as it runs. */
static int32_t side_of(Curve curve, const Recruit *recruits, uint32_t count) {
    int64_t x = 0, y = 0, turn = 0;
    for (uint32_t i = 0; i < count; i++) x += recruits[i].start.x, y += recruits[i].start.y;
    for (uint32_t i = 1; i < curve.count; i++) {
        const Cell from = curve.corners[i - 1], to = curve.corners[i];
        turn += (to.x - from.x) * (y / count - from.y) - (to.y - from.y) * (x / count - from.x);
    }
    return turn < 0 ? -1 : 1;
}

/* `depth` is how far the rank lies to the right of the curve. */
static void spread_rank(Curve curve, int32_t length, int32_t depth, Recruit *rank, uint32_t count) {
    Tracer behind = tracer_of(curve), here = behind, ahead = behind;
    for (uint32_t i = 0; i < count; i++) {
        const int32_t steps = count > 1 ? divide_rounded((int64_t)length * i, count - 1) : length / 2;
        const Cell from = trace_to(&behind, steps - TANGENT_REACH), to = trace_to(&ahead, steps + TANGENT_REACH);
        const int32_t span = max_i32(cell_steps(from, to), 1);
        const Cell cell = trace_to(&here, steps);
        rank[i].place = (Offset){cell.x - divide_rounded((int64_t)depth * (to.y - from.y), span),
                                 cell.y + divide_rounded((int64_t)depth * (to.x - from.x), span)};
    }
}

static Cell nearest_corner(Curve curve, Offset place) {
    Cell best = curve.corners[0];
    int32_t least = INT32_MAX;
    for (uint32_t i = 0; i < curve.count; i++) {
        const int32_t distance = abs_i32(curve.corners[i].x - place.across) + abs_i32(curve.corners[i].y - place.along);
        if (distance < least) least = distance, best = curve.corners[i];
    }
    return best;
}

void curve_arrange(Curve curve, int32_t spacing, Recruit *recruits, uint32_t count) {
    if (!count) return;
    const int32_t length = length_of(curve), side = side_of(curve, recruits, count);
    const int32_t chord = direction_towards(curve.corners[0], curve.corners[curve.count - 1]) & 7;
    int32_t pitch = spacing;
    for (uint32_t i = 0; i < count; i++) {
        const Offset at = offset_between(curve.corners[0], recruits[i].start, chord);
        recruits[i].at = (Offset){at.along, -side * at.across};
        pitch = max_i32(pitch, recruits[i].size);
    }
    /* A line with as many abreast as the curve holds gives the ranks, whose places are then bent onto it. */
    const int32_t ranks = max_i32(((int32_t)count + length / pitch) / (length / pitch + 1), 1);
    const Shape line = {
        .formation = MUSTER_FORMATION_LINE, .spacing = pitch, .width = ((int32_t)count + ranks - 1) / ranks};
    const Extent extent = shape_arrange(&line, recruits, count);
    for (uint32_t first = 0, end = 0; first < count; first = end) {
        const int32_t along = recruits[first].place.along;
        while (end < count && recruits[end].place.along == along) end++;
        spread_rank(curve, length, side * (extent.front - along), &recruits[first], end - first);
    }
    for (uint32_t i = 0; i < count; i++)
        recruits[i].at = (Offset){recruits[i].start.x * FINE, recruits[i].start.y * FINE};
    shape_untangle(recruits, count);
    for (uint32_t i = 0; i < count; i++) recruits[i].home = nearest_corner(curve, recruits[i].place);
}
