/* A distance field: for each tile that it covers, how far the goal is and which step leads there.
   It is kept in chunks, so a field along a route takes memory for that corridor alone. */
#ifndef PATH_FIELD_H
#define PATH_FIELD_H

#include "path/room.h"
#include "path/swath.h"

enum {
    CHUNK_SHIFT = 4,
    CHUNK_SIDE = 1 << CHUNK_SHIFT,
    CHUNK_TILES = CHUNK_SIDE * CHUNK_SIDE,
    FIELD_FAR = (1 << 29) - 1 /* the distance of a tile that the field does not cover */
};

typedef struct Field {
    MusterRect box;         /* in chunks */
    uint32_t *chunks;       /* where each chunk of the box starts in `entries`; 0 is a chunk that covers nothing */
    LIST(uint32_t) entries; /* distance << 3 | direction */
    int32_t sealed;         /* from this distance on, the only ways lead through posts */
    LIST(Cell) seal;        /* the posts that close the goal off */
} Field;

static inline uint32_t field_offset(int32_t x, int32_t y) {
    return (uint32_t)((y & (CHUNK_SIDE - 1)) * CHUNK_SIDE + (x & (CHUNK_SIDE - 1)));
}

/* The chunk's place in the box, or -1. */
static inline int32_t field_chunk(const Field *field, Cell cell) {
    const int32_t column = (cell.x >> CHUNK_SHIFT) - field->box.x, row = (cell.y >> CHUNK_SHIFT) - field->box.y;
    const bool inside = (uint32_t)column < (uint32_t)field->box.width && (uint32_t)row < (uint32_t)field->box.height;
    return inside ? row * field->box.width + column : -1;
}

/* Whether all of a tile's neighbours lie in its own chunk. */
static inline bool field_is_inner(Cell cell) {
    return (uint32_t)((cell.x & (CHUNK_SIDE - 1)) - 1) < CHUNK_SIDE - 2 &&
           (uint32_t)((cell.y & (CHUNK_SIDE - 1)) - 1) < CHUNK_SIDE - 2;
}

static inline uint32_t field_entry(const Field *field, Cell cell) {
    const int32_t chunk = field_chunk(field, cell);
    return chunk < 0 ? UINT32_MAX : field->entries.items[field->chunks[chunk] + field_offset(cell.x, cell.y)];
}

static inline bool field_exists(const Field *field) { return field->chunks != NULL; }
static inline int32_t field_distance(const Field *field, Cell cell) { return (int32_t)(field_entry(field, cell) >> 3); }

/* NO_DIRECTION on the goal and off the field. */
static inline int32_t field_direction(const Field *field, Cell cell) {
    const uint32_t entry = field_entry(field, cell);
    return entry < 8 || entry == UINT32_MAX ? NO_DIRECTION : (int32_t)(entry & 7);
}

/* The distances of a tile's neighbours, and at NO_DIRECTION its own. */
static inline void field_around(const Field *field, Cell cell, int32_t distances[DIRECTIONS + 1]) {
    const int32_t chunk = field_chunk(field, cell);
    if (chunk >= 0 && field_is_inner(cell)) {
        const uint32_t *const entry = &field->entries.items[field->chunks[chunk] + field_offset(cell.x, cell.y)];
        for (int32_t d = 0; d <= DIRECTIONS; d++)
            distances[d] = (int32_t)(entry[DIRECTION_Y[d] * CHUNK_SIDE + DIRECTION_X[d]] >> 3);
    } else {
        for (int32_t d = 0; d <= DIRECTIONS; d++) distances[d] = field_distance(field, cell_step(cell, d));
    }
}

/* The terrain cost that holds for a unit: that of the tile under its middle. */
static inline int32_t map_cost_under(const MusterMap *map, int32_t index, int32_t size) {
    return map->cost[size == MUSTER_MAX_SIZE ? index + map->width + 1 : index];
}

/* What a search must know beyond the map: a byte a tile, kept by whoever knows the units. */
typedef struct Layers {
    uint8_t *post;  /* 0, or a tile that only this team can clear; POST_FIRM if none can */
    uint8_t *toll;  /* added to the length of a step onto the tile */
    uint8_t *lane;  /* where others plan to go along a narrow tile: how many more one way << 3 | that way */
    uint8_t *fence; /* not 0 on ground that is entered and left only for want of another way */
    uint8_t *room;  /* see room.h */
} Layers;

enum { POST_FIRM = 255 };

static inline bool layers_block(const Layers *layers, const MusterMap *map, int32_t index, int32_t size, int32_t team) {
    for (int32_t y = 0; y < size; y++)
        for (int32_t x = 0; x < size; x++) {
            const uint8_t post = layers->post[index + y * map->width + x];
            if (post && post != team) return true;
        }
    return false;
}

typedef struct FieldSpec {
    Cell goal;
    MusterRect area; /* if it has a width, every tile beside it is a goal, and `goal` is one of them */
    uint8_t size, team;
    bool is_blunt;  /* takes the shortest way, whatever the traffic: one that changes with it can lead in circles */
    int32_t margin; /* tiles to cover on each side of the route */
    int32_t goal_margin; /* and round the goal */
    int32_t goal_reach;  /* the distance up to which no tile counts as off a swath */
    int32_t berth;       /* the room that it would like from walls, in half tiles; nearer ones are dearer */
} FieldSpec;

enum { SEARCH_BUCKETS = 64 };

typedef struct SearchNode {
    Cell cell;
    uint32_t next;
} SearchNode;

/* Dijkstra's search outward from the goal, which can be put down and taken up again. Buckets are as wide as the
   shortest step, so tiles in one bucket cannot improve each other and need no sorting. */
typedef struct FieldSearch {
    Field field;
    FieldSpec spec;
    uint8_t *allowed;   /* a byte for each chunk of the box */
    uint16_t *swath;    /* NULL, or for each row of each chunk a bit for each tile that is on the swath */
    int32_t stray_toll; /* for the others */
    LIST(SearchNode) nodes;
    uint32_t buckets[SEARCH_BUCKETS];
    uint32_t spare, posts; /* lists of unused nodes, and of posts that the search has come up against */
    uint8_t wall_tolls[MOST_ROOM + 1];
    uint32_t open_count;
    int32_t bucket; /* the distance reached, in straight steps */
} FieldSearch;

/* Each of these that returns bool returns false if memory runs out. */

/* Starts a search with no chunk allowed yet. `box` is in tiles. */
bool field_search_begin(FieldSearch *search, Heap *heap, const FieldSpec *spec, MusterRect box);
/* Lets the search enter the chunks that an area touches. */
void field_search_allow(FieldSearch *search, MusterRect area);
/* Puts a toll on the tiles off a swath. */
bool field_search_confine(FieldSearch *search, Heap *heap, const Swath *swath, int32_t toll);
bool field_search_seed(FieldSearch *search, Heap *heap, const MusterMap *map);
/* Settles one bucket of tiles, or as many of them as `budget` has left. */
bool field_search_advance(FieldSearch *search, Heap *heap, const MusterMap *map, const Layers *layers, int32_t *budget);
/* Goes on through the posts that have stopped the search. Returns false if there are none. */
bool field_search_breach(FieldSearch *search, Heap *heap);
/* Replaces `field`, unless that is NULL, with the search's, and frees the rest. */
void field_search_end(FieldSearch *search, Heap *heap, Field *field);

void field_free(Field *field, Heap *heap);
bool field_adopt(Field *field, Heap *heap);
bool field_search_adopt(FieldSearch *search, Heap *heap);

#endif
