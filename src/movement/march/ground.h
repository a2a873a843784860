/* The ground as a whole formation sees it: a rock is no obstacle to one that is wide enough to flow round it. */
#ifndef MOVEMENT_MARCH_GROUND_H
#define MOVEMENT_MARCH_GROUND_H

#include "movement/march/state.h"

enum { MOST_ROCK_SIDE = 8 };

typedef struct Ground {
    const Movement *m;
    int32_t size, team;
    int32_t rock_side; /* at most MOST_ROCK_SIDE */
    bool minds_fences;
    MusterRect rock; /* the last one that was met */
} Ground;

/* Whether one unit could stand on the tile, which need not lie on the map. */
bool ground_is_open(const Ground *ground, Cell cell);
/* Whether a step meets nothing worse than a rock. */
bool ground_lets_step(Ground *ground, Cell from, int32_t direction);
/* How many steps in a direction it lets a formation take, up to `most`. */
int32_t ground_run(Ground *ground, Cell from, int32_t direction, int32_t most);

#endif
