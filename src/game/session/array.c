#include "array.h"

#include <stdlib.h>
#include <string.h>

bool array_reserve(void *items, size_t *capacity, size_t needed, size_t item_size) {
    if (needed <= *capacity) return true;
    const size_t larger = needed > *capacity * 2 ? needed : *capacity * 2;
    if (larger > SIZE_MAX / item_size) return false;
    void *block = NULL;
    memcpy(&block, items, sizeof block);
    block = realloc(block, larger * item_size);
    if (!block) return false;
    memcpy(items, &block, sizeof block);
    *capacity = larger;
    return true;
}

bool ids_add(Ids *ids, MusterId id) {
    if (!array_reserve(&ids->items, &ids->capacity, ids->count + 1, sizeof id)) return false;
    ids->items[ids->count++] = id;
    return true;
}

bool ids_copy(Ids *to, const Ids *from) {
    if (!array_reserve(&to->items, &to->capacity, from->count, sizeof *to->items)) return false;
    if (from->count) memcpy(to->items, from->items, from->count * sizeof *to->items);
    to->count = from->count;
    return true;
}

static int compare_ids(const void *first, const void *second) {
    const MusterId a = *(const MusterId *)first;
    const MusterId b = *(const MusterId *)second;
    return (a > b) - (a < b);
}

void ids_sort(Ids *ids) {
    if (ids->count == 0) return;
    qsort(ids->items, ids->count, sizeof *ids->items, compare_ids);
    size_t kept = 1;
    for (size_t i = 1; i < ids->count; i++)
        if (ids->items[i] != ids->items[kept - 1]) ids->items[kept++] = ids->items[i];
    ids->count = kept;
}

MusterId *ids_find(const Ids *ids, MusterId id) {
    return ids->count ? bsearch(&id, ids->items, ids->count, sizeof id, compare_ids) : NULL;
}

void ids_free(Ids *ids) {
    free(ids->items);
    *ids = (Ids){0};
}
