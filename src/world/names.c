/* Defaults, and the words for the public enumerations. */
#include <muster/world.h>

#include <stdio.h>

MusterUnitDef muster_unit_def_default(void) {
    return (MusterUnitDef){
        .team = 1, .size = 1, .priority = 1, .speed = 4 * MUSTER_ONE, .level = 1, .hp = 100, .range = 1, .sight = 8};
}

MusterCommand muster_command_default(MusterCommandType type) {
    return (MusterCommand){.type = type, .unit = muster_unit_def_default()};
}

MusterSettingInfo muster_setting_info(MusterSetting setting) {
    static const MusterSettingInfo INFOS[MUSTER_SETTING_COUNT] = {
        {"right-of-way", 0, 1, 1},   {"knots", 0, 1, 1},        {"goal-trading", 0, 1, 1},  {"congestion", 0, 1, 1},
        {"separation", 0, 400, 100}, {"cohesion", 0, 400, 100}, {"alignment", 0, 400, 100}, {"path", 0, 400, 100},
        {"walls", 0, 400, 100},      {"vision", 1, 8, 4}};
    return (uint32_t)setting < MUSTER_SETTING_COUNT ? INFOS[setting] : (MusterSettingInfo){"", 0, 0, 0};
}

const char *muster_state_name(MusterUnitState state) {
    static const char *const NAMES[MUSTER_STATE_COUNT] = {"GoalReached", "WaitForPath", "FollowPath",
                                                          "IncreaseWaypoint", "Blocked"};
    return (uint32_t)state < MUSTER_STATE_COUNT ? NAMES[state] : "";
}

const char *muster_activity_name(MusterActivity activity) {
    static const char *const NAMES[MUSTER_ACTIVITY_COUNT] = {"idle",    "moving",    "attack-moving", "patrolling",
                                                             "holding", "hauling",   "chasing",       "fighting",
                                                             "fleeing", "making way"};
    return (uint32_t)activity < MUSTER_ACTIVITY_COUNT ? NAMES[activity] : "";
}

const char *muster_conflict_name(MusterConflictKind kind) {
    static const char *const NAMES[MUSTER_CONFLICT_KIND_COUNT] = {"SameCell", "TowardsCell", "ItsCell",
                                                                  "DiagonalCrossing", "StillUnit"};
    return (uint32_t)kind < MUSTER_CONFLICT_KIND_COUNT ? NAMES[kind] : "";
}

const char *muster_conflict_key(MusterConflictKind kind) {
    static const char *const KEYS[MUSTER_CONFLICT_KIND_COUNT] = {"same_cell", "towards_cell", "its_cell",
                                                                 "diagonal_crossing", "still_unit"};
    return (uint32_t)kind < MUSTER_CONFLICT_KIND_COUNT ? KEYS[kind] : "";
}

void muster_conflict_describe(const MusterConflict *conflict, char *text, size_t size) {
    static const char *const PHRASES[MUSTER_ACTION_COUNT][2] = {
        {"waiting for", "which has right of way"},        {"following", "which is leaving the tile"},
        {"stepping aside for", "which has right of way"}, {"backing out for", "which has right of way"},
        {"making way for", "which needs the tile"},       {"going round", "which stands there"},
        {"trading goals with", "which came later"}};
    const char *const *const phrase = PHRASES[(uint32_t)conflict->action % MUSTER_ACTION_COUNT];
    (void)snprintf(text, size, "%s %d, %s: %s at %d,%d", phrase[0], conflict->keeper, phrase[1],
                   muster_conflict_name(conflict->kind), conflict->tile.x, conflict->tile.y);
}
