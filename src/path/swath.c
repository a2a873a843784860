#include "path/swath.h"

enum { MOST_OVERRATED = 24 /* stages */ };

bool swath_append(Swath *swath, Heap *heap, const Swath *other, uint32_t first, uint32_t end) {
    if (!LIST_RESERVE(heap, *swath, swath->count + end - first)) return false;
    while (first < end) swath->items[swath->count++] = other->items[first++];
    return true;
}

uint32_t swath_place(const Swath *swath, Cell cell, int32_t distance) {
    const Stage *const stages = swath->items;
    uint32_t place = 0;
    for (uint32_t end = swath->count; end - place > 1;) {
        const uint32_t middle = (place + end) / 2;
        *(stages[middle].distance >= distance ? &place : &end) = middle;
    }
    if (cell_steps(stages[place].cell, cell) <= stages[place].reach) return place;
    /* Ground off the swath is dear, so a tile there counts as further from the goal than the stage beside it. */
    const uint32_t end = min_u32(place + MOST_OVERRATED, swath->count);
    for (uint32_t i = place + 1; i < end; i++)
        if (cell_distance_squared(stages[i].cell, cell) < cell_distance_squared(stages[place].cell, cell)) place = i;
    return place;
}

bool swath_is_near(const Swath *swath, uint32_t first, const Swath *other, int32_t slack) {
    for (uint32_t i = first, near = 0; i < swath->count; i++) {
        while (near < other->count && cell_steps(other->items[near].cell, swath->items[i].cell) > slack) near++;
        if (near == other->count) return false;
    }
    return other->count > 0;
}
