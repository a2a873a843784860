/* The shipped skirmish can be lost and won. */
#include "fixture.h"

#define SKIRMISH MUSTER_SOURCE_DIR "/maps/scenes/skirmish.scn"

enum { MINUTE = 60 * MUSTER_TICK_RATE };

static Outcome play_out(Session *session) {
    while (skirmish_is_on(&session->skirmish) && session_tick(session) < 10 * MINUTE) session_step(session);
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
                                       cmocka_unit_test(razing_the_depot_wins),
                                       cmocka_unit_test(the_computer_mines_and_recruits_and_its_game_replays)};
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
