/* bench_tcod MAP SCEN: as muster path, with libtcod's A*. It prints steps in place of lengths. libtcod reads its own
   map, which is its fastest way, and is left free to cut corners. */
#include "bench/tools.h"

#include <libtcod/fov.h>
#include <libtcod/path.h>
#include <math.h>

static MusterStatus answer(void *path, MusterQuery query) {
    const double started = milliseconds();
    const bool found = TCOD_path_compute(path, query.start.x, query.start.y, query.goal.x, query.goal.y);
    const double taken = milliseconds() - started;
    printf("%d\t%.0f\n", found ? TCOD_path_size(path) : -1, taken * 1e6);
    return MUSTER_OK;
}

int main(int count, char **words) {
    require(count == 3, "usage: bench_tcod MAP SCEN");
    MusterScenario *const scenario = load(words[1]);
    const MusterMap *const map = muster_scenario_map(scenario);
    TCOD_map_t tiles = TCOD_map_new(muster_map_width(map), muster_map_height(map));
    for (int32_t y = 0; y < muster_map_height(map); y++)
        for (int32_t x = 0; x < muster_map_width(map); x++)
            TCOD_map_set_properties(tiles, x, y, true, muster_map_clearance(map, (MusterTile){x, y}) > 0);
    TCOD_path_t path = TCOD_path_new_using_map(tiles, (float)M_SQRT2);
    MusterError error;
    require(muster_queries_read(words[2], map, answer, path, NULL, &error) == MUSTER_OK, error.message);
    TCOD_path_delete(path);
    TCOD_map_delete(tiles);
    muster_scenario_destroy(scenario);
    return 0;
}
