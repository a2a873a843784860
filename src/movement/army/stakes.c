#include "movement/army/stakes.h"

#include "movement/army/armies.h"
#include "movement/army/meetings.h"

enum {
    STRAGGLERS = 8,     /* percent at either end, who make their own way */
    STRAGGLING = 20,    /* tiles behind the rest, from which they do */
    ASTRAY = 10,        /* tiles off the swath, beyond which a member needs none of it held */
    MOVING_TICKS = 150, /* a member that has got on within this long is on the move */
    NEAR = 3,           /* stages within which someone has to be, for those behind to count as coming */
    WAY_OUT = 4         /* stages that are held beyond a meeting */
};

static void count_sample(const Movement *m, const Army *army, const Field *field, const SingleUnit *unit) {
    if (unit->group != army->group || unit->size > 1 || unit->course != COURSE_GROUP) return;
    const int32_t distance = field_distance(field, unit->cell);
    if (distance == FIELD_FAR) return;
    const uint32_t place = swath_place(&army->swath, unit->cell, distance);
    const Stage *const stage = &army->swath.items[place];
    army->stakes.items[place].present++;
    if (m->tick - unit->progressed < MOVING_TICKS && cell_steps(unit->cell, stage->cell) <= stage->reach + ASTRAY)
        army->stakes.items[place].moving++;
}

static void locate(Army *army, int32_t count) {
    army->tail = army->head = army->swath.count - 1;
    army->rear = 0;
    for (int32_t i = (int32_t)army->swath.count - 1, ahead = 0; i >= 0; ahead += army->stakes.items[i--].present) {
        if (ahead <= STRAGGLERS && ahead < count) army->head = (uint32_t)i;
        if (ahead < count - 1) army->tail = (uint32_t)i;
        if (ahead < count - STRAGGLERS)
            army->rear = i ? army->swath.items[i - 1].distance + STRAGGLING * STRAIGHT : FIELD_FAR;
    }
}

void stakes_count(const Movement *m, Army *army, const Field *field) {
    const UnitGroup *const group = group_at(m, army->group);
    for (uint32_t i = 0; i < ARMY_SAMPLES; i++) cache_fetch(army_sample(m, group, i));
    for (uint32_t i = 0; i < army->swath.count; i++) army->stakes.items[i] = (Stake){0};
    for (uint32_t i = 0; i < ARMY_SAMPLES; i++) count_sample(m, army, field, army_sample(m, group, i));
    uint8_t count = 0;
    for (Stake *stake = army->stakes.items; stake < army->stakes.items + army->swath.count; stake++)
        stake->so_far = count = (uint8_t)(count + stake->present);
    locate(army, count);
}

/* Members that have been pushed past the halt stay where they are, unless they are in a pass or half way through. */
static void mark_lost(Army *army, const MeetingSide *side) {
    Stake *const stakes = army->stakes.items;
    army->yields |= side->halt <= army->head + (uint32_t)(2 * LOOK_AHEAD);
    for (uint32_t i = side->first; i <= side->last; i++) stakes[i].is_lost = true;
    stakes[side->halt].is_halt = true;
    for (uint32_t i = side->halt; i + 1 < (side->first + side->last + 1) / 2; i++)
        stakes[i].is_halt |= !army->swath.items[i].is_narrow;
}

static void add_halt(Army *army, uint32_t place) {
    const uint32_t next = min_u32(place + 1, army->swath.count - 1);
    const Halt halt = {army->swath.items[place].distance, army->swath.items[next].distance - STRAIGHT};
    if (army->halt_count && army->halts[army->halt_count - 1].to + STRAIGHT == halt.from)
        army->halts[army->halt_count - 1].to = halt.to;
    else if (army->halt_count < MOST_HALTS && members_between(army, stages_back(place, LOOK_AHEAD), next))
        army->halts[army->halt_count++] = halt;
}

/* `open` is the first stage from which members can get to this one. */
static void mark_approach(const Army *army, uint32_t open, uint32_t place) {
    Stake *const stakes = army->stakes.items;
    const int32_t coming = members_between(army, max_u32(open, stages_back(place, 2 * LOOK_AHEAD)), place);
    if (!coming) return;
    if (!stakes[place].is_halt && members_between(army, max_u32(open, stages_back(place, NEAR)), place))
        stakes[place].coming = (uint8_t)coming;
    int32_t moving = 0;
    for (uint32_t i = max_u32(open, stages_back(place, LOOK_AHEAD)); i <= place; i++) moving += stakes[i].moving;
    stakes[place].is_held = moving >= TRICKLE && !stakes[place].is_lost;
}

void stakes_mark(const Movement *m, Army *army) {
    for (const Meeting *meeting = NULL; (meeting = meeting_after(m, army, meeting));)
        if (has_lost(army, meeting) && members_between(army, 0, side_of(meeting, army->group)->last) >= REMNANT)
            mark_lost(army, side_of(meeting, army->group));
    for (uint32_t i = 0, open = 0; i < army->swath.count; i++) {
        mark_approach(army, open, i);
        if (!army->stakes.items[i].is_halt) continue;
        add_halt(army, i);
        open = i + 2;
    }
}

void stakes_hold_won(const Movement *m, const Army *army) {
    for (const Meeting *meeting = NULL; (meeting = meeting_after(m, army, meeting));) {
        if (meeting->turn.winner != army->group) continue;
        const MeetingSide *const side = side_of(meeting, army->group);
        bool is_ahead = false;
        for (uint32_t i = side->halt; i <= side->last + (uint32_t)WAY_OUT && i < army->swath.count; i++) {
            Stake *const stake = &army->stakes.items[i];
            is_ahead = (is_ahead || stake->coming || stake->moving) && !stake->is_lost && !stake->is_halt;
            stake->is_held |= is_ahead;
            stake->is_won = true;
        }
    }
}
