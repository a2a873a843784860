/* A priority queue of 64-bit keys, least first. Users pack what a key stands for into its low bits. */
#ifndef BASE_QUEUE_H
#define BASE_QUEUE_H

#include "base/heap.h"

typedef LIST(uint64_t) Queue;

/* Returns false if memory runs out. */
static inline bool queue_add(Queue *queue, Heap *heap, uint64_t key) {
    if (!LIST_RESERVE(heap, *queue, queue->count + 1)) return false;
    uint32_t place = queue->count++;
    for (; place && queue->items[(place - 1) / 2] > key; place = (place - 1) / 2)
        queue->items[place] = queue->items[(place - 1) / 2];
    queue->items[place] = key;
    return true;
}

/* The queue must not be empty. */
static inline uint64_t queue_take(Queue *queue) {
    uint64_t *const items = queue->items;
    const uint64_t least = items[0], last = items[--queue->count];
    uint32_t place = 0;
    for (uint32_t child = 1; child < queue->count; place = child, child = 2 * child + 1) {
        child += child + 1 < queue->count && items[child + 1] < items[child];
        if (items[child] >= last) break;
        items[place] = items[child];
    }
    items[place] = last;
    return least;
}

#endif
