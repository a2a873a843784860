#include "canvas.h"

#include <SDL_image.h>

#include <errno.h>
#include <string.h>

bool canvas_open(Canvas *canvas, const char *file, SDL_Point size, MusterError *error) {
    *canvas = (Canvas){0};
    Session *session = session_open(file, error);
    if (!session) return false;
    canvas->surface = SDL_CreateRGBSurfaceWithFormat(0, size.x, size.y, 32, SDL_PIXELFORMAT_RGB888);
    canvas->renderer = canvas->surface ? SDL_CreateSoftwareRenderer(canvas->surface) : NULL;
    if (canvas->renderer)
        canvas->game = game_create(canvas->renderer, size, 1, error);
    else
        session_out_of_memory(error);
    if (!canvas->game) {
        session_destroy(session);
        canvas_close(canvas);
        return false;
    }
    canvas->game->hides_timings = true;
    view_set_patient(canvas->game->view, true);
    game_adopt(canvas->game, session, false);
    return true;
}

void canvas_close(Canvas *canvas) {
    game_destroy(canvas->game);
    if (canvas->renderer) SDL_DestroyRenderer(canvas->renderer);
    SDL_FreeSurface(canvas->surface);
}

void canvas_tick(Canvas *canvas) {
    Game *game = canvas->game;
    game->now += 1.0 / MUSTER_TICK_RATE;
    clock_tick(game);
    /* The end of a skirmish would hide the picture behind its dialog. */
    game->dialog.type = DIALOG_NONE;
    MusterError *trouble = &game->session->trouble;
    if (trouble->status != MUSTER_OK) fprintf(stderr, "%s\n", trouble->message);
    trouble->status = MUSTER_OK;
}

bool canvas_save(Canvas *canvas, const char *path, MusterError *error) {
    hud_draw_frame(canvas->game);
    SDL_RenderPresent(canvas->renderer);
    errno = 0;
    SDL_RWops *file = SDL_RWFromFile(path, "wb");
    bool saved = file && IMG_SavePNG_RW(canvas->surface, file, 0) == 0;
    if (file) saved = SDL_RWclose(file) == 0 && saved && errno != ENOSPC;
    if (saved) return true;
    error->status = MUSTER_ERROR_IO;
    snprintf(error->message, sizeof error->message, "%s: cannot be written: %s", path,
             errno ? strerror(errno) : SDL_GetError());
    return false;
}
