#include "movement/tangle/draft.h"

#include <string.h>

typedef uint64_t PartSet;

/* A search through the crowd, whose order is its queue. */
typedef struct Sweep {
    Spot order[BOARD_SPOTS], before[BOARD_SPOTS];
} Sweep;

/* What moving the crowd takes. */
typedef struct Crowd {
    Heap *heap;
    const Arena *arena;
    Board *board;
    int32_t work;
} Crowd;

bool draft_begin(Drafter *drafter, const Arena *arena, const TangleSearch *search) {
    uint32_t index = search->positions.count - 1;
    drafter->step_count = search->positions.items[index].depth;
    if (drafter->step_count >= MOST_CUTS) return false;
    for (int32_t i = drafter->step_count; i >= 0; i--, index = search->positions.items[index].parent)
        drafter->way[i] = index;
    drafter->flow.count = drafter->step_count + (search->turn.spare.taken_count > 0);
    drafter->flow.has_free_end = arena->task != TASK_BRING;
    drafter->surveyed = drafter->enacted = 0;
    return true;
}

/* The position after a cut, or NULL if no piece moves in it. */
static const Position *position_after(const Drafter *drafter, const TangleSearch *search, int32_t cut) {
    return cut < drafter->step_count ? &search->positions.items[drafter->way[cut + 1]] : NULL;
}

static Change cut_again(const Drafter *drafter, Arena *arena, const TangleSearch *search, int32_t index, Cut *cut) {
    const Position *const from = &search->positions.items[drafter->way[index]];
    const Position *const to = position_after(drafter, search, index);
    const Change change =
        to ? change_of_step(from->places[to->piece], arena->sizes[to->piece], to->direction) : search->turn.spare;
    arena_cut(arena, from->places, &change, cut);
    cut_share(cut, from->loads, to ? to->share : 0);
    return change;
}

/* Has each room end with as many actors as it has goals, as far as can be: each one on the wrong side of a big piece
   would take another search, and another trip of that piece. */
static void match_goals(Flow *flow, const Arena *arena, const Board *board, int32_t *work) {
    const Cut *const last = &flow->cuts[flow->count - 1];
    int32_t surplus[MOST_ROOMS] = {0};
    for (const Part *part = last->parts; part < last->parts + last->part_count; part++)
        if (part->size) surplus[part->after] += part->load;
    for (int32_t i = 0; i < arena->spot_count; i++) {
        const Spot spot = arena->spots[i];
        if (arena->parts[spot] != NO_PART && last->parts[arena->parts[spot]].after != NO_ROOM)
            surplus[last->parts[arena->parts[spot]].after] -= board->actors.items[board->heirs[spot]].size == 1;
    }
    for (int32_t from = 0; from < last->rooms_after; from++)
        for (int32_t to = 0; to < last->rooms_after; to++) {
            const int32_t sent =
                flow_reroute(flow, 0, flow->count - 1, from, to, min_i32(surplus[from], -surplus[to]), work);
            surplus[from] -= sent;
            surplus[to] += sent;
        }
}

/* The nearest spot in one of the parts that has an actor on it, or that has none. 0 if there is no such spot. */
static Spot find_nearest(Crowd *crowd, const Cut *cut, Sweep *sweep, Spot origin, PartSet parts, bool is_occupied) {
    memset(sweep->before, 0, sizeof sweep->before);
    sweep->order[0] = sweep->before[origin] = origin;
    crowd->work += BOARD_SIDE;
    for (int32_t head = 0, count = 1; head < count; head++, crowd->work += 3)
        for (uint32_t bits = crowd->board->moves[0][sweep->order[head]]; bits; bits &= bits - 1) {
            const Spot to = spot_step(sweep->order[head], __builtin_ctz(bits));
            const uint8_t part = crowd->arena->parts[to];
            if (part == NO_PART || cut->parts[part].before == NO_ROOM || sweep->before[to]) continue;
            sweep->before[to] = sweep->order[head];
            sweep->order[count++] = to;
            if (parts >> part & 1 && (crowd->board->occupants[to] != 0) == is_occupied) return to;
        }
    crowd->board->is_spoilt = true;
    return 0;
}

/* Frees a spot and fills the nearest hole in one of the parts: each actor between moves up to the place of the next. */
static void shift(Crowd *crowd, const Cut *cut, Spot origin, PartSet parts) {
    Board *const board = crowd->board;
    Sweep sweep;
    Spot *const way = sweep.order;
    int32_t length = 0, hole = 0;
    for (Spot spot = find_nearest(crowd, cut, &sweep, origin, parts, false); spot; spot = sweep.before[spot]) {
        way[length++] = spot;
        const ActorId id = board->occupants[spot];
        for (int32_t i = length - 1; id && i > hole; i--)
            board_step(board, crowd->heap, id, board_direction(board, way[i], way[i - 1]));
        if (id) hole = length - 1;
        if (spot == origin) break;
    }
}

static void clear_spot(Crowd *crowd, const Cut *cut, Spot spot) {
    const uint8_t room = cut->parts[crowd->arena->parts[spot]].before;
    PartSet parts = 0;
    for (int32_t i = 0; i < cut->part_count; i++)
        parts |= (PartSet)(cut->parts[i].size && cut->parts[i].before == room) << i;
    if (crowd->board->occupants[spot]) shift(crowd, cut, spot, parts);
}

/* Brings the planned loads of a room's parts and the real ones together: by changing the plan where that will do, and
   else by sending actors across while the way is still open. */
static void balance(Crowd *crowd, Flow *flow, int32_t index, Cut *real, const Change *change, bool may_shift) {
    Part *const planned = flow->cuts[index].parts;
    for (int32_t i = 0; i < real->part_count * real->part_count; i++) {
        const int32_t full = i / real->part_count, bare = i % real->part_count;
        int32_t count =
            min_i32(real->parts[full].load - planned[full].load, planned[bare].load - real->parts[bare].load);
        if (count <= 0 || planned[full].before != planned[bare].before) continue;
        if (!may_shift) {
            int32_t work = 0;
            count = flow_reroute(flow, index + 1, index, planned[full].after, planned[bare].after, count, &work);
            crowd->work -= work;
            planned[full].load = (uint16_t)(planned[full].load + count);
            planned[bare].load = (uint16_t)(planned[bare].load - count);
            continue;
        }
        int32_t gate = 0;
        while (gate + 1 < change->taken_count &&
               planned[crowd->arena->parts[change->taken[gate]]].before != planned[full].before)
            gate++;
        for (; count && !crowd->board->is_spoilt; count--, real->parts[full].load--, real->parts[bare].load++) {
            Sweep sweep;
            const Spot spot = find_nearest(crowd, real, &sweep, change->taken[gate], (PartSet)1 << full, true);
            if (spot) shift(crowd, real, spot, (PartSet)1 << bare);
        }
    }
}

static void step_to(Board *board, Heap *heap, ActorId id, Spot spot) {
    board_step(board, heap, id, board_direction(board, board->actors.items[id].at, spot));
}

static void exchange(Board *board, Heap *heap, const Arena *arena, const Turn *turn) {
    const uint32_t prepared = board->draft.count;
    const ActorId inner = arena->pieces[turn->inner], outer = arena->pieces[1 - turn->inner];
    const Spot hub = board->actors.items[inner].at, tail = board->actors.items[outer].at;
    if (outer == GHOST) {
        board_pass_ghost(board, heap, inner);
    } else {
        step_to(board, heap, inner, turn->spare.taken[0]);
        step_to(board, heap, outer, hub);
        if (turn->spare.taken_count > 1) {
            step_to(board, heap, outer, turn->spare.taken[1]);
            step_to(board, heap, inner, hub);
        }
        step_to(board, heap, inner, tail);
        if (turn->spare.taken_count > 1) step_to(board, heap, outer, hub);
    }
    board_undo(board, heap, prepared);
}

bool draft_go_on(Drafter *drafter, Heap *heap, Arena *arena, Board *board, const TangleSearch *search, int32_t *work) {
    Flow *const flow = &drafter->flow;
    *work -= 2 * arena->spot_count;
    if (drafter->surveyed < flow->count) {
        cut_again(drafter, arena, search, drafter->surveyed, &flow->cuts[drafter->surveyed]);
        if (++drafter->surveyed == flow->count && !flow->has_free_end) match_goals(flow, arena, board, work);
        return false;
    }
    if (drafter->enacted == flow->count) {
        if (arena->task == TASK_EXCHANGE) exchange(board, heap, arena, &search->turn);
        return true;
    }
    const int32_t index = drafter->enacted++;
    Crowd crowd = {heap, arena, board, 0};
    Cut real;
    const Change change = cut_again(drafter, arena, search, index, &real);
    for (int32_t i = 0; i < change.taken_count; i++) clear_spot(&crowd, &real, change.taken[i]);
    arena_count_loads(arena, board, &real);
    balance(&crowd, flow, index, &real, &change, false);
    balance(&crowd, flow, index, &real, &change, true);
    const Position *const next = position_after(drafter, search, index);
    if (next) board_step(board, heap, arena->pieces[next->piece], next->direction);
    *work -= crowd.work;
    return false;
}
