#include "path/request.h"

#include "path/line.h"
#include "path/route.h"

#include <string.h>

enum {
    SHORT_DISTANCE = 40 * STRAIGHT,
    LONGEST_STAGE = 100 * STRAIGHT, /* on a field, tolls and mud included */
    MOST_ROUTES = 12,
    WHOLE_MAP_ATTEMPT = 2,
    JOB_OVERHEAD = 60
};

static void dequeue(PathService *service, PathId id) {
    Path *const path = path_at(service, id);
    if (path->queue == QUEUE_NONE) return;
    *(path->before ? &path_at(service, path->before)->after : &service->first[path->queue]) = path->after;
    *(path->after ? &path_at(service, path->after)->before : &service->last[path->queue]) = path->before;
    path->queue = QUEUE_NONE;
    for (size_t i = 0; i < 2; i++) {
        if (service->jobs[i].path != id) continue;
        field_search_end(&service->jobs[i].search, service->heap, NULL);
        service->jobs[i].path = 0;
    }
}

static void enqueue(PathService *service, PathId id, PathQueue queue) {
    dequeue(service, id);
    Path *const path = path_at(service, id);
    path->queue = (uint8_t)queue;
    path->before = service->last[queue];
    path->after = 0;
    *(path->before ? &path_at(service, path->before)->after : &service->first[queue]) = id;
    service->last[queue] = id;
}

static PathQueue field_queue(const Path *path) {
    const bool is_short = cell_distance(path->seekers.items[0], path->spec.goal) < SHORT_DISTANCE;
    return is_short && path->attempt < WHOLE_MAP_ATTEMPT ? QUEUE_SHORT : QUEUE_LONG;
}

bool paths_init(PathService *service, Heap *heap, const MusterMap *map) {
    *service = (PathService){.heap = heap, .map = map, .finder = muster_pathfinder_create(map, NULL)};
    const size_t tiles = (size_t)map->width * (size_t)map->height;
    service->layers = (Layers){heap_alloc(heap, tiles, 1), heap_alloc(heap, tiles, 1), heap_alloc(heap, tiles, 1),
                               heap_alloc(heap, tiles, 1), heap_alloc(heap, tiles, 1)};
    if (service->layers.room) room_measure(service->layers.room, map, (MusterRect){0, 0, map->width, map->height});
    return service->finder && service->layers.post && service->layers.toll && service->layers.lane &&
           service->layers.fence && service->layers.room && LIST_PUSH(heap, service->paths, (Path){0});
}

bool paths_adopt(PathService *service, Heap *heap, const MusterMap *map) {
    service->heap = heap;
    service->map = map;
    service->finder = muster_pathfinder_create(map, NULL);
    bool ok = service->finder && heap_adopt(heap, &service->layers.post) && heap_adopt(heap, &service->layers.toll) &&
              heap_adopt(heap, &service->layers.room) && heap_adopt(heap, &service->layers.fence) &&
              heap_adopt(heap, &service->layers.lane) && heap_adopt(heap, &service->paths.items) &&
              heap_adopt(heap, &service->corridor.items) && field_search_adopt(&service->jobs[0].search, heap) &&
              field_search_adopt(&service->jobs[1].search, heap);
    for (PathId id = 1; ok && id < service->paths.count; id++) {
        Path *const path = path_at(service, id);
        ok = field_adopt(&path->field, heap) && heap_adopt(heap, &path->route.items) &&
             heap_adopt(heap, &path->seekers.items) && heap_adopt(heap, &path->swath.items);
    }
    return ok;
}

void paths_destroy(PathService *service) { muster_pathfinder_destroy(service->finder); }

bool path_request(PathService *service, PathId *id, const FieldSpec *spec, const Cell *seekers, uint32_t count) {
    if (!*id && !service->spare) {
        if (!LIST_PUSH(service->heap, service->paths, (Path){0})) return false;
        service->spare = service->paths.count - 1;
    }
    Path *const path = path_at(service, *id ? *id : service->spare);
    if (!LIST_RESERVE(service->heap, path->seekers, count)) return false;
    if (!*id) {
        *id = service->spare;
        service->spare = path->after;
    }
    memcpy(path->seekers.items, seekers, count * sizeof *seekers);
    path->seekers.count = count;
    if (!cell_equal(path->spec.goal, spec->goal)) path->swath.count = 0;
    path->spec = *spec;
    path->is_used = true;
    path->is_stale = false;
    path->attempt = 0;
    enqueue(service, *id, field_exists(&path->field) ? field_queue(path) : QUEUE_ROUTE);
    return true;
}

void path_confine(PathService *service, PathId id, Swath *swath, int32_t stray_toll) {
    Path *const path = path_at(service, id);
    const Swath old = path->swath;
    path->swath = *swath;
    *swath = old;
    path->stray_toll = stray_toll;
    path->attempt = 0;
    enqueue(service, id, field_queue(path));
}

void path_hurry(PathService *service, PathId id) {
    const Path *const path = path_at(service, id);
    if (path->queue == QUEUE_LONG && service->jobs[1].path != id && path->attempt < WHOLE_MAP_ATTEMPT)
        enqueue(service, id, QUEUE_SHORT);
}

void path_release(PathService *service, PathId *id) {
    if (!*id) return;
    dequeue(service, *id);
    Path *const path = path_at(service, *id);
    field_free(&path->field, service->heap);
    LIST_FREE(service->heap, path->route);
    LIST_FREE(service->heap, path->seekers);
    LIST_FREE(service->heap, path->swath);
    *path = (Path){.version = path->version, .after = service->spare};
    service->spare = *id;
    *id = 0;
}

/* Adds the corners of a route to the corridor. */
static bool add_route(PathService *service, const FieldSpec *spec, Cell from, int32_t *budget) {
    MusterPath found = {0};
    int32_t work = 0;
    const bool ok = route_find(service->finder, from, spec->goal, spec->size, &found, &work) &&
                    LIST_RESERVE(service->heap, service->corridor, service->corridor.count + found.corner_count);
    *budget -= work + JOB_OVERHEAD;
    service->heap->failed |= !ok;
    for (size_t i = 0; ok && found.found && i < found.corner_count; i++)
        service->corridor.items[service->corridor.count++] = cell_of(found.corners[i]);
    return ok;
}

/* Makes the walk in the scratch list the path's route. */
static bool keep_route(PathService *service, Path *path) {
    const uint32_t count = line_straighten(service->map, service->corridor.items, service->corridor.count,
                                           path->spec.size, &service->layers, path->spec.team);
    path->version++;
    path->route.count = 0;
    if (!LIST_RESERVE(service->heap, path->route, count)) return false;
    if (count) memcpy(path->route.items, service->corridor.items, count * sizeof(Cell));
    path->route.count = count;
    return true;
}

static bool answer_with_route(PathService *service, PathId id, int32_t *budget) {
    Path *const path = path_at(service, id);
    service->corridor.count = 0;
    if (!add_route(service, &path->spec, path->seekers.items[0], budget) || !keep_route(service, path)) return false;
    enqueue(service, id, field_queue(path));
    return true;
}

static bool has_route_near(const PathService *service, const Path *path, Cell seeker) {
    const int32_t reach = path->attempt ? 0 : path->spec.margin + CHUNK_SIDE;
    for (uint32_t i = 0; i < service->corridor.count; i++)
        if (cell_steps(service->corridor.items[i], seeker) <= reach) return true;
    return false;
}

static bool list_swath(PathService *service, const Path *path) {
    if (!LIST_RESERVE(service->heap, service->corridor, path->swath.count)) return false;
    for (uint32_t i = 0; i < path->swath.count; i++) service->corridor.items[i] = path->swath.items[i].cell;
    service->corridor.count = path->swath.count;
    return true;
}

/* Finds routes from the seekers, one for those that stand together. Leaves none if they are too many. */
static bool plan_corridor(PathService *service, const Path *path, int32_t *budget) {
    const MusterMap *const map = service->map;
    service->corridor.count = 0;
    /* Routes ignore terrain cost, so where it varies a corridor round them could miss the road. */
    if (map_is_small(map) || (map->costly_tiles && !path->swath.count) || path->attempt >= WHOLE_MAP_ATTEMPT)
        return true;
    if (!list_swath(service, path)) return false;
    for (uint32_t i = 0, routes = 0; i < path->seekers.count; i++) {
        if (has_route_near(service, path, path->seekers.items[i])) continue;
        if (++routes > MOST_ROUTES) {
            service->corridor.count = 0;
            return true;
        }
        if (!add_route(service, &path->spec, path->seekers.items[i], budget)) return false;
    }
    return true;
}

static void allow_corridor(const PathService *service, const Path *path, FieldSearch *search) {
    const int32_t margin = path->swath.count ? path->spec.margin / 2 : path->spec.margin;
    for (uint32_t i = 0; i + 1 < service->corridor.count; i++) {
        if (cell_equal(service->corridor.items[i], path->spec.goal)) continue;
        for (Line line = line_between(service->corridor.items[i], service->corridor.items[i + 1]); line.steps_left;
             line_advance(&line))
            if (line.steps_left % 4 == 0 || line.steps_left == line.major)
                field_search_allow(search, rect_grown(footprint(line.cell, 1), margin));
    }
    for (uint32_t i = 0; i < path->seekers.count; i++)
        field_search_allow(search, rect_grown(footprint(path->seekers.items[i], 1), margin));
}

static bool start_job(PathService *service, SearchJob *job, PathId id, int32_t *budget) {
    Path *const path = path_at(service, id);
    if (!plan_corridor(service, path, budget)) return false;
    const MusterRect goals = rect_grown(path->spec.area.width ? path->spec.area : footprint(path->spec.goal, 1),
                                        max_i32(path->spec.goal_margin, path->spec.margin));
    MusterRect box = {0, 0, service->map->width, service->map->height};
    if (service->corridor.count) {
        box = goals;
        for (uint32_t i = 0; i < service->corridor.count; i++)
            box = rect_holding(box, rect_grown(footprint(service->corridor.items[i], 1), path->spec.margin));
        for (uint32_t i = 0; i < path->seekers.count; i++)
            box = rect_holding(box, rect_grown(footprint(path->seekers.items[i], 1), path->spec.margin));
    } else {
        path->attempt = WHOLE_MAP_ATTEMPT;
    }
    *job = (SearchJob){.path = id};
    *budget -= JOB_OVERHEAD;
    if (!field_search_begin(&job->search, service->heap, &path->spec, box)) return false;
    field_search_allow(&job->search, service->corridor.count ? goals : box);
    allow_corridor(service, path, &job->search);
    if (path->swath.count && !field_search_confine(&job->search, service->heap, &path->swath, path->stray_toll))
        return false;
    return field_search_seed(&job->search, service->heap, service->map);
}

/* Takes the stages' distances from the field. Returns false if walls or posts have put the field on another way. */
static bool measure_swath(Path *path) {
    int32_t nearer = 0;
    for (uint32_t i = path->swath.count; i--;) {
        const int32_t distance = field_distance(&path->field, path->swath.items[i].cell);
        /* The field ends behind the last seeker. */
        const bool is_behind = distance == FIELD_FAR && nearer >= field_distance(&path->field, path->seekers.items[0]);
        if (!is_behind && (distance >= path->field.sealed || distance > nearer + LONGEST_STAGE)) return false;
        path->swath.items[i].distance = nearer = is_behind ? nearer + 1 : max_i32(distance, nearer + 1);
    }
    return path->swath.count > 1;
}

static bool route_by_swath(PathService *service, Path *path) {
    if (!LIST_RESERVE(service->heap, path->route, path->swath.count)) return false;
    for (uint32_t i = 0; i < path->swath.count; i++) path->route.items[i] = path->swath.items[i].cell;
    path->route.count = path->swath.count;
    path->version++;
    return true;
}

static bool finish_job(PathService *service, SearchJob *job, int32_t *budget) {
    const PathId id = job->path;
    Path *const path = path_at(service, id);
    field_search_end(&job->search, service->heap, &path->field);
    dequeue(service, id);
    if (measure_swath(path)) return route_by_swath(service, path);
    path->is_stale |= path->swath.count > 0;
    path->swath.count = service->corridor.count = 0;
    bool ok = true;
    for (Cell cell = path->seekers.items[0]; ok;) {
        ok = LIST_PUSH(service->heap, service->corridor, cell);
        const int32_t direction = field_direction(&path->field, cell);
        if (direction == NO_DIRECTION) break;
        cell = cell_step(cell, direction);
    }
    *budget -= (int32_t)service->corridor.count;
    return keep_route(service, path) && ok;
}

/* Keeps the seekers that the search has missed, after the first, so that each gets a route of its own next time. */
static void widen(PathService *service, const SearchJob *job) {
    const PathId id = job->path;
    Path *const path = path_at(service, id);
    const Cell missed = path->seekers.items[job->seekers_reached];
    if (job->search.posts || !job->seekers_reached)
        path->attempt = WHOLE_MAP_ATTEMPT;
    else
        path->attempt++;
    path->seekers.items[job->seekers_reached] = path->seekers.items[0];
    path->seekers.items[0] = missed;
    enqueue(service, id, field_queue(path));
}

static bool advance_job(PathService *service, SearchJob *job, int32_t *budget) {
    FieldSearch *const search = &job->search;
    const Path *const path = path_at(service, job->path);
    if (!field_search_advance(search, service->heap, service->map, &service->layers, budget)) return false;
    while (job->seekers_reached < path->seekers.count &&
           field_distance(&search->field, path->seekers.items[job->seekers_reached]) != FIELD_FAR) {
        /* A little further, for units that back away from their goal. */
        job->last_bucket = max_i32(search->bucket + 2 * path->spec.margin, path->spec.goal_margin);
        job->seekers_reached++;
    }
    const bool has_all = job->seekers_reached == path->seekers.count;
    if (has_all && (!search->open_count || search->bucket >= job->last_bucket)) return finish_job(service, job, budget);
    if (search->open_count) return true;
    if (path->attempt < WHOLE_MAP_ATTEMPT)
        widen(service, job);
    else if (!field_search_breach(search, service->heap))
        return finish_job(service, job, budget);
    return true;
}

static void work_on_queue(PathService *service, PathQueue queue, int32_t *budget) {
    SearchJob *const job = &service->jobs[queue == QUEUE_LONG];
    while (*budget > 0 && service->first[queue]) {
        const PathId id = service->first[queue];
        if (job->path ? advance_job(service, job, budget) : start_job(service, job, id, budget)) continue;
        if (path_at(service, id)->queue != QUEUE_NONE) enqueue(service, id, queue);
        return;
    }
}

void paths_work(PathService *service, int32_t budget) {
    /* Each queue has a share that the ones before it cannot take, and gets what they leave. */
    const int32_t share = budget / 4;
    int32_t left = budget - 2 * share;
    while (left > 0 && service->first[QUEUE_ROUTE] && answer_with_route(service, service->first[QUEUE_ROUTE], &left)) {
    }
    left += share;
    work_on_queue(service, QUEUE_SHORT, &left);
    left += share;
    work_on_queue(service, QUEUE_LONG, &left);
    work_on_queue(service, QUEUE_SHORT, &left);
}

bool paths_are_idle(const PathService *service) {
    return !service->first[QUEUE_ROUTE] && !service->first[QUEUE_SHORT] && !service->first[QUEUE_LONG];
}

static bool covers(const Field *field, MusterRect area) {
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++)
            if (field_distance(field, cell_at(x, y)) != FIELD_FAR) return true;
    return false;
}

static int32_t distance_to_area(Cell cell, MusterRect area) {
    return cell_distance(cell, cell_at(clamp_i32(cell.x, area.x, area.x + area.width - 1),
                                       clamp_i32(cell.y, area.y, area.y + area.height - 1)));
}

static bool may_shorten(const Path *path, MusterRect area) {
    for (uint32_t i = 0; i < path->seekers.count; i++) {
        const Cell seeker = path->seekers.items[i];
        const int32_t distance = field_distance(&path->field, seeker);
        if (distance >= path->field.sealed ||
            distance_to_area(seeker, area) + distance_to_area(path->spec.goal, area) < distance)
            return true;
    }
    return false;
}

void paths_note_change(PathService *service, MusterRect area, bool has_opened) {
    const MusterRect reach = rect_grown(area, MUSTER_MAX_SIZE);
    room_measure(service->layers.room, service->map, area);
    for (PathId id = 1; id < service->paths.count; id++) {
        Path *const path = path_at(service, id);
        if (!path->is_used || path->is_stale) continue;
        path->is_stale =
            path->queue != QUEUE_NONE || (has_opened ? may_shorten(path, reach) : covers(&path->field, reach));
    }
}
