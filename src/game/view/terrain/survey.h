/* What the ground painter needs to know of the tiles in and round an area, worked out once for all their pixels. */
#ifndef GAME_VIEW_TERRAIN_SURVEY_H
#define GAME_VIEW_TERRAIN_SURVEY_H

#include "land.h"

/* Sets of terrains. */
enum {
    IS_GROUND = 1 << MUSTER_TERRAIN_GROUND,
    IS_ROAD = 1 << MUSTER_TERRAIN_ROAD,
    IS_BRIDGE = 1 << MUSTER_TERRAIN_BRIDGE,
    IS_GRASS = 1 << MUSTER_TERRAIN_GRASS,
    IS_MUD = 1 << MUSTER_TERRAIN_MUD,
    IS_WATER = 1 << MUSTER_TERRAIN_WATER,
    IS_FOREST = 1 << MUSTER_TERRAIN_FOREST,
    IS_ROCK = 1 << MUSTER_TERRAIN_ROCK,
    IS_WALL = 1 << MUSTER_TERRAIN_WALL,
    IS_BOULDER = 1 << MUSTER_TERRAIN_COUNT
};

/* A tile's look depends on no tile farther away than this. */
enum { SURVEY_REACH = 8 };

typedef struct Plot {
    uint16_t is;
    uint16_t near;       /* all that lies from one tile up and left to two down and right */
    float tone;          /* from -1, dark, to 1, light */
    float depth;         /* how many tiles it lies inside water or rock, up to 4 */
    bool crossed_upward; /* a bridge that is crossed along y */
} Plot;

typedef struct Survey {
    MusterRect area;
    Plot *plots;
} Survey;

/* The plots are right in the area and up to three tiles round it. If memory is out there are none. */
void survey_make(Survey *survey, const Land *land, MusterRect area);
void survey_free(Survey *survey);

static inline Plot *survey_plot(const Survey *survey, int32_t x, int32_t y) {
    return &survey->plots[(y - survey->area.y) * survey->area.width + x - survey->area.x];
}

#endif
