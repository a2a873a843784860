#include "combat/flight.h"

#include "combat/grid.h"
#include "combat/places.h"
#include "combat/reach.h"
#include "combat/stance.h"
#include "movement/flood.h"
#include "movement/orders.h"
#include "path/line.h"

enum {
    SAFE = 2,       /* tiles beyond the sight of enemies at which a run ends */
    MOST_RUNS = 24, /* with no enemy coming after it; then it is cornered, and stays */
    RAYS = 16,
    MOST_FLOODED = 4096,
    FAR = 1 << 16
};

/* Of the enemies in each direction, the one that sees furthest past the unit. */
typedef struct Watchers {
    Slot slots[DIRECTIONS + 1];
    int32_t leads[DIRECTIONS + 1];
    Slot nearest;
    int32_t lead; /* the least */
} Watchers;

/* By how many tiles an area is out of an enemy's sight; 0 or less if it is seen. */
static int32_t lead_over(const Body *enemy, MusterRect area) {
    return (int32_t)square_root((uint64_t)gap_squared(area, body_area(enemy))) - enemy->watch;
}

static Watchers watchers_of(const Combat *c, Slot slot, int32_t margin) {
    const MusterRect area = body_area(&c->bodies[slot]);
    Watchers watchers = {.lead = FAR};
    Scan scan = scan_begin(c, area, c->furthest_watch + margin, c->m->units[slot].team);
    for (Slot enemy = scan_next(&scan); enemy; enemy = scan_next(&scan)) {
        const Body *const body = &c->bodies[enemy];
        const int32_t dx = body->cell.x - area.x, dy = body->cell.y - area.y;
        const int32_t d = direction_of(2 * abs_i32(dx) < abs_i32(dy) ? 0 : dx, 2 * abs_i32(dy) < abs_i32(dx) ? 0 : dy);
        const int32_t to_beat = body->watch + (watchers.slots[d] ? watchers.leads[d] - 1 : margin);
        if (to_beat < 0 || !is_within(area, body_area(body), to_beat)) continue;
        watchers.slots[d] = enemy;
        watchers.leads[d] = lead_over(body, area);
        if (watchers.leads[d] < watchers.lead) watchers.lead = watchers.leads[d], watchers.nearest = enemy;
    }
    return watchers;
}

static int32_t lead_at(const Combat *c, const Watchers *watchers, MusterRect area) {
    int32_t lead = FAR;
    for (size_t d = 0; d <= DIRECTIONS; d++)
        if (watchers->slots[d]) lead = min_i32(lead, lead_over(&c->bodies[watchers->slots[d]], area));
    return lead;
}

static bool is_post(const Movement *m, const SingleUnit *unit, Cell cell) {
    return layers_block(&m->paths.layers, m->map, map_index(m->map, cell), unit->size, unit->team);
}

typedef struct Refuge {
    Cell cell;
    int32_t lead;
} Refuge;

/* The best end of a straight run, which takes no search. */
static Refuge refuge_in_line(const Combat *c, Slot slot, const Watchers *watchers) {
    static const int8_t COSINES[RAYS] = {16, 15, 11, 6, 0, -6, -11, -15, -16, -15, -11, -6, 0, 6, 11, 15};
    const Movement *const m = c->m;
    const SingleUnit *const unit = &m->units[slot];
    const int32_t length = SAFE + 2 - watchers->lead;
    const uint32_t first = lot_of(unit, 0);
    Refuge best = {unit->cell, watchers->lead};
    for (uint32_t ray = first; ray < first + RAYS; ray++) {
        const Cell far = cell_at(unit->cell.x + COSINES[ray % RAYS] * length / 16,
                                 unit->cell.y + COSINES[(ray + RAYS / 4) % RAYS] * length / 16);
        Cell end = unit->cell;
        for (Line line = line_between(end, far); line.steps_left; end = line.cell) {
            const int32_t direction = line_advance(&line);
            if (!(map_moves(m->map, end, unit->size) >> direction & 1) || is_post(m, unit, line.cell)) break;
        }
        const int32_t lead = lead_at(c, watchers, footprint(end, unit->size));
        if (lead > best.lead) best = (Refuge){end, lead};
    }
    return best;
}

/* The nearest tile out of sight by any way, or failing that, the best within some distance. */
static Refuge refuge_by_walking(const Combat *c, Slot slot, const Watchers *watchers, Refuge best) {
    Movement *const m = c->m;
    const SingleUnit *const unit = &m->units[slot];
    Cell cell;
    flood_begin(m, unit->cell);
    for (int32_t count = 0, distance = 0; best.lead < SAFE && count < MOST_FLOODED && flood_next(m, &cell, &distance);
         count++) {
        if (count && is_post(m, unit, cell)) continue;
        flood_spread(m, cell, map_moves(m->map, cell, unit->size));
        const int32_t lead = tile_at(m, cell)->owner ? -FAR : lead_at(c, watchers, footprint(cell, unit->size));
        if (lead > best.lead) best = (Refuge){cell, lead};
    }
    return best;
}

/* The furthest tile on the flood's way to another that the unit has a clear line to. Only walls are worth a search. */
static Cell hop_towards(const Movement *m, const SingleUnit *unit, Cell cell) {
    if (!line_is_clear(m->map, unit->cell, cell, unit->size, NULL, 0)) return cell;
    for (int32_t d = 0; d < DIRECTIONS;) {
        const Cell before = cell_step(cell, d);
        if (!d && line_is_clear(m->map, unit->cell, cell, unit->size, &m->paths.layers, unit->team)) break;
        if (map_moves(m->map, cell, unit->size) >> d & 1 &&
            flood_distance(m, before) + step_length(d) == flood_distance(m, cell) &&
            (!is_post(m, unit, before) || cell_equal(before, unit->cell)))
            cell = before, d = 0;
        else
            d++;
    }
    return cell;
}

static void run(Combat *c, Slot slot) {
    Fighter *const fighter = &c->fighters[slot];
    const Watchers watchers = watchers_of(c, slot, c->bodies[slot].watch / 2 + SAFE);
    Refuge refuge = refuge_in_line(c, slot, &watchers);
    /* A run along a wall may gain little, but one that gains much is good for now even if it is still seen. */
    const Refuge found =
        refuge.lead < min_i32(watchers.lead + 3, 1) ? refuge_by_walking(c, slot, &watchers, refuge) : refuge;
    if (found.lead > refuge.lead) refuge.cell = hop_towards(c->m, &c->m->units[slot], found.cell);
    fighter->moves++;
    if (cell_equal(refuge.cell, c->m->units[slot].cell)) {
        stance_stand(c, slot, STANCE_HIDE, false);
        return;
    }
    stance_set(c, slot, STANCE_FLEE, target_of(c, fighter));
    errand_go(c->m, slot, refuge.cell);
}

/* One that is weak itself frightens nobody, or two of them would keep each other from going home for ever. */
static Slot threat_to(const Combat *c, Slot slot) {
    const MusterRect area = body_area(&c->bodies[slot]);
    Scan scan = scan_begin(c, area, c->furthest_watch, c->m->units[slot].team);
    for (Slot enemy = scan_next(&scan); enemy; enemy = scan_next(&scan)) {
        const Body *const body = &c->bodies[enemy];
        if (is_within(area, body_area(body), body->watch) && c->fighters[enemy].damage &&
            (!body->is_weak || c->m->units[enemy].holds))
            return enemy;
    }
    return 0;
}

bool flight_begin(Combat *c, Slot slot) {
    const SingleUnit *const unit = &c->m->units[slot];
    Fighter *const fighter = &c->fighters[slot];
    if (unit->holds || unit->is_on_site || (fighter->is_rallied && (unit->is_ordered || fighter->duty))) return false;
    const bool is_struck = c->bodies[slot].struck == c->m->tick - 1;
    if (!is_struck && (fighter->is_rallied || !threat_to(c, slot))) return false;
    const Slot nearest = watchers_of(c, slot, 1).nearest;
    if (!nearest) return false;
    stance_set(c, slot, STANCE_FLEE, fighter->duty ? target_of(c, fighter) : nearest);
    fighter->anchor = c->bodies[slot].cell;
    fighter->review = c->m->tick + REVIEW_TICKS;
    fighter->moves = 0;
    fighter->is_rallied = false;
    run(c, slot);
    return true;
}

static bool overlooks(const Combat *c, Slot slot, Slot enemy, Cell enemy_cell) {
    const Fighter *const fighter = &c->fighters[slot];
    return is_within(footprint(fighter->anchor, c->bodies[slot].size), footprint(enemy_cell, c->bodies[enemy].size),
                     max_i32(fighter->sight, c->bodies[enemy].watch));
}

static bool is_safe_to_return(const Combat *c, Slot slot) {
    const Fighter *const fighter = &c->fighters[slot];
    /* A guard that has only left its post to give chase is about to be back. */
    const Slot foe = target_of(c, fighter);
    const SingleUnit *const guard = &c->m->units[foe];
    if (foe && !guard->is_ordered && guard->has_home && (!guard->is_diverted || c->fighters[foe].target == slot) &&
        overlooks(c, slot, foe, guard->home))
        return false;
    Scan scan =
        scan_begin(c, footprint(fighter->anchor, c->bodies[slot].size), c->furthest_watch, c->m->units[slot].team);
    for (Slot enemy = scan_next(&scan); enemy; enemy = scan_next(&scan))
        if (overlooks(c, slot, enemy, c->bodies[enemy].cell)) return false;
    return true;
}

void flight_update(Combat *c, Slot slot) {
    const Movement *const m = c->m;
    const SingleUnit *const unit = &m->units[slot];
    Fighter *const fighter = &c->fighters[slot];
    const bool is_running = fighter->stance == STANCE_FLEE;
    /* A line that has closed ends the run, and so calls off the search for a way round. */
    const bool is_at_end =
        is_running && (is_resting(unit) || cell_equal(unit->cell, unit->goal) || is_going_round_units(m, unit));
    /* One that has been asked to make way stays where that has put it. */
    if (!is_running) stance_stand(c, slot, STANCE_HIDE, false);
    if (!is_at_end && (!is_look_tick(c) || m->tick < fighter->review)) return;
    const bool is_struck = m->tick - c->bodies[slot].struck <= REVIEW_TICKS;
    fighter->review = m->tick + (is_struck ? REVIEW_TICKS : SLOW_REVIEW_TICKS);
    const Watchers watchers = watchers_of(c, slot, SAFE);
    if (watchers.lead > 0 && is_safe_to_return(c, slot)) {
        stance_calm(c, slot);
        return;
    }
    if (watchers.lead > SAFE || (watchers.lead > 0 && (!is_running || is_at_end))) {
        stance_stand(c, slot, STANCE_HIDE, false);
        return;
    }
    const SingleUnit *const watcher = &m->units[watchers.nearest];
    if ((is_stepping(watcher) && !is_fleeing(&c->fighters[watchers.nearest])) || is_struck) fighter->moves = 0;
    if (is_running && !is_at_end && m->tick - unit->progressed < MUSTER_TICK_RATE &&
        lead_at(c, &watchers, footprint(unit->goal, unit->size)) > watchers.lead)
        return;
    if (fighter->moves < MOST_RUNS)
        run(c, slot);
    else
        stance_stand(c, slot, STANCE_HIDE, false);
}
