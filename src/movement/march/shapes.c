#include "movement/march/shapes.h"

#include <stdlib.h>

enum { MOST_PASSES = 40, UNTANGLE_BUDGET = 40000 /* pairs */ };

static int compare_i32(int32_t a, int32_t b) { return (a > b) - (a < b); }

/* Members of one sort can take each other's places. The lower sorts stand further to the front. */
static int32_t sort_of(const Recruit *recruit) { return recruit->is_ranged * (MUSTER_MAX_SIZE + 1) + recruit->size; }

static int compare_front_first(const void *first, const void *second) {
    const Recruit *const a = first, *const b = second;
    if (sort_of(a) != sort_of(b)) return sort_of(a) - sort_of(b);
    if (a->at.along != b->at.along) return compare_i32(b->at.along, a->at.along);
    const int by_side = compare_i32(abs_i32(a->at.across), abs_i32(b->at.across));
    return by_side ? by_side : compare_i32((int32_t)a->slot, (int32_t)b->slot);
}

static int compare_left_first(const void *first, const void *second) {
    const Recruit *const a = first, *const b = second;
    if (a->at.across != b->at.across) return compare_i32(a->at.across, b->at.across);
    if (a->at.along != b->at.along) return compare_i32(b->at.along, a->at.along);
    return compare_i32((int32_t)a->slot, (int32_t)b->slot);
}

static int32_t pitch_between(const Shape *shape, int32_t size, int32_t other_size) {
    return max_i32(shape->spacing, (size + other_size + 1) / 2);
}

static int32_t pitch_of(const Shape *shape, const Recruit *recruit) { return max_i32(shape->spacing, recruit->size); }
static int32_t divide_up(int32_t value, int32_t divisor) { return (value + divisor - 1) / divisor; }

/* What a rank may hold. */
typedef struct Capacity {
    int32_t members, tiles;
    int32_t growth; /* the tiles that each rank has more than the one before */
} Capacity;

static Capacity capacity_of(const Shape *shape, const Recruit *recruits, uint32_t count) {
    int32_t length = 0, area = 0, least = MUSTER_MAX_SPACING;
    for (uint32_t i = 0; i < count; i++) least = min_i32(least, pitch_of(shape, &recruits[i]));
    for (uint32_t i = 0; i < count; i++) {
        const int32_t pitch = pitch_of(shape, &recruits[i]);
        length += pitch;
        area += divide_up(pitch * pitch, least * least);
    }
    if (shape->formation == MUSTER_FORMATION_WEDGE) return (Capacity){INT32_MAX, least, 2 * least};
    if (shape->width) return (Capacity){shape->width, INT32_MAX, 0};
    if (shape->formation == MUSTER_FORMATION_BOX)
        return (Capacity){INT32_MAX, ((int32_t)square_root((uint64_t)area - 1) + 1) * least, 0};
    if (shape->formation == MUSTER_FORMATION_COLUMN)
        return (Capacity){divide_up(length - least + 1, shape->room.along), INT32_MAX, 0};
    return (Capacity){divide_up((int32_t)count, divide_up(length - least + 1, shape->room.across)), INT32_MAX, 0};
}

static uint32_t rank_length(const Shape *shape, const Capacity *capacity, const Recruit *recruits, uint32_t count) {
    uint32_t length = 1;
    for (int32_t tiles = pitch_of(shape, recruits); length < count && (int32_t)length < capacity->members; length++) {
        tiles += pitch_of(shape, &recruits[length]);
        /* A line has no rear of its own, so its ranged members begin one. */
        const bool breaks =
            shape->formation == MUSTER_FORMATION_LINE && recruits[length].is_ranged != recruits->is_ranged;
        if (tiles > capacity->tiles || breaks) break;
    }
    return length;
}

/* Centres a rank, and returns the size of its largest member. */
static int32_t dress_rank(const Shape *shape, Recruit *rank, uint32_t length) {
    qsort(rank, length, sizeof *rank, compare_left_first);
    int32_t across = 0, largest = 0;
    for (uint32_t i = 0; i < length; i++) {
        if (i) across += pitch_between(shape, rank[i - 1].size, rank[i].size);
        rank[i].place.across = across;
        largest = max_i32(largest, rank[i].size);
    }
    for (uint32_t i = 0; i < length; i++) rank[i].place.across -= across / 2;
    return largest;
}

Extent shape_arrange(const Shape *shape, Recruit *recruits, uint32_t count) {
    qsort(recruits, count, sizeof *recruits, compare_front_first);
    Capacity capacity = capacity_of(shape, recruits, count);
    Extent extent = {0};
    int32_t depth = 0, size_before = 0;
    for (uint32_t first = 0; first < count; capacity.tiles += capacity.growth) {
        Recruit *const rank = &recruits[first];
        const uint32_t length = rank_length(shape, &capacity, rank, count - first);
        const int32_t size = dress_rank(shape, rank, length);
        if (first) depth += pitch_between(shape, size_before, size);
        for (uint32_t i = 0; i < length; i++) rank[i].place.along = -depth;
        extent.left = min_i32(extent.left, rank[0].place.across);
        extent.right = max_i32(extent.right, rank[length - 1].place.across);
        size_before = size;
        first += length;
    }
    extent.front = depth / 2;
    extent.rear = extent.front - depth;
    for (uint32_t i = 0; i < count; i++) recruits[i].place.along += extent.front;
    return extent;
}

static bool untangle_pairs(Recruit *recruits, uint32_t count, uint32_t stride) {
    bool has_traded = false;
    for (Recruit *a = recruits, *b = recruits + stride; b < recruits + count; a++, b++) {
        if (sort_of(a) != sort_of(b) || crossing_of(a->at, a->place, b->at, b->place) <= 0) continue;
        const Offset place = a->place;
        a->place = b->place;
        b->place = place;
        has_traded = true;
    }
    return has_traded;
}

void shape_untangle(Recruit *recruits, uint32_t count) {
    if (count < 2) return;
    /* A small group tries every pair. A large one tries a spread of them, and sorts out the rest on the march. */
    const uint32_t passes = max_u32(UNTANGLE_BUDGET / count, MOST_PASSES / 4);
    for (uint32_t pass = 0, calm = 0; pass < passes && calm < min_u32(count, MOST_PASSES); pass++) {
        const uint32_t stride =
            1 + (count <= MOST_PASSES ? pass : (uint32_t)hash_mix(0, pass) % (count / 2)) % (count - 1);
        calm = untangle_pairs(recruits, count, stride) ? 0 : calm + 1;
    }
}
