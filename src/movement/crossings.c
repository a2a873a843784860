#include "movement/crossings.h"

#include "movement/armies.h"
#include "movement/meetings.h"

/* Lengths are in stages and numbers in percent of an army. */
enum {
    LOOK_AHEAD = 8,
    ASK_AHEAD = 3,
    TRICKLE = 4, /* fewer than this are not worth holding others up for */
    LEAST_ASKING = 3,
    LEAST_KEEPING = 1,
    CHAINED = 16,
    REMNANT = 6,
    HALT_PERCENT = 50,
    NO_NARROW = 1,
    CHAIN_REACH = 24,
    PASSER_REACH = 40,
    SOON = 20,
    WAY_OUT = 4,
    NARROW_FACTOR = 4,
    INSIDE_FACTOR = 4,
    LONGEST_UNUSED = 300, /* ticks */
    FORCED_TICKS = 900,
    LONGEST_RING = 8,
    LONGEST_WAIT = 120 * MUSTER_TICK_RATE
};

#define EACH_MEETING(meeting, m, army)                                                                                 \
    for (Meeting *meeting = (m)->meetings.items; meeting < (m)->meetings.items + (m)->meetings.count; meeting++)       \
        if (side_of(meeting, (army)->group))

static const Army *army_on(const Movement *m, const MeetingSide *side) { return army_of(m, group_at(m, side->army)); }

static int32_t members_between(const Army *army, uint32_t first, uint32_t last) {
    int32_t count = 0;
    for (uint32_t i = first; i <= last; i++) count += army->stakes.items[i].present;
    return count;
}

/* Members that are in a meeting, or coming up to it with nothing to stop them. */
static int32_t demand_of(const Army *army, const MeetingSide *side) {
    return army->stakes.items[side->halt].coming + members_between(army, side->halt + 1, side->last);
}

/* How hard it would be to get an army out of a meeting's way. */
static int32_t foothold_of(const Army *army, const MeetingSide *side) {
    int32_t count = 0;
    for (uint32_t i = side->first; i <= side->last; i++)
        count += army->stakes.items[i].present * (army->swath.items[i].is_narrow ? NARROW_FACTOR : 1);
    return count;
}

static bool is_lost(const Meeting *meeting, const Army *army) {
    return meeting->winner && meeting->winner != army->group;
}

/* Marks what the army has lost, and where its members halt. */
static void place_halts(const Movement *m, Army *army) {
    Stake *const stakes = army->stakes.items;
    for (uint32_t i = 0; i < army->swath.count; i++) stakes[i].is_lost = stakes[i].is_halt = stakes[i].is_won = false;
    EACH_MEETING(meeting, m, army) {
        const MeetingSide *const side = side_of(meeting, army->group);
        if (!is_lost(meeting, army) || side->last < army->tail) continue;
        for (uint32_t i = side->first; i <= side->last; i++) stakes[i].is_lost = true;
        for (uint32_t i = side->halt; i == side->halt || i + 1 < side->first + (side->last + 1 - side->first) * (uint32_t)HALT_PERCENT / 100; i++) stakes[i].is_halt |= i == side->halt || !NO_NARROW || !army->swath.items[i].is_narrow;
    }
}

static void count_coming(Army *army) {
    Stake *const stakes = army->stakes.items;
    army->halt_count = 0;
    for (uint32_t i = 0, open = 0; i < army->swath.count; i++) {
        const int32_t near = members_between(army, max_u32(open, stages_back(i, ASK_AHEAD)), i);
        const int32_t all = members_between(army, max_u32(open, stages_back(i, 2 * LOOK_AHEAD)), i);
        stakes[i].coming = (uint8_t)(near ? all : 0);
        int32_t moving = 0;
        for (uint32_t j = max_u32(open, stages_back(i, LOOK_AHEAD)); j <= i; j++) moving += stakes[j].moving;
        stakes[i].is_held = moving >= TRICKLE && !stakes[i].is_lost;
        if (!stakes[i].is_halt) continue;
        const int32_t to = army->swath.items[min_u32(i + 1, army->swath.count - 1)].distance - STRAIGHT;
        if (army->halt_count && army->halts[army->halt_count - 1].to + STRAIGHT == army->swath.items[i].distance)
            army->halts[army->halt_count - 1].to = to;
        else if (army->halt_count < MOST_HALTS && members_between(army, stages_back(i, LOOK_AHEAD), min_u32(i + 1, army->swath.count - 1)))
            army->halts[army->halt_count++] = (Halt){army->swath.items[i].distance, to};
        stakes[i].coming = 0;
        open = i + 2;
    }
}

static void award(const Movement *m, Meeting *meeting, GroupId winner, bool is_forced) {
    meeting->winner = winner;
    meeting->since = meeting->used = m->tick;
    meeting->is_forced = is_forced;
}

static bool has_better_claim(const Movement *m, const Meeting *meeting, const Army *army, int32_t demand) {
    const MeetingSide *const side = side_of(meeting, army->group), *const theirs = side_against(meeting, army->group);
    const Army *const other = army_on(m, theirs);
    const int32_t lead = INSIDE_FACTOR * (foothold_of(army, side) - foothold_of(other, theirs)) + demand - demand_of(other, theirs);
    return demand_of(other, theirs) < LEAST_ASKING || lead > 0 ||
           (!lead && group_at(m, army->group)->serial < group_at(m, other->group)->serial);
}

static bool is_open_between(const Army *army, uint32_t first, uint32_t last) {
    for (uint32_t i = first; i <= last; i++)
        if (army->stakes.items[i].is_halt) return false;
    return true;
}

/* Two that meet head-on cannot stop half way, so an army that goes in also needs what lies just beyond. */
static bool is_chained(const Movement *m, const Army *army, const MeetingSide *side) {
    EACH_MEETING(before, m, army) {
        const MeetingSide *const mine = side_of(before, army->group);
        if (before->winner == army->group && mine->halt < side->halt &&
            mine->last + (uint32_t)CHAINED >= side->halt && demand_of(army, mine) >= TRICKLE &&
            is_open_between(army, mine->halt, side->halt))
            return true;
    }
    return false;
}

static bool is_in_use(const Army *army, const MeetingSide *side) {
    int32_t moving = 0;
    for (uint32_t i = stages_back(side->halt, LOOK_AHEAD); i <= side->last; i++) moving += army->stakes.items[i].moving;
    return members_between(army, 0, side->last) >= REMNANT && (moving || foothold_of(army, side) >= 2 * TRICKLE);
}

static bool ends_in(const Army *army, const MeetingSide *side) { return side->last + (uint32_t)GOAL_STAGES >= army->swath.count; }

/* An army that has pitched camp is hard to get through, so one whose way leads over the spot goes first if it is near. */
static bool must_pass_first(const Movement *m, const Meeting *meeting, const Army *army) {
    const MeetingSide *const side = side_of(meeting, army->group), *const theirs = side_against(meeting, army->group);
    const Army *const other = army_on(m, theirs);
    return ends_in(other, theirs) && !ends_in(army, side) && !group_at(m, other->group)->is_filling &&
           foothold_of(other, theirs) < 2 * TRICKLE && (int32_t)side->halt <= (int32_t)army->head + PASSER_REACH && members_between(army, 0, side->last) >= 50 &&
           is_open_between(army, min_u32(army->head, side->halt), side->halt - !!side->halt) && army->head <= side->last;
}

static bool go_together(const Movement *m, GroupId one, GroupId other, MusterRect area) {
    for (const Meeting *meeting = m->meetings.items; meeting < m->meetings.items + m->meetings.count; meeting++)
        if (meeting->is_shared && side_of(meeting, one) && side_of(meeting, other) && rects_overlap(meeting->area, area))
            return true;
    return false;
}

/* One that has to wait at a place anyway lets by all who go along with the army that it waits for. If they stood, they
   would stand in that army's way. */
static bool waits_for_their_fellow(const Movement *m, const Army *army, const Meeting *meeting) {
    const MeetingSide *const side = side_of(meeting, army->group);
    EACH_MEETING(lost, m, army) {
        const MeetingSide *const mine = side_of(lost, army->group);
        if (is_lost(lost, army) && mine->first <= side->last && mine->last >= side->first && members_between(army, 0, mine->last) >= TRICKLE &&
            go_together(m, lost->winner, side_against(meeting, army->group)->army, meeting->area))
            return true;
    }
    return false;
}

static void settle(const Movement *m, const Army *army, Meeting *meeting) {
    const MeetingSide *const side = side_of(meeting, army->group), *const theirs = side_against(meeting, army->group);
    if (meeting->is_shared || is_lost(meeting, army) || (!meeting->winner && side->halt > army->head + (uint32_t)(2 * SOON))) return;
    const bool is_overdue = army->waiting_since && m->tick - army->waiting_since > LONGEST_WAIT && side->halt <= army->head + (uint32_t)SOON && side->last >= army->head;
    const int32_t demand = demand_of(army, side);
    const bool is_needed = is_overdue || (demand < LEAST_ASKING && side->last >= army->tail && side->halt <= army->head + (uint32_t)CHAIN_REACH && is_chained(m, army, side)) || must_pass_first(m, meeting, army);
    if (!meeting->winner) {
        if (waits_for_their_fellow(m, army, meeting) && !is_overdue) return;
        if ((is_needed || demand >= LEAST_ASKING) && (is_overdue || must_pass_first(m, meeting, army) || (has_better_claim(m, meeting, army, demand) && !must_pass_first(m, meeting, army_on(m, theirs)))))
            award(m, meeting, army->group, false);
        return;
    }
    if (!is_overdue && (!meeting->is_forced || m->tick - meeting->since > FORCED_TICKS) && waits_for_their_fellow(m, army, meeting)) {
        award(m, meeting, theirs->army, true);
        return;
    }
    if (is_needed || is_in_use(army, side)) meeting->used = m->tick;
    const int32_t left = is_open_between(army, side->halt, side->halt) ? members_between(army, stages_back(side->halt, LOOK_AHEAD), side->halt) : 0;
    const bool is_behind_halt = !is_open_between(army, stages_back(side->halt, LOOK_AHEAD), side->halt);
    if (!is_needed && demand + (is_behind_halt ? 0 : left) < (is_behind_halt ? TRICKLE : LEAST_KEEPING))
        meeting->winner = 0;
    else if (m->tick - meeting->used > LONGEST_UNUSED && members_between(army_on(m, theirs), stages_back(theirs->halt, LOOK_AHEAD), theirs->last) >= 2 * TRICKLE)
        award(m, meeting, theirs->army, false);
}

/* The meeting that most of an army waits for, or NULL. */
static Meeting *awaited_by(const Movement *m, const Army *army) {
    Meeting *awaited = NULL;
    int32_t most = TRICKLE - 1;
    EACH_MEETING(meeting, m, army) {
        const MeetingSide *const side = side_of(meeting, army->group);
        const int32_t count = is_lost(meeting, army) ? members_between(army, stages_back(side->halt, LOOK_AHEAD), side->last) : 0;
        if (count > most) most = count, awaited = meeting;
    }
    return awaited;
}

/* Armies that wait for each other in a ring would wait for ever. The meeting that is the easiest to turn round is. */
static void break_ring(const Movement *m, const Army *army) {
    Meeting *easiest = NULL;
    int32_t least = INT32_MAX;
    const Army *next = army;
    for (int32_t links = 0; links < LONGEST_RING && (!links || next != army); links++) {
        Meeting *const meeting = awaited_by(m, next);
        if (!meeting) return;
        const Army *const winner = army_of(m, group_at(m, meeting->winner));
        const int32_t cost = foothold_of(winner, side_of(meeting, winner->group)) - foothold_of(next, side_of(meeting, next->group));
        if (cost < least && (!meeting->is_forced || m->tick - meeting->since > FORCED_TICKS)) least = cost, easiest = meeting;
        next = winner;
    }
    if (next == army && easiest) award(m, easiest, side_against(easiest, easiest->winner)->army, true);
}

static void hold_won(const Movement *m, const Army *army) {
    EACH_MEETING(meeting, m, army) {
        const MeetingSide *const side = side_of(meeting, army->group);
        bool is_ahead = false;
        for (uint32_t i = side->halt; meeting->winner == army->group && i <= side->last + (uint32_t)WAY_OUT && i < army->swath.count; i++) {
            Stake *const stake = &army->stakes.items[i];
            is_ahead = (is_ahead || stake->coming || stake->moving) && !stake->is_lost && !stake->is_halt;
            stake->is_held |= is_ahead;
            stake->is_won = true;
        }
    }
}

void crossings_review(const Movement *m, Army *army) {
    place_halts(m, army);
    count_coming(army);
    EACH_MEETING(meeting, m, army) settle(m, army, meeting);
    hold_won(m, army);
    const bool is_waiting = army->halt_count && awaited_by(m, army);
    if (!is_waiting || !army->waiting_since) army->waiting_since = is_waiting ? m->tick + 1 : 0;
    if (is_waiting) break_ring(m, army);
}
