/* What each part of the view draws with, and the geometry that they share. */
#ifndef GAME_VIEW_STAGE_H
#define GAME_VIEW_STAGE_H

#include "art/sprites.h"
#include "shapes.h"
#include "view.h"

typedef struct Stage {
    const ViewFrame *frame;
    const Camera *camera;
    SDL_Renderer *renderer;
    Sprites *sprites;
    Shapes *shapes;
    Mapping to_screen;
    MusterRect visible; /* with a margin for what stands just outside */
    float tile;         /* pixels to a tile of upright art */
    float pen;          /* the width of a line, in pixels */
    bool far;           /* units are dots */
} Stage;

/* A stage to measure with. It has nothing to draw on yet. */
Stage stage_make(const ViewFrame *frame);
/* Draws the shapes that have been added, and then the sprites. */
void stage_flush(const Stage *stage);
void stage_fill(const Stage *stage, MusterRect area, MusterColor color);
void stage_outline(const Stage *stage, MusterRect area, float thickness, MusterColor color);
/* Cuts a line to the part near the viewport. Returns false if there is none. */
bool stage_clip(const Stage *stage, SDL_FPoint *from, SDL_FPoint *to);
/* A circle on the ground, of a radius in tiles, round a screen point. */
void stage_circle(const Stage *stage, SDL_FPoint middle, float radius, float thickness, MusterColor color);
/* A bar with its top middle at a screen point, filled by a share from 0 to 1. */
void stage_health_bar(const Stage *stage, SDL_FPoint at, float width, float share);

static inline SDL_FPoint world_point(MusterPoint point) {
    return (SDL_FPoint){(float)point.x / MUSTER_ONE, (float)point.y / MUSTER_ONE};
}

static inline SDL_FPoint stage_point(const Stage *stage, SDL_FPoint world) {
    return mapping_apply(&stage->to_screen, world);
}

/* The middle on screen of something of that size with its top left on the tile. */
static inline SDL_FPoint stage_middle(const Stage *stage, MusterTile tile, int32_t size) {
    return stage_point(stage, (SDL_FPoint){(float)tile.x + (float)size / 2, (float)tile.y + (float)size / 2});
}

/* The middle of a unit on screen, between two ticks. */
static inline SDL_FPoint stage_pose(const Stage *stage, const MusterPose *pose) {
    const float behind = (1 - stage->frame->blend) / MUSTER_ONE;
    const SDL_FPoint now = world_point(pose->position);
    const float half = (float)pose->size / 2;
    return stage_point(stage, (SDL_FPoint){now.x + half + (float)(pose->previous.x - pose->position.x) * behind,
                                           now.y + half + (float)(pose->previous.y - pose->position.y) * behind});
}

/* Where the feet of a figure are. Seen square on, it stands low on its tiles, so that its body covers them. */
static inline SDL_FPoint stage_feet(const Stage *stage, SDL_FPoint middle, int32_t size) {
    if (!stage->camera->projection.isometric) middle.y += stage->tile * (0.12F + 0.1F * (float)size);
    return middle;
}

/* The side in pixels of a unit's dot. */
static inline float stage_dot(const Stage *stage, int32_t size) {
    return whole_pixel(SDL_max(stage->tile * ((float)size - 0.25F), 2 * stage->camera->density));
}

/* The size in tiles at which a sign can be made out at this zoom. */
static inline int32_t stage_legible(const Stage *stage) {
    return 1 + (int32_t)SDL_min(24 * stage->camera->density / stage->tile, 250);
}

static inline bool stage_sees(const Stage *stage, MusterRect area) {
    const MusterRect seen = stage->visible;
    return area.x < seen.x + seen.width && area.y < seen.y + seen.height && area.x + area.width > seen.x &&
           area.y + area.height > seen.y;
}

/* From a heading in the world to the nearest of that many facings on screen, both in 256ths of a turn. */
static inline uint8_t stage_facing(const Stage *stage, int heading, int facings) {
    const int step = 256 / facings;
    return (uint8_t)((heading + (stage->camera->projection.isometric ? 32 : 0) + step / 2) & -step);
}

#endif
