#include "formats/source.h"

#include "formats/bounds.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef enum Encoding { UTF8, UTF16_LITTLE, UTF16_BIG, WINDOWS_1252 } Encoding;

static bool cannot_read(const char *path, Place from, MusterStatus status, const char *cause) {
    if (from.line)
        place_report(from, status, "cannot read %s: %s", path, cause);
    else
        place_report(from, status, "cannot read it: %s", cause);
    return false;
}

static bool too_large(const char *path, Place from) {
    _Static_assert(MAX_FILE_BYTES == 256 << 20, "the message names the limit");
    return cannot_read(path, from, MUSTER_ERROR_LIMIT, "too large; the limit is 256 MB with the files that it uses");
}

/* A user may pipe a file in, but a name inside a file must not open a device or make us wait. */
static bool check_file(const char *path, Place from, size_t budget, size_t *size) {
    struct stat status;
    if (stat(path, &status)) return cannot_read(path, from, MUSTER_ERROR_IO, strerror(errno));
    if (S_ISDIR(status.st_mode)) return cannot_read(path, from, MUSTER_ERROR_IO, "it is a folder");
    if (!S_ISREG(status.st_mode) && (from.line || !S_ISFIFO(status.st_mode)))
        return cannot_read(path, from, MUSTER_ERROR_IO, "it is not a regular file");
    *size = (size_t)status.st_size;
    return (uint64_t)status.st_size <= budget || too_large(path, from);
}

static bool read_bytes(Heap *heap, int file, Place from, size_t size, size_t budget, Source *source) {
    for (size_t capacity = 0;;) {
        if (source->length == capacity) {
            capacity = capacity ? capacity + capacity / 2 + 4096 : size + 1;
            if (!heap_resize(heap, &source->text, capacity + 1, 1)) return false;
        }
        const ssize_t got = read(file, source->text + source->length, capacity - source->length);
        if (got == 0) return true;
        if (got < 0 && errno != EINTR) return cannot_read(source->path, from, MUSTER_ERROR_IO, strerror(errno));
        if (got > 0) source->length += (size_t)got;
        if (source->length > budget) return too_large(source->path, from);
    }
}

static bool is_utf8(const uint8_t *bytes, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (bytes[i] < 0x80) continue;
        if (bytes[i] < 0xC2 || bytes[i] > 0xF4) return false;
        for (int more = 1 + (bytes[i] >= 0xE0) + (bytes[i] >= 0xF0); more; more--)
            if (++i == length || (bytes[i] & 0xC0) != 0x80) return false;
    }
    return true;
}

static Encoding detect_encoding(const uint8_t *bytes, size_t length) {
    if (length >= 2 && ((bytes[0] == 0xFF && bytes[1] == 0xFE) || (bytes[0] && !bytes[1]))) return UTF16_LITTLE;
    if (length >= 2 && ((bytes[0] == 0xFE && bytes[1] == 0xFF) || (!bytes[0] && bytes[1]))) return UTF16_BIG;
    return is_utf8(bytes, length) ? UTF8 : WINDOWS_1252;
}

static uint32_t utf16_unit(const uint8_t *bytes, Encoding encoding) {
    return encoding == UTF16_LITTLE ? (uint32_t)bytes[1] << 8 | bytes[0] : (uint32_t)bytes[0] << 8 | bytes[1];
}

static uint32_t take_character(const uint8_t **at, const uint8_t *end, Encoding encoding) {
    /* Where the code page differs from Latin-1. */
    static const uint16_t WINDOWS[32] = {0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021,
                                         0x2C6,  0x2030, 0x160,  0x2039, 0x152,  0x8D,   0x17D,  0x8F,
                                         0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                         0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
    if (encoding == WINDOWS_1252 || end - *at < 2) {
        const uint8_t byte = *(*at)++;
        return byte >= 0x80 && byte < 0xA0 ? WINDOWS[byte - 0x80] : byte;
    }
    const uint32_t unit = utf16_unit(*at, encoding);
    *at += 2;
    if (unit >> 11 != 0x1B) return unit;
    const uint32_t low = end - *at < 2 ? 0 : utf16_unit(*at, encoding);
    if (unit >> 10 != 0x36 || low >> 10 != 0x37) return 0xFFFD;
    *at += 2;
    return 0x10000 + ((unit & 0x3FF) << 10 | (low & 0x3FF));
}

/* Returns the length in UTF-8, and only measures if `out` is NULL. */
static size_t transcode(const Source *source, Encoding encoding, char *out) {
    static const uint8_t LEAD[] = {0, 0xC0, 0xE0, 0xF0};
    size_t length = 0;
    for (const uint8_t *at = (const uint8_t *)source->text, *const end = at + source->length; at < end;) {
        const uint32_t character = take_character(&at, end, encoding);
        const size_t more = (size_t)(character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
        for (size_t i = 0; out && i <= more; i++) {
            const uint32_t bits = character >> 6 * (more - i);
            out[length + i] = (char)(i ? 0x80 | (bits & 0x3F) : LEAD[more] | bits);
        }
        length += more + 1;
    }
    return length;
}

static bool decode(Heap *heap, Source *source, MusterError *error) {
    const Encoding encoding = detect_encoding((const uint8_t *)source->text, source->length);
    if (encoding == UTF16_LITTLE || encoding == UTF16_BIG ||
        (encoding != UTF8 && strlen(source->text) == source->length)) {
        char *const text = heap_alloc(heap, transcode(source, encoding, NULL) + 1, 1);
        if (!text) return false;
        source->length = transcode(source, encoding, text);
        heap_free(heap, source->text);
        source->text = text;
    }
    Place place = {source->path, 1, error};
    if (strlen(source->text) < source->length) {
        for (const char *c = source->text; *c; c++) place.line += *c == '\n';
        return REFUSE(place, "this is not text: it has a zero byte");
    }
    size_t marks = 0;
    while (!strncmp(source->text + marks, "\xEF\xBB\xBF", 3)) marks += 3;
    if (marks) memmove(source->text, source->text + marks, (source->length -= marks) + 1);
    /* DOS tools end a file with Ctrl+Z. */
    if (source->length && source->text[source->length - 1] == '\x1A') source->text[--source->length] = 0;
    return true;
}

bool source_read(Heap *heap, const char *path, Place from, size_t *budget, Source *source) {
    *source = (Source){.path = path};
    size_t size = 0;
    if (!check_file(path, from, *budget, &size)) return false;
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) return cannot_read(path, from, MUSTER_ERROR_IO, strerror(errno));
    const bool whole = read_bytes(heap, file, from, size, *budget, source);
    close(file);
    if (!whole) return false;
    *budget -= source->length;
    return decode(heap, source, from.error);
}
