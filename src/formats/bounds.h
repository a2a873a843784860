/* How much a reader takes. docs/scenarios.md states each of these. */
#ifndef FORMATS_BOUNDS_H
#define FORMATS_BOUNDS_H

enum {
    MAX_FILE_BYTES = 256 << 20, /* a file with all that it refers to */
    MAX_PATH_BYTES = 4096,
    MAX_TICK = 1000000000,
    MAX_COMMANDS = 2000000,
    MAX_LISTED_IDS = 50000000, /* in all lists of a scenario that are more than one range */
    MAX_NOTICES = 20,

    MAX_DEPTH = 100,        /* of XML elements or JSON values */
    MAX_ELEMENTS = 8000000, /* XML elements or JSON values, the cells of layers aside */
    MAX_CELLS = 8 << 24,    /* in all tile layers: eight of the largest size */
    MAX_LAYERS = 4096,
    MAX_FILES = 16384,       /* tilesets, templates and images */
    MAX_CELL_PIXELS = 16384, /* a side */
    MAX_EFFORT = 50000000    /* steps for shapes and objects: see spend_effort */
};

#endif
