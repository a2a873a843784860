/* A way with a width, for a crowd: a row of overlapping discs. */
#ifndef PATH_SWATH_H
#define PATH_SWATH_H

#include "map/map.h"

enum {
    STAGE_SHIFT = 2,
    STAGE_SPACING = 1 << STAGE_SHIFT, /* tiles, along the axes */
    GOAL_STAGES = 3,                  /* the last, which take in all the ground that the goals lie on */
    ALONG = 16
};

typedef struct Stage {
    Cell cell;
    int32_t distance;        /* from the goal, on the field that was grown along the swath. It falls at each stage */
    int8_t along_x, along_y; /* the direction, of length ALONG */
    uint8_t radius;          /* of the ground that the crowd takes, which ends at the nearest wall */
    uint8_t reach;           /* of the ground that it may use */
    bool is_narrow;          /* part of a pass, where two crowds cannot walk side by side */
} Stage;

typedef LIST(Stage) Swath;

static inline uint32_t stages_back(uint32_t place, int32_t count) { return place - min_u32(place, (uint32_t)count); }

static inline bool swath_is_at_goal(const Swath *swath, uint32_t place) { return place + GOAL_STAGES >= swath->count; }

/* How far two stages go the same way, from -100 to 100. */
static inline int32_t stages_accord(const Stage *a, const Stage *b) {
    return (a->along_x * b->along_x + a->along_y * b->along_y) * 100 / (ALONG * ALONG);
}

/* Appends the stages of another swath, from `first` to before `end`. Returns false if memory runs out. */
bool swath_append(Swath *swath, Heap *heap, const Swath *other, uint32_t first, uint32_t end);
/* The stage that a tile is beside, given the tile's distance on the swath's field. There must be a stage. */
uint32_t swath_place(const Swath *swath, Cell cell, int32_t distance);
/* Whether a swath, from a stage on, stays within `slack` tiles of another. */
bool swath_is_near(const Swath *swath, uint32_t first, const Swath *other, int32_t slack);

#endif
