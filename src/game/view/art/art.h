/* All the art of units, buildings and marks, and the names of its pictures. */
#ifndef GAME_VIEW_ART_ART_H
#define GAME_VIEW_ART_ART_H

#include "figure.h"

typedef enum Subject {
    SUBJECT_SMALL, /* figures; the first three are for units of no known kind */
    SUBJECT_MEDIUM,
    SUBJECT_LARGE,
    SUBJECT_WORKER,
    SUBJECT_SOLDIER,
    SUBJECT_ARCHER,
    SUBJECT_RIDER,
    SUBJECT_CART,
    SUBJECT_SIEGE_TOWER,
    SUBJECT_HOUSE, /* buildings, in the order of MusterBuildingType */
    SUBJECT_DEPOT,
    SUBJECT_MINE,
    SUBJECT_TOWER,
    SUBJECT_RING, /* marks */
    SUBJECT_WIDE_RING,
    SUBJECT_GOAL,
    SUBJECT_SLOT,
    SUBJECT_CHEVRON,
    SUBJECT_FLAG,
    SUBJECT_BLOCKED,
    SUBJECT_HOLD,
    SUBJECT_COMMANDER,
    SUBJECT_FLEEING,
    SUBJECT_CROSS,
    SUBJECT_ARROW,
    SUBJECT_SPARK,
    SUBJECT_PUFF,
    SUBJECT_REMAINS,
    SUBJECT_GOLD,
    SUBJECT_WOOD,
    SUBJECT_COUNT
} Subject;

/* One picture, in 8 bytes that serve as its key. */
typedef struct Look {
    uint8_t subject, team;
    uint8_t width, height; /* in tiles; only buildings have a height */
    uint8_t facing;        /* 256ths of a turn on screen, clockwise from east */
    uint8_t frame, load;
    uint8_t tile; /* pixels to a tile for an icon; 0 for the scale of the scene */
} Look;

enum { ICON_FACING = 16, FRAME_BARE = 1 /* a building without its yard */ };

typedef struct Art {
    Figure figures[SUBJECT_HOUSE];
    Sheet buildings, marks, scenery;
} Art;

/* The art must start as all zero, and be freed even if this fails. */
bool art_load(Art *art, MusterError *error);
void art_free(Art *art);
/* The figure for a kind's name; SUBJECT_SMALL if there is none, which stands for the plain figure of any size. */
Subject art_figure(const char *kind);
/* Draws a picture, trimmed, at that many pixels to a tile. */
Picture art_render(const Art *art, Look look, float tile);

static inline Look look_of(Subject subject, int32_t team, int32_t size) {
    return (Look){.subject = (uint8_t)subject, .team = (uint8_t)team, .width = (uint8_t)size};
}

static inline Look look_of_building(MusterBuildingType type, int32_t team, int32_t width, int32_t height) {
    Look look = look_of((Subject)(SUBJECT_HOUSE + (int)type), team, width);
    look.height = (uint8_t)height;
    return look;
}

#endif
