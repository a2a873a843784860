/* Tiled maps look as Tiled's own tmxrasterizer draws them. It also draws the outlines of shapes, which the game does
   not, so maps that may have shapes are compared by their tile layers. */
#include "studio.h"

#include <SDL_image.h>
#include <glob.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATH_SIZE = 4096, TOLERANCE = 4 /* of 255, for rounding in blends */, MOST_LAYERS = 32, SKIPPED = 77 };

static bool run(char *const arguments[]) {
    char *const environment[] = {"QT_QPA_PLATFORM=offscreen", "QT_LOGGING_RULES=*=false", "LC_ALL=C.UTF-8", NULL};
    pid_t child = 0;
    int status = 0;
    return posix_spawnp(&child, arguments[0], NULL, NULL, arguments, environment) == 0 &&
           waitpid(child, &status, 0) == child && status == 0;
}

/* `cells_only` leaves out all but the tile layers. */
static SDL_Surface *drawn_by_tiled(char *map, const MusterArt *art, bool cells_only) {
    char output[] = "tmxrasterizer-output.png";
    char *arguments[2 * MOST_LAYERS + 5] = {"tmxrasterizer", "--no-smoothing", map, output};
    size_t count = 4;
    assert_true(art->layer_count <= MOST_LAYERS);
    for (size_t i = 0; cells_only && i < art->layer_count; i++) {
        if (art->layers[i].cells.width == 0) continue;
        arguments[count++] = "--show-layer";
        arguments[count++] = (char *)art->layers[i].name;
    }
    assert_true(run(arguments));
    SDL_Surface *loaded = IMG_Load(output);
    unlink(output);
    assert_non_null(loaded);
    SDL_Surface *picture = SDL_ConvertSurfaceFormat(loaded, SDL_PIXELFORMAT_ARGB8888, 0);
    SDL_FreeSurface(loaded);
    return picture;
}

/* Where the map's own box begins in Tiled's picture, which for an infinite map is padded to whole chunks. */
static SDL_Point map_corner(const SDL_Surface *picture, SDL_FRect map) {
    if (picture->w == (int)map.w && picture->h == (int)map.h) return (SDL_Point){0, 0};
    SDL_Surface *blank = SDL_CreateRGBSurfaceWithFormat(0, picture->w, picture->h, 32, SDL_PIXELFORMAT_ARGB8888);
    const SDL_Rect box = difference(picture, blank);
    SDL_FreeSurface(blank);
    return (SDL_Point){box.x, box.y};
}

static bool is_under_an_object(const MusterArt *art, SDL_Point pixel) {
    for (const MusterLayer *layer = art->layers; layer < art->layers + art->layer_count; layer++) {
        for (size_t i = 0; i < layer->sprite_count; i++) {
            SDL_Point corners[4];
            for (int k = 0; k < 4; k++)
                corners[k] = (SDL_Point){(int)layer->sprites[i].corners[k].x, (int)layer->sprites[i].corners[k].y};
            SDL_Rect box;
            SDL_EnclosePoints(corners, 4, NULL, &box);
            if (SDL_PointInRect(&pixel, &box)) return true;
        }
    }
    return false;
}

/* Tiled leaves its picture transparent where the game shows its backdrop. */
static uint32_t on_backdrop(uint32_t pixel, uint32_t backdrop) {
    const uint32_t alpha = pixel >> 24;
    uint32_t mixed = 0;
    for (int shift = 0; shift < 24; shift += 8)
        mixed |= ((pixel >> shift & 255) * alpha + (backdrop >> shift & 255) * (255 - alpha)) / 255 << shift;
    return mixed;
}

/* Returns the number of pixels that differ. */
static long compare(char *path, const MusterScenario *scenario, bool cells_only) {
    const MusterArt *art = muster_scenario_art(scenario);
    SDL_Surface *expected = drawn_by_tiled(path, art, cells_only);
    Studio studio;
    studio_open(&studio, muster_scenario_map(scenario), scenario, expected->w, expected->h);
    studio.camera.centre = (SDL_FPoint){-1000, -1000};
    SDL_Surface *empty = studio_shoot(&studio);
    studio.camera.zoom = (float)art->cell_width;
    studio.camera.centre = (SDL_FPoint){0, 0};
    const SDL_FRect box = camera_box_of(&studio.camera, (MusterRect){0, 0, art->width, art->height});
    const SDL_Point corner = map_corner(expected, box);
    const SDL_Point middle = {expected->w / 2 - corner.x, expected->h / 2 - corner.y};
    studio.camera.centre =
        camera_to_world(&studio.camera, (SDL_FPoint){box.x + (float)middle.x, box.y + (float)middle.y});
    SDL_Surface *drawn = studio_shoot(&studio);
    long wrong = 0;
    for (int y = 0; y < expected->h; y++) {
        for (int x = 0; x < expected->w; x++) {
            const uint32_t pixel = on_backdrop(pixel_at(expected, x, y), pixel_at(empty, 0, 0));
            if (color_distance(pixel, pixel_at(drawn, x, y)) <= TOLERANCE) continue;
            wrong += !cells_only || !is_under_an_object(art, (SDL_Point){x - corner.x, y - corner.y});
        }
    }
    if (wrong > 0) print_error("%s: %ld of %d pixels differ\n", path, wrong, expected->w * expected->h);
    SDL_FreeSurface(drawn);
    SDL_FreeSurface(empty);
    SDL_FreeSurface(expected);
    studio_close(&studio);
    return wrong;
}

static bool has_all_images(const MusterArt *art) {
    for (size_t i = 0; art && i < art->image_count; i++) {
        if (!art->images[i].path) return false;
    }
    return art && art->image_count > 0;
}

/* Compares the maps that match a pattern in the folder that a variable names. */
static void compare_all(const char *variable, const char *pattern, size_t least, bool cells_only) {
    if (!getenv(variable)) skip();
    char full[PATH_SIZE];
    snprintf(full, sizeof full, "%s/%s", getenv(variable), pattern);
    glob_t found;
    assert_int_equal(glob(full, 0, NULL, &found), 0);
    size_t compared = 0;
    long wrong = 0;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        MusterScenario *scenario = muster_scenario_load(found.gl_pathv[i], NULL, NULL);
        if (scenario && has_all_images(muster_scenario_art(scenario))) {
            wrong += compare(found.gl_pathv[i], scenario, cells_only);
            compared++;
        }
        muster_scenario_destroy(scenario);
    }
    globfree(&found);
    print_message("%zu maps compared\n", compared);
    assert_true(compared >= least);
    assert_int_equal(wrong, 0);
}

static void the_template_map(void **state) {
    (void)state;
    compare_all("MUSTER_SOURCE", "maps/*.tmx", 1, true);
}

static void flips_tints_and_objects(void **state) {
    (void)state;
    compare_all("MUSTER_SOURCE", "tests/view/data/*.tmx", 2, false);
}

static void each_feature_of_the_format(void **state) {
    (void)state;
    compare_all("MUSTER_SHARED", "tiled/*/map.*", 20, true);
    compare_all("MUSTER_SHARED", "tiled/tile-objects/map.*", 1, false);
}

static void maps_of_other_games(void **state) {
    (void)state;
    compare_all("MUSTER_SHARED", "tiled-real/*/map.*", 4, true);
}

int main(void) {
    if (!run((char *[]){"tmxrasterizer", "--version", NULL})) return SKIPPED;
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_template_map), cmocka_unit_test(flips_tints_and_objects),
                                       cmocka_unit_test(each_feature_of_the_format),
                                       cmocka_unit_test(maps_of_other_games)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
