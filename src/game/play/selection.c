#include "game/view/palette.h"
#include "play.h"

enum { ANY_KIND = -1 };

static const double DOUBLE_PRESS = 0.5; /* seconds */
static const float BOX_REACH = 0.25F;   /* of a unit's width: a box that cuts this far into it takes it */

void selection_free(Selection *selection) {
    ids_free(&selection->ids);
    for (int i = 0; i < CONTROL_GROUPS; i++) ids_free(&selection->groups[i]);
    poses_free(&selection->poses);
    *selection = (Selection){0};
}

/* Keeps the living units of a kind, and counts them. */
static void sift(Game *game, int kind) {
    Selection *selection = &game->selection;
    SDL_zeroa(selection->kind_counts);
    size_t kept = 0;
    for (size_t i = 0; i < selection->ids.count; i++) {
        MusterUnit unit;
        if (!muster_world_unit(game->session->world, selection->ids.items[i], &unit)) continue;
        if (kind != ANY_KIND && unit.pose.kind != kind) continue;
        selection->ids.items[kept++] = unit.pose.id;
        selection->kind_counts[unit.pose.kind]++;
    }
    selection->ids.count = kept;
    if (kept == 0) game->orders.aim = MUSTER_COMMAND_MOVE;
}

void selection_prune(Game *game) { sift(game, ANY_KIND); }

void selection_keep_kind(Game *game, int kind) { sift(game, kind); }

static void tidy(Game *game) {
    ids_sort(&game->selection.ids);
    selection_prune(game);
}

static int32_t team_of(const Game *game, MusterId id) {
    MusterUnit unit;
    return muster_world_unit(game->session->world, id, &unit) ? unit.def.team : 0;
}

bool selection_is_own(const Game *game) {
    return game->selection.ids.count > 0 && team_of(game, game->selection.ids.items[0]) == game->team;
}

void selection_set(Game *game, int id) {
    game->selection.ids.count = 0;
    ids_add(&game->selection.ids, id);
    tidy(game);
}

/* Takes the units in `selection.poses`. */
static void take(Game *game, bool adds, bool may_remove) {
    Selection *selection = &game->selection;
    const Poses *poses = &selection->poses;
    if (!adds || !selection_is_own(game)) selection->ids.count = 0;
    bool removes = may_remove;
    for (size_t i = 0; i < poses->count && removes; i++)
        removes = ids_find(&selection->ids, poses->items[i].id) != NULL;

    Ids taken = {0};
    for (size_t i = 0; i < poses->count; i++) ids_add(removes ? &taken : &selection->ids, poses->items[i].id);
    ids_sort(&taken);
    for (size_t i = 0; i < selection->ids.count; i++)
        if (ids_find(&taken, selection->ids.items[i])) selection->ids.items[i] = 0;
    ids_free(&taken);
    tidy(game);
}

void selection_click(Game *game, MusterId id, bool adds) {
    if (adds && id == 0) return;
    if (!adds || team_of(game, id) != game->team || !selection_is_own(game)) {
        selection_set(game, id);
        return;
    }
    MusterId *place = ids_find(&game->selection.ids, id);
    if (place)
        *place = 0;
    else
        ids_add(&game->selection.ids, id);
    tidy(game);
}

/* Reads the team's units of a kind whose bodies reach into a box of pixels. */
static void find_in_box(Game *game, SDL_FRect box, int kind) {
    const Camera *camera = &game->camera;
    Poses *poses = &game->selection.poses;
    const MusterRect area = camera_area_under(camera, inset(box, -camera->zoom, -camera->zoom));
    poses_read(poses, game->session->world, &area);
    size_t kept = 0;
    for (size_t i = 0; i < poses->count; i++) {
        const MusterPose *pose = &poses->items[i];
        if (pose->team != game->team || (kind != ANY_KIND && pose->kind != kind)) continue;
        const SDL_FPoint at = camera_to_screen(camera, look_middle_of(pose));
        const float reach = BOX_REACH * camera->zoom * (float)pose->size;
        const SDL_FRect wide = inset(box, -reach, -reach * camera->projection.aspect);
        if (at.x >= wide.x && at.x <= wide.x + wide.w && at.y >= wide.y && at.y <= wide.y + wide.h)
            poses->items[kept++] = *pose;
    }
    poses->count = kept;
}

void selection_pick_box(Game *game, SDL_FRect box, bool adds) {
    find_in_box(game, box, ANY_KIND);
    take(game, adds, true);
}

void selection_pick_alike(Game *game, MusterId id, bool adds) {
    MusterUnit unit;
    if (!muster_world_unit(game->session->world, id, &unit) || unit.def.team != game->team) {
        selection_click(game, id, adds);
        return;
    }
    const SDL_Rect port = game->camera.viewport;
    find_in_box(game, (SDL_FRect){(float)port.x, (float)port.y, (float)port.w, (float)port.h}, unit.pose.kind);
    take(game, adds, false);
}

void selection_pick_all(Game *game, int unused) {
    (void)unused;
    Selection *selection = &game->selection;
    poses_read(&selection->poses, game->session->world, NULL);
    selection->ids.count = 0;
    for (size_t i = 0; i < selection->poses.count; i++)
        if (selection->poses.items[i].team == game->team) ids_add(&selection->ids, selection->poses.items[i].id);
    tidy(game);
}

void selection_store_group(Game *game, int group) {
    if (!selection_is_own(game)) return;
    if (ids_copy(&game->selection.groups[group], &game->selection.ids))
        say(game, "Group %d is set. %d selects it; twice looks at it.", group, group);
}

void selection_recall_group(Game *game, int group) {
    Selection *selection = &game->selection;
    if (selection->groups[group].count == 0) {
        say(game, "Group %d is empty. Ctrl+%d puts the selected units in it.", group, group);
        return;
    }
    ids_copy(&selection->ids, &selection->groups[group]);
    selection_prune(game);
    if (selection->ids.count > 0) selection_command_team(game, team_of(game, selection->ids.items[0]));
    if (selection->last_group == group && game->now - selection->last_recall < DOUBLE_PRESS) look_at_selection(game);
    selection->last_group = group;
    selection->last_recall = game->now;
}

static void announce_team(Game *game) {
    game->tools.team = game->team;
    if (!selection_is_own(game)) selection_set(game, 0);
    say(game, "You command team %d, %s.", game->team, palette_team_name(game->team));
}

void selection_command_team(Game *game, int team) {
    if (team == game->team) return;
    game->team = team;
    announce_team(game);
}

void selection_next_team(Game *game) {
    Poses *poses = &game->selection.poses;
    poses_read(poses, game->session->world, NULL);
    bool has_units[MUSTER_MAX_TEAMS + 1] = {false};
    for (size_t i = 0; i < poses->count; i++) has_units[poses->items[i].team] = true;
    for (int32_t i = 0; i < MUSTER_MAX_TEAMS; i++) {
        const int32_t team = (game->team + i) % MUSTER_MAX_TEAMS + 1;
        if (!has_units[team] || skirmish_is_computer(&game->session->skirmish, team)) continue;
        game->team = team;
        return;
    }
    game->team = SDL_max(game->team, 1);
}

void selection_cycle_team(Game *game, int unused) {
    (void)unused;
    const int32_t before = game->team;
    selection_next_team(game);
    if (game->team != before)
        announce_team(game);
    else
        say(game, "There is no other team to command. U places units of any team.");
}
