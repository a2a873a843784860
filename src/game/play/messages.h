/* Messages that show for some seconds. */
#ifndef GAME_PLAY_MESSAGES_H
#define GAME_PLAY_MESSAGES_H

#include "game/ui/ui.h"

enum { MOST_MESSAGES = 4 };

typedef struct Message {
    char text[TEXT_SIZE];
    bool is_complaint;
    double until;
} Message;

typedef struct Messages {
    Message items[MOST_MESSAGES]; /* oldest first */
    size_t count;
} Messages;

void say(Game *game, SDL_PRINTF_FORMAT_STRING const char *format, ...) SDL_PRINTF_VARARG_FUNC(2);
void complain(Game *game, SDL_PRINTF_FORMAT_STRING const char *format, ...) SDL_PRINTF_VARARG_FUNC(2);
void messages_expire(Game *game);

#endif
