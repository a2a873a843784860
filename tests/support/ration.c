#include "support/ration.h"

#include "support/check.h"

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

int64_t ration_starve_steps(Ration *ration, const MusterWorld *world, bool (*goes_on)(const MusterWorld *world)) {
    const int64_t blocks = ration->blocks;
    int64_t request = 1;
    for (bool has_failed = true; has_failed; request += 1 + request / 32) {
        ration->fail_at = 0;
        MusterWorld *const copy = muster_world_clone(world, NULL);
        ration->fail_at = ration->requests + request;
        bool is_reported = false;
        while (goes_on(copy) && !ration_failed(ration)) is_reported |= muster_world_step(copy, NULL) != MUSTER_OK;
        has_failed = ration_failed(ration);
        assert_int_equal(is_reported, has_failed);
        muster_world_step(copy, NULL);
        muster_world_destroy(copy);
        assert_int_equal(ration->blocks, blocks);
    }
    return request;
}
