/* The encodings of a layer's cells. Nothing is unpacked beyond the size that the layer states. */
#include "formats/tiled/reader.h"

#include <string.h>
#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

typedef enum Compression { COMPRESSION_NONE, COMPRESSION_ZLIB, COMPRESSION_GZIP, COMPRESSION_ZSTD } Compression;

/* `found` is above `count` for any amount too much. */
static bool check_count(const Node *holder, size_t found, size_t count) {
    if (found > count) return REFUSE(holder->place, "the layer's data is too long for its %zu tiles", count);
    return found == count || REFUSE(holder->place, "the layer's data is too short: %zu tiles of %zu", found, count);
}

static bool unpack_csv(const Node *holder, uint32_t *cells, size_t count) {
    const char *const text = holder->text.items;
    const size_t length = holder->text.count;
    size_t found = 0;
    bool after_comma = true;
    Place place = holder->place;
    for (size_t i = 0; i < length && found <= count;) {
        if (is_space(text[i]) || (text[i] == ',' && !after_comma)) {
            after_comma |= text[i] == ',';
            place.line += text[i++] == '\n';
            continue;
        }
        const size_t start = i;
        uint64_t value = 0;
        while (i < length && is_digit(text[i]) && value <= UINT32_MAX) value = value * 10 + (uint64_t)(text[i++] - '0');
        if (i == start || value > UINT32_MAX)
            return REFUSE(place, "the layer's data has '%.*s' where a tile's number belongs",
                          (int)(length - start < 12 ? length - start : 12), text + start);
        /* A script may write 7 as 7.0. */
        if (i + 1 < length && text[i] == '.' && text[i + 1] == '0' && (i + 2 == length || !is_digit(text[i + 2])))
            i += 2;
        if (found < count) cells[found] = (uint32_t)value;
        found++;
        after_comma = false;
    }
    return check_count(holder, found, count);
}

static int base64_value(char c) {
    if (c >= 'A' && c <= 'Z') return c - 'A';
    if (c >= 'a' && c <= 'z') return c - 'a' + 26;
    if (is_digit(c)) return c - '0' + 52;
    if (c == '+') return 62;
    return c == '/' ? 63 : -1;
}

bool unpack_base64(Node *holder, Span *bytes) {
    char *const text = holder->text.items;
    size_t length = 0;
    uint32_t bits = 0, bit_count = 0;
    for (size_t i = 0; i < holder->text.count; i++) {
        const int value = base64_value(text[i]);
        if (value < 0 && !is_space(text[i]) && text[i] != '=') return REFUSE(holder->place, "the data is not base64");
        if (value < 0) continue;
        bits = (bits << 6 | (uint32_t)value) & 0xFFFF;
        bit_count += 6;
        if (bit_count < 8) continue;
        bit_count -= 8;
        text[length++] = (char)(bits >> bit_count);
    }
    *bytes = (Span){text ? text : "", length};
    return true;
}

/* These two set `*size` to the bytes unpacked, or above the room if there are more. */
static bool unpack_zlib(Place place, Span packed, uint8_t *out, size_t *size) {
    enum { EITHER_HEADER = MAX_WBITS + 32 };
    z_stream stream = {
        .next_in = (const Bytef *)packed.start, .avail_in = (uInt)packed.length, .avail_out = (uInt)*size};
    stream.next_out = out;
    if (inflateInit2(&stream, EITHER_HEADER) != Z_OK) return false;
    int result = inflate(&stream, Z_FINISH);
    uint8_t surplus = 0;
    if (result == Z_BUF_ERROR && !stream.avail_out) {
        stream.next_out = &surplus;
        stream.avail_out = 1;
        result = inflate(&stream, Z_FINISH);
    }
    const bool too_long = stream.total_out > *size;
    *size = stream.total_out;
    inflateEnd(&stream);
    return result == Z_STREAM_END || too_long ||
           (result != Z_MEM_ERROR && REFUSE(place, "the layer's compressed data is damaged or cut short"));
}

static bool unpack_zstd(Place place, Span packed, uint8_t *out, size_t *size) {
    const size_t result = ZSTD_decompress(out, *size, packed.start, packed.length);
    const ZSTD_ErrorCode code = ZSTD_getErrorCode(result);
    *size = code == ZSTD_error_dstSize_tooSmall ? *size + 1 : result;
    return code == ZSTD_error_no_error || code == ZSTD_error_dstSize_tooSmall ||
           (code != ZSTD_error_memory_allocation &&
            REFUSE(place, "the layer's compressed data is damaged or cut short"));
}

bool unpack_cells(const Node *data, Node *holder, uint32_t *cells, size_t count) {
    static const char *const ENCODINGS[] = {"csv", "base64", NULL};
    static const char *const COMPRESSIONS[] = {"none", "zlib", "gzip", "zstd", NULL};
    const Span encoding = span_of(node_attribute(data, "encoding")),
               method = span_of(node_attribute(data, "compression"));
    int32_t base64 = 0, compression = COMPRESSION_NONE;
    if (encoding.length && !read_choice(data->place, encoding, "encoding", ENCODINGS, &base64)) return false;
    if (!base64) return unpack_csv(holder, cells, count);
    if (method.length && !read_choice(data->place, method, "compression", COMPRESSIONS, &compression)) return false;
    Span packed;
    if (!unpack_base64(holder, &packed)) return false;
    uint8_t *const bytes = (uint8_t *)cells;
    const size_t room = count * sizeof *cells;
    size_t size = compression == COMPRESSION_NONE ? packed.length : room;
    if (compression == COMPRESSION_NONE)
        memcpy(bytes, packed.start, size < room ? size : room);
    else if (!(compression == COMPRESSION_ZSTD ? unpack_zstd : unpack_zlib)(holder->place, packed, bytes, &size))
        return false;
    if (!check_count(holder, size > room ? count + 1 : size / sizeof *cells, count)) return false;
    for (size_t i = 0; i < count; i++) {
        const uint8_t *const cell = bytes + i * sizeof *cells;
        cells[i] = cell[0] | (uint32_t)cell[1] << 8 | (uint32_t)cell[2] << 16 | (uint32_t)cell[3] << 24;
    }
    return true;
}
