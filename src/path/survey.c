#include "path/survey.h"

#include "path/line.h"

enum {
    LEAST_WIDTH = 4, /* tiles; a narrower gap is no way for a crowd */
    LOAD_UNIT = 4,   /* units that count as one in a point's traffic */
    POINT_WORK = 12,
    SEED_REACH = 3,  /* points round the start */
    CROWD_REACH = 2, /* and round a crowd that stands, which it narrows */
    CROWD_WIDTH = 8, /* of the way that such a crowd makes */
    SMOOTHING_PASSES = 4,
    TRAFFIC_MARGIN = 100, /* percent of its radius that is kept clear round another's swath */

    /* A tile of width lets a unit through in the time that walking this far takes. Measured on ramps. */
    QUEUE_LENGTH = STRAIGHT * 5 / 3,
    /* The percent of others that count towards a queue: less by the swing if they go the same way, more if against. */
    QUEUE_SHARE = 70,
    QUEUE_SWING = 18,
    /* The same, as percent added to the length of each step that is shared with as many others. */
    SHARING_SHARE = 80,
    SHARING_SWING = 56,
    MOST_SHARING = 600,
    NO_ROOM_PERCENT = 60,
    CROWD_PERCENT = 150,
    TURN_PERCENT = 15, /* for each eighth */
    FAVOURED_PERCENT = 88
};

static bool offer(Survey *survey, Heap *heap, LatticePoint *point, Cell place, int32_t cost) {
    point->cost = cost;
    const int32_t rest = cell_distance(lattice_cell(point, place), survey->spec.goal);
    const uint64_t estimate = (uint64_t)cost + (uint64_t)rest * FAVOURED_PERCENT / 100;
    return queue_add(&survey->open, heap, estimate << 32 | (uint64_t)place.y << 16 | (uint64_t)place.x);
}

bool survey_begin(Survey *survey, Heap *heap, Terrain terrain, const SurveySpec *spec) {
    if (!lattice_reset(&survey->lattice, heap, terrain.map, 2 * spec->half_width, spec->team)) return false;
    survey->spec = *spec;
    survey->open.count = 0;
    survey->is_found = false;
    const Cell middle = lattice_place(spec->from);
    const int32_t reach = spec->from_radius ? SEED_REACH : 1, side = 2 * reach + 1;
    for (int32_t i = 0; i < side * side; i++) {
        const Cell place = cell_at(middle.x - reach + i % side, middle.y - reach + i / side);
        LatticePoint *const point = lattice_measure(&survey->lattice, terrain, place);
        if (!point || point->room < LEAST_WIDTH) continue;
        const Cell cell = lattice_cell(point, place);
        point->way_in = NO_DIRECTION;
        if (line_is_clear(terrain.map, spec->from, cell, 1, terrain.layers, spec->team) &&
            !offer(survey, heap, point, place, 3 * cell_distance(spec->from, cell)))
            return false;
    }
    return true;
}

static int16_t saturated(int32_t value) { return (int16_t)clamp_i32(value, -INT16_MAX, INT16_MAX); }

int32_t survey_add_traffic(const Survey *survey, const Stage *stage, int32_t count) {
    const int32_t radius = stage->radius + max_i32(stage->radius * TRAFFIC_MARGIN / 100, 2);
    /* A point on the middle line lies in the discs of several stages, which add up to the whole count. */
    const int32_t share = min_i32(count * (STAGE_SPACING + 1) / (2 * radius) / LOAD_UNIT, INT16_MAX);
    const int32_t reach = radius / STAGE_SPACING + 1;
    const Cell middle = lattice_place(stage->cell);
    for (int32_t row = middle.y - reach; row <= middle.y + reach; row++)
        for (int32_t column = middle.x - reach; column <= middle.x + reach; column++) {
            const Cell cell = cell_at(column * STAGE_SPACING + 2, row * STAGE_SPACING + 2);
            if (cell_distance_squared(cell, stage->cell) > radius * radius) continue;
            LatticePoint *const point = lattice_point(&survey->lattice, cell_at(column, row));
            if (!point) continue;
            point->traffic = saturated(point->traffic + share);
            point->flow_x = saturated(point->flow_x + share * stage->along_x / ALONG);
            point->flow_y = saturated(point->flow_y + share * stage->along_y / ALONG);
        }
    return reach * reach;
}

int32_t survey_add_crowd(const Survey *survey, Cell cell) {
    const Cell middle = lattice_place(cell);
    if (!lattice_point(&survey->lattice, middle)->crowd_room) return 0;
    for (int32_t y = -CROWD_REACH; y <= CROWD_REACH; y++)
        for (int32_t x = -CROWD_REACH; x <= CROWD_REACH; x++) {
            LatticePoint *const point = lattice_point(&survey->lattice, cell_at(middle.x + x, middle.y + y));
            const int32_t room = cell_distance(cell_at(0, 0), cell_at(x, y)) * 2 * STAGE_SPACING / STRAIGHT;
            if (point) point->crowd_room = (uint8_t)min_i32(point->crowd_room, room);
        }
    return CROWD_REACH * CROWD_REACH;
}

void survey_favour(const Survey *survey, Cell cell) {
    for (int32_t d = 0; d <= DIRECTIONS; d += 2) {
        LatticePoint *const point = lattice_point(&survey->lattice, cell_step(lattice_place(cell), d));
        if (point) point->is_favoured = true;
    }
}

/* The others at a point, weighted in percent by how they go against a direction. */
static int32_t load_against(const LatticePoint *point, int32_t direction, int32_t share, int32_t swing) {
    const int32_t with = (point->flow_x * DIRECTION_X[direction] + point->flow_y * DIRECTION_Y[direction]) * STRAIGHT /
                         step_length(direction);
    return max_i32(share * point->traffic - swing * with, 0) * LOAD_UNIT;
}

/* As a length of way: how much longer than in the open the crowd takes to get past a place of that width. */
static int32_t queue_at(const SurveySpec *spec, const LatticePoint *point, Cell cell, int32_t direction,
                        int32_t width) {
    const int32_t count = spec->count + load_against(point, direction, QUEUE_SHARE, QUEUE_SWING) / 100;
    const int32_t queue = count * QUEUE_LENGTH / width - spec->count * QUEUE_LENGTH / (2 * spec->half_width);
    /* Near either end, only a part of the crowd comes by. */
    const int32_t from_start = cell_distance(cell, spec->from) * 16 / ((spec->from_radius + 1) * STRAIGHT);
    const int32_t from_goal = cell_distance(cell, spec->goal) * 16 / ((spec->goal_radius + 1) * STRAIGHT);
    return queue * min_i32(min_i32(spec->from_radius ? from_start : 16, from_goal), 16) / 16;
}

/* Of a link on open ground. 0 where roads may make it shorter. */
static int32_t least_length(const MusterMap *map, int32_t direction) {
    return map->costly_tiles ? 0 : STAGE_SPACING * step_length(direction) * FAVOURED_PERCENT / 100;
}

static bool step(Survey *survey, Heap *heap, Terrain terrain, Cell place, int32_t direction) {
    const SurveySpec *const spec = &survey->spec;
    const Cell next = cell_step(place, direction);
    const LatticePoint *const from = lattice_point(&survey->lattice, place);
    LatticePoint *const to = lattice_point(&survey->lattice, next);
    if (!to || to->is_settled || (int64_t)from->cost + least_length(terrain.map, direction) >= to->cost) return true;
    const int32_t clear_width = lattice_width(&survey->lattice, terrain, place, direction);
    const Cell cell = lattice_cell(to, next);
    if (clear_width < LEAST_WIDTH || !survey_concerns(spec, cell, 0)) return true;

    const int32_t width = min_i32(clear_width, max_i32(to->crowd_room, CROWD_WIDTH));
    const int32_t favour = to->is_favoured ? FAVOURED_PERCENT : 100;
    const int32_t percent =
        100 + NO_ROOM_PERCENT * (2 * spec->half_width - width) / (2 * spec->half_width) +
        (to->crowd_room ? 0 : CROWD_PERCENT) +
        min_i32(load_against(to, direction, SHARING_SHARE, SHARING_SWING) / spec->count, MOST_SHARING) +
        (from->way_in == NO_DIRECTION ? 0 : TURN_PERCENT * direction_angle(from->way_in, direction));
    const int32_t length = STAGE_SPACING * step_length(direction) * percent * favour / (100 * 100) *
                           terrain.map->cost[map_index(terrain.map, cell)] / MUSTER_COST_ONE;
    /* Only the longest queue counts: it thins the crowd for all that follow. */
    const int32_t queue = max_i32(from->queue, queue_at(spec, to, cell, direction, width) * favour / 100);
    const int64_t cost = (int64_t)from->cost - from->queue + queue + length;
    if (cost >= to->cost) return true;
    to->queue = queue;
    to->way_in = (uint8_t)direction;
    to->width = (uint8_t)clear_width;
    return offer(survey, heap, to, next, (int32_t)cost);
}

bool survey_advance(Survey *survey, Heap *heap, Terrain terrain, int32_t *budget) {
    const SurveySpec *const spec = &survey->spec;
    while (*budget > 0 && !survey_is_done(survey)) {
        const uint64_t key = queue_take(&survey->open);
        const Cell place = cell_at((int32_t)(key & UINT16_MAX), (int32_t)(key >> 16 & UINT16_MAX));
        LatticePoint *const point = lattice_point(&survey->lattice, place);
        if (point->is_settled) continue;
        point->is_settled = true;
        *budget -= point->room < survey->lattice.wanted_room ? 2 * POINT_WORK : POINT_WORK;
        const Cell cell = lattice_cell(point, place);
        survey->last = place;
        survey->is_found = cell_distance(cell, spec->goal) <= (spec->goal_radius / 2 + STAGE_SPACING) * STRAIGHT &&
                           line_is_clear(terrain.map, cell, spec->goal, 1, terrain.layers, spec->team);
        for (int32_t d = 0; d < DIRECTIONS; d++)
            if (!step(survey, heap, terrain, place, d)) return false;
    }
    return true;
}

/* Rounds the lattice's corners wherever that costs no room. */
static void smooth(Terrain terrain, int32_t wanted_room, Stage *stages, uint32_t count) {
    for (int32_t pass = 0; pass < SMOOTHING_PASSES; pass++)
        for (uint32_t i = 1; i + 1 < count; i++) {
            const Cell before = stages[i - 1].cell, cell = stages[i].cell, after = stages[i + 1].cell;
            const Cell even = cell_at((before.x + 2 * cell.x + after.x + 1 + pass % 2) / 4,
                                      (before.y + 2 * cell.y + after.y + 1 + pass % 2) / 4);
            if (terrain_room(terrain, even) >= clamp_i32(terrain_room(terrain, cell), 1, wanted_room))
                stages[i].cell = even;
        }
}

/* Each stage comes with the width of the way in `radius`. */
static void shape(const SurveySpec *spec, Terrain terrain, Stage *stages, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        Stage *const stage = &stages[i];
        const Cell before = stages[i < 2 ? 0 : i - 2].cell, after = stages[min_u32(i + 2, count - 1)].cell;
        const int32_t length = max_i32((int32_t)square_root((uint64_t)cell_distance_squared(before, after)), 1);
        stage->along_x = (int8_t)((after.x - before.x) * ALONG / length);
        stage->along_y = (int8_t)((after.y - before.y) * ALONG / length);
        const int32_t width = max_i32(stage->radius, terrain_room(terrain, stage->cell));
        stage->is_narrow = width < spec->pass_width;
        stage->radius = (uint8_t)min_i32(width / 2, spec->half_width);
        /* It narrows from the crowd as it stands, and widens to the crowd as it will. */
        const int32_t at_ends = max_i32(spec->from_radius - (int32_t)i * STAGE_SPACING / 4,
                                        spec->goal_radius - (int32_t)(count - 1 - i) * STAGE_SPACING / 2);
        stage->reach = (uint8_t)clamp_i32(at_ends, spec->reach, UINT8_MAX);
    }
}

static bool add_line(Heap *heap, Swath *swath, Cell end) {
    for (Line line = line_between(swath->items[swath->count - 1].cell, end); line.steps_left;) {
        line_advance(&line);
        if (line.steps_left % STAGE_SPACING == 0 && !LIST_PUSH(heap, *swath, (Stage){.cell = line.cell})) return false;
    }
    return true;
}

static void finish(const Survey *survey, Terrain terrain, Swath *swath, uint32_t first) {
    smooth(terrain, 2 * survey->spec.half_width, swath->items + first, swath->count - first);
    shape(&survey->spec, terrain, swath->items + first, swath->count - first);
}

bool survey_trace(const Survey *survey, Heap *heap, Terrain terrain, Swath *swath) {
    const uint32_t first = swath->count;
    for (Cell place = survey->last;;) {
        const LatticePoint *const point = lattice_point(&survey->lattice, place);
        if (!LIST_PUSH(heap, *swath, ((Stage){.cell = lattice_cell(point, place), .radius = point->width})))
            return false;
        if (point->way_in == NO_DIRECTION) break;
        place = cell_step(place, direction_opposite(point->way_in));
    }
    for (uint32_t front = first, back = swath->count - 1; front < back; front++, back--) {
        const Stage swapped = swath->items[front];
        swath->items[front] = swath->items[back];
        swath->items[back] = swapped;
    }
    if (!add_line(heap, swath, survey->spec.goal)) return false;
    finish(survey, terrain, swath, first);
    return true;
}

/* A route hugs its corners, and a crowd cannot. */
static Cell roomier_than(Terrain terrain, Cell cell, int32_t wanted_room) {
    for (Cell last = cell_at(-1, -1); !cell_equal(cell, last) && terrain_room(terrain, cell) < wanted_room;) {
        last = cell;
        for (uint32_t bits = map_moves(terrain.map, last, 1); bits; bits &= bits - 1) {
            const Cell next = cell_step(last, __builtin_ctz(bits));
            if (terrain_room(terrain, next) > terrain_room(terrain, cell) + 1) cell = next;
        }
    }
    return cell;
}

bool survey_widen(const Survey *survey, Heap *heap, Terrain terrain, const Cell *route, uint32_t count, Swath *swath) {
    const uint32_t first = swath->count;
    bool ok = LIST_PUSH(heap, *swath, (Stage){.cell = route[0]});
    for (uint32_t i = 1; ok && i < count; i++) ok = add_line(heap, swath, route[i]);
    for (uint32_t i = first; ok && i + 1 < swath->count; i++)
        swath->items[i].cell = roomier_than(terrain, swath->items[i].cell, 2 * survey->spec.half_width);
    if (ok) finish(survey, terrain, swath, first);
    return ok;
}

bool survey_adopt(Survey *survey, Heap *heap) {
    return heap_adopt(heap, &survey->lattice.points) && heap_adopt(heap, &survey->open.items);
}
