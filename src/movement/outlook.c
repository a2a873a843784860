#include "movement/outlook.h"

#include "movement/sites.h"

enum {
    MOST_REGRET = 8 * STRAIGHT,
    TOLL_SLACK = STRAIGHT / 2, /* a step that is worse only by a small toll still counts as on the way */
    MOST_LANE_REGRET = 80,
    COST_OFF_LANE = 8, /* for each eighth of a turn */
    LANE_LOST = 100    /* ticks after being pushed in which a unit goes by the field alone */
};

/* The field that covers the unit's tile, or NULL. */
static const Field *field_of(const Movement *m, const SingleUnit *unit) {
    const Path *const path = path_of(m, unit);
    return path && field_distance(&path->field, unit->cell) != FIELD_FAR ? &path->field : NULL;
}

int32_t distance_for(const Movement *m, const SingleUnit *unit, Cell cell) {
    const Field *const field = field_of(m, unit);
    return field ? field_distance(field, cell) : cell_distance(cell, unit->beacon);
}

int32_t way_from(const Movement *m, const SingleUnit *unit, Cell cell, int32_t liked) {
    const Field *const field = field_of(m, unit);
    const uint32_t moves = map_moves(m->map, cell, unit->size);
    const Cell next = cell_step(cell, liked);
    int32_t way = NO_DIRECTION;
    if (field) {
        if (moves >> liked & 1 &&
            field_distance(field, next) + step_length(liked) - TOLL_SLACK <= field_distance(field, cell))
            return liked;
        way = field_direction(field, cell);
    } else {
        if (moves >> liked & 1 &&
            cell_distance(next, unit->beacon) + step_length(liked) == cell_distance(cell, unit->beacon))
            return liked;
        way = direction_of(unit->beacon.x - cell.x, unit->beacon.y - cell.y);
    }
    return moves >> way & 1 ? way : NO_DIRECTION;
}

void outlook_choose(Outlook *outlook) {
    int32_t least = INT32_MAX;
    for (uint32_t bits = outlook->forward; bits; bits &= bits - 1) {
        const int32_t d = __builtin_ctz(bits);
        least = min_i32(least, outlook->regret[d] * DIRECTIONS + d);
    }
    outlook->best = (uint8_t)(outlook->forward ? least & 7 : NO_DIRECTION);
}

static void keep_lane(const Movement *m, const SingleUnit *unit, Outlook *outlook) {
    if (outlook->forward & ~unit->shunned) outlook->forward &= (uint8_t)~unit->shunned;
    if (!(outlook->forward >> unit->liked & 1) || outlook->regret[unit->liked] > MOST_LANE_REGRET ||
        m->tick - unit->pushed <= LANE_LOST)
        return;
    for (int32_t d = 0; d < DIRECTIONS; d++)
        outlook->regret[d] = outlook->regret[d] / 2 + COST_OFF_LANE * direction_angle(d, unit->liked);
    outlook->regret[unit->liked] = 0;
}

void outlook_of(const Movement *m, const SingleUnit *unit, Outlook *outlook) {
    outlook->pause = 0;
    if (unit->is_on_site) {
        site_outlook(m, unit, outlook);
        return;
    }
    const MusterMap *const map = m->map;
    const Path *const path = path_of(m, unit);
    int32_t distances[DIRECTIONS + 1];
    distances[NO_DIRECTION] = FIELD_FAR;
    if (path) field_around(&path->field, unit->cell, distances);
    const bool has_field = distances[NO_DIRECTION] != FIELD_FAR;
    for (int32_t d = 0; !has_field && d <= DIRECTIONS; d++)
        distances[d] = cell_distance(cell_step(unit->cell, d), unit->beacon);

    const int32_t index = map_index(map, unit->cell), here = distances[NO_DIRECTION];
    const uint32_t moves = map->moves[unit->size - 1][index];
    uint32_t forward = 0;
    for (int32_t d = 0; d < DIRECTIONS; d++) {
        int32_t length = step_length(d);
        if (map->costly_tiles && has_field && moves >> d & 1)
            length = length * map_cost_under(map, index + map->offset[d], unit->size) / MUSTER_COST_ONE;
        /* Many steps are equally good on a grid. The one that keeps nearest to a straight line wins by a little. */
        const int32_t crookedness =
            unit->is_in_band ? 4 * direction_angle(d, unit->liked) : abs_i32(unit->drift + drift_of(unit, d)) >> 5;
        outlook->regret[d] = clamp_i32(length + distances[d] - here, 0, MOST_REGRET) + min_i32(crookedness, 12);
        forward |= (uint32_t)(distances[d] < here) << d;
    }
    outlook->remaining = here;
    outlook->moves = (uint8_t)moves;
    outlook->forward = (uint8_t)(forward & moves);
    if (unit->is_in_band) keep_lane(m, unit, outlook);
    outlook_choose(outlook);
}
