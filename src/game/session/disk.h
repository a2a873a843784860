/* What the game asks of the file system. */
#ifndef GAME_SESSION_DISK_H
#define GAME_SESSION_DISK_H

#include <muster/formats.h>

enum { PATH_SIZE = 4096, FILE_NAME_SIZE = 258 };

bool file_exists(const char *path);
bool is_folder(const char *path);
bool is_same_file(const char *a, const char *b);
/* What follows the last slash. */
const char *file_name(const char *path);
bool has_extension(const char *path, const char *extension);
/* Writes the first of NAME-1.EXT, NAME-2.EXT and so on that does not exist. Returns false if it does not fit. */
bool unused_path(const char *path, char unused[PATH_SIZE]);
/* Renames a file that holds anything to an unused path, which it writes; `kept` is empty if there was no need. */
bool set_aside(const char *path, char kept[PATH_SIZE]);
/* Where to offer to save: the working folder if it can be written to, otherwise the user's home. Ends in a slash. */
void usual_folder(char folder[PATH_SIZE]);

typedef struct FileName {
    char text[FILE_NAME_SIZE]; /* a folder's ends in a slash */
} FileName;

typedef struct Listing {
    FileName *names;
    size_t count, capacity;
} Listing;

/* Lists the folders, maps and scenarios whose paths begin with `start`, folders first. */
void listing_read(Listing *listing, const char *start);

/* Notices changes to a scenario's files. */
typedef struct Watch {
    uint64_t main_file, loaded, last_seen; /* digests of times and sizes */
} Watch;

/* Takes the files as they are now to be known. `scenario` may be NULL. */
Watch watch_start(const MusterScenario *scenario);
/* Whether the files have changed, and then stayed as they are since the call before: a writer may be half done. */
bool watch_poll(Watch *watch, const MusterScenario *scenario, bool *main_file_changed);

#endif
