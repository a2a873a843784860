/* Prints the benchmark's inputs, the same on every run.
     bench_generate map SIDE SEED              lakes and ragged shores
     bench_generate queries MAP COUNT          a Moving AI .scen file
     bench_generate armies MAP GROUPS UNITS    groups that each cross the map
     bench_generate storm MAP GROUPS UNITS     the same, with a new order for one of them on every tick */
#include "bench/tools.h"
#include "support/random.h"

#include <math.h>
#include <string.h>

enum { NOISE_TOP = 1000, STORM_TICKS = 600, LIMIT = 13000 };

/* The largest region of a map. */
typedef struct Ground {
    const MusterMap *map;
    int32_t width, height;
    uint32_t region;
    Random random;
} Ground;

static int32_t number(const char *text) { return (int32_t)strtol(text, NULL, 10); }

static int32_t lattice(int32_t seed, int32_t x, int32_t y) {
    return random_between(&(Random){(uint64_t)seed, (uint64_t)y << 32 | (uint64_t)x}, 0, NOISE_TOP);
}

static int32_t noise(int32_t seed, int32_t x, int32_t y, int32_t scale) {
    const int32_t column = x / scale, row = y / scale, right = x % scale, down = y % scale;
    const int32_t upper = lattice(seed, column, row) * (scale - right) + lattice(seed, column + 1, row) * right;
    const int32_t lower = lattice(seed, column, row + 1) * (scale - right) + lattice(seed, column + 1, row + 1) * right;
    return (upper * (scale - down) + lower * down) / (scale * scale);
}

static void print_map(int32_t side, int32_t seed) {
    printf("type octile\nheight %d\nwidth %d\nmap\n", side, side);
    for (int32_t y = 0; y < side; y++) {
        for (int32_t x = 0; x < side; x++) {
            const int32_t height = 6 * noise(seed, x, y, 40) + 3 * noise(seed, x, y, 14) + noise(seed, x, y, 4);
            putchar(height < 4 * NOISE_TOP ? 'W' : '.');
        }
        putchar('\n');
    }
}

static MusterTile any_tile(Ground *ground) {
    for (;;) {
        const int32_t x = random_between(&ground->random, 0, ground->width - 1);
        const MusterTile tile = {x, random_between(&ground->random, 0, ground->height - 1)};
        const uint32_t region = muster_map_region(ground->map, tile, 1);
        if (region && (!ground->region || region == ground->region)) return tile;
    }
}

/* A majority vote among random tiles. */
static Ground main_ground(const MusterMap *map) {
    Ground ground = {map, muster_map_width(map), muster_map_height(map), 0, {0, 0}};
    uint32_t leader = 0;
    for (int32_t vote = 0, lead = 0; vote < 1000; vote++) {
        const uint32_t region = muster_map_region(map, any_tile(&ground), 1);
        if (!lead) leader = region;
        lead += region == leader ? 1 : -1;
    }
    ground.region = leader;
    return ground;
}

static void print_queries(Ground *ground, int32_t count) {
    MusterPathfinder *const finder = muster_pathfinder_create(ground->map, NULL);
    puts("version 1");
    for (int32_t i = 0; i < count; i++) {
        const MusterTile start = any_tile(ground), goal = any_tile(ground);
        MusterPath path;
        require(finder && !muster_pathfinder_find(finder, start, goal, MUSTER_PATH_ASTAR, &path, NULL),
                "out of memory");
        printf("0\tgenerated\t%d\t%d\t%d\t%d\t%d\t%d\t%.5f\n", ground->width, ground->height, start.x, start.y, goal.x,
               goal.y, path.straight_steps + path.diagonal_steps * M_SQRT2);
    }
    muster_pathfinder_destroy(finder);
}

/* Puts units on the free tiles that a flood from `middle` reaches first. */
static void print_group(const Ground *ground, MusterTile middle, int32_t first_id, int32_t units, bool *taken) {
    static const MusterTile SIDES[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    const size_t tiles = (size_t)ground->width * (size_t)ground->height;
    MusterTile *const queue = allocate(tiles, sizeof *queue);
    bool *const seen = allocate(tiles, sizeof *seen);
    queue[0] = middle;
    for (int32_t head = 0, tail = 1, placed = 0; placed < units; head++) {
        require(head < tail, "the map has no room for so many units");
        const MusterTile tile = queue[head];
        if (!taken[tile.y * ground->width + tile.x]) printf("unit %d %d %d\n", first_id + placed++, tile.x, tile.y);
        taken[tile.y * ground->width + tile.x] = true;
        for (size_t i = 0; i < sizeof SIDES / sizeof *SIDES; i++) {
            const MusterTile next = {tile.x + SIDES[i].x, tile.y + SIDES[i].y};
            if (!muster_map_clearance(ground->map, next) || seen[next.y * ground->width + next.x]) continue;
            seen[next.y * ground->width + next.x] = true;
            queue[tail++] = next;
        }
    }
    free(queue);
    free(seen);
}

static void print_armies(Ground *ground, const char *map_path, int32_t groups, int32_t units, bool storm) {
    require(groups > 0 && units > 0, "there must be groups and units");
    bool *const taken = allocate((size_t)ground->width * (size_t)ground->height, sizeof *taken);
    MusterTile *const middles = allocate((size_t)groups, sizeof *middles);
    printf("muster 1\nmap %s\nlimit %d\n", map_path, storm ? STORM_TICKS * 3 / 2 : LIMIT);
    for (int32_t group = 0; group < groups; group++) {
        middles[group] = any_tile(ground);
        print_group(ground, middles[group], group * units + 1, units, taken);
    }
    for (int32_t order = 0; order < (storm ? STORM_TICKS : groups); order++) {
        const int32_t group = order % groups;
        MusterTile goal = middles[group];
        while (abs_i32(goal.x - middles[group].x) + abs_i32(goal.y - middles[group].y) < ground->width / 3)
            goal = any_tile(ground);
        printf("at %d move %d-%d %d %d\n", storm ? order : 0, group * units + 1, (group + 1) * units, goal.x, goal.y);
    }
    free(taken);
    free(middles);
}

int main(int count, char **words) {
    require(count == 4 || count == 5, "usage: see the top of generate.c");
    if (!strcmp(words[1], "map")) {
        print_map(number(words[2]), number(words[3]));
        return 0;
    }
    MusterScenario *const scenario = load(words[2]);
    Ground ground = main_ground(muster_scenario_map(scenario));
    if (count == 4)
        print_queries(&ground, number(words[3]));
    else
        print_armies(&ground, words[2], number(words[3]), number(words[4]), !strcmp(words[1], "storm"));
    muster_scenario_destroy(scenario);
    return 0;
}
