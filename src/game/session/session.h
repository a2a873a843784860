/* One game: a world, every command that it has had, and the way back and forth along its ticks.
   Within a tick the player's commands come first, then the scenario's and the computer's, then the step. */
#ifndef GAME_SESSION_SESSION_H
#define GAME_SESSION_SESSION_H

#include "log.h"
#include "skirmish.h"
#include "snapshots.h"

#include <muster/muster.h>

typedef struct Session {
    MusterScenario *scenario; /* NULL on a new map */
    MusterMap *new_map;
    MusterWorld *world;
    Log log;
    size_t applied; /* how much of the log the world has had */
    int32_t head;   /* the furthest tick played; before it, the log is being replayed */
    Snapshots snapshots;
    int32_t script_end; /* the last tick that the scenario has a line for; -1 for none */
    MusterId script_id; /* the highest id that those lines use */
    bool checks_replay; /* the world should still match the recording that it was opened from */
    bool needs_step;    /* a command has come since the last step */
    Skirmish skirmish;
    MusterRecorder *recorder;
    const char *record_path;
    MusterError trouble; /* the latest thing that went wrong along the way, for the caller to show and clear */
} Session;

typedef enum Carried { CARRIED_NOTHING, CARRIED_SOME, CARRIED_ALL } Carried;

/* Each of these returns NULL on failure. A map with no units gets a starting squad. */
Session *session_open(const char *path, MusterError *error);
Session *session_new(int32_t width, int32_t height, MusterError *error);
/* Opens the file of `old` again. If it differs only in its map, the units, buildings and orders of `old` go on there,
   as far as they find a place. Otherwise the game starts afresh. */
Session *session_reopen(const Session *old, bool main_file_changed, Carried *carried, MusterError *error);
/* Finishes a recording too. Accepts NULL. */
void session_destroy(Session *session);

/* Carries out a command of the player's. After a rewind, this starts a new branch and drops the old future. */
MusterStatus session_give(Session *session, const MusterCommand *command, MusterError *error);
void session_step(Session *session);
/* Goes to the nearest known state at or before a tick; stepping on from there replays the log. Returns whether the
   world was swapped for another. */
bool session_jump(Session *session, int32_t tick);

int32_t session_tick(const Session *session);
/* Whether stepping would change nothing but the tick's number. */
bool session_is_idle(const Session *session);
/* An id that neither the world nor the scenario's later lines use. */
MusterId session_next_id(const Session *session);

/* Writes the game so far to `path`, which must outlive the session, and from then on each command as it comes. */
MusterStatus session_record(Session *session, const char *path, MusterError *error);
/* Ends a recording at the furthest tick played, leaving the world there. */
MusterStatus session_finish_recording(Session *session, MusterError *error);
/* Writes the game up to the present tick as a scenario. */
MusterStatus session_write(const Session *session, const char *path, MusterError *error);

/* For the session's own files. */
const MusterMap *session_first_map(const Session *session);
MusterStatus session_out_of_memory(MusterError *error);

#endif
