/* The pathfinder's public face: picks a search, and turns its trace into a MusterPath. */
#include "base/error.h"
#include "path/finder.h"

MusterPathfinder *muster_pathfinder_create(const MusterMap *map, MusterError *error) {
    Heap heap = heap_make(&map->heap.allocator);
    MusterPathfinder *const finder = heap_alloc(&heap, 1, sizeof *finder);
    if (!finder) {
        error_memory(error);
        return NULL;
    }
    finder->heap = heap;
    finder->map = map;
    return finder;
}

void muster_pathfinder_destroy(MusterPathfinder *finder) {
    if (finder) heap_release(&finder->heap);
}

size_t route_memory(const MusterPathfinder *finder) { return finder->heap.bytes; }

static int32_t heading(MusterTile from, MusterTile to) { return direction_of(to.x - from.x, to.y - from.y); }

bool finder_trace(MusterPathfinder *finder, Cell cell) {
    const MusterTile tile = cell_tile(cell);
    if (finder->corners.count) {
        MusterTile *const last = &finder->corners.items[finder->corners.count - 1];
        if (cell_equal(cell_of(*last), cell)) return true;
        if (finder->corners.count > 1 && heading(last[-1], *last) == heading(*last, tile)) {
            *last = tile;
            return true;
        }
    }
    return LIST_PUSH(&finder->heap, finder->corners, tile);
}

static MusterPath traced_path(MusterPathfinder *finder) {
    MusterTile *const corners = finder->corners.items;
    MusterPath path = {.found = true, .corners = corners, .corner_count = finder->corners.count};
    for (size_t front = 0, back = path.corner_count - 1; front < back; front++, back--) {
        const MusterTile swapped = corners[front];
        corners[front] = corners[back];
        corners[back] = swapped;
    }
    for (size_t i = 1; i < path.corner_count; i++)
        *(heading(corners[i - 1], corners[i]) & 1 ? &path.diagonal_steps : &path.straight_steps) +=
            cell_steps(cell_of(corners[i - 1]), cell_of(corners[i]));
    return path;
}

static bool find(MusterPathfinder *finder, Cell start, Cell goal, int32_t size, bool by_jumps, MusterPath *path,
                 int32_t *work) {
    *path = (MusterPath){0};
    const uint32_t region = muster_map_region(finder->map, cell_tile(start), size);
    if (!region || region != muster_map_region(finder->map, cell_tile(goal), size)) return true;
    finder->corners.count = 0;
    if (!(by_jumps ? jump_search(finder, start, goal, size, work) : astar_search(finder, start, goal))) return false;
    *path = traced_path(finder);
    return true;
}

bool route_find(MusterPathfinder *finder, Cell start, Cell goal, int32_t size, MusterPath *path, int32_t *work) {
    return find(finder, start, goal, size, true, path, work);
}

MusterStatus muster_pathfinder_find(MusterPathfinder *finder, MusterTile start, MusterTile goal,
                                    MusterPathAlgorithm algorithm, MusterPath *path, MusterError *error) {
    const MusterMap *const map = finder->map;
    *path = (MusterPath){0};
    if ((uint32_t)algorithm > MUSTER_PATH_JPS)
        return error_set(error, MUSTER_ERROR_INVALID, "there is no path algorithm %d", (int)algorithm);
    if (!map_contains(map, start.x, start.y) || !map_contains(map, goal.x, goal.y)) return MUSTER_OK;
    const bool by_jumps = algorithm == MUSTER_PATH_JPS || (algorithm == MUSTER_PATH_AUTO && !map->costly_tiles);
    int32_t work = 0;
    return find(finder, cell_of(start), cell_of(goal), 1, by_jumps, path, &work) ? MUSTER_OK : error_memory(error);
}
