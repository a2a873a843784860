#include "movement/march/route.h"

#include "path/line.h"

/* Two runs, one straight and one diagonal. */
typedef struct Bend {
    int32_t directions[2], lengths[2];
} Bend;

typedef struct Router {
    Movement *m;
    March *march;
    const Field *field;
    Ground *ground;
    Cell cell;         /* how far back it has come */
    uint32_t at;       /* the tile of the walk that this stands for */
    int32_t direction; /* of its last step, which leads away from the goal */
} Router;

bool route_descend(Movement *m, const Field *field, Cell start) {
    m->cells.count = 0;
    for (Cell cell = start;; cell = cell_step(cell, field_direction(field, cell))) {
        if (!LIST_PUSH(m->heap, m->cells, cell)) return false;
        if (field_direction(field, cell) == NO_DIRECTION) return true;
    }
}

/* Whether a bend can be marched, and does not leave a road for the mud. */
static bool is_good(const Router *router, const Bend *bend, Cell to) {
    const MusterMap *const map = router->m->map;
    Cell cell = router->cell;
    int64_t cost = 0;
    for (int32_t run = 0; run < 2; run++)
        for (int32_t i = 0; i < bend->lengths[run]; i++) {
            if (!ground_lets_step(router->ground, cell, bend->directions[run])) return false;
            cell = cell_step(cell, bend->directions[run]);
            cost += step_length(bend->directions[run]) * map->cost[map_index(map, cell)] / MUSTER_COST_ONE;
        }
    if (!map->costly_tiles) return true;
    const int64_t walked =
        field_distance(router->field, to) - field_distance(router->field, router->m->cells.items[router->at]);
    const int32_t aside = cell_distance(router->cell, router->m->cells.items[router->at]);
    return cost <= walked + walked / 12 + 2 * aside + 2 * STRAIGHT;
}

static bool find_bend(const Router *router, Cell to, Bend *bend) {
    const Line line = line_between(router->cell, to);
    const Bend bends[2] = {{{line.straight, line.diagonal}, {line.major - line.minor, line.minor}},
                           {{line.diagonal, line.straight}, {line.minor, line.major - line.minor}}};
    const bool is_diagonal_first =
        router->direction == NO_DIRECTION
            ? 2 * line.minor > line.major
            : direction_angle(line.diagonal, router->direction) < direction_angle(line.straight, router->direction);
    *bend = bends[is_diagonal_first];
    if (is_good(router, bend, to)) return true;
    *bend = bends[!is_diagonal_first];
    return is_good(router, bend, to);
}

/* The earliest tile of the walk that one bend leads to, or `at` if there is none. */
static uint32_t find_shortcut(const Router *router, Bend *bend) {
    uint32_t to = 0;
    while (to < router->at && !find_bend(router, router->m->cells.items[to], bend)) to += 1 + (router->at - to) / 12;
    return to;
}

static bool add_run(Router *router, int32_t direction, int32_t length) {
    March *const march = router->march;
    if (!LIST_RESERVE(router->m->heap, march->track, (size_t)march->track.count + (size_t)length)) return false;
    for (int32_t i = 0; i < length; i++) {
        router->cell = cell_step(router->cell, direction);
        router->direction = direction;
        march->track.items[march->track.count++] = (Station){.cell = router->cell};
    }
    return true;
}

/* Begins with the approach's run, or as much of it as the rest can be joined to. */
static bool add_approach(Router *router, Approach approach) {
    if (approach.direction == NO_DIRECTION) return true;
    const int32_t back = router->direction = direction_opposite(approach.direction);
    const int32_t most = min_i32(approach.length, (int32_t)router->at / 2);
    for (int32_t length = ground_run(router->ground, router->cell, back, most); length; length /= 2) {
        Router trial = *router;
        Bend bend;
        const Vector entry = offset_from(router->cell, (Offset){0, length}, back);
        trial.cell = cell_at(entry.x, entry.y);
        trial.at -= (uint32_t)length;
        if (find_shortcut(&trial, &bend) == trial.at || direction_angle(bend.directions[!bend.lengths[0]], back) > 2)
            continue;
        router->at = trial.at;
        return add_run(router, back, length);
    }
    return true;
}

bool route_straighten(Movement *m, March *march, const Field *field, Ground *ground, Approach approach) {
    const Cell *const walk = m->cells.items;
    Router router = {m, march, field, ground, walk[m->cells.count - 1], m->cells.count - 1, NO_DIRECTION};
    march->track.count = 0;
    if (!LIST_PUSH(m->heap, march->track, (Station){.cell = router.cell}) || !add_approach(&router, approach))
        return false;
    while (router.at) {
        Bend bend;
        uint32_t to = find_shortcut(&router, &bend);
        if (to == router.at) {
            /* The walk goes through a fence here, or through posts that have come since. */
            to--;
            bend = (Bend){{direction_towards(router.cell, walk[to])}, {1}};
        }
        if (!to && bend.lengths[1] <= approach.sidestep && bend.lengths[0] > 2 * bend.lengths[1]) {
            bend.directions[1] = bend.directions[0];
            bend.lengths[1] = ground_run(ground,
                                         cell_at(router.cell.x + DIRECTION_X[bend.directions[0]] * bend.lengths[0],
                                                 router.cell.y + DIRECTION_Y[bend.directions[0]] * bend.lengths[0]),
                                         bend.directions[0], bend.lengths[1]);
        }
        if (!add_run(&router, bend.directions[0], bend.lengths[0]) ||
            !add_run(&router, bend.directions[1], bend.lengths[1]))
            return false;
        router.at = to;
    }
    return true;
}
