/* The commands of the muster program, and what they share. */
#ifndef CLI_CLI_H
#define CLI_CLI_H

#include <muster/muster.h>

typedef enum ExitStatus { EXIT_DONE, EXIT_BAD_INPUT, EXIT_BAD_USAGE } ExitStatus;

typedef enum Flag {
    FLAG_RECORD,
    FLAG_SCENE,
    FLAG_TICKS,
    FLAG_TRACE,
    FLAG_ALGO,
    FLAG_TICK,
    FLAG_OVERLAY,
    FLAG_SIZE,
    FLAG_FRAMES,
    FLAG_COUNT
} Flag;

/* What is not given is NULL. */
typedef struct Arguments {
    const char *files[2];
    const char *flags[FLAG_COUNT];
} Arguments;

ExitStatus command_play(const Arguments *arguments);
ExitStatus command_scenes(const Arguments *arguments);
ExitStatus command_shot(const Arguments *arguments);
ExitStatus command_run(const Arguments *arguments);
ExitStatus command_path(const Arguments *arguments);
ExitStatus command_map(const Arguments *arguments);

/* Each explains on standard error, and returns the status that goes with it. */
ExitStatus bad_usage(const char *format, ...) __attribute__((format(printf, 1, 2)));
ExitStatus bad_input(const MusterError *error);
ExitStatus bad_file(const char *path, const char *cause);

/* Reads a flag's number if it is given. Explains a wrong one as bad usage. */
bool read_number(const char *text, const char *name, int32_t least, int32_t most, int32_t *value);
/* Loads a file, and prints its notices or why it cannot be read. */
MusterScenario *load_scenario(const char *path);
/* Whether two paths name one existing file. */
bool same_file(const char *a, const char *b);

int64_t nanoseconds_now(void);

/* A line on the terminal that shows how far a command is, once it has run for two seconds. */
typedef struct Progress {
    const char *what;
    int64_t next_time;
    bool shown;
} Progress;

Progress progress_begin(const char *what);
/* A `total` of 0 is not known. */
void progress_update(Progress *progress, int64_t done, int64_t total);
void progress_clear(Progress *progress);

#endif
