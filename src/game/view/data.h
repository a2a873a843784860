/* Where the game's own files are. */
#ifndef GAME_VIEW_DATA_H
#define GAME_VIEW_DATA_H

#include <stdbool.h>
#include <stddef.h>

enum { DATA_PATH_SIZE = 4096 };

/* Writes the path of a file or folder such as "maps/scenes/valley.scn": in the data installed beside the program if
   there is any, otherwise in the source tree. Returns false if the path does not fit. */
bool data_path(const char *name, char *path, size_t size);

#endif
