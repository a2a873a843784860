/* The shipped skirmish can be lost and won. */
#include "fixture.h"

#define SKIRMISH MUSTER_SOURCE_DIR "/maps/scenes/skirmish.scn"

enum { MINUTE = 60 * MUSTER_TICK_RATE };

static Outcome play_out(Session *session) {
    while (skirmish_is_on(&session->skirmish) && session_tick(session) < 15 * MINUTE) session_step(session);
    return session->skirmish.outcome;
}

static void a_player_who_does_nothing_loses_but_not_at_once(void **state) {
    (void)state;
    Session *session = open_or_fail(SKIRMISH);
    assert_int_equal(play_out(session), OUTCOME_LOST);
    assert_true(session_tick(session) > 2 * MINUTE);
    play_to(session, MINUTE);
    assert_int_equal(session->skirmish.outcome, OUTCOME_OPEN);
    session_destroy(session);
}

/* Orders all of the player's fighters to the enemy's depot. */
static void send_army(Session *session, MusterCommandType type) {
    MusterCommand command = muster_command_default(type);
    size_t count = 0;
    const MusterBuilding *buildings = muster_world_buildings(session->world, &count);
    for (size_t i = 0; i < count; i++)
        if (buildings[i].def.type == MUSTER_BUILDING_DEPOT && buildings[i].def.team == 2)
            command.tile = (MusterTile){buildings[i].area.x, buildings[i].area.y};
    Ids army = {0};
    for (MusterId id = 1; id < session_next_id(session); id++) {
        MusterUnit unit;
        if (muster_world_unit(session->world, id, &unit) && unit.def.team == 1 && !is_worker(&unit)) ids_add(&army, id);
    }
    command.ids = army.items;
    command.id_count = army.count;
    command.order.pace = MUSTER_PACE_SLOWEST;
    assert_int_equal(session_give(session, &command, NULL), MUSTER_OK);
    ids_free(&army);
}

static bool wins_by_attacking_at(int32_t tick) {
    Session *session = open_or_fail(SKIRMISH);
    play_to(session, tick);
    send_army(session, MUSTER_COMMAND_ATTACK_MOVE);
    play_to(session, tick + MINUTE / 2);
    if (skirmish_is_on(&session->skirmish)) send_army(session, MUSTER_COMMAND_ATTACK_BUILDING);
    const bool won = play_out(session) == OUTCOME_WON;
    session_destroy(session);
    return won;
}

static void a_timely_counter_attack_wins(void **state) {
    (void)state;
    assert_true(wins_by_attacking_at(3 * MINUTE / 2) || wins_by_attacking_at(5 * MINUTE / 2));
}

static void razing_the_depot_wins(void **state) {
    (void)state;
    write_field("duel.scn", "computer 2\n"
                            "build 20 1 2 2 type=depot team=2\n"
                            "unit 1 22 11 kind=worker team=2\n"
                            "units 2 15 1 2 2 kind=soldier\n"
                            "at 0 attack-building 2-5 20 1\n");
    Session *session = open_or_fail("duel.scn");
    assert_int_equal(play_out(session), OUTCOME_WON);
    session_destroy(session);
}

static void the_computer_mines_and_recruits_and_its_game_replays(void **state) {
    (void)state;
    write_field("base.scn", "computer 2\n"
                            "build 20 1 2 2 type=depot team=2\n"
                            "build 20 8 2 2 type=mine\n"
                            "units 1 17 5 4 1 kind=worker team=2\n"
                            "unit 9 0 0\n");
    Session *session = open_or_fail("base.scn");
    while (muster_world_unit_count(session->world) == 5 && session_tick(session) < 2 * MINUTE) session_step(session);
    assert_int_equal(muster_world_unit_count(session->world), 6);
    assert_true(muster_world_delivered(session->world, 2, MUSTER_LOAD_GOLD) < RECRUIT_PRICE);

    assert_int_equal(session_write(session, "report.scn", NULL), MUSTER_OK);
    Session *replay = open_or_fail("report.scn");
    play_to(replay, session_tick(session));
    assert_int_equal(muster_world_hash(replay->world), muster_world_hash(session->world));
    session_destroy(replay);
    session_destroy(session);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_player_who_does_nothing_loses_but_not_at_once),
                                       cmocka_unit_test(a_timely_counter_attack_wins),
                                       cmocka_unit_test(razing_the_depot_wins),
                                       cmocka_unit_test(the_computer_mines_and_recruits_and_its_game_replays)};
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
