#include "movement/army/scouting.h"

#include "movement/army/armies.h"
#include "movement/groups.h"

enum {
    SECOND_LOOK = 30, /* ticks; by then those that set off together have their swaths too */
    SURVEY_PERIOD = 300,
    LONE_PERIOD = 600, /* for one that is alone, until another sets off */
    LONE_WIDTH = 48,   /* half widths, in percent of the side of a square of all members */
    SHARED_WIDTH = 26,
    PASS_WIDTH = 44,
    LONE_TOLL = STRAIGHT * 3 / 4, /* off its swath. Alone, an army may still spill to a second door */
    SHARED_TOLL = 150,
    DETOUR_A_MEMBER = 14, /* of way that is worth a look */
    GONE_BY = 100,        /* tiles of marching by which another has to be past a place, or short of it, not to count */
    YET_TO_COME = 300,
    LEAST_CROWD = 100,
    CROWD_STRIDE = 7, /* every so-manyth unit stands for a crowd */
    GATHERED = 15,    /* tenths of its radius within which an army on the march counts as in one place */
    KEPT_BEHIND = 4,  /* stages */
    SAME_WAY = 8,     /* tiles within which a new swath is not worth a new field */
    SAME_QUEUE = 45,  /* and for one that waits, which would only shuffle across the others' way out */
    FIRST_COMPARED = 3
};

static Terrain terrain_of(const Movement *m) { return (Terrain){m->map, &m->paths.layers}; }

static int32_t crowd_radius(const UnitGroup *group) { return (int32_t)square_root(group->members.count * 2 / 5); }

static int32_t part_of_side(const UnitGroup *group, int32_t percent) {
    return (int32_t)square_root(group->members.count) * percent / 100;
}

static bool is_gathered(const Movement *m, const UnitGroup *group, Cell middle, int32_t radius) {
    int32_t near = 0;
    for (uint32_t i = 0; i < ARMY_SAMPLES; i++)
        near += cell_distance(army_sample(m, group, i)->cell, middle) <= radius * STRAIGHT;
    return near >= ARMY_SAMPLES * 9 / 10;
}

static int32_t route_length(const Path *path, uint32_t first) {
    int32_t length = 0;
    for (uint32_t i = first + 1; i < path->route.count; i++)
        length += cell_distance(path->route.items[i - 1], path->route.items[i]);
    return length;
}

static bool is_company(const Movement *m, const Army *army, const Army *other) {
    return other != army && army_path(m, other) && !are_foes(group_at(m, army->group), group_at(m, other->group));
}

static bool is_alone(const Movement *m, const Army *army, const SurveySpec *spec) {
    for (const Army *other = m->armies.items; other < m->armies.items + m->armies.count; other++) {
        const Path *const path = is_company(m, army, other) ? army_path(m, other) : NULL;
        for (uint32_t i = other->tail; path && i < path->route.count; i++)
            if (survey_concerns(spec, path->route.items[i], 0)) return false;
    }
    return true;
}

static int32_t add_traffic(const Movement *m, const Army *other) {
    const Swath *const swath = other->is_changing ? &army_path(m, other)->swath : &other->swath;
    const int32_t tail = other->is_changing ? 0 : (int32_t)other->tail;
    const int32_t head = other->is_changing ? 0 : (int32_t)other->head;
    const int32_t count = (int32_t)group_at(m, other->group)->marching;
    int32_t work = (int32_t)swath->count / 4;
    for (int32_t i = tail; i < (int32_t)swath->count; i++) {
        const Stage *const stage = &swath->items[i];
        const int32_t arrival = cell_distance(m->survey.spec.from, stage->cell) / STRAIGHT;
        if ((i - tail) * (STAGE_SPACING + 1) + GONE_BY >= arrival &&
            (i - head) * (STAGE_SPACING + 1) <= arrival + YET_TO_COME &&
            survey_concerns(&m->survey.spec, stage->cell, 0))
            work += survey_add_traffic(&m->survey, stage, count);
    }
    return work;
}

static bool is_oncoming(const Army *army, const Army *other) {
    const Stage *const theirs = &other->swath.items[other->head], *nearest = army->swath.items;
    for (const Stage *stage = nearest; stage < army->swath.items + army->swath.count; stage++)
        if (cell_distance(stage->cell, theirs->cell) < cell_distance(nearest->cell, theirs->cell)) nearest = stage;
    return stages_accord(nearest, theirs) < 33;
}

/* One that waits is in the way where it stands, which is wider than its swath. */
static int32_t add_halted(const Movement *m, const Army *army, const Army *other) {
    if (!army->swath.count || !other->swath.count ||
        !survey_concerns(&m->survey.spec, other->swath.items[other->head].cell, 0) || !is_oncoming(army, other))
        return 0;
    const UnitGroup *const group = group_at(m, other->group);
    int32_t work = 0;
    for (uint32_t i = 0; i < group->members.count; i += CROWD_STRIDE, work++) {
        const SingleUnit *const unit = &m->units[group->members.items[i]];
        if (unit->group == other->group && unit->halted) work += survey_add_crowd(&m->survey, unit->cell);
    }
    return work;
}

/* Those that have arrived, and the places of those that will. */
static int32_t add_camps(const Movement *m, const Army *army) {
    const Cell click = group_at(m, army->group)->order.click;
    int32_t work = (int32_t)m->groups.count / 4;
    for (const UnitGroup *group = m->groups.items; group < m->groups.items + m->groups.count; group++) {
        const Party *const party = &group->parties[0];
        if (party->goals.count < LEAST_CROWD || group->holders < LEAST_CROWD || cell_equal(group->order.click, click) ||
            are_foes(group, group_at(m, army->group)) ||
            !survey_concerns(&m->survey.spec, party->target, crowd_radius(group)))
            continue;
        for (uint32_t i = 0; i < party->goals.count; i += CROWD_STRIDE, work++)
            work += survey_add_crowd(&m->survey, party->goals.items[i].cell);
    }
    return work;
}

/* An army in one place is surveyed for from its middle, one that is strung out from its head. Returns false if it is
   scattered or nearly there. */
static bool describe(const Movement *m, Army *army, SurveySpec *spec) {
    const UnitGroup *const group = group_at(m, army->group);
    const Path *const path = army_path(m, army);
    const int32_t radius = crowd_radius(group);
    *spec = (SurveySpec){.from = m->units[units_middle(m, group->members.items, group->members.count)].cell,
                         .goal = path->spec.goal,
                         .from_radius = radius,
                         .goal_radius = radius,
                         .count = (int32_t)group->members.count,
                         .pass_width = min_i32(part_of_side(group, PASS_WIDTH), MOST_ROOM),
                         .team = group->team};
    army->fork = 0;
    if (!is_gathered(m, group, spec->from, army->swath.count ? radius * GATHERED / 10 : 3 * radius)) {
        if (!army->swath.count) return false;
        army->fork = army->head;
        spec->from = army->swath.items[army->head].cell;
        spec->from_radius = 0;
    }
    spec->longest = route_length(path, army->fork ? army->fork : army->tail) + spec->count * DETOUR_A_MEMBER;
    army->is_alone = is_alone(m, army, spec);
    spec->reach = part_of_side(group, army->is_alone ? LONE_WIDTH : SHARED_WIDTH);
    spec->half_width = min_i32(spec->reach, MOST_ROOM / 2);
    return cell_distance(spec->from, spec->goal) >= 2 * radius * STRAIGHT;
}

/* Returns the work done. */
static int32_t begin_survey(Movement *m, Army *army) {
    army->survey_due = m->tick + (army->surveys++ ? SURVEY_PERIOD : SECOND_LOOK);
    int32_t work = (int32_t)(group_at(m, army->group)->members.count + m->armies.count);
    SurveySpec spec;
    if (!describe(m, army, &spec) || !survey_begin(&m->survey, m->heap, terrain_of(m), &spec)) return work;
    m->surveyed = army->group;
    if (army->is_alone) army->survey_due = m->tick + LONE_PERIOD;
    for (const Army *other = m->armies.items; other < m->armies.items + m->armies.count; other++)
        if (is_company(m, army, other)) work += add_traffic(m, other) + add_halted(m, army, other);
    for (uint32_t i = army->tail; i < army->swath.count; i++) survey_favour(&m->survey, army->swath.items[i].cell);
    return work + add_camps(m, army);
}

static bool is_worth_taking(const Movement *m, const Army *army, const Swath *fresh) {
    return m->survey.spec.reach < army->half_width ||
           !swath_is_near(fresh, FIRST_COMPARED, &army->swath,
                          army->waiting_since && army->surveys > 2 ? SAME_QUEUE : SAME_WAY);
}

static bool lay_swath(Movement *m, const Army *army, const Path *path, Swath *fresh) {
    if (!m->survey.is_found)
        return !army->swath.count && path->route.count > 1 && !path->field.seal.count &&
               survey_widen(&m->survey, m->heap, terrain_of(m), path->route.items, path->route.count, fresh);
    const uint32_t first = min_u32(stages_back(army->tail, KEPT_BEHIND), army->fork);
    return swath_append(fresh, m->heap, &army->swath, first, army->fork) &&
           survey_trace(&m->survey, m->heap, terrain_of(m), fresh);
}

static void end_survey(Movement *m, Army *army) {
    const Path *const path = army_path(m, army);
    m->surveyed = 0;
    if (!path || !cell_equal(path->spec.goal, m->survey.spec.goal) || army->fork > army->swath.count) return;
    Swath fresh = {0};
    if (lay_swath(m, army, path, &fresh) && is_worth_taking(m, army, &fresh)) {
        path_confine(&m->paths, group_at(m, army->group)->parties[0].path, &fresh,
                     army->is_alone ? LONE_TOLL : SHARED_TOLL);
        army->half_width = m->survey.spec.reach;
        army->is_changing = true;
    }
    LIST_FREE(m->heap, fresh);
}

static Army *next_to_survey(const Movement *m) {
    Army *next = NULL;
    for (Army *army = m->armies.items; army < m->armies.items + m->armies.count; army++) {
        if (army->survey_due > m->tick || army->is_changing || (next && next->survey_due <= army->survey_due)) continue;
        if (army_path(m, army) && army_path(m, army)->route.count) next = army;
    }
    return next;
}

int32_t scouting_share(const Movement *m, int32_t budget) {
    /* A field that is grown for an army before it has a swath is thrown away, so first surveys are worth hurrying. */
    for (const Army *army = m->armies.items; army < m->armies.items + m->armies.count; army++)
        if (army->surveys <= (army->group == m->surveyed) && army_path(m, army)) return budget * 7 / 8;
    return budget / 2;
}

void scouting_work(Movement *m, int32_t *budget) {
    while (*budget > 0) {
        Army *const army = m->surveyed ? army_of(m, group_at(m, m->surveyed)) : next_to_survey(m);
        if (!army) return;
        if (!m->surveyed)
            *budget -= begin_survey(m, army);
        else if (!survey_advance(&m->survey, m->heap, terrain_of(m), budget))
            m->surveyed = 0;
        else if (survey_is_done(&m->survey))
            end_survey(m, army);
    }
}
