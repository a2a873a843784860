#include "movement/groups.h"

#include "movement/army/armies.h"
#include "movement/march.h"

#include <string.h>

GroupId group_create(Movement *m, const GroupOrder *order, const Slot *members, uint32_t count, const Cell *curve,
                     uint32_t curve_count) {
    UnitGroup group = {
        .order = *order, .holders = 1, .team = m->units[members[0]].team, .needs_paths = true, .needs_goals = true};
    group.order.options.curve = NULL;
    if (!LIST_RESERVE(m->heap, m->groups, m->groups.count + 1) ||
        !LIST_RESERVE(m->heap, m->busy_groups, m->busy_groups.count + m->groups.count + 1) ||
        !LIST_RESERVE(m->heap, group.members, count) || !LIST_RESERVE(m->heap, group.curve, curve_count) ||
        !march_create(m, &group, count)) {
        LIST_FREE(m->heap, group.members);
        LIST_FREE(m->heap, group.curve);
        return 0;
    }
    memcpy(group.members.items, members, count * sizeof *members);
    group.members.count = count;
    if (curve_count) memcpy(group.curve.items, curve, curve_count * sizeof *curve);
    group.curve.count = curve_count;
    group.serial = ++m->group_serial;

    const GroupId id = m->spare_group ? m->spare_group : m->groups.count++;
    if (id == m->spare_group) {
        m->spare_group = group_at(m, id)->next_spare;
        group.is_listed = group_at(m, id)->is_listed;
    }
    *group_at(m, id) = group;
    return id;
}

void group_drop_plans(Movement *m, GroupId id) {
    UnitGroup *const group = group_at(m, id);
    for (Party *party = group->parties; party < group->parties + MUSTER_MAX_SIZE; party++) {
        path_release(&m->paths, &party->path);
        party->zone_version = party->lane_version = party->band_version = 0;
        LIST_FREE(m->heap, party->band);
    }
    army_disband(m, id);
    group->needs_paths = true;
    group->next_search = 0;
    group->promoted_until = 0;
}

void group_release(Movement *m, GroupId id) {
    UnitGroup *const group = group_at(m, id);
    if (!id || --group->holders) return;
    group_drop_plans(m, id);
    march_destroy(m, group);
    for (size_t i = 0; i < MUSTER_MAX_SIZE; i++) LIST_FREE(m->heap, group->parties[i].goals);
    LIST_FREE(m->heap, group->members);
    LIST_FREE(m->heap, group->curve);
    *group = (UnitGroup){.next_spare = m->spare_group, .is_listed = group->is_listed};
    m->spare_group = id;
}

void group_set_marching(Movement *m, Slot slot, bool is_marching) {
    SingleUnit *const unit = &m->units[slot];
    UnitGroup *const group = group_at(m, unit->group);
    if (unit->is_ordered == is_marching) return;
    unit->is_ordered = is_marching;
    group->marching += is_marching ? 1 : UINT32_MAX;
    if (!is_marching && (!group->fewest || group->marching + 1 < group->fewest)) {
        group->fewest = group->marching + 1;
        group->fell = m->tick;
    }
    if (!is_marching || group->is_listed) return;
    group->is_listed = true;
    m->busy_groups.items[m->busy_groups.count++] = unit->group;
}

void group_want_paths(Movement *m, GroupId id, int32_t pause) {
    UnitGroup *const group = group_at(m, id);
    const int32_t due = group->asked + pause;
    group->next_search = group->needs_paths ? min_i32(group->next_search, due) : due;
    group->needs_paths = m->has_plans = true;
}

bool groups_adopt(Movement *m) {
    bool ok = true;
    for (UnitGroup *group = m->groups.items; ok && group < m->groups.items + m->groups.count; group++) {
        ok = heap_adopt(m->heap, &group->members.items) && heap_adopt(m->heap, &group->curve.items) &&
             march_adopt(m, group);
        for (size_t i = 0; ok && i < MUSTER_MAX_SIZE; i++)
            ok = heap_adopt(m->heap, &group->parties[i].goals.items) &&
                 heap_adopt(m->heap, &group->parties[i].band.items);
    }
    return ok;
}

Slot units_middle(const Movement *m, const Slot *slots, uint32_t count) {
    int64_t x = 0, y = 0;
    for (uint32_t i = 0; i < count; i++) x += m->units[slots[i]].cell.x, y += m->units[slots[i]].cell.y;
    const Cell centroid =
        cell_at((int32_t)((x + count / 2) / max_u32(count, 1)), (int32_t)((y + count / 2) / max_u32(count, 1)));
    Slot middle = 0;
    int32_t least = INT32_MAX;
    for (uint32_t i = 0; i < count; i++) {
        const int32_t distance = cell_distance_squared(m->units[slots[i]].cell, centroid);
        if (distance < least) least = distance, middle = slots[i];
    }
    return middle;
}
