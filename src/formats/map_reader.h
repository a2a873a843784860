/* Telling the formats apart by their content, and reading a map of any of them. */
#ifndef FORMATS_MAP_READER_H
#define FORMATS_MAP_READER_H

#include "formats/scenario.h"

typedef enum Format { FORMAT_SCENARIO, FORMAT_MOVING_AI, FORMAT_PLAIN, FORMAT_TILED } Format;

Format format_of(const Source *source);
/* Fills the loader's ground, and adds the map's own units and buildings to its drafts. */
bool map_read(Loader *loader, Source *source);
/* Takes only the art of a Tiled map for the ground that is there. A map that will not serve gives a notice. */
bool map_read_art(Loader *loader, const char *path, Place from);

#endif
