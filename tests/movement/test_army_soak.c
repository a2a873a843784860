/* Armies that cross random ridges while the ground and their orders change. With no arguments it plays a quick share.
   `test_army_soak FIRST COUNT` plays those seeds and leaves each failure as armies-SEED.scn. */
#include "support/check.h"
#include "support/maps.h"
#include "support/poses.h"
#include "support/ration.h"

#include <muster/muster.h>
#include <stdlib.h>

enum {
    SIDE = 144,
    PLOT = 48, /* the map is 3×3 of these, with a ridge between some. Each has room for a camp in its middle */
    PLOTS = 9,
    MOST_ARMIES = 5,
    MOST_MEMBERS = 20 * 20,
    EVENT_PERIOD = 250,
    LAST_EVENT = 4 * EVENT_PERIOD,
    LIMIT = 10 * 60 * MUSTER_TICK_RATE,
    CAMP = 22, /* tiles round a click */
    QUICK_GAMES = 10
};

static long first_seed = 1, game_count = QUICK_GAMES;
static bool keeps_failures;

typedef struct Game {
    Random random;
    MusterWorld *world, *twin;
    MusterRecorder *recorder;
    int32_t army_count, team_count;
    MusterId ids[MOST_ARMIES][MOST_MEMBERS];
    size_t counts[MOST_ARMIES];
    MusterTile clicks[MOST_ARMIES];
    int32_t goal_plots[PLOTS];
} Game;

static int32_t draw(Game *game, int32_t least, int32_t most) { return random_between(&game->random, least, most); }

static void paint(MusterMap *map, MusterRect area, bool is_turned, MusterTerrain terrain) {
    if (is_turned) area = (MusterRect){area.y, area.x, area.height, area.width};
    assert_int_equal(muster_map_paint(map, area, terrain, NULL), MUSTER_OK);
}

/* Each ridge has a pass or two, so all plots are joined. */
static MusterMap *make_map(Game *game) {
    static const uint8_t OPEN[SIDE * SIDE] = {MUSTER_TERRAIN_GROUND};
    MusterMap *const map = muster_map_create(&(MusterMapDef){.width = SIDE, .height = SIDE, .terrain = OPEN}, NULL);
    assert_non_null(map);
    for (int32_t i = 0; i < 12; i++) {
        const int32_t depth = draw(game, 1, 8), x = (1 + i % 2) * PLOT - depth / 2, y = i / 2 % 3 * PLOT;
        if (!draw(game, 0, 3)) continue;
        paint(map, (MusterRect){x, y, depth, PLOT}, i >= 6, MUSTER_TERRAIN_WALL);
        for (int32_t passes = draw(game, 1, 2); passes; passes--) {
            const int32_t width = draw(game, 3, 14), place = draw(game, 5, PLOT - 5 - width);
            paint(map, (MusterRect){x, y + place, depth, width}, i >= 6,
                  draw(game, 0, 9) ? MUSTER_TERRAIN_GROUND : MUSTER_TERRAIN_MUD);
        }
    }
    return map;
}

static void give(Game *game, MusterCommand command) {
    command.tick = muster_world_tick(game->world);
    if (muster_world_apply(game->world, &command, NULL) != MUSTER_OK) return;
    if (game->twin) assert_int_equal(muster_world_apply(game->twin, &command, NULL), MUSTER_OK);
    if (game->recorder) muster_recorder_add(game->recorder, &command, NULL);
}

static MusterTile middle_of_plot(int32_t plot) {
    return (MusterTile){plot % 3 * PLOT + PLOT / 2, plot / 3 * PLOT + PLOT / 2};
}

static void shuffle(Game *game, int32_t plots[PLOTS]) {
    for (int32_t i = 0; i < PLOTS; i++) {
        const int32_t other = draw(game, 0, i);
        plots[i] = other < i ? plots[other] : i;
        plots[other] = i;
    }
}

static int32_t team_of(const Game *game, int32_t army) { return 1 + army % game->team_count; }

static void raise_army(Game *game, int32_t army, MusterTile middle) {
    const int32_t side = draw(game, 17, 20), spread = draw(game, 0, 1) * 2 * MUSTER_ONE;
    const bool has_cart = !draw(game, 0, 3);
    for (int32_t i = 0; i < side * side; i++) {
        MusterCommand spawn = muster_command_default(MUSTER_COMMAND_SPAWN);
        spawn.id = game->ids[army][game->counts[army]++] = muster_world_next_id(game->world);
        spawn.tile = (MusterTile){middle.x - side / 2 + i % side, middle.y - side / 2 + i / side};
        spawn.unit.speed = 4 * MUSTER_ONE + draw(game, 0, spread);
        spawn.unit.team = team_of(game, army);
        spawn.unit.size = has_cart && i == side * side - 1 ? 2 : 1;
        give(game, spawn);
    }
}

static void send(Game *game, int32_t army, int32_t plot) {
    MusterCommand move = muster_command_default(MUSTER_COMMAND_MOVE);
    move.ids = game->ids[army];
    move.id_count = game->counts[army];
    move.tile = game->clicks[army] = middle_of_plot(plot);
    give(game, move);
}

static void begin(Game *game, long seed, const MusterAllocator *allocator, const char *path) {
    *game = (Game){.random = {(uint64_t)seed, 0}};
    MusterMap *const map = make_map(game);
    game->world = muster_world_create(map, allocator, NULL);
    assert_non_null(game->world);
    if (path) game->recorder = muster_recorder_create(&(MusterRecorderDef){.path = path, .map = map}, NULL);
    muster_map_destroy(map);
    int32_t homes[PLOTS];
    shuffle(game, homes);
    shuffle(game, game->goal_plots);
    game->army_count = draw(game, 3, MOST_ARMIES);
    game->team_count = draw(game, 1, 2);
    for (int32_t i = 0; i < game->army_count; i++) raise_army(game, i, middle_of_plot(homes[i]));
    for (int32_t i = 0; i < game->army_count; i++) send(game, i, game->goal_plots[i]);
}

/* A new goal, the loss of some members, or a hut. Huts keep clear of passes and camps. */
static void disturb(Game *game) {
    const int32_t army = draw(game, 0, game->army_count - 1), kind = draw(game, 0, 2);
    MusterCommand command = muster_command_default(kind == 1 ? MUSTER_COMMAND_REMOVE : MUSTER_COMMAND_BUILD);
    if (kind == 0) {
        send(game, army, game->goal_plots[MOST_ARMIES + muster_world_tick(game->world) / EVENT_PERIOD - 1]);
        return;
    }
    if (kind == 1) {
        command.id_count = game->counts[army] / (size_t)draw(game, 2, 8);
        game->counts[army] -= command.id_count;
        command.ids = game->ids[army] + game->counts[army];
    } else {
        const MusterTile middle = middle_of_plot(draw(game, 0, PLOTS - 1));
        command.area = (MusterRect){middle.x + 10, middle.y + draw(game, -14, 10), 3, 3};
    }
    give(game, command);
}

static void assert_no_overlap(const Game *game) {
    for (MusterId id = 1; id < muster_world_next_id(game->world); id++) {
        MusterUnit unit, other;
        for (int32_t i = 0; i < 25 && (i || muster_world_unit(game->world, id, &unit)); i++) {
            const MusterTile tile = {unit.next.x - 2 + i % 5, unit.next.y - 2 + i / 5};
            const MusterId near = muster_world_unit_at(game->world, tile);
            if (near > id && muster_world_unit(game->world, near, &other))
                assert_false(are_too_close(&unit.pose, &other.pose));
        }
    }
}

static void step(Game *game) {
    const int32_t tick = muster_world_tick(game->world);
    if (tick && tick <= LAST_EVENT && tick % EVENT_PERIOD == 0) disturb(game);
    assert_int_equal(muster_world_step(game->world, NULL), MUSTER_OK);
    if (game->twin) assert_int_equal(muster_world_step(game->twin, NULL), MUSTER_OK);
    if (tick % 97 == 0) assert_no_overlap(game);
}

static bool is_in_camp(const Game *game, const MusterUnit *unit, int32_t army) {
    return abs(unit->tile.x - game->clicks[army].x) <= CAMP && abs(unit->tile.y - game->clicks[army].y) <= CAMP;
}

/* Enemies at rest never make way, so one that their camp has closed round is cut off. */
static bool is_shut_in(const Game *game, const MusterUnit *unit) {
    for (int32_t army = 0; unit->state == MUSTER_STATE_BLOCKED && army < game->army_count; army++)
        if (team_of(game, army) != unit->def.team && is_in_camp(game, unit, army)) return true;
    return false;
}

static int32_t count_astray(const Game *game, bool *has_shut_in) {
    int32_t count = 0;
    for (int32_t army = 0; army < game->army_count; army++)
        for (size_t i = 0; i < game->counts[army]; i++) {
            MusterUnit unit;
            assert_true(muster_world_unit(game->world, game->ids[army][i], &unit));
            if (is_shut_in(game, &unit))
                *has_shut_in = true;
            else
                count += unit.state != MUSTER_STATE_GOAL_REACHED || !is_in_camp(game, &unit, army);
        }
    return count;
}

static void everyone_arrives_who_can(void **state) {
    (void)state;
    static Game game;
    long failures = 0, shut_ins = 0, ticks = 0;
    for (long seed = first_seed; seed < first_seed + game_count; seed++) {
        char path[64];
        snprintf(path, sizeof path, "armies-%ld.scn", seed);
        begin(&game, seed, NULL, keeps_failures ? path : NULL);
        while (muster_world_tick(game.world) <= LAST_EVENT ||
               (!muster_world_at_rest(game.world) && muster_world_tick(game.world) < LIMIT))
            step(&game);
        bool has_shut_in = false;
        const int32_t astray = count_astray(&game, &has_shut_in);
        shut_ins += has_shut_in;
        if (astray) print_message("seed %ld: %d astray at tick %d\n", seed, astray, muster_world_tick(game.world));
        if (!astray && keeps_failures) remove(path);
        failures += astray > 0;
        ticks += muster_world_tick(game.world);
        muster_recorder_destroy(game.recorder);
        muster_world_destroy(game.world);
    }
    print_message("%ld games: %ld failed, %ld left someone in an enemy camp; %ld ticks on average\n", game_count,
                  failures, shut_ins, ticks / game_count);
    assert_int_equal(failures, 0);
}

static void a_snapshot_goes_on_alike(void **state) {
    (void)state;
    static Game game;
    begin(&game, first_seed, NULL, NULL);
    game.twin = muster_world_clone(game.world, NULL);
    while (muster_world_tick(game.world) <= LAST_EVENT) {
        if (muster_world_tick(game.world) < 40 || muster_world_tick(game.world) % 43 == 0) {
            MusterWorld *const next = muster_world_clone(game.twin, NULL);
            muster_world_destroy(game.twin);
            game.twin = next;
        }
        step(&game);
    }
    assert_int_equal(muster_world_hash(game.world), muster_world_hash(game.twin));
    muster_world_destroy(game.twin);
    muster_world_destroy(game.world);
}

static bool is_setting_off(const MusterWorld *world) { return muster_world_tick(world) < 20; }

static void running_out_of_memory_is_reported_and_leaks_nothing(void **state) {
    (void)state;
    static Game game;
    Ration ration = {0};
    const MusterAllocator allocator = ration_allocator(&ration);
    begin(&game, first_seed, &allocator, NULL);
    assert_true(ration_starve_steps(&ration, game.world, is_setting_off) > 50);
    muster_world_destroy(game.world);
}

int main(int argc, char **argv) {
    keeps_failures = argc == 3;
    if (keeps_failures) {
        first_seed = strtol(argv[1], NULL, 10);
        game_count = strtol(argv[2], NULL, 10);
    }
    const struct CMUnitTest tests[] = {cmocka_unit_test(everyone_arrives_who_can),
                                       cmocka_unit_test(a_snapshot_goes_on_alike),
                                       cmocka_unit_test(running_out_of_memory_is_reported_and_leaks_nothing)};
    return game_count > 0 ? cmocka_run_group_tests(tests, NULL, NULL) : EXIT_FAILURE;
}
