/* Files for the tests of formats, in a folder that lasts as long as the test program. */
#ifndef FORMATS_FILES_H
#define FORMATS_FILES_H

#include "support/bundle.h"
#include "support/check.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* The set-up and tear-down of a group of tests. */
int enter_scratch_folder(void **state);
int leave_scratch_folder(void **state);

void write_bytes(const char *name, const void *bytes, size_t size);
void write_text(const char *name, const char *text);
/* Writes a head, a middle `count` times over, and a tail. */
void write_repeated(const char *name, const char *head, const char *middle, size_t count, const char *tail);
/* These two return a buffer that the next call reuses. */
const char *read_text(const char *name);
const char *source_path(const char *relative);

/* Each fails the test if the file is refused. */
MusterScenario *load_file(const char *name);
MusterScenario *load_text(const char *name, const char *text);
/* The message must begin with `place` and hold `cause`. Returns the status. */
MusterStatus expect_refusal(const char *name, const char *place, const char *cause);
bool has_notice(const MusterScenario *scenario, const char *words);
/* Rows of . and @, each with a newline. */
void expect_walls(const MusterScenario *scenario, const char *rows);
const MusterCommand *command_at(const MusterScenario *scenario, size_t index);

/* Plays the scenario up to a tick, and fails the test if a command is refused or a checkpoint does not hold. */
MusterWorld *play_to(const MusterScenario *scenario, int32_t tick);

#endif
