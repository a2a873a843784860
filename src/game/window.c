#include "window.h"

#include "hud/hud.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const SDL_Point USUAL_SIZE = {1280, 800};
static const SDL_Point SMALLEST_SIZE = {640, 480};
static const double RATE_INTERVAL = 0.5; /* seconds over which frames are counted */

typedef struct Window {
    SDL_Window *handle;
    SDL_Renderer *renderer;
    Game *game;
    float density;
    double frame_interval, last_frame;
    double counted_seconds;
    int counted_frames;
    bool laid_out; /* the HUD's regions match the game's state */
    bool was_closed;
    const char *transcript_path;
} Window;

/* Where OpenGL is only emulated, SDL's own drawing is several times quicker. */
static bool has_graphics_card(void) {
    enum { GL_RENDERER_NAME = 0x1F01 };
    SDL_Window *probe = SDL_CreateWindow("", 0, 0, 1, 1, SDL_WINDOW_OPENGL | SDL_WINDOW_HIDDEN);
    SDL_GLContext context = probe ? SDL_GL_CreateContext(probe) : NULL;
    const void *address = context ? SDL_GL_GetProcAddress("glGetString") : NULL;
    const char *(*get_string)(unsigned) = NULL;
    memcpy(&get_string, &address, sizeof get_string);
    const char *name = get_string ? get_string(GL_RENDERER_NAME) : NULL;
    const bool real = name && !strstr(name, "llvmpipe") && !strstr(name, "softpipe");
    if (context) SDL_GL_DeleteContext(context);
    if (probe) SDL_DestroyWindow(probe);
    return real;
}

static bool open_window(Window *window) {
    SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    SDL_SetHint(SDL_HINT_RENDER_BATCHING, "1");
    if (SDL_Init(SDL_INIT_VIDEO) != 0) return false;
    const char *driver = SDL_GetCurrentVideoDriver();
    if (!SDL_getenv("SDL_VIDEODRIVER") && (strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0)) {
        SDL_SetError("there is no display");
        return false;
    }
    const char *chosen = SDL_GetHint(SDL_HINT_RENDER_DRIVER);
    if (strcmp(driver, "x11") == 0 && (chosen ? strcmp(chosen, "software") == 0 : !has_graphics_card())) {
        SDL_SetHint(SDL_HINT_RENDER_DRIVER, "software");
        SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    }
    SDL_Rect room = {0, 0, USUAL_SIZE.x, USUAL_SIZE.y};
    SDL_GetDisplayUsableBounds(0, &room);
    const int factor = SDL_max(SDL_min(room.w / 1920, room.h / 1000), 1);
    window->handle = SDL_CreateWindow("Muster", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                      SDL_min(USUAL_SIZE.x * factor, room.w), SDL_min(USUAL_SIZE.y * factor, room.h),
                                      SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN);
    if (!window->handle) return false;
    SDL_SetWindowMinimumSize(window->handle, SMALLEST_SIZE.x, SMALLEST_SIZE.y);
    SDL_Surface *icon = view_load_app_icon();
    if (icon) SDL_SetWindowIcon(window->handle, icon);
    SDL_FreeSurface(icon);
    window->renderer = SDL_CreateRenderer(window->handle, -1, SDL_RENDERER_PRESENTVSYNC);
    if (!window->renderer) window->renderer = SDL_CreateRenderer(window->handle, -1, SDL_RENDERER_SOFTWARE);
    return window->renderer != NULL;
}

/* Returns the size in pixels. */
static SDL_Point measure(Window *window) {
    SDL_Point points;
    SDL_GetWindowSize(window->handle, &points.x, &points.y);
    SDL_Point pixels = points;
    SDL_GetRendererOutputSize(window->renderer, &pixels.x, &pixels.y);
    window->density = (float)pixels.x / (float)points.x;
    SDL_DisplayMode mode = {0};
    SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(window->handle), &mode);
    window->frame_interval = 1.0 / (mode.refresh_rate > 0 ? mode.refresh_rate : 60);
    return pixels;
}

static void handle_window_event(Window *window, const SDL_WindowEvent *event) {
    Game *game = window->game;
    if (event->windowID != SDL_GetWindowID(window->handle)) return;
    if (event->event == SDL_WINDOWEVENT_LEAVE) input_leave(game);
    if (event->event == SDL_WINDOWEVENT_SIZE_CHANGED || event->event == SDL_WINDOWEVENT_MOVED) {
        const SDL_Point size = measure(window);
        game_resize(game, size, window->density);
    }
    if (event->event == SDL_WINDOWEVENT_CLOSE) {
        window->was_closed = true;
        files_quit(game, 0);
    }
}

static void handle_button(Window *window, const SDL_MouseButtonEvent *event) {
    Game *game = window->game;
    if (event->state == SDL_PRESSED && !window->laid_out) hud_draw_frame(game);
    input_move(game, (SDL_FPoint){(float)event->x * window->density, (float)event->y * window->density});
    if (event->state == SDL_PRESSED)
        input_press(game, event->button);
    else
        input_release(game, event->button, event->clicks);
}

static void handle_event(Window *window, const SDL_Event *event) {
    Game *game = window->game;
    switch (event->type) {
    case SDL_QUIT:
        /* SDL sends this after the close button too, which has been answered. Without that it is a signal. */
        game->quits |= !window->was_closed;
        window->was_closed = false;
        break;
    case SDL_WINDOWEVENT: handle_window_event(window, &event->window); break;
    case SDL_KEYDOWN:
    case SDL_KEYUP: input_key(game, &event->key); break;
    case SDL_TEXTINPUT: dialog_type(game, event->text.text); break;
    case SDL_MOUSEMOTION:
        input_move(game,
                   (SDL_FPoint){(float)event->motion.x * window->density, (float)event->motion.y * window->density});
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP: handle_button(window, &event->button); break;
    case SDL_MOUSEWHEEL: input_wheel(game, event->wheel.y); break;
    case SDL_DROPFILE:
        files_open(game, event->drop.file);
        SDL_free(event->drop.file);
        break;
    case SDL_RENDER_DEVICE_RESET:
    case SDL_RENDER_TARGETS_RESET:
        atlas_forget(game->ui.atlas);
        view_refresh(game->view, game->session->world);
        break;
    default: return;
    }
    game->stale = true;
    window->laid_out &= event->type == SDL_MOUSEMOTION;
}

/* Makes the window's own state follow the game's. */
static void dress_window(const Window *window) {
    const Game *game = window->game;
    char title[FILE_NAME_SIZE + 16];
    snprintf(title, sizeof title, "%s - Muster", game->files.title);
    if (strcmp(title, SDL_GetWindowTitle(window->handle)) != 0) SDL_SetWindowTitle(window->handle, title);
    if (game->fullscreen != ((SDL_GetWindowFlags(window->handle) & SDL_WINDOW_FULLSCREEN) != 0))
        SDL_SetWindowFullscreen(window->handle, game->fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
}

/* For the window tests, MUSTER_TRANSCRIPT names a file that holds the last frame's texts and where the map lay. */
static void draw_and_present(Window *window) {
    Game *game = window->game;
    char draft[PATH_SIZE];
    if (window->transcript_path) {
        snprintf(draft, sizeof draft, "%s.new", window->transcript_path);
        game->ui.transcript = fopen(draft, "w");
    }
    hud_draw_frame(game);
    SDL_RenderPresent(window->renderer);
    if (!game->ui.transcript) return;
    const SDL_FPoint origin = camera_to_screen(&game->camera, (SDL_FPoint){0, 0});
    fprintf(game->ui.transcript, "%ld %ld camera %ld\n", lroundf(origin.x), lroundf(origin.y),
            lroundf(game->camera.zoom * 1000));
    fclose(game->ui.transcript);
    game->ui.transcript = NULL;
    rename(draft, window->transcript_path);
}

/* Only frames that follow another without a rest tell how fast the game can draw. */
static void count_frame(Window *window, bool rested) {
    Game *game = window->game;
    if (!rested) {
        window->counted_seconds += game->now - window->last_frame;
        window->counted_frames++;
    }
    window->last_frame = game->now;
    if (window->counted_seconds < RATE_INTERVAL) return;
    game->frame_rate = (float)(window->counted_frames / window->counted_seconds);
    window->counted_seconds = 0;
    window->counted_frames = 0;
}

/* Frames keep to the display's rate where there is no vsync; with it, the wait ends just ahead of it. */
static double next_frame(const Window *window) { return window->last_frame + window->frame_interval - 0.0015; }

static void run(Window *window) {
    Game *game = window->game;
    bool rested = true;
    while (!game->quits) {
        const double now = clock_seconds();
        SDL_Delay((Uint32)(fmax(next_frame(window) - now, 0) * 1000 + 0.5));
        SDL_Event event;
        const int patience = (int)ceil(game_patience(game) * 1000);
        for (bool more = patience > 0 ? SDL_WaitEventTimeout(&event, patience) : SDL_PollEvent(&event);
             more && !game->quits; more = SDL_PollEvent(&event)) {
            game->now = clock_seconds();
            handle_event(window, &event);
        }
        game_update(game, clock_seconds());
        rested |= patience > 0;
        if (!game->stale) continue;
        game->stale = false;
        count_frame(window, rested);
        rested = false;
        if (SDL_GetWindowFlags(window->handle) & SDL_WINDOW_MINIMIZED) continue;
        dress_window(window);
        draw_and_present(window);
        window->laid_out = true;
    }
}

static bool play(Window *window, Session *session, const char *record_path, MusterError *error) {
    const SDL_Point size = measure(window);
    Game *game = window->game = game_create(window->renderer, size, window->density, error);
    if (!game) {
        session_destroy(session);
        return false;
    }
    game->now = game->updated = clock_seconds();
    game->files.record_path = record_path;
    game_adopt(game, session, false);
    if (!files_record(game, error)) return false;
    dress_window(window);
    SDL_ShowWindow(window->handle);
    run(window);
    return session_finish_recording(game->session, error) == MUSTER_OK;
}

bool window_play(Session *session, const char *record_path, MusterError *error) {
    Window window = {.transcript_path = SDL_getenv("MUSTER_TRANSCRIPT")};
    bool played = open_window(&window);
    if (played) {
        played = play(&window, session, record_path, error);
    } else {
        error->status = MUSTER_ERROR_IO;
        snprintf(error->message, sizeof error->message,
                 "cannot open a window: %s. `muster run` and `muster shot` need none.", SDL_GetError());
        session_destroy(session);
    }
    game_destroy(window.game);
    if (window.renderer) SDL_DestroyRenderer(window.renderer);
    if (window.handle) SDL_DestroyWindow(window.handle);
    SDL_Quit();
    return played;
}
