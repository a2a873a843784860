/* Two steps are too close in a convex set of (follower's progress, leader's progress). Three lines round that set are
   worked out once for each way that steps can lie, which leaves a tick with additions and comparisons. */
#include "movement/stepping.h"

enum {
    SAMPLES = 128,
    SLACK = 76 /* in 256ths: just under the 0.3 tiles that footprints may overlap by */
};

typedef struct StepPair {
    int32_t dx, dy; /* from the leader's origin to the follower's, middle to middle, in half tiles */
    int32_t sizes;  /* both added */
    int32_t follower_direction, leader_direction;
} StepPair;

static bool is_too_close(const StepPair *pair, int32_t follower, int32_t leader) {
    const int32_t x = pair->dx * SAMPLES + 2 * (DIRECTION_X[pair->follower_direction] * follower -
                                                DIRECTION_X[pair->leader_direction] * leader);
    const int32_t y = pair->dy * SAMPLES + 2 * (DIRECTION_Y[pair->follower_direction] * follower -
                                                DIRECTION_Y[pair->leader_direction] * leader);
    const int32_t gap = pair->sizes * SAMPLES - SLACK;
    return x * x + y * y < gap * gap;
}

/* The leader's progress at which it is nearest to the follower, rounded down. */
static int32_t nearest_progress(const StepPair *pair, int32_t follower) {
    const int32_t x = pair->dx * SAMPLES + 2 * DIRECTION_X[pair->follower_direction] * follower;
    const int32_t y = pair->dy * SAMPLES + 2 * DIRECTION_Y[pair->follower_direction] * follower;
    const int32_t along = x * DIRECTION_X[pair->leader_direction] + y * DIRECTION_Y[pair->leader_direction];
    return clamp_i32(along / (pair->leader_direction & 1 ? 4 : 2), 0, SAMPLES);
}

static Spacing work_out(const StepPair *pair) {
    int32_t first = SAMPLES, lag = -SAMPLES + 1, clear_at = 0;
    for (int32_t follower = 0; follower <= SAMPLES; follower++) {
        int32_t leader = nearest_progress(pair, follower);
        if (!is_too_close(pair, follower, leader)) continue;
        while (leader <= SAMPLES && is_too_close(pair, follower, leader)) leader++;
        first = min_i32(first, follower);
        lag = max_i32(lag, leader - follower);
        clear_at = max_i32(clear_at, leader);
    }
    return (Spacing){(uint8_t)max_i32(first - 1, 0), (int8_t)min_i32(lag, INT8_MAX),
                     (uint8_t)min_i32(clear_at, SAMPLES), true};
}

static Spacing look_up(const Movement *m, const StepPair *pair) {
    /* The sizes tell whether the offsets are odd, so the table needs only their halves. */
    const int32_t column = (pair->dx + 2 * SPACING_SIDE) / 2 - SPACING_SIDE + SPACING_REACH;
    const int32_t row = (pair->dy + 2 * SPACING_SIDE) / 2 - SPACING_SIDE + SPACING_REACH;
    if (column < 0 || row < 0 || column >= SPACING_SIDE || row >= SPACING_SIDE) return (Spacing){0};
    const int32_t place = ((pair->sizes - 2) * SPACING_SIDE + row) * SPACING_SIDE + column;
    Spacing *const spacing =
        &m->spacings[(place * DIRECTIONS + pair->follower_direction) * DIRECTIONS + pair->leader_direction];
    if (!spacing->is_known) *spacing = work_out(pair);
    return *spacing;
}

Spacing spacing_between(const Movement *m, const SingleUnit *follower, const SingleUnit *leader) {
    const Cell behind = unit_origin(follower), ahead = unit_origin(leader);
    const int32_t shift = follower->size - leader->size;
    const StepPair pair = {2 * (behind.x - ahead.x) + shift, 2 * (behind.y - ahead.y) + shift,
                           follower->size + leader->size, follower->direction, leader->direction};
    return look_up(m, &pair);
}

bool spacings_init(Movement *m) {
    const size_t size_sums = 2 * MUSTER_MAX_SIZE - 1;
    m->spacings =
        heap_alloc(m->heap, size_sums * SPACING_SIDE * SPACING_SIDE * DIRECTIONS * DIRECTIONS, sizeof(Spacing));
    return m->spacings != NULL;
}
