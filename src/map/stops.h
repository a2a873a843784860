/* Where a straight run has to stop, as rows of bits that jump point search reads a word at a time.
   A run towards a side stops at a closed tile, and at one where a way opens to its left or right. */
#ifndef MAP_STOPS_H
#define MAP_STOPS_H

#include "map/regions.h"

#include <string.h>

typedef struct Stops {
    /* By size - 1 and side. Runs east and west have a line for each row, the others for each column. */
    uint8_t *lines[MUSTER_MAX_SIZE][SIDES];
    int32_t stride[2]; /* bytes a line, by side & 1 */
} Stops;

/* Bytes before and after each line, so that a word can be read around any tile. */
enum { STOPS_MARGIN = 8 };

bool stops_init(Stops *stops, Heap *heap, int32_t width, int32_t height);
/* Gives a copied struct arrays of its own. */
bool stops_adopt(Stops *stops, Heap *heap);
/* Works out the block whose first tile is given, from its open tiles and those around. */
void stops_refresh(Stops *stops, const Regions *regions, int32_t size, int32_t x, int32_t y);

static inline uint64_t stops_word(const uint8_t *bytes) {
    uint64_t word = 0;
    memcpy(&word, bytes, sizeof word);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    return word;
}

static inline uint8_t *stops_line(const Stops *stops, int32_t size, Side side, int32_t across) {
    return stops->lines[size - 1][side] + across * stops->stride[side & 1] + STOPS_MARGIN;
}

/* The first stop after a place on a line. It may be the one just off the map. */
static inline int32_t stops_after(const uint8_t *line, int32_t place) {
    for (place++;; place = (place & ~7) + 64) {
        const uint64_t word = stops_word(line + (place >> 3)) >> (place & 7);
        if (word) return place + __builtin_ctzll(word);
    }
}

/* The last stop before a place. It may be -1. */
static inline int32_t stops_before(const uint8_t *line, int32_t place) {
    for (place--;; place = (place | 7) - 64) {
        const uint64_t word = stops_word(line + (place >> 3) - 7) << (~place & 7);
        if (word) return place - __builtin_clzll(word);
    }
}

#endif
