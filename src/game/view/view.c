#include "buildings.h"
#include "markers.h"
#include "overlays.h"
#include "view_state.h"

enum { SPRITE_TEXTURE = 2048, ICON_TEXTURE = 512 };

static void fail_for_memory(MusterError *error) {
    if (error) *error = (MusterError){MUSTER_ERROR_MEMORY, "there is not enough memory to draw the map"};
}

View *view_create(SDL_Renderer *renderer, MusterError *error) {
    View *view = SDL_calloc(1, sizeof *view);
    if (view) {
        view->renderer = renderer;
        view->sprites = sprites_create(renderer, &view->art, SPRITE_TEXTURE);
        view->icons = sprites_create(renderer, &view->art, ICON_TEXTURE);
    }
    if (!view || !view->sprites || !view->icons)
        fail_for_memory(error);
    else if (art_load(&view->art, error))
        return view;
    view_destroy(view);
    return NULL;
}

static void drop_terrain_icons(View *view) {
    for (TerrainIcon *icon = view->terrain_icons; icon < view->terrain_icons + MUSTER_TERRAIN_COUNT; icon++) {
        if (icon->texture) SDL_DestroyTexture(icon->texture);
        *icon = (TerrainIcon){NULL, 0};
    }
}

void view_destroy(View *view) {
    if (!view) return;
    drop_terrain_icons(view);
    minimap_free(&view->minimap);
    units_free(&view->units);
    chosen_free(&view->chosen);
    terrain_destroy(view->terrain);
    shapes_free(&view->shapes);
    shapes_free(&view->overlay_shapes);
    sprites_destroy(view->icons);
    sprites_destroy(view->sprites);
    art_free(&view->art);
    SDL_free(view);
}

static void forget_world(View *view) {
    view->effects.count = 0;
    chosen_free(&view->chosen);
    view->minimap.fresh = false;
}

bool view_open(View *view, const MusterWorld *world, const MusterScenario *scenario, MusterError *error) {
    forget_world(view);
    terrain_destroy(view->terrain);
    view->terrain = terrain_create(view->renderer, &view->art.scenery, muster_world_map(world), scenario);
    const char *image = view->terrain ? terrain_unreadable_image(view->terrain) : NULL;
    view->notice[0] = '\0';
    if (image)
        SDL_snprintf(view->notice, sizeof view->notice, "%s: the image cannot be read, so its tiles are drawn plain",
                     image);
    if (!view->terrain) fail_for_memory(error);
    return view->terrain != NULL;
}

const char *view_notice(const View *view, size_t index) { return index == 0 && view->notice[0] ? view->notice : NULL; }

Projection view_projection(const View *view) {
    return view->terrain ? terrain_projection(view->terrain) : (Projection){false, 1};
}

static void follow_map(View *view, const MusterWorld *world) {
    size_t count = 0;
    const MusterEvent *events = muster_world_events(world, &count);
    for (size_t i = 0; view->terrain && i < count; i++) {
        if (events[i].type == MUSTER_EVENT_MAP_CHANGED)
            terrain_update(view->terrain, muster_world_map(world), events[i].area);
    }
}

void view_observe(View *view, const MusterWorld *world) {
    follow_map(view, world);
    effects_observe(&view->effects, world);
}

void view_refresh(View *view, const MusterWorld *world) {
    forget_world(view);
    const MusterRect all = {0, 0, MUSTER_MAX_MAP_SIDE, MUSTER_MAX_MAP_SIDE};
    if (view->terrain) terrain_update(view->terrain, muster_world_map(world), all);
}

void view_mark(View *view, Mark mark, SDL_FPoint world, double seconds) {
    effects_click(&view->effects, mark, world, seconds);
}

void view_draw(View *view, const ViewFrame *frame) {
    Stage stage = stage_make(frame);
    stage.renderer = view->renderer;
    stage.sprites = view->sprites;
    stage.shapes = &view->shapes;
    SDL_RenderSetClipRect(view->renderer, &frame->camera->viewport);
    follow_map(view, frame->world);
    view->rough = false;
    if (view->terrain) {
        terrain_set_tick(view->terrain, muster_world_tick(frame->world));
        view->rough = !terrain_draw(view->terrain, frame->camera, view->patient);
    }
    sprites_begin(view->sprites, stage.tile, view->patient);
    poses_read(&view->units.poses, frame->world, &stage.visible);
    chosen_update(&view->chosen, frame, view->patient);

    effects_draw_below(&view->effects, &stage);
    buildings_draw(&stage);
    overlays_draw(&stage, &view->overlay_shapes);
    markers_draw_below(&stage, &view->chosen, &view->units.poses);
    stage_flush(&stage);
    units_draw(&view->units, &stage);
    buildings_draw_health(&stage);
    effects_draw_above(&view->effects, &stage);
    if (frame->overlays != 0 || frame->ghost.type != GHOST_NONE) stage_flush(&stage);
    shapes_flush(&view->overlay_shapes, view->renderer, NULL);
    markers_draw_above(&stage);
    stage_flush(&stage);

    view->rough |= sprites_are_rough(view->sprites);
    SDL_RenderSetClipRect(view->renderer, NULL);
}

bool view_is_busy(const View *view, double seconds) {
    return view->rough || effects_are_playing(&view->effects, seconds);
}

void view_set_patient(View *view, bool patient) { view->patient = patient; }

MusterId view_unit_at(View *view, const ViewFrame *frame, SDL_FPoint screen) {
    const Stage stage = stage_make(frame);
    return units_pick(&view->units, &stage, screen);
}

void view_draw_minimap(View *view, const ViewFrame *frame, SDL_Rect box) {
    if (!view->terrain || SDL_RectEmpty(&box)) return;
    const Camera small = minimap_camera(frame->camera, box);
    SDL_RenderSetClipRect(view->renderer, &box);
    view->rough |= !terrain_draw_overview(view->terrain, &small, view->patient);
    minimap_draw(&view->minimap, view->renderer, frame, &small);
    SDL_RenderSetClipRect(view->renderer, NULL);
}
