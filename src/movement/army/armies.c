#include "movement/army/armies.h"

#include "movement/army/holds.h"
#include "movement/army/meetings.h"
#include "movement/army/precedence.h"
#include "movement/army/stakes.h"
#include "movement/band.h"

enum { LEAST_MEMBERS = 250, REVIEW_PERIOD = 16, LONE_REVIEW_PERIOD = 64 };

void army_enlist(Movement *m, GroupId id) {
    UnitGroup *const group = group_at(m, id);
    /* The two legs of a patrol would wait for each other. */
    if (group->army || group->parties[0].count < LEAST_MEMBERS || group->march || group->order.area.width ||
        group->order.loops || map_is_small(m->map))
        return;
    if (LIST_PUSH(m->heap, m->armies, ((Army){.group = id, .survey_due = m->tick}))) group->army = m->armies.count;
    for (Army *army = m->armies.items; group->army && army < m->armies.items + m->armies.count; army++)
        if (army->is_alone) army->survey_due = m->tick;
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

/* Returns whether the army has a new field. */
static bool take_up_field(Movement *m, Army *army, const Path *path) {
    if (path->queue != QUEUE_NONE || army->version == path->version) return false;
    army->version = path->version;
    army->is_changing = false;
    army->swath.count = 0;
    if (path->swath.count && holds_reserve(m) && LIST_RESERVE(m->heap, army->stakes, path->swath.count))
        (void)swath_append(&army->swath, m->heap, &path->swath, 0, path->swath.count);
    meetings_renew(m, army);
    /* At once: a member that found no band would leave the column, and with it its halt. */
    band_review(m, army->group, &group_at(m, army->group)->parties[0]);
    return true;
}

static int32_t review_period(const Army *army) { return army->is_alone ? LONE_REVIEW_PERIOD : REVIEW_PERIOD; }

static void review(Movement *m, Army *army, const Path *path) {
    army->halt_count = 0;
    army->yields = false;
    if (!path || !army->swath.count) {
        if (army->swath.count) meetings_drop(m, army->group);
        army->swath.count = army->tail = army->head = 0;
        army->rear = army->waiting_since = 0;
        return;
    }
    stakes_count(m, army, &path->field);
    if (!m->settings[MUSTER_SETTING_RIGHT_OF_WAY]) return;
    stakes_mark(m, army);
    precedence_review(m, army);
    stakes_hold_won(m, army);
    precedence_review_wait(m, army);
    holds_renew(m, army, m->tick + review_period(army) + 1);
}

void armies_update(Movement *m) {
    for (Army *army = m->armies.items; army < m->armies.items + m->armies.count; army++) {
        const Path *const path = army_path(m, army);
        if ((path && take_up_field(m, army, path)) ||
            ((uint32_t)m->tick + army->group) % (uint32_t)review_period(army) == 0)
            review(m, army, path);
    }
}

bool armies_adopt(Movement *m) {
    bool ok = heap_adopt(m->heap, &m->armies.items) && heap_adopt(m->heap, &m->meetings.items) &&
              heap_adopt(m->heap, &m->holds) && survey_adopt(&m->survey, m->heap);
    for (uint32_t i = 0; ok && i < m->armies.count; i++)
        ok = heap_adopt(m->heap, &m->armies.items[i].swath.items) &&
             heap_adopt(m->heap, &m->armies.items[i].stakes.items);
    return ok;
}
