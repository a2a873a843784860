#include "movement/march/follow.h"

#include "movement/march/pace.h"

enum { GAP = 3 * FINE / 2 /* that the first followers leave, so that the commander stands out */, NAP = 2 };

/* Higher for a member that is further on, and of those abreast, for the one nearest to the middle. */
static int32_t lead_of(const Movement *m, const March *march, Slot slot) {
    const Offset at = lane_position(m, march, slot);
    return at.along - abs_i32(at.across) / 4;
}

void follow_review(Movement *m, GroupId id) {
    UnitGroup *const group = group_at(m, id);
    if (group->commander && !m->units[group->commander].is_diverted) return;
    group->commander = 0;
    int32_t most = INT32_MIN;
    for (uint32_t i = 0; i < group->members.count; i++) {
        const Slot slot = group->members.items[i];
        if (!is_on_the_way(m, id, slot) || !marcher_of(m, slot)->is_enrolled) continue;
        const int32_t lead = lead_of(m, group->march, slot);
        if (lead > most) most = lead, group->commander = slot;
    }
}

/* Nobody waits behind a commander that is stuck. */
static bool is_leading(const Movement *m, const March *march, Slot commander) {
    return commander && marcher_of(m, commander)->is_enrolled && !m->units[commander].has_entered &&
           !lane_is_stuck(m, march, commander);
}

void follow_steer(Movement *m, const March *march, Slot slot, Outlook *outlook) {
    SingleUnit *const unit = &m->units[slot];
    const Slot commander = group_at(m, unit->group)->commander;
    const Offset at = lane_position(m, march, slot);
    const int32_t station = marcher_of(m, slot)->station + LOOK_AHEAD, across = divide_rounded(at.across, FINE);
    const Station *const ahead = station_at(march, station);
    int32_t spread = extent_width(march->extent);
    if (slot == commander) {
        spread = 0;
        if (march->pace != MUSTER_PACE_TOGETHER) pace_set(m, slot, pace_of_slowest(m, march, slot) * 15 / 16);
    } else if (is_leading(m, march, commander)) {
        const SingleUnit *const leader = &m->units[commander];
        const int32_t behind =
            lane_position(m, march, commander).along - at.along - GAP * (leader->size + unit->size) / 2;
        if (behind < -GAP / 2) {
            lane_stand(m, slot, NAP, outlook);
            return;
        }
        const MusterFixed led = min_i32(pace_over_ground(m, leader, leader->pace), MUSTER_ONE);
        pace_set(m, slot,
                 min_i32(pace_over_ground(m, unit, unit->pace), led + led * min_i32(behind, 16 * FINE) / (2 * FINE)));
        spread = unit->size + max_i32(behind, 0) / FINE;
    }
    const int32_t middle = station_lane(march, ahead, 0);
    const int32_t lane =
        clamp_i32(across, max_i32(middle - spread, ahead->left), min_i32(middle + spread, ahead->right));
    Cell aim;
    if (lane_aim(m, march, slot, station, lane, abs_i32(across - lane), &aim)) lane_head_for(unit, aim, aim, outlook);
}
