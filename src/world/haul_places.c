#include "world/haul_places.h"

#include "combat/reach.h"
#include "movement/flood.h"
#include "movement/homes.h"
#include "world/haul.h"

enum {
    DEPOT_FLOOD = 40000, /* tiles; beyond them the straight distance decides */
    TREE_REACH = 24,     /* tiles that a worker looks round for the next tree */
    CLICK_REACH = 3      /* and goes further for the one that was clicked */
};

static bool is_tree(const MusterMap *map, Cell cell) {
    return map_contains(map, cell.x, cell.y) && map->terrain[map_index(map, cell)] == MUSTER_TERRAIN_FOREST &&
           !map->built[map_index(map, cell)];
}

MusterLoad load_at(const MusterWorld *world, Cell cell) {
    const MusterBuilding *const building = muster_world_building_at(world, cell_tile(cell));
    if (building && building->def.type == MUSTER_BUILDING_MINE) return MUSTER_LOAD_GOLD;
    return is_tree(world->map, cell) ? MUSTER_LOAD_WOOD : MUSTER_LOAD_NONE;
}

/* The nearest in a straight line. Counts those that there are. */
static MusterRect depot_beside(const MusterWorld *world, MusterRect area, int32_t team, uint32_t *count) {
    MusterRect best = {0};
    *count = 0;
    for (uint32_t i = 0; i < world->buildings.count; i++) {
        const MusterBuilding *const building = &world->buildings.items[i];
        if (building->def.type != MUSTER_BUILDING_DEPOT || (building->def.team && building->def.team != team)) continue;
        if (!(*count)++ || gap_squared(area, building->area) < gap_squared(area, best)) best = building->area;
    }
    return best;
}

MusterRect depot_near(MusterWorld *world, Slot slot, Cell origin) {
    Movement *const m = &world->movement;
    const SingleUnit *const unit = &m->units[slot];
    uint32_t count = 0;
    const MusterRect straight = depot_beside(world, footprint(origin, unit->size), unit->team, &count);
    Cell cell;
    flood_begin(m, origin);
    for (int32_t tiles = 0, distance = 0; count > 1 && tiles < DEPOT_FLOOD && flood_next(m, &cell, &distance);
         tiles++) {
        const uint32_t moves = map_moves(m->map, cell, unit->size);
        flood_spread(m, cell, moves);
        if (moves == 0xFF) continue;
        const MusterRect depot = depot_beside(world, footprint(cell, unit->size), unit->team, &count);
        if (is_within(footprint(cell, unit->size), depot, 1)) return depot;
    }
    return straight;
}

int32_t places_round(const MusterMap *map, MusterRect area, int32_t size) {
    const MusterRect ring = rect_grown(area, 1);
    int32_t count = 0;
    for (int32_t y = ring.y; y < ring.y + ring.height; y++)
        for (int32_t x = ring.x; x < ring.x + ring.width;
             x += y < area.y || y == area.y + area.height ? 1 : ring.width - 1)
            count += map_fits(map, cell_at(x, y), 1);
    return max_i32(count / size, 1);
}

/* A worker that has chosen a tree has its home beside it. */
static bool is_chosen(const MusterWorld *world, Cell tree) {
    for (int32_t d = 0; d < DIRECTIONS; d += 2) {
        const Cell cell = cell_step(tree, d);
        const Slot other = map_fits(world->map, cell, 1) ? world->movement.homes[map_index(world->map, cell)] : 0;
        if (other && hauler_at(world, other)->job && cell_equal(hauler_at(world, other)->tree, tree)) return true;
    }
    return false;
}

/* The tiles that share an edge with a footprint, from 0 to 4 * size - 1. Trees fall only across an edge, so that the
   ground they leave can be walked onto. */
static Cell edge_tile(Cell cell, int32_t size, int32_t index) {
    const int32_t along = index / 4, across = index & 2 ? -1 : size;
    return index & 1 ? cell_at(cell.x + along, cell.y + across) : cell_at(cell.x + across, cell.y + along);
}

Finding tree_find(MusterWorld *world, Slot slot, Cell *tree, Cell *place) {
    Movement *const m = &world->movement;
    const SingleUnit *const unit = &m->units[slot];
    const Cell click = job_of(world, slot)->click;
    Finding finding = FINDING_NO_TREE;
    int32_t furthest = TREE_REACH * STRAIGHT;
    Cell cell;
    flood_begin(m, unit->cell);
    for (int32_t distance = 0; flood_next(m, &cell, &distance) && distance <= furthest;) {
        const uint32_t moves = map_moves(m->map, cell, unit->size);
        flood_spread(m, cell, moves);
        for (int32_t i = 0; moves != 0xFF && i < 4 * unit->size; i++) {
            const Cell beside = edge_tile(cell, unit->size, i);
            if (!is_tree(m->map, beside) || (finding == FINDING_TREE && !cell_equal(beside, click))) continue;
            if (finding == FINDING_NO_TREE) finding = FINDING_ALL_TAKEN;
            if (!home_is_free(m, slot, cell) || is_chosen(world, beside)) continue;
            *tree = beside;
            *place = cell;
            if (cell_equal(beside, click) || !is_tree(m->map, click)) return FINDING_TREE;
            finding = FINDING_TREE;
            furthest = distance + CLICK_REACH * STRAIGHT;
        }
    }
    return finding;
}

bool tree_near(const MusterWorld *world, Cell cell, Cell *tree) {
    int32_t least = INT32_MAX;
    for (int32_t y = cell.y - TREE_REACH; y <= cell.y + TREE_REACH; y++)
        for (int32_t x = cell.x - TREE_REACH; x <= cell.x + TREE_REACH; x++)
            if (is_tree(world->map, cell_at(x, y)) && cell_distance_squared(cell, cell_at(x, y)) < least)
                least = cell_distance_squared(cell, cell_at(x, y)), *tree = cell_at(x, y);
    return least != INT32_MAX;
}
