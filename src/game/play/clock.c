#include "play.h"

#include <math.h>

/* When the machine cannot keep up, the game slows down and the window still answers. */
static const double WORK_A_FRAME = 0.04;
static const double LONGEST_FRAME = 0.25;
static const float SMOOTHING = 0.1F;

/* With more units, gathering conflicts costs enough to be left out while nothing shows them. */
enum { ALWAYS_JOURNALLED_UNITS = 2000 };

double clock_seconds(void) { return (double)SDL_GetPerformanceCounter() / (double)SDL_GetPerformanceFrequency(); }

static double ticks_a_second(const Clock *clock) { return ldexp(MUSTER_TICK_RATE, clock->speed); }

static bool is_running(const Game *game) {
    return !game->clock.paused && (game->clock.moving || !session_is_idle(game->session));
}

static void pause_at_conflict(Game *game) {
    for (size_t age = game->journal.new_conflicts; age-- > 0;) {
        const MusterConflict *conflict = journal_conflict(&game->journal, age);
        if (game->clock.conflict_kind != ANY_CONFLICT && game->clock.conflict_kind != (int)conflict->kind) continue;
        game->clock.pauses_at_conflict = false;
        const char *name = muster_conflict_name(conflict->kind);
        look_at_conflict(game, (int)age);
        say(game, "Paused at %s. Space goes on, and the full stop steps one tick.", name);
        return;
    }
}

static bool has_lost_units(const MusterWorld *world) {
    size_t count = 0;
    const MusterEvent *events = muster_world_events(world, &count);
    for (size_t i = 0; i < count; i++)
        if (events[i].type == MUSTER_EVENT_DIED || events[i].type == MUSTER_EVENT_REMOVED) return true;
    return false;
}

void clock_tick(Game *game) {
    Session *session = game->session;
    Clock *clock = &game->clock;
    const bool replays = session_tick(session) < session->head;
    const bool was_on = skirmish_is_on(&session->skirmish);
    const bool rested = muster_world_at_rest(session->world);
    const size_t applied = session->applied;
    const double start = clock_seconds();
    session_step(session);
    clock->tick_ms += ((float)(clock_seconds() - start) * 1000 - clock->tick_ms) * (clock->tick_ms > 0 ? SMOOTHING : 1);

    const MusterWorld *world = session->world;
    view_observe(game->view, world);
    const bool shows_conflicts = game->panel == PANEL_CONFLICTS || clock->pauses_at_conflict ||
                                 game->selection.ids.count == 1 ||
                                 muster_world_unit_count(world) <= ALWAYS_JOURNALLED_UNITS;
    if (shows_conflicts) journal_note_conflicts(&game->journal, world);
    if (!replays) journal_note_deliveries(&game->journal, world);
    if (has_lost_units(world)) selection_prune(game);
    game->stale |= clock->moving || replays || session_tick(session) % MUSTER_TICK_RATE == 0;
    clock->moving = !rested || !muster_world_at_rest(world) || session->applied != applied;
    game->stale |= clock->moving;

    if (clock->seek_tick != NO_SEEK) return;
    if (clock->pauses_at_conflict) pause_at_conflict(game);
    if (was_on && !skirmish_is_on(&session->skirmish)) dialog_open(game, DIALOG_OUTCOME);
}

static void seek(Game *game, double deadline) {
    Session *session = game->session;
    const int32_t goal = game->clock.seek_tick;
    /* Landing short of the goal lets the last tick be played, which brings its conflicts and effects. */
    if (session_tick(session) != goal && session_jump(session, SDL_max(goal - 1, 0))) {
        view_refresh(game->view, session->world);
        journal_jump(&game->journal, session_tick(session));
        selection_prune(game);
        edits_clear(&game->edits);
    }
    while (session_tick(session) < goal) {
        clock_tick(game);
        if (clock_seconds() > deadline) break;
    }
    if (session_tick(session) >= goal) game->clock.seek_tick = NO_SEEK;
    game->stale = true;
}

void clock_advance(Game *game, double seconds) {
    Clock *clock = &game->clock;
    const double deadline = clock_seconds() + WORK_A_FRAME;
    if (clock->seek_tick != NO_SEEK) {
        seek(game, deadline);
        return;
    }
    /* After a standstill a tick is due at once, and the time that has gone by is not. */
    if (clock->owed < 1) clock->owed += fmin(seconds, LONGEST_FRAME) * ticks_a_second(clock);
    while (clock->owed >= 1 && is_running(game) && game->dialog.type == DIALOG_NONE) {
        clock_tick(game);
        clock->owed = clock_seconds() > deadline ? fmod(clock->owed, 1) : clock->owed - 1;
    }
    if (!is_running(game) || clock->owed > 1) clock->owed = 1;
    game->stale |= is_running(game) && clock->moving;
}

double clock_patience(const Game *game) {
    const Clock *clock = &game->clock;
    if (clock->seek_tick != NO_SEEK) return 0;
    if (!is_running(game)) return INFINITY;
    return clock->moving ? 0 : (1 - clock->owed) / ticks_a_second(clock);
}

float clock_blend(const Game *game) { return game->clock.paused ? 1 : (float)game->clock.owed; }

void clock_toggle_pause(Game *game, int unused) {
    (void)unused;
    game->clock.paused = !game->clock.paused;
}

void clock_change_speed(Game *game, int change) {
    game->clock.speed = SDL_clamp(game->clock.speed + change, SLOWEST_SPEED, FASTEST_SPEED);
}

void clock_seek(Game *game, int tick) {
    game->clock.paused = true;
    game->clock.owed = 1;
    game->clock.seek_tick = SDL_max(tick, 0);
    /* An order that follows at once must find the world there already. */
    seek(game, clock_seconds() + (game->pointer.drag == DRAG_WIDGET ? 0 : LONGEST_FRAME));
}

void clock_step(Game *game, int ticks) {
    const int32_t from = game->clock.seek_tick == NO_SEEK ? session_tick(game->session) : game->clock.seek_tick;
    clock_seek(game, from + ticks);
}

void clock_seek_head(Game *game, int unused) {
    (void)unused;
    clock_seek(game, game->session->head);
}

void clock_choose_conflict(Game *game, int kind) {
    game->clock.conflict_kind = kind;
    game->log_scroll = 0;
}

void clock_toggle_conflict_pause(Game *game, int unused) {
    (void)unused;
    game->clock.pauses_at_conflict = !game->clock.pauses_at_conflict;
    if (game->clock.pauses_at_conflict) game->clock.paused = false;
}
