#include "laws.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void laws_fail(Laws *laws, const MusterWorld *world, const char *what, MusterId id) {
    if (!*laws->fault)
        snprintf(laws->fault, sizeof laws->fault, "%s: unit %d, tick %d", what, id, muster_world_tick(world));
}

/* Between two tiles diagonally, a unit touches the side tiles too: so this also finds a cut corner. */
static bool touches_wall(const MusterWorld *world, const MusterPose *pose) {
    const MusterPoint at = pose->position;
    for (int32_t y = at.y / MUSTER_ONE; y * MUSTER_ONE < at.y + pose->size * MUSTER_ONE; y++)
        for (int32_t x = at.x / MUSTER_ONE; x * MUSTER_ONE < at.x + pose->size * MUSTER_ONE; x++)
            if (!muster_map_clearance(muster_world_map(world), (MusterTile){x, y})) return true;
    return false;
}

static bool steps_across_wall(const MusterWorld *world, const MusterUnit *unit) {
    for (int32_t i = 0; i < 4; i++) {
        const MusterTile corner = {i & 1 ? unit->tile.x : unit->next.x, i & 2 ? unit->tile.y : unit->next.y};
        if (muster_map_clearance(muster_world_map(world), corner) < unit->def.size) return true;
    }
    return false;
}

static double distance_between(MusterPoint a, MusterPoint b) { return hypot(a.x - b.x, a.y - b.y) / MUSTER_ONE; }

static MusterPoint middle_of(const MusterPose *pose) {
    return (MusterPoint){pose->position.x + pose->size * MUSTER_ONE / 2,
                         pose->position.y + pose->size * MUSTER_ONE / 2};
}

static void note_units(Laws *laws, const MusterWorld *world) {
    for (MusterId id = 1; id < CHAOS_IDS; id++) {
        MusterUnit *const unit = &laws->before[id];
        const bool is_new = !unit->pose.id;
        if (!muster_world_unit(world, id, unit)) unit->pose.id = 0;
        if (!unit->pose.id) continue;
        laws->is_on_site[id] = steps_across_wall(world, unit);
        laws->was_driven[id] = (!is_new && laws->was_driven[id]) || laws->is_on_site[id];
        const bool is_still = unit->activity == MUSTER_ACTIVITY_IDLE || unit->activity == MUSTER_ACTIVITY_HOLD;
        if (!is_still || unit->state != MUSTER_STATE_GOAL_REACHED || laws->is_on_site[id])
            laws->disturbed[unit->def.team] = muster_world_tick(world);
    }
}

static void judge_motion(Laws *laws, const MusterWorld *world, const MusterUnit *unit) {
    const MusterId id = unit->pose.id;
    const MusterUnit *const before = &laws->before[id];
    const MusterPoint at = unit->pose.position;
    const double moved = distance_between(at, before->pose.position);
    const int32_t part_x = at.x % MUSTER_ONE, part_y = at.y % MUSTER_ONE;
    if (moved > (double)unit->def.speed / MUSTER_ONE / MUSTER_TICK_RATE + 1e-4) laws_fail(laws, world, "too fast", id);
    if (part_x && part_y && part_x != part_y && part_x + part_y != MUSTER_ONE)
        laws_fail(laws, world, "off the steps", id);
    if (!laws->is_on_site[id] && touches_wall(world, &unit->pose)) laws_fail(laws, world, "touches a wall", id);
    if (distance_between(unit->pose.previous, before->pose.position) > 1e-4)
        laws_fail(laws, world, "wrong previous position", id);
    if (muster_world_unit_at(world, unit->next) != id) laws_fail(laws, world, "does not own its tile", id);
    if (memcmp(&unit->next, &before->next, sizeof unit->next) == 0 || laws->was_driven[id]) return;
    if (before->pose.flags & MUSTER_POSE_HOLD) laws_fail(laws, world, "moved on hold", id);
    /* Only its own team, a fight or a flight may stir an idle unit. */
    if (laws->disturbed[unit->def.team] < muster_world_tick(world) - 1 && !unit->def.damage && !unit->def.wounds) {
        bool has_armed_friend = false;
        for (MusterId other = 1; other < CHAOS_IDS; other++)
            has_armed_friend |= laws->before[other].pose.id && laws->before[other].def.team == unit->def.team &&
                                (laws->before[other].def.damage || laws->before[other].def.wounds);
        if (!has_armed_friend) laws_fail(laws, world, "moved by an enemy", id);
    }
}

static int32_t gap_along(MusterFixed a, int32_t a_size, MusterFixed b, int32_t b_size) {
    /* Exactly half way, either tile will do. */
    const int32_t gap = max_i32(b - a - (a_size - 1) * MUSTER_ONE, a - b - (b_size - 1) * MUSTER_ONE);
    return max_i32((gap + MUSTER_ONE - 1) / MUSTER_ONE - 1, 0);
}

static void judge_wounds(Laws *laws, const MusterWorld *world, MusterId id, int32_t wounds) {
    const MusterUnit *const victim = &laws->before[id];
    double most = 0;
    for (const MusterUnit *enemy = laws->before; wounds > victim->def.wounds && enemy < laws->before + CHAOS_IDS;
         enemy++) {
        if (!enemy->pose.id || enemy->def.team == victim->def.team) continue;
        const int32_t dx =
            gap_along(victim->pose.position.x, victim->def.size, enemy->pose.position.x, enemy->def.size);
        const int32_t dy =
            gap_along(victim->pose.position.y, victim->def.size, enemy->pose.position.y, enemy->def.size);
        if (hypot(dx, dy) < enemy->def.range + 1) most += (double)enemy->def.damage / MUSTER_ONE / MUSTER_TICK_RATE;
    }
    if (wounds < victim->def.wounds || wounds > victim->def.wounds + ceil(most))
        laws_fail(laws, world, "hurt by nobody in range", id);
}

MusterStatus laws_step(Laws *laws, MusterWorld *world) {
    note_units(laws, world);
    const MusterStatus status = muster_world_step(world, NULL);
    MusterPose poses[CHAOS_IDS];
    size_t count = 0;
    for (MusterId id = 1; id < CHAOS_IDS; id++) {
        MusterUnit unit;
        if (!laws->before[id].pose.id) continue;
        const bool is_alive = muster_world_unit(world, id, &unit);
        judge_wounds(laws, world, id, is_alive ? unit.def.wounds : laws->before[id].def.hp);
        if (!is_alive) continue;
        judge_motion(laws, world, &unit);
        for (size_t i = 0; i < count; i++)
            if (abs(unit.pose.position.x - poses[i].position.x) < 4 * MUSTER_ONE &&
                distance_between(middle_of(&unit.pose), middle_of(&poses[i])) <
                    (unit.pose.size + poses[i].size) / 2.0 - 0.3)
                laws_fail(laws, world, "overlap", id);
        poses[count++] = unit.pose;
    }
    if (count != muster_world_unit_count(world)) laws_fail(laws, world, "wrong count of units", 0);
    return status;
}
