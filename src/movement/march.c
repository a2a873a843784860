#include "movement/march.h"

#include "movement/march/flock.h"
#include "movement/march/follow.h"
#include "movement/march/outsiders.h"
#include "movement/march/pace.h"
#include "movement/march/ranks.h"
#include "movement/march/roll.h"
#include "movement/march/slots.h"
#include "path/line.h"

enum {
    CENSUS_PERIOD = 4,                       /* ticks */
    SORTING_PATIENCE = 8 * MUSTER_TICK_RATE, /* after which a member that cannot get to its slot takes any */
    ZONE_MARGIN = 3 * STRAIGHT,
    MOST_MARGIN = 48,
    WAYPOINT_LAG = 4 /* stations that a member may be behind and still turn with the rest */
};

static bool has_formation(const GroupOrder *order, uint32_t member_count) {
    return order->options.formation && member_count > 1 && !order->area.width;
}

static Style style_of(const MusterOrder *options) {
    if (options->march == MUSTER_MARCH_FLOCK) return STYLE_FLOCK;
    if (options->march == MUSTER_MARCH_FOLLOW) return STYLE_FOLLOW;
    return options->formation ? STYLE_RANKS : STYLE_PLAIN;
}

bool march_create(Movement *m, UnitGroup *group, uint32_t member_count) {
    const MusterOrder *const options = &group->order.options;
    const MusterPace usual = options->formation ? MUSTER_PACE_SLOWEST : MUSTER_PACE_FREE;
    const March march = {.style = style_of(options),
                         .pace = options->pace ? options->pace : usual,
                         .facing = NO_DIRECTION,
                         .slowest = MUSTER_ONE};
    if (member_count < 2 || group->order.area.width || (march.style == STYLE_PLAIN && march.pace == MUSTER_PACE_FREE))
        return true;
    if (!m->marches) m->marches = heap_alloc(m->heap, 1, sizeof *m->marches);
    if (!m->marches || !LIST_RESERVE(m->heap, m->marches->marchers, m->slot_count) ||
        !LIST_RESERVE(m->heap, m->marches->recruits, member_count))
        return false;
    group->march = heap_alloc(m->heap, 1, sizeof *group->march);
    if (group->march) *group->march = march;
    return group->march != NULL;
}

bool march_adopt(Movement *m, UnitGroup *group) {
    return !group->march || (heap_adopt(m->heap, &group->march) && heap_adopt(m->heap, &group->march->track.items));
}

void march_destroy(Movement *m, UnitGroup *group) {
    if (group->march) LIST_FREE(m->heap, group->march->track);
    heap_free(m->heap, group->march);
}

bool marches_adopt(Movement *m) {
    return !m->marches || (heap_adopt(m->heap, &m->marches) && heap_adopt(m->heap, &m->marches->marchers.items) &&
                           heap_adopt(m->heap, &m->marches->recruits.items));
}

bool march_place_goals(Movement *m, GroupId id, const Slot *slots, uint32_t count) {
    (void)slots, (void)count;
    if (!group_at(m, id)->order.options.formation) return false;
    slots_place(m, id);
    return true;
}

bool march_preview_goals(Movement *m, const GroupOrder *order, const Slot *slots, uint32_t count, Cell *cells) {
    return has_formation(order, count) && slots_preview(m, order, slots, count, cells);
}

int32_t march_margin(const Movement *m, GroupId id) {
    const UnitGroup *const group = group_at(m, id);
    return group->march->style == STYLE_PLAIN ? 0
                                              : min_i32((int32_t)square_root(group->members.count) / 2, MOST_MARGIN);
}

void march_update(Movement *m, GroupId id) {
    const UnitGroup *const group = group_at(m, id);
    March *const march = group->march;
    if (m->tick >= march->next_census) {
        march->next_census = m->tick + CENSUS_PERIOD;
        roll_call(m, id);
        pace_review(m, id);
        if (march->style == STYLE_FOLLOW) follow_review(m, id);
        if (march->style == STYLE_RANKS && march->enrolled) locus_review(m, id);
    }
    if (march->style != STYLE_RANKS || !march->enrolled || locus_station(march) > (int32_t)march->track.count) return;
    march->locus += march->rate;
    if (march->is_dressed && locus_station(march) < march->end) hull_show(m, group);
}

void march_leave(Movement *m, Slot slot) {
    UnitGroup *const group = group_at(m, m->units[slot].group);
    if (group->commander == slot) group->commander = 0;
    fence_lower(m, slot);
    *marcher_of(m, slot) = (Marcher){0};
}

void march_settle(Movement *m, Slot slot) {
    marcher_of(m, slot)->is_enrolled = false;
    if (group_at(m, m->units[slot].group)->order.options.formation) fence_raise(m, slot);
}

bool march_leads(const Movement *m, Slot slot) {
    return marcher_of(m, slot)->is_enrolled && !marcher_of(m, slot)->is_adrift;
}

/* The ranks turn for the next leg all at once, when their middle is on the waypoint. */
static MarchEntry waypoint_entry(const March *march, const Marcher *marcher) {
    if (march->style != STYLE_RANKS || !marcher->is_enrolled || marcher->is_adrift) return MARCH_ENTRY_USUAL;
    const int32_t ahead = marcher->station - march->end - marcher->place.along;
    return ahead >= 0 || (locus_station(march) >= march->end && ahead >= -WAYPOINT_LAG) ? MARCH_ENTRY_NOW
                                                                                        : MARCH_ENTRY_NOT_YET;
}

static bool is_near_home(const Movement *m, const March *march, const SingleUnit *unit) {
    const Path *const path = path_of(m, unit);
    const int32_t distance = path ? field_distance(&path->field, unit->cell) : FIELD_FAR;
    if (distance != FIELD_FAR && distance < path->field.sealed && distance <= march->radius + ZONE_MARGIN) return true;
    return march->is_short && line_is_clear(m->map, unit->cell, unit->home, unit->size, &m->paths.layers, unit->team);
}

MarchEntry march_entry(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    const Marcher *const marcher = marcher_of(m, slot);
    const March *const march = march_of(m, slot);
    if (marcher->is_enrolled) lane_advance(m, march, slot);
    if (unit->queue) return waypoint_entry(march, marcher);
    if (!group_at(m, unit->group)->order.options.formation || !unit->has_home) return MARCH_ENTRY_USUAL;
    const bool is_in_ranks = march->style == STYLE_RANKS && marcher->is_enrolled;
    const bool enters = (is_in_ranks && marcher->station >= march->entry) ||
                        ((!is_in_ranks || marcher->is_adrift) && is_near_home(m, march, unit));
    return enters ? MARCH_ENTRY_NOW : MARCH_ENTRY_NOT_YET;
}

void march_steer(Movement *m, Slot slot, Outlook *outlook) {
    const SingleUnit *const unit = &m->units[slot];
    March *const march = march_of(m, slot);
    const bool is_enrolled = marcher_of(m, slot)->is_enrolled;
    if (march->style == STYLE_RANKS && is_enrolled) {
        if (unit->has_entered)
            ranks_steer_home(m, march, slot, outlook);
        else
            ranks_steer(m, march, slot, outlook);
        return;
    }
    const uint8_t forward = outlook->forward;
    pace_steer(m, march, slot, outlook);
    if (!is_enrolled || unit->has_entered || forward != outlook->forward) return;
    if (march->style == STYLE_FLOCK)
        flock_steer(m, march, slot, outlook);
    else
        follow_steer(m, march, slot, outlook);
}

bool march_lets_trade(const Movement *m, Slot slot, Slot other) {
    return !group_at(m, m->units[slot].group)->order.options.formation ||
           m->units[slot].is_ranged == m->units[other].is_ranged ||
           m->tick - m->units[slot].progressed > SORTING_PATIENCE;
}
