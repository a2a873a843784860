#include "game.h"

#include "canvas.h"
#include "window.h"

#include <stdlib.h>
#include <string.h>

enum { DONE, BAD_INPUT, BAD_USAGE };
enum { SHOT_WIDTH = 1280, SHOT_HEIGHT = 800, TICKS_A_SHOT = 2 };

static int fail(const MusterError *error) {
    fprintf(stderr, "%s\n", error->message);
    return BAD_INPUT;
}

static bool read_gallery(Gallery *gallery) {
    gallery_read(gallery);
    if (gallery->count == 0) fputs("muster: the scenes under maps/scenes are missing from this installation\n", stderr);
    return gallery->count > 0;
}

static int play_file(const char *file, const char *record) {
    MusterError error;
    Session *session = session_open(file, &error);
    return session && window_play(session, record, &error) ? DONE : fail(&error);
}

int game_play(const char *file, const char *record, const char *scene) {
    if (file) return play_file(file, record);
    Gallery gallery;
    if (!read_gallery(&gallery)) return BAD_INPUT;
    const Scene *chosen = scene ? gallery_find(&gallery, scene) : &gallery.scenes[0];
    if (chosen) return play_file(chosen->path, record);
    fprintf(stderr, "muster: there is no scene '%s'. The scenes are:", scene);
    for (size_t i = 0; i < gallery.count; i++) fprintf(stderr, " %s", gallery.scenes[i].name);
    fputc('\n', stderr);
    return BAD_USAGE;
}

int game_list_scenes(void) {
    Gallery gallery;
    if (!read_gallery(&gallery)) return BAD_INPUT;
    for (size_t i = 0; i < gallery.count; i++) printf("%s\t%s\n", gallery.scenes[i].name, gallery.scenes[i].title);
    return DONE;
}

static int refuse_overlay(const char *name) {
    fprintf(stderr, "muster: there is no overlay '%.*s'. The overlays are:", (int)strcspn(name, ", "), name);
    for (int overlay = 0; overlay < MUSTER_OVERLAY_COUNT; overlay++)
        fprintf(stderr, " %s", muster_overlay_info((MusterOverlay)overlay).name);
    fputc('\n', stderr);
    return BAD_USAGE;
}

static bool save_frames(Canvas *canvas, const char *out, int32_t tick, int32_t frames, MusterError *error) {
    canvas_play_to(canvas, tick);
    if (frames <= 1) return canvas_save(canvas, out, error);
    const int stem = (int)(strlen(out) - (has_extension(out, ".png") ? strlen(".png") : 0));
    for (int32_t frame = 1; frame <= frames; frame++) {
        char path[PATH_SIZE];
        snprintf(path, sizeof path, "%.*s-%04d.png", stem, out, frame);
        if (!canvas_save(canvas, path, error)) return false;
        canvas_play_to(canvas, session_tick(canvas->game->session) + TICKS_A_SHOT);
    }
    return true;
}

int game_shot(const char *file, const char *out, int32_t tick, const char *overlays, int32_t width, int32_t height,
              int32_t frames) {
    uint32_t chosen = 0;
    const char *unknown = overlays ? overlays_parse(overlays, &chosen) : NULL;
    if (unknown) return refuse_overlay(unknown);
    Canvas canvas;
    MusterError error;
    if (!canvas_open(&canvas, file, (SDL_Point){width ? width : SHOT_WIDTH, height ? height : SHOT_HEIGHT}, &error))
        return fail(&error);
    Game *game = canvas.game;
    if (overlays) game->overlays = chosen;
    for (size_t i = 0; i < game->messages.count; i++) fprintf(stderr, "%s\n", game->messages.items[i].text);
    game->messages.count = 0;
    game->shows_scene_notes &= tick == 0;
    const bool saved = save_frames(&canvas, out, tick, frames, &error);
    canvas_close(&canvas);
    return saved ? DONE : fail(&error);
}
