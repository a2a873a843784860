#include "movement/march/lanes.h"

#include "path/line.h"

enum {
    PATIENCE_STEPS = 8,          /* the time of that many steps without getting on sets a member adrift */
    STUCK_DETOUR = 3 * STRAIGHT, /* that it then goes by the field, at least */
    SEARCH_STRIDE = 4,
    COST_OFF_LANE = 8
};

/* Whether a tile is nearer to a station's rank than to the one before, or is beyond it. */
static bool has_reached(const Station *station, Cell cell) {
    const int32_t ahead = (cell.x - station->cell.x) * station->ahead_x + (cell.y - station->cell.y) * station->ahead_y;
    return ahead * (2 * FINE) > -station_square(station);
}

void lane_advance(Movement *m, const March *march, Slot slot) {
    Marcher *const marcher = marcher_of(m, slot);
    SingleUnit *const unit = &m->units[slot];
    while (marcher->station + 1 < (int32_t)march->track.count &&
           has_reached(&march->track.items[marcher->station + 1], unit->cell)) {
        marcher->station++;
        marcher->least_stray = INT32_MAX;
        marcher->gained = unit->progressed = m->tick;
    }
}

void lane_enrol(Movement *m, const March *march, Slot slot, int32_t near) {
    Marcher *const marcher = marcher_of(m, slot);
    while (near && !has_reached(&march->track.items[near], m->units[slot].cell)) near--;
    marcher->station = near;
    marcher->lag = 0;
    marcher->least_stray = INT32_MAX;
    marcher->gained = m->tick;
    marcher->rejoin_below = FIELD_FAR;
    marcher->is_enrolled = true;
    marcher->is_adrift = false;
    lane_advance(m, march, slot);
}

/* Big members stand with their middle on the lane. */
static int32_t overhang_of(const March *march, const SingleUnit *unit) { return (unit->size - march->smallest) / 2; }

Offset lane_position(const Movement *m, const March *march, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    const int32_t at = marcher_of(m, slot)->station, overhang = overhang_of(march, unit);
    const Station *const station = &march->track.items[at];
    const int32_t left = is_stepping(unit) ? (STEP - (int32_t)(m->motions[slot].odometer % STEP)) / (STEP / FINE) : 0;
    const int32_t x = (unit->cell.x + overhang - station->cell.x) * FINE - left * DIRECTION_X[unit->direction];
    const int32_t y = (unit->cell.y + overhang - station->cell.y) * FINE - left * DIRECTION_Y[unit->direction];
    const int32_t square = station_square(station) / FINE;
    return (Offset){(int32_t)(((int64_t)y * station->ahead_x - (int64_t)x * station->ahead_y) / square),
                    at * FINE + (int32_t)(((int64_t)x * station->ahead_x + (int64_t)y * station->ahead_y) / square)};
}

Cell lane_cell(const Movement *m, const March *march, Slot slot, int32_t station, int32_t across) {
    const Cell cell = station_beside(station_at(march, station), across);
    const int32_t overhang = overhang_of(march, &m->units[slot]);
    return cell_at(cell.x - overhang, cell.y - overhang);
}

static bool sees(const Movement *m, const SingleUnit *unit, Cell cell) {
    return !cell_equal(cell, unit->cell) && map_fits(m->map, cell, unit->size) &&
           line_is_clear(m->map, unit->cell, cell, unit->size, &m->paths.layers, unit->team);
}

static bool find_aim(const Movement *m, const March *march, Slot slot, int32_t station, int32_t across, Cell *aim) {
    const SingleUnit *const unit = &m->units[slot];
    *aim = lane_cell(m, march, slot, station, across);
    if (sees(m, unit, *aim)) return true;
    /* Once it has begun to go round a rock, it keeps to that side. */
    const int32_t beside = lane_position(m, march, slot).across - across * FINE;
    const int32_t side = beside ? sign_i32(beside) : across < 0 ? -1 : 1;
    for (int32_t i = 2; i < 2 * (march->rock_side + unit->size + 1); i++) {
        *aim = lane_cell(m, march, slot, station, across + (i & 1 ? -side : side) * (i / 2));
        if (sees(m, unit, *aim)) return true;
    }
    /* The field might lead a member round the other side of an obstacle, so loose groups first close in on the track.
     */
    const bool is_astray = march->style != STYLE_RANKS && abs_i32(beside + across * FINE) > FINE;
    for (int32_t back = 0; is_astray && back <= extent_depth(march->extent); back += LOOK_AHEAD) {
        *aim = station_at(march, station - back)->cell;
        if (sees(m, unit, *aim)) return true;
    }
    return false;
}

/* One that has gone another way than the track may come upon it again much further on. */
static void find_track(Movement *m, const March *march, Slot slot) {
    Marcher *const marcher = marcher_of(m, slot);
    const SingleUnit *const unit = &m->units[slot];
    int32_t best = marcher->station, least = cell_distance(march->track.items[best].cell, unit->cell);
    if (least <= (extent_width(march->extent) + MOST_ROCK_SIDE) * STRAIGHT) return;
    for (int32_t i = best; i <= march->end; i += SEARCH_STRIDE) {
        const int32_t distance = cell_distance(march->track.items[i].cell, unit->cell);
        if (distance < least) least = distance, best = i;
    }
    if (best > marcher->station && sees(m, unit, march->track.items[best].cell)) marcher->station = best;
}

static int32_t field_distance_of(const Movement *m, const SingleUnit *unit) {
    const Path *const path = path_of(m, unit);
    return path ? field_distance(&path->field, unit->cell) : FIELD_FAR;
}

bool lane_is_stuck(const Movement *m, const March *march, Slot slot) {
    const int32_t steps = march->style == STYLE_RANKS ? PATIENCE_STEPS : 3 * PATIENCE_STEPS;
    return m->tick - marcher_of(m, slot)->gained > steps * MUSTER_ONE / march->slowest;
}

bool lane_aim(Movement *m, const March *march, Slot slot, int32_t station, int32_t across, int32_t stray, Cell *aim) {
    Marcher *const marcher = marcher_of(m, slot);
    SingleUnit *const unit = &m->units[slot];
    if (marcher->is_adrift) {
        const int32_t distance = field_distance_of(m, unit);
        if (distance >= marcher->rejoin_below) return false;
        marcher->rejoin_below = distance;
        marcher->gained = m->tick;
    }
    if (stray < marcher->least_stray) {
        marcher->least_stray = stray;
        marcher->gained = unit->progressed = m->tick;
    }
    /* Only ranks have business beyond the goal. */
    if (march->style != STYLE_RANKS && station > march->end) marcher->rejoin_below = 0;
    const bool is_stuck = lane_is_stuck(m, march, slot);
    marcher->is_adrift = !marcher->rejoin_below || is_stuck || !find_aim(m, march, slot, station, across, aim);
    if (!marcher->is_adrift) return true;
    marcher->rejoin_below = min_i32(marcher->rejoin_below, field_distance_of(m, unit)) - (is_stuck ? STUCK_DETOUR : 0);
    find_track(m, march, slot);
    return false;
}

void lane_head_for(const SingleUnit *unit, Cell aim, Cell near, Outlook *outlook) {
    const int32_t here = cell_distance(unit->cell, aim);
    Line line = line_between(unit->cell, aim);
    const int32_t seen = line_advance(&line);
    uint32_t forward = 0;
    for (int32_t d = 0; d < DIRECTIONS; d++) {
        const Cell next = cell_step(unit->cell, d);
        const int32_t there = cell_distance(next, aim);
        outlook->regret[d] =
            step_length(d) + there - here + (d != seen) +
            COST_OFF_LANE *
                min_i32(cell_distance(next, near) - cell_distance(unit->cell, near) + DIAGONAL, 2 * DIAGONAL) /
                STRAIGHT;
        forward |= (uint32_t)(there < here) << d;
    }
    outlook->forward = (uint8_t)(forward & outlook->moves);
    outlook_choose(outlook);
}

void lane_stand(Movement *m, Slot slot, int32_t ticks, Outlook *outlook) {
    m->units[slot].is_deferring = true;
    marcher_of(m, slot)->gained = m->tick;
    outlook->forward = 0;
    outlook->best = NO_DIRECTION;
    outlook->pause = (uint8_t)ticks;
}
