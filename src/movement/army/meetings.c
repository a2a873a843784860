#include "movement/army/meetings.h"

#include "movement/army/armies.h"
#include "path/line.h"

/* Lengths are in stages. */
enum {
    OVERLAP_PERCENT = 60, /* of two radii; swaths that only brush each other do not meet */
    LONGEST_GAP = 8,      /* between two contacts that are one meeting, since no army could wait there */
    PASS_GAP = 24,        /* the same head-on at a pass, where both would have to */
    SHARED_ACCORD = 40,   /* above this, two go the same way */
    PASS_ACCORD = 50,     /* two that go through a pass together may come to it and leave it at any angle */
    CLEARANCE = 6,        /* tiles between the winner's swath and one that waits */
    LONGEST_APPROACH = 9, /* that it keeps back for that */
    MOUTH = 2             /* before a pass, where nobody waits either */
};

/* A meeting as it is being found. */
typedef struct Contact {
    Meeting meeting;
    int32_t accord, count;
    bool has_pass, shares_pass;
} Contact;

static bool are_within(const Stage *a, const Stage *b, int32_t percent, int32_t margin) {
    const int32_t reach = (a->radius + b->radius) * percent / 100 + margin;
    return cell_distance_squared(a->cell, b->cell) <= reach * reach;
}

static bool is_at_pass(const Swath *swath, uint32_t place) {
    for (uint32_t i = place; i <= place + (uint32_t)MOUTH && i < swath->count; i++)
        if (swath->items[i].is_narrow) return true;
    return false;
}

static bool is_in_the_way(const Swath *swath, uint32_t place, const Swath *other, const MeetingSide *side) {
    if (is_at_pass(swath, place)) return true;
    const uint32_t end = min_u32(side->last + (uint32_t)LONGEST_APPROACH + 1, other->count);
    for (uint32_t i = stages_back(side->first, LONGEST_APPROACH); i < end; i++)
        if (are_within(&swath->items[place], &other->items[i], 100, CLEARANCE)) return true;
    return false;
}

static uint32_t waiting_place(const Swath *swath, const MeetingSide *side, const Swath *other,
                              const MeetingSide *theirs) {
    uint32_t place = stages_back(side->first, 1);
    while (place > stages_back(side->first, LONGEST_APPROACH) && is_in_the_way(swath, place, other, theirs)) place--;
    while (place && is_at_pass(swath, place)) place--;
    return place;
}

static void file_contact(Movement *m, Contact *contact, const Army *army, const Army *other) {
    if (!contact->count) return;
    Meeting *const meeting = &contact->meeting;
    MeetingSide *const sides = meeting->sides;
    const int32_t accord = contact->accord / contact->count;
    meeting->is_shared = accord > SHARED_ACCORD || (contact->shares_pass && accord > 0);
    sides[0].halt = waiting_place(&army->swath, &sides[0], &other->swath, &sides[1]);
    sides[1].halt = waiting_place(&other->swath, &sides[1], &army->swath, &sides[0]);
    (void)LIST_PUSH(m->heap, m->meetings, *meeting);
    contact->count = 0;
}

static bool is_next_to(const MeetingSide *side, uint32_t place, int32_t gap) {
    return place + (uint32_t)gap >= side->first && place <= side->last + (uint32_t)gap;
}

static void add_contact(Movement *m, Contact *contact, const Army *army, uint32_t place, const Army *other,
                        uint32_t their_place) {
    const Stage *const stage = &army->swath.items[place], *const theirs = &other->swath.items[their_place];
    MeetingSide *const sides = contact->meeting.sides;
    const int32_t accord = stages_accord(stage, theirs);
    const bool is_tight = (contact->has_pass || stage->is_narrow) && contact->accord < 0 && accord < 0;
    const int32_t gap = is_tight ? PASS_GAP : LONGEST_GAP;
    if (!is_next_to(&sides[0], place, gap) || !is_next_to(&sides[1], their_place, gap))
        file_contact(m, contact, army, other);
    const MusterRect area = rect_grown(footprint(stage->cell, 1), stage->radius);
    if (!contact->count)
        *contact = (Contact){.meeting = {.area = area,
                                         .sides = {{.army = army->group, .first = place},
                                                   {.army = other->group, .first = their_place}}}};
    contact->meeting.area = rect_holding(contact->meeting.area, area);
    sides[0].last = place;
    sides[1].first = min_u32(sides[1].first, their_place);
    sides[1].last = max_u32(sides[1].last, their_place);
    contact->accord += accord;
    contact->count++;
    contact->has_pass |= stage->is_narrow;
    contact->shares_pass |= stage->is_narrow && accord > PASS_ACCORD;
}

/* A crowd is wider than its swath where it stops. */
static int32_t extent_of(const Army *army, const Stage *stage) {
    return swath_is_at_goal(&army->swath, (uint32_t)(stage - army->swath.items)) ? min_i32(stage->reach, MOST_ROOM)
                                                                                 : stage->radius;
}

static bool touch(const Movement *m, const Army *army, const Stage *stage, const Army *other, const Stage *theirs) {
    const int32_t reach = (extent_of(army, stage) + extent_of(other, theirs)) * OVERLAP_PERCENT / 100 + 1;
    return are_within(stage, theirs, OVERLAP_PERCENT, 1) ||
           (cell_distance_squared(stage->cell, theirs->cell) <= reach * reach &&
            line_is_clear(m->map, stage->cell, theirs->cell, 1, NULL, 0));
}

/* Stages lie at most twice their spacing apart, so those far from the other swath are skipped by the dozen. */
static void find_between(Movement *m, const Army *army, const Army *other) {
    Contact contact = {0};
    for (uint32_t i = 0; i < army->swath.count; i++) {
        const Stage *const stage = &army->swath.items[i];
        int32_t least = INT32_MAX;
        for (uint32_t j = other->tail; j < other->swath.count; j++) {
            const int32_t far = cell_steps(stage->cell, other->swath.items[j].cell) - MOST_ROOM;
            least = min_i32(least, far / 2);
            if (far > 0)
                j += (uint32_t)far / (2 * STAGE_SPACING);
            else if (touch(m, army, stage, other, &other->swath.items[j]))
                add_contact(m, &contact, army, i, other, j);
        }
        i += (uint32_t)max_i32(least, 0) / (2 * STAGE_SPACING);
    }
    file_contact(m, &contact, army, other);
}

/* Of two old meetings that have become one, the one that was settled first counts. */
static void inherit(Meeting *meeting, const Meeting *old) {
    if (meeting->is_shared || !old->turn.winner || (meeting->turn.winner && meeting->turn.since < old->turn.since) ||
        !rects_overlap(meeting->area, old->area) || !takes_part(old, meeting->sides[0].army) ||
        !takes_part(old, meeting->sides[1].army))
        return;
    meeting->turn = old->turn;
}

/* Removes an army's meetings from among the first `count`. */
static void drop_first(Movement *m, GroupId army, uint32_t count) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < m->meetings.count; i++)
        if (i >= count || !takes_part(&m->meetings.items[i], army)) m->meetings.items[kept++] = m->meetings.items[i];
    m->meetings.count = kept;
}

void meetings_drop(Movement *m, GroupId army) { drop_first(m, army, m->meetings.count); }

void meetings_renew(Movement *m, const Army *army) {
    const uint32_t old_count = m->meetings.count;
    for (const Army *other = m->armies.items; other < m->armies.items + m->armies.count; other++)
        if (other != army && other->swath.count && !are_foes(group_at(m, army->group), group_at(m, other->group)))
            find_between(m, army, other);
    for (uint32_t old = 0; old < old_count; old++)
        for (uint32_t i = old_count; takes_part(&m->meetings.items[old], army->group) && i < m->meetings.count; i++)
            inherit(&m->meetings.items[i], &m->meetings.items[old]);
    drop_first(m, army->group, old_count);
}
