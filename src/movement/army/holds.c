#include "movement/army/holds.h"

#include "movement/army/armies.h"
#include "movement/outlook.h"

enum {
    HOLD_MARGIN = 2, /* tiles */
    PASS_MARGIN = 3, /* beyond a stage's radius, which takes in the edges of a pass */
    SHARED_AIM = 70  /* of 256: a unit that goes more with an army than this shares its ground */
};

bool holds_reserve(Movement *m) {
    const size_t squares = (size_t)((m->map->width >> HOLD_SHIFT) + 1) * (size_t)((m->map->height >> HOLD_SHIFT) + 1);
    if (!m->holds) m->holds = heap_alloc(m->heap, squares, sizeof *m->holds);
    return m->holds != NULL;
}

/* A square goes to the nearest middle line, also between two armies side by side. */
static bool takes_over(const Movement *m, const Hold *old, const Hold *fresh) {
    return old->until <= m->tick || fresh->apart < old->apart ||
           (old->army == fresh->army && old->until != fresh->until);
}

static void hold_stage(const Movement *m, GroupId army, const Stage *stage, int32_t radius, int32_t until,
                       bool is_won) {
    const int32_t side = 1 << HOLD_SHIFT;
    const int32_t flow = direction_near(stage->along_x * 256 / ALONG, stage->along_y * 256 / ALONG) & 7;
    const int32_t right = min_i32(stage->cell.x + radius, m->map->width - 1);
    const int32_t bottom = min_i32(stage->cell.y + radius, m->map->height - 1);
    for (int32_t y = max_i32(stage->cell.y - radius, 0) & -side; y <= bottom; y += side)
        for (int32_t x = max_i32(stage->cell.x - radius, 0) & -side; x <= right; x += side) {
            const int32_t dx = x - stage->cell.x, dy = y - stage->cell.y, apart = dx * (dx + 1) + dy * (dy + 1);
            const bool is_right = (2 * dy + 1) * stage->along_x > (2 * dx + 1) * stage->along_y;
            const Hold fresh = {army,   until,         (uint8_t)min_i32(apart / 4, UINT8_MAX),
                                is_won, (uint8_t)flow, (uint8_t)((flow + (is_right ? 2 : 6)) & 7)};
            Hold *const hold = hold_at(m, cell_at(x, y));
            if (apart <= radius * radius && takes_over(m, hold, &fresh)) *hold = fresh;
        }
}

void holds_renew(const Movement *m, const Army *army, int32_t until) {
    for (uint32_t i = army->tail; i < army->swath.count; i++) {
        const Stage *const stage = &army->swath.items[i];
        const bool is_at_goal = swath_is_at_goal(&army->swath, i);
        const int32_t radius = is_at_goal ? stage->reach : min_i32(stage->reach, stage->radius + PASS_MARGIN);
        if (army->stakes.items[i].is_held)
            hold_stage(m, army->group, stage, radius + HOLD_MARGIN, until, army->stakes.items[i].is_won);
    }
}

bool hold_binds(const Movement *m, const SingleUnit *unit, const Hold *hold) {
    if (unit->is_diverted || unit->is_on_site || unit->evictor) return false;
    const UnitGroup *const group = group_at(m, unit->group), *const theirs = group_at(m, hold->army);
    if (unit->group && cell_equal(group->order.click, theirs->order.click)) return false;
    if (is_idle(unit)) return unit->team == theirs->team;
    if (!group->army || are_foes(group, theirs)) return false;
    if (unit->has_entered) return true;
    if (!hold->is_won || !army_of(m, group)->yields) return false;
    const int32_t with = unit->aim_x * DIRECTION_X[hold->flow] + unit->aim_y * DIRECTION_Y[hold->flow];
    return with * STRAIGHT <= SHARED_AIM * step_length(hold->flow) && unit->remaining <= army_of(m, group)->rear;
}
