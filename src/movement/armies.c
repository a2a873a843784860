#include "movement/armies.h"

#include "movement/crossings.h"
#include "movement/holds.h"
#include "movement/meetings.h"

enum {
    LEAST_MEMBERS = 250,
    REVIEW_PERIOD = 16,
    STRAGGLERS = 8,     /* percent at either end, who make their own way */
    STRAGGLING = 20,    /* tiles behind the rest, from which they do */
    ASTRAY = 10,
    MOVING_TICKS = 150 /* a member that has got on within this long is on the move */
};

void army_enlist(Movement *m, GroupId id) {
    UnitGroup *const group = group_at(m, id);
    /* The two legs of a patrol would wait for each other. */
    if (group->army || group->parties[0].count < LEAST_MEMBERS || group->march || group->order.area.width ||
        group->order.loops || map_is_small(m->map))
        return;
    if (holds_reserve(m) && LIST_PUSH(m->heap, m->armies, ((Army){.group = id, .survey_due = m->tick})))
        group->army = m->armies.count;
}

void army_disband(Movement *m, GroupId id) {
    UnitGroup *const group = group_at(m, id);
    Army *const army = army_of(m, group);
    if (!army) return;
    meetings_drop(m, id);
    LIST_FREE(m->heap, army->swath);
    LIST_FREE(m->heap, army->stakes);
    *army = m->armies.items[--m->armies.count];
    group_at(m, army->group)->army = group->army;
    group->army = 0;
    if (m->surveyed == id) m->surveyed = 0;
}

/* Returns how many of the samples are on their way. */
static int32_t count_members(const Movement *m, const Army *army, const Field *field) {
    const UnitGroup *const group = group_at(m, army->group);
    for (Stake *stake = army->stakes.items; stake < army->stakes.items + army->swath.count; stake++)
        stake->present = stake->moving = 0;
    for (uint32_t i = 0; i < ARMY_SAMPLES; i++) __builtin_prefetch(army_sample(m, group, i));
    int32_t count = 0;
    for (uint32_t i = 0; i < ARMY_SAMPLES; i++) {
        const SingleUnit *const unit = army_sample(m, group, i);
        if (unit->group != army->group || unit->size > 1 || unit->course != COURSE_GROUP) continue;
        const int32_t distance = field_distance(field, unit->cell);
        if (distance == FIELD_FAR) continue;
        const uint32_t place = swath_place(&army->swath, unit->cell, distance);
        const Stage *const stage = &army->swath.items[place];
        Stake *const stake = &army->stakes.items[place];
        stake->present++;
        if (m->tick - unit->progressed < MOVING_TICKS && cell_steps(unit->cell, stage->cell) <= stage->reach + ASTRAY) stake->moving++;
        count++;
    }
    return count;
}

static void locate(Army *army, int32_t count) {
    army->tail = army->head = army->swath.count - 1;
    army->rear = 0;
    for (int32_t i = (int32_t)army->swath.count - 1, ahead = 0; i >= 0; ahead += army->stakes.items[i--].present) {
        if (ahead <= STRAGGLERS && ahead < count) army->head = (uint32_t)i;
        if (ahead < count - 1) army->tail = (uint32_t)i;
        if (ahead < count - STRAGGLERS)
            army->rear = i ? army->swath.items[i - 1].distance + STRAGGLING * STRAIGHT : FIELD_FAR;
    }
}

/* Returns whether the army has a new field. */
static bool take_up_field(Movement *m, Army *army, const Path *path) {
    if (path->queue != QUEUE_NONE || army->version == path->version) return false;
    army->version = path->version;
    army->is_changing = false;
    army->swath.count = 0;
    if (LIST_RESERVE(m->heap, army->stakes, path->swath.count))
        (void)swath_append(&army->swath, m->heap, &path->swath, 0, path->swath.count);
    for (uint32_t i = 0; i < army->swath.count; i++) army->stakes.items[i] = (Stake){0};
    meetings_renew(m, army);
    return true;
}

static void review(Movement *m, Army *army, const Path *path) {
    if (!path || !army->swath.count) {
        if (army->swath.count) meetings_drop(m, army->group);
        army->swath.count = army->tail = army->head = army->halt_count = 0;
        army->rear = army->waiting_since = 0;
        return;
    }
    locate(army, count_members(m, army, &path->field));
    if (!m->settings[MUSTER_SETTING_RIGHT_OF_WAY]) return;
    crossings_review(m, army);
    holds_renew(m, army, m->tick + REVIEW_PERIOD + 1);
}

void armies_update(Movement *m) {
    for (Army *army = m->armies.items; army < m->armies.items + m->armies.count; army++) {
        const Path *const path = army_path(m, army);
        if ((path && take_up_field(m, army, path)) || ((uint32_t)m->tick + army->group) % REVIEW_PERIOD == 0)
            review(m, army, path);
    }
}

bool armies_adopt(Movement *m) {
    bool ok =
        heap_adopt(m->heap, &m->armies.items) && heap_adopt(m->heap, &m->meetings.items) && heap_adopt(m->heap, &m->holds) && survey_adopt(&m->survey, m->heap);
    for (uint32_t i = 0; ok && i < m->armies.count; i++)
        ok = heap_adopt(m->heap, &m->armies.items[i].swath.items) &&
             heap_adopt(m->heap, &m->armies.items[i].stakes.items);
    return ok;
}
