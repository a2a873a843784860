/* The editor's tools: placing units and buildings, demolishing, and painting terrain. */
#ifndef GAME_PLAY_TOOLS_H
#define GAME_PLAY_TOOLS_H

#include "game/ui/ui.h"
#include "game/view/view.h"

typedef enum Tool { TOOL_NONE, TOOL_UNITS, TOOL_BUILD, TOOL_DEMOLISH, TOOL_TERRAIN } Tool;

enum { MOST_TOOL_KINDS = 10, BRUSH_RECTANGLE = 0 };

typedef struct Tools {
    Tool tool;
    MusterUnitDef kinds[MOST_TOOL_KINDS]; /* the last is the plain unit of no kind */
    int kind_count, kind;
    int32_t team, priority;
    MusterBuildingType building;
    MusterTerrain terrain;
    int32_t brush; /* tiles a side */
    MusterTile last_dab;
} Tools;

void tools_init(Tools *tools);
/* The left button on the world, with a tool in hand. */
void tools_press(Game *game);
void tools_drag(Game *game);
void tools_release(Game *game);
/* What a release would do now. */
Ghost tools_ghost(Game *game);

/* Takes a tool in hand, or puts it down if it is. */
void tools_toggle(Game *game, int tool);
/* Chooses the kind, building or terrain, whichever the tool in hand has. */
void tools_choose(Game *game, int choice);
void tools_choose_team(Game *game, int team);
void tools_choose_brush(Game *game, int brush);
void tools_change_priority(Game *game, int change);
void tools_remove_selected(Game *game, int unused);
void tools_undo(Game *game, int unused);
void tools_redo(Game *game, int unused);

#endif
