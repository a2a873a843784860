#include "poses.h"

#include <SDL.h>

void poses_read(Poses *poses, const MusterWorld *world, const MusterRect *area) {
    const size_t count = muster_world_poses(world, area, poses->items, poses->capacity);
    MusterPose *larger = count > poses->capacity ? SDL_realloc(poses->items, 2 * count * sizeof *larger) : NULL;
    if (larger) {
        *poses = (Poses){larger, 0, 2 * count};
        muster_world_poses(world, area, poses->items, poses->capacity);
    }
    poses->count = SDL_min(count, poses->capacity);
}

void poses_free(Poses *poses) {
    SDL_free(poses->items);
    *poses = (Poses){0};
}
