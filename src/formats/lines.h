/* Reading text line by line and word by word, and refusing it with file, line and cause. */
#ifndef FORMATS_LINES_H
#define FORMATS_LINES_H

#include "formats/text.h"

/* Where in the input something stands, and where a refusal of it goes. */
typedef struct Place {
    const char *path;
    int32_t line; /* 0 for the file as a whole */
    MusterError *error;
} Place;

/* Writes "FILE:LINE: cause" into the place's error, which is never NULL. */
void place_report(Place place, MusterStatus status, const char *format, ...) __attribute__((format(printf, 3, 4)));
#define REFUSE(place, ...) (place_report(place, MUSTER_ERROR_INVALID, __VA_ARGS__), false)
#define REFUSE_LIMIT(place, ...) (place_report(place, MUSTER_ERROR_LIMIT, __VA_ARGS__), false)

typedef struct Lines {
    Place place;
    Span whole;  /* the present line, trimmed */
    Span words;  /* what is left of it, with no comment */
    Span unread; /* the lines after it */
} Lines;

/* Each moves on to the next line that has something on it: anything, or anything but a comment. */
bool lines_next_filled(Lines *lines);
bool lines_next(Lines *lines);
/* Refuses any word that is left on the line. */
bool lines_finish(Lines *lines);

/* Each reads a value in its range, or refuses it. `what` names the value in the message. */
bool read_whole(Place place, Span word, const char *what, int32_t least, int32_t most, int32_t *value);
bool read_fixed(Place place, Span word, const char *what, MusterFixed least, MusterFixed most, MusterFixed *value);
bool read_choice(Place place, Span word, const char *what, const char *const *choices, int32_t *value);
/* Refuses a word, and lists those that would do. */
void report_unknown(Place place, Span word, const char *what, const char *const *choices);

#endif
