/* The colours that the world and the HUD share. */
#ifndef GAME_VIEW_PALETTE_H
#define GAME_VIEW_PALETTE_H

#include <muster/debug.h>

/* Teams 1 to 8 can be told apart with any common colour blindness. Team 0, nobody's, is a plain brown. */
MusterColor palette_team(int32_t team);
/* The team's colour in a word, as in "blue". */
const char *palette_team_name(int32_t team);
/* The terrain's colour from afar. */
MusterColor palette_terrain(MusterTerrain terrain);

#endif
