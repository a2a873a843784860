/* Rewinding, branching, recording and reloading. */
#include "fixture.h"

#include "game/session/disk.h"

enum { TICKS = 400 };

static const char SCENE[] = "units 1 1 1 3 3 kind=soldier\n"
                            "units 10 20 8 2 2\n"
                            "at 40 move 10-13 2 9\n"
                            "at 100 unit 50 5 5\n";

static void give_random_order(Session *session, Random *random) {
    static const MusterId IDS[] = {1, 2, 3, 4, 5, 6, 7, 8, 9};
    MusterCommand command =
        muster_command_default(random_between(random, 0, 3) ? MUSTER_COMMAND_MOVE : MUSTER_COMMAND_SPAWN);
    if (command.type == MUSTER_COMMAND_MOVE) {
        command.ids = IDS;
        command.id_count = (size_t)random_between(random, 1, 9);
    }
    command.id = session_next_id(session);
    command.tile = random_tile(random);
    assert_int_equal(session_give(session, &command, NULL), MUSTER_OK);
}

static void play_at_random(Session *session, Random *random, uint64_t hashes[TICKS + 1]) {
    for (;; session_step(session)) {
        if (random_between(random, 0, 15) == 0) give_random_order(session, random);
        hashes[session_tick(session)] = muster_world_hash(session->world);
        assert_true(session->snapshots.bytes <= session->snapshots.budget);
        if (session_tick(session) == TICKS) break;
    }
    assert_string_equal(session->trouble.message, "");
}

static void any_tick_comes_back_with_its_hash_on_any_budget(void **state) {
    (void)state;
    write_field("scene.scn", SCENE);
    for (uint64_t seed = 0; seed < 4; seed++) {
        Random random = {seed, 0};
        Session *session = open_or_fail("scene.scn");
        session->snapshots.budget = muster_world_memory(session->world) * seed * seed;
        uint64_t hashes[TICKS + 1];
        play_at_random(session, &random, hashes);
        assert_true(seed < 3 || session->snapshots.count > 0);
        for (int i = 0; i < 12; i++) {
            const int32_t tick = i == 0 ? 0 : random_between(&random, 0, TICKS);
            play_to(session, tick);
            assert_int_equal(muster_world_hash(session->world), hashes[tick]);
            assert_int_equal(session->head, TICKS);
        }
        session_destroy(session);
    }
}

static void a_recording_follows_the_last_branch(void **state) {
    (void)state;
    write_field("scene.scn", SCENE);
    Random random = {7, 0};
    Session *session = open_or_fail("scene.scn");
    assert_int_equal(session_record(session, "recording.scn", NULL), MUSTER_OK);
    uint64_t first[TICKS + 1];
    uint64_t second[TICKS + 1];
    play_at_random(session, &random, first);
    play_to(session, 40);
    give_random_order(session, &random);
    assert_int_equal(session->head, 40);
    play_at_random(session, &random, second);
    assert_int_not_equal(first[TICKS], second[TICKS]);
    MusterUnit unit;
    assert_true(muster_world_unit(session->world, 50, &unit));
    play_to(session, 200);
    session_destroy(session);

    Session *replay = open_or_fail("recording.scn");
    play_to(replay, TICKS - 1);
    MusterError error = {0};
    muster_scenario_play(replay->scenario, replay->world, NULL, NULL, &error);
    muster_world_step(replay->world, &error);
    muster_scenario_play(replay->scenario, replay->world, NULL, NULL, &error);
    assert_string_equal(replay->trouble.message, "");
    assert_int_equal(muster_world_hash(replay->world), second[TICKS]);
    session_destroy(replay);
}

static void the_clock_may_stop_only_after_the_last_line(void **state) {
    (void)state;
    write_field("scene.scn", "unit 1 1 1\nat 50 move 1 3 1\n");
    Session *session = open_or_fail("scene.scn");
    while (!session_is_idle(session) && session_tick(session) < TICKS) session_step(session);
    assert_in_range(session_tick(session), 60, 90);
    session_destroy(session);
}

static void a_squad_starts_in_the_largest_region(void **state) {
    (void)state;
    write_text("rooms.txt", "..........#...#.\n..........#...#.\n..........#...#.\n..........#...#.\n");
    Session *session = open_or_fail("rooms.txt");
    Poses poses = {0};
    poses_read(&poses, session->world, NULL);
    assert_in_range(poses.count, 2, 10);
    for (size_t i = 0; i < poses.count; i++) assert_true(poses.items[i].position.x < 10 * MUSTER_ONE);
    poses_free(&poses);
    session_destroy(session);

    write_text("solid.txt", "###\n###\n");
    session = open_or_fail("solid.txt");
    assert_int_equal(muster_world_unit_count(session->world), 0);
    session_destroy(session);
}

static Carried reload_as(Session **session, const char *map) {
    write_text("map.txt", map);
    Carried carried = CARRIED_NOTHING;
    Session *next = session_reopen(*session, false, &carried, NULL);
    assert_non_null(next);
    session_destroy(*session);
    *session = next;
    return carried;
}

static void units_walk_on_through_a_reload(void **state) {
    (void)state;
    write_text("map.txt", "............\n............\n............\n");
    write_text("scene.scn", "muster 1\nmap map.txt\nunit 1 0 0\nat 0 move 1 11 0\n");
    Session *session = open_or_fail("scene.scn");
    play_to(session, 20);
    assert_int_equal(reload_as(&session, ".......#....\n.......#....\n............\n"), CARRIED_ALL);
    MusterUnit unit;
    assert_true(muster_world_unit(session->world, 1, &unit));
    assert_in_range(unit.tile.x, 2, 4);
    play_to(session, 200);
    assert_int_equal(muster_world_unit_at(session->world, (MusterTile){11, 0}), 1);
    assert_int_equal(muster_map_clearance(muster_world_map(session->world), (MusterTile){7, 0}), 0);
    session_destroy(session);
}

static void a_change_is_told_once_and_only_when_the_writer_is_done(void **state) {
    (void)state;
    write_text("map.txt", "....\n");
    Session *session = open_or_fail("map.txt");
    Watch watch = watch_start(session->scenario);
    bool main_file = false;
    assert_false(watch_poll(&watch, session->scenario, &main_file));
    write_text("map.txt", "....\n..");
    assert_false(watch_poll(&watch, session->scenario, &main_file));
    write_text("map.txt", "....\n....\n");
    assert_false(watch_poll(&watch, session->scenario, &main_file));
    assert_true(watch_poll(&watch, session->scenario, &main_file));
    assert_true(main_file);
    assert_false(watch_poll(&watch, session->scenario, &main_file));
    session_destroy(session);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(any_tick_comes_back_with_its_hash_on_any_budget),
                                       cmocka_unit_test(a_recording_follows_the_last_branch),
                                       cmocka_unit_test(the_clock_may_stop_only_after_the_last_line),
                                       cmocka_unit_test(a_squad_starts_in_the_largest_region),
                                       cmocka_unit_test(units_walk_on_through_a_reload),
                                       cmocka_unit_test(a_change_is_told_once_and_only_when_the_writer_is_done)};
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
