/* The search for a crowd's way. The shortest way may lead through a crack that takes a thousand units minutes to pass,
   so this one also counts the queue at the narrowest place, and who else will be there. It is A* on a lattice, and can
   be put down and taken up again. */
#ifndef PATH_SURVEY_H
#define PATH_SURVEY_H

#include "base/queue.h"
#include "path/lattice.h"

typedef struct SurveySpec {
    Cell from, goal;
    int32_t from_radius, goal_radius; /* of the crowd at either end, in tiles */
    int32_t count;                    /* its units */
    int32_t reach;                    /* the half width that it would like, in tiles, */
    int32_t half_width;               /* and as much of that as room is measured to */
    int32_t pass_width;               /* anything narrower is a pass */
    int32_t longest;                  /* way that is worth a look */
    uint8_t team;
} SurveySpec;

typedef struct Survey {
    SurveySpec spec;
    Lattice lattice;
    Queue open;
    Cell last; /* the place from which the goal has been seen */
    bool is_found;
} Survey;

/* Whether a way within the limit could come within `margin` tiles of a tile. */
static inline bool survey_concerns(const SurveySpec *spec, Cell cell, int32_t margin) {
    return cell_distance(spec->from, cell) + cell_distance(cell, spec->goal) <= spec->longest + 2 * margin * STRAIGHT;
}

/* These three return false if memory runs out. Work is counted in tiles of a field. */
bool survey_begin(Survey *survey, Heap *heap, Terrain terrain, const SurveySpec *spec);
bool survey_advance(Survey *survey, Heap *heap, Terrain terrain, int32_t *budget);
/* Appends the way that has been found. */
bool survey_trace(const Survey *survey, Heap *heap, Terrain terrain, Swath *swath);

/* Appends a swath along a route instead, for where the only way is through a crack that the lattice misses. */
bool survey_widen(const Survey *survey, Heap *heap, Terrain terrain, const Cell *route, uint32_t count, Swath *swath);

static inline bool survey_is_done(const Survey *survey) { return survey->is_found || !survey->open.count; }

/* What the search should know, before it first advances. The first two return the work done. */
int32_t survey_add_traffic(const Survey *survey, const Stage *stage, int32_t count);
int32_t survey_add_crowd(const Survey *survey, Cell cell);
/* Makes the way so far a little cheaper, so that it is left only for a clearly better one. */
void survey_favour(const Survey *survey, Cell cell);

bool survey_adopt(Survey *survey, Heap *heap);

#endif
