/* The game's own work for a frame, with all of a scenario's units in view, beside a tick of the same run.
   The link wraps SDL's drawing calls, so that they are counted and the renderer's time stays out of the figure. */
#include "game/canvas.h"

enum { WARM_TICKS = 60, MEASURED_TICKS = 300 };

static long draw_calls;

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker asks for these names
int __wrap_SDL_RenderGeometry(void);
int __wrap_SDL_RenderGeometry(void) { return draw_calls++ < 0; }
int __wrap_SDL_RenderGeometryRaw(void) __attribute__((alias("__wrap_SDL_RenderGeometry")));
int __wrap_SDL_RenderCopy(void) __attribute__((alias("__wrap_SDL_RenderGeometry")));
int __wrap_SDL_RenderCopyF(void) __attribute__((alias("__wrap_SDL_RenderGeometry")));
int __wrap_SDL_RenderFillRect(void) __attribute__((alias("__wrap_SDL_RenderGeometry")));
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

int main(int argc, char **argv) {
    Canvas canvas;
    MusterError error = {MUSTER_ERROR_INVALID, "usage: bench_frame SCENARIO"};
    if (argc != 2 || !canvas_open(&canvas, argv[1], (SDL_Point){1920, 1080}, &error)) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    Game *game = canvas.game;
    camera_fit(&game->camera, (MusterRect){0, 0, game->camera.map_width, game->camera.map_height}, 32);
    input_move(game, (SDL_FPoint){960, 540});
    for (int i = 0; i < WARM_TICKS; i++) canvas_tick(&canvas);
    hud_draw_frame(game);

    double tick_seconds = 0;
    double frame_seconds = 0;
    draw_calls = 0;
    for (int i = 0; i < MEASURED_TICKS; i++) {
        const double start = clock_seconds();
        muster_scenario_play(game->session->scenario, game->session->world, NULL, NULL, NULL);
        muster_world_step(game->session->world, NULL);
        const double stepped = clock_seconds();
        game->now += 1.0 / MUSTER_TICK_RATE;
        view_observe(game->view, game->session->world);
        hud_draw_frame(game);
        frame_seconds += clock_seconds() - stepped;
        tick_seconds += stepped - start;
    }
    printf("{\"frame_ms\":%.4f,\"tick_ms\":%.4f,\"draw_calls\":%ld}\n", frame_seconds * 1000 / MEASURED_TICKS,
           tick_seconds * 1000 / MEASURED_TICKS, (draw_calls + MEASURED_TICKS - 1) / MEASURED_TICKS);
    canvas_close(&canvas);
    return 0;
}
