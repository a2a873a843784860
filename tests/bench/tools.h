/* What the benchmark's small programs share. They stop at the first error. */
#ifndef BENCH_TOOLS_H
#define BENCH_TOOLS_H

#include <muster/muster.h>

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static inline void require(bool ok, const char *otherwise) {
    if (ok) return;
    fprintf(stderr, "%s\n", otherwise);
    exit(1);
}

static inline void *allocate(size_t count, size_t size) {
    void *const block = calloc(count + 1, size);
    require(block, "out of memory");
    return block;
}

static inline MusterScenario *load(const char *path) {
    MusterError error;
    MusterScenario *const scenario = muster_scenario_load(path, NULL, &error);
    require(scenario, error.message);
    return scenario;
}

/* Processor time, so that other programs do not count. */
static inline double milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

#endif
