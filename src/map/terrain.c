/* What each kind of terrain is called and costs. */
#include <muster/map.h>

typedef struct TerrainInfo {
    const char *name;
    bool open;
    int32_t cost;
} TerrainInfo;

static const TerrainInfo *terrain_info(MusterTerrain terrain) {
    static const TerrainInfo TERRAINS[MUSTER_TERRAIN_COUNT + 1] = {
        [MUSTER_TERRAIN_GROUND] = {"ground", true, MUSTER_COST_ONE},
        [MUSTER_TERRAIN_ROAD] = {"road", true, MUSTER_COST_ONE},
        [MUSTER_TERRAIN_BRIDGE] = {"bridge", true, MUSTER_COST_ONE},
        [MUSTER_TERRAIN_GRASS] = {"grass", true, MUSTER_COST_ONE * 5 / 4},
        [MUSTER_TERRAIN_MUD] = {"mud", true, MUSTER_COST_ONE * 5 / 2},
        [MUSTER_TERRAIN_WATER] = {"water", false, MUSTER_COST_ONE},
        [MUSTER_TERRAIN_FOREST] = {"forest", false, MUSTER_COST_ONE},
        [MUSTER_TERRAIN_ROCK] = {"rock", false, MUSTER_COST_ONE},
        [MUSTER_TERRAIN_WALL] = {"wall", false, MUSTER_COST_ONE},
        [MUSTER_TERRAIN_COUNT] = {"unknown", false, MUSTER_COST_ONE},
    };
    return &TERRAINS[(uint32_t)terrain < MUSTER_TERRAIN_COUNT ? terrain : MUSTER_TERRAIN_COUNT];
}

const char *muster_terrain_name(MusterTerrain terrain) { return terrain_info(terrain)->name; }
bool muster_terrain_is_open(MusterTerrain terrain) { return terrain_info(terrain)->open; }
int32_t muster_terrain_cost(MusterTerrain terrain) { return terrain_info(terrain)->cost; }
