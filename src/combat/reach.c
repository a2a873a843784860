#include "combat/reach.h"

static bool is_wall(const MusterMap *map, int32_t index) {
    return !map->clearance[index] && (map->built[index] || map->terrain[index] != MUSTER_TERRAIN_WATER);
}

/* Goes over every tile that the line between two middles passes through, but for its ends. */
static bool is_open_between(const MusterMap *map, Cell from, Cell to) {
    const int32_t dx = abs_i32(to.x - from.x), dy = abs_i32(to.y - from.y), end = map_index(map, to);
    const int32_t across = sign_i32(to.x - from.x), down = sign_i32(to.y - from.y) * map->width;
    int32_t error = dx - dy;
    for (int32_t index = map_index(map, from); index != end;) {
        if (!error && is_wall(map, index + across) && is_wall(map, index + down)) return false;
        const bool goes_across = error >= 0, goes_down = error <= 0;
        if (goes_across) index += across, error -= 2 * dy;
        if (goes_down) index += down, error += 2 * dx;
        if (index != end && is_wall(map, index)) return false;
    }
    return true;
}

bool has_line_of_fire(const MusterMap *map, MusterRect from, MusterRect to) {
    /* Areas that face each other squarely have several pairs of nearest tiles, and any one will do. */
    const Cell first = nearest_tile(from, cell_at(to.x, to.y));
    const Cell last = nearest_tile(from, cell_at(to.x + to.width - 1, to.y + to.height - 1));
    for (int32_t y = first.y; y <= last.y; y++)
        for (int32_t x = first.x; x <= last.x; x++)
            if (is_open_between(map, cell_at(x, y), nearest_tile(to, cell_at(x, y)))) return true;
    return false;
}
