/* The request queue. A path is answered twice: at once with a route, which is enough to set off along, and then with
   a distance field round that route. All work comes out of a budget a tick, counted in tiles. */
#ifndef PATH_REQUEST_H
#define PATH_REQUEST_H

#include "path/field.h"

#include <muster/path.h>

typedef uint32_t PathId; /* 0 for none */

/* Short searches have a queue of their own, so that they never wait behind one across the map. */
typedef enum PathQueue { QUEUE_NONE, QUEUE_ROUTE, QUEUE_SHORT, QUEUE_LONG, QUEUE_COUNT } PathQueue;

typedef struct Path {
    Field field;
    LIST(Cell) route; /* from the first seeker to the goal, joined by clear lines at any angle */
    uint32_t version; /* rises with each new route or field */
    bool is_stale;    /* the map has changed under it; its user should ask again */
    bool is_used;
    uint8_t queue;
    uint8_t attempt; /* how often the corridor has proved too narrow */
    FieldSpec spec;
    LIST(Cell) seekers; /* the tiles that the field must reach */
    Swath swath;        /* if it has stages, the field keeps to it and the route is its middle line */
    int32_t stray_toll;
    PathId before, after;
} Path;

typedef struct SearchJob {
    FieldSearch search;
    PathId path;
    uint32_t seekers_reached;
    int32_t last_bucket; /* where to stop, once all are */
} SearchJob;

typedef struct PathService {
    Heap *heap;
    const MusterMap *map;
    MusterPathfinder *finder;
    Layers layers;
    LIST(Path) paths;
    PathId spare;
    PathId first[QUEUE_COUNT], last[QUEUE_COUNT];
    SearchJob jobs[2];   /* for the short and the long queue */
    LIST(Cell) corridor; /* scratch: the corners of routes, each route ending on the goal */
} PathService;

bool paths_init(PathService *service, Heap *heap, const MusterMap *map);
/* Turns a bytewise copy into a service of its own. Call paths_destroy even if this fails. */
bool paths_adopt(PathService *service, Heap *heap, const MusterMap *map);
/* Frees what the heap does not hold. */
void paths_destroy(PathService *service);

/* Asks for a path, or anew for `*id`, which keeps its answers until better ones come. Every seeker must be in the
   goal's region. Pointers to paths do not last across this call. Returns false if memory runs out. */
bool path_request(PathService *service, PathId *id, const FieldSpec *spec, const Cell *seekers, uint32_t count);
/* Searches again, with a toll on the tiles off a swath. The path takes over the list and leaves its old one. It drops
   the swath if the goal moves, or if walls or posts put the field on another way. */
void path_confine(PathService *service, PathId id, Swath *swath, int32_t stray_toll);
/* Moves a waiting request to the short queue. */
void path_hurry(PathService *service, PathId id);
void path_release(PathService *service, PathId *id);

void paths_work(PathService *service, int32_t budget);
bool paths_are_idle(const PathService *service);
/* Marks the paths that the closing of an area cuts, or that its opening may shorten. */
void paths_note_change(PathService *service, MusterRect area, bool has_opened);

/* Such a map is searched whole: a corridor would save little, and could miss a second door. */
static inline bool map_is_small(const MusterMap *map) { return map->width * map->height <= 96 * 96; }

static inline Path *path_at(const PathService *service, PathId id) { return &service->paths.items[id]; }

#endif
