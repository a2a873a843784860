#include "movement/tangle.h"

#include "movement/alleys.h"
#include "movement/homes.h"
#include "movement/knots.h"
#include "movement/navigate.h"
#include "movement/rest.h"
#include "movement/stalls.h"
#include "movement/tangle/planner.h"
#include "movement/tangle/script.h"
#include "movement/tangle/setup.h"

enum { OLD_ORDER_PATIENCE = 20 * MUSTER_TICK_RATE };

struct Tangle {
    Board board;
    Planner planner;
    Playback playback;
    Slot caller;
    int32_t began;
    bool is_planned;
};

bool tangle_adopt(Movement *m) {
    if (!m->tangle) return true;
    if (!heap_adopt(m->heap, &m->tangle)) return false;
    Board *const board = &m->tangle->board;
    TangleSearch *const search = &m->tangle->planner.search;
    void *const blocks[] = {&board->actors.items,     &board->draft.items,    &board->script.items,
                            &search->positions.items, &search->open.items,    &search->counts,
                            &search->pairs[0].steps,  &search->pairs[0].open, &search->pairs[1].steps,
                            &search->pairs[1].open};
    bool ok = true;
    for (size_t i = 0; ok && i < sizeof blocks / sizeof *blocks; i++) ok = heap_adopt(m->heap, blocks[i]);
    return ok;
}

static void destroy(Movement *m, Tangle *tangle) {
    search_end(&tangle->planner.search, m->heap);
    LIST_FREE(m->heap, tangle->board.actors);
    LIST_FREE(m->heap, tangle->board.draft);
    LIST_FREE(m->heap, tangle->board.script);
    heap_free(m->heap, tangle);
}

void tangle_abandon(Movement *m) {
    if (!m->tangle) return;
    const Board *const board = &m->tangle->board;
    for (ActorId id = FIRST_ACTOR; id < board->actors.count; id++) {
        const Slot slot = board->actors.items[id].slot;
        if (m->units[slot].knot == TANGLE_KNOT) knot_release(m, slot);
    }
    destroy(m, m->tangle);
    m->tangle = NULL;
}

/* A tangle can take minutes, and must not hold up others for that long, least of all if they have just been sent. */
void tangle_note_waiting(Movement *m, Slot slot) {
    const SingleUnit *const unit = &m->units[slot];
    const int32_t patience = unit->since >= m->tangle->began ? KNOT_PATIENCE : OLD_ORDER_PATIENCE;
    if (!is_idle(unit) && m->units[unit->awaited].knot == TANGLE_KNOT && m->tick - unit->progressed > patience)
        tangle_abandon(m);
}

static void enrol(Movement *m, Slot slot) {
    SingleUnit *const unit = &m->units[slot];
    if (unit->knot == TANGLE_KNOT) return;
    if (unit->knot) knot_abandon(m, unit->knot);
    if (unit->evictor) alley_release(m, slot);
    unit->knot = TANGLE_KNOT;
    unit->pressed_until = 0;
    unit->is_deferring = false;
    unit_rouse(m, slot);
}

bool tangle_begin(Movement *m, Slot slot, bool heeds_traffic) {
    Tangle *const tangle = m->tangle ? NULL : heap_alloc(m->heap, 1, sizeof *tangle);
    if (!tangle) return false;
    if (!board_set_up(&tangle->board, m, slot, heeds_traffic)) {
        destroy(m, tangle);
        return false;
    }
    m->tangle = tangle;
    tangle->caller = slot;
    tangle->began = m->tick;
    tangle->planner.seed = (uint32_t)m->tick;
    for (ActorId id = FIRST_ACTOR; id < tangle->board.actors.count; id++) {
        const Actor *const actor = &tangle->board.actors.items[id];
        if (is_resting(&m->units[actor->slot]) && is_placed(actor)) continue;
        enrol(m, actor->slot);
        const SingleUnit *const unit = &m->units[actor->slot];
        if (is_troubled(m, unit) && unit->tangles < MOST_TANGLES)
            tangle->planner.effort = max_i32(tangle->planner.effort, unit->tangles);
    }
    m->units[slot].tangles++;
    return true;
}

/* Resting units are not held while the plan is made, so anything may have happened to them. */
static bool is_as_copied(const Movement *m, const Board *board, const Actor *actor) {
    const SingleUnit *const unit = &m->units[actor->slot];
    return unit->is_alive && unit->id == actor->id && unit->size == actor->size &&
           unit->team == m->units[m->tangle->caller].team && !unit->is_firm && !unit->is_on_site &&
           (unit->knot == TANGLE_KNOT || (is_resting(unit) && !unit->is_diverted) || is_idle(unit)) &&
           cell_equal(unit->cell, board_cell(board, actor->start)) &&
           (!actor->kind || (unit->has_home && cell_equal(unit->home, actor->home)));
}

static void hand_out_homes(Movement *m, const Board *board) {
    for (int32_t pass = 0; pass < 2; pass++)
        for (ActorId id = FIRST_ACTOR; id < board->actors.count; id++) {
            const Actor *const actor = &board->actors.items[id];
            SingleUnit *const unit = &m->units[actor->slot];
            if (!actor->kind || unit->knot != TANGLE_KNOT) continue;
            unit->has_entered = true;
            if (pass)
                home_take(m, actor->slot, board_cell(board, actor->goal));
            else
                home_drop(m, actor->slot);
        }
}

static bool take_up_script(Movement *m, Board *board) {
    Actor *const actors = board->actors.items;
    for (uint32_t i = 0; i < board->script.count; i++) actors[board->script.items[i].actor].is_involved = true;
    for (ActorId id = FIRST_ACTOR; id < board->actors.count; id++) {
        actors[id].is_involved |= m->units[actors[id].slot].knot == TANGLE_KNOT;
        if (actors[id].is_involved && !is_as_copied(m, board, &actors[id])) return false;
    }
    for (ActorId id = FIRST_ACTOR; id < board->actors.count; id++)
        if (actors[id].is_involved) enrol(m, actors[id].slot);
    hand_out_homes(m, board);
    return true;
}

static bool has_all_landed(const Movement *m, const Board *board) {
    for (ActorId id = FIRST_ACTOR; id < board->actors.count; id++)
        if (!is_placed(&board->actors.items[id]) && is_stepping(&m->units[board->actors.items[id].slot]) &&
            board->actors.items[id].is_involved)
            return false;
    return true;
}

/* If any are left over, all have used up a chance. Those who are left over after the last give up. */
static void finish(Movement *m, const Board *board) {
    int32_t tangles = 0;
    for (ActorId id = FIRST_ACTOR; id < board->actors.count; id++)
        if (!is_placed(&board->actors.items[id])) tangles = m->tangle->planner.effort + 1;
    for (ActorId id = FIRST_ACTOR; id < board->actors.count; id++) {
        const Actor *const actor = &board->actors.items[id];
        SingleUnit *const unit = &m->units[actor->slot];
        if (!actor->is_involved) continue;
        knot_release(m, actor->slot);
        unit->troubled = m->tick;
        unit->troubled_until = m->tick + TROUBLE_MEMORY;
        unit->tangles =
            (uint8_t)max_i32(unit->tangles, is_placed(actor) ? min_i32(tangles, MOST_TANGLES - 1) : tangles);
        if (actor->at == actor->goal) unit->setbacks = unit->failures = unit->give_ups = 0;
        if (!is_placed(actor) && unit->tangles >= MOST_TANGLES) stall_give_up(m, actor->slot);
    }
}

void tangle_work(Movement *m) {
    Tangle *const tangle = m->tangle;
    Board *const board = &tangle->board;
    if (!tangle->is_planned) {
        if (!planner_work(&tangle->planner, m->heap, board)) return;
        tangle->is_planned = true;
        tangle->playback.advanced = m->tick;
        if (board->is_spoilt || !take_up_script(m, board)) {
            tangle_abandon(m);
            return;
        }
    }
    const Progress progress = script_play(&tangle->playback, m, board, tangle->caller);
    if (progress == PROGRESS_DONE && !has_all_landed(m, board)) return;
    if (progress == PROGRESS_DONE) finish(m, board);
    if (progress != PROGRESS_GOING) tangle_abandon(m);
}
