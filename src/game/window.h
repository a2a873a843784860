/* The window, and the loop that feeds it events and frames. */
#ifndef GAME_WINDOW_H
#define GAME_WINDOW_H

#include "session/session.h"

/* Plays until the player quits, and destroys the session. `record_path` may be NULL. */
bool window_play(Session *session, const char *record_path, MusterError *error);

#endif
