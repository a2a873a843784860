#include "palette.h"

typedef struct TeamColor {
    MusterColor color;
    const char *name;
} TeamColor;

/* Neighbours in hue differ widely in lightness, which no colour blindness takes away. */
static const TeamColor TEAMS[MUSTER_MAX_TEAMS + 1] = {
    {0xA8865EFF, "neutral"}, {0x2F7BE8FF, "blue"}, {0xE0501EFF, "red"},  {0xFFE14AFF, "yellow"}, {0xF6F4F0FF, "white"},
    {0x6226A0FF, "purple"},  {0x6FDCF0FF, "sky"},  {0xE58AB4FF, "pink"}, {0x2E3234FF, "black"},
};

static const MusterColor TERRAINS[MUSTER_TERRAIN_COUNT] = {
    [MUSTER_TERRAIN_GROUND] = 0x9DB86AFF, [MUSTER_TERRAIN_ROAD] = 0xD9C394FF, [MUSTER_TERRAIN_BRIDGE] = 0xB58853FF,
    [MUSTER_TERRAIN_GRASS] = 0x77A255FF,  [MUSTER_TERRAIN_MUD] = 0x86694AFF,  [MUSTER_TERRAIN_WATER] = 0x4590B8FF,
    [MUSTER_TERRAIN_FOREST] = 0x37693FFF, [MUSTER_TERRAIN_ROCK] = 0x918E8FFF, [MUSTER_TERRAIN_WALL] = 0xBDB8AEFF,
};

static const TeamColor *team_color(int32_t team) { return &TEAMS[team >= 0 && team <= MUSTER_MAX_TEAMS ? team : 0]; }

MusterColor palette_team(int32_t team) { return team_color(team)->color; }

const char *palette_team_name(int32_t team) { return team_color(team)->name; }

MusterColor palette_terrain(MusterTerrain terrain) { return TERRAINS[terrain]; }
