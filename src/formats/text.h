/* Words and numbers in text. Nothing here depends on the locale. */
#ifndef FORMATS_TEXT_H
#define FORMATS_TEXT_H

#include <muster/base.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* A stretch of someone else's text, with no NUL at its end. */
typedef struct Span {
    const char *start;
    size_t length;
} Span;

/* For "%.*s" in a message, cut short so that the cause still fits. */
#define SHOWN(span) (int)((span).length < 60 ? (span).length : 60), (span).start

static inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
static inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
static inline char lower_case(char c) { return (char)(c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c); }
static inline Span span_from(Span span, size_t offset) { return (Span){span.start + offset, span.length - offset}; }

/* NULL gives an empty span. */
Span span_of(const char *text);
Span span_trim(Span span);
/* Compares in any letter case. */
bool span_is(Span span, const char *word);
/* The index of the span in a list of words that ends with NULL, or -1. */
int span_find(Span span, const char *const *words);
/* Each takes a piece off the front of `rest`. A line ends with LF, CRLF or CR. */
Span span_take_word(Span *rest);
Span span_take_until(Span *rest, char separator);
Span span_take_line(Span *rest);
/* Drops a # at the start or after a blank with all that follows, and trims. */
Span span_without_comment(Span line);

/* A whole number too large for the type comes out as one that is still past every limit. */
bool parse_whole(Span span, int64_t *value);
/* Decimals with a point, in 65536ths. */
bool parse_fixed(Span span, int64_t *value);
/* Decimals with a point and perhaps an exponent. */
bool parse_real(Span span, double *value);
/* 1 to 16 digits. */
bool parse_hex(Span span, uint64_t *value);

enum { FIXED_TEXT_SIZE = 24 };
/* The shortest decimals that parse_fixed reads as the same value, which is not negative. Returns `text`. */
const char *format_fixed(MusterFixed value, char text[FIXED_TEXT_SIZE]);

#endif
