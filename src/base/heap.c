#include "base/heap.h"

#include "base/cache.h"

#include <stdlib.h>
#include <string.h>

struct HeapBlock {
    _Alignas(max_align_t) HeapBlock *previous;
    HeapBlock *next;
    size_t size;
    size_t shift; /* of this header, from the start of what the allocator gave */
};

/* Large blocks start on a line of cache, so that their items straddle no more lines than they must. */
enum { LARGE_BLOCK = 1 << 16 };

static void *start_of(HeapBlock *block) { return block ? (char *)block - block->shift : NULL; }

static void *standard_resize(void *user, void *block, size_t size) {
    (void)user;
    if (size) return realloc(block, size);
    free(block);
    return NULL;
}

static void *load_pointer(const void *address) {
    void *pointer = NULL;
    memcpy(&pointer, address, sizeof pointer);
    return pointer;
}

static void link_block(Heap *heap, HeapBlock *block) {
    block->previous = NULL;
    block->next = heap->first;
    if (block->next) block->next->previous = block;
    heap->first = block;
    heap->bytes += block->size;
}

static void unlink_block(Heap *heap, const HeapBlock *block) {
    *(block->previous ? &block->previous->next : &heap->first) = block->next;
    if (block->next) block->next->previous = block->previous;
    heap->bytes -= block->size;
}

Heap heap_make(const MusterAllocator *allocator) {
    return (Heap){.allocator = allocator && allocator->resize ? *allocator : (MusterAllocator){standard_resize, NULL}};
}

void heap_release(Heap *heap) {
    const MusterAllocator allocator = heap->allocator;
    HeapBlock *block = heap->first;
    heap->first = NULL;
    heap->bytes = 0;
    while (block) {
        HeapBlock *const next = block->next;
        allocator.resize(allocator.user, start_of(block), 0);
        block = next;
    }
}

void *heap_alloc(Heap *heap, size_t count, size_t item_size) {
    void *block = NULL;
    return heap_resize(heap, &block, count, item_size) ? block : NULL;
}

void heap_free(Heap *heap, void *block) {
    if (!block) return;
    HeapBlock *const header = (HeapBlock *)block - 1;
    unlink_block(heap, header);
    heap->allocator.resize(heap->allocator.user, start_of(header), 0);
}

/* NULL, with the old block as it was, if memory runs out. */
static HeapBlock *reallocate(const MusterAllocator *allocator, HeapBlock *old, size_t size) {
    const size_t old_shift = old ? old->shift : 0, kept = old && old->size < size ? old->size : size;
    const size_t slack = size >= LARGE_BLOCK || old_shift ? CACHE_LINE : 0;
    char *const start = allocator->resize(allocator->user, start_of(old), slack + sizeof(HeapBlock) + size);
    if (!start) return NULL;
    const size_t shift = slack ? -((uintptr_t)start + sizeof(HeapBlock)) % CACHE_LINE : 0;
    if (old && shift != old_shift) memmove(start + shift, start + old_shift, sizeof(HeapBlock) + kept);
    HeapBlock *const block = (HeapBlock *)(void *)(start + shift);
    *block = (HeapBlock){.size = size, .shift = shift};
    return block;
}

static bool resize(Heap *heap, void *pointer_address, size_t count, size_t item_size, bool zeroes) {
    void *data = load_pointer(pointer_address);
    HeapBlock *const old = data ? (HeapBlock *)data - 1 : NULL;
    const size_t old_size = old ? old->size : 0;
    size_t size = 0;
    if (__builtin_mul_overflow(count, item_size, &size) || size > SIZE_MAX / 2) {
        heap->failed = true;
        return false;
    }
    if (old) unlink_block(heap, old);
    HeapBlock *const block = reallocate(&heap->allocator, old, size);
    if (!block) {
        if (old) link_block(heap, old);
        heap->failed = true;
        return false;
    }
    link_block(heap, block);
    data = block + 1;
    if (zeroes && size > old_size) memset((char *)data + old_size, 0, size - old_size);
    memcpy(pointer_address, &data, sizeof data);
    return true;
}

bool heap_resize(Heap *heap, void *pointer_address, size_t count, size_t item_size) {
    return resize(heap, pointer_address, count, item_size, true);
}

void *heap_alloc_raw(Heap *heap, size_t count, size_t item_size) {
    void *block = NULL;
    return resize(heap, &block, count, item_size, false) ? block : NULL;
}

bool heap_reserve(Heap *heap, void *pointer_address, uint32_t *capacity, size_t needed, size_t item_size) {
    if (needed <= *capacity) return true;
    size_t grown = *capacity < 4 ? 4 : (size_t)*capacity * 2;
    if (grown < needed) grown = needed;
    if (grown > UINT32_MAX) {
        heap->failed = true;
        return false;
    }
    if (!heap_resize(heap, pointer_address, grown, item_size)) return false;
    *capacity = (uint32_t)grown;
    return true;
}

bool heap_adopt(Heap *heap, void *pointer_address) {
    const void *const original = load_pointer(pointer_address);
    if (!original) return true;
    const size_t size = ((const HeapBlock *)original - 1)->size;
    void *const copy = heap_alloc_raw(heap, size, 1);
    if (!copy) return false;
    memcpy(copy, original, size);
    memcpy(pointer_address, &copy, sizeof copy);
    return true;
}
