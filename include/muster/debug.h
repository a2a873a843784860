/* Debug drawing: the simulation's insides as lines, tiles and circles, through the host's callbacks. */
#ifndef MUSTER_DEBUG_H
#define MUSTER_DEBUG_H

#include <muster/world.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum MusterOverlay {
    MUSTER_OVERLAY_CONFLICTS,  /**< by kind, who yields, current and next tiles */
    MUSTER_OVERLAY_PATHS,      /**< the way ahead and the goal */
    MUSTER_OVERLAY_TILES,      /**< walkability and tile owners */
    MUSTER_OVERLAY_CLAIMS,     /**< predicted positions, claims and push chains */
    MUSTER_OVERLAY_FIELD,      /**< the flow field of the first unit in focus */
    MUSTER_OVERLAY_CONGESTION, /**< where units have had to wait */
    MUSTER_OVERLAY_CLEARANCE,  /**< clearance and regions */
    MUSTER_OVERLAY_RADII,      /**< hard and soft radii */
    MUSTER_OVERLAY_FORMATION,  /**< locus, route, slots and who has which, centroid */
    MUSTER_OVERLAY_STEERING,   /**< each flocking vector, and the radii */
    MUSTER_OVERLAY_COMBAT,     /**< sight, range and targets */
    MUSTER_OVERLAY_COUNT
} MusterOverlay;

/** A colour as 0xRRGGBBAA. */
typedef uint32_t MusterColor;

typedef enum MusterShape {
    MUSTER_SHAPE_LINE,
    MUSTER_SHAPE_ARROW,
    MUSTER_SHAPE_FILL,
    MUSTER_SHAPE_FRAME,
    MUSTER_SHAPE_CIRCLE
} MusterShape;

typedef struct MusterLegendEntry {
    const char *label;
    MusterColor color;
    MusterShape shape;
} MusterLegendEntry;

typedef struct MusterOverlayInfo {
    const char *name;  /**< one word in lower case: "conflicts" */
    const char *title; /**< for a heading */
    const MusterLegendEntry *legend;
    size_t legend_count;
} MusterOverlayInfo;

/** Points are in tiles, with the middle of tile 3 4 at 3.5, 4.5. A NULL callback is skipped. */
typedef struct MusterDebugDraw {
    void (*line)(void *user, MusterPoint from, MusterPoint to, MusterColor color);
    void (*arrow)(void *user, MusterPoint from, MusterPoint to, MusterColor color);
    void (*fill)(void *user, MusterRect area, MusterColor color);
    void (*frame)(void *user, MusterRect area, MusterColor color);
    void (*circle)(void *user, MusterPoint middle, MusterFixed radius, MusterColor color);
    void *user;
    MusterRect view;       /**< what lies outside may be left out */
    const MusterId *focus; /**< the units to draw details for; with none, those in view */
    size_t focus_count;
} MusterDebugDraw;

/** An overlay's names and legend. */
MusterOverlayInfo muster_overlay_info(MusterOverlay overlay);
/** The colour of a kind of conflict. The palette is safe for colour-blind players. */
MusterColor muster_conflict_color(MusterConflictKind kind);
/** Draws one overlay. */
void muster_world_draw(const MusterWorld *world, MusterOverlay overlay, const MusterDebugDraw *draw);

#ifdef __cplusplus
}
#endif
#endif
