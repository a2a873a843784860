/* The commands that hand over to the game. */
#include "cli/cli.h"

#ifdef MUSTER_HAS_GAME

#include "game/game.h"

#include <string.h>

ExitStatus command_play(const Arguments *arguments) {
    const char *const file = arguments->files[0], *const scene = arguments->flags[FLAG_SCENE];
    if (file && scene) return bad_usage("give a file or --scene, not both");
    return (ExitStatus)game_play(file, arguments->flags[FLAG_RECORD], scene);
}

ExitStatus command_scenes(const Arguments *arguments) {
    (void)arguments;
    return (ExitStatus)game_list_scenes();
}

static bool read_size(const char *text, int32_t *width, int32_t *height) {
    if (!text) return true;
    char first[16];
    const size_t length = strcspn(text, "xX");
    if (!text[length] || length >= sizeof first) {
        bad_usage("--size is written as in 1280x720, not '%s'", text);
        return false;
    }
    snprintf(first, sizeof first, "%.*s", (int)length, text);
    return read_number(first, "the width of --size", 1, GAME_MAX_SHOT_SIDE, width) &&
           read_number(text + length + 1, "the height of --size", 1, GAME_MAX_SHOT_SIDE, height);
}

static void show_progress(void *progress, int32_t tick, int32_t last_tick) {
    progress_update(progress, tick, last_tick);
    if (tick == last_tick) progress_clear(progress);
}

ExitStatus command_shot(const Arguments *arguments) {
    const char *const *const flags = arguments->flags;
    const char *const file = arguments->files[0], *const out = arguments->files[1];
    int32_t tick = 0, width = 0, height = 0, frames = 1;
    if (!read_number(flags[FLAG_TICK], "--tick", 0, INT32_MAX / 2, &tick) ||
        !read_number(flags[FLAG_FRAMES], "--frames", 1, GAME_MAX_SHOT_FRAMES, &frames) ||
        !read_size(flags[FLAG_SIZE], &width, &height))
        return EXIT_BAD_USAGE;
    if (same_file(file, out)) return bad_usage("the picture would overwrite %s", file);
    Progress progress = progress_begin("tick");
    const GameShot shot = {file, out, tick, flags[FLAG_OVERLAY], width, height, frames, show_progress, &progress};
    return (ExitStatus)game_shot(&shot);
}

#else

ExitStatus command_play(const Arguments *arguments) {
    (void)arguments;
    return bad_usage("this build has no game (MUSTER_GAME is off), only the commands run, path and map");
}

ExitStatus command_scenes(const Arguments *arguments) { return command_play(arguments); }
ExitStatus command_shot(const Arguments *arguments) { return command_play(arguments); }

#endif
