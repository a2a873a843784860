#include "movement/congestion.h"

#include "movement/groups.h"

enum {
    FADE_PERIOD = 16, /* ticks in which each toll loses an eighth */
    LEAST_CROWD = 6,
    LEAST_PAUSE = 40,
    TILES_A_TICK = 400 /* what a group may spend on searching again, over time */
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

void congestion_fade(Movement *m) {
    for (uint32_t i = (uint32_t)m->tick % FADE_PERIOD; i < m->tolled.count; i += FADE_PERIOD) {
        uint8_t *const toll = &m->paths.layers.toll[m->tolled.items[i]];
        *toll = (uint8_t)(*toll - *toll / 8 - 1);
        if (!*toll) m->tolled.items[i] = m->tolled.items[--m->tolled.count];
    }
}

void congestion_review(Movement *m, GroupId id, const Path *path) {
    const UnitGroup *const group = group_at(m, id);
    if (group->delays > 100 + 8 * group->marching)
        group_want_paths(m, id, LEAST_PAUSE + (int32_t)(path->field.entries.count / TILES_A_TICK));
}
