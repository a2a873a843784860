#include "movement/sites.h"

#include "movement/flood.h"
#include "movement/homes.h"
#include "movement/knots.h"
#include "movement/navigate.h"
#include "movement/rank.h"
#include "movement/rest.h"

enum { BIG_PATIENCE = 3 * MUSTER_TICK_RATE };

/* Several functions take the area of a build that is only being considered; it has no width if there is none. */

static bool is_passable(const Movement *m, MusterRect area) {
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++)
            if (!map_contains(m->map, x, y) ||
                !(map_fits(m->map, cell_at(x, y), 1) || tile_at(m, cell_at(x, y))->is_site))
                return false;
    return true;
}

static bool is_off_site(const Movement *m, Cell cell, int32_t size, MusterRect pending) {
    return map_fits(m->map, cell, size) && !rects_overlap(footprint(cell, size), pending);
}

/* One that is off never steps back on. */
static uint32_t moves_from(const Movement *m, Cell cell, int32_t size, MusterRect pending) {
    const bool is_off = is_off_site(m, cell, size, pending);
    uint32_t moves = 0;
    for (int32_t d = 0; d < DIRECTIONS; d++) {
        const MusterRect swept = step_area(cell, d, size);
        moves |= (uint32_t)(is_off ? map_moves(m->map, cell, size) >> d & 1 && !rects_overlap(swept, pending)
                                   : is_passable(m, swept))
                 << d;
    }
    return moves;
}

static bool must_leave(const SingleUnit *unit, MusterRect pending) {
    return unit->is_on_site || rects_overlap(footprint(unit->cell, unit->size), pending);
}

typedef enum Standing { STANDING_FREE, STANDING_CROWDED, STANDING_BARRED } Standing;

static Standing standing_at(const Movement *m, const SingleUnit *unit, Cell cell, MusterRect pending) {
    Standing standing = STANDING_FREE;
    for (int32_t i = 0; i < unit->size * unit->size; i++) {
        const Slot owner = tile_at(m, cell_at(cell.x + i % unit->size, cell.y + i / unit->size))->owner;
        const SingleUnit *const other = &m->units[owner];
        if (!owner || must_leave(other, pending)) continue;
        /* There is no telling whether a big unit has room to make way, so a build must not count on it, and one that
         * has waited in vain tries another way. */
        if (other->is_firm || (other->size > 1 && (pending.width || (m->tick - unit->progressed) / BIG_PATIENCE % 2)) ||
            (other->team != unit->team && !other->is_driven && !other->is_ordered))
            return STANDING_BARRED;
        standing = STANDING_CROWDED;
    }
    return standing;
}

/* Looks for room for a unit and for those like it that share its ways, who are marked as seen to. */
static bool has_room(Movement *m, const SingleUnit *unit, MusterRect pending, uint32_t enough) {
    uint32_t room = 0, need = 0;
    flood_begin(m, unit->cell);
    Cell cell;
    for (int32_t distance = 0; room < enough && flood_next(m, &cell, &distance);) {
        const Standing standing = standing_at(m, unit, cell, pending);
        if (standing == STANDING_BARRED) continue;
        flood_spread(m, cell, moves_from(m, cell, unit->size, pending));
        room += standing == STANDING_FREE && is_off_site(m, cell, unit->size, pending);
        SingleUnit *const other = &m->units[tile_at(m, cell)->owner];
        if (!other->is_alive || !cell_equal(other->cell, cell) || !must_leave(other, pending)) continue;
        need++;
        if (other->size == unit->size && other->team == unit->team) other->searched = m->search_serial;
    }
    return room >= need;
}

/* Lists in the scratch those who would be on a site. */
static bool list_leavers(Movement *m, MusterRect area) {
    m->slots.count = 0;
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++) {
            const Slot slot = tile_at(m, cell_at(x, y))->owner;
            const SingleUnit *const unit = &m->units[slot];
            const bool is_first_tile = x == max_i32(unit->cell.x, area.x) && y == max_i32(unit->cell.y, area.y);
            if (slot && is_first_tile && !unit->is_on_site && !LIST_PUSH(m->heap, m->slots, slot)) return false;
        }
    for (Slot slot = 1; m->on_site_count && slot < m->slot_count; slot++)
        if (m->units[slot].is_on_site && !LIST_PUSH(m->heap, m->slots, slot)) return false;
    return true;
}

bool sites_allow(Movement *m, MusterRect area) {
    if (!list_leavers(m, area)) return false;
    m->search_serial++;
    for (uint32_t i = 0; i < m->slots.count; i++) {
        const SingleUnit *const unit = &m->units[m->slots.items[i]];
        if (unit->searched != m->search_serial && !has_room(m, unit, area, m->slots.count)) return false;
    }
    return true;
}

static void clear_sites(Movement *m) {
    while (m->sites.count) {
        const MusterRect area = m->sites.items[--m->sites.count];
        for (int32_t y = area.y; y < area.y + area.height; y++)
            for (int32_t x = area.x; x < area.x + area.width; x++) tile_at(m, cell_at(x, y))->is_site = false;
    }
}

bool sites_prepare(Movement *m, MusterRect area) {
    if (!LIST_PUSH(m->heap, m->sites, area)) return false;
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++)
            tile_at(m, cell_at(x, y))->is_site |= map_fits(m->map, cell_at(x, y), 1);
    return true;
}

static void drive_off(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    m->on_site_count++;
    unit->is_on_site = unit->is_driven = true;
    unit->is_firm = false;
    unit->evictor = 0;
    unit->pressed_until = 0;
    unit->wish = NO_DIRECTION;
    unit_rank(m, slot);
    unit_rouse(m, slot);
}

static void move_home(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    home_drop(m, slot);
    if (!unit->has_entered)
        group_at(m, unit->last_group)->needs_goals = true;
    else if (!unit->is_on_site)
        home_find(m, slot, unit->cell);
}

void sites_begin(Movement *m, MusterRect area) {
    knots_abandon_all(m);
    for (int32_t pass = 0; pass < 2; pass++)
        for (int32_t y = area.y; y < area.y + area.height; y++)
            for (int32_t x = area.x; x < area.x + area.width; x++) {
                const int32_t index = map_index(m->map, cell_at(x, y));
                const Slot owner = m->tiles[index].owner;
                if (!pass && owner && !m->units[owner].is_on_site) drive_off(m, owner);
                if (pass && m->homes[index]) move_home(m, m->homes[index]);
            }
    if (!m->on_site_count) clear_sites(m);
}

void site_leave(Movement *m, Slot slot) {
    m->units[slot].is_on_site = false;
    if (!--m->on_site_count) clear_sites(m);
}

/* The first step of the flood's way from the unit to a tile. */
static int32_t first_step(const Movement *m, const SingleUnit *unit, Cell cell) {
    int32_t step = NO_DIRECTION;
    for (int32_t d = 0; d < DIRECTIONS && !cell_equal(cell, unit->cell); d++) {
        const Cell before = cell_step(cell, direction_opposite(d));
        if (!map_contains(m->map, before.x, before.y) ||
            flood_distance(m, before) + step_length(d) != flood_distance(m, cell) ||
            !(moves_from(m, before, unit->size, (MusterRect){0}) >> d & 1))
            continue;
        cell = before;
        step = d;
        d = -1;
    }
    return step;
}

void site_navigate(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (map_fits(m->map, unit->cell, unit->size)) {
        site_leave(m, slot);
        if (unit->has_entered && !unit->has_home) home_find(m, slot, unit->cell);
        if (unit->is_diverted && !map_fits(m->map, unit->goal, unit->size)) course_set_goal(m, slot, unit->cell);
        course_resume(m, slot);
        unit_rank(m, slot);
        return;
    }
    /* It makes for the nearest free place, so that a full pocket beside the site does not hold it. */
    const MusterRect none = {0};
    Cell cell, exit = unit->cell;
    flood_begin(m, unit->cell);
    for (int32_t distance = 0; flood_next(m, &cell, &distance);) {
        const Standing standing = standing_at(m, unit, cell, none);
        if (standing == STANDING_BARRED) continue;
        flood_spread(m, cell, moves_from(m, cell, unit->size, none));
        if (!map_fits(m->map, cell, unit->size)) continue;
        if (standing == STANDING_FREE || cell_equal(exit, unit->cell)) exit = cell;
        if (standing == STANDING_FREE) break;
    }
    unit->wish = (uint8_t)first_step(m, unit, exit);
    unit->remaining = flood_distance(m, exit);
}

void site_outlook(const Movement *m, const SingleUnit *unit, Outlook *outlook) {
    outlook->moves = (uint8_t)moves_from(m, unit->cell, unit->size, (MusterRect){0});
    outlook->forward = (uint8_t)(outlook->moves & 1U << unit->wish);
    outlook->remaining = unit->remaining;
    for (int32_t d = 0; d < DIRECTIONS; d++) outlook->regret[d] = direction_angle(d, unit->wish) * STRAIGHT / 2;
    outlook_choose(outlook);
}
