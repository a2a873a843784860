/* Seeded random numbers that are the same everywhere. */
#ifndef SUPPORT_RANDOM_H
#define SUPPORT_RANDOM_H

#include "base/numbers.h"

typedef struct Random {
    uint64_t seed, drawn;
} Random;

/* From `least` to `most`, both included. */
static inline int32_t random_between(Random *random, int32_t least, int32_t most) {
    return least + (int32_t)(hash_mix(hash_mix(0, random->seed), random->drawn++) % (uint64_t)(most - least + 1));
}

#endif
