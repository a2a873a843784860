/* Writing a file beside its place, to take that place only when it is whole.
   After a failure the other calls do nothing, so a writer checks once, at its end. */
#ifndef FORMATS_OUTPUT_H
#define FORMATS_OUTPUT_H

#include "formats/paths.h"

#include <muster/world.h>

#include <sys/types.h>

typedef struct Output {
    Path name, target, temporary; /* as given; with links followed; empty once it has taken its place */
    int file;
    off_t written, whole; /* `whole` is the length to go back to if a later write fails */
    MusterStatus status;
    MusterError error;
    size_t used;
    char buffer[1 << 14];
} Output;

void output_open(Output *out, const char *path);
void output_write(Output *out, Span text);
void output_number(Output *out, int32_t number);
/* For up to a kilobyte. */
void output_print(Output *out, const char *format, ...) __attribute__((format(printf, 2, 3)));
void output_fail(Output *out, MusterStatus status, const char *cause);
/* Has the world give its state to a sink that writes to `out`. */
void output_export(Output *out, const MusterWorld *world, MusterCommandSink sink, void *user);
/* Puts all that was written in the file, and the first time puts the file in its place. */
void output_commit(Output *out);
/* How it has gone so far. */
MusterStatus output_status(const Output *out, MusterError *error);
/* Drops what was not committed, and tells how it went. */
MusterStatus output_close(Output *out, MusterError *error);

#endif
