/* Limited acceleration, braking and turning. These only ever hold a unit back: the gap is kept whatever they say. */
#include "movement/stepping.h"

enum {
    EIGHTH_TURN = 8192,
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

/* The distance to where it will have to stand, if that is near. */
static uint32_t distance_to_halt(const Movement *m, Slot slot, uint32_t step_left) {
    const SingleUnit *const unit = &m->units[slot];
    if (unit->is_firm) return step_left;
    if (unit->course != COURSE_GROUP && !unit->queue && cell_steps(unit->cell, unit->goal) < 8)
        return step_left + (uint32_t)cell_steps(unit->cell, unit->goal) * STEP;
    if (unit->size > 1 || !(map_moves(m->map, unit->cell, 1) >> unit->direction & 1)) return 8 * STEP;
    const Slot ahead = tile_at(m, cell_step(unit->cell, unit->direction))->owner;
    return ahead && !is_stepping(&m->units[ahead]) ? step_left + STEP / 8 : 8 * STEP;
}

uint32_t ease_advance(Movement *m, Slot slot, uint32_t room, uint32_t leader_advance) {
    const SingleUnit *const unit = &m->units[slot];
    const Motion *const motion = &m->motions[slot];
    Inertia *const inertia = &m->inertias[slot];
    /* Speeds here are parts of this step; the velocity is kept in tiles. */
    const uint32_t length = (uint32_t)step_length(unit->direction);
    uint32_t wanted = motion->rate * turn(inertia, unit->direction) / 4;
    if (inertia->acceleration) {
        const uint32_t change = (uint32_t)inertia->acceleration * STRAIGHT / length + 1;
        const uint32_t current = (uint32_t)inertia->velocity * STRAIGHT / length;
        const uint32_t halt = distance_to_halt(m, slot, STEP - motion->odometer % STEP);
        uint32_t safe = stopping_speed(inertia, halt);
        if (room < STEP)
            safe = min_u32(safe, room > SOFT_GAP ? leader_advance + stopping_speed(inertia, room - SOFT_GAP) / 2
                                                 : leader_advance * 7 / 8);
        wanted = min_u32(wanted, max_u32(min_u32(safe, current + change), CREEP));
        if (wanted + 2 * change < current && direction_angle(unit->direction, unit->came) <= 1)
            wanted = min_u32(current - 2 * change, motion->rate);
    }
    inertia->velocity = (MusterFixed)(min_u32(wanted, room) * length / STRAIGHT);
    return wanted;
}
