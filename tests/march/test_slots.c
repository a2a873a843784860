/* Where formations end. */
#include "drill.h"

#include <string.h>

/* By facing, from north. */
static const MusterTile FORWARD[8] = {{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}};

/* A shape as it looks facing north: 'o' is a slot, 'O' a slot on the ordered tile, and '+' that tile with none. */
typedef struct Drawing {
    MusterFormation formation;
    int32_t spacing, width;
    const char *rows;
} Drawing;

static const Drawing DRAWINGS[] = {
    {MUSTER_FORMATION_LINE, 1, 0, "oooOooo"},           {MUSTER_FORMATION_LINE, 1, 0, "Oo"},
    {MUSTER_FORMATION_LINE, 3, 0, "o..O..o"},           {MUSTER_FORMATION_LINE, 1, 5, "ooOoo/.ooo."},
    {MUSTER_FORMATION_COLUMN, 1, 0, "o/o/O/o/o"},       {MUSTER_FORMATION_COLUMN, 1, 2, "oo/Oo/oo"},
    {MUSTER_FORMATION_BOX, 1, 0, "ooo/oOo/ooo"},        {MUSTER_FORMATION_BOX, 1, 0, "oooo/oOoo/.oo."},
    {MUSTER_FORMATION_BOX, 2, 0, "o.o/.+./o.o"},        {MUSTER_FORMATION_WEDGE, 1, 0, "..o../.oOo./ooooo"},
    {MUSTER_FORMATION_WEDGE, 2, 0, "..o../..+../o.o.o"}};

static int32_t slots_of(const Drawing *drawing, MusterTile middle, MusterTile forward, MusterTile *tiles) {
    const char *const rows = drawing->rows;
    const int32_t stride = (int32_t)strcspn(rows, "/") + 1, origin = (int32_t)strcspn(rows, "O+");
    int32_t count = 0;
    for (int32_t i = 0; rows[i]; i++) {
        const int32_t right = i % stride - origin % stride, ahead = origin / stride - i / stride;
        if (rows[i] == 'o' || rows[i] == 'O')
            tiles[count++] = (MusterTile){middle.x + ahead * forward.x - right * forward.y,
                                          middle.y + ahead * forward.y + right * forward.x};
    }
    return count;
}

/* Gives the order, and checks that the units end on the tiles that its preview showed. */
static void march_as_previewed(MusterWorld *world, const MusterCommand *command, int32_t ticks) {
    MusterTile tiles[DRILL_MOST_UNITS];
    const uint64_t hash = muster_world_hash(world);
    assert_int_equal(muster_world_preview(world, command, tiles, DRILL_MOST_UNITS), command->id_count);
    assert_int_equal(muster_world_hash(world), hash);
    drill_apply(world, command);
    drill_settle(world, ticks);
    for (size_t i = 0; i < command->id_count; i++) {
        const MusterTile tile = drill_unit(world, muster_world_unit_at(world, tiles[i])).tile;
        assert_memory_equal(&tile, &tiles[i], sizeof tile);
    }
}

static void each_shape_has_its_slots_at_each_facing(void **state) {
    (void)state;
    for (size_t i = 0; i < sizeof DRAWINGS / sizeof *DRAWINGS; i++)
        for (int32_t facing = 0; facing < 8; facing++) {
            const Drawing *const drawing = &DRAWINGS[i];
            MusterTile tiles[16];
            const int32_t count = slots_of(drawing, (MusterTile){34, 12}, FORWARD[facing], tiles);
            MusterWorld *const world = drill_ground(48, 24, NULL);
            drill_block(world, (MusterRect){2, 4, 1, count});
            const MusterCommand command =
                drill_command(1, count, 34, 12,
                              (MusterOrder){.formation = drawing->formation,
                                            .facing = (MusterFacing)(MUSTER_FACING_N + facing),
                                            .spacing = drawing->spacing,
                                            .width = drawing->width});
            march_as_previewed(world, &command, 700);
            for (int32_t slot = 0; slot < count; slot++)
                if (!muster_world_unit_at(world, tiles[slot]))
                    fail_msg("%s, facing %d: slot %d is empty", drawing->rows, facing, slot);
            muster_world_destroy(world);
        }
}

static void the_usual_facing_is_that_of_the_last_stretch(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(50, 50, NULL);
    drill_wall(world, (MusterRect){0, 12, 36, 38});
    drill_block(world, (MusterRect){2, 3, 1, 5});
    const MusterCommand command = drill_command(1, 5, 42, 44, (MusterOrder){.formation = MUSTER_FORMATION_LINE});
    march_as_previewed(world, &command, 900);
    drill_assert_bounds(world, 1, 5, (MusterRect){40, 44, 5, 1});
    muster_world_destroy(world);
}

static void melee_stands_before_ranged(void **state) {
    (void)state;
    for (MusterFormation formation = MUSTER_FORMATION_LINE; formation <= MUSTER_FORMATION_WEDGE; formation++) {
        MusterWorld *const world = drill_ground(70, 20, NULL);
        MusterUnitDef archer = muster_unit_def_default();
        archer.damage = MUSTER_ONE;
        archer.range = 5;
        drill_block(world, (MusterRect){2, 8, 1, 4});
        drill_spawn(world, (MusterRect){3, 8, 3, 4}, archer);
        drill_move(world, 1, 16, 58, 10, (MusterOrder){.formation = formation, .facing = MUSTER_FACING_E});
        for (int32_t look = 0; look < 2; look++) {
            if (look)
                drill_settle(world, 500);
            else
                drill_play(world, 380);
            const MusterRect ranged = drill_bounds(world, 5, 16);
            assert_true(drill_bounds(world, 1, 4).x >= ranged.x + ranged.width);
        }
        muster_world_destroy(world);
    }
}

static void big_members_get_room_in_the_rank(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(50, 24, NULL);
    MusterUnitDef big = muster_unit_def_default();
    big.size = 3;
    big.speed = 2 * MUSTER_ONE;
    drill_block(world, (MusterRect){3, 6, 1, 2});
    drill_spawn(world, (MusterRect){2, 9, 3, 3}, big);
    drill_block(world, (MusterRect){3, 14, 1, 2});
    const MusterCommand command = drill_command(1, 5, 40, 12, (MusterOrder){.formation = MUSTER_FORMATION_LINE});
    march_as_previewed(world, &command, 800);
    drill_assert_bounds(world, 1, 2, (MusterRect){40, 9, 1, 2});
    drill_assert_bounds(world, 3, 3, (MusterRect){39, 11, 3, 3});
    drill_assert_bounds(world, 4, 5, (MusterRect){40, 14, 1, 2});
    muster_world_destroy(world);
}

static void slots_behind_a_wall_move_to_this_side(void **state) {
    (void)state;
    /* With few slots lost, and with many. */
    for (int32_t side = 4; side <= 14; side += 10) {
        MusterWorld *const world = drill_ground(70, 40, NULL);
        drill_wall(world, (MusterRect){1, 25, 69, 1});
        drill_block(world, (MusterRect){2, 2, side, side});
        const MusterCommand command = drill_command(
            1, side * side, 50, 24, (MusterOrder){.formation = MUSTER_FORMATION_BOX, .facing = MUSTER_FACING_E});
        march_as_previewed(world, &command, 1200);
        const MusterRect bounds = drill_bounds(world, 1, side * side);
        assert_int_equal(bounds.y + bounds.height, 25);
        assert_in_range(bounds.width, side, 2 * side);
        muster_world_destroy(world);
    }
}

static void a_curve_is_filled_evenly_and_then_in_ranks(void **state) {
    (void)state;
    static const MusterTile CURVE[] = {{30, 4}, {36, 10}, {36, 16}};
    static const MusterTile FIVE[] = {{30, 4}, {33, 7}, {36, 10}, {36, 13}, {36, 16}};
    const MusterOrder order = {.formation = MUSTER_FORMATION_CURVE, .curve = CURVE, .curve_count = 3};
    MusterWorld *const world = drill_ground(44, 22, NULL);
    drill_block(world, (MusterRect){2, 4, 2, 13});
    MusterCommand command = drill_command(1, 5, 36, 10, order);
    march_as_previewed(world, &command, 500);
    for (size_t i = 0; i < 5; i++) assert_true(muster_world_unit_at(world, FIVE[i]));
    command = drill_command(1, 26, 36, 10, order);
    march_as_previewed(world, &command, 700);
    for (int32_t y = 4; y <= 16; y++) assert_true(muster_world_unit_at(world, (MusterTile){y < 10 ? 26 + y : 36, y}));
    assert_true(muster_world_unit_at(world, (MusterTile){35, 15}));
    assert_false(muster_world_unit_at(world, (MusterTile){37, 15}));
    muster_world_destroy(world);
}

static void a_thousand_end_in_their_box(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(130, 50, NULL);
    drill_block(world, (MusterRect){2, 5, 25, 40});
    const MusterCommand command = drill_command(1, 1000, 100, 25, (MusterOrder){.formation = MUSTER_FORMATION_BOX});
    march_as_previewed(world, &command, 1200);
    drill_assert_bounds(world, 1, 1000, (MusterRect){84, 10, 32, 32});
    muster_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_shape_has_its_slots_at_each_facing),
                                       cmocka_unit_test(the_usual_facing_is_that_of_the_last_stretch),
                                       cmocka_unit_test(melee_stands_before_ranged),
                                       cmocka_unit_test(big_members_get_room_in_the_rank),
                                       cmocka_unit_test(slots_behind_a_wall_move_to_this_side),
                                       cmocka_unit_test(a_curve_is_filled_evenly_and_then_in_ranks),
                                       cmocka_unit_test(a_thousand_end_in_their_box)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
