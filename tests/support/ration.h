/* An allocator that fails on demand and counts what is not given back. */
#ifndef SUPPORT_RATION_H
#define SUPPORT_RATION_H

#include <muster/world.h>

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

/* Steps copies of a world that was made with the ration for as long as `goes_on`, each with a later request failing.
   Every failure must be reported and leak nothing. Returns about how many requests those steps make. */
int64_t ration_starve_steps(Ration *ration, const MusterWorld *world, bool (*goes_on)(const MusterWorld *world));

#endif
