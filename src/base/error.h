/* Filling in a caller's MusterError. */
#ifndef BASE_ERROR_H
#define BASE_ERROR_H

#include <muster/base.h>

/* Both accept a NULL error, and return the status. */
MusterStatus error_set(MusterError *error, MusterStatus status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
MusterStatus error_memory(MusterError *error);

#endif
