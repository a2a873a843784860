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

static void play_to(Canvas *canvas, const GameShot *shot, int32_t goal) {
    for (int32_t tick = session_tick(canvas->game->session) + 1; tick <= goal; tick++) {
        canvas_tick(canvas);
        shot->progress(shot->user, tick, shot->tick + (shot->frames - 1) * TICKS_A_SHOT);
    }
}

static bool save_frames(Canvas *canvas, const GameShot *shot, MusterError *error) {
    play_to(canvas, shot, shot->tick);
    look_at_team(canvas->game, 0);
    if (shot->frames == 1) return canvas_save(canvas, shot->out, error);
    const int stem = (int)(strlen(shot->out) - (has_extension(shot->out, ".png") ? strlen(".png") : 0));
    for (int32_t frame = 0; frame < shot->frames; frame++) {
        char path[PATH_SIZE];
        snprintf(path, sizeof path, "%.*s-%04d.png", stem, shot->out, frame + 1);
        play_to(canvas, shot, shot->tick + frame * TICKS_A_SHOT);
        if (!canvas_save(canvas, path, error)) return false;
    }
    return true;
}

int game_shot(const GameShot *shot) {
    uint32_t chosen = 0;
    const char *unknown = shot->overlays ? overlays_parse(shot->overlays, &chosen) : NULL;
    if (unknown) return refuse_overlay(unknown);
    Canvas canvas;
    MusterError error;
    const SDL_Point size = {shot->width ? shot->width : SHOT_WIDTH, shot->height ? shot->height : SHOT_HEIGHT};
    if (!canvas_open(&canvas, shot->file, size, &error)) return fail(&error);
    Game *game = canvas.game;
    if (shot->overlays) game->overlays = chosen;
    for (size_t i = 0; i < game->messages.count; i++) fprintf(stderr, "%s\n", game->messages.items[i].text);
    game->messages.count = 0;
    game->shows_scene_notes &= shot->tick == 0;
    const bool saved = save_frames(&canvas, shot, &error);
    canvas_close(&canvas);
    return saved ? DONE : fail(&error);
}
