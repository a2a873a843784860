/* The scenes that ship with the game. maps/scenes/order.txt names them, one a line. A scene's file starts with
   comments: its title, two lines on what to watch, and perhaps "overlays:" with a list of those to turn on. */
#ifndef GAME_SESSION_GALLERY_H
#define GAME_SESSION_GALLERY_H

#include "disk.h"

enum { MOST_SCENES = 16, SCENE_NAME_SIZE = 32, SCENE_LINE_SIZE = 200 };

typedef struct Scene {
    char name[SCENE_NAME_SIZE];
    char path[PATH_SIZE];
    char title[SCENE_LINE_SIZE];
    char lines[2][SCENE_LINE_SIZE];
    uint32_t overlays; /* 1 << MusterOverlay for each */
} Scene;

typedef struct Gallery {
    Scene scenes[MOST_SCENES]; /* the first is the one that the game opens on */
    size_t count;
} Gallery;

/* Leaves out what cannot be read. */
void gallery_read(Gallery *gallery);
/* Each returns NULL if there is no such scene. */
const Scene *gallery_find(const Gallery *gallery, const char *name);
const Scene *gallery_find_file(const Gallery *gallery, const char *path);

/* Reads a list of overlays' names with commas between. Returns the first that is unknown, or NULL. */
const char *overlays_parse(const char *list, uint32_t *overlays);

#endif
