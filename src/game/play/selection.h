/* Which units are selected, control groups, and the team under command. */
#ifndef GAME_PLAY_SELECTION_H
#define GAME_PLAY_SELECTION_H

#include "game/session/array.h"
#include "game/ui/ui.h"
#include "game/view/poses.h"

enum { CONTROL_GROUPS = 10 };

/* All zero is an empty selection. */
typedef struct Selection {
    Ids ids; /* sorted; the commanded team's, or a single unit of another to look at */
    Ids groups[CONTROL_GROUPS];
    int last_group;
    double last_recall;
    uint32_t kind_counts[MUSTER_MAX_KINDS + 1];
    Poses poses;
} Selection;

void selection_free(Selection *selection);
/* Drops the units that are no more. */
void selection_prune(Game *game);
/* Whether the selection takes the player's orders. */
bool selection_is_own(const Game *game);

/* A click on a unit, or on none. With `adds`, the unit joins or leaves the selection. */
void selection_click(Game *game, MusterId id, bool adds);
/* All of a unit's kind in view. */
void selection_pick_alike(Game *game, MusterId id, bool adds);
/* The team's units in a box of pixels. With `adds`, they join, or leave if all of them are selected. */
void selection_pick_box(Game *game, SDL_FRect box, bool adds);

/* One unit, or none for 0. */
void selection_set(Game *game, int id);
void selection_pick_all(Game *game, int unused);
void selection_keep_kind(Game *game, int kind);
void selection_store_group(Game *game, int group);
void selection_recall_group(Game *game, int group);
void selection_command_team(Game *game, int team);
/* Commands the next team that has units, without a word. */
void selection_next_team(Game *game);
void selection_cycle_team(Game *game, int unused);

#endif
