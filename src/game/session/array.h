/* Arrays that grow. */
#ifndef GAME_SESSION_ARRAY_H
#define GAME_SESSION_ARRAY_H

#include <muster/base.h>

/* Makes room for `needed` items in the array that `items` points to. On failure the array is as it was. */
bool array_reserve(void *items, size_t *capacity, size_t needed, size_t item_size);

/* All zero is an empty list. */
typedef struct Ids {
    MusterId *items;
    size_t count, capacity;
} Ids;

bool ids_add(Ids *ids, MusterId id);
bool ids_copy(Ids *to, const Ids *from);
/* Sorts, and drops doubles. */
void ids_sort(Ids *ids);
/* Where the id is in a sorted list, or NULL. */
MusterId *ids_find(const Ids *ids, MusterId id);
void ids_free(Ids *ids);

#endif
