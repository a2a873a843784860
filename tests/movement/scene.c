#include "scene.h"

#include "support/check.h"

#include <string.h>

enum { MOST_FILLED_PERCENT = 30, SHUFFLE_ROUNDS = 150, FAR = 9999 };

/* A scene while its units are placed and then walked to their goals. */
typedef struct Board {
    Scene *scene;
    Random *random;
    int16_t owners[SCENE_TILES];
    int16_t steps[SCENE_UNITS][SCENE_TILES]; /* from each tile to where the unit is drawn */
} Board;

static int32_t index_of(const Scene *scene, MusterTile tile) { return tile.y * scene->width + tile.x; }

static bool is_free(const Board *board, MusterTile tile, int32_t size, int32_t id) {
    if (!plain_fits(board->scene->map, tile, size)) return false;
    for (int32_t i = 0; i < size * size; i++) {
        const int32_t owner = board->owners[index_of(board->scene, (MusterTile){tile.x + i % size, tile.y + i / size})];
        if (owner && owner != id) return false;
    }
    return true;
}

static void occupy(Board *board, MusterTile tile, int32_t size, int32_t id) {
    for (int32_t i = 0; i < size * size; i++)
        board->owners[index_of(board->scene, (MusterTile){tile.x + i % size, tile.y + i / size})] = (int16_t)id;
}

static void count_steps(const Scene *scene, MusterTile origin, int32_t size, int16_t *steps) {
    MusterTile queue[SCENE_TILES] = {origin};
    for (int32_t i = 0; i < SCENE_TILES; i++) steps[i] = FAR;
    steps[index_of(scene, origin)] = 0;
    for (int32_t head = 0, tail = 1; head < tail; head++)
        for (int32_t d = 0; d < 9; d++) {
            const MusterTile from = queue[head], to = {from.x + d % 3 - 1, from.y + d / 3 - 1};
            if (muster_map_clearance(scene->map, to) < size || steps[index_of(scene, to)] != FAR ||
                !plain_can_step(scene->map, from, d % 3 - 1, d / 3 - 1, size))
                continue;
            steps[index_of(scene, to)] = (int16_t)(steps[index_of(scene, from)] + 1);
            queue[tail++] = to;
        }
}

static MusterTile open_tile(Board *board, int32_t size, MusterTile fallback) {
    for (int32_t attempt = 0; attempt < 200; attempt++) {
        const MusterTile tile = random_tile(board->random, board->scene->map);
        if (plain_fits(board->scene->map, tile, size)) return tile;
    }
    return fallback;
}

static void place_units(Board *board) {
    Scene *const scene = board->scene;
    Random *const random = board->random;
    int32_t room = 0;
    for (int32_t i = 0; i < scene->width * scene->height; i++)
        room += muster_terrain_is_open((MusterTerrain)scene->terrain[i]);
    room = room * random_between(random, 2, MOST_FILLED_PERCENT) / 100;
    const int32_t groups = random_between(random, 0, SCENE_GROUPS), big_percent = random_between(random, 0, 1) * 8;
    MusterTile camps[SCENE_GROUPS + 1] = {0};
    for (int32_t group = 1; group <= groups; group++) {
        camps[group] = open_tile(board, 1, camps[0]);
        scene->clicks[group] = open_tile(board, 1, camps[0]);
    }
    for (int32_t attempt = 0; room > 0 && scene->unit_count < SCENE_UNITS && attempt < 5000; attempt++) {
        SceneUnit unit = {.group = random_between(random, 0, groups), .size = 1};
        if (random_between(random, 1, 100) <= big_percent) unit.size = random_between(random, 0, 2) ? 2 : 3;
        unit.speed = random_between(random, 2, 6);
        unit.priority = random_between(random, 1, 10) == 1 ? 2 : 1;
        unit.start = random_tile(random, scene->map);
        if (unit.group)
            unit.start =
                (MusterTile){camps[unit.group].x + unit.start.x % 11 - 5, camps[unit.group].y + unit.start.y % 11 - 5};
        if (unit.size * unit.size > room || !is_free(board, unit.start, unit.size, 0)) continue;
        unit.goal = unit.start;
        scene->units[scene->unit_count++] = unit;
        occupy(board, unit.start, unit.size, scene->unit_count);
        room -= unit.size * unit.size;
        const bool follows_click = unit.group && plain_fits(scene->map, scene->clicks[unit.group], unit.size);
        count_steps(scene, follows_click ? scene->clicks[unit.group] : open_tile(board, unit.size, unit.start),
                    unit.size, board->steps[scene->unit_count - 1]);
    }
}

/* One legal step: mostly towards where the unit is drawn, sometimes anywhere. */
static void shuffle(Board *board, int32_t place) {
    SceneUnit *const unit = &board->scene->units[place];
    const int32_t first = random_between(board->random, 0, 8);
    const bool strays = random_between(board->random, 1, 4) == 1;
    for (int32_t i = 0; i < 9; i++) {
        const int32_t dx = (first + i) % 3 - 1, dy = (first + i) % 9 / 3 - 1;
        const MusterTile to = {unit->goal.x + dx, unit->goal.y + dy};
        if (!is_free(board, to, unit->size, place + 1) ||
            !plain_can_step(board->scene->map, unit->goal, dx, dy, unit->size))
            continue;
        if (!strays &&
            board->steps[place][index_of(board->scene, to)] >= board->steps[place][index_of(board->scene, unit->goal)])
            continue;
        occupy(board, unit->goal, unit->size, 0);
        occupy(board, to, unit->size, place + 1);
        unit->goal = to;
        return;
    }
}

/* A member that has not come near its group's click is sent, alone, to where it did get. */
static void drop_stragglers(const Board *board) {
    int32_t tiles[SCENE_GROUPS + 1] = {0};
    Scene *const scene = board->scene;
    for (int32_t i = 0; i < scene->unit_count; i++)
        tiles[scene->units[i].group] += scene->units[i].size * scene->units[i].size;
    for (int32_t i = 0; i < scene->unit_count; i++) {
        SceneUnit *const unit = &scene->units[i];
        if (!plain_fits(scene->map, scene->clicks[unit->group], unit->size) ||
            board->steps[i][index_of(scene, unit->goal)] > 2 + (int32_t)square_root((uint64_t)tiles[unit->group]))
            unit->group = 0;
    }
}

void scene_make(Scene *scene, uint64_t seed) {
    static Board board;
    Random random = {seed, 0};
    memset(scene, 0, sizeof *scene);
    memset(board.owners, 0, sizeof board.owners);
    board.scene = scene;
    board.random = &random;
    scene_draw_ground(scene, &random);
    assert_non_null(scene->map);
    place_units(&board);
    for (int32_t round = 0; round < SHUFFLE_ROUNDS; round++)
        for (int32_t place = 0; place < scene->unit_count; place++) shuffle(&board, place);
    drop_stragglers(&board);
    board.random = NULL;
}

static size_t list_members(const Scene *scene, int32_t group, MusterId *ids) {
    size_t count = 0;
    for (int32_t i = 0; i < scene->unit_count; i++)
        if (scene->units[i].group == group) ids[count++] = i + 1;
    return count;
}

MusterWorld *scene_start(const Scene *scene, const MusterAllocator *allocator) {
    MusterWorld *const world = muster_world_create(scene->map, allocator, NULL);
    assert_non_null(world);
    for (MusterId id = 1; id <= scene->unit_count; id++) {
        const SceneUnit *const unit = &scene->units[id - 1];
        MusterCommand spawn = muster_command_default(MUSTER_COMMAND_SPAWN);
        spawn.id = id;
        spawn.tile = unit->start;
        spawn.unit.size = unit->size;
        spawn.unit.speed = unit->speed * MUSTER_ONE;
        spawn.unit.priority = unit->priority;
        assert_int_equal(muster_world_apply(world, &spawn, NULL), MUSTER_OK);
    }
    for (MusterId id = 1; id <= scene->unit_count; id++) {
        const MusterCommand move = {
            .type = MUSTER_COMMAND_MOVE, .ids = &id, .id_count = 1, .tile = scene->units[id - 1].goal};
        if (!scene->units[id - 1].group) assert_int_equal(muster_world_apply(world, &move, NULL), MUSTER_OK);
    }
    for (int32_t group = 1; group <= SCENE_GROUPS; group++) {
        MusterId ids[SCENE_UNITS];
        const MusterCommand move = {.type = MUSTER_COMMAND_MOVE,
                                    .ids = ids,
                                    .id_count = list_members(scene, group, ids),
                                    .tile = scene->clicks[group]};
        assert_int_equal(muster_world_apply(world, &move, NULL), MUSTER_OK);
    }
    return world;
}

void scene_write(const Scene *scene, int32_t limit, FILE *file) {
    fputs("muster 1\ngrid\n", file);
    for (int32_t i = 0; i < scene->width * scene->height; i++) {
        fputc(muster_terrain_is_open((MusterTerrain)scene->terrain[i]) ? '.' : '@', file);
        if ((i + 1) % scene->width == 0) fputc('\n', file);
    }
    fprintf(file, "end\nlimit %d\n", limit);
    for (int32_t i = 0; i < scene->width * scene->height; i++)
        if (scene->terrain[i] == MUSTER_TERRAIN_MUD)
            fprintf(file, "paint %d %d 1 1 mud\n", i % scene->width, i / scene->width);
    for (int32_t id = 1; id <= scene->unit_count; id++) {
        const SceneUnit *const unit = &scene->units[id - 1];
        fprintf(file, "unit %d %d %d size=%d speed=%d priority=%d\n", id, unit->start.x, unit->start.y, unit->size,
                unit->speed, unit->priority);
    }
    for (int32_t id = 1; id <= scene->unit_count; id++) {
        const MusterTile goal = scene->units[id - 1].goal;
        if (!scene->units[id - 1].group)
            fprintf(file, "at 0 move %d %d %d\n#! near %d %d %d 0\n", id, goal.x, goal.y, id, goal.x, goal.y);
    }
    for (int32_t group = 1; group <= SCENE_GROUPS; group++) {
        MusterId ids[SCENE_UNITS];
        const size_t count = list_members(scene, group, ids);
        for (size_t i = 0; i < count; i++) fprintf(file, i ? ",%d" : "at 0 move %d", ids[i]);
        if (count) fprintf(file, " %d %d\n", scene->clicks[group].x, scene->clicks[group].y);
    }
    fprintf(file, "#! rest 1-%d %d\n", scene->unit_count, limit - MUSTER_TICK_RATE);
}
