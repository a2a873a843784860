/* Getting a file's text as UTF-8, however it was saved. */
#ifndef FORMATS_SOURCE_H
#define FORMATS_SOURCE_H

#include "base/heap.h"
#include "formats/lines.h"

typedef struct Source {
    const char *path;
    char *text; /* a block of the heap, with a NUL at its end and none before */
    size_t length;
} Source;

/* Reads at most `*budget` bytes, and takes them off it. `from` is the line that names the file, or else has the file's
   own path and line 0. Like every reader here, it returns false with no message when memory runs out. */
bool source_read(Heap *heap, const char *path, Place from, size_t *budget, Source *source);

static inline Lines source_lines(const Source *source, MusterError *error) {
    return (Lines){.place = {source->path, 0, error}, .unread = {source->text, source->length}};
}

#endif
