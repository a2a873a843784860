#include "combat/grid.h"

enum { SECTOR_SHIFT = 3, SECTOR_SIDE = 1 << SECTOR_SHIFT };

bool grid_init(Grid *grid, Heap *heap, const MusterMap *map) {
    grid->columns = (map->width + SECTOR_SIDE - 1) / SECTOR_SIDE;
    grid->rows = (map->height + SECTOR_SIDE - 1) / SECTOR_SIDE;
    const size_t count = (size_t)grid->columns * (size_t)grid->rows;
    grid->sectors = heap_alloc(heap, count, sizeof *grid->sectors);
    grid->firsts = heap_alloc(heap, count * MUSTER_MAX_TEAMS, sizeof *grid->firsts);
    grid->stirred = heap_alloc(heap, count, sizeof *grid->stirred);
    grid->hot = heap_alloc(heap, count, sizeof *grid->hot);
    return grid->sectors && grid->firsts && grid->stirred && grid->hot;
}

bool grid_adopt(Grid *grid, Heap *heap) {
    return heap_adopt(heap, &grid->sectors) && heap_adopt(heap, &grid->firsts) && heap_adopt(heap, &grid->stirred) &&
           heap_adopt(heap, &grid->hot);
}

static int32_t sector_of(const Grid *grid, Cell cell) {
    return (cell.y >> SECTOR_SHIFT) * grid->columns + (cell.x >> SECTOR_SHIFT);
}

/* The sectors that hold the top-left tile of every unit within some distance of an area. */
static MusterRect sectors_near(const Combat *c, MusterRect area, int32_t distance) {
    const Grid *const grid = &c->grid;
    const int32_t before = distance + c->largest_size - 1;
    const int32_t left = max_i32(area.x - before, 0) >> SECTOR_SHIFT, top = max_i32(area.y - before, 0) >> SECTOR_SHIFT;
    const int32_t right = min_i32((area.x + area.width - 1 + distance) >> SECTOR_SHIFT, grid->columns - 1);
    const int32_t bottom = min_i32((area.y + area.height - 1 + distance) >> SECTOR_SHIFT, grid->rows - 1);
    return (MusterRect){left, top, right - left + 1, bottom - top + 1};
}

static void stir(Grid *grid, int32_t sector, int32_t team) {
    if (!grid->sectors[sector].stirred) grid->stirred[grid->stirred_count++] = sector;
    grid->sectors[sector].stirred |= (uint8_t)team_bit(team);
}

void grid_stir(Combat *c, Slot slot) {
    stir(&c->grid, sector_of(&c->grid, c->bodies[slot].cell), c->bodies[slot].team);
}

void grid_add(Combat *c, Slot slot) {
    Body *const body = &c->bodies[slot];
    const int32_t sector = sector_of(&c->grid, body->cell), team = c->m->units[slot].team;
    Slot *const first = &c->grid.firsts[sector * MUSTER_MAX_TEAMS + team - 1];
    body->previous = 0;
    body->next = *first;
    if (*first) c->bodies[*first].previous = slot;
    *first = slot;
    c->grid.sectors[sector].teams |= (uint8_t)team_bit(team);
    stir(&c->grid, sector, team);
}

void grid_remove(Combat *c, Slot slot) {
    const Body *const body = &c->bodies[slot];
    const int32_t sector = sector_of(&c->grid, body->cell), team = c->m->units[slot].team;
    Slot *const first = &c->grid.firsts[sector * MUSTER_MAX_TEAMS + team - 1];
    *(body->previous ? &c->bodies[body->previous].next : first) = body->next;
    if (body->next) c->bodies[body->next].previous = body->previous;
    if (!*first) c->grid.sectors[sector].teams &= (uint8_t)~team_bit(team);
    stir(&c->grid, sector, team);
}

static void track(Combat *c, Slot slot) {
    const SingleUnit *const unit = &c->m->units[slot];
    Body *const body = &c->bodies[slot];
    if (!unit->is_alive) return;
    const Cell cell = c->m->motions[slot].odometer % STEP < STEP / 2 ? unit_origin(unit) : unit->cell;
    const int32_t sector = sector_of(&c->grid, cell);
    const bool has_left = sector != sector_of(&c->grid, body->cell);
    if (has_left) grid_remove(c, slot);
    body->cell = cell;
    if (has_left) grid_add(c, slot);
    stir(&c->grid, sector, unit->team);
}

void grid_track(Combat *c, bool is_all) {
    const Movement *const m = c->m;
    for (Slot slot = 1; is_all && slot < m->slot_count; slot++) track(c, slot);
    if (!is_all && !c->moving_count && !m->stepping_count) return;
    for (uint32_t word = 0; word * 64 < m->slot_count; word++) {
        for (uint64_t bits = c->moving[word] | m->stepping[word]; bits; bits &= bits - 1)
            track(c, word * 64 + (Slot)__builtin_ctzll(bits));
        c->moving[word] = m->stepping[word];
    }
    c->moving_count = m->stepping_count;
}

static uint32_t heat(Grid *grid, int32_t sector, uint32_t hot_count) {
    if (!grid->sectors[sector].is_hot) grid->hot[hot_count++] = sector;
    grid->sectors[sector].is_hot = true;
    return hot_count;
}

/* Lists the sectors near a stirred one that hold an enemy of those who stirred, and if there are any, that one. */
static uint32_t heat_around(Combat *c, int32_t sector, uint32_t hot_count) {
    Grid *const grid = &c->grid;
    const uint32_t stirred = grid->sectors[sector].stirred, enemies = stirred & (stirred - 1) ? ~0U : ~stirred;
    const int32_t side = SECTOR_SIDE + c->largest_size - 1;
    const MusterRect tiles = {sector % grid->columns * SECTOR_SIDE, sector / grid->columns * SECTOR_SIDE, side, side};
    const MusterRect near = sectors_near(c, tiles, c->furthest_watch);
    for (int32_t y = near.y; y < near.y + near.height; y++)
        for (int32_t x = near.x; x < near.x + near.width; x++)
            if (grid->sectors[y * grid->columns + x].teams & enemies)
                hot_count = heat(grid, sector, heat(grid, y * grid->columns + x, hot_count));
    grid->sectors[sector].stirred = 0;
    return hot_count;
}

void grid_alert(Combat *c) {
    Grid *const grid = &c->grid;
    uint32_t hot_count = 0;
    while (grid->stirred_count) hot_count = heat_around(c, grid->stirred[--grid->stirred_count], hot_count);
    while (hot_count) {
        const int32_t sector = grid->hot[--hot_count];
        grid->sectors[sector].is_hot = false;
        for (uint32_t teams = grid->sectors[sector].teams; teams; teams &= teams - 1)
            for (Slot slot = grid->firsts[sector * MUSTER_MAX_TEAMS + __builtin_ctz(teams)]; slot;
                 slot = c->bodies[slot].next)
                set_add(c->alert, &c->alert_count, slot);
    }
}

Scan scan_begin(const Combat *c, MusterRect area, int32_t distance, int32_t team) {
    const MusterRect near = sectors_near(c, area, distance);
    return (Scan){.c = c,
                  .left = near.x,
                  .right = near.x + near.width - 1,
                  .bottom = near.y + near.height - 1,
                  .x = near.x - 1,
                  .y = near.y,
                  .enemies = ~team_bit(team)};
}

Slot scan_next_list(Scan *scan) {
    const Grid *const grid = &scan->c->grid;
    while (!scan->teams_left) {
        if (++scan->x > scan->right) scan->x = scan->left, scan->y++;
        if (scan->y > scan->bottom) return 0;
        scan->teams_left = grid->sectors[scan->y * grid->columns + scan->x].teams & scan->enemies;
    }
    const int32_t team = __builtin_ctz(scan->teams_left);
    scan->teams_left &= scan->teams_left - 1;
    return grid->firsts[(scan->y * grid->columns + scan->x) * MUSTER_MAX_TEAMS + team];
}
