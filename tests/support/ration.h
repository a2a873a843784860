/* An allocator that fails on demand and counts what is not given back. */
#ifndef SUPPORT_RATION_H
#define SUPPORT_RATION_H

#include <muster/base.h>

typedef struct Ration {
    int64_t fail_at; /* the number of the request that fails, from 1; 0 for none */
    int64_t requests;
    int64_t blocks; /* in use */
} Ration;

/* The ration must outlive what is made with the allocator. */
MusterAllocator ration_allocator(Ration *ration);

static inline bool ration_failed(const Ration *ration) {
    return ration->fail_at && ration->requests >= ration->fail_at;
}

#endif
