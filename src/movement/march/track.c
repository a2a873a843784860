#include "movement/march/track.h"

#include <string.h>

enum {
    LEAST_SIDESTEP = 4,

    FUNNEL = 3, /* quarters of a lane that the room grows by with each station from a choke */
    SLACK = 8 * STRAIGHT
};

static int32_t step_after(const Station *stations, int32_t at) {
    return direction_of(stations[at + 1].cell.x - stations[at].cell.x, stations[at + 1].cell.y - stations[at].cell.y);
}

static void reverse(Station *stations, int32_t count) {
    for (int32_t i = 0; i < count / 2; i++) {
        const Station station = stations[i];
        stations[i] = stations[count - 1 - i];
        stations[count - 1 - i] = station;
    }
}

/* Gives each station the heading of its run, from the end backwards. A short run is a sidestep, for which the ranks
   do not turn. */
static void head_along_runs(Station *stations, int32_t count, int32_t last_direction, int32_t sidestep) {
    int32_t heading = last_direction, drift = 0;
    stations[count - 1].heading = heading * FINE;
    for (int32_t end = count - 1, start = end; end; end = start) {
        const int32_t direction = step_after(stations, end - 1), turn = ((direction - heading + 3) & 7) - 3;
        while (start && step_after(stations, start - 1) == direction) start--;
        drift = turn ? drift + end - start : 0;
        if (abs_i32(turn) > 1 || drift > sidestep) heading += turn, drift = 0;
        for (int32_t i = start; i < end; i++) stations[i].heading = heading * FINE;
    }
}

/* Carries the track straight on from one of its ends. */
static void extend(Station *end, int32_t way, int32_t count) {
    const int32_t direction = (end->heading / FINE + (way < 0 ? 4 : 0)) & 7;
    for (Station *station = end; count--; station += way)
        station[way] = (Station){.cell = cell_step(station->cell, direction), .heading = end->heading};
}

/* Spreads each turn over the stations within `reach`. */
static void smooth_headings(Station *stations, int32_t count, int32_t reach) {
    for (int32_t i = 0; i < count; i++) stations[i].left = stations[i].heading;
    int64_t sum = 0;
    for (int32_t i = -reach; i <= reach; i++) sum += stations[clamp_i32(i, 0, count - 1)].left;
    for (int32_t i = 0; i < count; i++) {
        Station *const station = &stations[i];
        station->heading = divide_rounded(sum, 2 * reach + 1);
        sum += stations[min_i32(i + reach + 1, count - 1)].left - stations[max_i32(i - reach, 0)].left;
        const int32_t angle = station->heading & (DIRECTIONS * FINE - 1), part = angle % FINE;
        const int32_t from = angle / FINE, to = (from + 1) & 7;
        station->ahead_x = (int16_t)(DIRECTION_X[from] * (FINE - part) + DIRECTION_X[to] * part);
        station->ahead_y = (int16_t)(DIRECTION_Y[from] * (FINE - part) + DIRECTION_Y[to] * part);
    }
}

int32_t track_lay(Movement *m, March *march, const Field *field, Ground *ground, Approach approach) {
    const int32_t flank = extent_width(march->extent) / 2;
    const int32_t overhang = extent_depth(march->extent) + flank + 2 * LOOK_AHEAD;
    approach.sidestep = max_i32(LEAST_SIDESTEP, flank);
    if (!route_straighten(m, march, field, ground, approach) ||
        !LIST_RESERVE(m->heap, march->track, march->track.count + 2 * (uint32_t)overhang))
        return -1;
    const int32_t count = (int32_t)march->track.count;
    Station *const stations =
        memmove(march->track.items + overhang, march->track.items, march->track.count * sizeof(Station));
    reverse(stations, count);
    const int32_t last = count > 1 ? step_after(stations, count - 2) : 0;
    const bool can_face = approach.direction != NO_DIRECTION && direction_angle(approach.direction, last) <= 1;
    head_along_runs(stations, count, can_face ? approach.direction : last, approach.sidestep);
    extend(stations, -1, overhang);
    extend(stations + count - 1, 1, overhang);
    march->track.count += 2 * (uint32_t)overhang;
    march->end = overhang + count - 1;
    smooth_headings(march->track.items, (int32_t)march->track.count, min_i32(flank, count / 2));
    return overhang;
}

/* How many lanes there is room for on one side of a station, up to `most`. */
static int32_t measure_side(Ground *ground, Station *station, int32_t side, int32_t most, int32_t flank) {
    Cell cell = station->cell;
    for (int32_t lanes = 0; lanes < most; lanes++) {
        const Cell next = station_beside(station, side * (lanes + 1));
        if (!ground_lets_step(ground, cell, direction_of(next.x - cell.x, next.y - cell.y))) return lanes;
        station->is_tight |= lanes < flank && !ground_is_open(ground, next);
        cell = next;
    }
    return most;
}

/* Lets the room, which is in quarters of a lane, narrow and widen no faster than a funnel does. */
static void funnel(Station *stations, int32_t count) {
    for (int32_t way = 1; way >= -1; way -= 2)
        for (int32_t i = way > 0 ? 1 : count - 2; i >= 0 && i < count; i += way) {
            stations[i].left = min_i32(stations[i].left, stations[i - way].left + FUNNEL);
            stations[i].right = min_i32(stations[i].right, stations[i - way].right + FUNNEL);
        }
}

void track_fit_lanes(March *march, Ground *ground, int32_t origin) {
    Station *const stations = march->track.items;
    const int32_t count = (int32_t)march->track.count, wanted = march->extent.right - march->extent.left;
    const bool minds_fences = ground->minds_fences;
    for (int32_t i = 0; i < count; i++) {
        Station *const station = &stations[i];
        station->left = station->right = 4 * wanted;
        if (i < origin || i > march->entry) continue;
        ground->minds_fences = minds_fences && ground_is_open(ground, station->cell);
        station->left = 4 * measure_side(ground, station, -1, wanted, -march->extent.left);
        station->right = 4 * measure_side(ground, station, 1, wanted, march->extent.right);
        ground->minds_fences = minds_fences;
    }
    funnel(stations, count);
    for (Station *station = stations; station < stations + count; station++) {
        /* The body keeps its width by moving over, as far as the walls let it. */
        const int32_t left = -(station->left / 4), right = station->right / 4;
        station->left = max_i32(min_i32(march->extent.left, right - wanted), left);
        station->right = min_i32(station->left + wanted, right);
        station->is_tight |= station->right - station->left < wanted;
    }
}

bool track_holds(const March *march, const Field *field, Ground *ground, int32_t from) {
    const Station *const stations = march->track.items;
    const MusterMap *const map = ground->m->map;
    if (field_distance(field, stations[march->end].cell)) return false;
    int64_t cost = 0, allowance = SLACK + 2 * (int64_t)march->radius;
    for (int32_t i = march->end - 1; i >= from && map_contains(map, stations[i].cell.x, stations[i].cell.y); i--) {
        const int32_t direction = direction_opposite(step_after(stations, i));
        if (!ground_lets_step(ground, stations[i + 1].cell, direction)) return false;
        cost += step_length(direction) * map->cost[map_index(map, stations[i].cell)] / MUSTER_COST_ONE;
        if (cost > (int64_t)field_distance(field, stations[i].cell) * 9 / 8 + allowance) return false;
    }
    return true;
}
