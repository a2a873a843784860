/* From the commands as they were read to the scenario's list: sorted, on the map, and with their ids looked up. */
#ifndef FORMATS_SCHEDULE_H
#define FORMATS_SCHEDULE_H

#include "formats/scenario.h"

bool schedule_build(Loader *loader);

#endif
