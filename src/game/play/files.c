#include "play.h"

#include <errno.h>
#include <string.h>

static const double WATCH_INTERVAL = 0.4; /* seconds */

void files_adopted(Game *game, bool goes_on) {
    Files *files = &game->files;
    const MusterScenario *scenario = game->session->scenario;
    const char *path = scenario ? muster_scenario_file(scenario, 0) : "New map";
    files->scene = scenario ? gallery_find_file(&game->gallery, path) : NULL;
    snprintf(files->title, sizeof files->title, "%s", files->scene ? files->scene->title : file_name(path));
    files->watch = watch_start(scenario);
    files->unsaved_terrain = false;
    if (goes_on) return;
    files->unsaved = false;
    files->game_path[0] = files->map_path[0] = '\0';
}

static bool is_source_of(const Session *session, const char *path) {
    for (size_t i = 0; session->scenario && muster_scenario_file(session->scenario, i); i++)
        if (is_same_file(muster_scenario_file(session->scenario, i), path)) return true;
    return false;
}

bool files_record(Game *game, MusterError *error) {
    const char *path = game->files.record_path;
    if (!path) return true;
    char kept[PATH_SIZE];
    const bool in_use = is_source_of(game->session, path);
    if (in_use || !set_aside(path, kept)) {
        error->status = MUSTER_ERROR_IO;
        snprintf(error->message, sizeof error->message, "%s: cannot record here: %s", path,
                 in_use ? "the game was opened from this file" : strerror(errno));
        return false;
    }
    if (kept[0]) say(game, "What %s held before is now in %s.", file_name(path), file_name(kept));
    return session_record(game->session, path, error) == MUSTER_OK;
}

void files_drop_intent(Game *game) {
    session_destroy(game->files.next);
    game->files.next = NULL;
    game->files.intent = INTENT_NONE;
}

void files_proceed(Game *game, int unused) {
    (void)unused;
    Files *files = &game->files;
    const Intent intent = files->intent;
    Session *next = files->next;
    files->next = NULL;
    dialog_close(game, 0);
    game->quits |= intent == INTENT_QUIT;
    if (!next) return;
    MusterError error;
    const bool finished = session_finish_recording(game->session, &error) == MUSTER_OK;
    game_adopt(game, next, intent == INTENT_RELOAD && files->next_goes_on);
    if (!finished || !files_record(game, &error)) complain(game, "%s", error.message);
    if (intent == INTENT_RELOAD) say(game, "%s has changed, and has been read again.", files->title);
}

static bool has_unsaved_work(const Game *game) {
    const Session *session = game->session;
    return game->files.unsaved && !session->recorder && session->skirmish.outcome == OUTCOME_OPEN;
}

static void intend(Game *game, Intent intent, Session *next, bool asks) {
    files_drop_intent(game);
    game->files.intent = intent;
    game->files.next = next;
    if (asks)
        dialog_open(game, DIALOG_UNSAVED);
    else
        files_proceed(game, 0);
}

static bool change_to(Game *game, Session *next, const MusterError *error) {
    if (next)
        intend(game, INTENT_OPEN, next, has_unsaved_work(game));
    else
        complain(game, "%s", error->message);
    return next != NULL;
}

bool files_open(Game *game, const char *path) {
    MusterError error;
    return change_to(game, session_open(path, &error), &error);
}

void files_open_scene(Game *game, int index) { files_open(game, game->gallery.scenes[index].path); }

void files_new_map(Game *game, int side) {
    MusterError error;
    if (!change_to(game, session_new(side * 3 / 2, side, &error), &error)) return;
    if (game->dialog.type == DIALOG_NONE) tools_toggle(game, TOOL_TERRAIN);
}

void files_restart(Game *game, int unused) {
    (void)unused;
    if (game->session->scenario)
        files_open(game, muster_scenario_file(game->session->scenario, 0));
    else
        files_new_map(game, game->camera.map_height);
}

void files_quit(Game *game, int unused) {
    (void)unused;
    intend(game, INTENT_QUIT, NULL, has_unsaved_work(game));
}

void files_watch(Game *game) {
    Files *files = &game->files;
    if (game->now < files->next_watch) return;
    files->next_watch = game->now + WATCH_INTERVAL;
    const bool asks_already = game->dialog.type == DIALOG_UNSAVED && files->intent == INTENT_RELOAD;
    bool main_file_changed = false;
    if ((game->dialog.type != DIALOG_NONE && !asks_already) ||
        !watch_poll(&files->watch, game->session->scenario, &main_file_changed))
        return;
    MusterError error;
    Carried carried = CARRIED_NOTHING;
    Session *next = session_reopen(game->session, main_file_changed, &carried, &error);
    if (!next) {
        complain(game, "The changed file was not read, and the game goes on. %s", error.message);
        return;
    }
    files->next_goes_on = carried != CARRIED_NOTHING;
    /* A text map that is cut off between two rows reads as a smaller one, so losing units always takes a yes. */
    const bool loses_work = has_unsaved_work(game) && (carried == CARRIED_NOTHING || files->unsaved_terrain);
    intend(game, INTENT_RELOAD, next, loses_work || carried == CARRIED_SOME);
}

bool files_save(Game *game, const char *path, bool as_map) {
    Files *files = &game->files;
    const Session *session = game->session;
    if (session->recorder && is_same_file(path, session->record_path)) {
        complain(game, "%s is being recorded to. Choose another name.", path);
        return false;
    }
    MusterError error;
    const MusterStatus status = as_map ? muster_world_save_map(session->world, path, &error)
                                       : muster_world_save(session->world, session->scenario, path, &error);
    if (status != MUSTER_OK) {
        complain(game, "Not saved. %s", error.message);
        return false;
    }
    snprintf(as_map ? files->map_path : files->game_path, PATH_SIZE, "%s", path);
    files->unsaved = files->unsaved_terrain = false;
    files->watch = watch_start(session->scenario);
    say(game, "Saved %s", path);
    return true;
}

void files_report_bug(Game *game, int unused) {
    (void)unused;
    char folder[PATH_SIZE];
    char plain[PATH_SIZE + 32];
    char path[PATH_SIZE];
    usual_folder(folder);
    snprintf(plain, sizeof plain, "%smuster-report.scn", folder);
    MusterError error = {MUSTER_ERROR_LIMIT, "The folder's path is too long."};
    if (unused_path(plain, path) && session_write(game->session, path, &error) == MUSTER_OK)
        say(game, "The game so far is in %s", path);
    else
        complain(game, "No report was written. %s", error.message);
}
