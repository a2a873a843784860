#include "movement/army/precedence.h"

#include "movement/army/armies.h"
#include "movement/army/meetings.h"
#include "movement/army/stakes.h"

/* Lengths are in stages and numbers in percent of an army. */
enum {
    LEAST_ASKING = 3,
    BEGUN = 20, /* once so many are through, an army is not cut in two for the sake of others' order */
    SOON = 20,
    FORESEEN = 40,    /* ahead of an army; a meeting further off is left open */
    CHAINED = 16,     /* a meeting this close behind another is taken with it, */
    CHAIN_REACH = 24, /* once the army is this near */
    NARROW_FACTOR = 4,
    FOOTHOLD_FACTOR = 4,
    HEADWAY = 6, /* that a winner is to make in */
    SLOW_TICKS = 500,
    OUTNUMBERED_PERCENT = 250,
    LONGEST_RING = 8,     /* armies */
    RING_TICKS = 250,     /* without headway at any of its meetings, before it counts as one */
    CAMP_FOOTHOLD = 1000, /* more than any army has */
    LONGEST_UNUSED = 10 * MUSTER_TICK_RATE,
    FORCED_TICKS = 30 * MUSTER_TICK_RATE, /* before a meeting that has been turned round may be turned back */
    LONGEST_WAIT = 120 * MUSTER_TICK_RATE /* after which an army takes each meeting that comes free */
};

/* A meeting as one of its armies sees it. */
typedef struct Stance {
    const Army *army;
    const MeetingSide *side;
} Stance;

static Stance stance_of(const Movement *m, const MeetingSide *side) {
    return (Stance){&m->armies.items[group_at(m, side->army)->army - 1], side};
}

static bool is_within(Stance own, int32_t stages) { return own.side->halt <= own.army->head + (uint32_t)stages; }

/* Members that are in a meeting, or coming up to it with nothing to stop them. */
static int32_t demand_of(Stance own) {
    return own.army->stakes.items[own.side->halt].coming +
           members_between(own.army, own.side->halt + 1, own.side->last);
}

/* The same, whether they are stopped or not. */
static int32_t queue_of(Stance own) {
    return members_between(own.army, stages_back(own.side->halt, LOOK_AHEAD), own.side->last);
}

static int32_t not_through(Stance own) { return members_between(own.army, 0, own.side->last); }

/* How hard it would be to get an army out of the way. */
static int32_t foothold_of(Stance own) {
    int32_t count = 0;
    for (uint32_t i = own.side->first; i <= own.side->last; i++)
        count += own.army->stakes.items[i].present * (own.army->swath.items[i].is_narrow ? NARROW_FACTOR : 1);
    return count;
}

static bool has_better_claim(const Movement *m, Stance own, Stance other) {
    const int32_t lead = FOOTHOLD_FACTOR * (foothold_of(own) - foothold_of(other)) + demand_of(own) - demand_of(other);
    return demand_of(other) < LEAST_ASKING || lead > 0 ||
           (!lead && group_at(m, own.army->group)->serial < group_at(m, other.army->group)->serial);
}

static bool ends_there(Stance own) { return swath_is_at_goal(&own.army->swath, own.side->last); }

/* A camp is hard to get through, so an army whose way leads over another's goal goes first, even from further off. */
static bool must_pass_first(const Movement *m, Stance own, Stance other) {
    return ends_there(other) && !ends_there(own) && !group_at(m, other.army->group)->is_filling &&
           foothold_of(other) < 2 * TRICKLE && is_within(own, FORESEEN) && not_through(own) >= ARMY_SAMPLES / 2 &&
           is_open_between(own.army, min_u32(own.army->head, own.side->halt), stages_back(own.side->halt, 1));
}

/* An army that had to wait just beyond a meeting would stand in it, so it needs the next one too. */
static bool is_chained(const Movement *m, Stance own) {
    if (own.side->last < own.army->tail || !is_within(own, CHAIN_REACH)) return false;
    for (const Meeting *meeting = NULL; (meeting = meeting_after(m, own.army, meeting));) {
        const Stance before = {own.army, side_of(meeting, own.army->group)};
        if (meeting->turn.winner == own.army->group && before.side->halt < own.side->halt &&
            before.side->last + (uint32_t)CHAINED >= own.side->halt && demand_of(before) >= TRICKLE &&
            is_open_between(own.army, before.side->halt, own.side->halt))
            return true;
    }
    return false;
}

static bool is_overdue(const Movement *m, Stance own) {
    return own.army->waiting_since && m->tick - own.army->waiting_since > LONGEST_WAIT && is_within(own, SOON) &&
           own.army->head <= own.side->last;
}

static bool is_through(Stance own) {
    if (is_open_between(own.army, stages_back(own.side->halt, LOOK_AHEAD), own.side->halt))
        return !demand_of(own) && !queue_of(own);
    return demand_of(own) < TRICKLE;
}

static bool is_in_use(Stance own) {
    int32_t moving = 0;
    for (uint32_t i = stages_back(own.side->halt, LOOK_AHEAD); i <= own.side->last; i++)
        moving += own.army->stakes.items[i].moving;
    return moving > 0;
}

static bool go_together(const Movement *m, const Army *army, GroupId other, MusterRect area) {
    for (const Meeting *meeting = NULL; (meeting = meeting_after(m, army, meeting));)
        if (meeting->is_shared && takes_part(meeting, other) && rects_overlap(meeting->area, area)) return true;
    return false;
}

/* An army that has to wait at a place anyway lets by all who go along with the one that it waits for. If they stood,
   they would stand in that one's way. */
static bool waits_for_their_fellow(const Movement *m, Stance own, Stance other, MusterRect area) {
    for (const Meeting *meeting = NULL; (meeting = meeting_after(m, own.army, meeting));) {
        const Stance lost = {own.army, side_of(meeting, own.army->group)};
        if (has_lost(own.army, meeting) && lost.side->first <= own.side->last && lost.side->last >= own.side->first &&
            not_through(lost) >= TRICKLE && go_together(m, other.army, meeting->turn.winner, area))
            return true;
    }
    return false;
}

static void award(const Movement *m, Meeting *meeting, GroupId winner, bool is_forced) {
    meeting->turn.winner = winner;
    meeting->turn.since = meeting->turn.used = m->tick;
    meeting->turn.is_forced = is_forced;
}

static bool may_turn_round(const Movement *m, const Meeting *meeting) {
    return !meeting->turn.is_forced || m->tick - meeting->turn.since > FORCED_TICKS;
}

static bool takes(const Movement *m, const Meeting *meeting, Stance own, Stance other) {
    if (!is_within(own, FORESEEN) || not_through(own) < REMNANT) return false;
    if (is_overdue(m, own)) return true;
    const bool has_claim =
        must_pass_first(m, own, other) || ((demand_of(own) >= LEAST_ASKING || is_chained(m, own)) &&
                                           has_better_claim(m, own, other) && !must_pass_first(m, other, own));
    return has_claim && !waits_for_their_fellow(m, own, other, meeting->area);
}

/* The last of an army can be slow to get out of a crowd. Only a far larger number takes over, so it stays that way.
   One that is waiting for a third gives way to any. */
static bool is_dawdling(const Movement *m, const Meeting *meeting, Stance own, Stance other) {
    return m->tick - max_i32(meeting->turn.advanced, meeting->turn.since) > SLOW_TICKS &&
           demand_of(own) >= LEAST_ASKING && queue_of(other) >= 2 * TRICKLE &&
           (own.army->waiting_since || not_through(other) > not_through(own) * OUTNUMBERED_PERCENT / 100);
}

/* One that has to wait where another will camp does not let that one by meanwhile: it would be shut in. */
static bool waits_on_their_goal(Stance own, Stance other) {
    return own.army->waiting_since && ends_there(other) && !ends_there(own) && queue_of(own) >= ARMY_SAMPLES / 4;
}

static void review_won(const Movement *m, Meeting *meeting, Stance own, Stance other) {
    if (waits_on_their_goal(own, other)) {
        meeting->turn.used = m->tick;
        return;
    }
    if (not_through(own) >= ARMY_SAMPLES - BEGUN && !is_overdue(m, own) && may_turn_round(m, meeting) &&
        waits_for_their_fellow(m, own, other, meeting->area)) {
        award(m, meeting, other.army->group, true);
        return;
    }
    const bool is_needed =
        is_overdue(m, own) || (demand_of(own) < LEAST_ASKING && is_chained(m, own)) || must_pass_first(m, own, other);
    if (is_needed || is_in_use(own)) meeting->turn.used = m->tick;
    if (abs_i32(not_through(own) - meeting->turn.left) >= HEADWAY) {
        meeting->turn.left = not_through(own);
        meeting->turn.advanced = m->tick;
    }
    if (is_dawdling(m, meeting, own, other) && !waits_for_their_fellow(m, other, own, meeting->area))
        award(m, meeting, other.army->group, true);
    else if (not_through(own) < REMNANT || (!is_needed && is_through(own)))
        meeting->turn.winner = 0;
    else if (m->tick - meeting->turn.used > LONGEST_UNUSED && queue_of(other) >= 2 * TRICKLE)
        award(m, meeting, other.army->group, false);
}

void precedence_review(const Movement *m, const Army *army) {
    for (Meeting *meeting = NULL; (meeting = meeting_after(m, army, meeting));) {
        if (meeting->is_shared || has_lost(army, meeting)) continue;
        const Stance own = {army, side_of(meeting, army->group)};
        const Stance other = stance_of(m, side_against(meeting, army->group));
        if (meeting->turn.winner)
            review_won(m, meeting, own, other);
        else if (takes(m, meeting, own, other))
            award(m, meeting, army->group, false);
    }
}

/* The meeting that most of an army waits for, or NULL. */
static Meeting *awaited_by(const Movement *m, const Army *army) {
    Meeting *awaited = NULL;
    int32_t most = TRICKLE - 1;
    for (Meeting *meeting = NULL; (meeting = meeting_after(m, army, meeting));) {
        const Stance own = {army, side_of(meeting, army->group)};
        const int32_t count = has_lost(army, meeting) && not_through(own) >= REMNANT ? queue_of(own) : 0;
        if (count > most) most = count, awaited = meeting;
    }
    return awaited;
}

/* Turns round the meeting in the ring at which that is easiest. */
static void break_ring(const Movement *m, const Army *army) {
    Meeting *easiest = NULL;
    int32_t least = INT32_MAX;
    const Army *next = army;
    for (int32_t links = 0; links < LONGEST_RING && (!links || next != army); links++) {
        Meeting *const meeting = awaited_by(m, next);
        if (!meeting || m->tick - meeting->turn.advanced < RING_TICKS) return;
        const Stance winner = stance_of(m, side_against(meeting, next->group));
        const Stance loser = {next, side_of(meeting, next->group)};
        const int32_t cost =
            foothold_of(winner) - foothold_of(loser) + (waits_on_their_goal(winner, loser) ? CAMP_FOOTHOLD : 0);
        if (cost < least && may_turn_round(m, meeting)) least = cost, easiest = meeting;
        next = winner.army;
    }
    if (next == army && easiest) award(m, easiest, side_against(easiest, easiest->turn.winner)->army, true);
}

void precedence_review_wait(const Movement *m, Army *army) {
    if (!army->halt_count || !awaited_by(m, army)) {
        army->waiting_since = 0;
        return;
    }
    if (!army->waiting_since) army->waiting_since = m->tick + 1;
    break_ring(m, army);
}
