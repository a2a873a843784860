#include "movement/congestion.h"

#include "movement/alleys.h"
#include "movement/groups.h"

enum {
    FADE_PERIOD = 16, /* ticks in which each toll loses an eighth */
    LEAST_CROWD = 6,
    LEAST_PAUSE = 40,
    LEAST_DELAY = 100,
    DELAY_A_MEMBER = 8,
    TILES_A_TICK = 60, /* what a group may spend on searching again, over time; a big one more */
    LANE_PERIOD = 90,  /* ticks in which a lane forgets one plan */
    MOST_IN_LANE = 15

};

void congestion_note(Movement *m, const SingleUnit *unit, int32_t ticks) {
    UnitGroup *const group = group_at(m, unit->group);
    if (!m->settings[MUSTER_SETTING_CONGESTION] || unit->course != COURSE_GROUP || group->members.count < LEAST_CROWD)
        return;
    const int32_t index = map_index(m->map, unit->cell);
    uint8_t *const toll = &m->paths.layers.toll[index];
    if (!*toll && !LIST_PUSH(m->heap, m->tolled, index)) return;
    *toll = (uint8_t)min_i32(*toll + ticks, MOST_TOLL);
    group->delays += (uint32_t)ticks;
}

static void lay_lanes(Movement *m, const Path *path) {
    Cell cell = path->seekers.items[0];
    for (int32_t way = field_direction(&path->field, cell); way != NO_DIRECTION;
         way = field_direction(&path->field, cell)) {
        const int32_t index = map_index(m->map, cell);
        uint8_t *const lane = &m->paths.layers.lane[index];
        if (is_narrow(m->map, cell) && (*lane || LIST_PUSH(m->heap, m->laned, index))) {
            const int32_t count = *lane >> 3;
            if ((*lane & 7) != way && count > 1)
                *lane -= 1 << 3;
            else
                *lane = (uint8_t)(((*lane & 7) == way ? min_i32(count + 1, MOST_IN_LANE) : 1) << 3 | way);
        }
        cell = cell_step(cell, way);
    }
}

void congestion_fade(Movement *m) {
    for (uint32_t i = (uint32_t)m->tick % LANE_PERIOD; i < m->laned.count; i += LANE_PERIOD) {
        uint8_t *const lane = &m->paths.layers.lane[m->laned.items[i]];
        *lane = *lane >> 3 > 1 ? *lane - (1 << 3) : 0;
        if (!*lane) m->laned.items[i] = m->laned.items[--m->laned.count];
    }
    for (uint32_t i = (uint32_t)m->tick % FADE_PERIOD; i < m->tolled.count; i += FADE_PERIOD) {
        uint8_t *const toll = &m->paths.layers.toll[m->tolled.items[i]];
        *toll = (uint8_t)(*toll - *toll / 8 - 1);
        if (!*toll) m->tolled.items[i] = m->tolled.items[--m->tolled.count];
    }
}

void congestion_review(Movement *m, GroupId id, const Path *path) {
    UnitGroup *const group = group_at(m, id);
    Party *const party = &group->parties[path->spec.size - 1];
    if (party->lane_version != path->version && m->settings[MUSTER_SETTING_CONGESTION] && path->spec.size == 1)
        lay_lanes(m, path);
    party->lane_version = path->version;
    if (group->delays > LEAST_DELAY + DELAY_A_MEMBER * group->marching)
        group_want_paths(m, id,
                         LEAST_PAUSE + (int32_t)(path->field.entries.count / (TILES_A_TICK + group->marching / 20)));
}
