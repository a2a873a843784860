/* SVG files as lists of parts, which are rasterised in any place, size and team colour. See assets/README.md. */
#ifndef GAME_VIEW_ART_SHEET_H
#define GAME_VIEW_ART_SHEET_H

#include "picture.h"

#include <muster/debug.h>

enum { SHEET_MAX_PARTS = 64, SHEET_UNITS = 100 /* to a tile */ };

typedef struct Part {
    const char *attributes;
    const char *body;
    SDL_FPoint at; /* its translation */
} Part;

typedef struct Sheet {
    char *text;
    Part parts[SHEET_MAX_PARTS];
    size_t count;
} Sheet;

/* A part, and where its axes and origin go, in pixels. */
typedef struct Placement {
    const Part *part;
    SDL_FPoint x_axis, y_axis, origin;
} Placement;

/* Reads a file of the data folder. */
bool sheet_load(Sheet *sheet, const char *name, MusterError *error);
void sheet_free(Sheet *sheet);
/* The part with that id, or NULL. */
const Part *sheet_find(const Sheet *sheet, const char *id);
/* An attribute that is a whole number; 0 if the part lacks it. */
float part_number(const Part *part, const char *attribute);
/* Whether the part has the attribute with that value, or with any if `value` is NULL. */
bool part_has(const Part *part, const char *attribute, const char *value);

/* Draws parts in their order into a new picture of the box, whose origin is that of the placements. */
Picture sheet_render(const Placement *placements, size_t count, SDL_Rect box, MusterColor team);
/* Draws a part that reaches at most `reach` units from its origin, turned clockwise and then scaled. */
Picture sheet_render_part(const Part *part, float reach, SDL_FPoint scale, float radians, MusterColor team);

#endif
