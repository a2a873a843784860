#include "movement/stepping.h"

#include "movement/rest.h"

enum {
    GATE_SHIFT = 9,         /* from 128ths of a step to an odometer's units */
    INVERSE_ROOT_2 = 46340, /* of 65536, rounded down so that nobody goes too fast */
    ROOT_2 = 92681,
    LANDINGS_AHEAD = 8,
    LEAST_START = 400 /* a step begins with a move that shows in a trace */
};

/* How far a step may go, and how fast that limit moves. */
typedef struct Limit {
    uint32_t progress;
    Slot leader;
} Limit;

void tiles_set_owner(Movement *m, Cell cell, int32_t size, Slot owner) {
    Tile *row = tile_at(m, cell);
    for (int32_t y = 0; y < size; y++, row += m->map->width)
        for (int32_t x = 0; x < size; x++) row[x].owner = owner;
}

static MusterRect swept_area(const SingleUnit *unit) {
    return step_area(unit_origin(unit), unit->direction, unit->size);
}

static void mark_swept(Movement *m, const SingleUnit *unit, int32_t change) {
    const MusterRect area = swept_area(unit);
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++) {
            Tile *const tile = tile_at(m, cell_at(x, y));
            tile->swept = (uint8_t)(tile->swept + change);
        }
}

static inline Gate gate_behind(const Movement *m, const SingleUnit *unit, Slot leader) {
    const Spacing spacing = spacing_between(m, unit, &m->units[leader]);
    const uint32_t odometer = m->motions[leader].odometer;
    if (odometer % STEP >= (uint32_t)spacing.clear_at << GATE_SHIFT) return (Gate){0};
    return (Gate){leader, (uint8_t)(odometer / STEP), spacing.free_until, spacing.lag, spacing.clear_at};
}

/* Lowers the limit to what the gate allows, and drops a gate that has opened for good. */
static inline void apply_gate(const Movement *m, Gate *gate, Limit *limit) {
    if (!gate->leader) return;
    const uint32_t ahead = (m->motions[gate->leader].odometer - (uint32_t)gate->step * STEP) % (256U * STEP);
    if (ahead >= (uint32_t)gate->clear_at << GATE_SHIFT) {
        gate->leader = 0;
        return;
    }
    const uint32_t allowed =
        (uint32_t)max_i32(gate->free_until << GATE_SHIFT, (int32_t)ahead - gate->lag * (1 << GATE_SHIFT));
    if (allowed < limit->progress) *limit = (Limit){allowed, gate->leader};
}

static inline void add_gate(Movement *m, Slot slot, Slot leader) {
    Motion *const motion = &m->motions[slot];
    if (motion->gates[0].leader == leader || motion->gates[1].leader == leader) return;
    const Gate gate = gate_behind(m, &m->units[slot], leader);
    if (!gate.leader) return;
    if (!motion->gates[0].leader)
        motion->gates[0] = gate;
    else if (!motion->gates[1].leader)
        motion->gates[1] = gate;
    else
        motion->guard = GUARD_SCAN;
}

/* Looks at every earlier step nearby: makes gates of them, or with `limit` applies them all. */
static void scan_leaders(Movement *m, Slot slot, Limit *limit) {
    const SingleUnit *const unit = &m->units[slot];
    const MusterRect area = rect_grown(swept_area(unit), 1);
    for (int32_t y = max_i32(area.y, 0); y < min_i32(area.y + area.height, m->map->height); y++)
        for (int32_t x = max_i32(area.x, 0); x < min_i32(area.x + area.width, m->map->width); x++) {
            const Slot other = tile_at(m, cell_at(x, y))->owner;
            if (!set_has(m->stepping, other) || (int32_t)(m->units[other].sequence - unit->sequence) >= 0) continue;
            if (limit) {
                Gate gate = gate_behind(m, unit, other);
                apply_gate(m, &gate, limit);
            } else {
                add_gate(m, slot, other);
            }
        }
}

static inline void gate_leavers(Movement *m, Slot slot, const Tile *tile, uint32_t directions) {
    for (uint32_t bits = tile->leaving & directions; bits; bits &= bits - 1)
        add_gate(m, slot, tile[m->map->offset[__builtin_ctz(bits)]].owner);
}

/* Between small units, only steps that left this one's origin or target, or that cross it, can come too close. */
static inline void find_small_leaders(Movement *m, Slot slot, const Tile *origin, int32_t direction) {
    const Tile *const target = origin + m->map->offset[direction];
    const Tile *left = origin, *right = origin;
    if (direction & 1) {
        left = origin + m->map->offset[direction - 1];
        right = origin + m->map->offset[(direction + 1) & 7];
    }
    if (origin->swept | target->swept | left->swept | right->swept) {
        scan_leaders(m, slot, NULL);
        return;
    }
    gate_leavers(m, slot, target, 0xFF);
    gate_leavers(m, slot, origin, 0xFF);
    if (!(direction & 1)) return;
    gate_leavers(m, slot, left, 1U << ((direction + 2) & 7));
    gate_leavers(m, slot, right, 1U << ((direction + 6) & 7));
}

static inline Limit step_limit(Movement *m, Slot slot) {
    Motion *const motion = &m->motions[slot];
    Limit limit = {2 * STEP, 0};
    if (motion->guard == GUARD_SCAN) {
        scan_leaders(m, slot, &limit);
    } else {
        apply_gate(m, &motion->gates[0], &limit);
        apply_gate(m, &motion->gates[1], &limit);
    }
    return limit;
}

/* The progress that a step reaches in this tick if it may cover `wanted`. It can lie beyond the step's end. */
static inline uint32_t next_progress(Movement *m, Slot slot, uint32_t wanted, bool is_whole_tick) {
    const Motion *const motion = &m->motions[slot];
    const uint32_t progress = motion->odometer % STEP;
    const Limit limit = step_limit(m, slot);
    const uint32_t room = limit.progress > progress ? limit.progress - progress : 0;
    if (motion->is_eased && is_whole_tick)
        wanted = ease_advance(m, slot, room, last_advance(m, &m->motions[limit.leader]));
    const uint32_t reached = progress + min_u32(wanted, room);
    return reached < LEAST_START && motion->rate >= LEAST_START ? progress : reached;
}

static inline void set_progress(Movement *m, Motion *motion, uint32_t progress) {
    if (motion->moved != m->tick) motion->before = motion->odometer;
    motion->moved = m->tick;
    motion->odometer += progress - motion->odometer % STEP;
}

static inline uint32_t part_of_step(MusterFixed distance, int32_t direction, int32_t cost) {
    const uint32_t part = direction & 1 ? (uint32_t)((uint64_t)distance * INVERSE_ROOT_2 >> 16) : (uint32_t)distance;
    return cost == 2 * MUSTER_COST_ONE ? part : part * 2 * MUSTER_COST_ONE / (uint32_t)cost;
}

/* All of a step's start but the tiles and its distance from others. */
static inline void begin_step(Movement *m, Slot slot, int32_t direction) {
    SingleUnit *const unit = &m->units[slot];
    Motion *const motion = &m->motions[slot];
    const MusterMap *const map = m->map;
    const int32_t from = map_index(map, unit->cell), to = from + map->offset[direction];
    unit_stir(m, slot);
    set_remove(m->waiting, &m->waiting_count, slot);
    set_add(m->stepping, &m->stepping_count, slot);
    unit->cell = cell_step(unit->cell, direction);
    unit->state = MUSTER_STATE_FOLLOW_PATH;
    unit->came = unit->direction;
    unit->direction = (uint8_t)direction;
    unit->sequence = ++m->sequence;
    motion->gates[0].leader = motion->gates[1].leader = 0;
    motion->guard = GUARD_GATES;
    const int32_t cost = map->costly_tiles ? map_cost_under(map, from, unit->size) + map_cost_under(map, to, unit->size)
                                           : 2 * MUSTER_COST_ONE;
    motion->rate = (uint16_t)clamp_i32((int32_t)part_of_step(unit->pace, direction, cost), 1, STEP - 1);
}

void step_commit(Movement *m, Slot slot, int32_t direction) {
    SingleUnit *const unit = &m->units[slot];
    Motion *const motion = &m->motions[slot];
    Tile *const origin = tile_at(m, unit->cell);
    begin_step(m, slot, direction);
    if (unit->size == 1) {
        origin->owner = 0;
        origin[m->map->offset[direction]].owner = slot;
        find_small_leaders(m, slot, origin, direction);
        origin->leaving |= (uint8_t)(1U << direction);
    } else {
        tiles_set_owner(m, unit_origin(unit), unit->size, 0);
        tiles_set_owner(m, unit->cell, unit->size, slot);
        scan_leaders(m, slot, NULL);
        mark_swept(m, unit, 1);
    }

    const bool has_landed = motion->moved == m->tick;
    /* A moment's wait for a tile does not cost all its speed. */
    if (motion->is_eased && motion->moved < m->tick - 1) {
        Inertia *const inertia = &m->inertias[slot];
        inertia->velocity = max_i32(inertia->velocity - 2 * min_i32(m->tick - motion->moved - 1, MUSTER_TICK_RATE * 8) *
                                                            inertia->acceleration,
                                    0);
    }
    uint32_t wanted =
        has_landed ? min_u32(part_of_step(unit->carry, direction, 2 * MUSTER_COST_ONE), motion->rate) : motion->rate;
    if (motion->is_eased && direction_angle(direction, unit->came) > 2) wanted = 0;
    set_progress(m, motion, min_u32(next_progress(m, slot, wanted, !has_landed), STEP - 1));
}

/* Each moves at right angles to the next, so at equal progress they are never nearer than half a diagonal. */
void wheel_commit(Movement *m, const Wheel *wheel) {
    uint32_t rate = STEP;
    for (int32_t i = 0; i < WHEEL_UNITS; i++) {
        const Slot slot = wheel->slots[i];
        tile_at(m, m->units[slot].cell)->leaving |= (uint8_t)(1U << wheel->directions[i]);
        begin_step(m, slot, wheel->directions[i]);
        tile_at(m, m->units[slot].cell)->owner = slot;
        rate = min_u32(rate, m->motions[slot].is_eased ? (m->motions[slot].rate + 1U) / 2 : m->motions[slot].rate);
    }
    for (int32_t i = 0; i < WHEEL_UNITS; i++) {
        m->motions[wheel->slots[i]].rate = (uint16_t)rate;
        m->motions[wheel->slots[i]].guard = GUARD_WHEEL;
    }
}

static void end_motion(Movement *m, Slot slot) {
    set_progress(m, &m->motions[slot], STEP);
    set_remove(m->stepping, &m->stepping_count, slot);
}

static void clear_marks(Movement *m, SingleUnit *unit) {
    if (unit->size == 1)
        tile_at(m, unit_origin(unit))->leaving &= (uint8_t) ~(1U << unit->direction);
    else
        mark_swept(m, unit, -1);
    unit->state = MUSTER_STATE_INCREASE_WAYPOINT;
}

void step_end(Movement *m, Slot slot) {
    end_motion(m, slot);
    clear_marks(m, &m->units[slot]);
}

static void land(Movement *m, Decider *landed) {
    SingleUnit *const unit = &m->units[landed->slot];
    clear_marks(m, unit);
    unit->carry = (MusterFixed)(unit->direction & 1 ? (uint64_t)landed->overshoot * ROOT_2 >> 16 : landed->overshoot);
    if (unit->conflict.status == MUSTER_CONFLICT_RESOLVING) unit->conflict.status = MUSTER_CONFLICT_RESOLVED;
    m->wakes[landed->slot] = m->tick;
    landed->rank = unit->rank;
}

/* In a pass of its own, in which what the next will touch can be sent for. */
static void land_all(Movement *m) {
    for (uint32_t i = 0; i < m->decider_count; i++) {
        if (i + 2 * LANDINGS_AHEAD < m->decider_count) {
            const SingleUnit *const later = &m->units[m->deciders[i + 2 * LANDINGS_AHEAD].slot];
            cache_fetch(later);
            cache_fetch(&later->carry);
            cache_fetch(&later->conflict.status);
            cache_fetch(tile_at(m, unit_origin(&m->units[m->deciders[i + LANDINGS_AHEAD].slot])));
        }
        land(m, &m->deciders[i]);
    }
}

void steps_advance(Movement *m) {
    for (uint32_t word = 0; m->stepping_count && word * 64 < m->slot_count; word++)
        for (uint64_t bits = m->stepping[word]; bits; bits &= bits - 1) {
            const Slot slot = word * 64 + (Slot)__builtin_ctzll(bits);
            Motion *const motion = &m->motions[slot];
            const uint32_t progress = next_progress(m, slot, motion->rate, true);
            if (progress >= STEP) {
                end_motion(m, slot);
                m->deciders[m->decider_count++] = (Decider){.slot = slot, .overshoot = progress - STEP};
            } else {
                set_progress(m, motion, progress);
            }
        }
    land_all(m);
}

int32_t step_ticks_left(const Movement *m, Slot slot) {
    const Motion *const motion = &m->motions[slot];
    return (int32_t)((STEP - motion->odometer % STEP + motion->rate - 1) / motion->rate);
}

static MusterPoint point_before(Cell cell, int32_t direction, int32_t part) {
    return (MusterPoint){cell.x * MUSTER_ONE - DIRECTION_X[direction] * part,
                         cell.y * MUSTER_ONE - DIRECTION_Y[direction] * part};
}

MusterPoint unit_position(const Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    return point_before(unit->cell, unit->direction,
                        is_stepping(unit) ? STEP - (int32_t)(m->motions[slot].odometer % STEP) : 0);
}

MusterPoint unit_previous_position(const Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    const Motion *const motion = &m->motions[slot];
    if (motion->moved != m->tick - 1) return unit_position(m, slot);
    const int32_t covered = (int32_t)(motion->odometer - motion->before), progress = (int32_t)(motion->odometer % STEP);
    if (!is_stepping(unit)) return point_before(unit->cell, unit->direction, covered);
    if (covered <= progress) return point_before(unit->cell, unit->direction, STEP - progress + covered);
    return point_before(unit_origin(unit), unit->came, covered - progress);
}

uint8_t unit_heading(const Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    if (m->motions[slot].is_eased && m->inertias[slot].turn_rate) return (uint8_t)(m->inertias[slot].heading >> 8);
    /* A line between two of the directions is walked by turns in each; facing between them hides that. */
    const int32_t turn = (unit->came - unit->direction) & 7;
    return (uint8_t)(unit->direction * 32 + (!is_stepping(unit) ? 0 : turn == 1 ? 16 : turn == 7 ? -16 : 0));
}

MusterPoint unit_middle(const Movement *m, Slot slot) {
    const MusterPoint corner = unit_position(m, slot);
    const MusterFixed half = m->units[slot].size * (MUSTER_ONE / 2);
    return (MusterPoint){corner.x + half, corner.y + half};
}
