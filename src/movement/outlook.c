#include "movement/outlook.h"

#include "movement/sites.h"

enum {
    MOST_REGRET = 8 * STRAIGHT,
    TOLL_SLACK = STRAIGHT / 2, /* a step that is worse only by a small toll still counts as on the way */
    MOST_CROOKED = 12,
    MOST_LANE_REGRET = 80,
    COST_OFF_LANE = 4, /* for each eighth of a turn */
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
        least = min_i32(least, outlook->regret[d] * DIRECTIONS + ((d - outlook->first) & 7));
    }
    outlook->best = (uint8_t)(outlook->forward ? (least + outlook->first) & 7 : NO_DIRECTION);
}

/* How many eighths of a turn each direction is from one, read from DIRECTIONS minus that one on. */
static const int16_t ANGLES[2 * DIRECTIONS] = {0, 1, 2, 3, 4, 3, 2, 1, 0, 1, 2, 3, 4, 3, 2, 1};

/* Short whole numbers and no branches, so that the compiler does all eight steps at once. */
static int16_t least_of(int16_t a, int16_t b) { return (int16_t)(a < b ? a : b); }

static void favour_lane(const Movement *m, const SingleUnit *unit, const int16_t regrets[DIRECTIONS],
                        Outlook *outlook) {
    const int16_t *const angles = &ANGLES[DIRECTIONS - unit->liked];
    if (outlook->forward & ~unit->shunned) outlook->forward &= (uint8_t)~unit->shunned;
    const bool keeps_lane = outlook->forward >> unit->liked & 1 && regrets[unit->liked] <= MOST_LANE_REGRET &&
                            m->tick - unit->pushed > LANE_LOST;
    const int16_t shift = keeps_lane, off_lane = keeps_lane ? COST_OFF_LANE : 0;
    for (int32_t d = 0; d < DIRECTIONS; d++)
        outlook->regret[d] =
            (int16_t)(((int16_t)(regrets[d] + least_of((int16_t)(4 * angles[d]), MOST_CROOKED)) >> shift) +
                      off_lane * angles[d]);
    if (keeps_lane) {
        outlook->regret[unit->liked] = 0;
        outlook->best = unit->liked;
    } else {
        outlook_choose(outlook);
    }
}

/* Many steps are equally good on a grid. The one that keeps nearest to a straight line wins by a little. */
static void favour_line(const SingleUnit *unit, const int16_t regrets[DIRECTIONS], Outlook *outlook) {
    for (int32_t d = 0; d < DIRECTIONS; d++)
        outlook->regret[d] =
            regrets[d] + least_of((int16_t)(abs_i32(unit->drift + drift_of(unit, d)) >> 5), MOST_CROOKED);
    outlook_choose(outlook);
}

void outlook_of(const Movement *m, const SingleUnit *unit, Outlook *outlook) {
    outlook->pause = 0;
    outlook->first = (uint8_t)((uint32_t)(unit->id + m->tick) * 2654435761U >> 29);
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
    const bool has_costs = map->costly_tiles && has_field;
    int16_t regrets[DIRECTIONS];
    uint32_t forward = 0;
#pragma GCC unroll 8
    for (int32_t d = 0; d < DIRECTIONS; d++) {
        const int32_t cost =
            has_costs && moves >> d & 1 ? map_cost_under(map, index + map->offset[d], unit->size) : MUSTER_COST_ONE;
        regrets[d] = (int16_t)clamp_i32(step_length(d) / MUSTER_COST_ONE * cost + distances[d] - here, 0, MOST_REGRET);
        forward |= (uint32_t)(distances[d] < here) << d;
    }
    outlook->remaining = here;
    outlook->moves = (uint8_t)moves;
    outlook->forward = (uint8_t)(forward & moves);
    if (unit->is_in_band)
        favour_lane(m, unit, regrets, outlook);
    else
        favour_line(unit, regrets, outlook);
}
