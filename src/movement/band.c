#include "movement/band.h"

#include "movement/army/armies.h"
#include "movement/navigate.h"
#include "path/line.h"

enum {
    FINE = 16, /* offsets are in sixteenths of a tile */
    REVIEW_PERIOD = 64,
    TRAFFIC_LIFETIME = 2 * REVIEW_PERIOD,
    LOOK_AHEAD = 7,           /* half widths of its route that a group announces beyond its front */
    NARROWING_PERCENT = 90,   /* of the way, by which the channel may narrow */
    SWERVING_PERCENT = 80,    /* and the middle line leave the route */
    TWO_WAY_WIDTH = 9 * FINE, /* through anything narrower, groups take turns */
    SMOOTHING_PASSES = 6,
    SNAP =
        36, /* of 256: a slope this near one of the eight directions is made one, so that a block can march in step */
    SWATH_SNAP = 90, /* more for an army: lanes that do not sidestep let more through a pass */
    EDGE_SLACK = FINE * 3 / 2,
    LEFTWARD = -110 /* of 256: the part of a step that counts as crossing over */
};

static bool is_on_swath(const Movement *m, const UnitGroup *group, const Party *party) {
    return group->army && path_at(&m->paths, party->path)->swath.count;
}

static int32_t half_width_of(const Movement *m, const UnitGroup *group, const Party *party) {
    return is_on_swath(m, group, party) ? army_of(m, group)->half_width : band_half_width(group);
}

/* Puts sections along the route, each with the route's direction there. */
static bool sample_route(Movement *m, Party *party, const Path *path, int32_t spacing) {
    party->band.count = 0;
    int32_t walked = 0;
    for (uint32_t i = 0; i + 1 < path->route.count; i++)
        for (Line line = line_between(path->route.items[i], path->route.items[i + 1]); line.steps_left;
             line_advance(&line))
            if (walked++ % spacing == 0 && !LIST_PUSH(m->heap, party->band, (Section){.base = line.cell})) return false;
    if (party->band.count < 2) return false;
    Section *const sections = party->band.items;
    sections[party->band.count - 1].base = path->route.items[path->route.count - 1];
    for (uint32_t i = 0; i < party->band.count; i++) {
        const Cell before = sections[i ? i - 1 : 0].base, after = sections[min_u32(i + 1, party->band.count - 1)].base;
        aim_between(before, after, &sections[i].along_x, &sections[i].along_y);
        sections[i].distance = field_distance(&path->field, sections[i].base);
    }
    return true;
}

/* The tile that far to the right of a section's place on the route. */
static Cell beside(const Section *section, int32_t offset) {
    return cell_at(section->base.x + ((-section->along_y * offset + 128 * FINE) >> 12),
                   section->base.y + ((section->along_x * offset + 128 * FINE) >> 12));
}

static int32_t room_beside(const Section *section, const Field *field, int32_t side, int32_t most) {
    int32_t room = 0;
    while (room < most && field_distance(field, beside(section, side * (room + 1) * FINE)) < field->sealed) room++;
    return room * FINE;
}

static Traffic *traffic_at(const Movement *m, Cell cell, int32_t direction) {
    const int32_t columns = (m->map->width >> CHUNK_SHIFT) + 1;
    return &m->traffic[((cell.y >> CHUNK_SHIFT) * columns + (cell.x >> CHUNK_SHIFT)) * DIRECTIONS + (direction & 7)];
}

static int32_t direction_along(const Section *section) { return direction_near(section->along_x, section->along_y); }

static bool has_oncoming(const Movement *m, const UnitGroup *group, const Section *section, int32_t half_width) {
    for (int32_t side = -1; side <= 1; side++) {
        const Cell cell = beside(section, side * half_width);
        for (int32_t turn = 3; turn <= 5 && map_contains(m->map, cell.x, cell.y); turn++) {
            const Traffic *const traffic = traffic_at(m, cell, direction_along(section) + turn);
            const bool is_foe = traffic->team != group->team && (traffic->fights || group->order.fights);
            if (traffic->until > m->tick && traffic->serial != group->serial && !is_foe) return true;
        }
    }
    return false;
}

/* The free channel narrows well before a wall, so that nobody walks into the pocket in front of it. */
static void measure_channel(Party *party, const Field *field, int32_t spacing, int32_t half_width) {
    const int32_t slope = spacing * FINE * NARROWING_PERCENT / 100;
    int32_t left = INT16_MAX, right = INT16_MAX;
    for (uint32_t i = party->band.count; i--;) {
        Section *const section = &party->band.items[i];
        section->left_room = left = min_i32(left + slope, room_beside(section, field, -1, 4 * half_width));
        section->right_room = right = min_i32(right + slope, room_beside(section, field, 1, 4 * half_width));
    }
}

static bool has_room_for_two(const Party *party, uint32_t place) {
    for (uint32_t i = place < 2 ? 0 : place - 2; i <= place + 3 && i < party->band.count; i++)
        if (party->band.items[i].left_room + party->band.items[i].right_room < TWO_WAY_WIDTH) return false;
    return true;
}

/* Takes the channel, or its right half, and sets between which offsets the middle line should lie in that. */
static void bound_section(const Movement *m, const UnitGroup *group, const Party *party, uint32_t place) {
    Section *const section = &party->band.items[place];
    const int32_t half = half_width_of(m, group, party) * FINE, right = section->right_room;
    int32_t left = -section->left_room;
    section->is_two_way = m->settings[MUSTER_SETTING_RIGHT_OF_WAY] && !is_on_swath(m, group, party) &&
                          has_room_for_two(party, place) && has_oncoming(m, group, section, half);
    if (section->is_two_way)
        left = right - left < 4 * half ? (left + right) / 2 : clamp_i32(0, left + 2 * half, right - 2 * half);
    const int32_t fitting = min_i32(half, (right - left) / 2);
    section->left = left;
    section->least = left + fitting;
    section->most = right - fitting;
    section->offset = clamp_i32(0, section->least, section->most);
}

/* Spreads each swerve over the sections before and after it. The ends stay on the route. */
static void smooth(Party *party, int32_t spacing) {
    Section *const sections = party->band.items;
    const int32_t last = (int32_t)party->band.count - 1, slope = spacing * FINE * SWERVING_PERCENT / 100;
    for (int32_t pass = 0; pass < SMOOTHING_PASSES; pass++)
        for (int32_t i = 1; i < last; i++) {
            const int32_t at = pass % 2 ? i : last - i;
            const int32_t even = (sections[at - 1].offset + sections[at + 1].offset) / 2;
            const int32_t reach = slope * min_i32(at, last - at);
            sections[at].offset = clamp_i32(clamp_i32(even, sections[at].least, sections[at].most), -reach, reach);
            sections[0].offset = sections[last].offset = 0;
        }
    for (int32_t i = 1; i < last; i++)
        sections[i].offset = (sections[i - 1].offset + 2 * sections[i].offset + sections[i + 1].offset) / 4;
}

/* The step from a tile along lines of any direction. Where a line steps aside depends on the place alone, so lines lie
   side by side and never merge. */
static uint8_t lane_step(Cell cell, int32_t x, int32_t y, int32_t snap) {
    const bool is_flat = abs_i32(x) >= abs_i32(y);
    const int32_t exact = abs_i32(is_flat ? y : x) * 256 / max_i32(abs_i32(is_flat ? x : y), 1);
    const int32_t slope = exact < snap ? 0 : exact > 256 - snap ? 256 : exact;
    const int32_t place = (is_flat ? sign_i32(x) * cell.x : sign_i32(y) * cell.y) + MUSTER_MAX_MAP_SIDE;
    const bool is_diagonal = place * slope % 256 + slope >= 256;
    return (uint8_t)direction_of(is_flat || is_diagonal ? x : 0, !is_flat || is_diagonal ? y : 0);
}

static void set_edges(Party *party, int32_t half) {
    for (Section *section = party->band.items; section < party->band.items + party->band.count; section++) {
        section->right = min_i32(section->right_room, section->offset + half) + FINE / 2;
        section->left = min_i32(max_i32(section->left, section->offset - half), section->right - 2 * FINE);
    }
}

static Cell middle_of(const Section *section) { return beside(section, (section->left + section->right) / 2); }

static void aim_sections(const Party *party) {
    Section *const sections = party->band.items;
    for (uint32_t i = 1; i < party->band.count; i++)
        aim_between(middle_of(&sections[i > 1 ? i - 2 : 0]),
                    middle_of(&sections[min_u32(i + 1, party->band.count - 1)]), &sections[i].aim_x,
                    &sections[i].aim_y);
}

/* Tells other groups of the part of the route that this one is on or will soon be. */
static void announce(Movement *m, const UnitGroup *group, const Party *party) {
    int32_t rear = 0, front = FIELD_FAR;
    for (uint32_t i = 0; i < group->members.count; i += 1 + group->members.count / 32) {
        const SingleUnit *const unit = &m->units[group->members.items[i]];
        if (group_at(m, unit->group) != group || unit->course != COURSE_GROUP) continue;
        const int32_t distance = field_distance(&path_at(&m->paths, party->path)->field, unit->cell);
        if (distance != FIELD_FAR) rear = max_i32(rear, distance), front = min_i32(front, distance);
    }
    for (const Section *section = party->band.items; section < party->band.items + party->band.count; section++)
        if (section->distance <= rear && section->distance >= front - LOOK_AHEAD * band_half_width(group) * STRAIGHT)
            *traffic_at(m, section->base, direction_along(section)) =
                (Traffic){m->tick + TRAFFIC_LIFETIME, group->serial, group->team, group->order.fights};
}

void band_review(Movement *m, GroupId id, Party *party) {
    const UnitGroup *const group = group_at(m, id);
    const Path *const path = path_at(&m->paths, party->path);
    const bool is_new = party->band_version != path->version;
    if (group->members.count < BAND_LEAST_MEMBERS || group->march || group->order.area.width ||
        (!is_new && m->tick < party->band_due))
        return;
    /* The first look for oncoming groups comes soon, since those of the same moment may not have announced yet. */
    party->band_due = m->tick + (is_new ? REVIEW_PERIOD / 8 : REVIEW_PERIOD);
    party->band_version = path->version;
    const int32_t half_width = half_width_of(m, group, party), spacing = clamp_i32(half_width * 3 / 5, 4, 16);
    if (is_new && !sample_route(m, party, path, spacing)) party->band.count = 0;
    if (!party->band.count) return;
    if (is_new) measure_channel(party, &path->field, spacing, half_width);
    for (uint32_t i = 0; i < party->band.count; i++) bound_section(m, group, party, i);
    smooth(party, spacing);
    set_edges(party, half_width * FINE);
    aim_sections(party);
    announce(m, group, party);
}

static const Section *section_ahead(const Party *party, SingleUnit *unit, int32_t distance) {
    const Section *section = &party->band.items[unit->waypoint];
    for (; unit->waypoint + 1U < party->band.count; section++, unit->waypoint++) {
        const int32_t past =
            (unit->cell.x - section->base.x) * section->along_x + (unit->cell.y - section->base.y) * section->along_y;
        if (past < 0 && distance >= section[1].distance) break;
    }
    return section;
}

static uint8_t steps_leftward(const Section *section) {
    uint32_t steps = 0;
    for (int32_t d = 0; d < DIRECTIONS; d++)
        steps |= (uint32_t)(DIRECTION_Y[d] * section->aim_x - DIRECTION_X[d] * section->aim_y < LEFTWARD) << d;
    return (uint8_t)steps;
}

bool band_follow(const Movement *m, SingleUnit *unit, const Path *path, int32_t distance) {
    const Party *const party = party_of(m, unit);
    if (party->band_version != path->version || !party->band.count) return false;
    if (unit->path_version != path->version || !unit->is_in_band) {
        unit->path_version = path->version;
        unit->nearest = FIELD_FAR;
        unit->waypoint = 1;
    }
    const Section *const section = section_ahead(party, unit, distance);
    const Cell cell = unit->cell;
    const int32_t offset =
        ((cell.y - section->base.y) * section->along_x - (cell.x - section->base.x) * section->along_y) / (256 / FINE);
    const int32_t left = (section[-1].left + section->left) / 2, right = (section[-1].right + section->right) / 2;
    const int32_t outside = clamp_i32(offset, left, right) - offset;
    const int32_t eighths_inward =
        abs_i32(outside) <= EDGE_SLACK ? 0 : sign_i32(outside) * (abs_i32(outside) > 3 * EDGE_SLACK ? 8 : 3);
    unit->liked =
        lane_step(cell, 8 * section->aim_x - section->aim_y * eighths_inward,
                  8 * section->aim_y + section->aim_x * eighths_inward, path->swath.count ? SWATH_SNAP : SNAP);
    unit->shunned =
        (section->is_two_way || section[-1].is_two_way) && offset < left + EDGE_SLACK ? steps_leftward(section) : 0;
    unit->aim_x = section->aim_x;
    unit->aim_y = section->aim_y;
    unit->beacon = section->base;
    return true;
}
