/* Each flocking weight is turned off and up, and the flock is measured both times. */
#include "drill.h"

#include "map/grid.h"

enum { COUNT = 25, TICKS = 300 };

static const MusterOrder FLOCK = {.march = MUSTER_MARCH_FLOCK};

/* Sums over all ticks. */
typedef struct Measures {
    int64_t touching;    /* pairs on neighbouring tiles */
    int64_t spread;      /* the distances between all pairs */
    int64_t discord;     /* pairs in sight of each other that step different ways */
    int64_t beside_wall; /* members within a tile of the map's top edge */
    int64_t gone;        /* how far east they are */
} Measures;

static void measure(const MusterWorld *world, Measures *measures) {
    MusterUnit units[COUNT];
    for (MusterId id = 1; id <= COUNT; id++) units[id - 1] = drill_unit(world, id);
    for (const MusterUnit *a = units; a < units + COUNT; a++) {
        measures->beside_wall += a->next.y <= 1;
        measures->gone += a->next.x;
        for (const MusterUnit *b = units; b < a; b++) {
            const int32_t steps = cell_steps(cell_of(a->next), cell_of(b->next));
            measures->touching += steps == 1;
            measures->spread += steps;
            measures->discord += steps <= 3 && a->next.y - a->tile.y != b->next.y - b->tile.y;
        }
    }
}

/* A flock that sets off eastward, its top row at `y`. The weight changes once it is under way. */
static Measures fly(int32_t y, MusterSetting setting, int32_t value) {
    MusterWorld *const world = drill_ground(90, 40, NULL);
    drill_block(world, (MusterRect){2, y, 5, 5});
    drill_move(world, 1, COUNT, 84, y + 2, FLOCK);
    drill_play(world, 10);
    drill_set(world, setting, value);
    Measures measures = {0};
    for (int32_t tick = 0; tick < TICKS; tick++) {
        drill_play(world, 1);
        measure(world, &measures);
    }
    drill_settle(world, 1500);
    assert_true(drill_bounds(world, 1, COUNT).x >= 79);
    muster_world_destroy(world);
    return measures;
}

static void separation_keeps_members_apart(void **state) {
    (void)state;
    assert_in_range(fly(18, MUSTER_SETTING_SEPARATION, 400).touching, 0,
                    fly(18, MUSTER_SETTING_SEPARATION, 0).touching / 2);
}

static void cohesion_draws_them_together(void **state) {
    (void)state;
    assert_in_range(fly(18, MUSTER_SETTING_COHESION, 400).spread, 0,
                    fly(18, MUSTER_SETTING_COHESION, 0).spread * 4 / 5);
}

static void alignment_has_neighbours_step_the_same_way(void **state) {
    (void)state;
    assert_in_range(fly(18, MUSTER_SETTING_ALIGNMENT, 400).discord, 0,
                    fly(18, MUSTER_SETTING_ALIGNMENT, 0).discord * 2 / 3);
}

static void the_path_gets_them_on(void **state) {
    (void)state;
    assert_in_range(fly(18, MUSTER_SETTING_PATH, 0).gone, 0, fly(18, MUSTER_SETTING_PATH, 400).gone * 19 / 20);
}

static void walls_keep_them_off(void **state) {
    (void)state;
    assert_in_range(fly(0, MUSTER_SETTING_WALLS, 400).beside_wall, 0, fly(0, MUSTER_SETTING_WALLS, 0).beside_wall / 2);
}

/* The speed of a pair abreast is the same; only the sight of each other makes them close in. */
static int32_t gap_with_vision(int32_t vision) {
    MusterWorld *const world = drill_ground(90, 40, NULL);
    drill_block(world, (MusterRect){2, 18, 1, 1});
    drill_block(world, (MusterRect){2, 22, 1, 1});
    drill_set(world, MUSTER_SETTING_COHESION, 300);
    drill_set(world, MUSTER_SETTING_VISION, vision);
    drill_move(world, 1, 2, 84, 20, FLOCK);
    drill_play(world, 200);
    const int32_t gap = drill_bounds(world, 1, 2).height - 1;
    muster_world_destroy(world);
    return gap;
}

static void only_fellows_in_sight_count(void **state) {
    (void)state;
    assert_int_equal(gap_with_vision(2), 4);
    assert_in_range(gap_with_vision(6), 0, 2);
}

static void an_obstacle_does_not_split_a_flock(void **state) {
    (void)state;
    for (int32_t side = 3; side <= 15; side += 4)
        for (MusterMarch march = MUSTER_MARCH_FLOCK; march <= MUSTER_MARCH_FOLLOW; march++) {
            MusterWorld *const world = drill_ground(70, 41, NULL);
            drill_wall(world, (MusterRect){18, 20 - side / 2, 12, side});
            drill_block(world, (MusterRect){4, 16, 4, 9});
            drill_move(world, 1, 36, 60, 20, (MusterOrder){.march = march});
            bool sides[2] = {false, false};
            while (!muster_world_at_rest(world) && muster_world_tick(world) < 900) {
                drill_play(world, 1);
                for (MusterId id = 1; id <= 36; id++)
                    if (drill_unit(world, id).next.x == 24) sides[drill_unit(world, id).next.y > 20] = true;
            }
            assert_true(muster_world_at_rest(world));
            assert_int_not_equal(sides[0], sides[1]);
            muster_world_destroy(world);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(separation_keeps_members_apart),
                                       cmocka_unit_test(cohesion_draws_them_together),
                                       cmocka_unit_test(alignment_has_neighbours_step_the_same_way),
                                       cmocka_unit_test(the_path_gets_them_on),
                                       cmocka_unit_test(walls_keep_them_off),
                                       cmocka_unit_test(only_fellows_in_sight_count),
                                       cmocka_unit_test(an_obstacle_does_not_split_a_flock)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
