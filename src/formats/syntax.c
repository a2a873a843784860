#include "formats/syntax.h"

#include <string.h>

_Static_assert(sizeof(MusterFormation) == sizeof(int32_t), "enums are read and written as 32 bits");

#define WHOLE(name, member, least, most)                                                                               \
    { name, FIELD_WHOLE, offsetof(MusterCommand, member), least, most, NULL }
#define FIXED(name, member, least, most)                                                                               \
    { name, FIELD_FIXED, offsetof(MusterCommand, member), least, most, NULL }
#define CHOICE(name, member, first, words)                                                                             \
    { name, FIELD_CHOICE, offsetof(MusterCommand, member), first, (first) + (int32_t)COUNT_OF(words) - 2, words }
#define SPECIAL(name, type)                                                                                            \
    { name, type, 0, 0, 0, NULL }

/* Whether a tile is on the map is checked later, when the map is known. */
#define TILE WHOLE("x", tile.x, INT32_MIN, INT32_MAX), WHOLE("y", tile.y, INT32_MIN, INT32_MAX)
#define AREA                                                                                                           \
    WHOLE("x", area.x, INT32_MIN, INT32_MAX), WHOLE("y", area.y, INT32_MIN, INT32_MAX),                                \
        WHOLE("the width", area.width, 1, MUSTER_MAX_MAP_SIDE),                                                        \
        WHOLE("the height", area.height, 1, MUSTER_MAX_MAP_SIDE)
#define IDS SPECIAL("the list of ids", FIELD_IDS)

static const char *const FORMATIONS[] = {"none", "line", "column", "box", "wedge", "curve", NULL};
static const char *const FACINGS[] = {"travel", "n", "ne", "e", "se", "s", "sw", "w", "nw", NULL};
static const char *const PACES[] = {"free", "slowest", "together", NULL};
static const char *const MARCHES[] = {"direct", "flock", "follow", NULL};
static const char *const LOADS[] = {"gold", "wood", NULL};
static const char *const BUILDINGS[] = {"house", "depot", "mine", "tower", NULL};

static const Field NOTHING[] = {{0}};
static const Field JUST_IDS[] = {IDS, {0}};
static const Field IDS_AND_TILE[] = {IDS, TILE, {0}};
static const Field IDS_AND_TARGET[] = {IDS, WHOLE("the target's id", id, 1, INT32_MAX), {0}};
static const Field ID_AND_TILE[] = {WHOLE("the id", id, 1, INT32_MAX), TILE, {0}};
static const Field JUST_AREA[] = {AREA, {0}};
static const Field AREA_AND_TERRAIN[] = {AREA, SPECIAL("terrain", FIELD_TERRAIN), {0}};
static const Field SETTING[] = {SPECIAL("setting", FIELD_SETTING), {0}};
static const Field STOCK[] = {WHOLE("the team", team, 1, MUSTER_MAX_TEAMS),
                              CHOICE("load", load, MUSTER_LOAD_GOLD, LOADS),
                              WHOLE("the amount", value, 0, INT32_MAX),
                              {0}};

static const Field UNIT_OPTIONS[] = {SPECIAL("kind", FIELD_KIND),
                                     SPECIAL("label", FIELD_LABEL),
                                     WHOLE("team", unit.team, 1, MUSTER_MAX_TEAMS),
                                     FIXED("speed", unit.speed, 1, MUSTER_MAX_SPEED *MUSTER_ONE),
                                     WHOLE("size", unit.size, 1, MUSTER_MAX_SIZE),
                                     WHOLE("priority", unit.priority, 0, MUSTER_MAX_PRIORITY),
                                     FIXED("acceleration", unit.acceleration, 0, INT32_MAX),
                                     WHOLE("turn-rate", unit.turn_rate, 0, INT32_MAX),
                                     WHOLE("level", unit.level, 0, MUSTER_MAX_PRIORITY),
                                     WHOLE("hp", unit.hp, 1, MUSTER_MAX_HP),
                                     WHOLE("wounds", unit.wounds, 0, MUSTER_MAX_HP),
                                     FIXED("damage", unit.damage, 0, MUSTER_MAX_DAMAGE *MUSTER_ONE),
                                     WHOLE("range", unit.range, 1, MUSTER_MAX_SIGHT),
                                     WHOLE("sight", unit.sight, 0, MUSTER_MAX_SIGHT),
                                     {0}};
static const Field ORDER_OPTIONS[] = {CHOICE("formation", order.formation, 0, FORMATIONS),
                                      CHOICE("facing", order.facing, 0, FACINGS),
                                      WHOLE("spacing", order.spacing, 1, MUSTER_MAX_SPACING),
                                      WHOLE("width", order.width, 1, MUSTER_MAX_UNITS),
                                      CHOICE("pace", order.pace, MUSTER_PACE_FREE, PACES),
                                      CHOICE("march", order.march, 0, MARCHES),
                                      SPECIAL("curve", FIELD_CURVE),
                                      SPECIAL("origin", FIELD_ORIGIN),
                                      SPECIAL("queue", FIELD_QUEUE),
                                      {0}};
static const Field HAUL_OPTIONS[] = {CHOICE("load", load, MUSTER_LOAD_GOLD, LOADS), {0}};
static const Field BUILDING_OPTIONS[] = {CHOICE("type", building.type, 0, BUILDINGS),
                                         WHOLE("team", building.team, 0, MUSTER_MAX_TEAMS),
                                         WHOLE("hp", building.hp, 1, MUSTER_MAX_HP),
                                         WHOLE("wounds", building.wounds, 0, MUSTER_MAX_HP),
                                         {0}};

static const Syntax SYNTAX[MUSTER_COMMAND_COUNT] = {
    [MUSTER_COMMAND_MOVE] = {"move", IDS_AND_TILE, ORDER_OPTIONS, false},
    [MUSTER_COMMAND_ATTACK_MOVE] = {"attack-move", IDS_AND_TILE, ORDER_OPTIONS, false},
    [MUSTER_COMMAND_PATROL] = {"patrol", IDS_AND_TILE, ORDER_OPTIONS, false},
    [MUSTER_COMMAND_ATTACK] = {"attack", IDS_AND_TARGET, NOTHING, false},
    [MUSTER_COMMAND_ATTACK_BUILDING] = {"attack-building", IDS_AND_TILE, NOTHING, false},
    [MUSTER_COMMAND_HAUL] = {"haul", IDS_AND_TILE, HAUL_OPTIONS, false},
    [MUSTER_COMMAND_STOP] = {"stop", JUST_IDS, NOTHING, false},
    [MUSTER_COMMAND_HOLD] = {"hold", JUST_IDS, NOTHING, false},
    [MUSTER_COMMAND_SPAWN] = {"unit", ID_AND_TILE, UNIT_OPTIONS, true},
    [MUSTER_COMMAND_REMOVE] = {"remove", JUST_IDS, NOTHING, false},
    [MUSTER_COMMAND_BUILD] = {"build", JUST_AREA, BUILDING_OPTIONS, true},
    [MUSTER_COMMAND_DEMOLISH] = {"demolish", JUST_AREA, NOTHING, true},
    [MUSTER_COMMAND_PAINT] = {"paint", AREA_AND_TERRAIN, NOTHING, true},
    [MUSTER_COMMAND_SET] = {"set", SETTING, NOTHING, true},
    [MUSTER_COMMAND_STOCK] = {"stock", STOCK, NOTHING, true},
};

const Syntax *syntax_of(MusterCommandType type) { return &SYNTAX[type]; }

const Field *syntax_option(MusterCommandType type, Span name) {
    for (const Field *option = SYNTAX[type].options; option->name; option++)
        if (span_is(name, option->name)) return option;
    return NULL;
}

int32_t field_get(const Field *field, const MusterCommand *command) {
    int32_t value = 0;
    memcpy(&value, (const char *)command + field->offset, sizeof value);
    return value;
}

void field_set(const Field *field, MusterCommand *command, int32_t value) {
    memcpy((char *)command + field->offset, &value, sizeof value);
}
