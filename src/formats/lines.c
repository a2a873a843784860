#include "formats/lines.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void place_report(Place place, MusterStatus status, const char *format, ...) {
    char message[MUSTER_MESSAGE_SIZE];
    /* Of a very long path the end says most. */
    const size_t length = strlen(place.path), room = sizeof message / 2;
    const char *const path = place.path + (length > room ? length - room : 0);
    const int used = place.line ? snprintf(message, sizeof message, "%s:%d: ", path, place.line)
                                : snprintf(message, sizeof message, "%s: ", path);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message + used, sizeof message - (size_t)used, format, arguments);
    va_end(arguments);
    /* Quoted input must not break the line or steer a terminal. */
    for (char *c = message; *c; c++)
        if ((unsigned char)*c < ' ' || *c == '\x7F') *c = '?';
    memcpy(place.error->message, message, strlen(message) + 1);
    place.error->status = status;
}

bool lines_next_filled(Lines *lines) {
    while (lines->unread.length) {
        lines->place.line++;
        lines->whole = span_trim(span_take_line(&lines->unread));
        if (!lines->whole.length) continue;
        lines->words = span_without_comment(lines->whole);
        return true;
    }
    return false;
}

bool lines_next(Lines *lines) {
    while (lines_next_filled(lines))
        if (lines->words.length) return true;
    return false;
}

bool lines_finish(Lines *lines) {
    const Span word = span_take_word(&lines->words);
    return !word.length || REFUSE(lines->place, "'%.*s' is one word too many", SHOWN(word));
}

static bool refuse_number(Place place, Span word, const char *what, const char *wanted) {
    if (!word.length) return REFUSE(place, "%s is missing", what);
    return REFUSE(place, "%s must be %s, not '%.*s'", what, wanted, SHOWN(word));
}

bool read_whole(Place place, Span word, const char *what, int32_t least, int32_t most, int32_t *value) {
    int64_t number = 0;
    if (!parse_whole(word, &number)) return refuse_number(place, word, what, "a whole number");
    if (number < least || number > most)
        return REFUSE(place, "%s must be from %d to %d, not %.*s", what, least, most, SHOWN(word));
    *value = (int32_t)number;
    return true;
}

bool read_fixed(Place place, Span word, const char *what, MusterFixed least, MusterFixed most, MusterFixed *value) {
    int64_t number = 0;
    if (!parse_fixed(word, &number)) {
        const bool comma = memchr(word.start, ',', word.length) != NULL;
        return refuse_number(place, word, what, comma ? "written with a decimal point and no comma" : "a number");
    }
    char low[FIXED_TEXT_SIZE], high[FIXED_TEXT_SIZE];
    if (number < least || number > most)
        return REFUSE(place, "%s must be from %s to %s, not %.*s", what, format_fixed(least, low),
                      format_fixed(most, high), SHOWN(word));
    *value = (MusterFixed)number;
    return true;
}

void report_unknown(Place place, Span word, const char *what, const char *const *choices) {
    char list[MUSTER_MESSAGE_SIZE / 3] = "";
    size_t used = 0;
    for (size_t i = 0; choices[i] && used < sizeof list; i++) {
        const char *const joint = choices[i + 1] ? ", " : " or ";
        used += (size_t)snprintf(list + used, sizeof list - used, "%s%s", i ? joint : "", choices[i]);
    }
    if (word.length)
        place_report(place, MUSTER_ERROR_INVALID, "unknown %s '%.*s'; use %s", what, SHOWN(word), list);
    else
        place_report(place, MUSTER_ERROR_INVALID, "%s is missing; use %s", what, list);
}

bool read_choice(Place place, Span word, const char *what, const char *const *choices, int32_t *value) {
    const int found = span_find(word, choices);
    if (found < 0)
        report_unknown(place, word, what, choices);
    else
        *value = found;
    return found >= 0;
}
