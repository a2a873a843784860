#include "data.h"

#include <SDL.h>

static bool join(char *path, size_t size, const char *base, const char *folder, const char *name) {
    const int length = SDL_snprintf(path, size, "%s%s/%s", base, folder, name);
    return length >= 0 && (size_t)length < size;
}

static bool is_installed(const char *base) {
    char probe[DATA_PATH_SIZE];
    if (!join(probe, sizeof probe, base, MUSTER_DATA_FROM_BIN, "assets/icon.svg")) return false;
    SDL_RWops *file = SDL_RWFromFile(probe, "rb");
    if (!file) return false;
    SDL_RWclose(file);
    return true;
}

bool data_path(const char *name, char *path, size_t size) {
    char *base = SDL_GetBasePath();
    const bool fits = base && is_installed(base) ? join(path, size, base, MUSTER_DATA_FROM_BIN, name)
                                                 : join(path, size, "", MUSTER_SOURCE_DIR, name);
    SDL_free(base);
    return fits;
}
