/* The names by which one file refers to another. */
#ifndef FORMATS_PATHS_H
#define FORMATS_PATHS_H

#include "formats/bounds.h"
#include "formats/text.h"

typedef struct Path {
    char text[MAX_PATH_BYTES];
} Path;

/* The file that `name` means inside the file `from`. Where there is none as written, backslashes count as slashes and
   letters match in any case, as on Windows. Returns whether the file exists. */
bool path_resolve(const char *from, Span name, Path *path);
/* How to name the existing file `target` inside the file `from`. Returns false if either folder is gone. */
bool path_relative(const char *from, const char *target, Path *path);
/* Whether the name ends so, in any letter case. */
bool path_ends_with(const char *path, const char *ending);

#endif
