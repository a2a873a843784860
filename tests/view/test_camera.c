#include "game/view/view.h"
#include "support/check.h"

#include <math.h>

static const Projection PROJECTIONS[] = {{false, 1}, {false, 0.75F}, {true, 0.5F}};
static const SDL_Rect VIEWPORT = {10, 30, 801, 600};

static void assert_near(SDL_FPoint point, SDL_FPoint expected, float tolerance) {
    assert_float_equal(point.x, expected.x, tolerance);
    assert_float_equal(point.y, expected.y, tolerance);
}

static void each_tile_is_found_under_its_own_middle(void **state) {
    (void)state;
    for (size_t i = 0; i < SDL_arraysize(PROJECTIONS); i++) {
        Camera camera = camera_make(PROJECTIONS[i], 4096, 4096, VIEWPORT, 2);
        for (int32_t x = 0; x < 4096; x += 91) {
            const MusterTile tile = {x, 4095 - x / 2};
            camera_fit(&camera, (MusterRect){tile.x - 3, tile.y - 20, 9 + x, 30}, 64);
            const MusterTile found = camera_tile_at(
                &camera, camera_to_screen(&camera, (SDL_FPoint){(float)tile.x + 0.5F, (float)tile.y + 0.5F}));
            assert_memory_equal(&found, &tile, sizeof tile);
        }
    }
}

static void isometric_axes_run_down_to_either_side(void **state) {
    (void)state;
    Camera camera = camera_make(PROJECTIONS[2], 10, 10, (SDL_Rect){0, 0, 640, 320}, 1);
    assert_near(camera_to_screen(&camera, (SDL_FPoint){0, 0}), (SDL_FPoint){320, 0}, 0.01F);
    assert_near(camera_to_screen(&camera, (SDL_FPoint){10, 0}), (SDL_FPoint){640, 160}, 0.01F);
    assert_near(camera_to_screen(&camera, (SDL_FPoint){0, 10}), (SDL_FPoint){0, 160}, 0.01F);
}

static void zooming_keeps_the_point_under_the_cursor(void **state) {
    (void)state;
    for (size_t i = 0; i < SDL_arraysize(PROJECTIONS); i++) {
        Camera camera = camera_make(PROJECTIONS[i], 200, 200, VIEWPORT, 1);
        const SDL_FPoint cursor = {500, 260};
        const SDL_FPoint world = camera_to_world(&camera, cursor);
        for (int step = 0; step < 40; step++) camera_zoom_at(&camera, cursor, 1.2F);
        assert_float_equal(camera.zoom, 128, 0);
        assert_near(camera_to_world(&camera, cursor), world, 0.01F);
    }
}

static void fitting_shows_all_of_an_area(void **state) {
    (void)state;
    for (size_t i = 0; i < SDL_arraysize(PROJECTIONS); i++) {
        Camera camera = camera_make(PROJECTIONS[i], 512, 300, VIEWPORT, 1);
        const MusterRect area = {400, 20, 90, 41};
        camera_fit(&camera, area, 48);
        const SDL_FRect box = camera_box_of(&camera, area);
        assert_float_equal(box.x, VIEWPORT.x, 1);
        assert_float_equal(box.w, VIEWPORT.w, 1);
        assert_true(box.y >= (float)VIEWPORT.y && box.y + box.h <= (float)(VIEWPORT.y + VIEWPORT.h));
        camera_fit(&camera, (MusterRect){3, 3, 1, 1}, 48);
        assert_float_equal(camera.zoom, 48, 0);
    }
}

static void a_denser_display_shows_the_same_tiles(void **state) {
    (void)state;
    Camera camera = camera_make(PROJECTIONS[0], 100, 100, (SDL_Rect){0, 0, 800, 600}, 1);
    camera_fit(&camera, (MusterRect){40, 40, 5, 5}, 30);
    const MusterRect before = camera_visible(&camera);
    camera_resize(&camera, (SDL_Rect){0, 0, 1600, 1200}, 2);
    const MusterRect after = camera_visible(&camera);
    assert_memory_equal(&before, &after, sizeof after);
}

static void panning_stops_at_the_edge_of_the_map(void **state) {
    (void)state;
    Camera camera = camera_make(PROJECTIONS[0], 60, 40, VIEWPORT, 1);
    camera_pan(&camera, (SDL_FPoint){1e6F, -1e6F});
    assert_near(camera.centre, (SDL_FPoint){60, 0}, 0);
}

static void the_minimap_spans_the_map(void **state) {
    (void)state;
    const Camera camera = camera_make(PROJECTIONS[0], 400, 200, VIEWPORT, 1);
    const SDL_Rect box = {20, 400, 100, 100};
    assert_near(minimap_to_world(&camera, box, (SDL_FPoint){20, 425}), (SDL_FPoint){0, 0}, 0.01F);
    assert_near(minimap_to_world(&camera, box, (SDL_FPoint){120, 475}), (SDL_FPoint){400, 200}, 0.01F);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_tile_is_found_under_its_own_middle),
                                       cmocka_unit_test(isometric_axes_run_down_to_either_side),
                                       cmocka_unit_test(zooming_keeps_the_point_under_the_cursor),
                                       cmocka_unit_test(fitting_shows_all_of_an_area),
                                       cmocka_unit_test(a_denser_display_shows_the_same_tiles),
                                       cmocka_unit_test(panning_stops_at_the_edge_of_the_map),
                                       cmocka_unit_test(the_minimap_spans_the_map)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
