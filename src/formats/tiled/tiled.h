/* Reading a map of the Tiled editor. */
#ifndef FORMATS_TILED_TILED_H
#define FORMATS_TILED_TILED_H

#include "formats/scenario.h"

typedef enum TiledParts { TILED_ART, TILED_ALL } TiledParts;

/* Sets the scenario's art; with TILED_ALL also the loader's ground, units and buildings. Frees the source's text. */
bool tiled_read(Loader *loader, Source *source, TiledParts parts);

#endif
