/* A game against the computer: its orders, the recruits of both sides, and who has won.
   All of it follows from the world as it stands, so it needs no care on a rewind. */
#ifndef GAME_SESSION_SKIRMISH_H
#define GAME_SESSION_SKIRMISH_H

#include "array.h"
#include "game/view/poses.h"

#include <muster/formats.h>

enum { RECRUIT_PRICE = 10 }; /* loads of gold */

typedef enum Outcome { OUTCOME_OPEN, OUTCOME_WON, OUTCOME_LOST } Outcome;

typedef struct Skirmish {
    unsigned computer; /* 1 << team for each that it plays; 0 in a game without it */
    bool computer_had_depot, player_had_depot;
    Outcome outcome;
    Poses poses;
    Ids ids;
} Skirmish;

void skirmish_start(Skirmish *skirmish, const MusterWorld *world, const MusterScenario *scenario);
void skirmish_free(Skirmish *skirmish);
bool skirmish_is_on(const Skirmish *skirmish);
bool skirmish_is_computer(const Skirmish *skirmish, int32_t team);
/* Hands the sink, which applies them, the commands of this tick. */
void skirmish_play(Skirmish *skirmish, const MusterWorld *world, MusterCommandSink sink, void *user);
/* A side has lost with its last unit or its last depot. */
void skirmish_judge(Skirmish *skirmish, const MusterWorld *world);

/* Whether the unit is one that a click on a mine or a tree puts to work. */
bool is_worker(const MusterUnit *unit);

#endif
