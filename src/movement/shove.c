#include "movement/shove.h"

#include "movement/chain.h"
#include "movement/rank.h"
#include "movement/walk.h"

enum { LONGEST_ROW = 48, NO_ROW = -1 };

/* How many stand between a unit and a free tile. */
static int32_t row_before(const Movement *m, Slot slot, int32_t direction, GroupId spared) {
    Cell cell = m->units[slot].cell;
    for (int32_t count = 0; count < LONGEST_ROW && map_moves(m->map, cell, 1) >> direction & 1; count++) {
        cell = cell_step(cell, direction);
        const Slot owner = tile_at(m, cell)->owner;
        if (!owner) return is_kept_for_knot(m, slot, cell) ? NO_ROW : count;
        const SingleUnit *const other = &m->units[owner];
        if (set_has(m->stepping, owner) || other->group == spared || !is_loose(m, other, m->units[slot].team)) break;
    }
    return NO_ROW;
}

static void shift_row(Movement *m, Slot slot, int32_t direction, int32_t count) {
    const ptrdiff_t stride = m->map->offset[direction];
    const Tile *const first = tile_at(m, m->units[slot].cell);
    for (const Tile *tile = first + count * stride; tile != first; tile -= stride)
        give_way(m, tile->owner, direction, tile[-stride].owner, direction);
    walk_aside(m, slot, direction);
}

bool shove(Movement *m, Slot slot, int32_t direction, GroupId spared) {
    int32_t best = NO_DIRECTION, best_count = 0, least = INT32_MAX;
    for (int32_t turn = -1; turn <= 1; turn++) {
        const int32_t way = (direction + turn) & 7, count = row_before(m, slot, way, spared);
        if (count == NO_ROW || (count + 1) * step_length(way) >= least) continue;
        least = (count + 1) * step_length(way);
        best = way;
        best_count = count;
    }
    if (best != NO_DIRECTION) shift_row(m, slot, best, best_count);
    return best != NO_DIRECTION;
}
