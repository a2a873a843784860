#include "ground.h"

#include "game/view/palette.h"
#include "survey.h"

#include <math.h>

enum { GRAIN_TILES = 32, GRAIN_PER_TILE = GRAIN_SIDE / GRAIN_TILES };

/* Open terrain runs on under these, instead of ending before them. */
enum { IS_STANDING = IS_ROCK | IS_WALL | IS_BOULDER };

static const float CLIFF_HEIGHT = 0.42F; /* tiles */
static const float WALL_HEIGHT = 0.44F;
static const Pixel SHADE = 0x1C2630;
/* While painting, a bit of alpha that only masonry and planks lack: their joints could slip between two samples. */
static const Pixel SMOOTH = 0x01000000;

typedef struct Brush {
    const Land *land;
    Mapping to_world;
    Survey survey; /* has no plots where a pixel holds several tiles */
    const Grain *grain;
    float zoom;
    float detail;    /* from 0, where joints and planks are too small to show, to 1 */
    SDL_FPoint down; /* the way in the world that is down on screen */
} Brush;

/* A point, among the middles of the four tiles round it. */
typedef struct Spot {
    SDL_FPoint at;
    const Plot *plots[4];
    float weights[4];
    float grain;
} Spot;

void grain_make(Grain *grain) {
    for (int y = 0; y <= GRAIN_SIDE; y++) {
        for (int x = 0; x <= GRAIN_SIDE; x++) {
            /* Mirrored, so that it repeats without a seam. */
            const float across = (float)SDL_min(x, GRAIN_SIDE - x) / GRAIN_PER_TILE;
            const float down = (float)SDL_min(y, GRAIN_SIDE - y) / GRAIN_PER_TILE;
            grain->values[y][x] = 0.7F * land_noise(across * 1.1F + down * 0.5F, down * 1.3F - across * 0.4F) +
                                  0.3F * land_noise(across * 2.7F, down * 2.9F);
        }
    }
}

/* Rounds down, for values above -16. */
static inline int32_t below(float value) { return (int32_t)(value + 16) - 16; }

static inline float fraction(float value) { return value - (float)below(value); }

static inline float grain_at(const Grain *grain, SDL_FPoint at) {
    const SDL_FPoint cell = {at.x * GRAIN_PER_TILE, at.y * GRAIN_PER_TILE};
    const int x = below(cell.x) & (GRAIN_SIDE - 1);
    const int y = below(cell.y) & (GRAIN_SIDE - 1);
    const float *top = &grain->values[y][x];
    const float *bottom = &grain->values[y + 1][x];
    const float upper = top[0] + (top[1] - top[0]) * fraction(cell.x);
    const float lower = bottom[0] + (bottom[1] - bottom[0]) * fraction(cell.x);
    return upper + (lower - upper) * fraction(cell.y);
}

/* Halfway between straight, which makes diamonds of lone tiles, and eased, which makes stairs of diagonals. */
static inline float rounded(float share) { return share * (0.6F + share * (1.2F - 0.8F * share)); }

static inline Spot spot_at(const Brush *brush, SDL_FPoint at) {
    const Plot *first = survey_plot(&brush->survey, below(at.x - 0.5F), below(at.y - 0.5F));
    const Plot *lower = first + brush->survey.area.width;
    const float right = rounded(fraction(at.x - 0.5F));
    const float down = rounded(fraction(at.y - 0.5F));
    return (Spot){at,
                  {first, first + 1, lower, lower + 1},
                  {(1 - right) * (1 - down), right * (1 - down), (1 - right) * down, right * down},
                  grain_at(brush->grain, at)};
}

static inline float share_of(const Spot *spot, int terrains) {
    float share = 0;
    for (int i = 0; i < 4; i++) share += spot->plots[i]->is & terrains ? spot->weights[i] : 0;
    return share;
}

/* About how many tiles the spot lies inside those terrains; negative outside. */
static inline float inside(const Spot *spot, int terrains, int ignored, float wander) {
    const float share = share_of(spot, terrains);
    if (share == 0) return -0.5F;
    const float whole = spot->plots[0]->near & ignored ? 1.0001F - share_of(spot, ignored) : 1;
    const float part = share / whole;
    return part - 0.5F + spot->grain * wander * 4 * part * (1 - part);
}

static inline Pixel blend(Pixel under, Pixel over, float share) {
    return pixel_mix(under, over, (uint32_t)(clamp_unit(share) * 256));
}

/* How much of a pixel lies inside an edge. */
static inline float cover(const Brush *brush, float distance) {
    return clamp_unit(distance * (brush->zoom + 1) + 0.5F);
}

/* Three shades in patches. */
static inline Pixel patches(MusterTerrain terrain, float tone, Pixel dark, Pixel light) {
    const Pixel base = pixel_from_color(palette_terrain(terrain));
    const float strength = fabsf(tone);
    return blend(base, tone < 0 ? dark : light, strength * 0.7F + 0.4F * clamp_unit((strength - 0.24F) * 24));
}

static Pixel paint_open(const Brush *brush, const Spot *spot, float tone) {
    const int near = spot->plots[0]->near;
    Pixel pixel = patches(MUSTER_TERRAIN_GROUND, tone, 0x90AF62, 0xADC274);
    if (near & (IS_GRASS | IS_FOREST)) {
        const float distance = inside(spot, IS_GRASS | IS_FOREST, IS_STANDING | IS_WATER, 0.42F);
        pixel = blend(pixel, patches(MUSTER_TERRAIN_GRASS, tone, 0x6C994F, 0x82AB5A), cover(brush, distance));
    }
    if (near & IS_FOREST) {
        const Pixel floor = brush->zoom < 3 ? patches(MUSTER_TERRAIN_FOREST, tone, 0x2E5E3D, 0x437844) : 0x3A6440;
        pixel = blend(pixel, floor, (inside(spot, IS_FOREST, 0, 0.1F) + 0.05F) * 3);
    }
    if (near & IS_MUD) {
        const float distance = inside(spot, IS_MUD, IS_STANDING | IS_WATER, 0.22F);
        pixel = blend(pixel, 0x94885A, cover(brush, distance + 0.14F));
        pixel = blend(pixel, patches(MUSTER_TERRAIN_MUD, spot->grain, 0x785C40, 0x917452), cover(brush, distance));
    }
    if (near & (IS_ROAD | IS_BRIDGE)) {
        const float distance = inside(spot, IS_ROAD | IS_BRIDGE, IS_STANDING, 0.12F);
        pixel = blend(pixel, 0xB9AE7A, cover(brush, distance + 0.08F));
        pixel = blend(pixel, patches(MUSTER_TERRAIN_ROAD, tone + spot->grain * 0.3F, 0xD1BA8A, 0xE0CCA0),
                      cover(brush, distance - 0.03F));
    }
    return pixel;
}

static float depth_at(const Spot *spot) {
    float depth = 0;
    for (int i = 0; i < 4; i++) depth += spot->plots[i]->depth * spot->weights[i];
    return depth;
}

static float tone_at(const Spot *spot) {
    float tone = 0;
    for (int i = 0; i < 4; i++) tone += spot->plots[i]->tone * spot->weights[i];
    return tone;
}

static Pixel paint_water(const Brush *brush, const Spot *spot, float tone, Pixel pixel) {
    const float distance = inside(spot, IS_WATER | IS_BRIDGE, IS_STANDING, 0.1F);
    const Pixel bank = blend(0xE2D3A2, 0xB8A878, cover(brush, distance + 0.07F));
    const float ramp = spot->plots[0]->near & IS_BRIDGE ? cover(brush, inside(spot, IS_ROAD | IS_BRIDGE, 0, 0)) : 0;
    pixel = blend(pixel, bank, cover(brush, distance + 0.3F + spot->grain * 0.1F) - ramp);
    const float depth = depth_at(spot) + spot->grain * 0.18F + tone * 0.3F;
    Pixel water = blend(0x6CBAC8, pixel_from_color(palette_terrain(MUSTER_TERRAIN_WATER)),
                        (depth - 0.6F) * 0.6F + 0.3F * cover(brush, depth - 1.3F));
    water = blend(water, 0x3878A8, (depth - 2.2F) * 0.35F + 0.2F * cover(brush, depth - 2.8F));
    water = blend(water, 0xE4F4F0, 0.8F * brush->detail * cover(brush, 0.07F + spot->grain * 0.04F - distance));
    return blend(pixel, water, cover(brush, distance));
}

static const Plot *plot_at(const Brush *brush, SDL_FPoint at) {
    return survey_plot(&brush->survey, below(at.x), below(at.y));
}

static SDL_FPoint moved_down(const Brush *brush, SDL_FPoint at, float distance) {
    return (SDL_FPoint){at.x + brush->down.x * distance, at.y + brush->down.y * distance};
}

/* How much of a pixel a line covers, where lines of that width repeat `count` times a tile. */
static float lines(const Brush *brush, float place, float count, float width) {
    const float distance = (0.5F - fabsf(fraction(place * count) - 0.5F)) / count;
    return brush->detail * cover(brush, width / 2 - distance);
}

static Pixel paint_bridge(const Brush *brush, SDL_FPoint at) {
    const Plot *plot = plot_at(brush, at);
    const float along = plot->crossed_upward ? at.y : at.x;
    const float across = fraction(plot->crossed_upward ? at.x : at.y);
    const float weathering = (float)(land_dice(below(along * 3), 0) & 255) / 255;
    Pixel pixel = blend(0xAA7C4A, 0xC49862, weathering);
    pixel = blend(pixel, 0x74502E, 0.7F * lines(brush, along, 3, 0.035F));
    const Plot *beside = plot + (across < 0.5F ? -1 : 1) * (plot->crossed_upward ? 1 : brush->survey.area.width);
    if (beside->is == IS_BRIDGE) return pixel;
    const float edge = 0.5F - fabsf(across - 0.5F);
    pixel = blend(pixel, 0x4A3020, cover(brush, 0.17F - edge));
    const Pixel rail = blend(0x8A5A33, 0xDCB67C, lines(brush, along + 0.5F, 1, 0.16F));
    return blend(pixel, rail, cover(brush, 0.05F - fabsf(edge - 0.08F)));
}

static Pixel paint_wall(const Brush *brush, SDL_FPoint at) {
    const bool face = plot_at(brush, moved_down(brush, at, WALL_HEIGHT))->is != IS_WALL;
    const float courses = face ? 3 / WALL_HEIGHT : 2;
    const float down = face ? 1 - fraction(at.y) : at.y;
    const int32_t course = below(down * courses);
    const float along = at.x + (float)(course & 1) * 0.25F;
    const float weathering = (float)(land_dice(below(along * 2), course + below(at.y)) & 255) / 255;
    const float joint = fmaxf(lines(brush, along, 2, 0.03F), lines(brush, down, courses, 0.025F));
    Pixel pixel = face ? blend(blend(0x7C7880, 0x918C90, weathering), 0x504C58, joint * 0.8F)
                       : blend(blend(0xBDB8AE, 0xCFCABE, weathering), 0x948F8C, joint * 0.7F);
    if (!face && plot_at(brush, moved_down(brush, at, WALL_HEIGHT + 0.06F))->is != IS_WALL) pixel = 0xE6E2D6;
    const float rim = fmaxf(0.04F, 1 / (brush->zoom + 4));
    const int around = plot_at(brush, (SDL_FPoint){at.x - rim, at.y - rim})->is |
                       plot_at(brush, (SDL_FPoint){at.x + rim, at.y - rim})->is |
                       plot_at(brush, (SDL_FPoint){at.x - rim, at.y + rim})->is |
                       plot_at(brush, (SDL_FPoint){at.x + rim, at.y + rim})->is;
    return blend(pixel, 0x45424F, around != IS_WALL ? 0.9F : 0);
}

/* Rock fills its tiles to the corners more than soft terrain does. */
static float inside_rock(const Spot *spot) { return inside(spot, IS_ROCK, 0, 0.1F) + 0.04F; }

/* How high a rock rises at a spot, in terraces. */
static float height_at(const Spot *spot) {
    const float depth = depth_at(spot);
    return 1.2F + depth * (0.55F + tone_at(spot) * 0.42F) + spot->grain * 0.04F;
}

static Pixel paint_terraces(const Brush *brush, const Spot *spot, const Spot *foot) {
    static const Pixel TERRACES[] = {0x838086, 0x8F8B8E, 0x9C9796, 0xAAA49F, 0xB9B3AB};
    const float sharpness = brush->zoom * 3;
    const float height = height_at(spot) - 1.1F;
    const int edge = SDL_clamp((int)(height + 0.5F), 1, (int)SDL_arraysize(TERRACES) - 1);
    const float drop = height_at(foot) - 1.1F - (float)edge;
    const Pixel upper = blend(0x6A6671, TERRACES[edge], drop * sharpness + 0.5F);
    const Pixel pixel = blend(TERRACES[edge - 1], upper, (height - (float)edge) * sharpness + 0.5F);
    return blend(pixel, 0x76866A, 0.08F + spot->grain * 0.1F);
}

static Pixel paint_rock(const Brush *brush, const Spot *spot, Pixel pixel) {
    const float distance = inside_rock(spot);
    if (cover(brush, distance) == 0) return pixel;
    const Spot foot = spot_at(brush, moved_down(brush, spot->at, CLIFF_HEIGHT));
    Pixel top = paint_terraces(brush, spot, &foot);
    if (spot->plots[0]->near == IS_ROCK) return top;

    const float brink = inside_rock(&foot);
    const float fold =
        grain_at(brush->grain, (SDL_FPoint){(spot->at.x - spot->at.y * brush->down.x) * 3 + 4096, spot->at.y * 0.4F});
    const Pixel face = blend(0x54515E, 0x6E6B76, fold * 6 + 0.5F);
    top = blend(top, 0xB8B4B0, fmaxf(cover(brush, 0.09F - brink), 0.5F * cover(brush, 0.15F - distance)));
    const Pixel rock =
        blend(blend(face, top, cover(brush, brink)), 0x45424F, brush->detail * cover(brush, 0.05F - distance));
    return blend(pixel, rock, cover(brush, distance));
}

static Pixel cast_shadows(const Brush *brush, const Spot *spot, Pixel pixel) {
    const SDL_FPoint caster = moved_down(brush, (SDL_FPoint){spot->at.x - 0.16F, spot->at.y}, -0.2F);
    const int casting = plot_at(brush, caster)->is;
    float shadow = casting == IS_WALL || (casting == IS_BRIDGE && plot_at(brush, spot->at)->is == IS_WATER) ? 1 : 0;
    if (shadow == 0 && spot->plots[0]->near & IS_ROCK) {
        const Spot other = spot_at(brush, caster);
        shadow = cover(brush, inside_rock(&other));
    }
    return blend(pixel, SHADE, shadow * 0.26F);
}

static Pixel paint_pixel(const Brush *brush, SDL_FPoint at) {
    const Spot spot = spot_at(brush, at);
    const int near = spot.plots[0]->near;
    if (near == IS_ROCK) return paint_rock(brush, &spot, 0);
    const float tone = (tone_at(&spot) + spot.grain * 0.07F) * (0.55F + 0.45F * brush->detail);
    if (near & (IS_WALL | IS_BRIDGE)) {
        const int own = plot_at(brush, at)->is;
        if (own == IS_WALL) return paint_wall(brush, at) & ~SMOOTH;
        if (own == IS_BRIDGE) return paint_bridge(brush, at) & ~SMOOTH;
    }
    Pixel pixel = near == IS_WATER ? 0 : paint_open(brush, &spot, tone);
    if (near & IS_WATER) pixel = paint_water(brush, &spot, tone, pixel);
    if (near & (IS_ROCK | IS_WALL | IS_BRIDGE)) pixel = cast_shadows(brush, &spot, pixel);
    return near & IS_ROCK ? paint_rock(brush, &spot, pixel) : pixel;
}

/* Where a pixel holds several tiles: the mean colour of four of them. */
static Pixel paint_far_pixel(const Land *land, SDL_FPoint at, float spread) {
    PixelSum sum = {0, 0};
    for (int i = 0; i < 4; i++) {
        const MusterTerrain terrain =
            land_at(land, (int32_t)(at.x + (i & 1 ? spread : -spread)), (int32_t)(at.y + (i & 2 ? spread : -spread)));
        pixel_sum_add(&sum, pixel_from_color(palette_terrain(terrain)));
    }
    return pixel_sum_mean(sum, 4);
}

static Pixel paint_at(const Brush *brush, int x, int y) {
    const SDL_FPoint at = mapping_apply(&brush->to_world, (SDL_FPoint){(float)x + 0.5F, (float)y + 0.5F});
    if (!land_holds(brush->land, at)) return BACKDROP;
    return brush->survey.plots ? paint_pixel(brush, at) : paint_far_pixel(brush->land, at, 0.25F / brush->zoom);
}

/* Most pixels lie between two of nearly one colour, and their mean will do. */
static inline Pixel paint_between(const Brush *brush, int x, int y, Pixel before, Pixel after) {
    const uint32_t apart = ((before & 0xFFFFFFU) + 0x040404U - (after & 0xFFFFFFU)) & 0xFFF8F8F8U;
    return apart == 0 && (before & after & SMOOTH) ? pixel_mix(before, after, 128) : paint_at(brush, x, y);
}

static void paint_interlaced(const Brush *brush, Picture *picture) {
    const int width = picture->width;
    for (int y = 0; y < picture->height; y += 2) {
        Pixel *row = &picture->pixels[y * width];
        for (int x = 0; x < width; x += 2) row[x] = paint_at(brush, x, y);
        for (int x = 1; x < width; x += 2)
            row[x] = paint_between(brush, x, y, row[x - 1], x + 1 < width ? row[x + 1] : 0);
    }
    for (int y = 1; y < picture->height; y += 2) {
        Pixel *row = &picture->pixels[y * width];
        for (int x = 0; x < width; x++)
            row[x] = paint_between(brush, x, y, row[x - width], y + 1 < picture->height ? row[x + width] : 0);
    }
}

void ground_render(Picture *picture, const Camera *camera, const Land *land, const Grain *grain) {
    const Projection projection = camera->projection;
    Brush brush = {.land = land,
                   .to_world = camera_screen_to_world(camera),
                   .grain = grain,
                   .zoom = camera->zoom,
                   .detail = clamp_unit((camera->zoom - 3) / 16),
                   .down = projection.isometric ? (SDL_FPoint){0.8F, 0.8F} : (SDL_FPoint){0, 1}};
    const float tile_pixels = camera->zoom * camera->zoom * projection.aspect / (projection.isometric ? 2.0F : 1.0F);
    const SDL_FRect screen = {0, 0, (float)picture->width, (float)picture->height};
    if (tile_pixels >= 1) survey_make(&brush.survey, land, camera_area_under(camera, screen));
    const int count = picture->width * picture->height;
    if (tile_pixels >= 9)
        paint_interlaced(&brush, picture);
    else
        for (int i = 0; i < count; i++) picture->pixels[i] = paint_at(&brush, i % picture->width, i / picture->width);
    for (int i = 0; i < count; i++) picture->pixels[i] |= PIXEL_OPAQUE;
    survey_free(&brush.survey);
}
