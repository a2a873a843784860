/* Plays random games with every command, and holds each tick to the laws. With no arguments it plays a quick share.
   `test_world_chaos FIRST COUNT` plays those seeds and leaves each failure as chaos-SEED.scn, and
   `test_world_chaos FILE` judges such a file. */
#include "laws.h"
#include "support/check.h"

#include <stdlib.h>
#include <string.h>

enum { QUICK_GAMES = 30, PLAY_TICKS = 600, SETTLE_TICKS = 9000, QUIET_TICKS = 60 };

static long first_seed = 1, game_count = QUICK_GAMES;
static bool keeps_failures;

typedef struct Game {
    MusterWorld *world;
    /* A snapshot that gets only the commands that were taken, and is never asked anything. */
    MusterWorld *twin;
    Laws laws;
} Game;

static void fault(Game *game, const char *what, MusterId id) { laws_fail(&game->laws, game->world, what, id); }

static bool give(Game *game, const MusterCommand *command) {
    MusterTile tiles[CHAOS_IDS];
    MusterError error = {0};
    const MusterStatus foretold = muster_world_check(game->world, command, NULL);
    muster_world_preview(game->world, command, tiles, CHAOS_IDS);
    const MusterStatus status = muster_world_apply(game->world, command, &error);
    if (status != foretold || status != error.status || (status && !*error.message)) fault(game, "wrong refusal", 0);
    if (!status && muster_world_apply(game->twin, command, NULL)) fault(game, "the snapshot refuses", 0);
    return !status;
}

static MusterStatus apply_to(void *world, const MusterCommand *command) {
    MusterError error = {0};
    if (muster_world_apply(world, command, &error)) print_message("%s\n", error.message);
    return error.status;
}

static MusterWorld *empty_copy(const MusterWorld *world) {
    static uint8_t terrain[64 * 64];
    const MusterMap *const old = muster_world_map(world);
    const MusterMapDef def = {.width = muster_map_width(old), .height = muster_map_height(old), .terrain = terrain};
    assert_true(def.width * def.height <= 64 * 64);
    for (int32_t i = 0; i < def.width * def.height; i++)
        terrain[i] = (uint8_t)muster_map_terrain(old, (MusterTile){i % def.width, i / def.width});
    MusterMap *const map = muster_map_create(&def, NULL);
    MusterWorld *const copy = muster_world_create(map, NULL, NULL);
    muster_map_destroy(map);
    assert_non_null(copy);
    return copy;
}

static void judge_export(Game *game) {
    MusterWorld *const copy = empty_copy(game->world);
    if (muster_world_export(game->world, apply_to, copy, NULL)) fault(game, "the export is refused", 0);
    for (MusterId id = 1; id < CHAOS_IDS; id++) {
        MusterUnit old, new;
        if (!muster_world_unit(game->world, id, &old)) continue;
        if (!muster_world_unit(copy, id, &new) || memcmp(&old.def, &new.def, sizeof old.def) != 0 ||
            old.load != new.load || (old.pose.flags ^ new.pose.flags) & MUSTER_POSE_HOLD)
            fault(game, "exported differently", id);
        else if (muster_map_clearance(muster_world_map(game->world), old.next) >= old.def.size &&
                 (old.next.x != new.tile.x || old.next.y != new.tile.y))
            fault(game, "exported to another tile", id);
        else if (old.activity >= MUSTER_ACTIVITY_MOVE && old.activity <= MUSTER_ACTIVITY_ATTACK_MOVE &&
                 (new.activity != old.activity ||
                  muster_world_waypoints(game->world, id, NULL, 0) != muster_world_waypoints(copy, id, NULL, 0)))
            fault(game, "exported with other orders", id);
    }
    muster_world_destroy(copy);
}

static void ignore_line(void *user, MusterPoint from, MusterPoint to, MusterColor color) {
    (void)user, (void)from, (void)to, (void)color;
}

static void step(Game *game) {
    const int32_t tick = muster_world_tick(game->world);
    const bool is_played = tick < PLAY_TICKS;
    if (laws_step(&game->laws, game->world)) fault(game, "the step failed", 0);
    if (!is_played) return;
    muster_world_step(game->twin, NULL);
    if (tick % 37) return;
    if (muster_world_hash(game->world) != muster_world_hash(game->twin)) fault(game, "the snapshot has diverged", 0);
    muster_world_destroy(game->twin);
    game->twin = muster_world_clone(game->world, NULL);
    judge_export(game);
    for (int32_t overlay = 0; overlay < MUSTER_OVERLAY_COUNT; overlay++)
        muster_world_draw(game->world, (MusterOverlay)overlay,
                          &(MusterDebugDraw){.line = ignore_line, .view = {-5, -5, 100, 100}});
}

/* Ends the orders that never would, and puts the switches back on. */
static void wind_down(Game *game, MusterRecorder *recorder) {
    for (MusterId id = 1; id < CHAOS_IDS; id++) {
        MusterUnit unit;
        const MusterCommand stop = {
            .type = MUSTER_COMMAND_STOP, .tick = muster_world_tick(game->world), .ids = &id, .id_count = 1};
        if (muster_world_unit(game->world, id, &unit) &&
            (unit.activity == MUSTER_ACTIVITY_PATROL || unit.activity == MUSTER_ACTIVITY_HAUL ||
             (unit.state != MUSTER_STATE_BLOCKED && muster_world_waypoints(game->world, id, NULL, 0) > 1)) &&
            give(game, &stop) && recorder)
            muster_recorder_add(recorder, &stop, NULL);
    }
    for (int32_t setting = 0; setting < MUSTER_SETTING_COUNT; setting++) {
        const MusterCommand set = {.type = MUSTER_COMMAND_SET,
                                   .tick = muster_world_tick(game->world),
                                   .setting = (MusterSetting)setting,
                                   .value = muster_setting_info((MusterSetting)setting).usual};
        if (muster_world_setting(game->world, set.setting) != set.value && give(game, &set) && recorder)
            muster_recorder_add(recorder, &set, NULL);
    }
}

/* Returns whether the game comes to rest. Crowds in random pockets may have no solution, so not all must. */
static bool settle(Game *game, MusterRecorder *recorder) {
    for (int32_t tick = 0; tick < SETTLE_TICKS && !*game->laws.fault; tick++) {
        if (tick % 300 == 0) wind_down(game, recorder);
        if (muster_world_at_rest(game->world)) break;
        step(game);
    }
    const bool is_at_rest = muster_world_at_rest(game->world);
    for (int32_t tick = 0; is_at_rest && tick < QUIET_TICKS; tick++) {
        size_t events = 0;
        step(game);
        muster_world_events(game->world, &events);
        if (!muster_world_at_rest(game->world) || (tick && events)) fault(game, "stirs after coming to rest", 0);
    }
    for (MusterId id = 1; id < CHAOS_IDS; id++)
        if (game->laws.before[id].pose.id && game->laws.is_on_site[id] && is_at_rest) fault(game, "left on a site", id);
    return is_at_rest;
}

static void begin(Game *game, const MusterMap *map) {
    *game = (Game){.world = muster_world_create(map, NULL, NULL), .twin = muster_world_create(map, NULL, NULL)};
    assert_non_null(game->world);
    assert_non_null(game->twin);
}

static void end(Game *game) {
    muster_world_destroy(game->world);
    muster_world_destroy(game->twin);
}

static bool play_seed(Game *game, long seed) {
    char path[64];
    snprintf(path, sizeof path, "chaos-%ld.scn", seed);
    Chaos chaos = chaos_make((uint64_t)seed, 48, 80);
    MusterRecorder *const recorder =
        keeps_failures ? muster_recorder_create(&(MusterRecorderDef){.path = path, .map = chaos.map}, NULL) : NULL;
    begin(game, chaos.map);
    while (muster_world_tick(game->world) < PLAY_TICKS && !*game->laws.fault) {
        for (int32_t left = chaos_count(&chaos, game->world); left > 0; left--) {
            const MusterCommand command = chaos_command(&chaos, game->world);
            if (give(game, &command) && recorder) muster_recorder_add(recorder, &command, NULL);
        }
        step(game);
    }
    const bool is_at_rest = settle(game, recorder);
    if (*game->laws.fault || !is_at_rest)
        print_message("seed %ld: %s\n", seed, *game->laws.fault ? game->laws.fault : "does not come to rest");
    else if (recorder)
        remove(path);
    muster_recorder_destroy(recorder);
    muster_map_destroy(chaos.map);
    end(game);
    return is_at_rest;
}

static void random_games_keep_the_laws(void **state) {
    (void)state;
    static Game game;
    long faults = 0, rests = 0;
    for (long seed = first_seed; seed < first_seed + game_count; seed++) {
        rests += play_seed(&game, seed);
        faults += *game.laws.fault != 0;
    }
    print_message("%ld games: %ld broke a law, %ld came to rest\n", game_count, faults, rests);
    assert_int_equal(faults, 0);
    assert_true(rests * 10 >= game_count * 7);
}

/* In these, the last unit to stop gives a blocked group a reason to search again. */
static void rest_is_not_reported_early(void **state) {
    (void)state;
    static const long SEEDS[] = {81, 314, 511, 800};
    static Game game;
    for (size_t i = 0; i < sizeof SEEDS / sizeof *SEEDS; i++) {
        play_seed(&game, SEEDS[i]);
        assert_string_equal(game.laws.fault, "");
    }
}

static int judge_file(const char *path) {
    static Game game;
    MusterError error = {0};
    MusterScenario *const scenario = muster_scenario_load(path, NULL, &error);
    if (!scenario) return puts(error.message), EXIT_FAILURE;
    size_t count = 0;
    const MusterCommand *const commands = muster_scenario_commands(scenario, &count);
    begin(&game, muster_scenario_map(scenario));
    for (size_t next = 0; muster_world_tick(game.world) < PLAY_TICKS || next < count; step(&game))
        while (next < count && commands[next].tick <= muster_world_tick(game.world)) give(&game, &commands[next++]);
    const bool is_at_rest = settle(&game, NULL);
    puts(*game.laws.fault ? game.laws.fault : is_at_rest ? "keeps the laws" : "does not come to rest");
    muster_scenario_destroy(scenario);
    end(&game);
    return *game.laws.fault || !is_at_rest ? EXIT_FAILURE : EXIT_SUCCESS;
}

int main(int argc, char **argv) {
    if (argc == 2) return judge_file(argv[1]);
    keeps_failures = argc == 3;
    if (keeps_failures) {
        first_seed = strtol(argv[1], NULL, 10);
        game_count = strtol(argv[2], NULL, 10);
    }
    const struct CMUnitTest tests[] = {cmocka_unit_test(random_games_keep_the_laws),
                                       cmocka_unit_test(rest_is_not_reported_early)};
    return game_count > 0 ? cmocka_run_group_tests(tests, NULL, NULL) : EXIT_FAILURE;
}
