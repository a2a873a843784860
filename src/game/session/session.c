#include "session.h"

#include <stdio.h>

MusterStatus session_out_of_memory(MusterError *error) {
    if (error) *error = (MusterError){MUSTER_ERROR_MEMORY, "out of memory"};
    return MUSTER_ERROR_MEMORY;
}

const MusterMap *session_first_map(const Session *session) {
    return session->scenario ? muster_scenario_map(session->scenario) : session->new_map;
}

int32_t session_tick(const Session *session) { return muster_world_tick(session->world); }

MusterId session_next_id(const Session *session) {
    const MusterId next = muster_world_next_id(session->world);
    return next > session->script_id || session->script_id == INT32_MAX ? next : session->script_id + 1;
}

bool session_is_idle(const Session *session) {
    const int32_t tick = session_tick(session);
    return tick == session->head && tick > session->script_end && !session->needs_step &&
           !skirmish_is_on(&session->skirmish) && muster_world_at_rest(session->world);
}

static MusterRecorder *create_recorder(const Session *session, const char *path, MusterError *error) {
    const MusterRecorderDef def = {.path = path,
                                   .map = session_first_map(session),
                                   .origin = session->scenario,
                                   .commands = session->log.commands,
                                   .command_count = session->applied};
    return muster_recorder_create(&def, error);
}

static void abandon_recording(Session *session, const MusterError *cause) {
    muster_recorder_destroy(session->recorder);
    session->recorder = NULL;
    session->trouble.status = cause->status;
    snprintf(session->trouble.message, sizeof session->trouble.message, "The recording has stopped. %.900s",
             cause->message);
}

MusterStatus session_record(Session *session, const char *path, MusterError *error) {
    muster_recorder_destroy(session->recorder);
    session->record_path = path;
    session->recorder = create_recorder(session, path, error);
    return session->recorder ? MUSTER_OK : MUSTER_ERROR_IO;
}

MusterStatus session_finish_recording(Session *session, MusterError *error) {
    if (!session->recorder) return MUSTER_OK;
    session_jump(session, session->head);
    while (session_tick(session) < session->head) session_step(session);
    const MusterStatus status = muster_recorder_finish(session->recorder, session->world, error);
    muster_recorder_destroy(session->recorder);
    session->recorder = NULL;
    return status;
}

MusterStatus session_write(const Session *session, const char *path, MusterError *error) {
    MusterRecorder *recorder = create_recorder(session, path, error);
    if (!recorder) return MUSTER_ERROR_IO;
    const MusterStatus status = muster_recorder_finish(recorder, session->world, error);
    muster_recorder_destroy(recorder);
    return status;
}

/* Notes a command that the world has just taken. */
static void remember(Session *session, const MusterCommand *command, bool automatic) {
    MusterCommand stamped = *command;
    stamped.tick = session_tick(session);
    if (!log_add(&session->log, &stamped, automatic)) session_out_of_memory(&session->trouble);
    session->applied = session->log.count;
    MusterError error;
    if (session->recorder && muster_recorder_add(session->recorder, &stamped, &error) != MUSTER_OK)
        abandon_recording(session, &error);
}

static void branch(Session *session) {
    log_erase(&session->log, session->applied, session->log.count);
    session->head = session_tick(session);
    snapshots_drop_after(&session->snapshots, session->head);
    MusterError error;
    if (session->recorder && session_record(session, session->record_path, &error) != MUSTER_OK)
        abandon_recording(session, &error);
}

MusterStatus session_give(Session *session, const MusterCommand *command, MusterError *error) {
    const MusterStatus status = muster_world_apply(session->world, command, error);
    if (status != MUSTER_OK) return status;
    if (session_tick(session) < session->head) branch(session);
    remember(session, command, false);
    session->checks_replay = false;
    session->needs_step = true;
    return MUSTER_OK;
}

static void hear_script(void *user, const MusterCommand *command, const MusterError *refusal) {
    Session *session = user;
    if (refusal)
        session->trouble = *refusal;
    else
        remember(session, command, true);
}

static MusterStatus hear_computer(void *user, const MusterCommand *command) {
    Session *session = user;
    const MusterStatus status = muster_world_apply(session->world, command, NULL);
    if (status == MUSTER_OK) remember(session, command, true);
    return status;
}

/* Applies the logged commands up to the present tick; that tick's automatic ones only if its step follows. */
static void replay(Session *session, bool stepping) {
    const int32_t tick = session_tick(session);
    for (; session->applied < session->log.count; session->applied++) {
        const MusterCommand *command = &session->log.commands[session->applied];
        if (command->tick > tick) return;
        if (command->tick == tick && session->log.entries[session->applied].automatic && !stepping) return;
        muster_world_apply(session->world, command, &session->trouble);
    }
}

static void step_anew(Session *session) {
    if (session_tick(session) <= session->script_end)
        muster_scenario_play(session->scenario, session->world, hear_script, session, &session->trouble);
    else
        skirmish_play(&session->skirmish, session->world, hear_computer, session);
    muster_world_step(session->world, &session->trouble);
    session->head = session_tick(session);

    if (session->checks_replay)
        session->checks_replay =
            muster_scenario_verify(session->scenario, session->world, &session->trouble) == MUSTER_OK;
    MusterError error;
    if (session->recorder && muster_recorder_tick(session->recorder, session->world, &error) != MUSTER_OK)
        abandon_recording(session, &error);
}

void session_step(Session *session) {
    if (session_tick(session) < session->head) {
        replay(session, true);
        muster_world_step(session->world, &session->trouble);
    } else {
        step_anew(session);
    }
    snapshots_offer(&session->snapshots, session->world, session->applied);
    replay(session, false);
    session->needs_step = false;
    skirmish_judge(&session->skirmish, session->world);
}

bool session_jump(Session *session, int32_t tick) {
    const Snapshot *snapshot = snapshots_before(&session->snapshots, tick);
    const int32_t now = session_tick(session);
    if (now <= tick && now >= (snapshot ? snapshot->tick : 0)) return false;
    MusterWorld *world = snapshot ? muster_world_clone(snapshot->world, &session->trouble)
                                  : muster_world_create(session_first_map(session), NULL, &session->trouble);
    if (!world) return false;
    muster_world_destroy(session->world);
    session->world = world;
    session->applied = snapshot ? snapshot->applied : 0;
    replay(session, false);
    skirmish_judge(&session->skirmish, world);
    return true;
}
