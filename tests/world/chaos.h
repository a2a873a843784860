/* Random commands of every type and with every option, some of which the world has to refuse. */
#ifndef WORLD_CHAOS_H
#define WORLD_CHAOS_H

#include "support/maps.h"

#include <muster/muster.h>

enum { CHAOS_IDS = 160 /* no id reaches this */ };

typedef struct Chaos {
    Random random;
    MusterMap *map; /* the caller's to destroy */
    int32_t teams, armed_percent, big_percent, first_units;
    MusterId ids[CHAOS_IDS];
    MusterTile curve[4];
} Chaos;

Chaos chaos_make(uint64_t seed, int32_t longest_side, int32_t most_units);
/* The number of commands for a world's present tick. The first sets the scene. */
int32_t chaos_count(Chaos *chaos, const MusterWorld *world);
/* Its pointers last until the next call. */
MusterCommand chaos_command(Chaos *chaos, const MusterWorld *world);

#endif
