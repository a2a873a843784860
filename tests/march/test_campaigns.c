/* Seeded random marches over rough ground. MUSTER_CAMPAIGNS sets how many. */
#include "drill.h"

#include "support/random.h"
#include "support/ration.h"

#include <stdlib.h>

enum { SIDE = 72, CAMP = 20, USUAL_CAMPAIGNS = 40, LIMIT = 9000 };

/* Obstacles lie on a lattice with lanes between them, so every tile is in reach of every size. */
static void roughen(MusterWorld *world, Random *random) {
    const int32_t pitch = random_between(random, 7, 24);
    for (int32_t y = 3; y + pitch <= SIDE; y += pitch)
        for (int32_t x = CAMP + 3; x + pitch <= SIDE; x += pitch) {
            const MusterRect area = {x, y, random_between(random, 1, pitch - 3), random_between(random, 1, pitch - 3)};
            const MusterTerrain terrain = random_between(random, 0, 5) ? MUSTER_TERRAIN_WALL : MUSTER_TERRAIN_MUD;
            drill_apply(world, &(MusterCommand){.type = MUSTER_COMMAND_PAINT, .area = area, .terrain = terrain});
        }
}

static MusterId recruit(MusterWorld *world, Random *random) {
    const int32_t count = random_between(random, 2, 60), top = random_between(random, 0, SIDE - CAMP - 3);
    const bool is_mixed = random_between(random, 0, 1);
    for (int32_t i = 0; i < count; i++) {
        MusterUnitDef def = muster_unit_def_default();
        if (is_mixed) {
            def.size = max_i32(random_between(random, -20, 3), 1);
            def.speed = random_between(random, 2, 7) * MUSTER_ONE;
            def.priority = random_between(random, 1, 3);
            def.acceleration = random_between(random, 0, 3) * 5 * MUSTER_ONE;
            def.damage = MUSTER_ONE;
            def.range = random_between(random, 1, 2);
        }
        const int32_t x = random_between(random, 0, CAMP - 3), y = top + random_between(random, 0, CAMP);
        drill_spawn(world, (MusterRect){x, y, 1, 1}, def);
    }
    return count;
}

static MusterCommand random_order(Random *random, MusterId count) {
    MusterOrder order = {0};
    order.formation = (MusterFormation)random_between(random, MUSTER_FORMATION_NONE, MUSTER_FORMATION_WEDGE);
    order.facing = (MusterFacing)random_between(random, 0, MUSTER_FACING_COUNT - 1);
    order.spacing = max_i32(random_between(random, -3, 3), 0);
    order.pace = (MusterPace)random_between(random, 0, MUSTER_PACE_COUNT - 1);
    order.march = (MusterMarch)max_i32(random_between(random, -3, MUSTER_MARCH_COUNT - 1), 0);
    order.queue = !random_between(random, 0, 3);
    const int32_t x = random_between(random, 0, SIDE - 1), y = random_between(random, 0, SIDE - 1);
    return drill_command(1, count, x, y, order);
}

static void count_line(void *user, MusterPoint from, MusterPoint to, MusterColor color) {
    (void)from, (void)to, (void)color;
    ++*(int32_t *)user;
}

static int32_t count_strokes(const MusterWorld *world, MusterOverlay overlay) {
    int32_t count = 0;
    muster_world_draw(
        world, overlay,
        &(MusterDebugDraw){.line = count_line, .arrow = count_line, .user = &count, .view = {0, 0, SIDE, SIDE}});
    return count;
}

static bool campaign_ends(uint64_t seed, int32_t strokes[2]) {
    Random random = {seed, 0};
    MusterWorld *const world = drill_ground(SIDE, SIDE, NULL);
    roughen(world, &random);
    const MusterId count = recruit(world, &random);
    for (int32_t orders = random_between(&random, 1, 3); orders; orders--) {
        const MusterCommand command = random_order(&random, count);
        drill_apply(world, &command);
        drill_play(world, random_between(&random, 1, 300));
        strokes[0] += count_strokes(world, MUSTER_OVERLAY_FORMATION);
        strokes[1] += count_strokes(world, MUSTER_OVERLAY_STEERING);
        if (!random_between(&random, 0, 2)) drill_remove(world, random_between(&random, 2, count));
    }
    MusterWorld *const copy = muster_world_clone(world, NULL);
    while (!muster_world_at_rest(world) && muster_world_tick(world) < LIMIT) drill_play(world, 1);
    bool has_ended = muster_world_at_rest(world);
    for (MusterId id = 1; id <= count; id++) {
        MusterUnit unit;
        has_ended &= !muster_world_unit(world, id, &unit) || unit.state == MUSTER_STATE_GOAL_REACHED;
    }
    const uint64_t hash = muster_world_hash(world);
    const int32_t ticks = muster_world_tick(world);
    muster_world_destroy(world);
    drill_play(copy, ticks - muster_world_tick(copy));
    assert_int_equal(muster_world_hash(copy), hash);
    muster_world_destroy(copy);
    return has_ended;
}

static void all_arrive_and_a_snapshot_goes_the_same_way(void **state) {
    (void)state;
    const char *const asked = getenv("MUSTER_CAMPAIGNS");
    const uint64_t count = asked ? strtoull(asked, NULL, 10) : USUAL_CAMPAIGNS;
    int32_t failures = 0, strokes[2] = {0, 0};
    for (uint64_t seed = 0; seed < count; seed++) {
        if (campaign_ends(seed, strokes)) continue;
        print_message("campaign %d does not end\n", (int)seed);
        failures++;
    }
    assert_int_equal(failures, 0);
    assert_true(strokes[0] > 0 && strokes[1] > 0);
}

static void a_failed_allocation_only_delays_a_formation(void **state) {
    (void)state;
    for (int64_t nth = 1;; nth++) {
        Ration ration = {0};
        const MusterAllocator allocator = ration_allocator(&ration);
        MusterWorld *const world = drill_ground(40, 16, &allocator);
        drill_wall(world, (MusterRect){14, 0, 1, 9});
        drill_block(world, (MusterRect){2, 4, 3, 3});
        ration.fail_at = ration.requests + nth;
        const MusterCommand command =
            drill_command(1, 9, 34, 8, (MusterOrder){.formation = MUSTER_FORMATION_BOX, .facing = MUSTER_FACING_E});
        if (muster_world_apply(world, &command, NULL)) drill_apply(world, &command);
        while (!muster_world_at_rest(world) && muster_world_tick(world) < 900) (void)muster_world_step(world, NULL);
        drill_assert_bounds(world, 1, 9, (MusterRect){33, 7, 3, 3});
        muster_world_destroy(world);
        assert_int_equal(ration.blocks, 0);
        if (!ration_failed(&ration)) break;
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(all_arrive_and_a_snapshot_goes_the_same_way),
                                       cmocka_unit_test(a_failed_allocation_only_delays_a_formation)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
