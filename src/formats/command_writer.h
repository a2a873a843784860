/* Writing a command as a scenario's line. */
#ifndef FORMATS_COMMAND_WRITER_H
#define FORMATS_COMMAND_WRITER_H

#include "formats/output.h"

typedef struct OptionStyle {
    const char *before, *between, *after; /* around an option's name and value */
    bool spells_out_kinds;                /* so that the file means the same after a release has changed a kind */
} OptionStyle;

static inline const char *format_cost(int32_t quarters, char text[FIXED_TEXT_SIZE]) {
    return format_fixed(quarters * (MUSTER_ONE / MUSTER_COST_ONE), text);
}

void command_write(Output *out, const MusterCommand *command);
/* Leaves out those that go without saying. */
void command_write_options(Output *out, const MusterCommand *command, const OptionStyle *style);

#endif
