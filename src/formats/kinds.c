#include "formats/kinds.h"

#include "formats/command_reader.h"
#include "kinds_text.h"

#include <string.h>

enum { MOST_NAMES_SHOWN = 16 };

static Lines kind_lines(MusterError *error) {
    return (Lines){.place = {"assets/kinds.txt", 0, error}, .unread = {KINDS_TEXT, sizeof KINDS_TEXT - 1}};
}

static bool read_line(Lines *lines, MusterUnitDef *def) {
    MusterCommand command = muster_command_default(MUSTER_COMMAND_SPAWN);
    const Span name = span_take_word(&lines->words);
    const bool sound =
        command_read_field(NULL, lines->place, syntax_option(command.type, span_of("label")), name, &command) &&
        command_read_options(NULL, lines, &command);
    *def = command.unit;
    return sound;
}

static bool seek(Lines *lines, Span name) {
    while (lines_next(lines)) {
        Span words = lines->words;
        const Span first = span_take_word(&words);
        char text[MUSTER_KIND_NAME_SIZE] = "";
        if (first.length < sizeof text && span_is(name, memcpy(text, first.start, first.length))) return true;
    }
    return false;
}

size_t muster_kind_count(void) {
    size_t count = 0;
    for (Lines lines = kind_lines(NULL); lines_next(&lines);) count++;
    return count;
}

MusterUnitDef muster_kind_at(size_t index) {
    MusterError error;
    MusterUnitDef def = muster_unit_def_default();
    for (Lines lines = kind_lines(&error); lines_next(&lines);)
        if (!index--) read_line(&lines, &def);
    return def;
}

bool muster_kind_find(const char *name, MusterUnitDef *def) {
    MusterError error;
    Lines lines = kind_lines(&error);
    return seek(&lines, span_of(name)) && read_line(&lines, def);
}

bool read_kind(Place place, Span name, MusterUnitDef *def) {
    *def = muster_unit_def_default();
    if (span_is(name, "none")) return true;
    Lines lines = kind_lines(place.error);
    if (seek(&lines, name)) return read_line(&lines, def);
    MusterUnitDef kinds[MOST_NAMES_SHOWN];
    const char *names[MOST_NAMES_SHOWN + 1] = {0};
    for (size_t i = 0; i < muster_kind_count() && i < MOST_NAMES_SHOWN; i++) {
        kinds[i] = muster_kind_at(i);
        names[i] = kinds[i].kind;
    }
    report_unknown(place, name, "kind", names);
    return false;
}
