/* The spatial grid: who is in each square of 8 by 8 tiles, by team. It finds the enemies near a place, and tells who
   has cause to look for any, so that units far from an enemy, or with nothing moving near them, cost no time. */
#ifndef COMBAT_GRID_H
#define COMBAT_GRID_H

#include "combat/state.h"

/* These return false if memory runs out. */
bool grid_init(Grid *grid, Heap *heap, const MusterMap *map);
bool grid_adopt(Grid *grid, Heap *heap);

void grid_add(Combat *c, Slot slot);
void grid_remove(Combat *c, Slot slot);
/* Counts a unit as having moved. */
void grid_stir(Combat *c, Slot slot);
/* Brings the bodies of those who have moved up to date, or with `is_all` everyone's, as if all had moved. */
void grid_track(Combat *c, bool is_all);
/* Alerts everyone who has had an enemy nearby come, move or go since the last call, or has moved near one. */
void grid_alert(Combat *c);

/* A walk over the enemies that may be within some distance of an area. */
typedef struct Scan {
    const Combat *c;
    int32_t left, right, bottom, x, y;
    uint32_t enemies, teams_left;
    Slot next;
} Scan;

Scan scan_begin(const Combat *c, MusterRect area, int32_t distance, int32_t team);
/* The first of the next list of enemies, or 0. */
Slot scan_next_list(Scan *scan);

/* The next enemy, or 0. */
static inline Slot scan_next(Scan *scan) {
    const Slot slot = scan->next ? scan->next : scan_next_list(scan);
    scan->next = scan->c->bodies[slot].next;
    return slot;
}

#endif
