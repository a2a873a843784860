/* Whether a command makes sense in itself and on a map of that size. */
#ifndef WORLD_VALIDATE_H
#define WORLD_VALIDATE_H

#include "map/map.h"

#include <muster/command.h>

MusterStatus command_validate(const MusterCommand *command, const MusterMap *map, MusterError *error);

#endif
