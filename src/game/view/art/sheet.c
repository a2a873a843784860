#include "sheet.h"

#include "game/view/data.h"

#include <SDL_image.h>
#include <math.h>

enum { TAG_SIZE = 192 }; /* enough for any tag that is written here */

static const char *find_attribute(const Part *part, const char *attribute) {
    const size_t length = SDL_strlen(attribute);
    for (const char *at = part->attributes; (at = SDL_strstr(at, attribute)) != NULL; at += length) {
        if (SDL_isspace((unsigned char)at[-1]) && at[length] == '=' && at[length + 1] == '"') return at + length + 2;
    }
    return NULL;
}

float part_number(const Part *part, const char *attribute) {
    const char *value = find_attribute(part, attribute);
    return value ? (float)SDL_strtol(value, NULL, 10) : 0;
}

bool part_has(const Part *part, const char *attribute, const char *value) {
    const char *found = find_attribute(part, attribute);
    if (!found || !value) return found != NULL;
    const size_t length = SDL_strlen(value);
    return SDL_strncmp(found, value, length) == 0 && found[length] == '"';
}

static SDL_FPoint read_translation(const Part *part) {
    const char *transform = find_attribute(part, "transform");
    const char *bracket = transform ? SDL_strchr(transform, '(') : NULL;
    if (!bracket) return (SDL_FPoint){0, 0};
    char *rest = NULL;
    const long x = SDL_strtol(bracket + 1, &rest, 10);
    return (SDL_FPoint){(float)x, (float)SDL_strtol(rest + (*rest == ','), NULL, 10)};
}

/* Cuts the text into its groups. Returns what is wrong with it, or NULL. */
static const char *split_parts(Sheet *sheet) {
    for (char *tag = sheet->text; (tag = SDL_strstr(tag, "<g ")) != NULL;) {
        char *tag_end = SDL_strchr(tag, '>');
        char *end = tag_end ? SDL_strstr(tag_end + 1, "</g>") : NULL;
        if (!end) return "a group is not closed";
        if (sheet->count == SHEET_MAX_PARTS) return "it has more than 64 groups";
        *tag_end = *end = '\0';
        Part *part = &sheet->parts[sheet->count++];
        *part = (Part){tag + 2, tag_end + 1, {0, 0}};
        part->at = read_translation(part);
        tag = end + 1;
    }
    return sheet->count > 0 ? NULL : "it has no groups";
}

bool sheet_load(Sheet *sheet, const char *name, MusterError *error) {
    char path[DATA_PATH_SIZE];
    sheet->count = 0;
    sheet->text = data_path(name, path, sizeof path) ? SDL_LoadFile(path, NULL) : NULL;
    const char *fault = sheet->text ? split_parts(sheet) : "it cannot be read";
    if (fault && error) {
        error->status = MUSTER_ERROR_IO;
        SDL_snprintf(error->message, sizeof error->message, "%s: the game needs this art, but %s", path, fault);
    }
    return !fault;
}

void sheet_free(Sheet *sheet) {
    SDL_free(sheet->text);
    sheet->text = NULL;
    sheet->count = 0;
}

const Part *sheet_find(const Sheet *sheet, const char *id) {
    for (size_t i = 0; i < sheet->count; i++) {
        if (part_has(&sheet->parts[i], "id", id)) return &sheet->parts[i];
    }
    return NULL;
}

static void recolor(char *text, MusterColor team) {
    const Pixel base = pixel_from_color(team);
    const char *const keys[] = {"#2f7be8", "#215aad", "#78abf3"};
    const Pixel shades[] = {base, pixel_mix(base, 0x100818, 72), pixel_mix(base, 0xFFFFFF, 90)};
    for (char *at = text; (at = SDL_strchr(at, '#')) != NULL; at++) {
        for (size_t i = 0; i < SDL_arraysize(keys); i++) {
            if (SDL_strncmp(at, keys[i], 7) != 0) continue;
            for (int digit = 0; digit < 6; digit++) at[6 - digit] = "0123456789abcdef"[shades[i] >> 4 * digit & 15];
            break;
        }
    }
}

/* Fractions are written with an exponent, since the locale might give them a decimal comma. */
static int ten_thousandths(float value) { return (int)lroundf(value * 10000); }

static void write_document(char *text, size_t size, const Placement *placements, size_t count, SDL_Rect box) {
    size_t length = (size_t)SDL_snprintf(text, size, "<svg width=\"%d\" height=\"%d\">", box.w, box.h);
    for (const Placement *at = placements; at < placements + count; at++) {
        length += (size_t)SDL_snprintf(
            text + length, size - length, "<g transform=\"matrix(%de-4 %de-4 %de-4 %de-4 %de-4 %de-4)\">%s</g>",
            ten_thousandths(at->x_axis.x), ten_thousandths(at->x_axis.y), ten_thousandths(at->y_axis.x),
            ten_thousandths(at->y_axis.y), ten_thousandths(at->origin.x - (float)box.x),
            ten_thousandths(at->origin.y - (float)box.y), at->part->body);
    }
    SDL_strlcat(text, "</svg>", size);
}

Picture sheet_render(const Placement *placements, size_t count, SDL_Rect box, MusterColor team) {
    size_t size = TAG_SIZE;
    for (size_t i = 0; i < count; i++) size += TAG_SIZE + SDL_strlen(placements[i].part->body);
    char *text = SDL_malloc(size);
    if (!text) return (Picture){0};
    write_document(text, size, placements, count, box);
    recolor(text, team);
    SDL_RWops *stream = SDL_RWFromConstMem(text, (int)SDL_strlen(text));
    Picture picture = picture_from_surface(stream ? IMG_LoadTyped_RW(stream, 1, "SVG") : NULL);
    SDL_free(text);
    picture.origin = (SDL_Point){-box.x, -box.y};
    return picture;
}

Picture sheet_render_part(const Part *part, float reach, SDL_FPoint scale, float radians, MusterColor team) {
    if (!part) return (Picture){0};
    const SDL_FPoint turn = {cosf(radians), sinf(radians)};
    const Placement placement = {
        part, {turn.x * scale.x, turn.y * scale.y}, {-turn.y * scale.x, turn.x * scale.y}, {0, 0}};
    const SDL_Point half = {(int)(reach * scale.x) + 2, (int)(reach * scale.y) + 2};
    return sheet_render(&placement, 1, (SDL_Rect){-half.x, -half.y, 2 * half.x, 2 * half.y}, team);
}
