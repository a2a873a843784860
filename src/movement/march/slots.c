#include "movement/march/slots.h"

#include "movement/homes.h"
#include "movement/march/curve.h"
#include "movement/march/ground.h"
#include "movement/places.h"
#include "movement/plans.h"
#include "path/line.h"
#include "path/route.h"

enum {
    LAST_STRETCH = 8, /* steps: a shorter one says little about the direction of travel */
    FEW_DISPLACED = 48
};

Recruit recruit_of(const Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    return (Recruit){.slot = slot, .start = unit->cell, .size = unit->size, .is_ranged = unit->is_ranged};
}

Cell recruits_centroid(const Recruit *recruits, uint32_t count) {
    int64_t x = 0, y = 0;
    for (uint32_t i = 0; i < count; i++) x += recruits[i].start.x, y += recruits[i].start.y;
    return cell_at(divide_rounded(x, max_u32(count, 1)), divide_rounded(y, max_u32(count, 1)));
}

/* Of the smallest recruits, the one nearest to the middle of all. */
static const Recruit *guide_of(const Recruit *recruits, uint32_t count) {
    const Cell centroid = recruits_centroid(recruits, count);
    const Recruit *guide = recruits;
    for (const Recruit *other = recruits; other < recruits + count; other++)
        if (other->size != guide->size
                ? other->size < guide->size
                : cell_distance_squared(other->start, centroid) < cell_distance_squared(guide->start, centroid))
            guide = other;
    return guide;
}

/* The earliest corner of a route from which its end can be seen, or failing that, one that is not too near. */
static Cell last_stretch_origin(Movement *m, Cell from, Cell target, int32_t size) {
    MusterPath route = {0};
    int32_t work = 0;
    m->heap->failed |= !route_find(m->paths.finder, from, target, size, &route, &work);
    Cell origin = from;
    for (size_t i = 0; route.found && i < route.corner_count; i++) {
        const Cell corner = cell_of(route.corners[i]);
        if (cell_steps(corner, target) < LAST_STRETCH) break;
        origin = corner;
        if (line_is_clear(m->map, corner, target, size, NULL, 0)) break;
    }
    return origin;
}

int32_t slots_facing(Movement *m, const GroupOrder *order, const Recruit *recruits, uint32_t count) {
    if (order->options.facing) return ((int32_t)order->options.facing - MUSTER_FACING_E) & 7;
    const Recruit *const guide = guide_of(recruits, count);
    const SingleUnit *const unit = &m->units[guide->slot];
    const Cell target = target_for(m, unit, order->click);
    Cell origin = recruits_centroid(recruits, count);
    if (map_fits(m->map, guide->start, guide->size) && map_fits(m->map, target, guide->size) &&
        !line_is_clear(m->map, guide->start, target, guide->size, NULL, 0))
        origin = last_stretch_origin(m, guide->start, target, guide->size);
    return cell_equal(origin, target) ? unit->direction & 7 : direction_towards(origin, target);
}

Shape slots_shape(const Movement *m, const GroupOrder *order, int32_t facing) {
    const MusterOrder *const options = &order->options;
    const int32_t width = m->map->width, height = m->map->height, least = min_i32(width, height);
    const Offset room = facing & 1   ? (Offset){least, least}
                        : facing & 2 ? (Offset){width, height}
                                     : (Offset){height, width};
    if (options->formation == MUSTER_FORMATION_CURVE) return (Shape){MUSTER_FORMATION_BOX, 1, 0, room};
    return (Shape){options->formation, max_i32(options->spacing, 1), options->width, room};
}

/* What is needed to turn slots into homes. */
typedef struct Site {
    Cell target;
    int32_t facing;
    Ground ground;
} Site;

/* Walks from the recruit's `home` towards its slot, leaves it on the last open tile, and tells if that is the slot. */
static bool reaches_slot(Site *site, Recruit *recruit, Vector slot) {
    const MusterMap *const map = site->ground.m->map;
    const Cell end = cell_at(clamp_i32(slot.x, 0, map->width - 1), clamp_i32(slot.y, 0, map->height - 1));
    for (Line line = line_between(recruit->home, end); line.steps_left;) {
        const Cell from = line.cell;
        if (!ground_lets_step(&site->ground, from, line_advance(&line))) break;
        if (ground_is_open(&site->ground, line.cell)) recruit->home = line.cell;
    }
    return recruit->home.x == slot.x && recruit->home.y == slot.y;
}

static bool can_reach(const Movement *m, const Recruit *recruit, Cell cell) {
    const SingleUnit *const unit = &m->units[recruit->slot];
    return map_fits(m->map, cell, unit->size) &&
           (unit->is_on_site || map_region(m->map, cell, unit->size) == map_region(m->map, unit->cell, unit->size));
}

static void mark_if_free(Movement *m, Recruit *recruit) {
    recruit->has_home = can_reach(m, recruit, recruit->home) && home_is_free(m, recruit->slot, recruit->home);
    if (recruit->has_home) homes_mark(m, recruit->home, recruit->size, recruit->slot);
}

static void mark_ranks(Movement *m, Site *site, const Shape *shape, Recruit *recruits, uint32_t count) {
    const Extent extent = shape_arrange(shape, recruits, count);
    shape_untangle(recruits, count);
    site->ground.rock_side = clamp_i32(max_i32(extent_width(extent), extent_depth(extent)) / 2, 2, MOST_ROCK_SIDE);
    for (Recruit *recruit = recruits; recruit < recruits + count; recruit++) {
        const Vector slot = offset_from(site->target, recruit->place, site->facing);
        const int32_t overhang = (recruit->size - site->ground.size) / 2;
        recruit->home = site->target;
        if (reaches_slot(site, recruit, (Vector){slot.x - overhang, slot.y - overhang})) mark_if_free(m, recruit);
    }
}

static void mark_curve(Movement *m, Site *site, Curve curve, int32_t spacing, Recruit *recruits, uint32_t count) {
    curve_arrange(curve, spacing, recruits, count);
    for (Recruit *recruit = recruits; recruit < recruits + count; recruit++) {
        const Vector slot = {recruit->place.across, recruit->place.along};
        /* A curve may well be drawn across a wall, and then both sides are meant. */
        if (map_contains(m->map, slot.x, slot.y) && can_reach(m, recruit, cell_at(slot.x, slot.y)))
            recruit->home = cell_at(slot.x, slot.y);
        if (reaches_slot(site, recruit, slot)) mark_if_free(m, recruit);
    }
}

/* Searching from each lost slot would take too long for many, so those gather round the target. */
static void mark_many(Movement *m, const Site *site, Recruit *recruits, uint32_t count, int32_t size) {
    m->slots.count = 0;
    for (uint32_t i = 0; i < count; i++)
        if (!recruits[i].has_home && recruits[i].size == size) m->slots.items[m->slots.count++] = recruits[i].slot;
    if (!m->slots.count) return;
    int32_t radius = 0;
    const Cell origin = target_for(m, &m->units[m->slots.items[0]], site->target);
    const uint32_t found = places_find(m, origin, m->slots.items, m->slots.count, m->cells.items, &radius);
    for (uint32_t i = 0, next = 0; next < found; i++) {
        if (recruits[i].slot != m->slots.items[next]) continue;
        recruits[i].home = m->cells.items[next++];
        recruits[i].has_home = true;
    }
}

static void mark_displaced(Movement *m, const Site *site, Recruit *recruits, uint32_t count) {
    uint32_t displaced = 0;
    for (uint32_t i = 0; i < count; i++) displaced += !recruits[i].has_home;
    for (int32_t size = MUSTER_MAX_SIZE; displaced > FEW_DISPLACED && size; size--)
        mark_many(m, site, recruits, count, size);
    for (Recruit *recruit = recruits; displaced <= FEW_DISPLACED && recruit < recruits + count; recruit++) {
        if (recruit->has_home) continue;
        int32_t radius = 0;
        const Cell origin = target_for(m, &m->units[recruit->slot], recruit->home);
        recruit->has_home = places_find(m, origin, &recruit->slot, 1, &recruit->home, &radius);
    }
}

/* Finds homes for recruits that have none, and marks them on the tiles. The scratch lists must have room for all. */
static void mark_homes(Movement *m, const GroupOrder *order, Curve curve, int32_t facing, Recruit *recruits,
                       uint32_t count) {
    const SingleUnit *const guide = &m->units[guide_of(recruits, count)->slot];
    Site site = {target_for(m, guide, order->click), facing, {.m = m, .size = guide->size, .team = guide->team}};
    const Shape shape = slots_shape(m, order, facing);
    if (curve.count)
        mark_curve(m, &site, curve, max_i32(order->options.spacing, 1), recruits, count);
    else
        mark_ranks(m, &site, &shape, recruits, count);
    mark_displaced(m, &site, recruits, count);
}

static void measure_from_centroid(Recruit *recruits, uint32_t count, int32_t facing) {
    const Cell centroid = recruits_centroid(recruits, count);
    for (uint32_t i = 0; i < count; i++) recruits[i].at = offset_between(centroid, recruits[i].start, facing);
}

/* Members in ranks are dealt their homes by where they will be when the ranks arrive. */
static void start_from_ranks(const Movement *m, const March *march, Recruit *recruits, uint32_t count) {
    if (march->style != STYLE_RANKS) return;
    for (uint32_t i = 0; i < count; i++)
        if (!marcher_of(m, recruits[i].slot)->is_enrolled || march_of(m, recruits[i].slot) != march ||
            m->units[recruits[i].slot].has_entered)
            return;
    const Station *const last = &march->track.items[march->track.count - 1];
    const int32_t arrival = divide_rounded(last->heading, FINE) & 7;
    for (uint32_t i = 0; i < count; i++) {
        const Vector start =
            offset_from(march->track.items[march->entry].cell, marcher_of(m, recruits[i].slot)->place, arrival);
        recruits[i].start = cell_at(start.x, start.y);
    }
}

void slots_place(Movement *m, GroupId id) {
    const UnitGroup *const group = group_at(m, id);
    March *const march = group->march;
    Recruit *const recruits = m->marches->recruits.items;
    uint32_t count = 0;
    for (uint32_t i = 0; i < group->members.count; i++) {
        const Slot slot = group->members.items[i];
        if (m->units[slot].last_group != id) continue;
        home_drop(m, slot);
        recruits[count++] = recruit_of(m, slot);
    }
    march->placed = count;
    if (!count) return;
    if (march->facing == NO_DIRECTION) march->facing = slots_facing(m, &group->order, recruits, count);
    start_from_ranks(m, march, recruits, count);
    measure_from_centroid(recruits, count, march->facing);
    mark_homes(m, &group->order, (Curve){group->curve.items, group->curve.count}, march->facing, recruits, count);
    const Cell target = group->parties[guide_of(recruits, count)->size - 1].target;
    march->radius = 0;
    for (const Recruit *recruit = recruits; recruit < recruits + count; recruit++) {
        if (!recruit->has_home) continue;
        home_take(m, recruit->slot, recruit->home);
        march->radius = max_i32(march->radius, cell_distance(recruit->home, target));
    }
}

bool slots_preview(Movement *m, const GroupOrder *order, const Slot *slots, uint32_t count, Cell *cells) {
    Recruit *const recruits = heap_alloc(m->heap, count, sizeof *recruits);
    if (!recruits) return false;
    for (uint32_t i = 0; i < count; i++) {
        const SingleUnit *const unit = &m->units[slots[i]];
        recruits[i] = recruit_of(m, slots[i]);
        if (order->options.queue && unit->is_ordered) recruits[i].start = group_at(m, unit->last_group)->order.click;
    }
    Cell corners[MUSTER_MAX_CURVE];
    const Curve curve = {corners,
                         order->options.formation == MUSTER_FORMATION_CURVE ? (uint32_t)order->options.curve_count : 0};
    for (uint32_t i = 0; i < curve.count; i++) corners[i] = cell_of(order->options.curve[i]);
    const int32_t facing = slots_facing(m, order, recruits, count);
    measure_from_centroid(recruits, count, facing);
    for (uint32_t i = 0; i < count; i++) recruits[i].index = i;
    mark_homes(m, order, curve, facing, recruits, count);
    for (const Recruit *recruit = recruits; recruit < recruits + count; recruit++) {
        cells[recruit->index] = recruit->home;
        if (recruit->has_home) homes_mark(m, recruit->home, recruit->size, 0);
    }
    heap_free(m->heap, recruits);
    return true;
}
