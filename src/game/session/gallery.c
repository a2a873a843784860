#include "gallery.h"

#include "game/view/data.h"

#include <muster/debug.h>

#include <string.h>
#include <strings.h>

const char *overlays_parse(const char *list, uint32_t *overlays) {
    for (list += strspn(list, ", "); *list; list += strspn(list, ", ")) {
        const size_t length = strcspn(list, ", ");
        int overlay = 0;
        for (; overlay < MUSTER_OVERLAY_COUNT; overlay++) {
            const char *name = muster_overlay_info((MusterOverlay)overlay).name;
            if (strlen(name) == length && strncasecmp(name, list, length) == 0) break;
        }
        if (overlay == MUSTER_OVERLAY_COUNT) return list;
        *overlays |= 1U << overlay;
        list += length;
    }
    return NULL;
}

static bool read_line(FILE *file, char *line, int size) {
    if (!fgets(line, size, file)) return false;
    line[strcspn(line, "\r\n")] = '\0';
    return true;
}

static bool read_scene(Scene *scene) {
    static const char OVERLAYS[] = "# overlays:";
    char line[SCENE_LINE_SIZE];
    snprintf(line, sizeof line, "maps/scenes/%s.scn", scene->name);
    FILE *file = data_path(line, scene->path, sizeof scene->path) ? fopen(scene->path, "r") : NULL;
    if (!file) return false;
    char *const texts[] = {scene->title, scene->lines[0], scene->lines[1]};
    for (size_t i = 0; read_line(file, line, sizeof line) && line[0] == '#'; i++) {
        if (strncmp(line, OVERLAYS, strlen(OVERLAYS)) == 0)
            overlays_parse(line + strlen(OVERLAYS), &scene->overlays);
        else if (i < sizeof texts / sizeof *texts)
            snprintf(texts[i], SCENE_LINE_SIZE, "%s", line + strspn(line, "# "));
    }
    fclose(file);
    return true;
}

void gallery_read(Gallery *gallery) {
    gallery->count = 0;
    char path[PATH_SIZE];
    FILE *file = data_path("maps/scenes/order.txt", path, sizeof path) ? fopen(path, "r") : NULL;
    if (!file) return;
    while (gallery->count < MOST_SCENES) {
        Scene *scene = memset(&gallery->scenes[gallery->count], 0, sizeof *scene);
        if (!read_line(file, scene->name, sizeof scene->name)) break;
        if (read_scene(scene)) gallery->count++;
    }
    fclose(file);
}

const Scene *gallery_find(const Gallery *gallery, const char *name) {
    for (size_t i = 0; i < gallery->count; i++)
        if (strcasecmp(gallery->scenes[i].name, name) == 0) return &gallery->scenes[i];
    return NULL;
}

const Scene *gallery_find_file(const Gallery *gallery, const char *path) {
    for (size_t i = 0; i < gallery->count; i++)
        if (is_same_file(gallery->scenes[i].path, path)) return &gallery->scenes[i];
    return NULL;
}
