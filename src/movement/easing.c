/* Limited acceleration, braking and turning. These only ever hold a unit back: the gap is kept whatever they say. */
#include "movement/stepping.h"

enum {
    EIGHTH_TURN = 8192,
    FAR_STEPS = 8,
    CREEP = 600 /* the least speed, so that braking ends in finite time */
};

/* Turns towards the step, and returns the share of its speed, in quarters, that the angle still left allows. */
static uint32_t turn(Inertia *inertia, int32_t direction) {
    if (!inertia->turn_rate) return 4;
    const int32_t wanted = direction * EIGHTH_TURN;
    const int32_t angle = ((wanted - inertia->heading + 32768) & 65535) - 32768;
    const int32_t change = clamp_i32(angle, -inertia->turn_rate, inertia->turn_rate);
    inertia->heading = (uint16_t)(inertia->heading + change);
    const int32_t left = abs_i32(angle - change);
    return left <= EIGHTH_TURN ? 4 : left <= 2 * EIGHTH_TURN ? 2 : 0;
}

/* The speed from which a unit can still stop within a distance. */
static uint32_t stopping_speed(const Inertia *inertia, uint32_t distance) {
    return square_root(2 * (uint64_t)inertia->acceleration * distance);
}

/* The speed from which it can still stop on its goal, or at the end of its step if it is to stand there. */
static uint32_t speed_for_goal(const Movement *m, Slot slot, uint32_t step_left) {
    const SingleUnit *const unit = &m->units[slot];
    const bool ends_soon = unit->course != COURSE_GROUP || (!unit->queue && unit->has_home && is_lone(m, unit));
    const int32_t steps = unit->is_firm ? 0
                          : !ends_soon  ? FAR_STEPS
                                       : cell_steps(unit->cell, unit->course == COURSE_GROUP ? unit->home : unit->goal);
    return steps < FAR_STEPS ? stopping_speed(&m->inertias[slot], step_left + (uint32_t)steps * STEP) : STEP;
}

/* The speed at which it ends its step just as the tile ahead can come free, instead of hurrying there to stand. */
static uint32_t speed_for_leader(const Movement *m, Slot slot, uint32_t step_left, uint32_t change) {
    const SingleUnit *const unit = &m->units[slot];
    if (unit->size > 1 || !(map_moves(m->map, unit->cell, 1) >> unit->direction & 1)) return STEP;
    const Slot ahead = tile_at(m, cell_step(unit->cell, unit->direction))->owner;
    const Motion *const leader = &m->motions[ahead];
    if (!ahead) return STEP;
    if (!set_has(m->stepping, ahead)) return stopping_speed(&m->inertias[slot], step_left + STEP / 2);
    if (direction_angle(m->units[ahead].direction, unit->direction) > 1) return STEP;
    const uint64_t pace = min_u32(last_advance(m, leader) + 2 * change, leader->rate);
    const uint64_t speed =
        pace * step_left / (STEP - leader->odometer % STEP + (leader->moved == m->tick ? pace : 0)) + 1;
    return speed < STEP ? (uint32_t)speed : STEP;
}

uint32_t ease_advance(Movement *m, Slot slot, uint32_t room, uint32_t leader_advance) {
    const SingleUnit *const unit = &m->units[slot];
    const Motion *const motion = &m->motions[slot];
    Inertia *const inertia = &m->inertias[slot];
    /* Speeds here are parts of this step; the velocity is kept in tiles. */
    const uint32_t length = (uint32_t)step_length(unit->direction);
    uint32_t wanted = motion->rate * turn(inertia, unit->direction) / 4;
    if (motion->guard == GUARD_WHEEL) {
        wanted = motion->rate;
    } else if (inertia->acceleration) {
        const uint32_t change = (uint32_t)inertia->acceleration * STRAIGHT / length + 1;
        const uint32_t current = (uint32_t)inertia->velocity * STRAIGHT / length;
        const uint32_t step_left = STEP - motion->odometer % STEP;
        uint32_t safe = min_u32(speed_for_goal(m, slot, step_left), speed_for_leader(m, slot, step_left, change));
        if (room < STEP)
            safe = min_u32(safe, room > SOFT_GAP / 2 ? leader_advance + stopping_speed(inertia, room - SOFT_GAP / 2)
                                                     : leader_advance);
        wanted = min_u32(wanted, max_u32(min_u32(safe, current + change), CREEP));
        if (wanted + 2 * change < current && direction_angle(unit->direction, unit->came) <= 1)
            wanted = min_u32(current - 2 * change, motion->rate);
    }
    inertia->velocity = (MusterFixed)(min_u32(wanted, room) * length / STRAIGHT);
    return wanted;
}
