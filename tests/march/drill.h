/* A parade ground: units with ids from 1, orders for all of them, and measures of how they stand. */
#ifndef MARCH_DRILL_H
#define MARCH_DRILL_H

#include "support/check.h"

#include <muster/muster.h>

enum { DRILL_MOST_UNITS = 1024 };

/* Open ground. The allocator may be NULL. */
MusterWorld *drill_ground(int32_t width, int32_t height, const MusterAllocator *allocator);
void drill_apply(MusterWorld *world, const MusterCommand *command);
void drill_wall(MusterWorld *world, MusterRect area);
void drill_set(MusterWorld *world, MusterSetting setting, int32_t value);
/* Fills an area with units, column by column. */
void drill_spawn(MusterWorld *world, MusterRect area, MusterUnitDef def);
/* The same with plain units. */
void drill_block(MusterWorld *world, MusterRect area);
void drill_remove(MusterWorld *world, MusterId id);

/* A move for a run of ids. Its list lasts until the next call. */
MusterCommand drill_command(MusterId first, MusterId last, int32_t x, int32_t y, MusterOrder order);
void drill_move(MusterWorld *world, MusterId first, MusterId last, int32_t x, int32_t y, MusterOrder order);

void drill_play(MusterWorld *world, int32_t ticks);
/* Plays until all is at rest, which must take no more than that many ticks. */
void drill_settle(MusterWorld *world, int32_t ticks);

MusterUnit drill_unit(const MusterWorld *world, MusterId id);
/* The tiles that the living units of a run of ids own lie in this. */
MusterRect drill_bounds(const MusterWorld *world, MusterId first, MusterId last);
void drill_assert_bounds(const MusterWorld *world, MusterId first, MusterId last, MusterRect expected);

#endif
