#include "path/room.h"

enum { STRAIGHT_ROOM = 2, DIAGONAL_ROOM = 3 };

/* Lowers a tile's room by the four neighbours that a sweep in that sense has passed. */
static void relax(uint8_t *room, const MusterMap *map, int32_t x, int32_t y, int32_t sense) {
    uint8_t *const tile = &room[y * map->width + x];
    int32_t least = *tile;
    if (map_contains(map, x - sense, y)) least = min_i32(least, tile[-sense] + STRAIGHT_ROOM);
    for (int32_t dx = -1; dx <= 1; dx++)
        if (map_contains(map, x + dx, y - sense))
            least = min_i32(least, tile[dx - sense * map->width] + (dx ? DIAGONAL_ROOM : STRAIGHT_ROOM));
    *tile = (uint8_t)least;
}

void room_measure(uint8_t *room, const MusterMap *map, MusterRect area) {
    const MusterRect reach = rect_grown(area, MOST_ROOM / STRAIGHT_ROOM);
    const int32_t left = max_i32(reach.x, 0), right = min_i32(reach.x + reach.width, map->width);
    const int32_t top = max_i32(reach.y, 0), bottom = min_i32(reach.y + reach.height, map->height);
    for (int32_t y = top; y < bottom; y++)
        for (int32_t x = left; x < right; x++)
            room[y * map->width + x] = map->clearance[y * map->width + x] ? MOST_ROOM : 0;
    for (int32_t y = top; y < bottom; y++)
        for (int32_t x = left; x < right; x++) relax(room, map, x, y, 1);
    for (int32_t y = bottom; y-- > top;)
        for (int32_t x = right; x-- > left;) relax(room, map, x, y, -1);
}

int32_t width_across(const MusterMap *map, Cell cell, int32_t direction) {
    int32_t width = 1;
    for (int32_t turn = 2; turn <= 6; turn += 4) {
        const int32_t side = (direction + turn) & 7;
        for (Cell at = cell_step(cell, side); width < MOST_WIDTH && map_fits(map, at, 1); at = cell_step(at, side))
            width++;
    }
    return width;
}
