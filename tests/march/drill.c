#include "drill.h"

#include "base/numbers.h"

MusterWorld *drill_ground(int32_t width, int32_t height, const MusterAllocator *allocator) {
    MusterMap *const map = muster_map_create(&(MusterMapDef){.width = width, .height = height}, NULL);
    MusterWorld *const world = muster_world_create(map, allocator, NULL);
    muster_map_destroy(map);
    assert_non_null(world);
    return world;
}

void drill_apply(MusterWorld *world, const MusterCommand *command) {
    assert_int_equal(muster_world_apply(world, command, NULL), MUSTER_OK);
}

void drill_wall(MusterWorld *world, MusterRect area) {
    drill_apply(world, &(MusterCommand){.type = MUSTER_COMMAND_PAINT, .area = area, .terrain = MUSTER_TERRAIN_WALL});
}

void drill_set(MusterWorld *world, MusterSetting setting, int32_t value) {
    drill_apply(world, &(MusterCommand){.type = MUSTER_COMMAND_SET, .setting = setting, .value = value});
}

void drill_spawn(MusterWorld *world, MusterRect area, MusterUnitDef def) {
    for (int32_t x = area.x; x < area.x + area.width; x += def.size)
        for (int32_t y = area.y; y < area.y + area.height; y += def.size)
            drill_apply(world, &(MusterCommand){.type = MUSTER_COMMAND_SPAWN,
                                                .id = muster_world_next_id(world),
                                                .tile = {x, y},
                                                .unit = def});
}

void drill_block(MusterWorld *world, MusterRect area) { drill_spawn(world, area, muster_unit_def_default()); }

void drill_remove(MusterWorld *world, MusterId id) {
    drill_apply(world, &(MusterCommand){.type = MUSTER_COMMAND_REMOVE, .ids = &id, .id_count = 1});
}

MusterCommand drill_command(MusterId first, MusterId last, int32_t x, int32_t y, MusterOrder order) {
    static MusterId ids[DRILL_MOST_UNITS];
    for (MusterId id = first; id <= last; id++) ids[id - first] = id;
    return (MusterCommand){.type = MUSTER_COMMAND_MOVE,
                           .ids = ids,
                           .id_count = (size_t)last - (size_t)first + 1,
                           .tile = {x, y},
                           .order = order};
}

void drill_move(MusterWorld *world, MusterId first, MusterId last, int32_t x, int32_t y, MusterOrder order) {
    const MusterCommand command = drill_command(first, last, x, y, order);
    drill_apply(world, &command);
}

void drill_play(MusterWorld *world, int32_t ticks) {
    while (ticks--) assert_int_equal(muster_world_step(world, NULL), MUSTER_OK);
}

void drill_settle(MusterWorld *world, int32_t ticks) {
    while (ticks-- && !muster_world_at_rest(world)) drill_play(world, 1);
    assert_true(muster_world_at_rest(world));
}

MusterUnit drill_unit(const MusterWorld *world, MusterId id) {
    MusterUnit unit;
    assert_true(muster_world_unit(world, id, &unit));
    return unit;
}

MusterRect drill_bounds(const MusterWorld *world, MusterId first, MusterId last) {
    MusterTile least = {INT16_MAX, INT16_MAX}, most = {0, 0};
    for (MusterId id = first; id <= last; id++) {
        MusterUnit unit;
        if (!muster_world_unit(world, id, &unit)) continue;
        least = (MusterTile){min_i32(least.x, unit.next.x), min_i32(least.y, unit.next.y)};
        most = (MusterTile){max_i32(most.x, unit.next.x + unit.def.size), max_i32(most.y, unit.next.y + unit.def.size)};
    }
    return (MusterRect){least.x, least.y, most.x - least.x, most.y - least.y};
}

void drill_assert_bounds(const MusterWorld *world, MusterId first, MusterId last, MusterRect expected) {
    const MusterRect bounds = drill_bounds(world, first, last);
    if (bounds.x != expected.x || bounds.y != expected.y || bounds.width != expected.width ||
        bounds.height != expected.height)
        fail_msg("%d to %d cover %d x %d at %d,%d", first, last, bounds.width, bounds.height, bounds.x, bounds.y);
}
