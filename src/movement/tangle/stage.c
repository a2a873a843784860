#include "movement/tangle/stage.h"

#include <string.h>

enum { UNSEEN = NO_PART - 1, TAKEN = NO_PART - 2, FREED = NO_PART - 3 };

static const int32_t BESIDE[SIDES] = {1, BOARD_SIDE, -1, -BOARD_SIDE};

static void add_spot(Stage *stage, Spot spot) {
    if (stage->clearance[spot]) return;
    stage->clearance[spot] = 1;
    stage->spots[stage->spot_count++] = spot;
}

static void add_piece(Stage *stage, const Board *board, ActorId id) {
    const Actor *const actor = &board->actors.items[id];
    stage->is_bound[stage->piece_count] =
        !stage->piece_count || (stage->task == TASK_BRING && actor->at == actor->goal);
    stage->sizes[stage->piece_count] = actor->size;
    stage->pieces[stage->piece_count++] = id;
    for (int32_t i = 0; i < actor->size * actor->size; i++) add_spot(stage, spot_part(actor->at, actor->size, i));
}

static bool is_fixed(const Board *board, Task task, Spot spot) {
    const Actor *const actor = &board->actors.items[board->occupants[spot]];
    return task == TASK_WALK && (actor->size > 1 || actor->goal == spot);
}

static void take_in(Stage *stage, const Board *board, Spot spot) {
    const ActorId id = board->occupants[spot];
    if (stage->clearance[spot] || !board->clearance[spot] || is_fixed(board, stage->task, spot)) return;
    if (board->actors.items[id].size <= 1)
        add_spot(stage, spot);
    else if (stage->piece_count < STAGE_PIECES)
        add_piece(stage, board, id);
}

static bool take_in_way(Stage *stage, const Board *board, const Actor *actor) {
    uint8_t clearance[BOARD_SPOTS];
    Spot order[BOARD_SPOTS];
    memcpy(clearance, board->clearance, sizeof clearance);
    for (int32_t spot = 0; stage->task == TASK_WALK && spot < BOARD_SPOTS; spot++)
        if (is_fixed(board, TASK_WALK, (Spot)spot)) clearance[spot] = 0;
    uint16_t *const steps = stage->steps[0];
    board_count_steps(board, clearance, actor->goal, actor->size, BOARD_SPOTS, steps, order);
    if (steps[actor->at] == NO_STEPS) return false;
    for (Spot spot = actor->at; steps[spot];) {
        uint32_t bits = board->moves[actor->size - 1][spot];
        while (steps[spot_step(spot, __builtin_ctz(bits))] >= steps[spot]) bits &= bits - 1;
        spot = spot_step(spot, __builtin_ctz(bits));
        for (int32_t i = 0; i < actor->size * actor->size; i++) take_in(stage, board, spot_part(spot, actor->size, i));
    }
    return true;
}

bool stage_set(Stage *stage, const Board *board, Task task, ActorId id, int32_t margin) {
    const Actor *const actor = &board->actors.items[id];
    stage->task = task;
    stage->spot_count = stage->piece_count = 0;
    memset(stage->clearance, 0, sizeof stage->clearance);
    memset(stage->parts, NO_PART, sizeof stage->parts);
    add_piece(stage, board, id);
    if (task == TASK_EXCHANGE) add_piece(stage, board, board->occupants[actor->goal]);
    stage->lead_count = stage->piece_count;
    if (!take_in_way(stage, board, actor)) return false;
    const int32_t most = stage->spot_count + margin;
    for (int32_t head = 0; head < stage->spot_count && stage->spot_count < most; head++)
        for (int32_t side = 0; side < SIDES; side++) take_in(stage, board, (Spot)(stage->spots[head] + BESIDE[side]));
    spots_measure(stage->clearance, stage->spots, stage->spot_count);
    Spot order[BOARD_SPOTS];
    for (int32_t lead = 0; lead < stage->lead_count; lead++) {
        stage->targets[lead] = lead ? actor->at : actor->goal;
        board_count_steps(board, stage->clearance, stage->targets[lead], actor->size, BOARD_SPOTS, stage->steps[lead],
                          order);
    }
    return stage->clearance[actor->goal] >= actor->size && stage->steps[0][actor->at] != NO_STEPS;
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
static uint8_t join_parts(const Stage *stage, const Cut *cut, const Spot *open, int32_t count, uint8_t *rooms) {
    uint8_t links[MOST_PARTS] = {0}, room_count = 0;
    for (uint8_t part = 0; part < cut->part_count; part++) links[part] = cut->parts[part].size ? part : NO_PART;
    for (int32_t i = 0; i < count; i++) links[stage->parts[open[i]]] = stage->parts[open[i]];
    for (int32_t i = 0; i < count * SIDES; i++) {
        const uint8_t beside = stage->parts[open[i / SIDES] + BESIDE[i % SIDES]];
        if (beside == NO_PART || links[beside] == NO_PART) continue;
        const uint8_t a = first_joined(links, beside), b = first_joined(links, stage->parts[open[i / SIDES]]);
        links[max_i32(a, b)] = (uint8_t)min_i32(a, b);
    }
    for (uint8_t part = 0; part < cut->part_count; part++)
        if (links[part] == part)
            rooms[part] = room_count++;
        else
            rooms[part] = links[part] == NO_PART ? NO_ROOM : rooms[links[part]];
    return room_count;
}

bool stage_cut(Stage *stage, const Spot *places, const Change *change, Cut *cut) {
    uint8_t *const parts = stage->parts;
    for (int32_t i = 0; i < stage->spot_count; i++) parts[stage->spots[i]] = UNSEEN;
    for (int32_t i = 0; i < stage->piece_count; i++)
        for (int32_t y = 0; y < stage->sizes[i]; y++)
            for (int32_t x = 0; x < stage->sizes[i]; x++) parts[places[i] + y * BOARD_SIDE + x] = NO_PART;
    for (int32_t i = 0; i < change->taken_count; i++) parts[change->taken[i]] = TAKEN;
    for (int32_t i = 0; i < change->freed_count; i++) parts[change->freed[i]] = FREED;
    cut->part_count = 0;
    for (int32_t i = 0; i < stage->spot_count; i++) {
        const Spot spot = stage->spots[i];
        const uint8_t mark = parts[spot];
        if (mark < MOST_PARTS || mark == NO_PART) continue;
        if (cut->part_count == MOST_PARTS) return false;
        parts[spot] = cut->part_count;
        cut->parts[cut->part_count] = (Part){.size = mark == UNSEEN ? fill_part(parts, spot, cut->part_count) : 0};
        cut->part_count++;
    }
    uint8_t before[MOST_PARTS] = {0}, after[MOST_PARTS] = {0};
    cut->rooms_before = join_parts(stage, cut, change->taken, change->taken_count, before);
    cut->rooms_after = join_parts(stage, cut, change->freed, change->freed_count, after);
    for (int32_t i = 0; i < cut->part_count; i++) cut->parts[i].before = before[i], cut->parts[i].after = after[i];
    return cut->rooms_after <= MOST_ROOMS;
}

void stage_count_loads(const Stage *stage, const Board *board, Cut *cut) {
    for (int32_t i = 0; i < cut->part_count; i++) cut->parts[i].load = 0;
    for (int32_t i = 0; i < stage->spot_count; i++) {
        const Spot spot = stage->spots[i];
        if (stage->parts[spot] != NO_PART && board->occupants[spot]) cut->parts[stage->parts[spot]].load++;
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
