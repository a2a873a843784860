#include "movement/tangle/board.h"

#include <string.h>

enum { LONGEST_ROUND_TRIP = 1500 /* strides of all actors */ };

int32_t board_direction(const Board *board, Spot from, Spot to) {
    for (int32_t d = 0; d < DIRECTIONS; d++)
        if (spot_step(from, d) == to && board->moves[0][from] >> d & 1) return d;
    return NO_DIRECTION;
}

Spot board_spot(const Board *board, Cell cell) {
    const int32_t x = cell.x - board->corner.x, y = cell.y - board->corner.y;
    return (Spot)(min_i32(x, y) > 0 && max_i32(x, y) < BOARD_SIDE - 1 ? y * BOARD_SIDE + x : 0);
}

void spots_mark(ActorId *marks, Spot spot, int32_t size, ActorId id) {
    for (int32_t i = 0; i < size * size; i++) marks[spot_part(spot, size, i)] = id;
}

void spots_measure(uint8_t *clearance, const Spot *spots, int32_t count) {
    for (int32_t size = 1; size < MUSTER_MAX_SIZE; size++)
        for (int32_t i = 0; i < count; i++) {
            uint8_t *const here = &clearance[spots[i]];
            if (*here == size && here[1] >= size && here[BOARD_SIDE] >= size && here[BOARD_SIDE + 1] >= size) ++*here;
        }
}

int32_t board_count_steps(const Board *board, const uint8_t *clearance, Spot origin, int32_t size, int32_t most,
                          uint16_t *steps, Spot *order) {
    memset(steps, UINT8_MAX, BOARD_SPOTS * sizeof *steps);
    steps[origin] = 0;
    order[0] = origin;
    int32_t count = 1;
    for (int32_t head = 0; head < count; head++)
        for (uint32_t bits = board->moves[size - 1][order[head]]; bits && count < most; bits &= bits - 1) {
            const Spot to = spot_step(order[head], __builtin_ctz(bits));
            if (clearance[to] < size || steps[to] != NO_STEPS) continue;
            steps[to] = (uint16_t)(steps[order[head]] + 1);
            order[count++] = to;
        }
    return count;
}

void board_step(Board *board, Heap *heap, ActorId id, int32_t direction) {
    Actor *const actor = &board->actors.items[id];
    board->is_spoilt = board->is_spoilt || !id || direction == NO_DIRECTION ||
                       !LIST_PUSH(heap, board->draft, ((Stride){id, actor->at, (uint8_t)direction}));
    if (board->is_spoilt) return;
    spots_mark(board->occupants, actor->at, actor->size, 0);
    actor->at = spot_step(actor->at, direction);
    spots_mark(board->occupants, actor->at, actor->size, id);
}

void board_pass_ghost(Board *board, Heap *heap, ActorId id) {
    const Spot left = board->actors.items[id].at;
    board_step(board, heap, id, board_direction(board, left, board->actors.items[GHOST].at));
    board->actors.items[GHOST].at = left;
    board->occupants[left] = GHOST;
}

void board_undo(Board *board, Heap *heap, uint32_t count) {
    while (count--) {
        const Stride stride = board->draft.items[count];
        board_step(board, heap, board->occupants[spot_step(stride.from, stride.direction)],
                   direction_opposite(stride.direction));
    }
}

static void drop_strides(Board *board, ActorId id, uint32_t first) {
    uint32_t kept = first;
    for (uint32_t i = first; i < board->script.count; i++)
        if (board->script.items[i].actor != id) board->script.items[kept++] = board->script.items[i];
    board->script.count = kept;
}

int32_t board_file(Board *board, Heap *heap, Stride stride) {
    if (stride.actor == GHOST) return 1;
    const Actor *const actors = board->actors.items;
    const Spot end = spot_step(stride.from, stride.direction);
    int32_t work = 1;
    for (uint32_t i = board->script.count; i-- && work < LONGEST_ROUND_TRIP; work++) {
        const Stride earlier = board->script.items[i];
        if (earlier.actor != stride.actor) {
            if (spots_overlap(earlier.from, actors[earlier.actor].size, end, actors[stride.actor].size)) break;
        } else if (earlier.from == end) {
            drop_strides(board, stride.actor, i);
            return 2 * work;
        }
    }
    board->is_spoilt |= !LIST_PUSH(heap, board->script, stride);
    return work;
}
