/* What the parts of muster_world_export share. */
#ifndef WORLD_EXPORT_H
#define WORLD_EXPORT_H

#include "world/state.h"

typedef struct Export {
    const MusterWorld *world;
    MusterCommandSink sink;
    void *user;
    MusterStatus status; /* the first failure of the sink, which is not called after it */
} Export;

void export_command(Export *export, const MusterCommand *command);
/* Returns false if memory runs out. */
bool export_orders(Export *export);

#endif
