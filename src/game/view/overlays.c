#include "overlays.h"

enum {
    ALL_ON_THE_GROUND = 1 << MUSTER_OVERLAY_PATHS | 1 << MUSTER_OVERLAY_FIELD,
    MOST_QUADS = 1 << 18 /* in a batch, so that a view of a whole large map cannot stall the game */
};

static const MusterColor VEIL = 0x14182044;

/* Tiles are marked on the ground, and lines and circles in the air. */
typedef struct Layers {
    Stage ground, air;
} Layers;

static bool has_room(const Stage *stage) { return stage->shapes->count < MOST_QUADS; }

static bool place_line(const Stage *stage, MusterPoint from, MusterPoint to, SDL_FPoint ends[2]) {
    ends[0] = stage_point(stage, world_point(from));
    ends[1] = stage_point(stage, world_point(to));
    return has_room(stage) && stage_clip(stage, &ends[0], &ends[1]);
}

static float thin_pen(const Stage *stage) { return SDL_min(stage->pen, 2 * stage->camera->density); }

static void draw_line(void *user, MusterPoint from, MusterPoint to, MusterColor color) {
    const Stage *air = &((const Layers *)user)->air;
    SDL_FPoint ends[2];
    if (place_line(air, from, to, ends)) shapes_line(air->shapes, ends[0], ends[1], thin_pen(air), color);
}

static void draw_arrow(void *user, MusterPoint from, MusterPoint to, MusterColor color) {
    const Stage *air = &((const Layers *)user)->air;
    SDL_FPoint ends[2];
    if (place_line(air, from, to, ends)) shapes_arrow(air->shapes, ends[0], ends[1], air->pen, color);
}

static void draw_fill(void *user, MusterRect area, MusterColor color) {
    const Stage *ground = &((const Layers *)user)->ground;
    if (has_room(ground)) stage_fill(ground, area, color);
}

static void draw_frame(void *user, MusterRect area, MusterColor color) {
    const Stage *ground = &((const Layers *)user)->ground;
    if (has_room(ground)) stage_outline(ground, area, thin_pen(ground), color);
}

static void draw_circle(void *user, MusterPoint middle, MusterFixed radius, MusterColor color) {
    const Stage *air = &((const Layers *)user)->air;
    if (has_room(air))
        stage_circle(air, stage_point(air, world_point(middle)), (float)radius / MUSTER_ONE, thin_pen(air), color);
}

void overlays_draw(const Stage *stage, Shapes *above) {
    const ViewFrame *frame = stage->frame;
    if (frame->overlays == 0) return;
    const SDL_Rect port = stage->camera->viewport;
    shapes_rect(stage->shapes, (SDL_FRect){(float)port.x, (float)port.y, (float)port.w, (float)port.h}, VEIL);
    stage_flush(stage);
    Layers layers = {*stage, *stage};
    const MusterDebugDraw draw = {draw_line, draw_arrow,     draw_fill,       draw_frame,           draw_circle,
                                  &layers,   stage->visible, frame->selected, frame->selected_count};
    for (int overlay = 0; overlay < MUSTER_OVERLAY_COUNT; overlay++) {
        if (!(frame->overlays & 1U << overlay)) continue;
        layers.air.shapes = ALL_ON_THE_GROUND & 1 << overlay ? stage->shapes : above;
        muster_world_draw(frame->world, (MusterOverlay)overlay, &draw);
        stage_flush(stage);
    }
}
