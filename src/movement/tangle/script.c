#include "movement/tangle/script.h"

#include "movement/push.h"
#include "movement/walk.h"

enum { LOOK_AHEAD = 3000 /* strides */, INTRUDER_PATIENCE = 3 * MUSTER_TICK_RATE };

/* The spots and actors that earlier strides are still waiting for, a bit each. */
typedef struct Awaited {
    uint64_t spots[BOARD_SPOTS / 64], actors[BOARD_SPOTS / 64 + 1];
} Awaited;

/* Sets a bit, and returns whether it was set. */
static bool await(uint64_t *bits, uint32_t index) {
    const bool was_set = bits[index / 64] >> (index % 64) & 1;
    bits[index / 64] |= (uint64_t)1 << (index % 64);
    return was_set;
}

static bool is_next_in_line(Awaited *awaited, Stride stride, int32_t size) {
    bool is_next = !await(awaited->actors, stride.actor);
    const Spot end = spot_step(stride.from, stride.direction);
    for (int32_t i = 0; i < size * size; i++) is_next &= !await(awaited->spots, spot_part(end, size, i));
    return is_next;
}

static bool waits_for_member(const Movement *m, Slot slot, int32_t direction) {
    const SingleUnit *const unit = &m->units[slot];
    const Cell end = cell_step(unit->cell, direction);
    for (int32_t i = 0; i < unit->size * unit->size; i++) {
        const Slot owner = tile_at(m, cell_at(end.x + i % unit->size, end.y + i / unit->size))->owner;
        if (owner != slot && m->units[owner].knot == unit->knot) return true;
    }
    return false;
}

Progress script_play(Playback *playback, Movement *m, Board *board, Slot keeper) {
    Awaited awaited = {0};
    const uint32_t end = min_u32(board->script.count, playback->next + LOOK_AHEAD);
    for (uint32_t i = playback->next; i < end; i++) {
        Stride *const stride = &board->script.items[i];
        const Actor *const actor = &board->actors.items[stride->actor];
        SingleUnit *const unit = &m->units[actor->slot];
        if (stride->actor && i == playback->next && is_stepping(unit)) playback->advanced = m->tick;
        int32_t wake = 0;
        if (stride->actor && is_next_in_line(&awaited, *stride, actor->size) && !is_stepping(unit) &&
            !waits_for_member(m, actor->slot, stride->direction)) {
            if (!cell_equal(unit->cell, board_cell(board, stride->from)) ||
                !(map_moves(m->map, unit->cell, unit->size) >> stride->direction & 1))
                return PROGRESS_FAILED;
            if (push_clear(m, actor->slot, keeper, stride->direction, &wake) != PUSH_DONE) continue;
            unit->needs_course = true;
            walk(m, actor->slot, stride->direction);
            stride->actor = 0;
        }
        if (!stride->actor && i == playback->next) playback->next++, playback->advanced = m->tick;
    }
    if (playback->next == board->script.count) return PROGRESS_DONE;
    return m->tick - playback->advanced < INTRUDER_PATIENCE ? PROGRESS_GOING : PROGRESS_FAILED;
}
