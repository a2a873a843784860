/* The game behind the window, with no display. */
#include "fixture.h"

#include "game/canvas.h"

static const SDL_Point SIZE = {400, 300};

static Canvas open_canvas(const char *path) {
    Canvas canvas;
    MusterError error;
    assert_true(canvas_open(&canvas, path, SIZE, &error));
    return canvas;
}

static void press(Game *game, SDL_Keycode key, Uint16 modifiers) {
    input_key(game, &(SDL_KeyboardEvent){.state = SDL_PRESSED, .keysym = {.sym = key, .mod = modifiers}});
}

static void pass_frames(Game *game, int frames, double seconds) {
    for (int i = 0; i < frames; i++) {
        game->stale = false;
        game_update(game, game->now + seconds / frames);
    }
}

static void ticks_keep_to_the_clock_at_any_frame_rate_and_stop_at_rest(void **state) {
    (void)state;
    write_field("scene.scn", "unit 1 0 5\nat 0 move 1 20 5\n");
    Canvas canvas = open_canvas("scene.scn");
    Game *game = canvas.game;
    pass_frames(game, 144, 1);
    assert_in_range(session_tick(game->session), 30, 31);
    press(game, SDLK_MINUS, 0);
    pass_frames(game, 50, 2);
    assert_in_range(session_tick(game->session), 60, 61);
    assert_true(game_patience(game) == 0);

    pass_frames(game, 600, 20);
    const int32_t rested = session_tick(game->session);
    pass_frames(game, 10, 5);
    assert_int_equal(session_tick(game->session), rested);
    assert_false(game->stale);
    assert_true(game_patience(game) > 0.1);
    canvas_close(&canvas);
}

static void a_recording_never_takes_the_place_of_another_file(void **state) {
    (void)state;
    write_field("scene.scn", "unit 1 0 5\n");
    write_field("taken.scn", "unit 7 0 5\n");
    Canvas canvas = open_canvas("scene.scn");
    MusterError error;
    canvas.game->files.record_path = "./scene.scn";
    assert_false(files_record(canvas.game, &error));
    canvas.game->files.record_path = "taken.scn";
    assert_true(files_record(canvas.game, &error));
    canvas_close(&canvas);
    Session *kept = open_or_fail("taken-1.scn");
    assert_int_equal(muster_world_unit_at(kept->world, (MusterTile){0, 5}), 7);
    session_destroy(kept);
}

static void a_dropped_file_asks_before_work_is_lost(void **state) {
    (void)state;
    write_field("scene.scn", "units 1 0 5 3 1\n");
    write_field("other.scn", "unit 1 0 5\n");
    Canvas canvas = open_canvas("scene.scn");
    Game *game = canvas.game;
    press(game, SDLK_a, KMOD_LCTRL);
    press(game, SDLK_DELETE, 0);
    assert_false(files_open(game, "missing.map"));
    assert_int_equal(game->dialog.type, DIALOG_NONE);
    assert_true(game->messages.items[0].is_complaint);

    assert_true(files_open(game, "other.scn"));
    press(game, SDLK_ESCAPE, 0);
    assert_int_equal(muster_world_unit_count(game->session->world), 0);
    assert_true(files_open(game, "other.scn"));
    press(game, SDLK_d, 0);
    assert_int_equal(muster_world_unit_count(game->session->world), 1);
    canvas_close(&canvas);
}

static void fumble(Game *game, Random *random) {
    size_t count = 0;
    const Binding *binding = input_bindings(&count);
    binding += random_between(random, 0, (int32_t)count - 1);
    const Uint8 button = random_between(random, 0, 2) ? SDL_BUTTON_LEFT : SDL_BUTTON_RIGHT;
    const float x = (float)random_between(random, -10, SIZE.x + 10);
    switch (random_between(random, 0, 7)) {
    case 0: press(game, binding->key, random_between(random, 0, 3) ? 0 : KMOD_LCTRL); break;
    case 1:
        hud_draw_frame(game);
        input_press(game, button);
        break;
    case 2:
    case 3: input_release(game, game->pointer.button, random_between(random, 1, 2)); break;
    case 4: input_wheel(game, random_between(random, -1, 1)); break;
    case 5: pass_frames(game, 1, 0.1); break;
    default: input_move(game, (SDL_FPoint){x, (float)random_between(random, -10, SIZE.y + 10)});
    }
    /* Dialogs lead to other games, and to files outside the scratch folder. */
    if (game->dialog.type != DIALOG_NONE) dialog_close(game, 0);
}

static void whatever_the_player_does_the_bug_report_replays(void **state) {
    (void)state;
    write_field("scene.scn", "units 1 2 2 4 4 kind=soldier\nunits 20 18 8 3 2 kind=worker\nunit 30 22 0 team=2\n");
    for (uint64_t seed = 0; seed < 3; seed++) {
        Canvas canvas = open_canvas("scene.scn");
        Random random = {seed, 0};
        for (int i = 0; i < 1200; i++) {
            if (i % 100 == 0) press(canvas.game, SDLK_a, KMOD_LCTRL);
            fumble(canvas.game, &random);
        }
        Session *session = canvas.game->session;
        session_step(session);
        play_to(session, session->head + 1);
        assert_int_equal(session_write(session, "report.scn", NULL), MUSTER_OK);
        Session *replay = open_or_fail("report.scn");
        play_to(replay, session_tick(session));
        assert_string_equal(replay->trouble.message, "");
        assert_int_equal(muster_world_hash(replay->world), muster_world_hash(session->world));
        session_destroy(replay);
        canvas_close(&canvas);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(ticks_keep_to_the_clock_at_any_frame_rate_and_stop_at_rest),
                                       cmocka_unit_test(a_recording_never_takes_the_place_of_another_file),
                                       cmocka_unit_test(a_dropped_file_asks_before_work_is_lost),
                                       cmocka_unit_test(whatever_the_player_does_the_bug_report_replays)};
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
