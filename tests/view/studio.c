#include "studio.h"

#include <stdlib.h>

void studio_open(Studio *studio, const MusterMap *map, const MusterScenario *scenario, int width, int height) {
    *studio = (Studio){.screen = SDL_CreateRGBSurfaceWithFormat(0, width, height, 32, SDL_PIXELFORMAT_ARGB8888)};
    assert_non_null(studio->screen);
    studio->renderer = SDL_CreateSoftwareRenderer(studio->screen);
    MusterError error;
    studio->view = view_create(studio->renderer, &error);
    if (!studio->view) fail_msg("%s", error.message);
    studio->world = muster_world_create(map, NULL, NULL);
    assert_non_null(studio->world);
    assert_true(view_open(studio->view, studio->world, scenario, NULL));
    view_set_patient(studio->view, true);
    studio->camera = camera_make(view_projection(studio->view), muster_map_width(map), muster_map_height(map),
                                 (SDL_Rect){0, 0, width, height}, 1);
    studio->frame = (ViewFrame){.world = studio->world, .camera = &studio->camera, .blend = 1};
}

void studio_close(Studio *studio) {
    view_destroy(studio->view);
    muster_world_destroy(studio->world);
    SDL_DestroyRenderer(studio->renderer);
    SDL_FreeSurface(studio->screen);
}

SDL_Surface *studio_shoot(Studio *studio) {
    view_draw(studio->view, &studio->frame);
    SDL_RenderFlush(studio->renderer);
    SDL_Surface *copy = SDL_DuplicateSurface(studio->screen);
    assert_non_null(copy);
    return copy;
}

void studio_apply(Studio *studio, const MusterCommand *command) {
    MusterError error;
    if (muster_world_apply(studio->world, command, &error) != MUSTER_OK) fail_msg("%s", error.message);
}

void studio_step(Studio *studio) {
    assert_int_equal(muster_world_step(studio->world, NULL), MUSTER_OK);
    view_observe(studio->view, studio->world);
}

uint32_t pixel_at(const SDL_Surface *picture, int x, int y) {
    assert_true(x >= 0 && y >= 0 && x < picture->w && y < picture->h);
    return ((const uint32_t *)picture->pixels)[y * picture->pitch / 4 + x];
}

int color_distance(uint32_t first, uint32_t second) {
    int most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        const int distance = abs((int)(first >> shift & 255) - (int)(second >> shift & 255));
        most = SDL_max(most, distance);
    }
    return most;
}

SDL_Rect difference(const SDL_Surface *first, const SDL_Surface *second) {
    SDL_Rect box = {0, 0, 0, 0};
    for (int y = 0; y < first->h; y++) {
        const size_t row = (size_t)y * (size_t)first->pitch;
        if (SDL_memcmp((const char *)first->pixels + row, (const char *)second->pixels + row, (size_t)first->pitch) ==
            0)
            continue;
        for (int x = 0; x < first->w; x++) {
            if (pixel_at(first, x, y) != pixel_at(second, x, y)) SDL_UnionRect(&box, &(SDL_Rect){x, y, 1, 1}, &box);
        }
    }
    return box;
}
