/* The ids of a scenario: each is given once, and is named only after its unit has appeared. */
#ifndef FORMATS_ROSTER_H
#define FORMATS_ROSTER_H

#include "formats/scenario.h"

/* Checks the ids of the scenario's commands, and fills in their lists from the text of each. */
bool roster_resolve(Loader *loader, const Span *id_lists);

#endif
