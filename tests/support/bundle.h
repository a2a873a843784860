/* One run of bytes as a set of files for the readers, and what must hold whatever the bytes are.
   The fuzzers and the test of their findings share it. */
#ifndef SUPPORT_BUNDLE_H
#define SUPPORT_BUNDLE_H

#include <muster/muster.h>

/* Writes the bytes into the present folder as the file `name`. A form feed ends it and begins the file "a", and
   further ones "b" and "c", which are there to be named as a map, tileset, template or image. */
void bundle_write(const char *name, const uint8_t *bytes, size_t size);
/* Reads such a file, as path queries if its name ends in .scen. Returns what went wrong, or NULL. */
const char *bundle_try(const char *name);

/* Whether two scenarios have the same tiles and commands. */
bool same_map(const MusterMap *a, const MusterMap *b);
bool same_scenario(const MusterScenario *a, const MusterScenario *b);
bool same_command(const MusterCommand *a, const MusterCommand *b);

#endif
