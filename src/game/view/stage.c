#include "stage.h"

#include <math.h>

static const float SMALLEST_FIGURE = 7; /* pixels */
static const float ISOMETRIC_SCALE = 0.62F;

Stage stage_make(const ViewFrame *frame) {
    const Camera *camera = frame->camera;
    const float tile =
        camera->zoom * (camera->projection.isometric ? ISOMETRIC_SCALE : fminf(camera->projection.aspect, 1));
    const SDL_Rect port = camera->viewport;
    const float margin = tile * 2;
    const SDL_FRect wider = {(float)port.x - margin, (float)port.y - margin, (float)port.w + 2 * margin,
                             (float)port.h + 2 * margin};
    return (Stage){.frame = frame,
                   .camera = camera,
                   .to_screen = camera_world_to_screen(camera),
                   .visible = camera_area_under(camera, wider),
                   .tile = tile,
                   .pen = roundf(SDL_clamp(0.6F + tile / 15, camera->density, 3 * camera->density)),
                   .far = tile < SMALLEST_FIGURE};
}

void stage_flush(const Stage *stage) {
    shapes_flush(stage->shapes, stage->renderer, NULL);
    sprites_flush(stage->sprites);
}

/* Cuts an area to a little more than what is in view, since renderers draw far-flung triangles slowly or wrongly. */
static bool cut_corners(const Stage *stage, MusterRect area, SDL_FPoint corners[4]) {
    const MusterRect seen = stage->visible;
    SDL_Rect cut;
    if (!SDL_IntersectRect(&(SDL_Rect){area.x, area.y, area.width, area.height},
                           &(SDL_Rect){seen.x - 3, seen.y - 3, seen.width + 6, seen.height + 6}, &cut))
        return false;
    camera_corners_of(stage->camera, (MusterRect){cut.x, cut.y, cut.w, cut.h}, corners);
    for (int i = 0; i < 4; i++) corners[i] = (SDL_FPoint){whole_pixel(corners[i].x), whole_pixel(corners[i].y)};
    return true;
}

void stage_fill(const Stage *stage, MusterRect area, MusterColor color) {
    SDL_FPoint corners[4];
    if (cut_corners(stage, area, corners)) shapes_quad(stage->shapes, corners, color);
}

void stage_outline(const Stage *stage, MusterRect area, float thickness, MusterColor color) {
    SDL_FPoint corners[4];
    if (!cut_corners(stage, area, corners)) return;
    if (stage->camera->projection.isometric) {
        for (int i = 0; i < 4; i++) shapes_line(stage->shapes, corners[i], corners[(i + 1) % 4], thickness, color);
    } else {
        const SDL_FRect box = {corners[0].x, corners[0].y, corners[2].x - corners[0].x, corners[2].y - corners[0].y};
        shapes_frame(stage->shapes, box, thickness, color);
    }
}

/* Narrows the shares of a line that lie between two bounds on one axis. */
static bool clip_axis(float start, float span, float least, float most, SDL_FPoint *shares) {
    if (span == 0) return start >= least && start <= most;
    const float first = (least - start) / span;
    const float second = (most - start) / span;
    *shares = (SDL_FPoint){SDL_max(shares->x, SDL_min(first, second)), SDL_min(shares->y, SDL_max(first, second))};
    return shares->x < shares->y;
}

bool stage_clip(const Stage *stage, SDL_FPoint *from, SDL_FPoint *to) {
    const SDL_Rect port = stage->camera->viewport;
    const float margin = stage->pen * 6;
    const SDL_FPoint start = *from;
    const SDL_FPoint span = {to->x - start.x, to->y - start.y};
    SDL_FPoint shares = {0, 1};
    if (!clip_axis(start.x, span.x, (float)port.x - margin, (float)(port.x + port.w) + margin, &shares) ||
        !clip_axis(start.y, span.y, (float)port.y - margin, (float)(port.y + port.h) + margin, &shares)) {
        return false;
    }
    *from = (SDL_FPoint){start.x + span.x * shares.x, start.y + span.y * shares.x};
    *to = (SDL_FPoint){start.x + span.x * shares.y, start.y + span.y * shares.y};
    return true;
}

void stage_circle(const Stage *stage, SDL_FPoint middle, float radius, float thickness, MusterColor color) {
    const Projection projection = stage->camera->projection;
    const float across = radius * stage->camera->zoom * (projection.isometric ? 0.7071F : 1);
    const SDL_FPoint radii = {across, across * projection.aspect};
    const SDL_Rect port = stage->camera->viewport;
    if (middle.x + radii.x < (float)port.x || middle.x - radii.x > (float)(port.x + port.w)) return;
    if (middle.y + radii.y < (float)port.y || middle.y - radii.y > (float)(port.y + port.h)) return;
    shapes_ring(stage->shapes, middle, radii, thickness, color);
}

void stage_health_bar(const Stage *stage, SDL_FPoint at, float width, float share) {
    const float height = whole_pixel(SDL_clamp(stage->tile / 12, 1, 5 * stage->camera->density));
    const SDL_FRect bar = {whole_pixel(at.x - width / 2), whole_pixel(at.y), whole_pixel(width), height};
    MusterColor color = share < 0.55F ? 0xFFC83EFF : 0x8CF07CFF;
    if (share < 0.25F) color = 0xFF4A3AFF;
    shapes_rect(stage->shapes, (SDL_FRect){bar.x - 1, bar.y - 1, bar.w + 2, bar.h + 2}, 0x2A2230FF);
    shapes_rect(stage->shapes, (SDL_FRect){bar.x, bar.y, SDL_max(whole_pixel(bar.w * share), 1), bar.h}, color);
}
