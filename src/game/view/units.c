#include "units.h"

#include "palette.h"

#include <math.h>

enum { BANDS = 1024, TICKS_A_BLOW = 18, SHADE_COUNT = 4, NO_UNIT = -1 };
enum { BADGE_FLAGS = MUSTER_POSE_BLOCKED | MUSTER_POSE_HOLD | MUSTER_POSE_COMMANDER | MUSTER_POSE_FLEEING };

/* Pixels to a tile, from which figures have 16 facings instead of 8, and from which they move their limbs. */
static const float FINE_TILE = 20;
static const float LIVELY_TILE = 10;
static const float FIGURE_HEIGHT = 0.98F; /* of its size */
static const float SMALLEST_PICK = 5;     /* window points */

/* A unit's place in the drawing order: the screen is cut into level bands, each with a chain of units. */
struct Standing {
    SDL_FPoint feet;
    int32_t next;
};

void units_free(Units *units) {
    poses_free(&units->poses);
    SDL_free(units->standings);
    *units = (Units){0};
}

static void draw_dots(const Units *units, const Stage *stage) {
    SDL_Vertex *quad = units->poses.count > 0 ? shapes_add(stage->shapes, units->poses.count) : NULL;
    if (!quad) return;
    /* In one flat colour a dense crowd would look like a lake. */
    static const Pixel SHADES[SHADE_COUNT] = {0x000000, 0x48100818, 0x000000, 0x50FFFFFF};
    SDL_Color colors[MUSTER_MAX_TEAMS + 1][SHADE_COUNT];
    for (int i = 0; i < (MUSTER_MAX_TEAMS + 1) * SHADE_COUNT; i++) {
        const Pixel pixel = pixel_over(pixel_from_color(palette_team(i / SHADE_COUNT)), SHADES[i % SHADE_COUNT]);
        colors[i / SHADE_COUNT][i % SHADE_COUNT] = color_to_sdl(pixel << 8 | 255);
    }
    float sides[MUSTER_MAX_SIZE + 1];
    for (int32_t size = 1; size <= MUSTER_MAX_SIZE; size++) sides[size] = stage_dot(stage, size);
    for (size_t i = 0; i < units->poses.count; i++) {
        const MusterPose *pose = &units->poses.items[i];
        const SDL_FPoint middle = stage_pose(stage, pose);
        const float side = sides[pose->size];
        const SDL_FPoint corner = {whole_pixel(middle.x - side / 2), whole_pixel(middle.y - side / 2)};
        const SDL_Color color = colors[pose->team][(uint32_t)pose->id * 0x9E3779B1U >> 30];
        *quad++ = (SDL_Vertex){corner, color, {0, 0}};
        *quad++ = (SDL_Vertex){{corner.x + side, corner.y}, color, {0, 0}};
        *quad++ = (SDL_Vertex){{corner.x + side, corner.y + side}, color, {0, 0}};
        *quad++ = (SDL_Vertex){{corner.x, corner.y + side}, color, {0, 0}};
    }
}

static uint8_t frame_of(const MusterPose *pose, uint32_t tick) {
    if (pose->position.x != pose->previous.x || pose->position.y != pose->previous.y) {
        return (uint8_t)(FRAME_WALK + pose->stride * WALK_FRAMES / 65536);
    }
    if (!(pose->flags & (MUSTER_POSE_FIGHTING | MUSTER_POSE_WORKING))) return FRAME_STAND;
    const uint32_t beat = (tick + (uint32_t)pose->id * 7) % TICKS_A_BLOW / 4;
    return (uint8_t)(beat < STRIKE_FRAMES ? FRAME_STRIKE + beat : FRAME_STAND);
}

static void draw_badges(const Stage *stage, const MusterPose *pose, SDL_FPoint feet) {
    static const struct {
        uint8_t flag;
        Subject subject;
    } BADGES[] = {{MUSTER_POSE_COMMANDER, SUBJECT_COMMANDER},
                  {MUSTER_POSE_BLOCKED, SUBJECT_BLOCKED},
                  {MUSTER_POSE_FLEEING, SUBJECT_FLEEING},
                  {MUSTER_POSE_HOLD, SUBJECT_HOLD}};
    const float span = stage->tile * (float)pose->size;
    SDL_FPoint at = {feet.x, feet.y - span * FIGURE_HEIGHT};
    if (pose->health < 255) stage_health_bar(stage, at, span * 0.66F, (float)pose->health / 255);
    at.y -= stage->tile * (pose->health < 255 ? 0.24F : 0.08F);
    for (size_t i = 0; i < SDL_arraysize(BADGES); i++) {
        if (!(pose->flags & BADGES[i].flag)) continue;
        sprites_add(stage->sprites, look_of(BADGES[i].subject, 0, 1), at, 1, SPRITE_PLAIN);
        at.x += stage->tile * 0.42F;
    }
}

/* Chains the units into bands. Returns whether any has a badge or a health bar. */
static bool line_up(const Units *units, const Stage *stage, int32_t bands[BANDS]) {
    const SDL_Rect port = stage->camera->viewport;
    const float reach = stage->tile * MUSTER_MAX_SIZE;
    const float top = (float)port.y - reach;
    const float density = BANDS / ((float)port.h + 2 * reach);
    bool marked = false;
    for (int i = 0; i < BANDS; i++) bands[i] = NO_UNIT;
    for (size_t i = 0; i < units->poses.count; i++) {
        const MusterPose *pose = &units->poses.items[i];
        const SDL_FPoint feet = stage_feet(stage, stage_pose(stage, pose), pose->size);
        const int band = (int)((feet.y - top) * density);
        units->standings[i] = (Standing){feet, NO_UNIT};
        if (band < 0 || band >= BANDS || feet.x < (float)port.x - reach || feet.x > (float)(port.x + port.w) + reach)
            continue;
        units->standings[i].next = bands[band];
        bands[band] = (int32_t)i;
        marked |= pose->health < 255 || pose->flags & BADGE_FLAGS;
    }
    return marked;
}

static void draw_figures(const Units *units, const Stage *stage) {
    int32_t bands[BANDS];
    const bool marked = line_up(units, stage, bands);
    const MusterWorld *world = stage->frame->world;
    const uint32_t tick = (uint32_t)muster_world_tick(world);
    const int facings = stage->tile >= FINE_TILE ? 16 : 8;
    uint8_t subjects[MUSTER_MAX_KINDS + 1];
    SDL_memset(subjects, SUBJECT_COUNT, sizeof subjects);
    for (int band = 0; band < BANDS; band++) {
        for (int32_t i = bands[band]; i != NO_UNIT; i = units->standings[i].next) {
            const MusterPose *pose = &units->poses.items[i];
            uint8_t *subject = &subjects[pose->kind];
            if (*subject == SUBJECT_COUNT) *subject = (uint8_t)art_figure(muster_world_kind_name(world, pose->kind));
            Look look = look_of((Subject)*subject, pose->team, pose->size);
            look.facing = stage_facing(stage, pose->heading, facings);
            look.frame = stage->tile >= LIVELY_TILE ? frame_of(pose, tick) : FRAME_STAND;
            if (pose->flags & MUSTER_POSE_GOLD) look.load = MUSTER_LOAD_GOLD;
            if (pose->flags & MUSTER_POSE_WOOD) look.load = MUSTER_LOAD_WOOD;
            sprites_add(stage->sprites, look, units->standings[i].feet, 1, SPRITE_PLAIN);
        }
    }
    if (!marked) return;
    sprites_flush(stage->sprites);
    for (size_t i = 0; i < units->poses.count; i++)
        draw_badges(stage, &units->poses.items[i], units->standings[i].feet);
}

void units_draw(Units *units, const Stage *stage) {

    if (!stage->far && units->capacity < units->poses.count) {
        SDL_free(units->standings);
        units->standings = SDL_malloc(units->poses.capacity * sizeof *units->standings);
        units->capacity = units->standings ? units->poses.capacity : 0;
    }
    if (stage->far || units->capacity < units->poses.count)
        draw_dots(units, stage);
    else
        draw_figures(units, stage);
}

MusterId units_pick(Units *units, const Stage *stage, SDL_FPoint screen) {
    const float least = SMALLEST_PICK * stage->camera->density;
    const float reach = stage->tile * MUSTER_MAX_SIZE + least;
    const MusterRect area =
        camera_area_under(stage->camera, (SDL_FRect){screen.x - reach, screen.y - reach, 2 * reach, 2 * reach});
    poses_read(&units->poses, stage->frame->world, &area);
    MusterId nearest = 0;
    float nearest_distance = 1;
    for (size_t i = 0; i < units->poses.count; i++) {
        const MusterPose *pose = &units->poses.items[i];
        const float span = stage->tile * (float)pose->size;
        SDL_FPoint body = stage_pose(stage, pose);
        if (!stage->far) body.y = stage_feet(stage, body, pose->size).y - span * 0.32F;
        const float distance =
            hypotf((screen.x - body.x) / fmaxf(span * 0.55F, least), (screen.y - body.y) / fmaxf(span * 0.65F, least));
        if (distance >= nearest_distance) continue;
        nearest = pose->id;
        nearest_distance = distance;
    }
    return nearest;
}
