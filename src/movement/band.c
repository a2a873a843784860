#include "movement/band.h"

#include "movement/navigate.h"
#include "path/line.h"

enum {
    FINE = 16, /* offsets are in sixteenths of a tile */
    REVIEW_PERIOD = 64,
    TRAFFIC_LIFETIME = 2 * REVIEW_PERIOD,
    SMOOTHING_PASSES = 6
};

static int32_t spacing_of(const UnitGroup *group) { return clamp_i32(band_half_width(group) * 60 / 100, 4, 16); }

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

static int32_t direction_along(const Section *section) {
    return direction_of(section->along_x / 98, section->along_y / 98);
}

static bool has_oncoming(const Movement *m, const UnitGroup *group, const Section *section, int32_t half_width) {
    for (int32_t side = -1; side <= 1; side++) {
        const Cell cell = beside(section, side * half_width);
        for (int32_t turn = 3; turn <= 5 && map_contains(m->map, cell.x, cell.y); turn++) {
            const Traffic *const traffic = traffic_at(m, cell, direction_along(section) + turn);
            if (traffic->until > m->tick && traffic->serial != group->serial) return true;
        }
    }
    return false;
}

/* Sets between which offsets the middle line should lie. */
static void bound_section(const Movement *m, const UnitGroup *group, Section *section, const Field *field) {
    const int32_t half = band_half_width(group) * FINE;
    int32_t left = -room_beside(section, field, -1, 4 * half / FINE),
            right = room_beside(section, field, 1, 4 * half / FINE);
    section->left = left;
    section->right = right;
    if (1 && m->settings[MUSTER_SETTING_RIGHT_OF_WAY] && right - left >= 7 * FINE &&
        has_oncoming(m, group, section, half))
        left = right - left < 4 * half ? (left + right) / 2 : clamp_i32(0, left + 2 * half, right - 2 * half);
    const int32_t fitting = min_i32(half, (right - left) / 2);
    section->least = left + fitting;
    section->most = right - fitting;

    section->offset = clamp_i32(0, section->least, section->most);
}

/* Spreads each swerve over the sections before and after it. The ends stay on the route. */
static void smooth(Party *party, int32_t spacing) {
    Section *const sections = party->band.items;
    const int32_t last = (int32_t)party->band.count - 1, slope = spacing * FINE * 70 / 100;
    for (int32_t pass = 0; pass < 6; pass++)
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

/* A direction between two of the eight, as a mix of them. */
typedef struct Slant {
    uint8_t straight, diagonal;
    uint16_t slope; /* the share of diagonal steps, of 256 */
} Slant;

static Slant slant_of(int32_t x, int32_t y) {
    const bool is_flat = abs_i32(x) >= abs_i32(y);
    const int32_t major = max_i32(abs_i32(is_flat ? x : y), 1), minor = abs_i32(is_flat ? y : x);
    /* A line that is nearly one of the eight is made one, so that a block can march in step. */
    int32_t slope = minor * 256 / major;
    slope = slope < 24 ? 0 : slope > 256 - 24 ? 256 : slope;
    return (Slant){(uint8_t)direction_of(is_flat ? x : 0, is_flat ? 0 : y), (uint8_t)direction_of(x, y),
                   (uint16_t)slope};
}

/* The band narrows well before a wall, so that nobody walks into the pocket in front of it. */
static void set_edges(Party *party, int32_t spacing, int32_t half) {
    const int32_t slope = spacing * FINE * 40 / 100;
    int32_t left = INT16_MIN, right = INT16_MAX;
    for (uint32_t i = party->band.count; i--;) {
        Section *const section = &party->band.items[i];
        left = max_i32(left - slope, section->left);
        right = min_i32(right + slope, section->right);
        section->left = min_i32(max_i32(left, section->offset - half), right) - FINE / 2;
        section->right = max_i32(min_i32(right, section->offset + half), left) + FINE / 2;
    }
}

/* The direction of the line that lies `part` eighths of the way from the left edge to the right. */
static void aim_lane(const Section *from, const Section *to, int32_t part, int16_t *x, int16_t *y) {
    aim_between(beside(from, from->left + (from->right - from->left) * part / 8),
                beside(to, to->left + (to->right - to->left) * part / 8), x, y);
}

static void lay_legs(Party *party) {
    Section *const sections = party->band.items;
    for (uint32_t i = 1; i < party->band.count; i++) {
        const Section *const from = &sections[i > 1 ? i - 2 : 0], *const to =
                                                                      &sections[min_u32(i + 1, party->band.count - 1)];
        for (int32_t part = 0; part < BAND_PARTS; part++)
            aim_lane(from, to, 4 + (2 * part + 1 - BAND_PARTS) * 1, &sections[i].aims[part][0],
                     &sections[i].aims[part][1]);
    }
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
        if (section->distance <= rear && section->distance >= front - 10 * band_half_width(group) * STRAIGHT)
            *traffic_at(m, section->base, direction_along(section)) =
                (Traffic){m->tick + TRAFFIC_LIFETIME, group->serial};
}

void band_review(Movement *m, GroupId id, Party *party) {
    const UnitGroup *const group = group_at(m, id);
    const Path *const path = path_at(&m->paths, party->path);
    const bool is_new = party->band_version != path->version;
    if (group->members.count < (uint32_t)12 || group->march || group->order.area.width ||
        (!is_new && m->tick < party->band_due))
        return;
    /* The first look for oncoming groups comes soon, since those of the same moment may not have announced yet. */
    party->band_due = m->tick + (is_new ? REVIEW_PERIOD / 8 : REVIEW_PERIOD);
    party->band_version = path->version;
    if (is_new && !sample_route(m, party, path, spacing_of(group))) party->band.count = 0;
    if (!party->band.count) return;
    for (uint32_t i = 0; i < party->band.count; i++) bound_section(m, group, &party->band.items[i], &path->field);
    smooth(party, spacing_of(group));
    set_edges(party, spacing_of(group), band_half_width(group) * FINE);
    lay_legs(party);
    announce(m, group, party);
}

bool band_follow(const Movement *m, SingleUnit *unit, const Path *path, int32_t distance) {
    const Party *const party = party_of(m, unit);
    if (party->band_version != path->version || !party->band.count) return false;
    if (unit->path_version != path->version || !unit->is_in_band) {
        unit->nearest = FIELD_FAR;
        unit->waypoint = 1;
        while (unit->waypoint + 2U < party->band.count && party->band.items[unit->waypoint + 1].distance > distance)
            unit->waypoint++;
    }
    unit->path_version = path->version;
    const Section *section = &party->band.items[unit->waypoint];
    const Cell cell = unit->cell;
    while (unit->waypoint + 1U < party->band.count &&
           ((cell.x - section->base.x) * section->along_x + (cell.y - section->base.y) * section->along_y >= 0 ||
            distance < section[1].distance))
        section++, unit->waypoint++;
    const int32_t offset =
        ((cell.y - section->base.y) * section->along_x - (cell.x - section->base.x) * section->along_y) / (256 / FINE);
    const int32_t left = (section[-1].left + section->left) / 2, right = (section[-1].right + section->right) / 2;
    const int32_t error = clamp_i32(offset, left, right) - offset, slack = 24;
    const int32_t swerve = abs_i32(error) <= slack ? 0 : sign_i32(error) * (abs_i32(error) > 300 * slack / 100 ? 8 : 3);
    const int16_t *const aim =
        section->aims[clamp_i32((offset - left) * BAND_PARTS / (right - left + 1), 0, BAND_PARTS - 1)];
    const Slant slant = slant_of(8 * aim[0] - aim[1] * swerve, 8 * aim[1] + aim[0] * swerve);
    /* Where a lane steps aside depends on the place alone, so lanes lie side by side and never merge. */
    const int32_t place =
        DIRECTION_X[slant.straight] * cell.x + DIRECTION_Y[slant.straight] * cell.y + MUSTER_MAX_MAP_SIDE;
    unit->liked = (place * slant.slope & 255) + slant.slope >= 256 ? slant.diagonal : slant.straight;
    unit->aim_x = aim[0];
    unit->aim_y = aim[1];
    unit->beacon = section->base;
    return true;
}
