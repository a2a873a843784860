/* The least gap that two units have to keep. */
#ifndef SUPPORT_POSES_H
#define SUPPORT_POSES_H

#include <muster/muster.h>

static inline bool are_too_close(const MusterPose *a, const MusterPose *b) {
    const int64_t shift = (int64_t)(a->size - b->size) * (MUSTER_ONE / 2);
    const int64_t dx = a->position.x - b->position.x + shift, dy = a->position.y - b->position.y + shift;
    const int64_t gap = (int64_t)(a->size + b->size) * (MUSTER_ONE / 2) - MUSTER_ONE * 3 / 10;
    return dx * dx + dy * dy < gap * gap;
}

#endif
