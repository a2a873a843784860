/* The open list of a search for one path: a ring of buckets, by estimated length.
   A bucket is not sorted. A search stays exact by taking a node again when it finds a shorter way to it, and by going
   on until every bucket below the best length is empty. That is much cheaper than a heap. */
#ifndef PATH_FRONTIER_H
#define PATH_FRONTIER_H

#include "base/heap.h"
#include "map/grid.h"

#include <string.h>

/* Steps are so long that two ways on the largest map never compare otherwise than with the true square root of 2. */
typedef int64_t Length;
static const Length EXACT_STRAIGHT = 38613965, EXACT_DIAGONAL = 54608393;
static const Length NO_LENGTH = INT64_MAX;

static inline Length exact_distance(Cell a, Cell b) {
    const int32_t dx = abs_i32(a.x - b.x), dy = abs_i32(a.y - b.y);
    return EXACT_STRAIGHT * max_i32(dx, dy) + (EXACT_DIAGONAL - EXACT_STRAIGHT) * min_i32(dx, dy);
}

enum { FRONTIER_BUCKETS = 1024 };

typedef struct FrontierEntry {
    uint32_t node, next;
} FrontierEntry;

typedef struct Frontier {
    LIST(FrontierEntry) entries; /* from 1 */
    uint32_t spare;              /* the first of a list of entries to use again */
    uint32_t waiting;
    int32_t shift;  /* from a length to its bucket */
    Length current; /* the bucket being emptied, not wrapped round */
    uint32_t buckets[FRONTIER_BUCKETS];
} Frontier;

/* `least` is the first estimate, and a bucket spans 2 to the power of `shift`. */
static inline void frontier_start(Frontier *frontier, Length least, int32_t shift) {
    if (frontier->waiting) memset(frontier->buckets, 0, sizeof frontier->buckets);
    frontier->entries.count = 1;
    frontier->spare = frontier->waiting = 0;
    frontier->shift = shift;
    frontier->current = least >> shift;
}

/* An estimate beyond the ring goes into its last bucket: too early, which costs time but not exactness. */
static inline bool frontier_push(Frontier *frontier, Heap *heap, uint32_t node, Length estimate) {
    uint32_t entry = frontier->spare;
    if (entry) {
        frontier->spare = frontier->entries.items[entry].next;
    } else {
        if (!LIST_RESERVE(heap, frontier->entries, frontier->entries.count + 1)) return false;
        entry = frontier->entries.count++;
    }
    const Length wanted = estimate >> frontier->shift, last = frontier->current + FRONTIER_BUCKETS - 1;
    const Length bucket = wanted < last ? wanted : last;
    uint32_t *const first =
        &frontier->buckets[(bucket > frontier->current ? bucket : frontier->current) & (FRONTIER_BUCKETS - 1)];
    frontier->entries.items[entry] = (FrontierEntry){node, *first};
    *first = entry;
    frontier->waiting++;
    return true;
}

/* Takes the newest node of the lowest bucket. Returns false once no estimate can be below `best`. */
static inline bool frontier_pop(Frontier *frontier, Length best, uint32_t *node) {
    if (!frontier->waiting) return false;
    while (!frontier->buckets[frontier->current & (FRONTIER_BUCKETS - 1)]) frontier->current++;
    if (frontier->current << frontier->shift >= best) return false;
    uint32_t *const first = &frontier->buckets[frontier->current & (FRONTIER_BUCKETS - 1)];
    const uint32_t entry = *first;
    *node = frontier->entries.items[entry].node;
    *first = frontier->entries.items[entry].next;
    frontier->entries.items[entry].next = frontier->spare;
    frontier->spare = entry;
    frontier->waiting--;
    return true;
}

#endif
