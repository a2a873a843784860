/* Reading units and their conflicts. */
#include "movement/stepping.h"
#include "world/battle.h"
#include "world/haul.h"
#include "world/roster.h"

size_t muster_world_unit_count(const MusterWorld *world) { return world->movement.alive_count; }

MusterId muster_world_next_id(const MusterWorld *world) {
    return world->roster.highest_id + (world->roster.highest_id < INT32_MAX);
}

/* In 256ths of a turn, clockwise from east, and right to within 3. */
static uint8_t heading_between(MusterPoint from, MusterPoint to) {
    const int64_t dx = abs_i32(to.x - from.x), dy = abs_i32(to.y - from.y);
    const int64_t angle = dx + dy ? 64 * dy / (dx + dy) : 0, turned = to.x < from.x ? 128 - angle : angle;
    return (uint8_t)(to.y < from.y ? 256 - turned : turned);
}

static bool is_working(const Hauler *hauler) { return hauler->job && hauler->chore == CHORE_WORK; }

static bool is_fighting(const Combat *c, const Fighter *fighter) {
    return fighter->is_striking && (fighter->duty == DUTY_BUILDING || target_of(c, fighter));
}

static uint8_t flags_of(const MusterWorld *world, Slot slot) {
    const SingleUnit *const unit = &world->movement.units[slot];
    const Fighter *const fighter = &world->combat.fighters[slot];
    const Hauler *const hauler = hauler_at(world, slot);
    const bool is_commander = unit->is_ordered && group_at(&world->movement, unit->group)->commander == slot;
    return (uint8_t)((unit->state == MUSTER_STATE_BLOCKED ? MUSTER_POSE_BLOCKED : 0) |
                     (unit->holds ? MUSTER_POSE_HOLD : 0) | (is_commander ? MUSTER_POSE_COMMANDER : 0) |
                     (is_fighting(&world->combat, fighter) ? MUSTER_POSE_FIGHTING : 0) |
                     (is_fleeing(fighter) ? MUSTER_POSE_FLEEING : 0) | (is_working(hauler) ? MUSTER_POSE_WORKING : 0) |
                     (hauler->load == MUSTER_LOAD_GOLD ? MUSTER_POSE_GOLD : 0) |
                     (hauler->load == MUSTER_LOAD_WOOD ? MUSTER_POSE_WOOD : 0));
}

/* One that stands and strikes, or works, faces what it does it to. */
static uint8_t heading_of(const MusterWorld *world, Slot slot, uint8_t flags) {
    const Movement *const m = &world->movement;
    if (!(flags & (MUSTER_POSE_FIGHTING | MUSTER_POSE_WORKING)) || is_stepping(&m->units[slot]))
        return unit_heading(m, slot);
    if (flags & MUSTER_POSE_FIGHTING) return heading_between(unit_middle(m, slot), battle_aim(world, slot));
    const HaulJob *const job = job_of(world, slot);
    const Cell work = job->load == MUSTER_LOAD_WOOD ? hauler_at(world, slot)->tree : group_at(m, job->out)->order.click;
    return heading_between(unit_middle(m, slot), middle_of(work, 1));
}

static MusterPose pose_of(const MusterWorld *world, Slot slot) {
    const Movement *const m = &world->movement;
    const SingleUnit *const unit = &m->units[slot];
    const Fighter *const fighter = &world->combat.fighters[slot];
    const int32_t wounds = wounds_of(fighter);
    const uint8_t flags = flags_of(world, slot);
    return (MusterPose){.id = unit->id,
                        .position = unit_position(m, slot),
                        .previous = unit_previous_position(m, slot),
                        .stride = (uint16_t)m->motions[slot].odometer,
                        .heading = heading_of(world, slot, flags),
                        .kind = world->roster.records.items[slot].kind,
                        .size = unit->size,
                        .team = unit->team,
                        .health = (uint8_t)(wounds ? 255 * (fighter->hp - wounds) / fighter->hp : 255),
                        .flags = flags};
}

static MusterActivity activity_of(const MusterWorld *world, Slot slot) {
    const SingleUnit *const unit = &world->movement.units[slot];
    const Fighter *const fighter = &world->combat.fighters[slot];
    const GroupOrder *const order = &group_at(&world->movement, unit->group)->order;
    if (is_fleeing(fighter)) return MUSTER_ACTIVITY_FLEE;
    if (is_fighting(&world->combat, fighter)) return MUSTER_ACTIVITY_FIGHT;
    if (unit->holds) return MUSTER_ACTIVITY_HOLD;
    if (fighter->duty || fighter->stance != STANCE_CALM) return MUSTER_ACTIVITY_CHASE;
    if (hauler_at(world, slot)->job) return MUSTER_ACTIVITY_HAUL;
    if (!unit->is_ordered) return is_resting(unit) ? MUSTER_ACTIVITY_IDLE : MUSTER_ACTIVITY_MAKE_WAY;
    return order->loops ? MUSTER_ACTIVITY_PATROL : order->fights ? MUSTER_ACTIVITY_ATTACK_MOVE : MUSTER_ACTIVITY_MOVE;
}

bool muster_world_unit(const MusterWorld *world, MusterId id, MusterUnit *unit) {
    const Slot slot = roster_slot(&world->roster, id);
    if (!slot) return false;
    const Movement *const m = &world->movement;
    const SingleUnit *const single = &m->units[slot];
    const Fighter *const fighter = &world->combat.fighters[slot];
    *unit = (MusterUnit){
        .pose = pose_of(world, slot),
        .def = roster_def(world, slot),
        .state = (MusterUnitState)single->state,
        .activity = activity_of(world, slot),
        .tile = cell_tile(unit_origin(single)),
        .next = cell_tile(single->cell),
        .goal = cell_tile(single->has_home && !single->queue && !single->is_diverted ? single->home : single->goal),
        .group = (int32_t)group_at(m, single->group)->serial,
        .target = is_fleeing(fighter) ? 0 : m->units[target_of(&world->combat, fighter)].id,
        .load = (MusterLoad)hauler_at(world, slot)->load};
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
    const Slot slot = roster_slot(&world->roster, id);
    if (!slot || (!m->units[slot].is_ordered && !roster_has_task(world, slot))) return 0;
    size_t count = 0;
    for (QueuedOrder order = {m->units[slot].group, roster_queue(world, slot)}; order.group;
         order = m->queued.items[order.next])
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
