/* A member on its group's track: where it is, and which tile it heads for. Members only ever go forward along a lane.
   One that loses sight of its lane goes by the field until it is nearer to the goal than at any such time before, so
   the two cannot lead it in circles. */
#ifndef MOVEMENT_MARCH_LANES_H
#define MOVEMENT_MARCH_LANES_H

#include "movement/march/track.h"
#include "movement/outlook.h"

/* Puts a member on the track, looking from a station near it. */
void lane_enrol(Movement *m, const March *march, Slot slot, int32_t near);
/* Moves a member's station on to the one that it has come abreast of. */
void lane_advance(Movement *m, const March *march, Slot slot);
/* Where a member is: beside the track, and along it from its first station. In FINE parts. */
Offset lane_position(const Movement *m, const March *march, Slot slot);
/* The tile for a member that far to the right of a station. */
Cell lane_cell(const Movement *m, const March *march, Slot slot, int32_t station, int32_t across);

/* Whether a member has not got on along the track for a good while. */
bool lane_is_stuck(const Movement *m, const March *march, Slot slot);
/* Finds a tile in sight at a station, on the lane `across` or the nearest that will do. `stray` is how far the member
   is from its lane. Returns false if it is to go by the field. */
bool lane_aim(Movement *m, const March *march, Slot slot, int32_t station, int32_t across, int32_t stray, Cell *aim);
/* Ranks the steps by the way to a tile in sight. Of equal ones, those that lead towards `near` win. */
void lane_head_for(const SingleUnit *unit, Cell aim, Cell near, Outlook *outlook);
/* Has a member stand for some ticks, and make way for anyone meanwhile. */
void lane_stand(Movement *m, Slot slot, int32_t ticks, Outlook *outlook);

#endif
