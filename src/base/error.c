#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

MusterStatus error_set(MusterError *error, MusterStatus status, const char *format, ...) {
    if (!error) return status;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->status = status;
    return status;
}

MusterStatus error_memory(MusterError *error) { return error_set(error, MUSTER_ERROR_MEMORY, "out of memory"); }
