/* Safety, by construction. Each tile has one owner. Committing a step takes the target and frees the origin at once;
   the unit then advances only as far as keeps the gap to what is left of every earlier step. The oldest step is
   never held up, so nothing locks between tiles. The four steps of a wheel keep their gap by going in time instead. */
#ifndef MOVEMENT_STEPPING_H
#define MOVEMENT_STEPPING_H

#include "movement/state.h"

enum { WHEEL_UNITS = 4 };

/* Small units that stand on a square of 2×2 tiles, each with the step onto the tile of the next. */
typedef struct Wheel {
    Slot slots[WHEEL_UNITS];
    uint8_t directions[WHEEL_UNITS];
} Wheel;

/* Starts a step onto tiles that have no other owner, and covers what is left of this tick's distance. */
void step_commit(Movement *m, Slot slot, int32_t direction);
/* Starts all steps of a wheel. No earlier step may still be leaving or sweeping its tiles. */
void wheel_commit(Movement *m, const Wheel *wheel);
/* Advances every step under way. Units that end theirs are added to the deciders. */
void steps_advance(Movement *m);
/* Clears the marks of a unit's step from the tiles, and lets those behind it go. */
void step_end(Movement *m, Slot slot);
/* The least number of ticks until a step ends. */
int32_t step_ticks_left(const Movement *m, Slot slot);
void tiles_set_owner(Movement *m, Cell cell, int32_t size, Slot owner);

MusterPoint unit_position(const Movement *m, Slot slot);
MusterPoint unit_middle(const Movement *m, Slot slot);
/* Where it was when the last tick began. */
MusterPoint unit_previous_position(const Movement *m, Slot slot);
/* In 256ths of a turn, clockwise from east. */
uint8_t unit_heading(const Movement *m, Slot slot);

/* The rule for a step of `follower`, which is under way, behind the earlier one of `leader`. */
Spacing spacing_between(const Movement *m, const SingleUnit *follower, const SingleUnit *leader);
/* Makes the table of rules, which fills as they are needed. */
bool spacings_init(Movement *m);

enum { SOFT_GAP = STEP / 4 /* the air that a follower likes to keep beyond the hard gap */ };

/* How far along its steps a unit has come in its last tick, if that was this one or the one before. */
static inline uint32_t last_advance(const Movement *m, const Motion *motion) {
    return motion->moved >= m->tick - 1 ? motion->odometer - motion->before : 0;
}

/* How far an eased unit goes in this tick, given the `room` before it and the `advance` of the step that limits it. */
uint32_t ease_advance(Movement *m, Slot slot, uint32_t room, uint32_t leader_advance);

#endif
