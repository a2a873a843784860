#include "play.h"

#include <math.h>
#include <stdlib.h>

static const SDL_FPoint SMALLEST_LAYOUT = {800, 600};
static const SDL_FPoint ROOMY_LAYOUT = {1400, 800};

Game *game_create(SDL_Renderer *renderer, SDL_Point size, float density, MusterError *error) {
    Game *game = calloc(1, sizeof *game);
    if (!game) {
        session_out_of_memory(error);
        return NULL;
    }
    game->renderer = renderer;
    game->view = ui_init(&game->ui, renderer, error) ? view_create(renderer, error) : NULL;
    if (!game->view) {
        game_destroy(game);
        return NULL;
    }
    gallery_read(&game->gallery);
    game->pointer.at = POINTER_AWAY;
    game->clock.conflict_kind = ANY_CONFLICT;
    game->orders.style.spacing = 1;
    tools_init(&game->tools);
    game_resize(game, size, density);
    return game;
}

void game_destroy(Game *game) {
    if (!game) return;
    for (size_t i = 0; i < MOST_SCENES; i++)
        if (game->thumbnails[i]) SDL_DestroyTexture(game->thumbnails[i]);
    view_destroy(game->view);
    ui_free(&game->ui);
    session_destroy(game->files.next);
    session_destroy(game->session);
    journal_clear(&game->journal);
    edits_clear(&game->edits);
    selection_free(&game->selection);
    orders_free(&game->orders);
    free(game->dialog.listing.names);
    free(game);
}

static SDL_Rect viewport(const Game *game) {
    const int top = (int)lroundf(TOP_BAR * game->scale);
    const int bottom = (int)(BOTTOM_BAR * game->scale);
    return (SDL_Rect){0, top, game->size.x, SDL_max(game->size.y - top - bottom, 1)};
}

/* The HUD shrinks to fit a small window, and grows in quarters with a large one: X11 tells nothing of a dense screen.
 */
static float hud_scale(SDL_Point size, float density) {
    const float largest = fminf((float)size.x / SMALLEST_LAYOUT.x, (float)size.y / SMALLEST_LAYOUT.y);
    const float roomy = floorf(4 * fminf((float)size.x / ROOMY_LAYOUT.x, (float)size.y / ROOMY_LAYOUT.y)) / 4;
    return fminf(fminf(fmaxf(density, roomy), largest), 4);
}

void game_resize(Game *game, SDL_Point size, float density) {
    game->size = size;
    game->scale = hud_scale(size, density);
    game->stale = true;
    if (game->session) camera_resize(&game->camera, viewport(game), game->scale);
}

static void show_notices(Game *game) {
    const MusterScenario *scenario = game->session->scenario;
    for (size_t i = 0; scenario && muster_scenario_notice(scenario, i); i++)
        say(game, "%s", muster_scenario_notice(scenario, i));
    for (size_t i = 0; view_notice(game->view, i); i++) say(game, "%s", view_notice(game->view, i));
}

static void start_afresh(Game *game) {
    const Scene *scene = game->files.scene;
    selection_free(&game->selection);
    game->team = 0;
    selection_next_team(game);
    game->tools.team = game->team;
    game->tools.tool = TOOL_NONE;
    game->orders.aim = MUSTER_COMMAND_MOVE;
    game->overlays = scene ? scene->overlays : 0;
    game->shows_scene_notes = scene != NULL;
    game->messages.count = 0;
    game->clock.paused = false;
    game->clock.speed = 0;
    look_at_team(game, 0);
}

void game_adopt(Game *game, Session *session, bool goes_on) {
    Session *old = game->session;
    game->session = session;
    MusterError error;
    const bool has_terrain = view_open(game->view, session->world, session->scenario, &error);
    session_destroy(old);
    journal_clear(&game->journal);
    edits_clear(&game->edits);
    files_adopted(game, goes_on);
    game->clock.seek_tick = NO_SEEK;
    game->clock.owed = 1;
    game->pointer.drag = DRAG_NONE;
    game->stale = true;

    const Camera last = game->camera;
    const MusterMap *map = muster_world_map(session->world);
    game->camera = camera_make(view_projection(game->view), muster_map_width(map), muster_map_height(map),
                               viewport(game), game->scale);
    if (goes_on) {
        game->camera.zoom = last.zoom;
        camera_look_at(&game->camera, last.centre);
        selection_prune(game);
    } else {
        start_afresh(game);
    }
    show_notices(game);
    if (!has_terrain) complain(game, "%s", error.message);
}

void game_update(Game *game, double now) {
    const double elapsed = now - game->updated;
    game->now = game->updated = now;
    if (game->dialog.type == DIALOG_NONE) {
        look_scroll(game, elapsed);
        clock_advance(game, elapsed);
    }
    files_watch(game);
    messages_expire(game);
    if (game->session->trouble.status != MUSTER_OK) {
        complain(game, "%s", game->session->trouble.message);
        game->session->trouble.status = MUSTER_OK;
    }
    /* One more frame follows the last of an animation, to wipe it away. */
    const bool animates = view_is_busy(game->view, now);
    game->stale |= animates || game->clock.animated;
    game->clock.animated = animates;
}

double game_patience(const Game *game) {
    if (game->stale || game->clock.animated) return 0;
    const double next_look = fmax(game->files.next_watch - game->now, 0);
    if (game->dialog.type != DIALOG_NONE) return next_look;
    return look_is_scrolling(game) ? 0 : fmin(next_look, clock_patience(game));
}

bool game_report(Game *game, MusterStatus status, const MusterError *error) {
    if (status != MUSTER_OK) {
        complain(game, "%s", error->message);
        return false;
    }
    game->clock.seek_tick = NO_SEEK;
    game->shows_scene_notes = false;
    return true;
}

bool game_give(Game *game, const MusterCommand *command) {
    MusterError error;
    if (!game_report(game, session_give(game->session, command, &error), &error)) return false;
    /* Trying things out in the gallery is not work to ask about. */
    game->files.unsaved |= !game->files.scene || skirmish_is_on(&game->session->skirmish);
    return true;
}

ViewFrame game_frame(const Game *game) {
    return (ViewFrame){.world = game->session->world,
                       .camera = &game->camera,
                       .blend = clock_blend(game),
                       .seconds = game->now,
                       .selected = game->selection.ids.items,
                       .selected_count = game->selection.ids.count,
                       .overlays = game->overlays};
}

void game_toggle_overlay(Game *game, int overlay) { game->overlays ^= 1U << overlay; }

void game_toggle_panel(Game *game, int panel) {
    game->panel = game->panel == (Panel)panel ? PANEL_NONE : (Panel)panel;
    game->log_scroll = 0;
}

void game_escape(Game *game, int unused) {
    (void)unused;
    if (game->pointer.drag != DRAG_NONE)
        game->pointer.drag = DRAG_NONE;
    else if (game->orders.aim != MUSTER_COMMAND_MOVE)
        game->orders.aim = MUSTER_COMMAND_MOVE;
    else if (game->tools.tool != TOOL_NONE)
        game->tools.tool = TOOL_NONE;
    else if (game->selection.ids.count > 0)
        selection_set(game, 0);
    else if (game->panel != PANEL_NONE)
        game->panel = PANEL_NONE;
    else
        game->shows_scene_notes = false;
}
