#include "support/ration.h"

#include <stdlib.h>

static void *resize(void *user, void *block, size_t size) {
    Ration *const ration = user;
    if (!size) {
        ration->blocks -= block != NULL;
        free(block);
        return NULL;
    }
    if (++ration->requests == ration->fail_at) return NULL;
    ration->blocks += !block;
    return realloc(block, size);
}

MusterAllocator ration_allocator(Ration *ration) { return (MusterAllocator){resize, ration}; }
