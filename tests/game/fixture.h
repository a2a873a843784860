/* A scratch folder as the working folder, and small games to put in it. */
#ifndef TESTS_GAME_FIXTURE_H
#define TESTS_GAME_FIXTURE_H

#include "game/session/session.h"
#include "support/check.h"
#include "support/random.h"

enum { FIELD_WIDTH = 24, FIELD_HEIGHT = 12 };

/* A cmocka group's set-up and tear-down. */
int enter_scratch_folder(void **state);
int leave_scratch_folder(void **state);

void write_text(const char *path, const char *text);
/* Writes a scenario on a field with a pond and a wood, with these lines after its grid. */
void write_field(const char *path, const char *lines);
Session *open_or_fail(const char *path);
void play_to(Session *session, int32_t tick);
MusterTile random_tile(Random *random);

#endif
