/* How a session begins and ends. */
#include "session.h"

#include "squad.h"

#include <stdlib.h>
#include <string.h>

enum { SCENE_TICK = -1 };

void session_destroy(Session *session) {
    if (!session) return;
    session_finish_recording(session, NULL);
    snapshots_drop_after(&session->snapshots, -1);
    skirmish_free(&session->skirmish);
    log_free(&session->log);
    muster_world_destroy(session->world);
    muster_map_destroy(session->new_map);
    muster_scenario_destroy(session->scenario);
    free(session);
}

static Session *allocate(MusterError *error) {
    Session *session = calloc(1, sizeof *session);
    if (!session) {
        session_out_of_memory(error);
        return NULL;
    }
    session->snapshots.budget = SNAPSHOT_BUDGET;
    session->script_end = -1;
    return session;
}

static Session *ready(Session *session, bool sound) {
    if (!sound) {
        session_destroy(session);
        return NULL;
    }
    session->applied = session->log.count;
    if (session->scenario) skirmish_start(&session->skirmish, session->world, session->scenario);
    return session;
}

/* Carries out a command before the first tick. */
static MusterStatus set_scene(void *user, const MusterCommand *command) {
    Session *session = user;
    MusterCommand stamped = *command;
    stamped.tick = SCENE_TICK;
    const MusterStatus status = muster_world_apply(session->world, &stamped, NULL);
    if (status != MUSTER_OK) return status;
    return log_add(&session->log, &stamped, false) ? MUSTER_OK : MUSTER_ERROR_MEMORY;
}

static bool start_scenario(Session *session, MusterError *error) {
    session->world = muster_scenario_start(session->scenario, NULL, error);
    if (!session->world) return false;
    size_t count = 0;
    const MusterCommand *commands = muster_scenario_commands(session->scenario, &count);
    for (size_t i = 0; i < count; i++) {
        if (commands[i].type == MUSTER_COMMAND_SPAWN && commands[i].id > session->script_id)
            session->script_id = commands[i].id;
        if (commands[i].tick == SCENE_TICK && !log_add(&session->log, &commands[i], true)) {
            session_out_of_memory(error);
            return false;
        }
    }
    session->script_end = muster_scenario_last_tick(session->scenario);
    session->checks_replay = session->script_end >= 0;
    if (session->script_id == 0 && session->script_end < 0) squad_muster(session->world, set_scene, session);
    return true;
}

Session *session_open(const char *path, MusterError *error) {
    Session *session = allocate(error);
    if (!session) return NULL;
    session->scenario = muster_scenario_load(path, NULL, error);
    return ready(session, session->scenario && start_scenario(session, error));
}

Session *session_new(int32_t width, int32_t height, MusterError *error) {
    Session *session = allocate(error);
    if (!session) return NULL;
    session->new_map = muster_map_create(&(MusterMapDef){.width = width, .height = height}, error);
    if (session->new_map) session->world = muster_world_create(session->new_map, NULL, error);
    if (session->world) squad_muster(session->world, set_scene, session);
    return ready(session, session->world != NULL);
}

static bool same_placing(const MusterCommand *a, const MusterCommand *b) {
    return a->type == b->type && a->id == b->id && memcmp(&a->tile, &b->tile, sizeof a->tile) == 0 &&
           memcmp(&a->area, &b->area, sizeof a->area) == 0 && memcmp(&a->unit, &b->unit, sizeof a->unit) == 0 &&
           memcmp(&a->building, &b->building, sizeof a->building) == 0 && a->value == b->value;
}

static bool same_scene(const MusterScenario *a, const MusterScenario *b) {
    size_t a_count = 0;
    size_t b_count = 0;
    const MusterCommand *a_commands = muster_scenario_commands(a, &a_count);
    const MusterCommand *b_commands = muster_scenario_commands(b, &b_count);
    if (a_count != b_count) return false;
    for (size_t i = 0; i < a_count; i++)
        if (!same_placing(&a_commands[i], &b_commands[i])) return false;
    return true;
}

typedef struct Carrying {
    Session *to;
    bool all;
} Carrying;

static MusterStatus carry(void *user, const MusterCommand *command) {
    Carrying *carrying = user;
    const MusterStatus status = set_scene(carrying->to, command);
    /* An order to fell a tree that is gone is no loss. */
    if (status != MUSTER_OK && command->id_count == 0) carrying->all = false;
    return status == MUSTER_ERROR_MEMORY ? status : MUSTER_OK;
}

Session *session_reopen(const Session *old, bool main_file_changed, Carried *carried, MusterError *error) {
    *carried = CARRIED_NOTHING;
    Session *session = allocate(error);
    if (!session) return NULL;
    session->scenario = muster_scenario_load(muster_scenario_file(old->scenario, 0), NULL, error);
    if (!session->scenario) return ready(session, false);
    const bool script_matters = old->script_end >= 0 && (main_file_changed || session_tick(old) <= old->script_end);
    if (script_matters || !same_scene(old->scenario, session->scenario))
        return ready(session, start_scenario(session, error));

    session->world = muster_world_create(session_first_map(session), NULL, error);
    Carrying carrying = {session, true};
    const bool sound = session->world && muster_world_export(old->world, carry, &carrying, error) == MUSTER_OK;
    *carried = carrying.all ? CARRIED_ALL : CARRIED_SOME;
    return ready(session, sound);
}
