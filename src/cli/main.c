/* The command line: which command, with which files and flags. */
#include "cli/cli.h"

#include <errno.h>
#include <signal.h>
#include <string.h>

static const char HELP[] =
    "Muster: a real-time strategy sandbox in which groups of units never overlap and always arrive.\n"
    "\n"
    "Usage:\n"
    "  muster [FILE] [--record OUT.scn]\n"
    "      Play the default scene, or a map, scenario or saved game.\n"
    "      --scene NAME     open a scene of the gallery instead of a file\n"
    "      --record OUT.scn write the game as a scenario while it is played\n"
    "  muster scenes\n"
    "      List the gallery's scenes.\n"
    "  muster run SCENARIO [--ticks N] [--trace FILE]\n"
    "      Play a scenario with no window, and print the outcome as JSON.\n"
    "      --ticks N        stop at that tick at the latest, instead of at the file's limit\n"
    "      --trace FILE     write every position as CSV; with -, the JSON goes to standard error\n"
    "  muster path MAP SCEN [--algo astar|jps]\n"
    "      Answer the queries of a Moving AI .scen file: length, tab, nanoseconds.\n"
    "  muster map FILE\n"
    "      Print where small units can walk, as a Moving AI map.\n"
    "  muster shot FILE OUT.png [--tick N] [--overlay NAME,...]\n"
    "      Draw the game's frame at a tick, with no display.\n"
    "      --size WxH       the picture's size in pixels\n"
    "      --frames N       an animation: OUT-0001.png, OUT-0002.png and so on\n"
    "  muster --help | --version\n"
    "\n"
    "Maps: Moving AI (.map), Tiled (.tmx, .tmj, .json) and plain text grids.\n"
    "Exit status: 0 done, 1 bad input, 2 bad usage.\n"
    "Overlays:";

static const char *const FLAGS[FLAG_COUNT] = {"--record", "--scene",   "--ticks", "--trace", "--algo",
                                              "--tick",   "--overlay", "--size",  "--frames"};

typedef struct Command {
    const char *name, *operands;
    size_t least_files, most_files;
    Flag first_flag, flags_end;
    ExitStatus (*run)(const Arguments *arguments);
} Command;

static const Command PLAY = {"the game", "one file at most", 0, 1, FLAG_RECORD, FLAG_TICKS, command_play};
static const Command COMMANDS[] = {
    {"scenes", "no file", 0, 0, FLAG_COUNT, FLAG_COUNT, command_scenes},
    {"run", "one scenario", 1, 1, FLAG_TICKS, FLAG_ALGO, command_run},
    {"path", "a map and a .scen file", 2, 2, FLAG_ALGO, FLAG_TICK, command_path},
    {"map", "one file", 1, 1, FLAG_COUNT, FLAG_COUNT, command_map},
    {"shot", "a file to draw and a picture to write", 2, 2, FLAG_TICK, FLAG_COUNT, command_shot},
};

static ExitStatus print_help(void) {
    fputs(HELP, stdout);
    for (int i = 0; i < MUSTER_OVERLAY_COUNT; i++) printf(" %s", muster_overlay_info((MusterOverlay)i).name);
    putchar('\n');
    return EXIT_DONE;
}

/* Takes "--flag VALUE" or "--flag=VALUE", and leaves `*word` on the last word used. */
static ExitStatus take_flag(const Command *command, char ***word, Arguments *arguments) {
    const char *const text = **word;
    const size_t length = strcspn(text, "=");
    for (size_t flag = command->first_flag; flag < command->flags_end; flag++) {
        if (strlen(FLAGS[flag]) != length || strncmp(text, FLAGS[flag], length) != 0) continue;
        if (arguments->flags[flag]) return bad_usage("%s is given twice", FLAGS[flag]);
        const char *const value = text[length] ? text + length + 1 : *++*word;
        if (!value || !*value || !strncmp(value, "--", 2)) return bad_usage("%s needs a value", FLAGS[flag]);
        arguments->flags[flag] = value;
        return EXIT_DONE;
    }
    return bad_usage("%s has no option %s", command->name, text);
}

static ExitStatus dispatch(char **word) {
    const Command *command = &PLAY;
    for (size_t i = 0; *word && i < sizeof COMMANDS / sizeof *COMMANDS; i++)
        if (!strcmp(*word, COMMANDS[i].name)) command = &COMMANDS[i];
    Arguments arguments = {0};
    size_t files = 0;
    bool only_files = false;
    for (word += command != &PLAY; *word; word++) {
        if (only_files || **word != '-') {
            if (files == command->most_files && command == &PLAY)
                return bad_usage("unknown command '%s'; the game takes %s", arguments.files[0], command->operands);
            if (files == command->most_files) return bad_usage("%s takes %s", command->name, command->operands);
            arguments.files[files++] = *word;
        } else if (!strcmp(*word, "--")) {
            only_files = true;
        } else if (!strcmp(*word, "--help") || !strcmp(*word, "-h")) {
            return print_help();
        } else if (!strcmp(*word, "--version")) {
            puts("muster " MUSTER_VERSION);
            return EXIT_DONE;
        } else if (take_flag(command, &word, &arguments) != EXIT_DONE) {
            return EXIT_BAD_USAGE;
        }
    }
    if (files < command->least_files) return bad_usage("%s takes %s", command->name, command->operands);
    return command->run(&arguments);
}

int main(int count, char **words) {
    /* A limit on file size is then a failed write, to explain like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    const ExitStatus status = dispatch(words + (count > 0));
    if (status == EXIT_DONE && (fflush(stdout) || ferror(stdout)))
        return (int)bad_file("standard output", strerror(errno));
    return (int)status;
}
