/* The map as a crowd sees it: one point for each 4×4 tiles, with how wide the way is there. Points are worked out when
   a search first looks at them, so nothing has to be kept up when the map changes. */
#ifndef PATH_LATTICE_H
#define PATH_LATTICE_H

#include "path/field.h"

typedef struct LatticePoint {
    uint16_t serial; /* the rest is stale unless this is the lattice's */
    bool is_measured;
    uint8_t spot;          /* the tile of its square that it stands for */
    uint8_t room;          /* of that tile; see room.h */
    uint8_t known, linked; /* a bit for each direction: whether it has been tried, and leads to the next point */

    /* The search's own. */
    uint8_t crowd_room; /* from crowds that stand still */
    uint8_t way_in, width;
    bool is_settled, is_favoured;
    int16_t traffic, flow_x, flow_y; /* how many others come by, and the sum of their directions */
    int32_t cost, queue; /* of the best way here, and the part of that which is the wait at its narrowest place */
} LatticePoint;

typedef struct Lattice {
    LatticePoint *points; /* made when it is first used */
    int32_t columns, rows;
    int32_t wanted_room; /* more is not looked for */
    uint16_t serial;
    uint8_t team;
} Lattice;

/* What a lattice is worked out from. */
typedef struct Terrain {
    const MusterMap *map;
    const Layers *layers;
} Terrain;

/* Forgets all points. Returns false if memory runs out. */
bool lattice_reset(Lattice *lattice, Heap *heap, const MusterMap *map, int32_t wanted_room, uint8_t team);

/* A point's place is its column and row. */
static inline Cell lattice_place(Cell cell) { return cell_at(cell.x >> STAGE_SHIFT, cell.y >> STAGE_SHIFT); }

/* NULL off the map. */
static inline LatticePoint *lattice_point(const Lattice *lattice, Cell place) {
    if ((uint32_t)place.x >= (uint32_t)lattice->columns || (uint32_t)place.y >= (uint32_t)lattice->rows) return NULL;
    LatticePoint *const point = &lattice->points[place.y * lattice->columns + place.x];
    if (point->serial != lattice->serial)
        *point = (LatticePoint){.serial = lattice->serial, .crowd_room = MOST_ROOM, .cost = INT32_MAX};
    return point;
}

/* The same, with its spot and room. */
LatticePoint *lattice_measure(const Lattice *lattice, Terrain terrain, Cell place);

static inline Cell lattice_cell(const LatticePoint *point, Cell place) {
    return cell_at(place.x * STAGE_SPACING + point->spot % STAGE_SPACING,
                   place.y * STAGE_SPACING + point->spot / STAGE_SPACING);
}

/* About how many tiles wide the way is from a point to the next, up to the wanted room. 0 if there is none. */
int32_t lattice_width(const Lattice *lattice, Terrain terrain, Cell place, int32_t direction);

/* A tile's room, with the map's edge as a wall. */
int32_t terrain_room(Terrain terrain, Cell cell);

#endif
