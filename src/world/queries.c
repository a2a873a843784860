/* Reading units and their conflicts. */
#include "movement/stepping.h"
#include "world/roster.h"

size_t muster_world_unit_count(const MusterWorld *world) { return world->movement.alive_count; }

MusterId muster_world_next_id(const MusterWorld *world) {
    return world->roster.highest_id + (world->roster.highest_id < INT32_MAX);
}

static MusterPose pose_of(const MusterWorld *world, Slot slot) {
    const Movement *const m = &world->movement;
    const SingleUnit *const unit = &m->units[slot];
    const UnitRecord *const record = &world->roster.records.items[slot];
    const bool is_commander = unit->is_ordered && group_at(m, unit->group)->commander == slot;
    return (MusterPose){
        .id = unit->id,
        .position = unit_position(m, slot),
        .previous = unit_previous_position(m, slot),
        .stride = (uint16_t)m->motions[slot].odometer,
        .heading = unit_heading(m, slot),
        .kind = record->kind,
        .size = unit->size,
        .team = unit->team,
        .health = (uint8_t)(record->def.wounds ? 255 * (record->def.hp - record->def.wounds) / record->def.hp : 255),
        .flags = (uint8_t)((unit->state == MUSTER_STATE_BLOCKED ? MUSTER_POSE_BLOCKED : 0) |
                           (unit->holds ? MUSTER_POSE_HOLD : 0) | (is_commander ? MUSTER_POSE_COMMANDER : 0))};
}

static MusterActivity activity_of(const Movement *m, const SingleUnit *unit) {
    const GroupOrder *const order = &group_at(m, unit->group)->order;
    if (unit->holds) return MUSTER_ACTIVITY_HOLD;
    if (!unit->is_ordered) return is_resting(unit) ? MUSTER_ACTIVITY_IDLE : MUSTER_ACTIVITY_MAKE_WAY;
    return order->loops ? MUSTER_ACTIVITY_PATROL : order->fights ? MUSTER_ACTIVITY_ATTACK_MOVE : MUSTER_ACTIVITY_MOVE;
}

bool muster_world_unit(const MusterWorld *world, MusterId id, MusterUnit *unit) {
    const Slot slot = roster_slot(&world->roster, id);
    if (!slot) return false;
    const Movement *const m = &world->movement;
    const SingleUnit *const single = &m->units[slot];
    *unit = (MusterUnit){
        .pose = pose_of(world, slot),
        .def = world->roster.records.items[slot].def,
        .state = (MusterUnitState)single->state,
        .activity = activity_of(m, single),
        .tile = cell_tile(unit_origin(single)),
        .next = cell_tile(single->cell),
        .goal = cell_tile(single->has_home && !single->queue && !single->is_diverted ? single->home : single->goal),
        .group = (int32_t)group_at(m, single->group)->serial};
    return true;
}

MusterId muster_world_unit_at(const MusterWorld *world, MusterTile tile) {
    const Movement *const m = &world->movement;
    return map_contains(world->map, tile.x, tile.y) ? m->units[tile_at(m, cell_of(tile))->owner].id : 0;
}

size_t muster_world_poses(const MusterWorld *world, const MusterRect *area, MusterPose *poses, size_t capacity) {
    const Movement *const m = &world->movement;
    const MusterRect box =
        area ? rect_on_map(world->map, *area, 1) : (MusterRect){0, 0, world->map->width, world->map->height};
    size_t count = 0;
    /* Whichever is less to go through: the units or the tiles. */
    if ((uint32_t)(box.width * box.height) > 4 * m->slot_count) {
        for (Slot slot = 1; slot < m->slot_count; slot++)
            if (m->units[slot].is_alive && rects_overlap(footprint(m->units[slot].cell, m->units[slot].size), box) &&
                count++ < capacity)
                poses[count - 1] = pose_of(world, slot);
        return count;
    }
    for (int32_t y = box.y; y < box.y + box.height; y++)
        for (int32_t x = box.x; x < box.x + box.width; x++) {
            const Slot slot = tile_at(m, cell_at(x, y))->owner;
            if (slot && x == max_i32(m->units[slot].cell.x, box.x) && y == max_i32(m->units[slot].cell.y, box.y) &&
                count++ < capacity)
                poses[count - 1] = pose_of(world, slot);
        }
    return count;
}

const char *muster_world_kind_name(const MusterWorld *world, uint8_t kind) {
    return kind && kind <= world->roster.kinds.count ? world->roster.kinds.items[kind - 1].text : "";
}

size_t muster_world_waypoints(const MusterWorld *world, MusterId id, MusterTile *tiles, size_t capacity) {
    const Movement *const m = &world->movement;
    const SingleUnit *const unit = &m->units[roster_slot(&world->roster, id)];
    if (!unit->is_ordered) return 0;
    size_t count = 0;
    for (QueuedOrder order = {unit->group, unit->queue}; order.group; order = m->queued.items[order.next])
        if (count++ < capacity) tiles[count - 1] = cell_tile(group_at(m, order.group)->order.click);
    return count;
}

static MusterConflict conflict_of(const SingleUnit *unit) {
    const Conflict *const conflict = &unit->conflict;
    return (MusterConflict){(MusterConflictKind)conflict->kind,
                            (MusterConflictStatus)conflict->status,
                            (MusterAction)conflict->action,
                            unit->id,
                            conflict->keeper,
                            cell_tile(conflict->cell),
                            conflict->tick};
}

size_t muster_world_conflicts(const MusterWorld *world, MusterConflict *conflicts, size_t capacity) {
    const Movement *const m = &world->movement;
    const uint64_t *const sets[] = {m->waiting, m->stepping};
    size_t count = 0;
    for (size_t i = 0; i < 2; i++)
        for (Slot slot = set_next(m, sets[i], 0); slot; slot = set_next(m, sets[i], slot)) {
            const SingleUnit *const unit = &m->units[slot];
            if (unit->conflict.keeper && unit->conflict.status != MUSTER_CONFLICT_RESOLVED && count++ < capacity)
                conflicts[count - 1] = conflict_of(unit);
        }
    return count;
}

bool muster_world_last_conflict(const MusterWorld *world, MusterId id, MusterConflict *conflict) {
    const SingleUnit *const unit = &world->movement.units[roster_slot(&world->roster, id)];
    if (unit->conflict.keeper) *conflict = conflict_of(unit);
    return unit->conflict.keeper != 0;
}

uint64_t muster_world_conflict_total(const MusterWorld *world, MusterConflictKind kind) {
    return (uint32_t)kind < MUSTER_CONFLICT_KIND_COUNT ? world->movement.conflict_totals[kind] : 0;
}
