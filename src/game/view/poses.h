/* A list of units' poses that grows as needed. */
#ifndef GAME_VIEW_POSES_H
#define GAME_VIEW_POSES_H

#include <muster/world.h>

/* All zero to start with. */
typedef struct Poses {
    MusterPose *items;
    size_t count, capacity;
} Poses;

/* Reads the units in an area, or all for NULL. If memory is out it reads as many as fit. */
void poses_read(Poses *poses, const MusterWorld *world, const MusterRect *area);
void poses_free(Poses *poses);

#endif
