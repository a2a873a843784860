/* Opening, saving, recording and reloading, and asking before anything of the player's would be lost. */
#ifndef GAME_PLAY_FILES_H
#define GAME_PLAY_FILES_H

#include "game/session/gallery.h"
#include "game/session/session.h"
#include "game/ui/ui.h"

/* What is to happen once the present game has been saved or given up. */
typedef enum Intent { INTENT_NONE, INTENT_OPEN, INTENT_RELOAD, INTENT_QUIT } Intent;

typedef struct Files {
    const Scene *scene; /* if the game is one of the gallery's */
    char title[FILE_NAME_SIZE];
    char game_path[PATH_SIZE], map_path[PATH_SIZE]; /* where it was last saved */
    bool unsaved, unsaved_terrain;
    Intent intent;
    Session *next;
    bool next_goes_on; /* it carries on the present game on a changed map */
    Watch watch;
    double next_watch;
    const char *record_path;
} Files;

/* Notes the file of a session that the game has just taken over. */
void files_adopted(Game *game, bool goes_on);
/* Starts recording if that is asked for. A file that is in the way is kept under another name. */
bool files_record(Game *game, MusterError *error);
void files_watch(Game *game);
/* These show what went wrong, and return whether all went well. */
bool files_open(Game *game, const char *path);
bool files_save(Game *game, const char *path, bool as_map);

void files_open_scene(Game *game, int index);
void files_new_map(Game *game, int side);
void files_restart(Game *game, int unused);
void files_quit(Game *game, int unused);
void files_report_bug(Game *game, int unused);
/* Carries out the intent, if there is one. */
void files_proceed(Game *game, int unused);
void files_drop_intent(Game *game);

#endif
