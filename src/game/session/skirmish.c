#include "skirmish.h"

#include <stdlib.h>
#include <string.h>

enum {
    THINK_TICKS = MUSTER_TICK_RATE,
    WAVE_TICKS = 60 * MUSTER_TICK_RATE,
    HOME_RADIUS = 16, /* tiles round a depot */
    SIEGE_RADIUS = 9,
    RALLY_DISTANCE = 8,
    FIRST_PRICE = 30, /* of the computer's recruits */
    DISCOUNT_A_WAVE = 6,
    LOWEST_PRICE = 3,
    GUARDS = 4, /* stay at home when a wave leaves */
    MOST_UNITS_A_TEAM = 100
};

static const char *const RECRUITS[] = {"soldier", "archer", "soldier", "rider"};

/* What the computer knows and does in one turn. */
typedef struct Turn {
    Skirmish *skirmish;
    const MusterWorld *world;
    MusterCommandSink sink;
    void *user;
    int32_t team;
    MusterTile home;
} Turn;

bool is_worker(const MusterUnit *unit) { return strcmp(unit->def.kind, "worker") == 0; }

static int32_t distance(MusterTile a, MusterTile b) {
    const int32_t across = abs(a.x - b.x);
    const int32_t down = abs(a.y - b.y);
    return across > down ? across : down;
}

static MusterTile tile_of(const MusterPose *pose) {
    return (MusterTile){pose->position.x / MUSTER_ONE, pose->position.y / MUSTER_ONE};
}

static unsigned team_bit(int32_t team) { return 1U << team; }

static unsigned enemies_of(unsigned teams) { return ~(teams | team_bit(0)); }

/* Finds the middle of the nearest building of a type that belongs to one of the teams. */
static bool find_building(const MusterWorld *world, MusterBuildingType type, unsigned teams, MusterTile from,
                          MusterTile *found) {
    size_t count = 0;
    const MusterBuilding *buildings = muster_world_buildings(world, &count);
    bool any = false;
    for (size_t i = 0; i < count; i++) {
        if (buildings[i].def.type != type || !(teams & team_bit(buildings[i].def.team))) continue;
        const MusterRect area = buildings[i].area;
        const MusterTile middle = {area.x + area.width / 2, area.y + area.height / 2};
        if (!any || distance(middle, from) < distance(*found, from)) *found = middle;
        any = true;
    }
    return any;
}

static bool find_unit(const Poses *poses, unsigned teams, MusterTile from, MusterTile *found) {
    bool any = false;
    for (size_t i = 0; i < poses->count; i++) {
        if (!(teams & team_bit(poses->items[i].team))) continue;
        const MusterTile tile = tile_of(&poses->items[i]);
        if (!any || distance(tile, from) < distance(*found, from)) *found = tile;
        any = true;
    }
    return any;
}

static bool has_depot(const MusterWorld *world, unsigned teams) {
    MusterTile depot = {0, 0};
    return find_building(world, MUSTER_BUILDING_DEPOT, teams, depot, &depot);
}

static bool is_beaten(const Skirmish *skirmish, const MusterWorld *world, unsigned teams, bool had_depot) {
    MusterTile unit = {0, 0};
    return !find_unit(&skirmish->poses, teams, unit, &unit) || (had_depot && !has_depot(world, teams));
}

void skirmish_start(Skirmish *skirmish, const MusterWorld *world, const MusterScenario *scenario) {
    for (int32_t team = 1; team <= MUSTER_MAX_TEAMS; team++)
        if (muster_scenario_is_computer(scenario, team)) skirmish->computer |= team_bit(team);
    skirmish->computer_had_depot = has_depot(world, skirmish->computer);
    skirmish->player_had_depot = has_depot(world, enemies_of(skirmish->computer));
}

bool skirmish_is_computer(const Skirmish *skirmish, int32_t team) { return (skirmish->computer & team_bit(team)) != 0; }

void skirmish_free(Skirmish *skirmish) {
    poses_free(&skirmish->poses);
    ids_free(&skirmish->ids);
}

bool skirmish_is_on(const Skirmish *skirmish) { return skirmish->computer != 0 && skirmish->outcome == OUTCOME_OPEN; }

void skirmish_judge(Skirmish *skirmish, const MusterWorld *world) {
    if (skirmish->computer == 0) return;
    poses_read(&skirmish->poses, world, NULL);
    if (is_beaten(skirmish, world, enemies_of(skirmish->computer), skirmish->player_had_depot))
        skirmish->outcome = OUTCOME_LOST;
    else if (is_beaten(skirmish, world, skirmish->computer, skirmish->computer_had_depot))
        skirmish->outcome = OUTCOME_WON;
    else
        skirmish->outcome = OUTCOME_OPEN;
}

/* The computer's recruits start dear and get cheaper with each wave, so that waiting does not pay. */
static int32_t recruit_price(const Turn *turn) {
    if (!skirmish_is_computer(turn->skirmish, turn->team)) return RECRUIT_PRICE;
    const int32_t price = FIRST_PRICE - muster_world_tick(turn->world) / WAVE_TICKS * DISCOUNT_A_WAVE;
    return price > LOWEST_PRICE ? price : LOWEST_PRICE;
}

/* Some way from a depot towards the map's middle, where recruits do not stand among the workers. */
static MusterTile rally_point(const MusterMap *map, MusterTile depot) {
    const MusterTile middle = {muster_map_width(map) / 2, muster_map_height(map) / 2};
    const int32_t way = distance(depot, middle);
    if (way <= RALLY_DISTANCE) return middle;
    return (MusterTile){depot.x + (middle.x - depot.x) * RALLY_DISTANCE / way,
                        depot.y + (middle.y - depot.y) * RALLY_DISTANCE / way};
}

static void recruit(const Turn *turn) {
    const int32_t team = turn->team;
    MusterCommand pay = muster_command_default(MUSTER_COMMAND_STOCK);
    pay.team = team;
    pay.load = MUSTER_LOAD_GOLD;
    pay.value = muster_world_delivered(turn->world, team, MUSTER_LOAD_GOLD) - recruit_price(turn);
    MusterCommand spawn = muster_command_default(MUSTER_COMMAND_SPAWN);
    if (pay.value < 0 || !find_building(turn->world, MUSTER_BUILDING_DEPOT, team_bit(team), spawn.tile, &spawn.tile))
        return;
    size_t army = 0;
    for (size_t i = 0; i < turn->skirmish->poses.count; i++) army += turn->skirmish->poses.items[i].team == team;
    if (army >= MOST_UNITS_A_TEAM) return;

    muster_kind_find(RECRUITS[army % (sizeof RECRUITS / sizeof *RECRUITS)], &spawn.unit);
    spawn.unit.team = team;
    spawn.id = muster_world_next_id(turn->world);
    if (turn->sink(turn->user, &spawn) != MUSTER_OK) return;
    turn->sink(turn->user, &pay);
    MusterCommand rally = muster_command_default(MUSTER_COMMAND_ATTACK_MOVE);
    rally.ids = &spawn.id;
    rally.id_count = 1;
    rally.tile = rally_point(muster_world_map(turn->world), spawn.tile);
    turn->sink(turn->user, &rally);
}

typedef enum Draft { IDLE_WORKERS, IDLE_FIGHTERS, IDLE_OR_FLED_FIGHTERS } Draft;

/* Gathers those of the computer's units whose distance from a tile is within bounds. */
static void gather(const Turn *turn, Draft draft, MusterTile from, int32_t least, int32_t most) {
    Skirmish *skirmish = turn->skirmish;
    skirmish->ids.count = 0;
    for (size_t i = 0; i < skirmish->poses.count; i++) {
        MusterUnit unit;
        if (skirmish->poses.items[i].team != turn->team ||
            !muster_world_unit(turn->world, skirmish->poses.items[i].id, &unit))
            continue;
        const int32_t away = distance(unit.tile, from);
        const bool fits = draft == IDLE_WORKERS ? is_worker(&unit) : unit.def.damage > 0;
        const bool is_free = unit.activity == MUSTER_ACTIVITY_IDLE ||
                             (draft == IDLE_OR_FLED_FIGHTERS && unit.activity == MUSTER_ACTIVITY_FLEE);
        if (fits && is_free && away >= least && away <= most) ids_add(&skirmish->ids, unit.pose.id);
    }
    ids_sort(&skirmish->ids);
}

/* Orders those gathered, but for some that stay. */
static void send(const Turn *turn, MusterCommandType type, MusterTile tile, size_t staying) {
    const Ids *ids = &turn->skirmish->ids;
    if (ids->count <= staying) return;
    MusterCommand command = muster_command_default(type);
    command.ids = ids->items;
    command.id_count = ids->count - staying;
    command.tile = tile;
    if (type == MUSTER_COMMAND_ATTACK_MOVE) command.order.pace = MUSTER_PACE_SLOWEST;
    turn->sink(turn->user, &command);
}

static void command_army(const Turn *turn) {
    const unsigned enemies = enemies_of(team_bit(turn->team));
    MusterTile target = turn->home;
    if (!find_unit(&turn->skirmish->poses, enemies, turn->home, &target)) return;
    if (distance(target, turn->home) <= HOME_RADIUS) {
        gather(turn, IDLE_FIGHTERS, turn->home, 0, 2 * HOME_RADIUS);
        send(turn, MUSTER_COMMAND_ATTACK_MOVE, target, 0);
    }
    if (find_building(turn->world, MUSTER_BUILDING_DEPOT, enemies, turn->home, &target)) {
        gather(turn, IDLE_FIGHTERS, target, 0, SIEGE_RADIUS);
        send(turn, MUSTER_COMMAND_ATTACK_BUILDING, target, 0);
    }
    gather(turn, IDLE_FIGHTERS, turn->home, 2 * HOME_RADIUS + 1, INT32_MAX);
    send(turn, MUSTER_COMMAND_ATTACK_MOVE, target, 0);

    const int32_t tick = muster_world_tick(turn->world);
    if (tick == 0 || tick % WAVE_TICKS != 0) return;
    gather(turn, IDLE_OR_FLED_FIGHTERS, turn->home, 2 * HOME_RADIUS + 1, INT32_MAX);
    send(turn, MUSTER_COMMAND_ATTACK_MOVE, target, 0);
    gather(turn, IDLE_OR_FLED_FIGHTERS, turn->home, 0, 2 * HOME_RADIUS);
    send(turn, MUSTER_COMMAND_ATTACK_MOVE, target, GUARDS);
}

static void take_turn(Turn turn) {
    const unsigned own = team_bit(turn.team);
    if (!find_building(turn.world, MUSTER_BUILDING_DEPOT, own, turn.home, &turn.home))
        find_unit(&turn.skirmish->poses, own, turn.home, &turn.home);
    MusterTile mine = turn.home;
    if (find_building(turn.world, MUSTER_BUILDING_MINE, ~0U, turn.home, &mine)) {
        gather(&turn, IDLE_WORKERS, mine, 0, INT32_MAX);
        send(&turn, MUSTER_COMMAND_HAUL, mine, 0);
    }
    command_army(&turn);
}

void skirmish_play(Skirmish *skirmish, const MusterWorld *world, MusterCommandSink sink, void *user) {
    if (!skirmish_is_on(skirmish) || muster_world_tick(world) % THINK_TICKS != 0) return;
    poses_read(&skirmish->poses, world, NULL);
    for (int32_t team = 1; team <= MUSTER_MAX_TEAMS; team++) {
        const Turn turn = {skirmish, world, sink, user, team, {0, 0}};
        recruit(&turn);
        if (skirmish_is_computer(skirmish, team)) take_turn(turn);
    }
}
