#include "disk.h"

#include "array.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LISTED = 2000 };

bool file_exists(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0;
}

bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool is_same_file(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

const char *file_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

bool has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(file_name(path), '.');
    return dot && strcasecmp(dot, extension) == 0;
}

bool unused_path(const char *path, char unused[PATH_SIZE]) {
    const char *dot = strrchr(file_name(path), '.');
    const int stem = (int)(dot ? (size_t)(dot - path) : strlen(path));
    for (int number = 1;; number++) {
        if (snprintf(unused, PATH_SIZE, "%.*s-%d%s", stem, path, number, path + stem) >= PATH_SIZE) return false;
        if (!file_exists(unused)) return true;
    }
}

bool set_aside(const char *path, char kept[PATH_SIZE]) {
    struct stat status;
    kept[0] = '\0';
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size == 0) return true;
    return unused_path(path, kept) && rename(path, kept) == 0;
}

void usual_folder(char folder[PATH_SIZE]) {
    const char *home = getenv("HOME");
    if (access(".", W_OK) != 0 || !getcwd(folder, PATH_SIZE - 1))
        snprintf(folder, PATH_SIZE - 1, "%s", home ? home : ".");
    const size_t length = strlen(folder);
    if (length == 0 || folder[length - 1] != '/') memcpy(folder + length, "/", 2);
}

static bool can_be_opened(const char *name) {
    static const char *const EXTENSIONS[] = {".scn", ".map", ".txt", ".tmx", ".tmj", ".json"};
    for (size_t i = 0; i < sizeof EXTENSIONS / sizeof *EXTENSIONS; i++)
        if (has_extension(name, EXTENSIONS[i])) return true;
    return false;
}

static int compare_names(const void *first, const void *second) {
    const char *a = ((const FileName *)first)->text;
    const char *b = ((const FileName *)second)->text;
    const int folders_first = (strchr(b, '/') != NULL) - (strchr(a, '/') != NULL);
    return folders_first ? folders_first : strcasecmp(a, b);
}

void listing_read(Listing *listing, const char *start) {
    const char *prefix = file_name(start);
    const int folder_length = (int)(prefix - start);
    char path[PATH_SIZE + FILE_NAME_SIZE];
    snprintf(path, sizeof path, "%.*s.", folder_length, start);
    listing->count = 0;
    DIR *folder = opendir(path);
    if (!folder) return;
    for (const struct dirent *entry = readdir(folder); entry && listing->count < MOST_LISTED; entry = readdir(folder)) {
        const char *name = entry->d_name;
        if ((name[0] == '.' && strcmp(name, "..") != 0) || strncmp(name, prefix, strlen(prefix)) != 0) continue;
        snprintf(path, sizeof path, "%.*s%s", folder_length, start, name);
        const bool opens_folder = is_folder(path);
        if ((opens_folder || can_be_opened(name)) &&
            array_reserve(&listing->names, &listing->capacity, listing->count + 1, sizeof *listing->names))
            snprintf(listing->names[listing->count++].text, FILE_NAME_SIZE, "%s%s", name, opens_folder ? "/" : "");
    }
    closedir(folder);
    if (listing->count > 0) qsort(listing->names, listing->count, sizeof *listing->names, compare_names);
}

static uint64_t digest_file(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0) return 0;
    const uint64_t changed = (uint64_t)status.st_mtim.tv_sec * 1000000000U + (uint64_t)status.st_mtim.tv_nsec;
    return (changed * 1000003U + (uint64_t)status.st_size) * 1000003U + status.st_ino;
}

Watch watch_start(const MusterScenario *scenario) {
    Watch watch = {0};
    for (size_t i = 0; scenario && muster_scenario_file(scenario, i); i++) {
        watch.loaded = watch.loaded * 1000003U + digest_file(muster_scenario_file(scenario, i));
        if (i == 0) watch.main_file = watch.loaded;
    }
    watch.last_seen = watch.loaded;
    return watch;
}

bool watch_poll(Watch *watch, const MusterScenario *scenario, bool *main_file_changed) {
    const Watch now = watch_start(scenario);
    const bool settled = now.loaded == watch->last_seen;
    watch->last_seen = now.loaded;
    if (!settled || now.loaded == watch->loaded) return false;
    watch->loaded = now.loaded;
    *main_file_changed = now.main_file != watch->main_file;
    return true;
}
