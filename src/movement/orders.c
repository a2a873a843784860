#include "movement/orders.h"

#include "movement/groups.h"
#include "movement/homes.h"
#include "movement/knots.h"
#include "movement/march.h"
#include "movement/navigate.h"
#include "movement/rank.h"
#include "movement/rest.h"

/* There must be room for the entry. */
static void queue_append(Movement *m, Slot slot, GroupId group) {
    const uint32_t entry = m->spare_queued ? m->spare_queued : m->queued.count++;
    if (entry == m->spare_queued) m->spare_queued = m->queued.items[entry].next;
    m->queued.items[entry] = (QueuedOrder){group, 0};
    uint32_t *end = &m->units[slot].queue;
    while (*end) end = &m->queued.items[*end].next;
    *end = entry;
    group_at(m, group)->holders++;
    m->units[slot].last_group = group;
}

/* The caller gets the entry's hold on the group. */
static GroupId queue_pop(Movement *m, Slot slot) {
    const uint32_t entry = m->units[slot].queue;
    m->units[slot].queue = m->queued.items[entry].next;
    m->queued.items[entry].next = m->spare_queued;
    m->spare_queued = entry;
    return m->queued.items[entry].group;
}

static void drop_detours(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->knot) knot_abandon(m, unit->knot);
    unit->evictor = 0;
    unit->give_ups = 0;
    unit->is_deferring = false;
    unit->halted = 0;
    unit->pressed_until = 0;
}

static void leave_group(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (group_at(m, unit->group)->march) march_leave(m, slot);
    group_set_marching(m, slot, false);
    group_release(m, unit->group);
    unit->group = 0;
    unit->pace = unit->speed;
}

void orders_clear(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    /* The goals of those who go on should close up. */
    UnitGroup *const last = group_at(m, unit->last_group);
    last->needs_goals |= unit->has_home && !last->is_filling;
    while (unit->queue) group_release(m, queue_pop(m, slot));
    leave_group(m, slot);
    drop_detours(m, slot);
    home_drop(m, slot);
    path_release(&m->paths, &unit->path);
    unit->last_group = 0;
    unit->setbacks = unit->failures = unit->tangles = 0;
    unit->troubled_until = 0;
    unit->holds = unit->is_firm = unit->is_diverted = false;
}

static void set_off(Movement *m, Slot slot, GroupId id) {
    SingleUnit *const unit = &m->units[slot];
    UnitGroup *const group = group_at(m, id);
    unit->group = id;
    group->holders++;
    group_set_marching(m, slot, true);
    m->has_plans = true;
    unit->has_entered = unit->has_arrived = false;

    unit->since = unit->progressed = m->tick;
    unit->remaining = cell_distance(unit->cell, group->order.click);
    unit_rank(m, slot);
    course_resume(m, slot);
}

void order_join(Movement *m, Slot slot, GroupId group) {
    group_at(m, group)->holders++;
    orders_clear(m, slot);
    set_off(m, slot, group);
    group_at(m, group)->holders--;
    m->units[slot].last_group = group;
    unit_rouse(m, slot);
}

void order_advance(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    const GroupId passed = unit->group, next = queue_pop(m, slot);
    if (!unit->queue && group_at(m, passed)->order.loops && group_at(m, next)->order.loops)
        queue_append(m, slot, passed);
    leave_group(m, slot);
    set_off(m, slot, next);
    group_release(m, next);
}

void order_transfer(Movement *m, Slot slot, GroupId group) {
    SingleUnit *const unit = &m->units[slot];
    const int32_t since = unit->since;
    if (unit->last_group == unit->group) unit->last_group = group;
    home_drop(m, slot);
    leave_group(m, slot);
    set_off(m, slot, group);
    unit->since = since;
    unit_rank(m, slot);
    if (!unit->is_diverted) unit_rouse(m, slot);
}

static bool is_same_order(const UnitGroup *group, const GroupOrder *order) {
    const MusterOrder *const a = &group->order.options, *const b = &order->options;
    return cell_equal(group->order.click, order->click) && !group->order.area.width && !order->area.width &&
           group->order.fights == order->fights && !group->order.loops && !order->loops && !group->is_cut_off &&
           a->formation == b->formation && a->formation != MUSTER_FORMATION_CURVE && a->facing == b->facing &&
           a->spacing == b->spacing && a->width == b->width && a->pace == b->pace && a->march == b->march;
}

/* Clicking again must not cost a search or unsettle anyone. */
static bool repeats_order(const Movement *m, const GroupOrder *order, const Slot *slots, uint32_t count) {
    const GroupId id = m->units[slots[0]].group;
    const UnitGroup *const group = group_at(m, id);
    if (!id || group->members.count != count || !is_same_order(group, order)) return false;
    /* A group that has had to make do may find the place itself free or in reach by now. */
    if (!group->marching && m->units[m->homes[map_index(m->map, order->click)]].group != id && !group->march)
        return false;
    for (uint32_t i = 0; i < count; i++) {
        const SingleUnit *const unit = &m->units[slots[i]];
        if (unit->group != id || unit->queue || unit->is_diverted || unit->state == MUSTER_STATE_BLOCKED) return false;
    }
    return true;
}

/* Where a patrol turns back: where its middle unit will set off from. */
static Cell patrol_origin(const Movement *m, const GroupOrder *order, const Slot *slots, uint32_t count) {
    if (order->options.has_origin) return cell_of(order->options.origin);
    const SingleUnit *const unit = &m->units[units_middle(m, slots, count)];
    return order->options.queue && unit->is_ordered ? group_at(m, unit->last_group)->order.click : unit->cell;
}

static void enlist(Movement *m, Slot slot, GroupId group, bool is_queued) {
    SingleUnit *const unit = &m->units[slot];
    if (!is_queued || !unit->is_ordered) {
        order_join(m, slot, group);
        return;
    }
    queue_append(m, slot, group);
    home_drop(m, slot);
    unit->has_entered = false;
    course_resume(m, slot);
    if (!unit->is_diverted) unit_rouse(m, slot);
}

bool order_give(Movement *m, const GroupOrder *order, const Slot *slots, uint32_t count) {
    if (!count || repeats_order(m, order, slots, count)) return true;
    Cell curve[MUSTER_MAX_CURVE];
    const uint32_t curve_count =
        order->options.formation == MUSTER_FORMATION_CURVE ? (uint32_t)order->options.curve_count : 0;
    for (uint32_t i = 0; i < curve_count; i++) curve[i] = cell_of(order->options.curve[i]);
    GroupOrder back = *order;
    if (order->loops) back.click = patrol_origin(m, order, slots, count);
    const bool needs_queue = order->loops || order->options.queue;
    if (needs_queue && !LIST_RESERVE(m->heap, m->queued, m->queued.count + 2 * count)) return false;

    const GroupId out = group_create(m, order, slots, count, curve, curve_count);
    const GroupId home = out && order->loops ? group_create(m, &back, slots, count, curve, curve_count) : 0;
    const bool ok = out && (home || !order->loops);
    for (uint32_t i = 0; ok && i < count; i++) {
        enlist(m, slots[i], out, order->options.queue);
        if (home) queue_append(m, slots[i], home);
    }
    group_release(m, out);
    group_release(m, home);
    if (ok) knots_retry(m);
    return ok;
}

void order_stop(Movement *m, Slot slot, bool holds) {
    SingleUnit *const unit = &m->units[slot];
    orders_clear(m, slot);
    unit->has_entered = unit->has_arrived = true;
    unit->holds = holds;
    unit->is_firm = holds && !unit->is_on_site;
    if (!unit->is_on_site) home_seize(m, slot, unit->cell);
    course_resume(m, slot);
    unit_rank(m, slot);
    if (unit->is_on_site)
        unit_rouse(m, slot);
    else if (!is_stepping(unit))
        unit_rest(m, slot, MUSTER_STATE_GOAL_REACHED);
}

void order_finish(Movement *m, Slot slot, bool is_blocked) {
    SingleUnit *const unit = &m->units[slot];
    is_blocked |= unit->is_ordered && !unit->is_diverted && group_at(m, unit->group)->is_cut_off;
    if (!unit->is_diverted && !unit->has_arrived && m->arrival_count < m->capacity)
        m->arrivals[m->arrival_count++] = slot;
    if (!unit->is_diverted) unit->has_arrived = true;
    if (!is_blocked && !unit->is_diverted) {
        group_set_marching(m, slot, false);
        if (group_at(m, unit->group)->march) march_settle(m, slot);
        unit->has_entered = true;
        unit->pace = unit->speed;
        unit->is_firm = unit->holds;
        course_resume(m, slot);
        unit_rank(m, slot);
    }
    path_release(&m->paths, &unit->path);
    if (unit->course == COURSE_OWN) unit->course = COURSE_DIRECT;
    unit_rest(m, slot, is_blocked ? MUSTER_STATE_BLOCKED : MUSTER_STATE_GOAL_REACHED);
}

static void divert(Movement *m, Slot slot, Cell goal, bool is_firm) {
    SingleUnit *const unit = &m->units[slot];
    drop_detours(m, slot);
    if (!unit->is_ordered && !unit->is_diverted) unit->since = m->tick;
    unit->is_diverted = true;
    unit->is_firm = is_firm && !unit->is_on_site;
    unit->pace = unit->speed;
    course_set_goal(m, slot, goal);
    unit_rank(m, slot);
}

void errand_go(Movement *m, Slot slot, Cell goal) {
    const SingleUnit *const unit = &m->units[slot];
    if (unit->is_diverted && !unit->is_firm && cell_equal(unit->goal, goal) && unit->state != MUSTER_STATE_BLOCKED)
        return;
    divert(m, slot, goal, false);
    unit_rouse(m, slot);
}

void errand_stand(Movement *m, Slot slot, bool is_firm) {
    const SingleUnit *const unit = &m->units[slot];
    divert(m, slot, unit->cell, is_firm || unit->holds);
    if (!is_stepping(unit) && !unit->is_on_site) unit_rest(m, slot, MUSTER_STATE_GOAL_REACHED);
}

void errand_end(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (!unit->is_diverted) return;
    drop_detours(m, slot);
    unit->is_diverted = false;
    unit->is_firm = unit->is_firm && unit->holds;
    unit->progressed = m->tick;
    course_resume(m, slot);
    unit_rank(m, slot);
    if (!unit->is_firm) unit_rouse(m, slot);
}
