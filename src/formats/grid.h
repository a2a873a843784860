/* Maps as rows of letters: Moving AI files, plain text, and the blocks of a scenario. */
#ifndef FORMATS_GRID_H
#define FORMATS_GRID_H

#include "formats/scenario.h"

/* Refuses a map that is empty or past the limit. */
bool grid_check_size(Place place, int64_t width, int64_t height);
/* Each fills the loader's ground. */
bool grid_read_moving_ai(Loader *loader, Lines *lines);
bool grid_read_plain(Loader *loader, Lines *lines);
/* Each reads the lines after its keyword, up to `end`. */
bool grid_read_block(Loader *loader, Lines *lines);
bool grid_read_surface(Loader *loader, Lines *lines);

bool read_terrain(Place place, Span word, MusterTerrain *terrain);
/* In quarters. */
bool read_cost(Place place, Span word, uint8_t *cost);

#endif
