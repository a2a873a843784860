#include "markers.h"

#include "buildings.h"
#include "palette.h"

#include <math.h>

enum { MOST_ROUTES = 12, MOST_GHOST_UNITS = 2500 };

static const MusterColor WHITE = 0xFFFFFFFF;
static const MusterColor ALLOWED = 0xB8FFB0FF;
static const MusterColor REFUSED = 0xFF4A3AFF;
static const MusterColor HIGHLIGHT = 0xFFD23EFF;
static const MusterColor GHOST_TINT = 0xFFFFFFB0;

/* The groups whose waypoints have been drawn. */
typedef struct Routes {
    int32_t groups[MOST_ROUTES];
    int count;
} Routes;

static void draw_square(const Stage *stage, SDL_FPoint middle, float side, MusterColor color) {
    shapes_rect(stage->shapes,
                (SDL_FRect){whole_pixel(middle.x - side / 2), whole_pixel(middle.y - side / 2), side, side}, color);
}

static void draw_ring(const Stage *stage, const MusterPose *pose, MusterColor tint) {

    const SDL_FPoint middle = stage_pose(stage, pose);
    if (stage->far) {
        draw_square(stage, middle, stage_dot(stage, pose->size) + 2 * stage->pen, tint);
        return;
    }
    const Look look = look_of(pose->size > 1 ? SUBJECT_WIDE_RING : SUBJECT_RING, 0, pose->size);
    SDL_FPoint feet = stage_feet(stage, middle, pose->size);
    feet.y -= stage->tile * 0.04F;
    sprites_add(stage->sprites, look, feet, 1, tint);
}

/* Marks the tiles that a unit of that size is to stand on. */
static void draw_place(const Stage *stage, Subject subject, MusterTile tile, int32_t size) {
    if (!stage_sees(stage, (MusterRect){tile.x, tile.y, size, size})) return;
    const SDL_FPoint middle = stage_middle(stage, tile, size);
    if (stage->far)
        draw_square(stage, middle, SDL_max(stage_dot(stage, size) - 2, stage->pen), 0xFFFFFFB0);
    else
        sprites_add(stage->sprites, look_of(subject, 0, size), middle, 1, SPRITE_PLAIN);
}

/* The dashes count from the line's end, so that they stand still while its start walks. */
static void draw_dashes(const Stage *stage, SDL_FPoint start, SDL_FPoint end) {
    const SDL_FPoint anchor = end;
    if (!stage_clip(stage, &end, &start)) return;
    const float length = hypotf(start.x - end.x, start.y - end.y);
    if (length < 1) return;
    const float period = 8 * stage->pen;
    const float offset = fmodf(hypotf(anchor.x - end.x, anchor.y - end.y), period);
    const SDL_FPoint way = {(start.x - end.x) / length, (start.y - end.y) / length};
    for (int i = 0; (float)i * period - offset < length; i++) {
        const float from = (float)i * period - offset;
        const float to = fminf(from + period / 2, length);
        shapes_line(stage->shapes, (SDL_FPoint){end.x + way.x * from, end.y + way.y * from},
                    (SDL_FPoint){end.x + way.x * to, end.y + way.y * to}, stage->pen, 0xFFFFFFC0);
    }
}

static bool is_new(Routes *routes, int32_t group) {
    if (routes->count == MOST_ROUTES) return false;
    for (int i = 0; i < routes->count; i++) {
        if (routes->groups[i] == group) return false;
    }
    routes->groups[routes->count++] = group;
    return true;
}

static void draw_route(const Stage *stage, MusterId id) {
    MusterUnit unit;
    if (!muster_world_unit(stage->frame->world, id, &unit)) return;
    MusterTile tiles[MUSTER_MAX_QUEUE + 2];
    const size_t count = muster_world_waypoints(stage->frame->world, id, tiles, SDL_arraysize(tiles));
    if (count < (unit.activity == MUSTER_ACTIVITY_PATROL ? 1U : 2U)) return;
    SDL_FPoint from = stage_pose(stage, &unit.pose);
    for (size_t i = 0; i < SDL_min(count, SDL_arraysize(tiles)); i++) {
        const SDL_FPoint to = stage_middle(stage, tiles[i], 1);
        draw_dashes(stage, from, to);
        if (stage_sees(stage, (MusterRect){tiles[i].x, tiles[i].y, 1, 1})) {
            sprites_add(stage->sprites, look_of(SUBJECT_FLAG, unit.pose.team, stage_legible(stage)), to, 1,
                        SPRITE_PLAIN);
        }
        from = to;
    }
}

static void draw_selection(const Stage *stage, const Chosen *chosen, const Poses *in_view) {
    Routes routes = {.count = 0};
    int32_t group = 0;
    for (size_t i = 0; i < chosen->count; i++) {
        const Goal *goal = &chosen->goals[i];
        if (goal->size == 0) continue;
        draw_place(stage, SUBJECT_GOAL, goal->tile, goal->size);
        if (goal->group != group && is_new(&routes, goal->group)) draw_route(stage, chosen->ids[i]);
        group = goal->group;
    }
    for (size_t i = 0; chosen->count > 0 && i < in_view->count; i++) {
        if (chosen_has(chosen, in_view->items[i].id)) draw_ring(stage, &in_view->items[i], WHITE);
    }
}

static void draw_slots(const Stage *stage) {
    const ViewFrame *frame = stage->frame;
    Look chevron = look_of(SUBJECT_CHEVRON, 0, 1);
    chevron.facing = stage_facing(stage, ((int)frame->slot_facing - MUSTER_FACING_E) * 32, 8);
    for (size_t i = 0; i < frame->slot_count; i++) {
        const MusterTile tile = frame->slots[i];
        draw_place(stage, SUBJECT_SLOT, tile, 1);
        if (frame->slot_facing == MUSTER_FACING_TRAVEL || stage->far ||
            !stage_sees(stage, (MusterRect){tile.x, tile.y, 1, 1}))
            continue;
        sprites_add(stage->sprites, chevron, stage_middle(stage, tile, 1), 1, SPRITE_PLAIN);
    }
}

static bool find_in_view(const Stage *stage, MusterId id, MusterPose *pose) {
    MusterUnit unit;
    if (id == 0 || !muster_world_unit(stage->frame->world, id, &unit)) return false;
    *pose = unit.pose;
    return stage_sees(stage, (MusterRect){unit.tile.x, unit.tile.y, pose->size, pose->size});
}

void markers_draw_below(const Stage *stage, const Chosen *chosen, const Poses *in_view) {
    const ViewFrame *frame = stage->frame;
    MusterPose pose;
    if (find_in_view(stage, frame->hovered, &pose)) draw_ring(stage, &pose, 0xFFFFFF80);
    draw_selection(stage, chosen, in_view);
    if (find_in_view(stage, frame->highlighted, &pose)) draw_ring(stage, &pose, HIGHLIGHT);
    draw_slots(stage);
}

static void draw_ghost_units(const Stage *stage, const Ghost *ghost, MusterColor tint) {
    const int32_t size = SDL_clamp(ghost->unit.size, 1, MUSTER_MAX_SIZE);
    const MusterRect area = ghost->area;
    if (stage->far || (int64_t)area.width * area.height > MOST_GHOST_UNITS) return;
    Look look = look_of(art_figure(ghost->unit.kind), ghost->unit.team, size);
    look.facing = ICON_FACING;
    for (int32_t y = area.y; y + size <= area.y + area.height; y += size) {
        for (int32_t x = area.x; x + size <= area.x + area.width; x += size) {
            sprites_add(stage->sprites, look, stage_feet(stage, stage_middle(stage, (MusterTile){x, y}, size), size), 1,
                        tint);
        }
    }
}

static void draw_ghost(const Stage *stage) {
    const Ghost *ghost = &stage->frame->ghost;
    if (ghost->type == GHOST_NONE) return;
    const MusterColor tint = ghost->refused ? 0xFF7060C0 : GHOST_TINT;
    MusterColor color = ghost->type == GHOST_DEMOLISH ? HIGHLIGHT : ALLOWED;
    if (ghost->refused) color = REFUSED;
    if (ghost->type == GHOST_TERRAIN)
        stage_fill(stage, ghost->area, color_faded(palette_terrain(ghost->terrain), 0.75F));
    if (ghost->type == GHOST_BUILDING) building_draw(stage, &(MusterBuilding){ghost->area, ghost->building}, tint);
    if (ghost->type == GHOST_UNITS) draw_ghost_units(stage, ghost, tint);
    if (ghost->type != GHOST_TERRAIN || ghost->refused) stage_fill(stage, ghost->area, color_faded(color, 0.3F));
    stage_outline(stage, ghost->area, stage->pen, color);
    if (!ghost->refused) return;
    const SDL_FRect box = camera_box_of(stage->camera, ghost->area);
    sprites_add(stage->sprites, look_of(SUBJECT_CROSS, 0, stage_legible(stage)),
                (SDL_FPoint){box.x + box.w / 2, box.y + box.h / 2}, 1, SPRITE_PLAIN);
}

/* An arrowhead over the unit, which shows in any crowd. */
static void point_at(const Stage *stage, const MusterPose *pose) {
    Look look = look_of(SUBJECT_CHEVRON, 0, stage_legible(stage));
    look.facing = 64;
    SDL_FPoint at = stage_pose(stage, pose);
    at.y -= stage->tile * (0.75F * (float)pose->size + 0.25F * (float)look.width);
    sprites_add(stage->sprites, look, at, 1, HIGHLIGHT);
}

void markers_draw_above(const Stage *stage) {
    const ViewFrame *frame = stage->frame;
    MusterPose pose;
    if (find_in_view(stage, frame->highlighted, &pose)) point_at(stage, &pose);
    for (size_t i = 1; i < frame->stroke_count; i++) {
        SDL_FPoint from = stage_point(stage, frame->stroke[i - 1]);
        SDL_FPoint to = stage_point(stage, frame->stroke[i]);
        if (stage_clip(stage, &from, &to)) shapes_line(stage->shapes, from, to, fmaxf(stage->pen, 2), WHITE);
    }
    draw_ghost(stage);
}
