#include "overlays.h"

enum {
    ON_THE_GROUND = 1 << MUSTER_OVERLAY_PATHS | 1 << MUSTER_OVERLAY_TILES | 1 << MUSTER_OVERLAY_FIELD |
                    1 << MUSTER_OVERLAY_CONGESTION | 1 << MUSTER_OVERLAY_CLEARANCE,
    MOST_QUADS = 1 << 18 /* of one overlay in a frame, so that a view of a whole large map cannot stall the game */
};

static bool has_room(const Stage *stage) { return stage->shapes->count < MOST_QUADS; }

static bool place_line(const Stage *stage, MusterPoint from, MusterPoint to, SDL_FPoint ends[2]) {
    ends[0] = stage_point(stage, world_point(from));
    ends[1] = stage_point(stage, world_point(to));
    return has_room(stage) && stage_clip(stage, &ends[0], &ends[1]);
}

static float thin_pen(const Stage *stage) { return SDL_min(stage->pen, 2 * stage->camera->density); }

static void draw_line(void *user, MusterPoint from, MusterPoint to, MusterColor color) {
    const Stage *stage = user;
    SDL_FPoint ends[2];
    if (place_line(stage, from, to, ends)) shapes_line(stage->shapes, ends[0], ends[1], thin_pen(stage), color);
}

static void draw_arrow(void *user, MusterPoint from, MusterPoint to, MusterColor color) {
    const Stage *stage = user;
    SDL_FPoint ends[2];
    if (place_line(stage, from, to, ends)) shapes_arrow(stage->shapes, ends[0], ends[1], stage->pen, color);
}

static void draw_fill(void *user, MusterRect area, MusterColor color) {
    if (has_room(user)) stage_fill(user, area, color);
}

static void draw_frame(void *user, MusterRect area, MusterColor color) {
    if (has_room(user)) stage_outline(user, area, thin_pen(user), color);
}

static void draw_circle(void *user, MusterPoint middle, MusterFixed radius, MusterColor color) {
    const Stage *stage = user;
    if (has_room(stage))
        stage_circle(stage, stage_point(stage, world_point(middle)), (float)radius / MUSTER_ONE, thin_pen(stage),
                     color);
}

static void draw_some(const Stage *stage, uint32_t overlays) {
    const ViewFrame *frame = stage->frame;
    Stage user = *stage;
    const MusterDebugDraw draw = {draw_line, draw_arrow,     draw_fill,       draw_frame,           draw_circle,
                                  &user,     stage->visible, frame->selected, frame->selected_count};
    for (int overlay = 0; overlay < MUSTER_OVERLAY_COUNT; overlay++) {
        if (!(frame->overlays & overlays & 1U << overlay)) continue;
        stage_flush(stage);
        muster_world_draw(frame->world, (MusterOverlay)overlay, &draw);
    }
}

void overlays_draw_below(const Stage *stage) { draw_some(stage, ON_THE_GROUND); }

void overlays_draw_above(const Stage *stage) { draw_some(stage, ~(uint32_t)ON_THE_GROUND); }
