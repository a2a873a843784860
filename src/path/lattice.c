#include "path/lattice.h"

#include "path/line.h"

#include <string.h>

enum {
    SIDE_LANES = 2,  /* looked for on each side of a way */
    LANE_LENGTH = 2, /* links before and after it */
    LANE_WIDTH = 3   /* tiles that one between obstacles is worth */
};

bool lattice_reset(Lattice *lattice, Heap *heap, const MusterMap *map, int32_t wanted_room, uint8_t team) {
    lattice->columns = (map->width + STAGE_SPACING - 1) / STAGE_SPACING;
    lattice->rows = (map->height + STAGE_SPACING - 1) / STAGE_SPACING;
    lattice->wanted_room = wanted_room;
    lattice->team = team;
    const size_t count = (size_t)lattice->columns * (size_t)lattice->rows;
    if (!lattice->points) lattice->points = heap_alloc(heap, count, sizeof *lattice->points);
    if (!lattice->points) return false;
    if (++lattice->serial) return true;
    memset(lattice->points, 0, count * sizeof *lattice->points);
    lattice->serial = 1;
    return true;
}

int32_t terrain_room(Terrain terrain, Cell cell) {
    const MusterMap *const map = terrain.map;
    const int32_t edge = min_i32(min_i32(cell.x + 1, map->width - cell.x), min_i32(cell.y + 1, map->height - cell.y));
    return edge > 0 ? min_i32(terrain.layers->room[map_index(map, cell)], 2 * edge) : 0;
}

/* A point lies on the roomiest tile of its square, so that it finds the middle of a pass. */
LatticePoint *lattice_measure(const Lattice *lattice, Terrain terrain, Cell place) {
    static const uint8_t MIDDLE_FIRST[] = {10, 5, 6, 9, 1, 2, 4, 7, 8, 11, 13, 14, 0, 3, 12, 15};
    LatticePoint *const point = lattice_point(lattice, place);
    if (!point || point->is_measured) return point;
    point->is_measured = true;
    for (size_t i = 0; i < sizeof MIDDLE_FIRST && point->room < lattice->wanted_room; i++) {
        const Cell cell = lattice_cell(&(LatticePoint){.spot = MIDDLE_FIRST[i]}, place);
        const int32_t room = terrain_room(terrain, cell);
        if (room <= point->room ||
            layers_block(terrain.layers, terrain.map, map_index(terrain.map, cell), 1, lattice->team))
            continue;
        point->room = (uint8_t)room;
        point->spot = MIDDLE_FIRST[i];
    }
    return point;
}

static bool is_linked(const Lattice *lattice, Terrain terrain, Cell place, int32_t direction) {
    LatticePoint *const from = lattice_measure(lattice, terrain, place);
    if (!from || !from->room) return false;
    if (from->known >> direction & 1) return from->linked >> direction & 1;
    const LatticePoint *const to = lattice_measure(lattice, terrain, cell_step(place, direction));
    from->known |= (uint8_t)(1U << direction);
    if (!to || !to->room) return false;
    const Cell origin = lattice_cell(from, place), target = lattice_cell(to, cell_step(place, direction));
    const bool is_roomy = (from->room + to->room - 4) * STRAIGHT / 2 > cell_distance(origin, target);
    if (!is_roomy && !line_is_clear(terrain.map, origin, target, 1, NULL, 0)) return false;
    from->linked |= (uint8_t)(1U << direction);
    return true;
}

/* Whether one can get on from a point for a few links, sidestepping single obstacles. */
static bool leads_on(const Lattice *lattice, Terrain terrain, Cell place, int32_t direction) {
    for (int32_t links = 0; links < LANE_LENGTH; links++, place = cell_step(place, direction)) {
        if (is_linked(lattice, terrain, place, direction)) continue;
        const int32_t left = (direction + 7) & 7, right = (direction + 1) & 7;
        const LatticePoint *const from = lattice_measure(lattice, terrain, place);
        const LatticePoint *const to = lattice_measure(lattice, terrain, cell_step(place, direction));
        if (!from || !to || !to->room || !is_linked(lattice, terrain, place, left) ||
            !is_linked(lattice, terrain, place, right))
            return false;
    }
    return true;
}

/* No tile in a wood has much room, but a crowd gets through on many lanes at once. */
static int32_t count_lanes(const Lattice *lattice, Terrain terrain, Cell place, int32_t direction) {
    int32_t lanes = 1;
    for (int32_t turn = 2; turn <= 6; turn += 4) {
        const int32_t side = (direction + turn) & 7;
        Cell beside = place;
        for (int32_t i = 0; i < SIDE_LANES; i++, lanes++) {
            beside = cell_step(beside, side);
            if (!leads_on(lattice, terrain, beside, direction) ||
                !leads_on(lattice, terrain, beside, direction_opposite(direction)))
                break;
        }
    }
    return lanes;
}

int32_t lattice_width(const Lattice *lattice, Terrain terrain, Cell place, int32_t direction) {
    if (!is_linked(lattice, terrain, place, direction)) return 0;
    const Cell next = cell_step(place, direction);
    const LatticePoint *const to = lattice_point(lattice, next);
    if (to->room >= lattice->wanted_room) return lattice->wanted_room;
    const Cell origin = lattice_cell(lattice_point(lattice, place), place), target = lattice_cell(to, next);
    const Cell middle = cell_at((origin.x + target.x) / 2, (origin.y + target.y) / 2);
    /* Room is half a width in half tiles. */
    const int32_t width = min_i32(to->room, terrain_room(terrain, middle) + 1);
    if (width >= (2 * SIDE_LANES + 1) * LANE_WIDTH) return width;
    const int32_t lanes = count_lanes(lattice, terrain, next, direction);
    return min_i32(lanes > 2 ? max_i32(width, lanes * LANE_WIDTH) : width, lattice->wanted_room);
}
