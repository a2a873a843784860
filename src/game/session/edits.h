/* Undo and redo for changes to terrain, buildings and units. Time is not turned back: an undo is a list of commands
   with the opposite effect, so units walk on through it. */
#ifndef GAME_SESSION_EDITS_H
#define GAME_SESSION_EDITS_H

#include "session.h"

typedef struct EditStack {
    Log log; /* applied from the end; a command's `tick` holds the number of the step that it belongs to */
    int32_t step;
} EditStack;

/* All zero is an empty history. */
typedef struct Edits {
    EditStack undo, redo;
} Edits;

/* Starts a new step: all that is applied until the next is undone as one. */
void edits_begin(Edits *edits);
/* Gives a paint, build, demolish, spawn or remove command, and notes how to take it back. */
MusterStatus edits_apply(Edits *edits, Session *session, const MusterCommand *command, MusterError *error);
/* Each takes back the last step of the other. If the world refuses a part, the rest stays for another try. */
MusterStatus edits_undo(Edits *edits, Session *session, MusterError *error);
MusterStatus edits_redo(Edits *edits, Session *session, MusterError *error);
void edits_clear(Edits *edits);

#endif
