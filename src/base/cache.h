/* Hints for the processor's cache. */
#ifndef BASE_CACHE_H
#define BASE_CACHE_H

enum { CACHE_LINE = 64 /* bytes */ };

/* Sends for the line at an address. The empty statement must stay: without it gcc takes a function that only prefetches
   for one that does nothing, and drops the call. */
static inline void cache_fetch(const void *address) {
    __builtin_prefetch(address);
    __asm__ volatile("");
}

#endif
