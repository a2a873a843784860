/* A* and jump point search against a plain Dijkstra, on random maps that keep changing. */
#include "path/route.h"
#include "support/check.h"
#include "support/maps.h"
#include "support/ration.h"

#include <math.h>

enum { LONGEST_SIDE = 90, TILES = LONGEST_SIDE * LONGEST_SIDE };

typedef struct Question {
    const MusterMap *map;
    MusterTile start;
    int32_t size;
    bool weighed;
} Question;

static double step_price(const Question *question, Cell from, int32_t direction) {
    const double length = direction & 1 ? M_SQRT2 : 1;
    const int32_t cost = muster_map_cost(question->map, cell_tile(from)) +
                         muster_map_cost(question->map, cell_tile(cell_step(from, direction)));
    return question->weighed ? length * cost / (2 * MUSTER_COST_ONE) : length;
}

static bool can_step(const Question *question, Cell from, int32_t direction) {
    return plain_can_step(question->map, cell_tile(from), DIRECTION_X[direction], DIRECTION_Y[direction],
                          question->size);
}

static void dijkstra(const Question *question, double *prices) {
    const MusterMap *const map = question->map;
    for (int32_t i = 0; i < TILES; i++) prices[i] = INFINITY;
    if (!plain_fits(map, question->start, question->size)) return;
    Cell open[TILES] = {cell_of(question->start)};
    prices[map_index(map, open[0])] = 0;
    for (int32_t count = 1; count > 0;) {
        int32_t least = 0;
        for (int32_t i = 1; i < count; i++)
            if (prices[map_index(map, open[i])] < prices[map_index(map, open[least])]) least = i;
        const Cell cell = open[least];
        open[least] = open[--count];
        for (int32_t direction = 0; direction < DIRECTIONS; direction++) {
            if (!can_step(question, cell, direction)) continue;
            double *const price = &prices[map_index(map, cell_step(cell, direction))];
            if (isinf(*price)) open[count++] = cell_step(cell, direction);
            *price = fmin(*price, prices[map_index(map, cell)] + step_price(question, cell, direction));
        }
    }
}

/* Walks the path step by step. */
static void check_path(const Question *question, const MusterPath *path, MusterTile goal, double least_price) {
    assert_int_equal(path->found, !isinf(least_price));
    if (!path->found) return;
    Cell cell = cell_of(question->start);
    assert_true(cell_equal(cell, cell_of(path->corners[0])));
    int32_t steps[2] = {0, 0}, last_direction = NO_DIRECTION;
    double price = 0;
    for (size_t i = 1; i < path->corner_count; i++) {
        const int32_t direction = direction_of(path->corners[i].x - cell.x, path->corners[i].y - cell.y);
        assert_true(direction != last_direction && direction != NO_DIRECTION);
        for (; !cell_equal(cell, cell_of(path->corners[i])); cell = cell_step(cell, direction)) {
            assert_true(can_step(question, cell, direction));
            price += step_price(question, cell, direction);
            steps[direction & 1]++;
        }
        last_direction = direction;
    }
    assert_true(cell_equal(cell, cell_of(goal)));
    assert_int_equal(path->straight_steps, steps[0]);
    assert_int_equal(path->diagonal_steps, steps[1]);
    assert_true(fabs(price - least_price) < 1e-9);
}

/* Returns how many of the goals had a path. */
static int32_t ask(MusterPathfinder *finder, const Question *question, MusterPathAlgorithm algorithm, Random *random) {
    double prices[TILES];
    dijkstra(question, prices);
    int32_t found = 0, work = 0;
    for (int32_t i = 0; i < 20; i++) {
        const MusterTile goal = i ? random_tile(random, question->map) : question->start;
        MusterPath path;
        if (question->size == 1)
            assert_int_equal(muster_pathfinder_find(finder, question->start, goal, algorithm, &path, NULL), MUSTER_OK);
        else
            assert_true(route_find(finder, cell_of(question->start), cell_of(goal), question->size, &path, &work));
        check_path(question, &path, goal, prices[map_index(question->map, cell_of(goal))]);
        found += path.found;
    }
    return found;
}

static void play(MusterPathAlgorithm algorithm, int32_t size) {
    int32_t found = 0;
    for (uint64_t seed = 0; seed < 40; seed++) {
        Random random = {seed, 0};
        MusterMap *const map = random_map(&random, LONGEST_SIDE, seed % 2);
        MusterPathfinder *const finder = muster_pathfinder_create(map, NULL);
        for (int32_t change = 0; change < 6; change++) {
            const Question question = {map, random_tile(&random, map), size, algorithm != MUSTER_PATH_JPS};
            found += ask(finder, &question, algorithm, &random);
            const MusterTerrain terrain = change % 2 ? MUSTER_TERRAIN_GROUND : MUSTER_TERRAIN_WALL;
            assert_int_equal(muster_map_paint(map, random_area(&random, map), terrain, NULL), MUSTER_OK);
        }
        muster_pathfinder_destroy(finder);
        muster_map_destroy(map);
    }
    assert_true(found > 300);
}

static void astar_finds_the_cheapest_path(void **state) {
    (void)state;
    play(MUSTER_PATH_ASTAR, 1);
}

static void the_default_finds_the_cheapest_path(void **state) {
    (void)state;
    play(MUSTER_PATH_AUTO, 1);
}

static void jumps_find_the_shortest_path_for_each_size(void **state) {
    (void)state;
    for (int32_t size = 1; size <= MUSTER_MAX_SIZE; size++) play(MUSTER_PATH_JPS, size);
}

static void tiles_off_the_map_have_no_path(void **state) {
    (void)state;
    MusterMap *const map = map_from_picture("...\n");
    MusterPathfinder *const finder = muster_pathfinder_create(map, NULL);
    const MusterTile inside = {0, 0}, outside = {65537, 0};
    MusterPath path;
    assert_int_equal(muster_pathfinder_find(finder, inside, outside, MUSTER_PATH_AUTO, &path, NULL), MUSTER_OK);
    assert_false(path.found);
    assert_int_equal(muster_pathfinder_find(finder, outside, inside, MUSTER_PATH_AUTO, &path, NULL), MUSTER_OK);
    assert_false(path.found);
    assert_int_equal(muster_pathfinder_find(finder, inside, inside, (MusterPathAlgorithm)7, &path, NULL),
                     MUSTER_ERROR_INVALID);
    muster_pathfinder_destroy(finder);
    muster_map_destroy(map);
}

/* Returns whether the allocation was reached. */
static bool search_with_failure(MusterPathAlgorithm algorithm, int64_t fail_at) {
    Ration ration = {0};
    const MusterAllocator allocator = ration_allocator(&ration);
    MusterMap *const map = muster_map_create(&(MusterMapDef){9, 9, NULL, NULL, &allocator}, NULL);
    assert_int_equal(muster_map_paint(map, (MusterRect){4, 0, 1, 8}, MUSTER_TERRAIN_WALL, NULL), MUSTER_OK);
    MusterPathfinder *const finder = muster_pathfinder_create(map, NULL);
    ration.fail_at = ration.requests + fail_at;
    const MusterTile start = {0, 0}, goal = {8, 0};
    MusterPath path;
    const MusterStatus status = muster_pathfinder_find(finder, start, goal, algorithm, &path, NULL);
    const bool failed = ration_failed(&ration);
    assert_int_equal(status, failed ? MUSTER_ERROR_MEMORY : MUSTER_OK);
    ration.fail_at = 0;
    assert_int_equal(muster_pathfinder_find(finder, start, goal, algorithm, &path, NULL), MUSTER_OK);
    check_path(&(Question){map, start, 1, false}, &path, goal, 12 + 6 * M_SQRT2);
    muster_pathfinder_destroy(finder);
    muster_map_destroy(map);
    assert_int_equal(ration.blocks, 0);
    return failed;
}

static void a_search_works_again_after_memory_ran_out(void **state) {
    (void)state;
    for (MusterPathAlgorithm algorithm = MUSTER_PATH_ASTAR; algorithm <= MUSTER_PATH_JPS; algorithm++) {
        int64_t fail_at = 1;
        while (search_with_failure(algorithm, fail_at)) fail_at++;
        assert_true(fail_at > 2);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(astar_finds_the_cheapest_path),
        cmocka_unit_test(the_default_finds_the_cheapest_path),
        cmocka_unit_test(jumps_find_the_shortest_path_for_each_size),
        cmocka_unit_test(tiles_off_the_map_have_no_path),
        cmocka_unit_test(a_search_works_again_after_memory_ran_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
