#include "movement/tangle/setup.h"

#include "movement/homes.h"
#include "movement/knots.h"
#include "movement/outlook.h"
#include "movement/tangle.h"

enum {
    MOST_UNSETTLED = 150,
    MOST_LEAVERS = 12, /* those whose homes lie off the board */
    LEAVING_SPOTS = 500,
    MOST_KINDS = 16,
    NEARBY = 8
};

typedef enum Role { ROLE_ACTOR, ROLE_WALL, ROLE_STRANGER /* passing by */, ROLE_TRAFFIC } Role;

static Role role_of(const Movement *m, const SingleUnit *unit, int32_t team) {
    if (unit->team != team || unit->is_firm || unit->is_diverted || unit->is_on_site)
        return is_stepping(unit) ? ROLE_STRANGER : ROLE_WALL;
    return unit->is_ordered && !is_resting(unit) && !unit->evictor && !knot_is_suspected(m, unit) &&
                   !is_troubled(m, unit)
               ? ROLE_TRAFFIC
               : ROLE_ACTOR;
}

/* Units can jostle for ever and still seem to get on. */
static bool is_entangled(const SingleUnit *unit, const SingleUnit *caller) {
    return unit->since <= caller->troubled && cell_steps(unit->cell, caller->cell) <= NEARBY;
}

static bool is_open(const Board *board, const Movement *m, Spot spot, int32_t team) {
    const Cell cell = board_cell(board, spot);
    if (!board_spot(board, cell) || !map_fits(m->map, cell, 1)) return false;
    const Slot owner = tile_at(m, cell)->owner;
    const SingleUnit *const unit = &m->units[owner];
    return !owner || (role_of(m, unit, team) != ROLE_WALL && board_spot(board, unit->cell) &&
                      board_spot(board, cell_at(unit->cell.x + unit->size - 1, unit->cell.y + unit->size - 1)));
}

/* Returns how many spots can be walked to from the unit, and lists them. */
static int32_t lay_ground(Board *board, const Movement *m, const SingleUnit *unit, Spot *spots) {
    board->corner = cell_at(max_i32(min_i32(unit->cell.x - BOARD_SIDE / 2, m->map->width + 1 - BOARD_SIDE), -1),
                            max_i32(min_i32(unit->cell.y - BOARD_SIDE / 2, m->map->height + 1 - BOARD_SIDE), -1));
    spots[0] = board_spot(board, unit->cell);
    board->clearance[spots[0]] = 1;
    int32_t count = 1;
    for (int32_t head = 0; head < count; head++)
        for (int32_t d = 0; d < DIRECTIONS; d += 2) {
            const Spot spot = spot_step(spots[head], d);
            if (board->clearance[spot] || !is_open(board, m, spot, unit->team)) continue;
            board->clearance[spot] = 1;
            spots[count++] = spot;
        }
    spots_measure(board->clearance, spots, count);
    for (int32_t i = 0; i < count; i++)
        for (int32_t size = 1; size <= board->clearance[spots[i]]; size++)
            board->moves[size - 1][spots[i]] = (uint8_t)map_moves(m->map, board_cell(board, spots[i]), size);
    return count;
}

static bool has_lost_hope(const SingleUnit *unit) { return unit->give_ups && unit->tangles >= MOST_TANGLES; }

static bool add_actor(Board *board, const Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    const Spot at = board_spot(board, unit->cell), home = unit->has_home ? board_spot(board, unit->home) : 0;
    const ActorId id = board->actors.count;
    const Actor actor = {.slot = slot,
                         .id = unit->id,
                         .home = unit->home,
                         .start = at,
                         .at = at,
                         .goal =
                             board->clearance[home] >= unit->size && !unit->queue && !has_lost_hope(unit) ? home : 0,
                         .size = unit->size};
    spots_mark(board->occupants, at, actor.size, id);
    if (actor.goal) spots_mark(board->heirs, actor.goal, actor.size, id);
    return LIST_PUSH(m->heap, board->actors, actor);
}

static bool is_nobodys_goal(const Board *board, const Movement *m, Spot spot, int32_t size) {
    for (int32_t i = 0; i < size * size; i++) {
        const Spot part = spot_part(spot, size, i);
        if (board->heirs[part] || m->homes[map_index(m->map, board_cell(board, part))]) return false;
    }
    return true;
}

static bool is_leaver(const SingleUnit *unit) { return !is_resting(unit) && !has_lost_hope(unit); }

/* One that is only passing through gets as far as it can see. */
static void aim_leaver(Board *board, const Movement *m, ActorId id) {
    Actor *const actor = &board->actors.items[id];
    const SingleUnit *const unit = &m->units[actor->slot];
    uint16_t steps[BOARD_SPOTS];
    Spot order[LEAVING_SPOTS];
    const int32_t count =
        board_count_steps(board, board->clearance, actor->at, actor->size, LEAVING_SPOTS, steps, order);
    int32_t least = distance_for(m, unit, unit->cell);
    for (int32_t i = 1; i < count; i++) {
        const int32_t distance = distance_for(m, unit, board_cell(board, order[i]));
        if (distance < least && is_nobodys_goal(board, m, order[i], actor->size))
            least = distance, actor->goal = order[i];
    }
    if (actor->goal) spots_mark(board->heirs, actor->goal, actor->size, id);
}

static void sort_into_kinds(Board *board, const Movement *m) {
    Slot firsts[MOST_KINDS];
    int32_t count = 0;
    for (ActorId id = FIRST_ACTOR; id < board->actors.count; id++) {
        Actor *const actor = &board->actors.items[id];
        if (!actor->goal || !group_at(m, m->units[actor->slot].group)->has_goals ||
            group_at(m, m->units[actor->slot].group)->march || !homes_are_alike(m, actor->slot, actor->slot))
            continue;
        int32_t kind = 0;
        while (kind < count && !homes_are_alike(m, firsts[kind], actor->slot)) kind++;
        if (kind == MOST_KINDS) continue;
        if (kind == count) firsts[count++] = actor->slot;
        actor->kind = (uint8_t)(kind + 1);
    }
}

bool board_set_up(Board *board, const Movement *m, Slot slot, bool heeds_traffic) {
    Spot spots[BOARD_SPOTS];
    const int32_t count = lay_ground(board, m, &m->units[slot], spots), team = m->units[slot].team;
    if (!LIST_PUSH(m->heap, board->actors, (Actor){0}) || !LIST_PUSH(m->heap, board->actors, (Actor){.size = 1}))
        return false;
    int32_t unsettled = 0;
    for (int32_t i = 0; i < count; i++) {
        const Slot owner = tile_at(m, board_cell(board, spots[i]))->owner;
        const SingleUnit *const unit = &m->units[owner];
        if (!owner || board->occupants[spots[i]]) continue;
        const Role role = owner == slot ? ROLE_ACTOR : role_of(m, unit, team);
        if (role == ROLE_TRAFFIC && heeds_traffic) return false;
        if (role == ROLE_STRANGER || (role == ROLE_TRAFFIC && !is_entangled(unit, &m->units[slot]))) continue;
        unsettled += !is_resting(unit);
        if (unsettled > MOST_UNSETTLED || !add_actor(board, m, owner)) return false;
    }
    sort_into_kinds(board, m);
    int32_t leavers = 0;
    for (ActorId id = FIRST_ACTOR; id < board->actors.count && leavers < MOST_LEAVERS; id++)
        if (!board->actors.items[id].goal && is_leaver(&m->units[board->actors.items[id].slot])) {
            aim_leaver(board, m, id);
            leavers++;
        }
    return true;
}
