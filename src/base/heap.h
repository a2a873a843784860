/* A heap owns every block of one object, so the object can be measured, copied and freed as a whole. */
#ifndef BASE_HEAP_H
#define BASE_HEAP_H

#include <muster/base.h>

typedef struct HeapBlock HeapBlock;

typedef struct Heap {
    MusterAllocator allocator;
    HeapBlock *first;
    size_t bytes;
    bool failed; /* set by a failed allocation, and cleared by whoever reports it */
} Heap;

Heap heap_make(const MusterAllocator *allocator);
/* Frees every block. The heap itself may live in one of them. */
void heap_release(Heap *heap);

/* Zeroed memory for `count` items, or NULL. */
void *heap_alloc(Heap *heap, size_t count, size_t item_size);
/* The same, not zeroed: the system then finds its pages as they are first written, not all at once. */
void *heap_alloc_raw(Heap *heap, size_t count, size_t item_size);
void heap_free(Heap *heap, void *block);

/* The next three take the address of a pointer of any type, and leave it alone on failure. */

/* Resizes a block, which may be NULL, to `count` items. New bytes are zero. */
bool heap_resize(Heap *heap, void *pointer_address, size_t count, size_t item_size);
/* Makes room for at least `needed` items, growing by doubling. */
bool heap_reserve(Heap *heap, void *pointer_address, uint32_t *capacity, size_t needed, size_t item_size);
/* Replaces a pointer to another heap's block with one to a copy in this heap. NULL stays NULL. */
bool heap_adopt(Heap *heap, void *pointer_address);

/* A growing array. All zero is an empty one. */
#define LIST(Type)                                                                                                     \
    struct {                                                                                                           \
        Type *items;                                                                                                   \
        uint32_t count, capacity;                                                                                      \
    }
#define LIST_RESERVE(heap, list, needed)                                                                               \
    ((size_t)(needed) <= (list).capacity ||                                                                            \
     heap_reserve(heap, &(list).items, &(list).capacity, needed, sizeof *(list).items))
#define LIST_PUSH(heap, list, item)                                                                                    \
    (LIST_RESERVE(heap, list, (size_t)(list).count + 1) && ((list).items[(list).count++] = (item), true))
#define LIST_FREE(heap, list) (heap_free(heap, (list).items), (list).items = NULL, (list).count = (list).capacity = 0)

#endif
