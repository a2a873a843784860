/* Clearance, moves, regions and nearest tiles on random maps, against plain answers, after each of many changes. */
#include "map/map.h"
#include "support/check.h"
#include "support/maps.h"

enum { LONGEST_SIDE = 40, TILES = LONGEST_SIDE * LONGEST_SIDE };

static Cell cell_of_index(const MusterMap *map, int32_t index) {
    return cell_at(index % map->width, index / map->width);
}

static void check_tiles(const MusterMap *map, int32_t size) {
    uint32_t costly = 0;
    for (int32_t i = 0; i < map->width * map->height; i++) {
        const MusterTile tile = cell_tile(cell_of_index(map, i));
        const bool fits = plain_fits(map, tile, size);
        assert_int_equal(muster_map_clearance(map, tile) >= size, fits);
        assert_int_equal(muster_map_region(map, tile, size) != 0, fits);
        uint32_t moves = 0;
        for (int32_t direction = 0; fits && direction < DIRECTIONS; direction++)
            if (plain_can_step(map, tile, DIRECTION_X[direction], DIRECTION_Y[direction], size))
                moves |= 1U << direction;
        assert_int_equal(map_moves(map, cell_of(tile), size), moves);
        costly += plain_fits(map, tile, 1) && muster_map_cost(map, tile) > MUSTER_COST_ONE;
    }
    assert_int_equal(map->costly_tiles, costly);
}

/* Checks that all that a tile connects to has its region. */
static void flood(const MusterMap *map, Cell start, int32_t size, bool *seen) {
    Cell stack[TILES] = {start};
    for (int32_t depth = 1; depth > 0;) {
        const Cell cell = stack[--depth];
        assert_int_equal(map_region(map, cell, size), map_region(map, start, size));
        for (int32_t direction = 0; direction < DIRECTIONS; direction++) {
            const Cell next = cell_step(cell, direction);
            if (!(map_moves(map, cell, size) >> direction & 1) || seen[map_index(map, next)]) continue;
            seen[map_index(map, next)] = true;
            stack[depth++] = next;
        }
    }
}

static void check_regions(const MusterMap *map, int32_t size) {
    bool seen[TILES] = {false};
    uint32_t regions[TILES];
    int32_t count = 0;
    for (int32_t i = 0; i < map->width * map->height; i++) {
        const Cell cell = cell_of_index(map, i);
        if (seen[i] || !map_fits(map, cell, size)) continue;
        for (int32_t other = 0; other < count; other++)
            assert_int_not_equal(regions[other], map_region(map, cell, size));
        regions[count++] = map_region(map, cell, size);
        flood(map, cell, size, seen);
    }
}

static void check_nearest(const MusterMap *map, Cell target, Cell from, int32_t size) {
    if (!map_fits(map, from, size)) return;
    const Cell nearest = map_nearest_in_region(map, target, from, size);
    assert_int_equal(map_region(map, nearest, size), map_region(map, from, size));
    for (int32_t i = 0; i < map->width * map->height; i++) {
        const Cell cell = cell_of_index(map, i);
        if (map_region(map, cell, size) != map_region(map, from, size)) continue;
        const int32_t further = cell_distance_squared(cell, target) - cell_distance_squared(nearest, target);
        assert_true(further > 0 ||
                    (!further && cell_distance_squared(cell, from) >= cell_distance_squared(nearest, from)));
    }
}

static void derived_data_follows_every_change(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 60; seed++) {
        Random random = {seed, 0};
        MusterMap *map = random_map(&random, LONGEST_SIDE, seed % 2);
        for (int32_t change = 0; change < 30; change++) {
            for (int32_t size = 1; size <= MUSTER_MAX_SIZE; size++) {
                if (change % 5 == 0) check_tiles(map, size);
                check_regions(map, size);
                const Cell target = cell_of(random_tile(&random, map));
                check_nearest(map, target, cell_of(random_tile(&random, map)), size);
            }
            MusterMap *const copy = map_clone(map, NULL);
            muster_map_destroy(map);
            map = copy;
            const MusterTerrain terrain = (MusterTerrain)random_between(&random, 0, MUSTER_TERRAIN_COUNT - 1);
            assert_int_equal(muster_map_paint(map, random_area(&random, map), terrain, NULL), MUSTER_OK);
        }
        muster_map_destroy(map);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(derived_data_follows_every_change)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
