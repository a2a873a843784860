#include "formats/command_reader.h"

#include "formats/grid.h"
#include "formats/kinds.h"

#include <string.h>

static bool read_tile(Place place, Span text, MusterTile *tile) {
    const Span whole = text, x = span_take_until(&text, ':');
    if (!text.length) return REFUSE(place, "a tile in an option is written X:Y, not '%.*s'", SHOWN(whole));
    return read_whole(place, x, "x", INT32_MIN, INT32_MAX, &tile->x) &&
           read_whole(place, text, "y", INT32_MIN, INT32_MAX, &tile->y);
}

static bool read_curve(Heap *heap, Place place, Span text, MusterOrder *order) {
    MusterTile tiles[MUSTER_MAX_CURVE];
    size_t count = 0;
    do {
        if (count == MUSTER_MAX_CURVE) return REFUSE_LIMIT(place, "a curve has at most %d tiles", MUSTER_MAX_CURVE);
        if (!read_tile(place, span_take_until(&text, ','), &tiles[count++])) return false;
    } while (text.length);
    MusterTile *const kept = heap_alloc(heap, count, sizeof *kept);
    if (!kept) return false;
    order->curve = memcpy(kept, tiles, count * sizeof *kept);
    order->curve_count = count;
    return true;
}

/* Any byte may be written %XX. */
static bool read_label(Place place, Span text, char label[MUSTER_KIND_NAME_SIZE]) {
    memset(label, 0, MUSTER_KIND_NAME_SIZE);
    for (size_t i = 0, length = 0; i < text.length; i++) {
        if (length == MUSTER_KIND_NAME_SIZE - 1) return REFUSE(place, "a label has at most %zu bytes", length);
        uint64_t byte = (unsigned char)text.start[i];
        if (byte == '%') {
            if (i + 2 >= text.length || !parse_hex((Span){text.start + i + 1, 2}, &byte) || !byte)
                return REFUSE(place, "a %% in a label needs two hex digits after it");
            i += 2;
        }
        label[length++] = (char)byte;
    }
    return true;
}

static bool read_setting(Place place, Span text, MusterCommand *command) {
    static const char *const SWITCH[] = {"off", "on", NULL};
    const char *names[MUSTER_SETTING_COUNT + 1] = {0};
    for (int i = 0; i < MUSTER_SETTING_COUNT; i++) names[i] = muster_setting_info((MusterSetting)i).name;
    int32_t setting = 0;
    if (!read_choice(place, span_take_word(&text), "setting", names, &setting)) return false;
    command->setting = (MusterSetting)setting;
    const MusterSettingInfo info = muster_setting_info(command->setting);
    command->value = info.most == 1 ? span_find(text, SWITCH) : -1;
    return command->value >= 0 || read_whole(place, text, info.name, info.least, info.most, &command->value);
}

static bool read_number(Place place, const Field *field, Span text, MusterCommand *command) {
    int32_t value = 0;
    if (field->type == FIELD_CHOICE) {
        if (!read_choice(place, text, field->name, field->choices, &value)) return false;
        value += field->least;
    } else if (!(field->type == FIELD_FIXED ? read_fixed : read_whole)(place, text, field->name, field->least,
                                                                       field->most, &value)) {
        return false;
    }
    field_set(field, command, value);
    return true;
}

bool command_read_field(Heap *heap, Place place, const Field *field, Span value, MusterCommand *command) {
    switch (field->type) {
    case FIELD_TERRAIN: return read_terrain(place, value, &command->terrain);
    case FIELD_SETTING: return read_setting(place, value, command);
    case FIELD_KIND: return read_kind(place, value, &command->unit);
    case FIELD_LABEL: return read_label(place, value, command->unit.kind);
    case FIELD_CURVE: return read_curve(heap, place, value, &command->order);
    case FIELD_ORIGIN: command->order.has_origin = true; return read_tile(place, value, &command->order.origin);
    case FIELD_QUEUE: command->order.queue = true; return !value.length || REFUSE(place, "queue takes no value");
    default: return read_number(place, field, value, command);
    }
}

/* Takes a word, and those that blanks beside the joint have split off it, as in "1, 2" or "speed = 3". */
static Span take_joined(Span *words, char joint) {
    Span joined = span_take_word(words);
    while (words->length && (joined.start[joined.length - 1] == joint || *words->start == joint)) {
        const Span next = span_take_word(words);
        joined.length = (size_t)(next.start - joined.start) + next.length;
    }
    return joined;
}

static bool refuse_option(Place place, Span name, const Field *options) {
    const char *names[MOST_OPTIONS + 1] = {0};
    for (size_t i = 0; options[i].name; i++) names[i] = options[i].name;
    if (name.length) report_unknown(place, name, "option", names);
    return !name.length && REFUSE(place, "an option has no name before its =");
}

bool command_read_options(Heap *heap, Lines *lines, MusterCommand *command) {
    const Field *const options = syntax_of(command->type)->options;
    if (!options->name || !lines->words.length) return lines_finish(lines);
    Span values[MOST_OPTIONS] = {0};
    while (lines->words.length) {
        Span value = take_joined(&lines->words, '=');
        const Span name = span_trim(span_take_until(&value, '='));
        const Field *const option = syntax_option(command->type, name);
        if (!option) return refuse_option(lines->place, name, options);
        if (values[option - options].start) return REFUSE(lines->place, "%s is given twice", option->name);
        values[option - options] = span_trim(value);
    }
    for (size_t i = 0; options[i].name; i++)
        if (values[i].start && !command_read_field(heap, lines->place, &options[i], values[i], command)) return false;
    return true;
}

bool command_read(Heap *heap, Lines *lines, Draft *draft) {
    for (const Field *operand = syntax_of(draft->command.type)->operands; operand->name; operand++) {
        if (operand->type == FIELD_IDS) {
            draft->ids = take_joined(&lines->words, ',');
            if (!draft->ids.length) return REFUSE(lines->place, "%s is missing", operand->name);
            continue;
        }
        Span word = span_take_word(&lines->words);
        if (operand->type == FIELD_SETTING) {
            const Span value = span_take_word(&lines->words);
            word.length = (size_t)(value.start - word.start) + value.length;
        }
        if (!command_read_field(heap, lines->place, operand, word, &draft->command)) return false;
    }
    return command_read_options(heap, lines, &draft->command);
}
