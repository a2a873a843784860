#include "scene.h"

#include <string.h>

static void fill(Scene *scene, MusterRect area, MusterTerrain terrain) {
    for (int32_t y = area.y; y < min_i32(area.y + area.height, scene->height); y++)
        for (int32_t x = area.x; x < min_i32(area.x + area.width, scene->width); x++)
            scene->terrain[y * scene->width + x] = (uint8_t)terrain;
}

static void draw_open_ground(Scene *scene, Random *random) {
    const int32_t rocks = scene->width * scene->height * random_between(random, 0, 8) / 100;
    for (int32_t i = 0; i < rocks; i++) {
        const int32_t x = random_between(random, 0, scene->width - 1), y = random_between(random, 0, scene->height - 1);
        const int32_t width = random_between(random, 1, 2), height = random_between(random, 1, 2);
        fill(scene, (MusterRect){x, y, width, height}, i % 8 ? MUSTER_TERRAIN_ROCK : MUSTER_TERRAIN_MUD);
    }
}

static int32_t root_of(const int32_t *parents, int32_t cell) {
    while (parents[cell] != cell) cell = parents[cell];
    return cell;
}

/* Square cells between walls. Doors join them all, and a share of the other walls get one too. */
static void draw_cells(Scene *scene, Random *random, int32_t side, int32_t least_door, int32_t most_door,
                       int32_t loop_percent) {
    const int32_t pitch = side + 1, columns = max_i32((scene->width + 1) / pitch, 1),
                  rows = (scene->height + 1) / pitch;
    int32_t parents[SCENE_TILES] = {0}, walls[SCENE_TILES] = {0}, count = 0;
    fill(scene, (MusterRect){0, 0, scene->width, scene->height}, MUSTER_TERRAIN_WALL);
    for (int32_t cell = 0; cell < columns * rows; cell++) {
        parents[cell] = cell;
        fill(scene, (MusterRect){cell % columns * pitch, cell / columns * pitch, side, side}, MUSTER_TERRAIN_GROUND);
        if (cell % columns + 1 < columns) walls[count++] = 2 * cell;
        if (cell / columns + 1 < rows) walls[count++] = 2 * cell + 1;
    }
    while (count) {
        const int32_t pick = random_between(random, 0, count - 1), cell = walls[pick] / 2;
        const bool is_below = walls[pick] % 2;
        walls[pick] = walls[--count];
        const int32_t first = root_of(parents, cell), second = root_of(parents, cell + (is_below ? columns : 1));
        if (first == second && random_between(random, 1, 100) > loop_percent) continue;
        parents[first] = second;
        const int32_t door = random_between(random, least_door, most_door),
                      shift = random_between(random, 0, side - door);
        const int32_t x = cell % columns * pitch, y = cell / columns * pitch;
        fill(scene, is_below ? (MusterRect){x + shift, y + side, door, 1} : (MusterRect){x + side, y + shift, 1, door},
             MUSTER_TERRAIN_GROUND);
    }
}

void scene_draw_ground(Scene *scene, Random *random) {
    scene->width = random_between(random, 16, SCENE_SIDE);
    scene->height = random_between(random, 16, SCENE_SIDE);
    memset(scene->terrain, MUSTER_TERRAIN_GROUND, sizeof scene->terrain);
    const int32_t style = random_between(random, 0, 2);
    const int32_t side = style == 1 ? random_between(random, 4, 8) : random_between(random, 1, 3);
    if (style == 0)
        draw_open_ground(scene, random);
    else if (style == 1)
        draw_cells(scene, random, side, 1, 3, 50);
    else
        draw_cells(scene, random, side, side, side, side == 1 ? 40 : 20);
    scene->map = muster_map_create(
        &(MusterMapDef){.width = scene->width, .height = scene->height, .terrain = scene->terrain}, NULL);
}
