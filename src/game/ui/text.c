#include "ui.h"

#include <stdarg.h>
#include <string.h>

enum { REPLACEMENT = 0xFFFD, ELLIPSIS = 0x2026, LAST_CODE = 0x10FFFF };

static const float LINE_GAP = 2;

/* Reads one character, and moves past it. */
static uint32_t next_code(const char **text) {
    const unsigned char lead = (unsigned char)*(*text)++;
    if (lead < 0x80) return lead < ' ' ? ' ' : lead;
    if (lead < 0xC2 || lead > 0xF4) return REPLACEMENT;
    const int more = 1 + (lead >= 0xE0) + (lead >= 0xF0);
    uint32_t code = lead & (0x3FU >> more);
    for (int i = 0; i < more; i++) {
        if (((unsigned char)**text & 0xC0U) != 0x80) return REPLACEMENT;
        code = code << 6 | ((unsigned char)*(*text)++ & 0x3FU);
    }
    return code < 0x80 || code > LAST_CODE ? REPLACEMENT : code;
}

typedef struct Line {
    const char *start, *end;
    int width; /* pixels */
    bool cut;  /* an ellipsis follows, and is in the width */
} Line;

/* As much of the text as fits, but at least one character. */
static Line fit(Ui *ui, Face face, const char *text, const char *end, int room) {
    Line line = {text, text, 0, false};
    while (text < end) {
        const int advance = atlas_letter(ui->atlas, face, next_code(&text)).advance;
        if (line.width + advance > room && line.end > line.start) break;
        line.width += advance;
        line.end = text;
    }
    return line;
}

static int draw_letter(Ui *ui, Style style, uint32_t code, SDL_Point pen) {
    const Glyph glyph = atlas_letter(ui->atlas, style.face, code);
    ui_picture(ui, glyph.source, (SDL_Rect){pen.x + glyph.left, pen.y, glyph.source.w, glyph.source.h}, style.color);
    return glyph.advance;
}

static SDL_Point draw_line(Ui *ui, SDL_Rect box, Style style, Line line) {
    SDL_Point pen = {box.x + (box.w - line.width) * (int)style.align / 2,
                     box.y + (box.h - atlas_line_height(ui->atlas, style.face)) / 2};
    const SDL_Point middle = {pen.x + line.width / 2, box.y + box.h / 2};
    for (const char *text = line.start; text < line.end;) pen.x += draw_letter(ui, style, next_code(&text), pen);
    if (line.cut) draw_letter(ui, style, ELLIPSIS, pen);
    return middle;
}

static void transcribe(const Ui *ui, SDL_Point middle, const char *text) {
    if (ui->transcript) fprintf(ui->transcript, "%d %d %s\n", middle.x, middle.y, text);
}

float ui_text_width(Ui *ui, Face face, const char *text) {
    return (float)(fit(ui, face, text, text + strlen(text), INT32_MAX).width + 1) / ui->scale;
}

void ui_text(Ui *ui, SDL_FRect box, Style style, const char *text) {
    const SDL_Rect pixels = ui_to_pixels(ui, box);
    const char *end = text + strlen(text);
    Line line = fit(ui, style.face, text, end, pixels.w);
    if (line.end < end) {
        const int ellipsis = atlas_letter(ui->atlas, style.face, ELLIPSIS).advance;
        line = fit(ui, style.face, text, end, pixels.w - ellipsis);
        line.width += ellipsis;
        line.cut = true;
    }
    transcribe(ui, draw_line(ui, pixels, style, line), text);
}

void ui_textf(Ui *ui, SDL_FRect box, Style style, const char *format, ...) {
    char text[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    ui_text(ui, box, style, text);
}

void ui_paragraph(Ui *ui, SDL_FRect *box, Style style, const char *text) {
    const float height = (float)atlas_line_height(ui->atlas, style.face) / ui->scale + LINE_GAP;
    const char *end = text + strlen(text);
    for (const char *rest = text; rest < end;) {
        const SDL_Rect pixels = ui_to_pixels(ui, cut_top(box, height));
        Line line = fit(ui, style.face, rest, end, pixels.w);
        const char *space = line.end;
        while (line.end < end && space > rest && *space != ' ') space--;
        if (space > rest) line = fit(ui, style.face, rest, space, pixels.w);
        const SDL_Point middle = draw_line(ui, pixels, style, line);
        if (rest == text) transcribe(ui, middle, text);
        rest = line.end + strspn(line.end, " ");
    }
}
