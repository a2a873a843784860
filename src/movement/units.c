/* Units coming and going. */
#include "movement/flood.h"
#include "movement/homes.h"
#include "movement/knots.h"
#include "movement/movement.h"
#include "movement/orders.h"
#include "movement/rank.h"
#include "movement/rest.h"
#include "movement/sites.h"
#include "movement/stepping.h"

enum { LONG_AGO = -100000 };

bool units_reserve(Movement *m) {
    if (m->spare_count || m->slot_count < m->capacity) return true;
    Heap *const heap = m->heap;
    const size_t count = m->capacity ? (size_t)m->capacity * 2 : 64;
    const bool ok = heap_resize(heap, &m->units, count, sizeof *m->units) &&
                    heap_resize(heap, &m->motions, count, sizeof *m->motions) &&
                    heap_resize(heap, &m->inertias, count, sizeof *m->inertias) &&
                    heap_resize(heap, &m->wakes, count, sizeof *m->wakes) &&
                    heap_resize(heap, &m->stepping, count / 64, sizeof *m->stepping) &&
                    heap_resize(heap, &m->waiting, count / 64, sizeof *m->waiting) &&
                    heap_resize(heap, &m->deciders, 2 * count, sizeof *m->deciders) &&
                    heap_resize(heap, &m->sorted, count, sizeof *m->sorted) &&
                    heap_resize(heap, &m->followers, count, sizeof *m->followers) &&
                    heap_resize(heap, &m->spare_slots, count, sizeof *m->spare_slots) &&
                    heap_resize(heap, &m->arrivals, count, sizeof *m->arrivals);
    if (ok) m->capacity = (uint32_t)count;
    return ok;
}

/* A freed tile is not yet empty, so those that are being left or crossed count as taken. */
static bool is_empty(const Movement *m, Cell cell, int32_t size) {
    if (!map_fits(m->map, cell, size)) return false;
    for (int32_t y = 0; y < size; y++)
        for (int32_t x = 0; x < size; x++) {
            const Tile *const tile = tile_at(m, cell_at(cell.x + x, cell.y + y));
            if (tile->owner || tile->leaving || tile->swept) return false;
        }
    return true;
}

static uint32_t moves_on_map(const MusterMap *map, Cell cell) {
    uint32_t moves = 0;
    for (int32_t d = 0; d < DIRECTIONS; d++)
        moves |= (uint32_t)map_contains(map, cell.x + DIRECTION_X[d], cell.y + DIRECTION_Y[d]) << d;
    return moves;
}

bool units_find_room(Movement *m, Cell *cell, int32_t size) {
    if (is_empty(m, *cell, size)) return true;
    /* First on this side of the walls, and only then through them. */
    for (int32_t pass = 0; pass < 2; pass++) {
        flood_begin(m, *cell);
        Cell found;
        for (int32_t distance = 0; flood_next(m, &found, &distance);) {
            if (is_empty(m, found, size)) {
                *cell = found;
                return true;
            }
            flood_spread(m, found, pass ? moves_on_map(m->map, found) : map_moves(m->map, found, 1));
        }
    }
    return false;
}

Slot unit_add(Movement *m, MusterId id, Cell cell, const MusterUnitDef *def) {
    const Slot slot = m->spare_count ? m->spare_slots[--m->spare_count] : m->slot_count++;
    const MusterFixed speed = clamp_i32(def->speed / MUSTER_TICK_RATE, 1, STEP - 1);
    const int32_t facing = def->team % 2 ? 0 : 4;
    m->units[slot] = (SingleUnit){.cell = cell,
                                  .goal = cell,
                                  .beacon = cell,
                                  .id = id,
                                  .size = (uint8_t)def->size,
                                  .team = (uint8_t)def->team,
                                  .priority = (uint16_t)def->priority,
                                  .direction = (uint8_t)facing,
                                  .came = (uint8_t)facing,
                                  .speed = speed,
                                  .pace = speed,
                                  .is_ranged = def->damage && def->range > 1,
                                  .is_alive = true,
                                  .has_entered = true,
                                  .has_arrived = true,
                                  .pushed = LONG_AGO,
                                  .asked = LONG_AGO,
                                  .tangled = LONG_AGO,
                                  .stuck = LONG_AGO};
    /* The odometer runs on from the slot's last unit, whose followers may still be reading it. */
    m->motions[slot] = (Motion){
        .odometer = m->motions[slot].odometer, .moved = LONG_AGO, .is_eased = def->acceleration || def->turn_rate};
    const int32_t turn_rate = (int32_t)((int64_t)def->turn_rate * 65536 / 360 / MUSTER_TICK_RATE);
    m->inertias[slot] = (Inertia){
        .acceleration =
            def->acceleration ? clamp_i32(def->acceleration / (MUSTER_TICK_RATE * MUSTER_TICK_RATE), 1, STEP) : 0,
        .heading = (uint16_t)(facing * 8192),
        .turn_rate = (uint16_t)(def->turn_rate ? clamp_i32(turn_rate, 1, 32768) : 0)};
    m->alive_count++;
    tiles_set_owner(m, cell, def->size, slot);
    home_seize(m, slot, cell);
    unit_rank(m, slot);
    unit_rest(m, slot, MUSTER_STATE_GOAL_REACHED);
    return slot;
}

void unit_remove(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    orders_clear(m, slot);
    if (is_stepping(unit)) step_end(m, slot);
    if (unit->is_on_site) site_leave(m, slot);
    unit_stir(m, slot);
    set_remove(m->waiting, &m->waiting_count, slot);
    tiles_set_owner(m, unit->cell, unit->size, 0);
    unit->is_alive = false;
    m->spare_slots[m->spare_count++] = slot;
    m->alive_count--;
    knots_retry(m);
}
