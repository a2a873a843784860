#include "formats/output.h"

#include "formats/lines.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

_Static_assert(MAX_PATH_BYTES >= PATH_MAX, "realpath writes into a Path");

void output_fail(Output *out, MusterStatus status, const char *cause) {
    if (out->status != MUSTER_OK) return;
    out->status = status;
    place_report((Place){out->name.text, 0, &out->error}, status, "cannot write it: %s", cause);
}

static void fail_with_errno(Output *out) { output_fail(out, MUSTER_ERROR_IO, strerror(errno)); }

static void create_temporary(Output *out) {
    const char *const slash = strrchr(out->target.text, '/');
    const int folder = slash ? (int)(slash - out->target.text) + 1 : 0;
    errno = EEXIST;
    for (int attempt = 0; out->file < 0 && errno == EEXIST && attempt < 1000; attempt++) {
        const int length = snprintf(out->temporary.text, sizeof out->temporary.text, "%.*s.muster-%ld-%d.tmp", folder,
                                    out->target.text, (long)getpid(), attempt);
        if (length >= MAX_PATH_BYTES)
            errno = ENAMETOOLONG;
        else
            out->file = open(out->temporary.text, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    }
    if (out->file >= 0) return;
    fail_with_errno(out);
    out->temporary.text[0] = 0;
}

void output_open(Output *out, const char *path) {
    *out = (Output){.file = -1};
    if (snprintf(out->name.text, sizeof out->name.text, "%s", path) >= MAX_PATH_BYTES)
        output_fail(out, MUSTER_ERROR_IO, strerror(ENAMETOOLONG));
    if (!realpath(path, out->target.text)) out->target = out->name;
    struct stat old;
    const bool replaces = !stat(path, &old);
    /* Renaming would go over a device or a write-protected file without a word. */
    if (replaces && !S_ISREG(old.st_mode)) output_fail(out, MUSTER_ERROR_IO, "it is not a regular file");
    if (replaces && access(path, W_OK)) fail_with_errno(out);
    if (out->status == MUSTER_OK) create_temporary(out);
    if (out->file >= 0 && replaces) fchmod(out->file, old.st_mode & 0777);
}

static void flush(Output *out) {
    for (size_t done = 0; out->status == MUSTER_OK && done < out->used;) {
        const ssize_t count = write(out->file, out->buffer + done, out->used - done);
        if (count < 0 && errno != EINTR) fail_with_errno(out);
        if (count > 0) done += (size_t)count, out->written += count;
    }
    out->used = 0;
}

void output_write(Output *out, Span text) {
    while (text.length) {
        if (out->used == sizeof out->buffer) flush(out);
        const size_t room = sizeof out->buffer - out->used, count = text.length < room ? text.length : room;
        memcpy(out->buffer + out->used, text.start, count);
        out->used += count;
        text = span_from(text, count);
    }
}

void output_number(Output *out, int32_t number) {
    char text[12];
    size_t start = sizeof text;
    for (int64_t rest = llabs(number); rest || start == sizeof text; rest /= 10)
        text[--start] = (char)('0' + rest % 10);
    if (number < 0) text[--start] = '-';
    output_write(out, (Span){text + start, sizeof text - start});
}

void output_print(Output *out, const char *format, ...) {
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    output_write(out, span_of(text));
}

void output_export(Output *out, const MusterWorld *world, MusterCommandSink sink, void *user) {
    MusterError cause = {0};
    const MusterStatus status = muster_world_export(world, sink, user, &cause);
    if (status != MUSTER_OK) output_fail(out, status, cause.message);
}

void output_commit(Output *out) {
    flush(out);
    if (out->status == MUSTER_OK && out->temporary.text[0]) {
        if (fsync(out->file) || rename(out->temporary.text, out->target.text))
            fail_with_errno(out);
        else
            out->temporary.text[0] = 0;
    }
    if (out->status == MUSTER_OK)
        out->whole = out->written;
    else if (out->written > out->whole && !ftruncate(out->file, out->whole))
        out->written = out->whole;
}

MusterStatus output_status(const Output *out, MusterError *error) {
    if (out->status != MUSTER_OK && error) *error = out->error;
    return out->status;
}

MusterStatus output_close(Output *out, MusterError *error) {
    if (out->file >= 0) close(out->file);
    if (out->temporary.text[0]) unlink(out->temporary.text);
    return output_status(out, error);
}
