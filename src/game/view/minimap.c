#include "minimap.h"

#include "palette.h"

#include <math.h>

/* The dots are refreshed after so many ticks, and more seldom where there are many. */
enum { LEAST_TICKS = 3, MOST_TICKS = 20, UNITS_A_TICK = 1500 };

static const Pixel RIM = 0xFF2A2230;

void minimap_free(Minimap *minimap) {
    picture_free(&minimap->dots);
    if (minimap->texture) SDL_DestroyTexture(minimap->texture);
    poses_free(&minimap->poses);
    shapes_free(&minimap->shapes);
    *minimap = (Minimap){0};
}

Camera minimap_camera(const Camera *camera, SDL_Rect box) {
    Camera small = *camera;
    small.viewport = box;
    small.centre = (SDL_FPoint){(float)camera->map_width / 2, (float)camera->map_height / 2};
    small.zoom = 1;
    const SDL_FRect map = camera_box_of(&small, (MusterRect){0, 0, camera->map_width, camera->map_height});
    small.zoom = fminf((float)SDL_max(box.w, 1) / map.w, (float)SDL_max(box.h, 1) / map.h);
    return small;
}

SDL_FPoint minimap_to_world(const Camera *camera, SDL_Rect box, SDL_FPoint screen) {
    const Camera small = minimap_camera(camera, box);
    return camera_to_world(&small, screen);
}

/* A square of at least `least` pixels, grown by `rim` on each side. */
static void plot(Picture *dots, SDL_FRect box, float least, int rim, Pixel color) {
    const int width = (int)(SDL_max(box.w, least) + 0.5F) + 2 * rim;
    const int height = (int)(SDL_max(box.h, least) + 0.5F) + 2 * rim;
    const int left = (int)whole_pixel(box.x + (box.w - (float)width) / 2);
    const int top = (int)whole_pixel(box.y + (box.h - (float)height) / 2);
    for (int y = SDL_max(top, 0); y < SDL_min(top + height, dots->height); y++) {
        for (int x = SDL_max(left, 0); x < SDL_min(left + width, dots->width); x++)
            dots->pixels[y * dots->width + x] = color;
    }
}

static void plot_world(Minimap *minimap, const MusterWorld *world, Camera camera) {
    Picture *dots = &minimap->dots;
    camera.viewport = (SDL_Rect){0, 0, dots->width, dots->height};
    SDL_memset4(dots->pixels, 0, (size_t)dots->width * (size_t)dots->height);
    const float least = 2 * camera.density;
    size_t count = 0;
    const MusterBuilding *buildings = muster_world_buildings(world, &count);
    for (size_t i = 0; i < count; i++) {
        const MusterBuildingDef def = buildings[i].def;
        SDL_FRect box = camera_box_of(&camera, buildings[i].area);
        if (camera.projection.isometric) box = (SDL_FRect){box.x + box.w / 4, box.y + box.h / 4, box.w / 2, box.h / 2};
        plot(dots, box, least, 1, RIM);
        plot(dots, box, least, 0,
             def.type == MUSTER_BUILDING_MINE ? 0xFFFFC92E : pixel_from_color(palette_team(def.team)));
    }
    poses_read(&minimap->poses, world, NULL);
    const Mapping to_screen = camera_world_to_screen(&camera);
    for (size_t i = 0; i < minimap->poses.count; i++) {
        const MusterPose *pose = &minimap->poses.items[i];
        const float size = pose->size;
        const SDL_FPoint middle =
            mapping_apply(&to_screen, (SDL_FPoint){(float)pose->position.x / MUSTER_ONE + size / 2,
                                                   (float)pose->position.y / MUSTER_ONE + size / 2});
        const float side = size * to_screen.x_axis.x;
        plot(dots, (SDL_FRect){middle.x - side / 2, middle.y - side / 2, side, side}, least, 0,
             pixel_from_color(palette_team(pose->team)));
    }
    SDL_UpdateTexture(minimap->texture, NULL, dots->pixels, dots->width * (int)sizeof(Pixel));
}

static bool fit_texture(Minimap *minimap, SDL_Renderer *renderer, SDL_Rect box) {
    if (minimap->texture && minimap->dots.width == box.w && minimap->dots.height == box.h) return true;
    minimap_free(minimap);
    minimap->dots = picture_make(box.w, box.h);
    if (!minimap->dots.pixels) return false;
    minimap->texture = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_STATIC, box.w, box.h);
    return minimap->texture && SDL_SetTextureBlendMode(minimap->texture, SDL_BLENDMODE_BLEND) == 0;
}

static void draw_outline(Shapes *shapes, const Camera *camera, const Camera *small) {
    const SDL_Rect port = camera->viewport;
    const SDL_Rect box = small->viewport;
    const SDL_FPoint first =
        camera_to_screen(small, camera_to_world(camera, (SDL_FPoint){(float)port.x, (float)port.y}));
    const float scale = small->zoom / camera->zoom;
    const SDL_Rect seen = {(int)first.x, (int)first.y, (int)((float)port.w * scale) + 2,
                           (int)((float)port.h * scale) + 2};
    SDL_Rect cut;
    if (!SDL_IntersectRect(&seen, &box, &cut)) return;
    shapes_frame(shapes, (SDL_FRect){(float)cut.x, (float)cut.y, (float)cut.w, (float)cut.h}, ceilf(camera->density),
                 0xFFFFFFFF);
}

void minimap_draw(Minimap *minimap, SDL_Renderer *renderer, const ViewFrame *frame, const Camera *small) {
    if (!fit_texture(minimap, renderer, small->viewport)) return;
    const int32_t tick = muster_world_tick(frame->world);
    size_t event_count = 0;
    muster_world_events(frame->world, &event_count);
    const bool commanded = tick == minimap->tick && event_count != minimap->event_count;
    const int32_t period = SDL_min(LEAST_TICKS + (int32_t)(minimap->poses.count / UNITS_A_TICK), MOST_TICKS);
    const bool due =
        tick != minimap->plotted_tick && (tick - minimap->plotted_tick >= period || muster_world_at_rest(frame->world));
    if (!minimap->fresh || commanded || due) {
        plot_world(minimap, frame->world, *small);
        minimap->plotted_tick = tick;
    }
    minimap->fresh = true;
    minimap->tick = tick;
    minimap->event_count = event_count;
    SDL_RenderCopy(renderer, minimap->texture, NULL, &small->viewport);
    draw_outline(&minimap->shapes, frame->camera, small);
    shapes_flush(&minimap->shapes, renderer, NULL);
}
