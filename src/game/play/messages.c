#include "play.h"

#include <stdarg.h>
#include <string.h>

static const double SHORTEST_STAY = 2.5;
static const double COMPLAINT_STAY = 4;
static const double LETTERS_A_SECOND = 16;

static void drop(Messages *messages, size_t index) {
    memmove(&messages->items[index], &messages->items[index + 1], (--messages->count - index) * sizeof(Message));
}

static void add(Game *game, bool is_complaint, const char *format, va_list arguments) {
    Message message = {.is_complaint = is_complaint};
    SDL_vsnprintf(message.text, sizeof message.text, format, arguments);
    message.until =
        game->now + (is_complaint ? COMPLAINT_STAY : SHORTEST_STAY) + (double)strlen(message.text) / LETTERS_A_SECOND;
    Messages *messages = &game->messages;
    for (size_t i = messages->count; i-- > 0;)
        if (strcmp(messages->items[i].text, message.text) == 0) drop(messages, i);
    if (messages->count == MOST_MESSAGES) drop(messages, 0);
    messages->items[messages->count++] = message;
    game->stale = true;
}

void say(Game *game, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(game, false, format, arguments);
    va_end(arguments);
}

void complain(Game *game, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(game, true, format, arguments);
    va_end(arguments);
}

void messages_expire(Game *game) {
    for (size_t i = game->messages.count; i-- > 0;) {
        if (game->messages.items[i].until > game->now) continue;
        drop(&game->messages, i);
        game->stale = true;
    }
}
