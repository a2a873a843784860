/* Numbers, places, errors and memory: the types that every other header uses. */
#ifndef MUSTER_BASE_H
#define MUSTER_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define MUSTER_VERSION "1.0.0"

enum {
    MUSTER_TICK_RATE = 30,      /**< ticks a second */
    MUSTER_ONE = 65536,         /**< 1.0 as a MusterFixed */
    MUSTER_MAX_MAP_SIDE = 4096, /**< tiles */
    MUSTER_MAX_UNITS = 1000000, /**< alive at one time */
    MUSTER_MAX_SIZE = 3,        /**< tiles a side of the largest unit */
    MUSTER_MAX_TEAMS = 8,
    MUSTER_MESSAGE_SIZE = 1024
};

/** A number with 16 binary places. The simulation has no floating point, so it runs alike everywhere. */
typedef int32_t MusterFixed;

/** A unit's name: a positive number that the caller picks. A world never gives one id to two units. */
typedef int32_t MusterId;

/** A tile, from 0, origin top left. */
typedef struct MusterTile {
    int32_t x, y;
} MusterTile;

/** A place between tiles. A unit that stands on tile 3 4 is at 3.0, 4.0. */
typedef struct MusterPoint {
    MusterFixed x, y;
} MusterPoint;

/** A rectangle of tiles. */
typedef struct MusterRect {
    int32_t x, y, width, height;
} MusterRect;

typedef enum MusterStatus {
    MUSTER_OK,
    MUSTER_ERROR_MEMORY,  /**< an allocation failed */
    MUSTER_ERROR_INVALID, /**< the input is wrong in itself */
    MUSTER_ERROR_REFUSED, /**< the command makes sense, but cannot be carried out in the world as it is now */
    MUSTER_ERROR_LIMIT,   /**< the input is past a documented limit */
    MUSTER_ERROR_IO       /**< a file could not be read or written */
} MusterStatus;

/** Why a call failed. Every function that takes one also accepts NULL, and leaves it alone on success. */
typedef struct MusterError {
    MusterStatus status;
    char message[MUSTER_MESSAGE_SIZE]; /**< one line; about a file it reads "FILE:LINE: cause" */
} MusterError;

/** Where memory comes from. Every function that takes one also accepts NULL, for the C library's. */
typedef struct MusterAllocator {
    /** Acts as realloc, and as free when `size` is 0. */
    void *(*resize)(void *user, void *block, size_t size);
    void *user;
} MusterAllocator;

#ifdef __cplusplus
}
#endif
#endif
