/* The libFuzzer target of a reader. tests/fuzz/run builds it once for each, with READER set to its files' ending. */
#include "support/bundle.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#ifndef READER
#define READER "scn"
#endif

/* The linker sends the library's calls of open here, so that a made-up path cannot lead out of the working folder. */
int confined_open(const char *path, int flags, mode_t mode) __asm__("__wrap_open");
int confined_open(const char *path, int flags, mode_t mode) {
    const char *const slash = strrchr(path, '/');
    if (!slash) return openat(AT_FDCWD, path, flags, mode);
    /* Only a file that is being written is named by its real path. */
    if (flags & O_CREAT) return openat(AT_FDCWD, slash + 1, flags, mode);
    errno = EACCES;
    return -1;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    bundle_write("input." READER, bytes, size);
    const char *const fault = bundle_try("input." READER);
    if (!fault) return 0;
    fprintf(stderr, "%s\n", fault);
    abort();
}
