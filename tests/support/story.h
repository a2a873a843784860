/* A game from the lines of a scenario, to be played and asked about. */
#ifndef SUPPORT_STORY_H
#define SUPPORT_STORY_H

#include <muster/muster.h>

typedef struct Story {
    MusterScenario *scenario;
    MusterWorld *world;
    int32_t event_counts[MUSTER_EVENT_TYPE_COUNT];
    MusterEvent last_events[MUSTER_EVENT_TYPE_COUNT];
} Story;

/* On open ground of that size. */
Story story_begin(int32_t width, int32_t height, const char *format, ...) __attribute__((format(printf, 3, 4)));
void story_end(Story *story);

/* A refused command fails the test. */
void story_step(Story *story);
void story_play(Story *story, int32_t until);
/* Plays the last line and on until all is at rest, which must be by `limit`. */
void story_settle(Story *story, int32_t limit);

/* The unit must be alive. */
MusterUnit story_unit(const Story *story, MusterId id);
bool story_has(const Story *story, MusterId id);
/* How many units of a run of ids are alive and at that activity. */
int32_t story_count(const Story *story, MusterId first, MusterId last, MusterActivity activity);
/* The number of steps on open ground from a unit to a tile. */
int32_t story_steps(const Story *story, MusterId id, int32_t x, int32_t y);

#endif
