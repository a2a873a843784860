/* How each command is spelt. The reader and the writer both go by these tables, so they cannot disagree. */
#ifndef FORMATS_SYNTAX_H
#define FORMATS_SYNTAX_H

#include "formats/lines.h"

#include <muster/command.h>

enum { MOST_OPTIONS = 32 };

/* The first three are numbers in a MusterCommand. */
typedef enum FieldType {
    FIELD_WHOLE,
    FIELD_FIXED,
    FIELD_CHOICE, /* its first word stands for `least` */
    FIELD_IDS,
    FIELD_TERRAIN,
    FIELD_SETTING,
    FIELD_KIND,
    FIELD_LABEL,
    FIELD_QUEUE,
    FIELD_CURVE,
    FIELD_ORIGIN
} FieldType;

/* An operand or an option. A list of them ends with one that has no name. */
typedef struct Field {
    const char *name;
    FieldType type;
    size_t offset; /* of 32 bits in a MusterCommand */
    int32_t least, most;
    const char *const *choices;
} Field;

typedef struct Syntax {
    const char *verb;
    const Field *operands, *options;
    bool sets_scene; /* may stand with no `at` */
} Syntax;

const Syntax *syntax_of(MusterCommandType type);
/* The option of that name, or NULL. */
const Field *syntax_option(MusterCommandType type, Span name);
int32_t field_get(const Field *field, const MusterCommand *command);
void field_set(const Field *field, MusterCommand *command, int32_t value);

#endif
