/* The starting squad for a map that has no units. */
#ifndef GAME_SESSION_SQUAD_H
#define GAME_SESSION_SQUAD_H

#include <muster/world.h>

/* Hands the sink the commands that put a squad in the map's largest region, on roomy ground near the middle. */
void squad_muster(const MusterWorld *world, MusterCommandSink sink, void *user);

#endif
