#include "path/line.h"

bool line_is_clear(const MusterMap *map, Cell from, Cell to, int32_t size, const Layers *layers, int32_t team) {
    const uint8_t *const moves = map->moves[size - 1];
    int32_t index = map_index(map, from);
    const bool minds_fences = layers && !layers->fence[index] && !layers->fence[map_index(map, to)];
    for (Line line = line_between(from, to); line.steps_left;) {
        const int32_t direction = line_advance(&line);
        if (!(moves[index] >> direction & 1)) return false;
        index += map->offset[direction];
        if (layers && (layers_block(layers, map, index, size, team) || (minds_fences && layers->fence[index])))
            return false;
    }
    return true;
}

uint32_t line_straighten(const MusterMap *map, Cell *walk, uint32_t count, int32_t size, const Layers *layers,
                         int32_t team) {
    uint32_t kept = count ? 1 : 0;
    for (uint32_t from = 0; from + 1 < count;) {
        /* Gallops ahead and then halves, so that a long line is not walked once for each of its tiles. */
        uint32_t seen = from + 1, hidden = count, stride = 1;
        while (seen + 1 < hidden) {
            const uint32_t trial = hidden == count ? min_u32(seen + stride, count - 1) : (seen + hidden) / 2;
            if (line_is_clear(map, walk[from], walk[trial], size, layers, team))
                seen = trial;
            else
                hidden = trial;
            stride *= 2;
        }
        walk[kept++] = walk[seen];
        from = seen;
    }
    return kept;
}
