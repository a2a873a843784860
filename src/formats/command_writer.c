#include "formats/command_writer.h"

#include "formats/syntax.h"

#include <muster/formats.h>

#include <string.h>

/* The order of the list is kept, since a world may go by it. */
static void write_ids(Output *out, const MusterId *ids, size_t count) {
    for (size_t first = 0, last = 0; first < count; first = ++last) {
        while (last + 1 < count && (int64_t)ids[last + 1] == (int64_t)ids[last] + 1) last++;
        if (first) output_write(out, span_of(","));
        output_number(out, ids[first]);
        if (last > first) output_print(out, "-%d", ids[last]);
    }
}

static void write_label(Output *out, const char label[MUSTER_KIND_NAME_SIZE]) {
    for (size_t i = 0; i < MUSTER_KIND_NAME_SIZE - 1 && label[i]; i++) {
        const char c = lower_case(label[i]);
        if (is_digit(c) || (c >= 'a' && c <= 'z') || c == '-' || c == '_')
            output_write(out, (Span){label + i, 1});
        else
            output_print(out, "%%%02X", (unsigned char)c);
    }
}

static void write_value(Output *out, const Field *field, const MusterCommand *command) {
    const MusterOrder *const order = &command->order;
    const int32_t value = field_get(field, command);
    char text[FIXED_TEXT_SIZE];
    if (field->type <= FIELD_CHOICE && (value < field->least || value > field->most)) {
        output_fail(out, MUSTER_ERROR_INVALID, "a command has a value out of its range");
        return;
    }
    switch (field->type) {
    case FIELD_WHOLE: output_number(out, value); break;
    case FIELD_FIXED: output_write(out, span_of(format_fixed(value, text))); break;
    case FIELD_CHOICE: output_write(out, span_of(field->choices[value - field->least])); break;
    case FIELD_IDS: write_ids(out, command->ids, command->id_count); break;
    case FIELD_TERRAIN: output_write(out, span_of(muster_terrain_name(command->terrain))); break;
    case FIELD_SETTING: output_print(out, "%s %d", muster_setting_info(command->setting).name, command->value); break;
    case FIELD_KIND:
    case FIELD_LABEL: write_label(out, command->unit.kind); break;
    case FIELD_ORIGIN: output_print(out, "%d:%d", order->origin.x, order->origin.y); break;
    case FIELD_CURVE:
        for (size_t i = 0; i < order->curve_count; i++)
            output_print(out, "%s%d:%d", i ? "," : "", order->curve[i].x, order->curve[i].y);
        break;
    case FIELD_QUEUE: break;
    }
}

static bool is_needed(const Field *option, const MusterCommand *command, const MusterCommand *usual, bool spelt_out) {
    const bool has_kind = usual->unit.kind[0] != 0;
    switch (option->type) {
    case FIELD_KIND: return has_kind;
    case FIELD_LABEL: return !has_kind && command->unit.kind[0];
    case FIELD_QUEUE: return command->order.queue;
    case FIELD_CURVE: return command->order.formation == MUSTER_FORMATION_CURVE;
    case FIELD_ORIGIN: return command->order.has_origin;
    default:
        return field_get(option, command) != field_get(option, usual) ||
               (has_kind && spelt_out && option->offset != offsetof(MusterCommand, unit.wounds));
    }
}

void command_write_options(Output *out, const MusterCommand *command, const OptionStyle *style) {
    MusterCommand usual = muster_command_default(command->type);
    MusterUnitDef kind;
    if (command->type == MUSTER_COMMAND_SPAWN && command->unit.kind[0] && muster_kind_find(command->unit.kind, &kind) &&
        !strcmp(kind.kind, command->unit.kind))
        usual.unit = kind;
    for (const Field *option = syntax_of(command->type)->options; option->name; option++) {
        if (!is_needed(option, command, &usual, style->spells_out_kinds)) continue;
        output_write(out, span_of(style->before));
        output_write(out, span_of(option->name));
        if (option->type != FIELD_QUEUE) output_write(out, span_of(style->between));
        write_value(out, option, command);
        output_write(out, span_of(style->after));
    }
}

void command_write(Output *out, const MusterCommand *command) {
    if ((unsigned)command->type >= MUSTER_COMMAND_COUNT) {
        output_fail(out, MUSTER_ERROR_INVALID, "a command is of no known type");
        return;
    }
    const Syntax *const syntax = syntax_of(command->type);
    if (syntax->operands->type == FIELD_IDS && !command->id_count) return; /* an order to nobody does nothing */
    if (command->tick >= 0)
        output_print(out, "at %d ", command->tick);
    else if (!syntax->sets_scene)
        output_print(out, "at start ");
    output_write(out, span_of(syntax->verb));
    for (const Field *operand = syntax->operands; operand->name; operand++) {
        output_write(out, span_of(" "));
        write_value(out, operand, command);
    }
    command_write_options(out, command, &(OptionStyle){" ", "=", "", true});
    output_write(out, span_of("\n"));
}
