#include "combat/places.h"

#include "combat/reach.h"
#include "path/line.h"

enum {
    WINDOW = 12,          /* tiles along a large building that are tried, each way from the nearest */
    FINEST_RANGE = 8,     /* beyond this range, only a sample of the tiles is tried */
    DETOUR = 3 * STRAIGHT /* what a place counts as further for being round something */
};

/* One that is only passing through does not take a place. */
static bool is_taken(const Combat *c, Slot slot, Cell cell) {
    const Slot owner = tile_at(c->m, cell)->owner;
    const SingleUnit *const other = &c->m->units[owner];
    if (!owner || owner == slot) return false;
    return other->is_firm || other->team != c->m->units[slot].team || c->fighters[owner].stance == STANCE_STAND;
}

bool place_is_free(const Combat *c, Slot slot, Cell cell) {
    const int32_t size = c->bodies[slot].size;
    if (!map_fits(c->m->map, cell, size)) return false;
    for (int32_t y = 0; y < size; y++)
        for (int32_t x = 0; x < size; x++)
            if (is_taken(c, slot, cell_at(cell.x + x, cell.y + y))) return false;
    return true;
}

static Access access_to(const Movement *m, const SingleUnit *unit, Cell cell) {
    if (line_is_clear(m->map, unit->cell, cell, unit->size, &m->paths.layers, unit->team)) return ACCESS_STRAIGHT;
    if (line_is_clear(m->map, unit->cell, cell, unit->size, NULL, 0)) return ACCESS_CROWDED;
    return map_region(m->map, cell, unit->size) == map_region(m->map, unit->cell, unit->size) ? ACCESS_WALLED
                                                                                              : ACCESS_NONE;
}

bool is_going_round_units(const Movement *m, const SingleUnit *unit) {
    return unit->course == COURSE_OWN && line_is_clear(m->map, unit->cell, unit->goal, unit->size, NULL, 0);
}

static bool is_walkable(const Combat *c, Slot slot, Cell from, int32_t direction) {
    const int32_t size = c->bodies[slot].size;
    if (!(map_moves(c->m->map, from, size) >> direction & 1)) return false;
    const Cell cell = cell_step(from, direction);
    for (int32_t i = 0; i < size * size; i++) {
        const Slot owner = tile_at(c->m, cell_at(cell.x + i % size, cell.y + i / size))->owner;
        const Fighter *const other = &c->fighters[owner];
        if (!owner || owner == slot) continue;
        if (c->bodies[owner].team != c->bodies[slot].team || c->m->units[owner].is_firm ||
            is_discouraged(&c->fighters[slot]) ||
            (is_melee(other) && (other->stance == STANCE_WAIT || other->stance == STANCE_QUEUE)))
            return false;
    }
    return true;
}

static bool has_open_line(const Combat *c, Slot slot, Cell from, Cell to) {
    for (Line line = line_between(from, to); line.steps_left; from = line.cell)
        if (!is_walkable(c, slot, from, line_advance(&line))) return false;
    return true;
}

bool place_is_at_hand(const Combat *c, Slot slot, Cell *cell) {
    const SingleUnit *const unit = &c->m->units[slot];
    const Cell place = *cell;
    if (has_open_line(c, slot, unit->cell, place)) return true;
    int32_t least = INT32_MAX;
    for (int32_t d = 0; d < DIRECTIONS; d++) {
        const Cell aside = cell_step(unit->cell, d);
        const int32_t cost = (step_length(d) + cell_distance(aside, place)) << 8 | (int32_t)lot_of(unit, (uint32_t)d);
        if (cost < least && is_walkable(c, slot, unit->cell, d) && has_open_line(c, slot, aside, place))
            least = cost, *cell = aside;
    }
    return least != INT32_MAX;
}

typedef struct Choice {
    const Combat *c;
    Slot slot;
    MusterRect target;
    Place best;
    int32_t cost;
} Choice;

static void try_place(Choice *choice, Cell cell) {
    const Combat *const c = choice->c;
    const SingleUnit *const unit = &c->m->units[choice->slot];
    const MusterRect area = footprint(cell, unit->size);
    int32_t cost = cell_distance(unit->cell, cell) << 8;
    if (cost > choice->cost || !map_fits(c->m->map, cell, unit->size) || rects_overlap(area, choice->target)) return;
    const bool is_free = place_is_free(c, choice->slot, cell);
    if (!is_free && choice->best.access != ACCESS_NONE) return;
    if (!can_strike(c->m->map, area, choice->target, c->fighters[choice->slot].range)) return;
    const Access access = access_to(c->m, unit, cell);
    if (access == ACCESS_NONE) return;
    if (!is_free) {
        choice->best.access = ACCESS_TAKEN;
        return;
    }
    cost += (access == ACCESS_STRAIGHT ? 0 : DETOUR << 8) + (int32_t)lot_of(unit, (uint32_t)map_index(c->m->map, cell));
    if (cost >= choice->cost) return;
    choice->best = (Place){cell, access};
    choice->cost = cost;
}

Place place_find(const Combat *c, Slot slot, MusterRect target) {
    const SingleUnit *const unit = &c->m->units[slot];
    const int32_t range = c->fighters[slot].range, size = unit->size;
    const Cell nearest = nearest_tile(target, unit->cell);
    Choice choice = {c, slot, target, {unit->cell, ACCESS_NONE}, INT32_MAX};

    /* The straight way in is nearly always the best, and rules out most of the others at a glance. */
    for (Line line = line_between(unit->cell, nearest); range > 1 && line.steps_left; line_advance(&line))
        if (is_within(footprint(line.cell, size), target, range)) try_place(&choice, line.cell);
    if (choice.best.access == ACCESS_STRAIGHT) return choice.best;

    const int32_t stride = 1 + (range - 1) / FINEST_RANGE;
    const int32_t left = max_i32(target.x, nearest.x - WINDOW) - range - size + 1;
    const int32_t top = max_i32(target.y, nearest.y - WINDOW) - range - size + 1;
    const int32_t right = min_i32(target.x + target.width - 1, nearest.x + WINDOW) + range;
    const int32_t bottom = min_i32(target.y + target.height - 1, nearest.y + WINDOW) + range;
    for (int32_t y = top; y <= bottom; y += stride)
        for (int32_t x = left; x <= right; x += stride) try_place(&choice, cell_at(x, y));
    return choice.best;
}

int32_t places_beside(Combat *c, Slot slot) {
    const Movement *const m = c->m;
    Body *const body = &c->bodies[slot];
    if (body->counted == m->tick) return body->sides;
    const SingleUnit *const unit = &m->units[slot];
    const MusterRect ring = rect_grown(footprint(unit->cell, unit->size), 1);
    body->counted = m->tick;
    body->sides = 0;
    for (int32_t y = ring.y; y < ring.y + ring.height; y++)
        for (int32_t x = ring.x; x < ring.x + ring.width; x++) {
            if (!map_fits(m->map, cell_at(x, y), 1)) continue;
            const int32_t index = map_index(m->map, cell_at(x, y));
            if (m->paths.layers.post[index] != POST_FIRM && c->bodies[m->tiles[index].owner].team != body->team)
                body->sides++;
        }
    return body->sides;
}
