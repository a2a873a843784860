/* Making, reading and changing a map. */
#include "map/map.h"
#include "support/check.h"
#include "support/maps.h"
#include "support/ration.h"

static void tiles_keep_their_terrain_and_cost(void **state) {
    (void)state;
    const uint8_t terrain[] = {MUSTER_TERRAIN_ROAD, MUSTER_TERRAIN_GRASS, MUSTER_TERRAIN_MUD, MUSTER_TERRAIN_WATER};
    const uint8_t cost[] = {MUSTER_COST_MAX, 0, 0, 0};
    MusterMap *const map = muster_map_create(&(MusterMapDef){4, 1, terrain, cost, NULL}, NULL);
    assert_int_equal(muster_map_width(map), 4);
    assert_int_equal(muster_map_height(map), 1);
    assert_int_equal(muster_map_cost(map, (MusterTile){0, 0}), 64);
    assert_int_equal(muster_map_cost(map, (MusterTile){1, 0}), 5);
    assert_int_equal(muster_map_cost(map, (MusterTile){2, 0}), 10);
    assert_string_equal(muster_terrain_name(muster_map_terrain(map, (MusterTile){3, 0})), "water");
    assert_int_equal(muster_map_clearance(map, (MusterTile){3, 0}), 0);
    muster_map_destroy(map);
}

static void off_the_map_is_rock(void **state) {
    (void)state;
    MusterMap *const map = map_from_picture("..\n..\n");
    const MusterTile outside[] = {{-1, 0}, {2, 0}, {0, 2}, {65536, 0}, {INT32_MIN, INT32_MAX}};
    for (size_t i = 0; i < sizeof outside / sizeof *outside; i++) {
        assert_int_equal(muster_map_terrain(map, outside[i]), MUSTER_TERRAIN_ROCK);
        assert_int_equal(muster_map_clearance(map, outside[i]), 0);
        assert_int_equal(muster_map_region(map, outside[i], 1), 0);
    }
    assert_int_equal(muster_map_region(map, (MusterTile){0, 0}, 0), 0);
    assert_int_equal(muster_map_region(map, (MusterTile){0, 0}, MUSTER_MAX_SIZE + 1), 0);
    muster_map_destroy(map);
}

static void expect_refusal(MusterMapDef def, MusterStatus status, const char *cause) {
    MusterError error = {0};
    assert_null(muster_map_create(&def, &error));
    assert_int_equal(error.status, status);
    assert_non_null(strstr(error.message, cause));
}

static void bad_definitions_are_refused(void **state) {
    (void)state;
    expect_refusal((MusterMapDef){.width = 0, .height = 5}, MUSTER_ERROR_INVALID, "no tiles");
    expect_refusal((MusterMapDef){.width = 5, .height = 4097}, MUSTER_ERROR_LIMIT, "4096");
    expect_refusal((MusterMapDef){2, 1, (const uint8_t[]){0, 99}, NULL, NULL}, MUSTER_ERROR_INVALID, "tile 1 0");
    expect_refusal((MusterMapDef){1, 2, NULL, (const uint8_t[]){0, 3}, NULL}, MUSTER_ERROR_INVALID, "tile 0 1");
    expect_refusal((MusterMapDef){1, 1, NULL, (const uint8_t[]){65}, NULL}, MUSTER_ERROR_INVALID, "65 quarters");
}

static void bad_paint_changes_nothing(void **state) {
    (void)state;
    MusterMap *const map = map_from_picture("..\n..\n");
    const MusterRect areas[] = {{-1, 0, 2, 1}, {1, 1, 2, 1}, {0, 0, 0, 1}, {1, 1, INT32_MAX, INT32_MAX}};
    for (size_t i = 0; i < sizeof areas / sizeof *areas; i++)
        assert_int_equal(muster_map_paint(map, areas[i], MUSTER_TERRAIN_WALL, NULL), MUSTER_ERROR_INVALID);
    assert_int_equal(muster_map_paint(map, (MusterRect){0, 0, 1, 1}, MUSTER_TERRAIN_COUNT, NULL), MUSTER_ERROR_INVALID);
    assert_int_equal(muster_map_clearance(map, (MusterTile){0, 0}), 2);
    muster_map_destroy(map);
}

static void demolishing_clears_buildings_and_walls_but_not_mud(void **state) {
    (void)state;
    MusterMap *const map = map_from_picture(".~#.\n");
    assert_true(map_set_built(map, (MusterRect){1, 0, 1, 1}, true));
    assert_int_equal(muster_map_clearance(map, (MusterTile){1, 0}), 0);
    assert_int_equal(map->costly_tiles, 0);
    assert_true(map_demolish(map, (MusterRect){0, 0, 4, 1}));
    assert_int_equal(muster_map_terrain(map, (MusterTile){1, 0}), MUSTER_TERRAIN_MUD);
    assert_int_equal(muster_map_terrain(map, (MusterTile){2, 0}), MUSTER_TERRAIN_GROUND);
    assert_int_equal(map->costly_tiles, 1);
    assert_int_equal(muster_map_region(map, (MusterTile){0, 0}, 1), muster_map_region(map, (MusterTile){3, 0}, 1));
    muster_map_destroy(map);
}

static void each_failed_allocation_is_reported_and_leaks_nothing(void **state) {
    (void)state;
    for (Ration ration = {.fail_at = 1};; ration = (Ration){.fail_at = ration.fail_at + 1}) {
        const MusterAllocator allocator = ration_allocator(&ration);
        MusterError error = {0};
        MusterMap *const map = muster_map_create(&(MusterMapDef){20, 20, NULL, NULL, &allocator}, &error);
        const bool painted = map && !muster_map_paint(map, (MusterRect){3, 0, 1, 20}, MUSTER_TERRAIN_WALL, &error);
        if (map) assert_int_equal(muster_map_clearance(map, (MusterTile){3, 5}), painted ? 0 : 3);
        if (!painted) assert_int_equal(error.status, MUSTER_ERROR_MEMORY);
        MusterMap *const copy = painted ? map_clone(map, &allocator) : NULL;
        assert_int_equal(copy == NULL, ration_failed(&ration));
        muster_map_destroy(map);
        muster_map_destroy(copy);
        assert_int_equal(ration.blocks, 0);
        if (!ration_failed(&ration)) break;
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tiles_keep_their_terrain_and_cost),
        cmocka_unit_test(off_the_map_is_rock),
        cmocka_unit_test(bad_definitions_are_refused),
        cmocka_unit_test(bad_paint_changes_nothing),
        cmocka_unit_test(demolishing_clears_buildings_and_walls_but_not_mud),
        cmocka_unit_test(each_failed_allocation_is_reported_and_leaks_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
