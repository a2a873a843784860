/* The built-in kinds of unit. */
#ifndef FORMATS_KINDS_H
#define FORMATS_KINDS_H

#include "formats/lines.h"

#include <muster/unit.h>

/* Gives the definition of the kind with that name, or the default one for "none". */
bool read_kind(Place place, Span name, MusterUnitDef *def);

#endif
