/* Mirrored armies meet in every way that could give an edge. `test_combat_fairness COUNT` plays that many battles. */
#include "support/check.h"
#include "support/random.h"
#include "support/story.h"

#include <math.h>
#include <stdlib.h>

enum { SIDE = 56, MOST = 24 };
typedef enum Edge { EDGE_IDS, EDGE_TEAM, EDGE_FIRST_ORDER, EDGE_WEST, EDGE_NORTH, EDGE_COUNT } Edge;

static long battle_count = 800;

typedef struct Battle {
    MusterTile tiles[MOST];
    MusterUnitDef defs[MOST];
    int32_t count;
    bool is_upright;
    /* For each edge, the army that has it. Army 0 has the lower ids. */
    int32_t holders[EDGE_COUNT];
} Battle;

static Battle draw_battle(long number) {
    Random random = {(uint64_t)number, 0};
    Battle battle = {.count = random_between(&random, 2, MOST), .is_upright = number & 8};
    for (int32_t edge = EDGE_TEAM; edge <= EDGE_WEST; edge++)
        battle.holders[edge] = (int32_t)(number >> (edge - 1) & 1);
    battle.holders[EDGE_NORTH] = battle.is_upright ? battle.holders[EDGE_WEST] : -1;
    if (battle.is_upright) battle.holders[EDGE_WEST] = -1;
    const int32_t start = random_between(&random, 8, 15), kinds = random_between(&random, 0, 2);
    for (int32_t i = 0; i < battle.count; i++) {
        battle.tiles[i] = (MusterTile){start - i / 6, 22 + i % 6 * 2 + random_between(&random, 0, 1)};
        battle.defs[i] = muster_unit_def_default();
        battle.defs[i].damage = 25 * MUSTER_ONE;
        if (kinds) assert_true(muster_kind_find(kinds == 2 && i % 3 == 0 ? "archer" : "soldier", &battle.defs[i]));
    }
    return battle;
}

static MusterTile place(const Battle *battle, int32_t army, MusterTile tile) {
    if (battle->holders[battle->is_upright ? EDGE_NORTH : EDGE_WEST] != army) tile.x = SIDE - 1 - tile.x;
    return battle->is_upright ? (MusterTile){tile.y, tile.x} : tile;
}

/* Returns the army with more hp left, or -1. */
static int32_t fight(const Battle *battle, const MusterMap *map) {
    MusterWorld *const world = muster_world_create(map, NULL, NULL);
    MusterId ids[2][MOST];
    for (int32_t i = 0; i < 2 * battle->count; i++) {
        const int32_t army = i / battle->count, index = i % battle->count;
        MusterCommand spawn = {.type = MUSTER_COMMAND_SPAWN,
                               .id = i + 1,
                               .tile = place(battle, army, battle->tiles[index]),
                               .unit = battle->defs[index]};
        spawn.unit.team = battle->holders[EDGE_TEAM] == army ? 1 : 2;
        ids[army][index] = spawn.id;
        assert_int_equal(muster_world_apply(world, &spawn, NULL), MUSTER_OK);
    }
    for (int32_t turn = 0; turn < 2; turn++) {
        const int32_t army = turn ^ battle->holders[EDGE_FIRST_ORDER];
        const MusterCommand order = {.type = MUSTER_COMMAND_ATTACK_MOVE,
                                     .ids = ids[army],
                                     .id_count = (size_t)battle->count,
                                     .tile = place(battle, army, (MusterTile){SIDE - 6, 27})};
        assert_int_equal(muster_world_apply(world, &order, NULL), MUSTER_OK);
    }
    while (muster_world_tick(world) < 1200 && !muster_world_at_rest(world)) muster_world_step(world, NULL);
    int32_t lead = 0;
    for (MusterId id = 1; id <= 2 * battle->count; id++) {
        MusterUnit unit;
        if (muster_world_unit(world, id, &unit))
            lead += (id <= battle->count ? 1 : -1) * (unit.def.hp - unit.def.wounds);
    }
    muster_world_destroy(world);
    return lead ? lead < 0 : -1;
}

static void mirrored_armies_win_equally_often(void **state) {
    (void)state;
    static const char *const NAMES[EDGE_COUNT] = {"lower ids", "team 1", "ordered first", "from the west",
                                                  "from the north"};
    MusterMap *const map = muster_map_create(&(MusterMapDef){.width = SIDE, .height = SIDE}, NULL);
    int32_t wins[EDGE_COUNT] = {0}, decided[EDGE_COUNT] = {0};
    for (long number = 0; number < battle_count; number++) {
        const Battle battle = draw_battle(number);
        const int32_t winner = fight(&battle, map);
        for (int32_t edge = 0; winner >= 0 && edge < EDGE_COUNT; edge++) {
            decided[edge] += battle.holders[edge] >= 0;
            wins[edge] += battle.holders[edge] == winner;
        }
    }
    muster_map_destroy(map);
    for (int32_t edge = 0; edge < EDGE_COUNT; edge++)
        print_message("%s: won %d of %d\n", NAMES[edge], wins[edge], decided[edge]);
    /* A fair coin stays within 3.5 standard deviations in all but one of 2,000 series. */
    for (int32_t edge = 0; edge < EDGE_COUNT; edge++)
        assert_true(decided[edge] > battle_count / 4 &&
                    abs(2 * wins[edge] - decided[edge]) <= 3.5 * sqrt(decided[edge]));
}

int main(int argc, char **argv) {
    if (argc == 2) battle_count = strtol(argv[1], NULL, 10);
    const struct CMUnitTest tests[] = {cmocka_unit_test(mirrored_armies_win_equally_often)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
