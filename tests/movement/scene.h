/* Random scenes that can be solved: the goals are where legal moves from the start have led. */
#ifndef MOVEMENT_SCENE_H
#define MOVEMENT_SCENE_H

#include "support/maps.h"

#include <muster/muster.h>
#include <stdio.h>

enum { SCENE_SIDE = 40, SCENE_TILES = SCENE_SIDE * SCENE_SIDE, SCENE_UNITS = 480, SCENE_GROUPS = 4 };

typedef struct SceneUnit {
    MusterTile start, goal;
    int32_t size, speed, priority;
    int32_t group; /* from 1; 0 for a unit with a goal of its own */
} SceneUnit;

typedef struct Scene {
    int32_t width, height;
    uint8_t terrain[SCENE_TILES];
    MusterMap *map;
    SceneUnit units[SCENE_UNITS]; /* a unit's id is its place + 1 */
    int32_t unit_count;
    MusterTile clicks[SCENE_GROUPS + 1];
} Scene;

/* Open ground with rocks, rooms with doors, or a maze. Sets the size, the terrain and the map. */
void scene_draw_ground(Scene *scene, Random *random);
/* Destroy the scene's map when done. */
void scene_make(Scene *scene, uint64_t seed);
/* A world with the scene's units and orders. The allocator may be NULL. */
MusterWorld *scene_start(const Scene *scene, const MusterAllocator *allocator);
/* Writes the scene as a trial for the referee. */
void scene_write(const Scene *scene, int32_t limit, FILE *file);

#endif
