#include "movement/places.h"

#include "movement/flood.h"
#include "movement/homes.h"

enum { DOOR_WIDTH = 2 };

static int32_t open_run(const MusterMap *map, Cell cell, int32_t direction) {
    int32_t run = 0;
    for (cell = cell_step(cell, direction); run < DOOR_WIDTH && map_fits(map, cell, 1);
         cell = cell_step(cell, direction))
        run++;
    return run;
}

/* Whether the tile lies in a narrow gap that leads somewhere on both sides. */
static bool is_doorway(const MusterMap *map, Cell cell) {
    const uint32_t moves = map_fits(map, cell, 1) ? map_moves(map, cell, 1) : 0;
    if (moves == 0xFF) return false;
    for (int32_t across = 0; across <= 2; across += 2) {
        const uint32_t through = 1U << (across + 2) | 1U << ((across + 6) & 7);
        if ((moves & through) == through && open_run(map, cell, across) + open_run(map, cell, across + 4) < DOOR_WIDTH)
            return true;
    }
    return false;
}

static bool stands_in_doorway(const MusterMap *map, Cell cell, int32_t size) {
    for (int32_t i = 0; i < size * size; i++)
        if (is_doorway(map, cell_at(cell.x + i % size, cell.y + i / size))) return true;
    return false;
}

/* A choosy search keeps out of doorways and on this side of posts. It gives up where doorways are all there is. */
static uint32_t search(Movement *m, Cell origin, const Slot *slots, uint32_t count, Cell *places, int32_t *radius,
                       bool is_choosy) {
    const SingleUnit *const unit = &m->units[slots[0]];
    const bool shuns_doors = is_choosy && !stands_in_doorway(m->map, origin, unit->size);
    uint32_t found = 0, shunned = 0;
    flood_begin(m, origin);
    Cell cell;
    for (int32_t distance = 0; found < count && shunned <= 4 + count / 2 && flood_next(m, &cell, &distance);) {
        if (is_choosy && distance &&
            layers_block(&m->paths.layers, m->map, map_index(m->map, cell), unit->size, unit->team))
            continue;
        flood_spread(m, cell, map_moves(m->map, cell, unit->size));
        if (!home_is_free(m, slots[found], cell)) continue;
        if (shuns_doors && stands_in_doorway(m->map, cell, unit->size)) {
            shunned++;
            continue;
        }
        homes_mark(m, cell, unit->size, slots[found]);
        places[found++] = cell;
        *radius = distance;
    }
    return found;
}

uint32_t places_find(Movement *m, Cell origin, const Slot *slots, uint32_t count, Cell *places, int32_t *radius) {
    int32_t reach = 0;
    uint32_t found = search(m, origin, slots, count, places, &reach, true);
    if (found < count) {
        while (found) homes_mark(m, places[--found], m->units[slots[0]].size, 0);
        found = search(m, origin, slots, count, places, &reach, false);
    }
    *radius = max_i32(*radius, reach);
    return found;
}
