#include "movement/movement.h"

#include "movement/army/armies.h"
#include "movement/army/scouting.h"
#include "movement/congestion.h"
#include "movement/decide.h"
#include "movement/groups.h"
#include "movement/knots.h"
#include "movement/march.h"
#include "movement/plans.h"
#include "movement/stepping.h"

/* Searches are budgeted in tiles a tick and pushes in units. Both grow with the number of units. */
enum {
    SEARCH_BUDGET = 14000,
    ARMY_SEARCH_BUDGET = 10000,
    BUSY_SEARCH_BUDGET = 4000,
    PUSH_BUDGET = 1000,
    TILES_A_PUSH = 4,
    BUSY_PLANS = 3500 /* members */
};

bool movement_init(Movement *m, Heap *heap, const MusterMap *map) {
    *m = (Movement){.heap = heap, .map = map, .slot_count = 1};
    const size_t tiles = (size_t)map->width * (size_t)map->height;
    m->tiles = heap_alloc(heap, tiles, sizeof *m->tiles);
    m->homes = heap_alloc(heap, tiles, sizeof *m->homes);
    m->traffic =
        heap_alloc(heap, (size_t)((map->width >> CHUNK_SHIFT) + 1) * (size_t)((map->height >> CHUNK_SHIFT) + 1),
                   DIRECTIONS * sizeof *m->traffic);
    m->flood.distance = heap_alloc(heap, tiles, sizeof *m->flood.distance);
    return paths_init(&m->paths, heap, map) && m->tiles && m->traffic && m->homes && m->flood.distance &&
           spacings_init(m) && knots_init(m) && units_reserve(m) && LIST_PUSH(heap, m->groups, (UnitGroup){0}) &&
           LIST_PUSH(heap, m->queued, (QueuedOrder){0}) && LIST_RESERVE(heap, m->armies, 1);
}

bool movement_adopt(Movement *m, Heap *heap, const MusterMap *map) {
    m->heap = heap;
    m->map = map;
    void *const blocks[] = {&m->units,          &m->motions,
                            &m->inertias,       &m->wakes,
                            &m->stepping,       &m->waiting,
                            &m->deciders,       &m->sorted,
                            &m->spare_slots,    &m->arrivals,
                            &m->groups.items,   &m->busy_groups.items,
                            &m->queued.items,   &m->tiles,
                            &m->homes,          &m->tolled.items,
                            &m->traffic,        &m->laned.items,
                            &m->sites.items,    &m->spacings,
                            &m->flood.distance, &m->flood.open.items,
                            &m->chain.items,    &m->flood.reached.items,
                            &m->cells.items,    &m->slots.items,
                            &m->followers};
    bool ok = paths_adopt(&m->paths, heap, map);
    for (size_t i = 0; ok && i < sizeof blocks / sizeof *blocks; i++) ok = heap_adopt(heap, blocks[i]);
    return ok && groups_adopt(m) && armies_adopt(m) && marches_adopt(m) && knots_adopt(m);
}

void movement_destroy(Movement *m) { paths_destroy(&m->paths); }

static int32_t full_push_budget(const Movement *m) { return PUSH_BUDGET + (int32_t)m->alive_count / 32; }

static int32_t search_budget(const Movement *m) {
    if (m->is_busy) return BUSY_SEARCH_BUDGET;
    if (!m->armies.count) return SEARCH_BUDGET + (int32_t)m->alive_count / 4;
    /* Armies keep the searches going for long, in ticks that are dear enough, and most of all while they push hard. */
    const int32_t budget = ARMY_SEARCH_BUDGET + (int32_t)m->alive_count / 4;
    return budget - clamp_i32((full_push_budget(m) - m->push_budget) * TILES_A_PUSH, 0, budget / 2);
}

void movement_plan(Movement *m) {
    m->is_busy = plans_update(m) > BUSY_PLANS;
    const int32_t budget = search_budget(m);
    const int32_t for_scouting = m->is_busy ? 0 : scouting_share(m, budget);
    int32_t left = for_scouting;
    scouting_work(m, &left);
    paths_work(&m->paths, budget - for_scouting + left);
    armies_update(m);
    congestion_fade(m);
}

void movement_move(Movement *m) {
    m->decider_count = m->arrival_count = 0;
    m->push_budget = full_push_budget(m);
    steps_advance(m);
    decide_steps(m);
    m->tick++;
}

bool movement_at_rest(const Movement *m) { return !m->stepping_count && !m->waiting_count && !m->has_plans; }

static uint64_t cell_bits(Cell cell) { return (uint64_t)(uint16_t)cell.x << 16 | (uint16_t)cell.y; }

uint64_t movement_hash(const Movement *m, uint64_t hash) {
    hash = hash_mix(hash, (uint64_t)m->tick << 32 | m->sequence);
    for (size_t i = 0; i < MUSTER_SETTING_COUNT; i++) hash = hash_mix(hash, (uint32_t)m->settings[i]);
    for (Slot slot = 1; slot < m->slot_count; slot++) {
        const SingleUnit *const unit = &m->units[slot];
        if (!unit->is_alive) continue;
        hash = hash_mix(hash, (uint64_t)(uint32_t)unit->id << 32 | cell_bits(unit->cell));
        hash = hash_mix(hash, cell_bits(unit->goal) << 32 | m->motions[slot].odometer);
        hash = hash_mix(hash, (uint64_t)(uint32_t)unit->pace << 32 | (uint32_t)m->inertias[slot].velocity);
        hash = hash_mix(hash, (uint32_t)(unit->state | unit->direction << 4 | unit->team << 8 | unit->holds << 12));
        hash = hash_mix(hash, unit->rank);
        hash = hash_mix(hash, cell_bits(group_at(m, unit->group)->order.click));
        for (uint32_t at = unit->queue; at; at = m->queued.items[at].next)
            hash = hash_mix(hash, cell_bits(group_at(m, m->queued.items[at].group)->order.click));
    }
    return hash;
}
