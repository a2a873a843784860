#include "movement/march/roll.h"

#include "movement/march/ranks.h"
#include "movement/march/slots.h"
#include "path/line.h"

enum {
    LEAST_MARCH = 4 * STRAIGHT, /* beyond the radius of the homes */
    LEAST_PAUSE = 4,            /* ticks between layings */
    MEMBERS_A_TICK = 24,        /* that a group may spend on laying, over time */
    LOOSE_ROCK_SIDE = 1,
    MOST_EXTENT = 4096, /* a body that is longer than any map has no use for a track */
    RUN_IN = 2
};

typedef struct Roll {
    Recruit *recruits; /* those on their way that have not yet made for their homes */
    uint32_t count, enrolled;
    uint32_t ending; /* members that end with this order */
    uint32_t entered;
    int32_t smallest, largest;
} Roll;

static Roll call_members(Movement *m, GroupId id) {
    const UnitGroup *const group = group_at(m, id);
    Roll roll = {.recruits = m->marches->recruits.items, .smallest = MUSTER_MAX_SIZE};
    for (uint32_t i = 0; i < group->members.count; i++) {
        const Slot slot = group->members.items[i];
        const SingleUnit *const unit = &m->units[slot];
        roll.ending += unit->last_group == id;
        if (unit->group != id) continue;
        Marcher *const marcher = marcher_of(m, slot);
        marcher->is_enrolled &= is_on_the_way(m, id, slot);
        roll.entered += unit->has_entered;
        if (!is_on_the_way(m, id, slot) || unit->has_entered) continue;
        roll.enrolled += marcher->is_enrolled;
        roll.smallest = min_i32(roll.smallest, unit->size);
        roll.largest = max_i32(roll.largest, unit->size);
        roll.recruits[roll.count++] = recruit_of(m, slot);
    }
    return roll;
}

static Ground ground_for(const Movement *m, const UnitGroup *group, int32_t size) {
    return (Ground){
        .m = m, .size = size, .team = group->team, .rock_side = group->march->rock_side, .minds_fences = true};
}

/* The middle of the members, or if a wall is between, the tile of the largest member that is nearest to it. */
static Cell origin_of(const Movement *m, const Roll *roll) {
    const Cell centroid = recruits_centroid(roll->recruits, roll->count);
    Cell nearest = centroid;
    int32_t least = INT32_MAX;
    for (const Recruit *recruit = roll->recruits; recruit < roll->recruits + roll->count; recruit++) {
        const int32_t distance = cell_distance_squared(recruit->start, centroid);
        if (recruit->size == roll->largest && distance < least) least = distance, nearest = recruit->start;
    }
    return line_is_clear(m->map, nearest, centroid, roll->largest, NULL, 0) ? centroid : nearest;
}

/* Sets the extent that the members will take up on the march. */
static void measure_body(Movement *m, const UnitGroup *group, const Roll *roll) {
    March *const march = group->march;
    march->smallest = roll->smallest;
    if (march->style == STYLE_RANKS) {
        const Shape shape = slots_shape(m, &group->order, march->facing);
        march->extent = shape_arrange(&shape, roll->recruits, roll->count);
        march->rock_side = min_i32(extent_width(march->extent) / 2, MOST_ROCK_SIDE);
        return;
    }
    const int32_t side = (int32_t)square_root(roll->count) * roll->smallest;
    const int32_t flank = march->style == STYLE_FLOCK ? side * 3 / 4 + 1 : (side + 2) / 3;
    march->extent = (Extent){-flank, flank, -side, side};
    march->rock_side = LOOSE_ROCK_SIDE;
}

/* Ranks come in along their facing, or against it if that is nearer; a box looks the same from any side. */
static Approach approach_for(const Movement *m, const UnitGroup *group, const Roll *roll) {
    const March *const march = group->march;
    if (march->style != STYLE_RANKS || !roll->ending || group->curve.count)
        return (Approach){.direction = NO_DIRECTION};
    const int32_t length = extent_width(march->extent) / 2 - march->extent.rear + RUN_IN;
    const Cell *const end = &m->cells.items[m->cells.count - 1];
    const int32_t arrival = direction_towards(end[-min_i32(3 * length, (int32_t)m->cells.count - 1)], *end);
    const int32_t angle = direction_angle(arrival, march->facing);
    const bool is_square = group->order.options.formation == MUSTER_FORMATION_BOX && !group->order.options.width;
    const int32_t direction = angle > 2                 ? direction_opposite(march->facing)
                              : angle == 2 && is_square ? arrival
                                                        : march->facing;
    return (Approach){.direction = direction, .length = length};
}

/* The station from which the way to every home leads forward. */
static int32_t find_entry(const Movement *m, const March *march, const Roll *roll) {
    const Cell end = march->track.items[march->end].cell;
    const int32_t arrival = divide_rounded(march->track.items[march->track.count - 1].heading, FINE) & 7;
    int32_t depth = 0, flank = 0;
    for (uint32_t i = 0; i < roll->count; i++) {
        const SingleUnit *const unit = &m->units[roll->recruits[i].slot];
        if (unit->queue || !unit->has_home) continue;
        const Offset home = offset_between(end, unit->home, arrival);
        depth = max_i32(depth, -home.along);
        flank = max_i32(flank, abs_i32(home.across));
    }
    return max_i32(march->end - depth / FINE - max_i32(flank / FINE - extent_width(march->extent) / 2, 0) - 1, 0);
}

static void drop_track(Movement *m, const UnitGroup *group) {
    for (uint32_t i = 0; group->march->enrolled && i < group->members.count; i++)
        if (march_of(m, group->members.items[i]) == group->march)
            marcher_of(m, group->members.items[i])->is_enrolled = false;
    group->march->enrolled = 0;
}

/* Homes follow from the places in the ranks, so they are dealt again with those. */
static void deal_ranks(Movement *m, UnitGroup *group, const Roll *roll) {
    ranks_deal(m, group, roll->recruits, roll->count);
    group->needs_goals |= roll->ending == roll->count;
}

static void lay_track(Movement *m, UnitGroup *group, const Roll *roll, const Field *field, Cell origin) {
    March *const march = group->march;
    drop_track(m, group);
    march->next_laying = m->tick + LEAST_PAUSE + (int32_t)(roll->count / MEMBERS_A_TICK);
    if (!route_descend(m, field, origin) || m->cells.count < 2) return;
    if (march->style == STYLE_RANKS && march->facing == NO_DIRECTION)
        march->facing = slots_facing(m, &group->order, roll->recruits, roll->count);
    measure_body(m, group, roll);
    if (max_i32(extent_width(march->extent), extent_depth(march->extent)) > MOST_EXTENT) return;
    Ground ground = ground_for(m, group, roll->largest);
    const int32_t first = track_lay(m, march, field, &ground, approach_for(m, group, roll));
    if (first < 0) return;
    march->entry = find_entry(m, march, roll);
    for (uint32_t i = 0; i < roll->count; i++) lane_enrol(m, march, roll->recruits[i].slot, first);
    march->enrolled = roll->count;
    if (march->style == STYLE_RANKS) {
        deal_ranks(m, group, roll);
        locus_start(m, march, roll->recruits, roll->count);
    }
    ground = ground_for(m, group, roll->smallest);
    track_fit_lanes(march, &ground, first);
}

static bool track_is_outdated(const Movement *m, const UnitGroup *group, const Roll *roll, const Path *path) {
    March *const march = group->march;
    if (roll->enrolled < roll->count) return true;
    if (march->version == path->version) return false;
    int64_t stations = 0;
    for (uint32_t i = 0; i < roll->count; i++) stations += marcher_of(m, roll->recruits[i].slot)->station;
    Ground ground = ground_for(m, group, roll->largest);
    return !track_holds(march, &path->field, &ground, (int32_t)(stations / max_u32(roll->count, 1)));
}

/* Members that come from all sides to arrive together have no way in common. */
static bool is_gathering(const March *march, const Roll *roll, Cell origin) {
    const int32_t reach =
        march->radius + ((int32_t)square_root(roll->count) * roll->largest) * STRAIGHT + 2 * LEAST_MARCH;
    for (uint32_t i = 0; march->pace == MUSTER_PACE_TOGETHER && i < roll->count; i++)
        if (cell_distance(roll->recruits[i].start, origin) > reach) return true;
    return false;
}

static void review_track(Movement *m, UnitGroup *group, const Roll *roll) {
    March *const march = group->march;
    const Party *const party = &group->parties[roll->largest - 1];
    const Path *const path = party->path ? path_at(&m->paths, party->path) : NULL;
    if (m->tick < march->next_laying || !path || !group->has_goals) return;
    if (roll->enrolled == roll->count && path->queue != QUEUE_NONE) return;
    const bool is_outdated = track_is_outdated(m, group, roll, path);
    march->version = path->version;
    if (!is_outdated) return;
    const Cell origin = origin_of(m, roll);
    const int32_t distance = field_distance(&path->field, origin);
    const bool is_near = cell_distance(origin, party->target) <= march->radius + LEAST_MARCH;
    march->is_short =
        is_near && (distance <= 2 * march->radius + LEAST_MARCH ||
                    line_is_clear(m->map, origin, party->target, roll->largest, &m->paths.layers, group->team));
    /* Latecomers do not form ranks of their own. */
    if (march->is_short || roll->entered > roll->count || is_gathering(march, roll, origin) || distance == FIELD_FAR ||
        distance >= path->field.sealed)
        drop_track(m, group);
    else if (path->queue == QUEUE_NONE)
        lay_track(m, group, roll, &path->field, origin);
}

void roll_call(Movement *m, GroupId id) {
    UnitGroup *const group = group_at(m, id);
    March *const march = group->march;
    const Roll roll = call_members(m, id);
    if (roll.count && march->style != STYLE_PLAIN) review_track(m, group, &roll);
    const bool has_gaps = roll.count && roll.enrolled == roll.count && roll.count < march->enrolled;
    if (march->style == STYLE_RANKS && has_gaps && !locus_is_arriving(march) && m->tick >= march->next_laying) {
        march->next_laying = m->tick + LEAST_PAUSE + (int32_t)(roll.count / MEMBERS_A_TICK);
        deal_ranks(m, group, &roll);
    }
    /* The plain rules place goals again only for members that have not yet made for theirs. */
    if (roll.ending < march->placed && !group->needs_goals && LIST_RESERVE(m->heap, m->slots, group->members.count) &&
        LIST_RESERVE(m->heap, m->cells, group->members.count))
        slots_place(m, id);
}
