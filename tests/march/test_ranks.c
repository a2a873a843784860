/* How formations behave on the way. */
#include "drill.h"

#include "map/grid.h"

static const MusterOrder LINE = {.formation = MUSTER_FORMATION_LINE}, BOX = {.formation = MUSTER_FORMATION_BOX};

static void they_form_without_a_step_back(void **state) {
    (void)state;
    static const MusterTile SIZES[] = {{0, 0}, {1, 9}, {9, 1}, {3, 3}, {3, 5}};
    for (MusterFormation formation = MUSTER_FORMATION_LINE; formation <= MUSTER_FORMATION_WEDGE; formation++) {
        MusterWorld *const world = drill_ground(80, 25, NULL);
        for (int32_t i = 0; i < 9; i++) drill_block(world, (MusterRect){2 + i * 5 % 9, 4 + 2 * i, 1, 1});
        drill_move(world, 1, 9, 70, 12, (MusterOrder){.formation = formation});
        for (int32_t tick = 0; tick < 450; tick++) {
            drill_play(world, 1);
            for (MusterId id = 1; id <= 9; id++)
                assert_true(drill_unit(world, id).next.x >= drill_unit(world, id).tile.x);
            if (tick < 250) continue;
            assert_in_range(drill_bounds(world, 1, 9).width, SIZES[formation].x, SIZES[formation].x + 1);
            assert_int_equal(drill_bounds(world, 1, 9).height, SIZES[formation].y);
        }
        muster_world_destroy(world);
    }
}

static void a_line_wheels_with_its_route(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(64, 90, NULL);
    drill_wall(world, (MusterRect){0, 22, 40, 68});
    drill_block(world, (MusterRect){4, 6, 1, 9});
    drill_move(world, 1, 9, 52, 84, LINE);
    while (drill_bounds(world, 1, 9).y < 60 && muster_world_tick(world) < 1000) {
        drill_play(world, 1);
        for (MusterId id = 2; id <= 9; id++)
            assert_true(cell_steps(cell_of(drill_unit(world, id - 1).next), cell_of(drill_unit(world, id).next)) <= 3);
    }
    assert_int_equal(drill_bounds(world, 1, 9).width, 9);
    assert_in_range(drill_bounds(world, 1, 9).height, 1, 2);
    assert_true(drill_unit(world, 1).tile.x > drill_unit(world, 9).tile.x);
    muster_world_destroy(world);
}

static void a_line_parts_for_a_rock_and_keeps_its_course(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(60, 31, NULL);
    drill_wall(world, (MusterRect){24, 14, 3, 3});
    drill_block(world, (MusterRect){4, 10, 1, 11});
    drill_move(world, 1, 11, 54, 15, LINE);
    for (int32_t tick = 0; tick < 400; tick++) {
        drill_play(world, 1);
        assert_in_range(drill_bounds(world, 1, 11).y, 9, 10);
    }
    assert_int_equal(drill_bounds(world, 1, 11).height, 11);
    muster_world_destroy(world);
}

static void a_box_forms_again_soon_after_a_gate(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(100, 21, NULL);
    drill_wall(world, (MusterRect){20, 0, 2, 10});
    drill_wall(world, (MusterRect){20, 11, 2, 10});
    drill_block(world, (MusterRect){4, 8, 5, 5});
    drill_move(world, 1, 25, 94, 10, BOX);
    while (drill_bounds(world, 1, 25).x < 50 && muster_world_tick(world) < 800) drill_play(world, 1);
    assert_in_range(drill_bounds(world, 1, 25).x, 50, 51);
    assert_in_range(drill_bounds(world, 1, 25).width, 5, 6);
    assert_int_equal(drill_bounds(world, 1, 25).height, 5);
    muster_world_destroy(world);
}

static void in_an_about_turn_each_keeps_to_its_row(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(60, 20, NULL);
    drill_block(world, (MusterRect){20, 8, 5, 5});
    drill_move(world, 1, 25, 54, 10, BOX);
    drill_play(world, 120);
    drill_move(world, 1, 25, 6, 10, BOX);
    while (!muster_world_at_rest(world) && muster_world_tick(world) < 600) {
        drill_play(world, 1);
        for (MusterId id = 1; id <= 25; id++) assert_int_equal(drill_unit(world, id).next.y, 8 + (id - 1) % 5);
    }
    drill_assert_bounds(world, 1, 25, (MusterRect){4, 8, 5, 5});
    muster_world_destroy(world);
}

static void gaps_close_on_the_march(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(60, 20, NULL);
    drill_block(world, (MusterRect){3, 6, 1, 9});
    drill_move(world, 1, 9, 54, 10, LINE);
    drill_play(world, 60);
    drill_remove(world, 3);
    drill_remove(world, 6);
    drill_play(world, 60);
    assert_int_equal(drill_bounds(world, 1, 9).height, 7);
    drill_settle(world, 400);
    drill_assert_bounds(world, 1, 9, (MusterRect){54, 7, 1, 7});
    muster_world_destroy(world);
}

static void survivors_of_a_fight_form_up_again(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(100, 30, NULL);
    MusterUnitDef def = muster_unit_def_default();
    def.damage = 100 * MUSTER_ONE;
    drill_spawn(world, (MusterRect){3, 11, 1, 9}, def);
    def = muster_unit_def_default();
    def.team = 2;
    def.hp = 3;
    drill_spawn(world, (MusterRect){24, 6, 1, 2}, def);
    MusterCommand command = drill_command(1, 9, 94, 15, LINE);
    command.type = MUSTER_COMMAND_ATTACK_MOVE;
    drill_apply(world, &command);
    drill_play(world, 600);
    assert_int_equal(muster_world_unit_count(world), 9);
    assert_in_range(drill_bounds(world, 1, 9).x, 45, 85);
    assert_in_range(drill_bounds(world, 1, 9).width, 1, 2);
    assert_int_equal(drill_bounds(world, 1, 9).height, 9);
    muster_world_destroy(world);
}

static void each_queued_leg_has_its_own_shape(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(60, 60, NULL);
    drill_block(world, (MusterRect){3, 6, 3, 3});
    drill_move(world, 1, 9, 45, 7, BOX);
    drill_move(world, 1, 9, 45, 54, (MusterOrder){.formation = MUSTER_FORMATION_LINE, .queue = true});
    drill_play(world, 200);
    assert_int_equal(drill_bounds(world, 1, 9).height, 3);
    drill_play(world, 350);
    assert_int_equal(drill_bounds(world, 1, 9).width, 9);
    assert_in_range(drill_bounds(world, 1, 9).height, 1, 2);
    drill_settle(world, 300);
    drill_assert_bounds(world, 1, 9, (MusterRect){41, 54, 9, 1});
    muster_world_destroy(world);
}

/* Plays until all is at rest, and tells whether any of the outsiders was ever among the first `members` ids. */
static bool is_entered(MusterWorld *world, MusterId members) {
    bool was_inside = false;
    for (int32_t tick = 0; tick < 1500 && !muster_world_at_rest(world); tick++) {
        drill_play(world, 1);
        for (MusterId id = members + 1; id < muster_world_next_id(world); id++)
            was_inside |= rects_overlap(drill_bounds(world, id, id), drill_bounds(world, 1, members));
    }
    assert_true(muster_world_at_rest(world));
    return was_inside;
}

static void outsiders_go_round_unless_there_is_no_other_way(void **state) {
    (void)state;
    for (int32_t height = 7; height <= 21; height += 14) {
        MusterWorld *const world = drill_ground(41, height, NULL);
        drill_block(world, (MusterRect){12, height / 2 - 2, 4, 4});
        drill_block(world, (MusterRect){1, height / 2, 1, 1});
        drill_move(world, 1, 16, 20, height / 2,
                   (MusterOrder){.formation = MUSTER_FORMATION_BOX, .facing = MUSTER_FACING_E, .spacing = 2});
        drill_settle(world, 300);
        drill_move(world, 17, 17, 39, height / 2, (MusterOrder){0});
        assert_int_equal(is_entered(world, 16), height == 7);
        assert_int_equal(drill_unit(world, 17).tile.x, 39);
        muster_world_destroy(world);
    }
}

static void outsiders_keep_out_of_a_formation_on_the_march(void **state) {
    (void)state;
    /* Head-on, across and from behind. */
    static const MusterTile WAYS[][2] = {{{70, 30}, {2, 30}}, {{40, 1}, {40, 58}}, {{0, 30}, {88, 30}}};
    for (size_t i = 0; i < 3; i++) {
        MusterWorld *const world = drill_ground(90, 60, NULL);
        MusterUnitDef runner = muster_unit_def_default();
        runner.speed = (i == 2 ? 6 : 4) * MUSTER_ONE;
        drill_block(world, (MusterRect){14, 28, 4, 4});
        drill_spawn(world, (MusterRect){WAYS[i][0].x, WAYS[i][0].y, 1, 1}, runner);
        drill_move(world, 1, 16, 78, 30, (MusterOrder){.formation = MUSTER_FORMATION_BOX, .spacing = 2});
        drill_move(world, 17, 17, WAYS[i][1].x, WAYS[i][1].y, (MusterOrder){0});
        if (is_entered(world, 16)) fail_msg("way %zu led through the ranks", i);
        muster_world_destroy(world);
    }
}

static void the_later_of_two_crossing_formations_lets_the_other_by(void **state) {
    (void)state;
    MusterWorld *const world = drill_ground(51, 51, NULL);
    drill_block(world, (MusterRect){3, 23, 5, 5});
    drill_block(world, (MusterRect){23, 3, 5, 5});
    drill_move(world, 1, 25, 45, 25, BOX);
    drill_move(world, 26, 50, 25, 45, BOX);
    assert_false(is_entered(world, 25));
    drill_assert_bounds(world, 26, 50, (MusterRect){23, 43, 5, 5});
    muster_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(they_form_without_a_step_back),
                                       cmocka_unit_test(a_line_wheels_with_its_route),
                                       cmocka_unit_test(a_line_parts_for_a_rock_and_keeps_its_course),
                                       cmocka_unit_test(a_box_forms_again_soon_after_a_gate),
                                       cmocka_unit_test(in_an_about_turn_each_keeps_to_its_row),
                                       cmocka_unit_test(gaps_close_on_the_march),
                                       cmocka_unit_test(survivors_of_a_fight_form_up_again),
                                       cmocka_unit_test(each_queued_leg_has_its_own_shape),
                                       cmocka_unit_test(outsiders_go_round_unless_there_is_no_other_way),
                                       cmocka_unit_test(outsiders_keep_out_of_a_formation_on_the_march),
                                       cmocka_unit_test(the_later_of_two_crossing_formations_lets_the_other_by)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
