#include "movement/tangle/arena.h"

#include <string.h>

enum { UNSEEN = NO_PART - 1, TAKEN = NO_PART - 2, FREED = NO_PART - 3 };

static const int32_t BESIDE[SIDES] = {1, BOARD_SIDE, -1, -BOARD_SIDE};

static void add_spot(Arena *arena, Spot spot) {
    if (arena->clearance[spot]) return;
    arena->clearance[spot] = 1;
    arena->spots[arena->spot_count++] = spot;
}

static void add_piece(Arena *arena, const Board *board, ActorId id) {
    const Actor *const actor = &board->actors.items[id];
    arena->is_bound[arena->piece_count] =
        !arena->piece_count || (arena->task == TASK_BRING && actor->at == actor->goal);
    arena->sizes[arena->piece_count] = actor->size;
    arena->pieces[arena->piece_count++] = id;
    for (int32_t i = 0; i < actor->size * actor->size; i++) add_spot(arena, spot_part(actor->at, actor->size, i));
}

static bool is_fixed(const Board *board, Task task, Spot spot) {
    const Actor *const actor = &board->actors.items[board->occupants[spot]];
    return task == TASK_WALK && (actor->size > 1 || actor->goal == spot);
}

static void take_in(Arena *arena, const Board *board, Spot spot) {
    const ActorId id = board->occupants[spot];
    if (arena->clearance[spot] || !board->clearance[spot] || is_fixed(board, arena->task, spot)) return;
    if (board->actors.items[id].size <= 1)
        add_spot(arena, spot);
    else if (arena->piece_count < ARENA_PIECES)
        add_piece(arena, board, id);
}

static bool take_in_way(Arena *arena, const Board *board, const Actor *actor) {
    uint8_t clearance[BOARD_SPOTS];
    Spot order[BOARD_SPOTS];
    memcpy(clearance, board->clearance, sizeof clearance);
    for (int32_t spot = 0; arena->task == TASK_WALK && spot < BOARD_SPOTS; spot++)
        if (is_fixed(board, TASK_WALK, (Spot)spot)) clearance[spot] = 0;
    uint16_t *const steps = arena->steps[0];
    board_count_steps(board, clearance, actor->goal, actor->size, BOARD_SPOTS, steps, order);
    if (steps[actor->at] == NO_STEPS) return false;
    for (Spot spot = actor->at; steps[spot];) {
        uint32_t bits = board->moves[actor->size - 1][spot];
        while (steps[spot_step(spot, __builtin_ctz(bits))] >= steps[spot]) bits &= bits - 1;
        spot = spot_step(spot, __builtin_ctz(bits));
        for (int32_t i = 0; i < actor->size * actor->size; i++) take_in(arena, board, spot_part(spot, actor->size, i));
    }
    return true;
}

bool arena_set(Arena *arena, const Board *board, Task task, ActorId id, int32_t margin) {
    const Actor *const actor = &board->actors.items[id];
    arena->task = task;
    arena->spot_count = arena->piece_count = 0;
    memset(arena->clearance, 0, sizeof arena->clearance);
    memset(arena->parts, NO_PART, sizeof arena->parts);
    add_piece(arena, board, id);
    if (task == TASK_EXCHANGE) add_piece(arena, board, board->occupants[actor->goal]);
    arena->lead_count = arena->piece_count;
    if (!take_in_way(arena, board, actor)) return false;
    const int32_t most = arena->spot_count + margin;
    for (int32_t head = 0; head < arena->spot_count && arena->spot_count < most; head++)
        for (int32_t side = 0; side < SIDES; side++) take_in(arena, board, (Spot)(arena->spots[head] + BESIDE[side]));
    spots_measure(arena->clearance, arena->spots, arena->spot_count);
    Spot order[BOARD_SPOTS];
    for (int32_t lead = 0; lead < arena->lead_count; lead++) {
        arena->targets[lead] = lead ? actor->at : actor->goal;
        board_count_steps(board, arena->clearance, arena->targets[lead], actor->size, BOARD_SPOTS, arena->steps[lead],
                          order);
    }
    return arena->clearance[actor->goal] >= actor->size && arena->steps[0][actor->at] != NO_STEPS;
}

Change change_of_step(Spot from, int32_t size, int32_t direction) {
    const Spot to = spot_step(from, direction);
    Change change = {0};
    for (int32_t i = 0; i < size * size; i++) {
        const Spot ahead = spot_part(to, size, i), behind = spot_part(from, size, i);
        if (!spots_overlap(ahead, 1, from, size)) change.taken[change.taken_count++] = ahead;
        if (!spots_overlap(behind, 1, to, size)) change.freed[change.freed_count++] = behind;
    }
    return change;
}

static uint16_t fill_part(uint8_t *parts, Spot origin, uint8_t part) {
    Spot order[BOARD_SPOTS];
    order[0] = origin;
    int32_t count = 1;
    for (int32_t head = 0; head < count; head++)
        for (int32_t side = 0; side < SIDES; side++) {
            const int32_t spot = order[head] + BESIDE[side];
            if (parts[spot] != UNSEEN) continue;
            parts[spot] = part;
            order[count++] = (Spot)spot;
        }
    return (uint16_t)count;
}

static uint8_t first_joined(const uint8_t *links, uint8_t part) {
    while (links[part] != part) part = links[part];
    return part;
}

/* Numbers the rooms that the parts make together with some of the changed spots. Returns how many there are. */
static uint8_t join_parts(const Arena *arena, const Cut *cut, const Spot *open, int32_t count, uint8_t *rooms) {
    uint8_t links[MOST_PARTS] = {0}, room_count = 0;
    for (uint8_t part = 0; part < cut->part_count; part++) links[part] = cut->parts[part].size ? part : NO_PART;
    for (int32_t i = 0; i < count; i++) links[arena->parts[open[i]]] = arena->parts[open[i]];
    for (int32_t i = 0; i < count * SIDES; i++) {
        const uint8_t beside = arena->parts[open[i / SIDES] + BESIDE[i % SIDES]];
        if (beside == NO_PART || links[beside] == NO_PART) continue;
        const uint8_t a = first_joined(links, beside), b = first_joined(links, arena->parts[open[i / SIDES]]);
        links[max_i32(a, b)] = (uint8_t)min_i32(a, b);
    }
    for (uint8_t part = 0; part < cut->part_count; part++)
        if (links[part] == part)
            rooms[part] = room_count++;
        else
            rooms[part] = links[part] == NO_PART ? NO_ROOM : rooms[links[part]];
    return room_count;
}

bool arena_cut(Arena *arena, const Spot *places, const Change *change, Cut *cut) {
    uint8_t *const parts = arena->parts;
    for (int32_t i = 0; i < arena->spot_count; i++) parts[arena->spots[i]] = UNSEEN;
    for (int32_t i = 0; i < arena->piece_count; i++)
        for (int32_t y = 0; y < arena->sizes[i]; y++)
            for (int32_t x = 0; x < arena->sizes[i]; x++) parts[places[i] + y * BOARD_SIDE + x] = NO_PART;
    for (int32_t i = 0; i < change->taken_count; i++) parts[change->taken[i]] = TAKEN;
    for (int32_t i = 0; i < change->freed_count; i++) parts[change->freed[i]] = FREED;
    cut->part_count = 0;
    for (int32_t i = 0; i < arena->spot_count; i++) {
        const Spot spot = arena->spots[i];
        const uint8_t mark = parts[spot];
        if (mark < MOST_PARTS || mark == NO_PART) continue;
        if (cut->part_count == MOST_PARTS) return false;
        parts[spot] = cut->part_count;
        cut->parts[cut->part_count] = (Part){.size = mark == UNSEEN ? fill_part(parts, spot, cut->part_count) : 0};
        cut->part_count++;
    }
    uint8_t before[MOST_PARTS] = {0}, after[MOST_PARTS] = {0};
    cut->rooms_before = join_parts(arena, cut, change->taken, change->taken_count, before);
    cut->rooms_after = join_parts(arena, cut, change->freed, change->freed_count, after);
    for (int32_t i = 0; i < cut->part_count; i++) cut->parts[i].before = before[i], cut->parts[i].after = after[i];
    return cut->rooms_after <= MOST_ROOMS;
}

void arena_count_loads(const Arena *arena, const Board *board, Cut *cut) {
    for (int32_t i = 0; i < cut->part_count; i++) cut->parts[i].load = 0;
    for (int32_t i = 0; i < arena->spot_count; i++) {
        const Spot spot = arena->spots[i];
        if (arena->parts[spot] != NO_PART && board->occupants[spot]) cut->parts[arena->parts[spot]].load++;
    }
}

static void load_part(Part *part, uint16_t *left) {
    if (!part->size) return;
    part->load = (uint16_t)min_i32(part->size, left[part->before]);
    left[part->before] = (uint16_t)(left[part->before] - part->load);
}

bool cut_share(Cut *cut, const uint16_t *loads, int32_t share) {
    uint16_t left[MOST_ROOMS];
    memcpy(left, loads, sizeof left);
    if (share % 2) load_part(&cut->parts[share / 2], left);
    for (int32_t i = 0; i < cut->part_count; i++)
        if (i != share / 2) load_part(&cut->parts[i], left);
    if (share % 2 == 0) load_part(&cut->parts[share / 2], left);
    for (int32_t room = 0; room < cut->rooms_before; room++)
        if (left[room]) return false;
    return true;
}

void cut_collect(const Cut *cut, uint16_t loads[MOST_ROOMS]) {
    for (int32_t room = 0; room < MOST_ROOMS; room++) loads[room] = room < cut->rooms_after ? 0 : UINT16_MAX;
    for (const Part *part = cut->parts; part < cut->parts + cut->part_count; part++)
        if (part->size) loads[part->after] = (uint16_t)(loads[part->after] + part->load);
}
