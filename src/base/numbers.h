/* Whole-number arithmetic and hashing. */
#ifndef BASE_NUMBERS_H
#define BASE_NUMBERS_H

#include <stdint.h>

static inline int32_t min_i32(int32_t a, int32_t b) { return a < b ? a : b; }
static inline int32_t max_i32(int32_t a, int32_t b) { return a > b ? a : b; }
static inline int32_t abs_i32(int32_t a) { return a < 0 ? -a : a; }
static inline int32_t sign_i32(int32_t a) { return (a > 0) - (a < 0); }
static inline int32_t clamp_i32(int32_t a, int32_t least, int32_t most) { return min_i32(max_i32(a, least), most); }
static inline uint32_t min_u32(uint32_t a, uint32_t b) { return a < b ? a : b; }
static inline uint32_t max_u32(uint32_t a, uint32_t b) { return a > b ? a : b; }

/* Rounded down. */
static inline uint32_t square_root(uint64_t value) {
    if (!value) return 0;
    uint64_t root = 0;
    for (uint64_t bit = (uint64_t)1 << ((63 - __builtin_clzll(value)) & ~1); bit; bit >>= 2) {
        const uint64_t trial = root + bit;
        root >>= 1;
        if (value >= trial) value -= trial, root += bit;
    }
    return (uint32_t)root;
}

/* Folds a value into a hash. It also serves as a source of random numbers that needs no state. */
static inline uint64_t hash_mix(uint64_t hash, uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15U + 0x632BE59BD9B4E019U;
    hash = (hash ^ (hash >> 32)) * 0xD6E8FEB86659FD93U;
    return hash ^ (hash >> 29);
}

#endif
