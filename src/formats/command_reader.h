/* Reading the words of one command. */
#ifndef FORMATS_COMMAND_READER_H
#define FORMATS_COMMAND_READER_H

#include "formats/scenario.h"
#include "formats/syntax.h"

/* Reads the rest of the line after the verb of the draft's command. A curve goes on the heap. */
bool command_read(Heap *heap, Lines *lines, Draft *draft);
/* Reads the options on the rest of the line. */
bool command_read_options(Heap *heap, Lines *lines, MusterCommand *command);
/* Reads one option's value. A kind overwrites the other options, so it must be first. */
bool command_read_field(Heap *heap, Place place, const Field *field, Span value, MusterCommand *command);

#endif
