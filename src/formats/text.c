#include "formats/text.h"

#include <stdio.h>
#include <string.h>

static const int64_t HUGE_WHOLE = (int64_t)1 << 40;

Span span_of(const char *text) { return text ? (Span){text, strlen(text)} : (Span){"", 0}; }

/* The bytes of the blank at an offset, if there is one. Text pasted from a web page has no-break spaces. */
static size_t blank_at(Span span, size_t offset) {
    if (offset >= span.length) return 0;
    if (is_space(span.start[offset])) return 1;
    return span.start[offset] == '\xC2' && offset + 1 < span.length && span.start[offset + 1] == '\xA0' ? 2 : 0;
}

static Span skip_blanks(Span span) {
    while (blank_at(span, 0)) span = span_from(span, blank_at(span, 0));
    return span;
}

Span span_trim(Span span) {
    span = skip_blanks(span);
    while (span.length) {
        if (is_space(span.start[span.length - 1]))
            span.length--;
        else if (span.length > 1 && blank_at(span, span.length - 2) == 2)
            span.length -= 2;
        else
            break;
    }
    return span;
}

bool span_is(Span span, const char *word) {
    for (size_t i = 0; i < span.length; i++)
        if (!word[i] || lower_case(span.start[i]) != lower_case(word[i])) return false;
    return !word[span.length];
}

int span_find(Span span, const char *const *words) {
    for (int i = 0; words[i]; i++)
        if (span_is(span, words[i])) return i;
    return -1;
}

Span span_take_word(Span *rest) {
    const Span text = skip_blanks(*rest);
    size_t length = 0;
    while (length < text.length && !blank_at(text, length)) length++;
    *rest = skip_blanks(span_from(text, length));
    return (Span){text.start, length};
}

Span span_take_until(Span *rest, char separator) {
    const char *const found = memchr(rest->start, separator, rest->length);
    const Span piece = {rest->start, found ? (size_t)(found - rest->start) : rest->length};
    *rest = span_from(*rest, piece.length + (found != NULL));
    return piece;
}

Span span_take_line(Span *rest) {
    Span line = {rest->start, 0};
    while (line.length < rest->length && line.start[line.length] != '\n' && line.start[line.length] != '\r')
        line.length++;
    size_t end = line.length;
    if (end < rest->length && line.start[end] == '\r') end++;
    if (end < rest->length && line.start[end] == '\n') end++;
    *rest = span_from(*rest, end);
    return line;
}

Span span_without_comment(Span line) {
    for (Span rest = line; rest.length;) {
        const size_t offset = line.length - rest.length + span_take_until(&rest, '#').length;
        if (offset == line.length) break;
        if (!offset || blank_at(line, offset - 1) || (offset > 1 && blank_at(line, offset - 2) == 2))
            return span_trim((Span){line.start, offset});
    }
    return span_trim(line);
}

static int take_sign(Span *span) {
    if (!span->length || (*span->start != '-' && *span->start != '+')) return 1;
    const int sign = *span->start == '-' ? -1 : 1;
    *span = span_from(*span, 1);
    return sign;
}

static Span take_digits(Span *span) {
    Span digits = {span->start, 0};
    while (digits.length < span->length && is_digit(span->start[digits.length])) digits.length++;
    *span = span_from(*span, digits.length);
    return digits;
}

static Span take_decimals(Span *span) {
    if (!span->length || *span->start != '.') return (Span){span->start, 0};
    *span = span_from(*span, 1);
    return take_digits(span);
}

static int64_t digits_value(Span digits) {
    int64_t value = 0;
    for (size_t i = 0; i < digits.length && value < HUGE_WHOLE; i++) value = value * 10 + (digits.start[i] - '0');
    return value < HUGE_WHOLE ? value : HUGE_WHOLE;
}

bool parse_whole(Span span, int64_t *value) {
    const int sign = take_sign(&span);
    const Span digits = take_digits(&span);
    *value = sign * digits_value(digits);
    return digits.length && !span.length;
}

bool parse_fixed(Span span, int64_t *value) {
    const int sign = take_sign(&span);
    const Span whole = take_digits(&span);
    Span decimals = take_decimals(&span);
    if (decimals.length > 9) decimals.length = 9;
    int64_t scale = 1;
    for (size_t i = 0; i < decimals.length; i++) scale *= 10;
    *value = sign * (digits_value(whole) * MUSTER_ONE + (digits_value(decimals) * MUSTER_ONE + scale / 2) / scale);
    return (whole.length || decimals.length) && !span.length;
}

bool parse_real(Span span, double *value) {
    const int sign = take_sign(&span);
    const Span whole = take_digits(&span);
    const Span decimals = take_decimals(&span);
    int64_t exponent = 0;
    if (span.length && (lower_case(*span.start) != 'e' || !parse_whole(span_from(span, 1), &exponent))) return false;
    if ((!whole.length && !decimals.length) || whole.length > 40 || exponent > 40) return false;
    double digits = 0;
    for (size_t i = 0; i < whole.length; i++) digits = digits * 10 + (whole.start[i] - '0');
    for (size_t i = 0; i < decimals.length && i < 20; i++, exponent--) digits = digits * 10 + (decimals.start[i] - '0');
    double scale = 1;
    for (int64_t i = 0; i < 200 && (i < exponent || i < -exponent); i++) scale *= 10;
    *value = sign * (exponent < 0 ? digits / scale : digits * scale);
    return true;
}

bool parse_hex(Span span, uint64_t *value) {
    *value = 0;
    for (size_t i = 0; i < span.length; i++) {
        const char c = lower_case(span.start[i]);
        if (!is_digit(c) && (c < 'a' || c > 'f')) return false;
        *value = *value << 4 | (uint64_t)(is_digit(c) ? c - '0' : c - 'a' + 10);
    }
    return span.length >= 1 && span.length <= 16;
}

const char *format_fixed(MusterFixed value, char text[FIXED_TEXT_SIZE]) {
    const int64_t fraction = value % MUSTER_ONE;
    size_t length = (size_t)snprintf(text, FIXED_TEXT_SIZE, "%d", value / MUSTER_ONE);
    if (!fraction) return text;
    int64_t scale = 1, decimals = 0;
    while ((decimals * MUSTER_ONE + scale / 2) / scale != fraction) {
        scale *= 10;
        decimals = (fraction * scale + MUSTER_ONE / 2) / MUSTER_ONE;
    }
    text[length++] = '.';
    for (scale /= 10; scale; scale /= 10) text[length++] = (char)('0' + decimals / scale % 10);
    text[length] = 0;
    return text;
}
