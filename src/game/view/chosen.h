/* The selected units, kept so that a frame need not look each of thousands up in the world. */
#ifndef GAME_VIEW_CHOSEN_H
#define GAME_VIEW_CHOSEN_H

#include "view.h"

typedef struct Goal {
    MusterTile tile;
    int32_t size; /* of the unit; 0 if it is not under an order to go somewhere */
    int32_t group;
} Goal;

/* All zero to start with. */
typedef struct Chosen {
    MusterId *ids;
    Goal *goals; /* in the order of the ids */
    size_t count;
    size_t next;     /* whose goal is read next */
    MusterId *table; /* the ids by hash */
    int table_bits;
} Chosen;

void chosen_free(Chosen *chosen);
/* Takes up the frame's selection. Unless `patient`, the goals of a large one are read a share at a time. */
void chosen_update(Chosen *chosen, const ViewFrame *frame, bool patient);

/* The id's place in the table, or the free one that it would take. */
static inline MusterId *chosen_slot(const Chosen *chosen, MusterId id) {
    const uint32_t mask = (1U << chosen->table_bits) - 1;
    uint32_t index = (uint32_t)id * 0x9E3779B1U >> (32 - chosen->table_bits);
    while (chosen->table[index] != id && chosen->table[index] != 0) index = (index + 1) & mask;
    return &chosen->table[index];
}

static inline bool chosen_has(const Chosen *chosen, MusterId id) {
    return chosen->count > 0 && *chosen_slot(chosen, id) == id;
}

#endif
