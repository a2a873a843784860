#include "formats/paths.h"

#include <dirent.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool exists(const char *path) { return access(path, F_OK) == 0; }

/* With its last slash. */
static size_t folder_length(const char *path) {
    const char *const slash = strrchr(path, '/');
    return slash ? (size_t)(slash - path) + 1 : 0;
}

static Path folder_of(const char *path) {
    Path folder;
    snprintf(folder.text, sizeof folder.text, "%.*s.", (int)folder_length(path), path);
    return folder;
}

/* Respells the last part of a path if just one entry of its folder differs from it only in letter case. */
static bool match_last_part(char *path) {
    DIR *const folder = opendir(folder_of(path).text);
    if (!folder) return false;
    char *const part = path + folder_length(path);
    const Span wanted = span_of(part);
    int matches = 0;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder))
        if (span_is(wanted, entry->d_name) && !matches++) memcpy(part, entry->d_name, wanted.length);
    closedir(folder);
    return matches == 1;
}

static bool match_case(Path *path, size_t start) {
    Path trial = *path;
    for (size_t i = start + 1, length = strlen(path->text); i <= length; i++) {
        if (path->text[i] && path->text[i] != '/') continue;
        trial.text[i] = 0;
        if (!exists(trial.text) && !match_last_part(trial.text)) return false;
        trial.text[i] = path->text[i];
    }
    *path = trial;
    return true;
}

bool path_resolve(const char *from, Span name, Path *path) {
    const bool absolute = name.length && (*name.start == '/' || *name.start == '\\');
    const size_t start = absolute ? 0 : folder_length(from);
    snprintf(path->text, sizeof path->text, "%.*s%.*s", (int)start, from, (int)name.length, name.start);
    if (start + name.length >= sizeof path->text) return false;
    if (exists(path->text)) return true;
    for (char *c = path->text + start; *c; c++)
        if (*c == '\\') *c = '/';
    return match_case(path, start) && exists(path->text);
}

bool path_relative(const char *from, const char *target, Path *path) {
    char here[PATH_MAX + 1], there[PATH_MAX];
    if (!realpath(folder_of(from).text, here) || !realpath(target, there)) return false;
    if (here[1]) memcpy(here + strlen(here), "/", 2);
    size_t shared = 0, used = 0;
    for (size_t i = 0; here[i] && here[i] == there[i]; i++)
        if (here[i] == '/') shared = i + 1;
    if (shared == 1) shared = 0; /* with only the root in common, the two will not move together */
    for (const char *c = here + shared; shared && *c && used + 4 < sizeof path->text; c++)
        if (*c == '/') used += (size_t)snprintf(path->text + used, 4, "../");
    const size_t room = sizeof path->text - used;
    return (size_t)snprintf(path->text + used, room, "%s", there + shared) < room;
}

bool path_ends_with(const char *path, const char *ending) {
    const Span whole = span_of(path);
    return whole.length >= strlen(ending) && span_is(span_from(whole, whole.length - strlen(ending)), ending);
}
