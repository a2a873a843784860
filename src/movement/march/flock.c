#include "movement/march/flock.h"

#include "movement/march/pace.h"

enum {
    WALL_SIGHT = 3,
    PATH_LOOK_AHEAD = 5,
    ROOT_HALF = 181 /* of FINE */
};

static Vector unit_vector(int32_t direction) {
    const int32_t length = direction & 1 ? ROOT_HALF : FINE;
    return (Vector){DIRECTION_X[direction] * length, DIRECTION_Y[direction] * length};
}

static int32_t length_of(Vector v) { return (int32_t)square_root((uint64_t)((int64_t)v.x * v.x + (int64_t)v.y * v.y)); }
static Vector scaled(Vector v, int32_t times, int32_t over) { return (Vector){v.x * times / over, v.y * times / over}; }
static Vector sum_of(Vector a, Vector b) { return (Vector){a.x + b.x, a.y + b.y}; }
static int32_t dot(Vector a, Vector b) { return (a.x * b.x + a.y * b.y) / FINE; }
static Vector capped(Vector v) {
    return v.x * v.x + v.y * v.y > FINE * FINE ? scaled(v, FINE, max_i32(length_of(v), 1)) : v;
}

/* Sets separation, cohesion and alignment from the fellows within the vision radius. */
static void look_at_fellows(const Movement *m, Slot slot, Vector urges[URGE_COUNT]) {
    const SingleUnit *const unit = &m->units[slot];
    const int32_t vision = flock_vision(m, unit->size);
    const int32_t near = flock_separation_radius(m, unit->size);
    Vector apart = {0}, middle = {0}, heading = {0};
    int32_t count = 0;
    for (int32_t y = max_i32(-vision, -unit->cell.y); y <= min_i32(vision, m->map->height - 1 - unit->cell.y); y++) {
        const Tile *const row = tile_at(m, cell_at(unit->cell.x, unit->cell.y + y));
        for (int32_t x = max_i32(-vision, -unit->cell.x); x <= min_i32(vision, m->map->width - 1 - unit->cell.x); x++) {
            const int32_t square = x * x + y * y;
            if (square > vision * vision || !row[x].owner || row[x].owner == slot) continue;
            const SingleUnit *const other = &m->units[row[x].owner];
            if (other->group != unit->group) continue;
            if (square <= near * near) apart = sum_of(apart, scaled((Vector){-x, -y}, FINE / 2, square));
            if (is_stepping(other)) heading = sum_of(heading, unit_vector(other->direction));
            middle = sum_of(middle, (Vector){x, y});
            count++;
        }
    }
    if (!count) return;
    urges[URGE_SEPARATION] = capped(apart);
    urges[URGE_COHESION] = capped(scaled(middle, 3 * FINE / 2, count * vision));
    urges[URGE_ALIGNMENT] = scaled(heading, 1, 2 * count);
}

/* Away from the walls ahead and to the sides, the more so the nearer they are. */
static Vector look_at_walls(const Movement *m, const SingleUnit *unit, int32_t way) {
    Vector away = {0};
    for (int32_t turn = -2; turn <= 2; turn++) {
        const int32_t direction = (way + turn) & 7;
        int32_t run = 0;
        for (Cell cell = unit->cell; run < WALL_SIGHT && map_moves(m->map, cell, unit->size) >> direction & 1; run++)
            cell = cell_step(cell, direction);
        away = sum_of(away, scaled(unit_vector(direction), run - WALL_SIGHT, 2 * WALL_SIGHT));
    }
    return capped(away);
}

static void weigh(const Movement *m, Slot slot, Vector urges[URGE_COUNT]) {
    for (int32_t i = 0; i < URGE_COUNT; i++) {
        urges[i] = scaled(urges[i], m->settings[MUSTER_SETTING_SEPARATION + i], 100);
        marcher_of(m, slot)->urges[i][0] = (int16_t)urges[i].x;
        marcher_of(m, slot)->urges[i][1] = (int16_t)urges[i].y;
    }
}

void flock_steer(Movement *m, const March *march, Slot slot, Outlook *outlook) {
    SingleUnit *const unit = &m->units[slot];
    const int32_t station = marcher_of(m, slot)->station + PATH_LOOK_AHEAD;
    const int32_t across = divide_rounded(lane_position(m, march, slot).across, FINE);
    const int32_t lane = clamp_i32(across, station_at(march, station)->left, station_at(march, station)->right);
    Cell aim;
    if (!lane_aim(m, march, slot, station, lane, abs_i32(across - lane), &aim)) {
        weigh(m, slot, (Vector[URGE_COUNT]){{0}});
        return;
    }
    lane_head_for(unit, aim, aim, outlook);
    const Vector to_aim = {(aim.x - unit->cell.x) * FINE, (aim.y - unit->cell.y) * FINE};
    const Vector way = scaled(to_aim, FINE, max_i32(length_of(to_aim), 1));
    Vector urges[URGE_COUNT] = {[URGE_PATH] = way, [URGE_WALLS] = look_at_walls(m, unit, outlook->best)}, sum = {0};
    look_at_fellows(m, slot, urges);
    weigh(m, slot, urges);
    for (int32_t i = 0; i < URGE_COUNT; i++) sum = sum_of(sum, urges[i]);
    const int32_t length = length_of(sum);
    for (int32_t d = 0; length && d < DIRECTIONS; d++)
        outlook->regret[d] = (FINE - dot(sum, unit_vector(d)) * FINE / length) / 2;
    outlook_choose(outlook);
    /* No step leads back, so an urge that way slows it down instead. */
    const int32_t drag = -dot(sum_of(urges[URGE_SEPARATION], urges[URGE_COHESION]), way);
    unit->pace -= unit->pace / 2 * clamp_i32(drag, 0, FINE) / FINE;
    /* Cohesion also holds back those who have got out of sight of the rear. */
    const int32_t lead = min_i32(pace_lead(m, march, slot) * m->settings[MUSTER_SETTING_COHESION] / 100, FINE);
    const MusterFixed pace = min_i32(pace_over_ground(m, unit, unit->pace), MUSTER_ONE);
    if (lead) pace_set(m, slot, pace - max_i32(pace - march->slowest / 2, 0) * lead / FINE);
}
