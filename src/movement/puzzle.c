#include "movement/puzzle.h"

#include "movement/flood.h"
#include "movement/knots.h"
#include "movement/outlook.h"
#include "movement/rank.h"

#include <string.h>

static bool has_tile(const TileSet *set, int32_t tile) { return set->words[tile / 64] >> (tile % 64) & 1; }
static void flip_tile(TileSet *set, int32_t tile) { set->words[tile / 64] ^= (uint64_t)1 << (tile % 64); }

static bool tiles_meet(const TileSet *a, const TileSet *b) {
    return (a->words[0] & b->words[0]) | (a->words[1] & b->words[1]) | (a->words[2] & b->words[2]) |
           (a->words[3] & b->words[3]);
}

static int32_t tile_of(const Puzzle *puzzle, Cell cell) {
    for (int32_t tile = 0; tile < puzzle->tile_count; tile++)
        if (cell_equal(puzzle->cells[tile], cell)) return tile;
    return NO_TILE;
}

static bool is_movable(const Movement *m, Slot slot, int32_t team) {
    const SingleUnit *const unit = &m->units[slot];
    return !is_passing_through(m, unit) && makes_way_for_team(m, unit, team) && !unit->knot && !unit->is_on_site;
}

static bool is_piece(const Puzzle *puzzle, Slot slot) {
    for (int32_t i = 0; i < puzzle->piece_count; i++)
        if (puzzle->pieces[i].slot == slot) return true;
    return false;
}

static void add_piece(Puzzle *puzzle, const Movement *m, Slot slot) {
    puzzle->pieces[puzzle->piece_count++] = (Piece){.slot = slot, .size = m->units[slot].size};
}

/* Takes the nearest tiles, leaving out those of units that cannot be moved, and of big ones beyond the nearest few. */
static void gather_tiles(Puzzle *puzzle, Movement *m, int32_t most) {
    const SingleUnit *const unit = &m->units[puzzle->pieces[0].slot];
    flood_begin(m, unit->cell);
    Cell cell;
    for (int32_t distance = 0; puzzle->tile_count < most && flood_next(m, &cell, &distance);) {
        const Slot owner = tile_at(m, cell)->owner;
        if (owner && !is_piece(puzzle, owner)) {
            if (!is_movable(m, owner, unit->team)) continue;
            if (m->units[owner].size == 1)
                flip_tile(&puzzle->start.crowd, puzzle->tile_count);
            else if (puzzle->piece_count < PUZZLE_PIECES - 1 && 3 * puzzle->tile_count < 2 * most)
                add_piece(puzzle, m, owner);
            else
                continue;
        }
        puzzle->cells[puzzle->tile_count++] = cell;
        flood_spread(m, cell, map_moves(m->map, cell, 1));
    }
}

static bool find_cover(const Puzzle *puzzle, int32_t tile, int32_t size, TileSet *cover) {
    *cover = (TileSet){0};
    for (int32_t row = tile, y = 0; y < size; y++, row = puzzle->next[0][row][2])
        for (int32_t part = row, x = 0; x < size; x++, part = puzzle->next[0][part][0]) {
            if (part == NO_TILE) return false;
            flip_tile(cover, part);
        }
    return true;
}

static void link_tiles(Puzzle *puzzle, const MusterMap *map) {
    memset(puzzle->next, NO_TILE, sizeof puzzle->next);
    for (int32_t tile = 0; tile < puzzle->tile_count; tile++)
        for (int32_t other = 0; other < puzzle->tile_count; other++) {
            const Cell from = puzzle->cells[tile], to = puzzle->cells[other];
            if (cell_steps(from, to) != 1) continue;
            const int32_t d = direction_of(to.x - from.x, to.y - from.y);
            if (map_moves(map, from, 1) >> d & 1) puzzle->next[0][tile][d] = (uint8_t)other;
        }
    for (int32_t size = 1; size <= MUSTER_MAX_SIZE; size++) {
        bool fits[PUZZLE_TILES + 1] = {false};
        for (int32_t tile = 0; tile < puzzle->tile_count; tile++) {
            TileSet *const cover = &puzzle->covers[size - 1][tile];
            fits[tile] = find_cover(puzzle, tile, size, cover);
            if (!fits[tile]) *cover = (TileSet){0};
        }
        for (int32_t i = 0; size > 1 && i < puzzle->tile_count * DIRECTIONS; i++) {
            const int32_t tile = i / DIRECTIONS, d = i % DIRECTIONS;
            if (fits[puzzle->next[0][tile][d]] && map_moves(map, puzzle->cells[tile], size) >> d & 1)
                puzzle->next[size - 1][tile][d] = puzzle->next[0][tile][d];
        }
    }
}

/* Returns the tiles that the piece can get to from `origin`, nearest first. */
static int32_t count_steps(const Puzzle *puzzle, Piece *piece, int32_t origin, uint8_t *order) {
    memset(piece->steps, NO_WAY, sizeof piece->steps);
    piece->steps[origin] = 0;
    order[0] = (uint8_t)origin;
    int32_t count = 1;
    for (int32_t head = 0; head < count; head++)
        for (int32_t d = 0; d < DIRECTIONS; d++) {
            const uint8_t to = puzzle->next[piece->size - 1][order[head]][d];
            if (to == NO_TILE || piece->steps[to] != NO_WAY) continue;
            piece->steps[to] = (uint8_t)(piece->steps[order[head]] + 1);
            order[count++] = to;
        }
    return count;
}

static void aim_piece(const Puzzle *puzzle, const Movement *m, Piece *piece, int32_t start) {
    const SingleUnit *const unit = &m->units[piece->slot];
    uint8_t order[PUZZLE_TILES];
    const int32_t count = count_steps(puzzle, piece, start, order);
    int32_t best = start;
    for (int32_t i = 1; i < count; i++)
        if (distance_for(m, unit, puzzle->cells[order[i]]) < distance_for(m, unit, puzzle->cells[best]))
            best = order[i];
    piece->is_homing = unit->has_home && cell_equal(puzzle->cells[best], unit->home);
    count_steps(puzzle, piece, best, order);
}

bool puzzle_set_up(Puzzle *puzzle, Movement *m, Slot slot, Slot blocker, int32_t tile_count) {
    puzzle->tile_count = puzzle->piece_count = 0;
    puzzle->start = (Layout){0};
    if (!is_movable(m, blocker, m->units[slot].team)) return false;
    add_piece(puzzle, m, slot);
    add_piece(puzzle, m, blocker);
    gather_tiles(puzzle, m, tile_count);
    link_tiles(puzzle, m->map);
    for (int32_t i = 0; i < puzzle->piece_count; i++) {
        Piece *const piece = &puzzle->pieces[i];
        const int32_t tile = tile_of(puzzle, m->units[piece->slot].cell);
        if (tile == NO_TILE || !has_tile(&puzzle->covers[piece->size - 1][tile], tile)) return false;
        puzzle->start.at[i] = (uint8_t)tile;
        aim_piece(puzzle, m, piece, tile);
    }
    return true;
}

bool puzzle_aim_far(Puzzle *puzzle, const Movement *m) {
    const Piece *const first = &puzzle->pieces[0];
    int32_t best = puzzle->start.at[0];
    for (int32_t tile = 0; tile < puzzle->tile_count; tile++) {
        const Slot owner = tile_at(m, puzzle->cells[tile])->owner;
        const bool is_goal = first->is_homing && !first->steps[tile];
        if (first->steps[tile] < first->steps[best] &&
            (is_goal ? m->units[owner].size <= 1 : !owner && !m->homes[map_index(m->map, puzzle->cells[tile])]))
            best = tile;
    }
    if (best == puzzle->start.at[0]) return false;
    if (puzzle->pieces[1].size == 1) {
        flip_tile(&puzzle->start.crowd, puzzle->start.at[1]);
    } else if (puzzle->piece_count < PUZZLE_PIECES) {
        puzzle->start.at[puzzle->piece_count] = puzzle->start.at[1];
        puzzle->pieces[puzzle->piece_count++] = puzzle->pieces[1];
    } else {
        return false;
    }
    puzzle->pieces[1] = (Piece){.slot = tile_at(m, puzzle->cells[best])->owner, .size = 1};
    puzzle->start.at[1] = (uint8_t)best;
    if (puzzle->pieces[1].slot) flip_tile(&puzzle->start.crowd, best);
    return true;
}

static void note_move(const Puzzle *puzzle, Plan *plan, int32_t piece, int32_t from, int32_t to) {
    const Cell a = puzzle->cells[from], b = puzzle->cells[to];
    if (plan && plan->count++ < PUZZLE_MOVES)
        plan->moves[plan->count - 1] = (Move){a, (uint8_t)direction_of(b.x - a.x, b.y - a.y),
                                              piece < PUZZLE_PIECES ? puzzle->pieces[piece].size : 1, (uint8_t)piece};
}

/* Each of the crowd on the way to a hole moves up into the place of the next. */
static void shift(const Puzzle *puzzle, Layout *layout, const uint8_t *before, int32_t origin, int32_t hole,
                  Plan *plan) {
    uint8_t way[PUZZLE_TILES];
    int32_t length = 0;
    for (int32_t tile = hole, free = 0; plan; tile = before[tile]) {
        way[length++] = (uint8_t)tile;
        if (has_tile(&layout->crowd, tile)) {
            for (int32_t i = length - 1; i > free; i--) note_move(puzzle, plan, PUZZLE_PIECES, way[i], way[i - 1]);
            free = length - 1;
        }
        if (tile == origin) break;
    }
    flip_tile(&layout->crowd, origin);
    flip_tile(&layout->crowd, hole);
}

static bool clear_tile(const Puzzle *puzzle, Layout *layout, int32_t origin, const TileSet *wanted, TileSet seen,
                       int32_t turn, Plan *plan) {
    uint8_t order[PUZZLE_TILES], before[PUZZLE_TILES];
    order[0] = (uint8_t)origin;
    flip_tile(&seen, origin);
    for (int32_t head = 0, count = 1; head < count; head++)
        for (int32_t i = 0; i < DIRECTIONS; i++) {
            const uint8_t to = puzzle->next[0][order[head]][(i + turn) & 7];
            if (to == NO_TILE || has_tile(&seen, to)) continue;
            flip_tile(&seen, to);
            before[to] = order[head];
            order[count++] = to;
            if (has_tile(&layout->crowd, to) || has_tile(wanted, to)) continue;
            shift(puzzle, layout, before, origin, to, plan);
            return true;
        }
    return false;
}

static TileSet tiles_of_pieces(const Puzzle *puzzle, const Layout *layout, int32_t except) {
    TileSet tiles = {0};
    for (int32_t i = 0; i < puzzle->piece_count; i++)
        if (i != except) tiles = tiles_joined(tiles, puzzle->covers[puzzle->pieces[i].size - 1][layout->at[i]]);
    return tiles;
}

bool puzzle_clear(const Puzzle *puzzle, Layout *layout, TileSet wanted, int32_t turn, Plan *plan) {
    if (!tiles_meet(&wanted, &layout->crowd)) return true;
    const TileSet pieces = tiles_of_pieces(puzzle, layout, -1);
    for (int32_t word = 0; word < 4; word++)
        while (wanted.words[word] & layout->crowd.words[word]) {
            const int32_t tile = word * 64 + __builtin_ctzll(wanted.words[word] & layout->crowd.words[word]);
            if (!clear_tile(puzzle, layout, tile, &wanted, pieces, turn, plan)) return false;
        }
    return true;
}

bool puzzle_move(const Puzzle *puzzle, Layout *layout, int32_t piece, int32_t direction, int32_t turn, Plan *plan) {
    const int32_t size = puzzle->pieces[piece].size;
    const uint8_t to = puzzle->next[size - 1][layout->at[piece]][direction];
    if (to == NO_TILE) return false;
    const TileSet others = tiles_of_pieces(puzzle, layout, piece);
    if (tiles_meet(&others, &puzzle->covers[size - 1][to]) ||
        !puzzle_clear(puzzle, layout, puzzle->covers[size - 1][to], turn, plan))
        return false;
    note_move(puzzle, plan, piece, layout->at[piece], to);
    layout->at[piece] = to;
    return true;
}
