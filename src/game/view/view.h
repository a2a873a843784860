/* The view: draws a world, and the player's marks on it, on any SDL renderer. It never changes the world. */
#ifndef GAME_VIEW_VIEW_H
#define GAME_VIEW_VIEW_H

#include "camera.h"

#include <muster/muster.h>

typedef struct View View;

/* What the player is about to do at the cursor. */
typedef enum GhostType { GHOST_NONE, GHOST_BUILDING, GHOST_TERRAIN, GHOST_DEMOLISH, GHOST_UNITS } GhostType;

typedef struct Ghost {
    GhostType type;
    MusterRect area;
    bool refused;               /* drawn red and crossed out */
    MusterBuildingDef building; /* for GHOST_BUILDING */
    MusterTerrain terrain;      /* for GHOST_TERRAIN */
    MusterUnitDef unit;         /* for GHOST_UNITS, which fill the area */
} Ghost;

/* One picture. Beyond the world and the camera, zero means "none". */
typedef struct ViewFrame {
    const MusterWorld *world;
    const Camera *camera;
    float blend;              /* from 0, the tick before, to 1, the world as it is */
    double seconds;           /* any steady clock, the one given to view_mark */
    const MusterId *selected; /* in any order; they get rings, goal markers and waypoints, and the overlays' focus */
    size_t selected_count;
    MusterId hovered;        /* the unit under the cursor */
    MusterId highlighted;    /* the other unit of a conflict */
    uint32_t overlays;       /* 1 << MusterOverlay for each that is on */
    const MusterTile *slots; /* the preview of an order */
    size_t slot_count;
    MusterFacing slot_facing;
    const SDL_FPoint *stroke; /* the world points of a line or curve being dragged */
    size_t stroke_count;
    Ghost ghost;
} ViewFrame;

/* The short animations that answer a click. */
typedef enum Mark { MARK_MOVE, MARK_ATTACK, MARK_WORK, MARK_REFUSED, MARK_LOOK_HERE } Mark;

/* Loads the art. The renderer must outlive the view. Returns NULL on failure. */
View *view_create(SDL_Renderer *renderer, MusterError *error);
/* Accepts NULL. */
void view_destroy(View *view);

/* Takes up a new map; call it before drawing. `scenario`, which may be NULL, brings a Tiled map's own art, and must
   last until the next view_open. Returns false if memory is out, and then draws no terrain. */
bool view_open(View *view, const MusterWorld *world, const MusterScenario *scenario, MusterError *error);
/* Warnings from view_open, such as a tileset image that cannot be read, one by one; NULL past the last. */
const char *view_notice(const View *view, size_t index);
/* The projection of the open map, for camera_make. */
Projection view_projection(const View *view);

/* Call once after each muster_world_step: takes effects and map changes from the world's events. Changes by commands
   since the last step show without it. */
void view_observe(View *view, const MusterWorld *world);
/* Call when the world has been swapped for another on the same map (rewind, undo).
   Drops the effects and looks at the map anew. */
void view_refresh(View *view, const MusterWorld *world);
void view_mark(View *view, Mark mark, SDL_FPoint world, double seconds);

/* Fills the camera's viewport. */
void view_draw(View *view, const ViewFrame *frame);
/* Whether another frame would differ though the world and the camera stand still: a mark or an effect plays, or
   terrain is still being sharpened. */
bool view_is_busy(const View *view, double seconds);
/* Makes view_draw finish all terrain at once instead of spreading the work over frames: for screenshots. */
void view_set_patient(View *view, bool patient);
/* The unit whose picture is under a screen point; 0 for none. */
MusterId view_unit_at(View *view, const ViewFrame *frame, SDL_FPoint screen);

/* Draws the whole map, its units and the camera's outline, as large as fits in `box`. */
void view_draw_minimap(View *view, const ViewFrame *frame, SDL_Rect box);
/* The world point under a screen point of the minimap in that box. */
SDL_FPoint minimap_to_world(const Camera *camera, SDL_Rect box, SDL_FPoint screen);

/* Icons for the HUD, drawn at once. `kind` is a kind's name, or "" for none. */
void view_draw_unit_icon(View *view, const char *kind, int32_t size, int32_t team, SDL_FRect box);
void view_draw_building_icon(View *view, MusterBuildingType type, int32_t team, SDL_FRect box);
void view_draw_terrain_icon(View *view, MusterTerrain terrain, SDL_FRect box);
void view_draw_load_icon(View *view, MusterLoad load, SDL_FRect box);
/* The application's icon for SDL_SetWindowIcon, for the caller to free; NULL if it cannot be loaded. */
SDL_Surface *view_load_app_icon(void);

#endif
