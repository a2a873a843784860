#include "figure.h"

#include <math.h>

static const float TILT = 0.6F;       /* how much the ground is foreshortened */
static const float LEAST_TURN = 0.5F; /* the sine of the angle that a loose part keeps from edge on */
static const float DEGREE = 0.01745329F;

/* How far into each kind of motion a frame is. */
typedef struct Motion {
    float stride, bob, spin, strike;
} Motion;

static const Motion MOTIONS[FRAME_STRIKE + STRIKE_FRAMES] = {
    {0, 0, 0, 0},     {1, 0, 0, 0},         {0, 1, 0.25F, 0},    {-1, 0, 0.5F, 0},
    {0, 1, 0.75F, 0}, {-0.3F, 1, 0, -0.5F}, {0.6F, -0.5F, 0, 1}, {0.3F, 0, 0, 0.45F},
};

/* A direction on the ground as it shows on screen; if `loose`, never straight up or down. */
static SDL_FPoint foreshorten(SDL_FPoint direction, bool loose) {
    if (loose && fabsf(direction.x) < LEAST_TURN) direction.x = direction.x < -0.01F ? -LEAST_TURN : LEAST_TURN;
    return (SDL_FPoint){direction.x, direction.y * TILT};
}

static SDL_FPoint combine(SDL_FPoint first, float first_share, SDL_FPoint second, float second_share) {
    return (SDL_FPoint){first.x * first_share + second.x * second_share,
                        first.y * first_share + second.y * second_share};
}

/* Places a part, and returns how near it is to the viewer. */
static float place(Placement *placement, const Part *part, Stance stance, float scale) {
    const Motion motion = MOTIONS[stance.frame];
    const SDL_FPoint ahead = {cosf(stance.facing), sinf(stance.facing)};
    const SDL_FPoint right = {-ahead.y, ahead.x};
    const bool loose = part_has(part, "data-loose", NULL);

    SDL_FPoint x_axis = {1, 0};
    SDL_FPoint y_axis = {0, 1};
    const bool flat = part_has(part, "data-plane", "flat");
    if (flat || part_has(part, "data-plane", "side")) x_axis = foreshorten(ahead, loose);
    if (flat) y_axis = foreshorten(right, false);
    if (part_has(part, "data-plane", "front")) x_axis = foreshorten(right, loose);
    const float angle =
        DEGREE * (part_number(part, "data-spin") * motion.spin + part_number(part, "data-strike") * motion.strike);
    const SDL_FPoint turn = {cosf(angle) * scale, sinf(angle) * scale};

    const float forward = part->at.x + part_number(part, "data-stride") * motion.stride +
                          part_number(part, "data-thrust") * motion.strike;
    const SDL_FPoint ground = combine(ahead, forward, right, part_number(part, "data-side"));
    const float height = part_number(part, "data-bob") * motion.bob - part->at.y;
    *placement = (Placement){part,
                             combine(x_axis, turn.x, y_axis, turn.y),
                             combine(x_axis, -turn.y, y_axis, turn.x),
                             {ground.x * scale, (ground.y * TILT - height) * scale}};
    return ground.y - part->at.y * TILT;
}

static bool is_shown(const Part *part, MusterLoad load) {
    static const char *const LOADS[MUSTER_LOAD_COUNT] = {"none", "gold", "wood"};
    return !part_has(part, "data-load", NULL) || part_has(part, "data-load", LOADS[load]);
}

/* Places the parts from back to front, and returns how many there are. */
static size_t pose(Placement *placements, const Sheet *sheet, Stance stance, float scale) {
    float depths[SHEET_MAX_PARTS];
    float depth = 0;
    size_t count = 0;
    for (const Part *part = sheet->parts; part < sheet->parts + sheet->count; part++) {
        if (!is_shown(part, stance.load)) continue;
        Placement placement;
        const float own_depth = place(&placement, part, stance, scale);
        if (!part_has(part, "data-attached", NULL)) depth = own_depth;
        size_t slot = count++;
        for (; slot > 0 && depths[slot - 1] > depth; slot--) {
            placements[slot] = placements[slot - 1];
            depths[slot] = depths[slot - 1];
        }
        placements[slot] = placement;
        depths[slot] = depth;
    }
    return count;
}

Picture figure_render(const Figure *figure, Stance stance, int size, float tile, MusterColor team) {
    const float span = tile * (float)size;
    /* A little turn towards the viewer shows the face where a true profile would not. */
    if (!figure->wheeled) stance.facing += cosf(stance.facing) * 0.28F;
    Placement placements[SHEET_MAX_PARTS];
    const size_t count = pose(placements, &figure->sheet, stance, span / (float)figure->size / SHEET_UNITS);
    const SDL_Point reach = {(int)(span * 0.7F) + 3, (int)(span * 1.2F) + 3};
    const SDL_Rect box = {-reach.x, -reach.y, 2 * reach.x, reach.y + (int)(span * 0.4F) + 3};
    Picture picture = sheet_render(placements, count, box, team);
    picture_outline(&picture, tile);
    picture_shadow(&picture, (SDL_FPoint){span * 0.04F, 0},
                   (SDL_FPoint){span * (size > 1 ? 0.43F : 0.36F), span * (size > 1 ? 0.25F : 0.19F)});
    return picture;
}
