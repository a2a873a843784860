#include "play.h"

#include <math.h>

/* In points. */
static const float SCROLL_SPEED = 900; /* a second */
static const float NUDGE = 12;
static const float EDGE = 3;
static const float SMALLEST_CLEAR_TILE = 15;
static const float SMALLEST_WATCHED_TILE = 8;
static const float USUAL_TILE = 22;
static const float CONFLICT_TILE = 32;
static const float LARGEST_OPENING_TILE = 44;
static const SDL_FPoint MAP_MARGIN = {8, 30};
static const SDL_FPoint UNIT_MARGIN = {70, 80};
static const float HINT_ROOM = 22;   /* the picture is moved up by this, away from the hint line */
static const float LEGEND_ROOM = 60; /* and right by this, away from a legend */

static const float LEAN = 0.4F;
static const float ZOOM_STEP = 1.2F;
static const double LONGEST_SCROLL = 0.05; /* seconds */

SDL_FPoint look_middle_of(const MusterPose *pose) {
    const float half = (float)pose->size / 2;
    return (SDL_FPoint){(float)pose->position.x / MUSTER_ONE + half, (float)pose->position.y / MUSTER_ONE + half};
}

SDL_FPoint look_middle_of_tile(MusterTile tile) { return (SDL_FPoint){(float)tile.x + 0.5F, (float)tile.y + 0.5F}; }

MusterTile look_tile_at(const Game *game, SDL_FPoint world) {
    return (MusterTile){(int32_t)SDL_clamp(world.x, 0, (float)(game->camera.map_width - 1)),
                        (int32_t)SDL_clamp(world.y, 0, (float)(game->camera.map_height - 1))};
}

static SDL_Point scroll_direction(const Game *game) {
    const Uint8 *keys = SDL_GetKeyboardState(NULL);
    SDL_Point direction = {keys[SDL_SCANCODE_RIGHT] - keys[SDL_SCANCODE_LEFT],
                           keys[SDL_SCANCODE_DOWN] - keys[SDL_SCANCODE_UP]};
    const Pointer *pointer = &game->pointer;
    if (!pointer->in_window || pointer->drag == DRAG_CAMERA || pointer->drag == DRAG_WIDGET) return direction;
    const float edge = EDGE * game->scale;
    direction.x += (pointer->at.x >= (float)game->size.x - edge) - (pointer->at.x < edge);
    direction.y += (pointer->at.y >= (float)game->size.y - edge) - (pointer->at.y < edge);
    return direction;
}

static Camera scrolled(const Game *game, float points) {
    const SDL_Point direction = scroll_direction(game);
    const float pixels = points * game->scale;
    Camera camera = game->camera;
    if (direction.x || direction.y)
        camera_pan(&camera, (SDL_FPoint){(float)direction.x * pixels, (float)direction.y * pixels});
    return camera;
}

/* A pointer left at the edge costs nothing once the camera has reached the map's. */
bool look_is_scrolling(const Game *game) {
    const SDL_FPoint to = scrolled(game, NUDGE).centre;
    return hypotf(to.x - game->camera.centre.x, to.y - game->camera.centre.y) * game->camera.zoom > 0.5F;
}

void look_scroll(Game *game, double seconds) {
    if (!look_is_scrolling(game)) return;
    game->camera = scrolled(game, SCROLL_SPEED * (float)fmin(seconds, LONGEST_SCROLL));
    game->stale = true;
    input_follow_drag(game);
}

void look_nudge(Game *game, int key) {
    const float step = NUDGE * game->scale;
    camera_pan(&game->camera, (SDL_FPoint){(float)((key == SDLK_RIGHT) - (key == SDLK_LEFT)) * step,
                                           (float)((key == SDLK_DOWN) - (key == SDLK_UP)) * step});
}

/* Along one axis, a step towards having all of a map in view that is smaller than the view. */
static float draw_in(float centre, float half_view, int32_t side) {
    const float spare = half_view - (float)side / 2;
    if (spare < 0) return centre;
    const float middle = (float)side / 2;
    return centre + (SDL_clamp(centre, middle - spare, middle + spare) - centre) / 2;
}

static SDL_FPoint half_the_view(const Camera *camera) {
    return (SDL_FPoint){(float)camera->viewport.w / camera->zoom / 2,
                        (float)camera->viewport.h / (camera->zoom * camera->projection.aspect) / 2};
}

void look_zoom(Game *game, int steps) {
    Camera *camera = &game->camera;
    const SDL_FPoint anchor = input_is_on_world(game) ? game->pointer.at : camera_to_screen(camera, camera->centre);
    camera_zoom_at(camera, anchor, powf(ZOOM_STEP, (float)steps));
    if (steps > 0) return;
    const SDL_FPoint half = half_the_view(camera);
    camera_look_at(camera, (SDL_FPoint){draw_in(camera->centre.x, half.x, camera->map_width),
                                        draw_in(camera->centre.y, half.y, camera->map_height)});
}

static void fit_within(Game *game, MusterRect area, SDL_FPoint margin, float largest_tile) {
    Camera *camera = &game->camera;
    const SDL_Rect whole = camera->viewport;
    const float aside = game->overlays ? LEGEND_ROOM : 0;
    camera->viewport.w -= (int)(2 * (margin.x + aside) * game->scale);
    camera->viewport.h -= (int)(2 * margin.y * game->scale);
    camera_fit(camera, area, largest_tile);
    camera->viewport = whole;
    camera_pan(camera, (SDL_FPoint){-aside * game->scale, HINT_ROOM * game->scale});
}

/* Along one axis, leans from the units towards the map's middle, where they are likely to be sent, and shows no more
   of the void around the map than it must. */
static float lean(float centre, float half_view, int units_span, float side) {
    const float slack = fmaxf(half_view - (float)units_span / 2, 0) * LEAN;
    centre += SDL_clamp(side / 2 - centre, -slack, slack);
    return 2 * half_view >= side ? side / 2 : SDL_clamp(centre, half_view, side - half_view);
}

void look_at_team(Game *game, int unused) {
    (void)unused;
    Camera *camera = &game->camera;
    fit_within(game, (MusterRect){0, 0, camera->map_width, camera->map_height}, MAP_MARGIN, LARGEST_OPENING_TILE);
    /* Units that a scenario sends about are watched rather than clicked, and should not walk out of the picture. */
    const bool watched = game->session->script_end >= 0 && !game->session->skirmish.computer;
    if (camera->zoom >= (watched ? SMALLEST_WATCHED_TILE : SMALLEST_CLEAR_TILE) * game->scale) return;

    Poses *poses = &game->selection.poses;
    poses_read(poses, game->session->world, NULL);
    SDL_Rect all = {0};
    for (size_t i = 0; i < poses->count; i++) {
        const MusterPose *pose = &poses->items[i];
        const SDL_Rect body = {pose->position.x / MUSTER_ONE, pose->position.y / MUSTER_ONE, pose->size, pose->size};
        if (pose->team == game->team) SDL_UnionRect(&all, &body, &all);
    }
    if (SDL_RectEmpty(&all)) return;
    fit_within(game, (MusterRect){all.x, all.y, all.w, all.h}, UNIT_MARGIN, USUAL_TILE);
    if (camera->projection.isometric) return;
    const SDL_FPoint half = half_the_view(camera);
    /* The map may end above the hint line, so that units on its last rows are not hidden. */
    const float foot = UNIT_MARGIN.y * game->scale / camera->zoom;
    camera_look_at(camera, (SDL_FPoint){lean(camera->centre.x, half.x, all.w, (float)camera->map_width),
                                        lean(camera->centre.y, half.y, all.h, (float)camera->map_height + foot)});
}

void look_at_selection(Game *game) {
    const Ids *ids = &game->selection.ids;
    SDL_FPoint mean = {0, 0};
    for (size_t i = 0; i < ids->count; i++) {
        MusterUnit unit;
        if (!muster_world_unit(game->session->world, ids->items[i], &unit)) continue;
        mean.x += look_middle_of(&unit.pose).x / (float)ids->count;
        mean.y += look_middle_of(&unit.pose).y / (float)ids->count;
    }
    if (ids->count > 0) camera_look_at(&game->camera, mean);
}

void look_at_conflict(Game *game, int age) {
    const MusterConflict conflict = *journal_conflict(&game->journal, (size_t)age);
    clock_seek(game, conflict.tick + 1);
    const SDL_FPoint place = look_middle_of_tile(conflict.tile);
    game->camera.zoom = fmaxf(game->camera.zoom, CONFLICT_TILE * game->scale);
    camera_look_at(&game->camera, place);
    view_mark(game->view, MARK_LOOK_HERE, place, game->now);
    selection_set(game, conflict.yielder);
    game->overlays |= 1U << MUSTER_OVERLAY_CONFLICTS;
}

void look_at_minimap(Game *game, int unused) {
    (void)unused;
    const SDL_Rect box = ui_to_pixels(&game->ui, game->pointer.widget.box);
    camera_look_at(&game->camera, minimap_to_world(&game->camera, box, game->pointer.at));
}
