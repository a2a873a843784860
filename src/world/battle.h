/* The world's side of combat: orders to attack, the events of a fight, and buildings that fall. */
#ifndef WORLD_BATTLE_H
#define WORLD_BATTLE_H

#include "world/state.h"

/* Carries out an attack on a unit or a building for the listed units. */
MusterStatus battle_order(MusterWorld *world, const MusterCommand *command, bool for_real, MusterError *error);
/* Call when buildings have changed: those who attack one turn to what is left of it, or stop. */
void battle_note_change(MusterWorld *world);
void battle_step(MusterWorld *world);

/* The point that a fighting unit faces and strikes at. */
MusterPoint battle_aim(const MusterWorld *world, Slot slot);

#endif
