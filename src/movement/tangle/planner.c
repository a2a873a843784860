#include "movement/tangle/planner.h"

enum {
    WORK_A_TICK = 60000, /* about one for each spot that is looked at */
    SET_UP_WORK = 12000,
    MOST_TICKS = 30 * MUSTER_TICK_RATE,
    LONGEST_SCRIPT = 20000
};

/* By how many searches have failed before. The first is for a small actor's plain walk. */
static const Tactic TACTICS[] = {{60, 200, {0, 0}, 0, 0, true},     {70, 600, {8, 8}, 5, 15, true},
                                 {150, 4000, {8, 8}, 30, 8, false}, {300, 6000, {6, 6}, 10, 30, true},
                                 {150, 6000, {0, 8}, 10, 8, true},  {150, 20000, {12, 2}, 30, 15, false},
                                 {400, 20000, {4, 4}, 10, 8, false}};

enum { LEVEL_COUNT = sizeof TACTICS / sizeof *TACTICS, FIRST_LEVELS = 5 /* that a first plan tries */ };

static int32_t level_of(const Actor *actor) { return actor->failures + (actor->size > 1); }

static void trade_goals(Board *board, ActorId a, ActorId b) {
    Actor *const first = &board->actors.items[a], *const second = &board->actors.items[b];
    const Spot goal = first->goal;
    first->goal = second->goal;
    second->goal = goal;
    first->is_involved = second->is_involved = true;
    spots_mark(board->heirs, first->goal, first->size, a);
    spots_mark(board->heirs, second->goal, second->size, b);
}

/* Lets each that stands on a fellow's goal keep that. */
static void settle_fellows(Board *board) {
    for (ActorId id = FIRST_ACTOR; id < board->actors.count; id++) {
        const Actor *const actor = &board->actors.items[id];
        const ActorId heir = board->heirs[actor->at];
        const Actor *const other = &board->actors.items[heir];
        if (heir != id && actor->kind && other->kind == actor->kind && other->goal == actor->at)
            trade_goals(board, id, heir);
    }
}

static int32_t spot_distance(Spot a, Spot b) { return cell_distance(spot_cell(a), spot_cell(b)); }

/* Gives a goal to the nearest of the fellows who have yet to get to theirs. */
static ActorId nearest_fellow(Board *board, ActorId id) {
    const Actor *const actors = board->actors.items, *const actor = &actors[id];
    ActorId best = id;
    for (ActorId other = FIRST_ACTOR; actor->kind && other < board->actors.count; other++)
        if (actors[other].kind == actor->kind && !is_placed(&actors[other]) &&
            actors[other].failures == actor->failures &&
            spot_distance(actors[other].at, actor->goal) < spot_distance(actors[best].at, actor->goal))
            best = other;
    if (best != id) trade_goals(board, id, best);
    return best;
}

/* Whether filling a goal leaves the ways round it as they are: its free neighbours hang together without it. */
static bool is_out_of_the_way(const Board *board, Spot goal) {
    uint32_t open = 0;
    for (int32_t d = 0; d < DIRECTIONS; d++) {
        const Spot spot = spot_step(goal, d);
        const ActorId occupant = board->occupants[spot];
        open |= (uint32_t)(board->clearance[spot] && (!occupant || occupant != board->heirs[spot])) << d;
    }
    open |= open << DIRECTIONS;
    int32_t gaps = 0;
    for (int32_t d = 0; d < DIRECTIONS; d += 2) gaps += open >> d & 1 && (open >> d & 7) != 7;
    return gaps <= 1;
}

static ActorId choose_actor(const Planner *planner, const Board *board) {
    const int32_t levels = planner->effort ? LEVEL_COUNT : FIRST_LEVELS;
    ActorId best = 0;
    int32_t least = INT32_MAX;
    for (ActorId id = FIRST_ACTOR; id < board->actors.count; id++) {
        const Actor *const actor = &board->actors.items[id];
        if (is_placed(actor) || level_of(actor) >= levels ||
            (actor->size == 1 && board->actors.items[board->occupants[actor->goal]].size > 1))
            continue;
        const int32_t turn =
            ((actor->size == 1) * LEVEL_COUNT + level_of(actor)) * 4 +
            (actor->size > 1 ? MUSTER_MAX_SIZE - actor->size
                             : 2 * !is_out_of_the_way(board, actor->goal) + (board->occupants[actor->goal] != 0));
        if (turn < least) least = turn, best = id;
    }
    return best;
}

static void dismiss_ghost(Board *board) {
    Actor *const ghost = &board->actors.items[GHOST];
    board->occupants[ghost->at] = 0;
    ghost->at = 0;
}

static Progress begin_task(Planner *planner, Heap *heap, Board *board) {
    const Actor *const actor = &board->actors.items[planner->actor];
    const int32_t level = level_of(actor);
    const Task small_task = level ? TASK_EXCHANGE : TASK_WALK, task = actor->size > 1 ? TASK_BRING : small_task;
    if (task == TASK_EXCHANGE && !board->occupants[actor->goal]) {
        board->actors.items[GHOST].at = actor->goal;
        board->occupants[actor->goal] = GHOST;
    }
    planner->phase = PHASE_SEARCH;
    if (!arena_set(&planner->arena, board, task, planner->actor, TACTICS[level].margin * (actor->size + 1) / 2))
        return PROGRESS_FAILED;
    return search_begin(&planner->search, heap, &planner->arena, &TACTICS[level], planner->seed++) ? PROGRESS_GOING
                                                                                                   : PROGRESS_FAILED;
}

static void end_task(Planner *planner, Heap *heap, Board *board) {
    search_end(&planner->search, heap);
    dismiss_ghost(board);
    board->draft.count = planner->filed = 0;
    planner->phase = PHASE_CHOOSE;
}

static void note_progress(Planner *planner, Heap *heap, Board *board, Progress progress) {
    if (progress == PROGRESS_GOING) return;
    if (progress == PROGRESS_DONE && draft_begin(&planner->drafter, &planner->arena, &planner->search)) {
        planner->phase = PHASE_DRAFT;
        return;
    }
    board->actors.items[planner->actor].failures++;
    end_task(planner, heap, board);
}

bool planner_work(Planner *planner, Heap *heap, Board *board) {
    const bool is_late = ++planner->ticks > MOST_TICKS;
    for (int32_t work = WORK_A_TICK; work > 0 && !board->is_spoilt;) switch (planner->phase) {
        case PHASE_CHOOSE:
            work -= SET_UP_WORK;
            settle_fellows(board);
            planner->actor = choose_actor(planner, board);
            if (!planner->actor || is_late || board->script.count > LONGEST_SCRIPT) return true;
            planner->actor = nearest_fellow(board, planner->actor);
            note_progress(planner, heap, board, begin_task(planner, heap, board));
            break;
        case PHASE_SEARCH:
            note_progress(planner, heap, board,
                          is_late ? PROGRESS_FAILED
                                  : search_go_on(&planner->search, heap, &planner->arena, board, &work));
            break;
        case PHASE_DRAFT:
            if (draft_go_on(&planner->drafter, heap, &planner->arena, board, &planner->search, &work))
                planner->phase = PHASE_FILE;
            break;
        case PHASE_FILE:
            if (planner->filed < board->draft.count)
                work -= board_file(board, heap, board->draft.items[planner->filed++]);
            else
                end_task(planner, heap, board);
            break;
        }
    return board->is_spoilt;
}
