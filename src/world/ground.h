/* Changes to the map: building, demolishing and painting. Areas lie on the map. A call that fails changes nothing. */
#ifndef WORLD_GROUND_H
#define WORLD_GROUND_H

#include "world/state.h"

MusterStatus ground_build(MusterWorld *world, MusterRect area, const MusterBuildingDef *def, bool for_real,
                          MusterError *error);
/* What is left of a building that lay partly outside the area stands on, as up to four buildings. */
MusterStatus ground_demolish(MusterWorld *world, MusterRect area, MusterError *error);
/* Takes away a building that has been brought down, unless memory runs out. The terrain under it stays. */
void ground_topple(MusterWorld *world, MusterBuilding *building);
MusterStatus ground_paint(MusterWorld *world, MusterRect area, MusterTerrain terrain, bool for_real,
                          MusterError *error);

#endif
