/* What the overlays share: the palette, whom to draw, and shapes in terms of tiles and units. */
#ifndef WORLD_SKETCH_H
#define WORLD_SKETCH_H

#include "world/state.h"

#include <muster/debug.h>

/* Okabe and Ito's palette, which colour-blind people can tell apart. */
#define COLOR_ORANGE 0xE69F00FFU
#define COLOR_SKY 0x56B4E9FFU
#define COLOR_GREEN 0x009E73FFU
#define COLOR_YELLOW 0xF0E442FFU
#define COLOR_BLUE 0x0072B2FFU
#define COLOR_RED 0xD55E00FFU
#define COLOR_PINK 0xCC79A7FFU
#define COLOR_WHITE 0xFFFFFFFFU
#define COLOR_BLACK 0x000000FFU
#define FADED(color, alpha) (((color)&0xFFFFFF00U) | (uint32_t)(alpha))

typedef struct Sketch {
    const MusterWorld *world;
    const Movement *m;
    const MusterDebugDraw *draw;
    MusterRect view; /* the part of it that lies on the map */
} Sketch;

typedef struct Overlay {
    MusterOverlayInfo info;
    void (*draw)(const Sketch *sketch);
} Overlay;
#define LEGEND(entries) entries, sizeof(entries) / sizeof *(entries)

Overlay overlay_conflicts(void);
Overlay overlay_paths(void);
Overlay overlay_tiles(void);
Overlay overlay_claims(void);
Overlay overlay_field(void);
Overlay overlay_congestion(void);
Overlay overlay_clearance(void);
Overlay overlay_radii(void);
Overlay overlay_formation(void);
Overlay overlay_steering(void);
Overlay overlay_combat(void);

/* Calls `visit` for each unit in focus, or if there is none, for each in view. */
void sketch_units(const Sketch *sketch, void (*visit)(const Sketch *sketch, Slot slot));
void sketch_units_in_view(const Sketch *sketch, void (*visit)(const Sketch *sketch, Slot slot));

void sketch_line(const Sketch *sketch, MusterPoint from, MusterPoint to, MusterColor color);
void sketch_arrow(const Sketch *sketch, MusterPoint from, MusterPoint to, MusterColor color);
void sketch_fill(const Sketch *sketch, MusterRect area, MusterColor color);
void sketch_frame(const Sketch *sketch, MusterRect area, MusterColor color);
void sketch_circle(const Sketch *sketch, MusterPoint middle, MusterFixed radius, MusterColor color);

#endif
