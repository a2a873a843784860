#include "chunks.h"

#include "game/view/shapes.h"

#include <math.h>

enum { MOST_PAGES = 32, HINT_SIDE = 64, LARGEST_PAGE = 2048, ROUGHNESS = 4, BUDGET_MS = 7 };

/* In a page, each chunk is framed by a copy of its edge for filtering to read. */
enum { SLOT_SIDE = CHUNK_SIDE + 2, MOST_CHUNKS = MOST_PAGES * (LARGEST_PAGE / SLOT_SIDE) * (LARGEST_PAGE / SLOT_SIDE) };

typedef enum ChunkState { CHUNK_BLANK, CHUNK_OUTDATED, CHUNK_UNCHECKED, CHUNK_READY } ChunkState;

/* A texture that holds many chunks, so that one call draws them. */
typedef struct Page {
    SDL_Texture *texture;
    Shapes batch;
} Page;

typedef struct Chunk {
    Page *page;
    SDL_Point slot; /* its top left in the page */
    Camera camera;  /* whose screen it is */
    ChunkState state;
    uint32_t phase;
    uint32_t last_used;
} Chunk;

struct Chunks {
    SDL_Renderer *renderer;
    ChunkSource source;
    float shown_zoom;
    uint32_t frame;
    int count, wanted_count;
    int next; /* where painting goes on */
    Pixel pixels[CHUNK_SIDE * CHUNK_SIDE];
    Pixel rough_pixels[CHUNK_SIDE * CHUNK_SIDE / ROUGHNESS / ROUGHNESS];
    Pixel framed_pixels[SLOT_SIDE * SLOT_SIDE];
    int page_side;
    Chunk *hints[HINT_SIDE][HINT_SIDE]; /* the chunk last found at each place, wrapped round */
    Page pages[MOST_PAGES];
    Chunk chunks[MOST_CHUNKS];
};

Chunks *chunks_create(SDL_Renderer *renderer, ChunkSource source, bool small) {
    Chunks *chunks = SDL_calloc(1, sizeof *chunks);
    if (!chunks) return NULL;
    chunks->renderer = renderer;
    chunks->source = source;
    chunks->page_side = small ? LARGEST_PAGE / 2 : LARGEST_PAGE;
    return chunks;
}

void chunks_destroy(Chunks *chunks) {
    for (int i = 0; chunks && i < MOST_PAGES && chunks->pages[i].texture; i++) {
        SDL_DestroyTexture(chunks->pages[i].texture);
        shapes_free(&chunks->pages[i].batch);
    }
    SDL_free(chunks);
}

void chunks_spoil(Chunks *chunks, MusterRect area) {
    for (Chunk *chunk = chunks->chunks; chunk < chunks->chunks + chunks->count; chunk++) {
        const SDL_FRect box = camera_box_of(&chunk->camera, area);
        const bool touched = box.x < CHUNK_SIDE && box.y < CHUNK_SIDE && box.x + box.w > 0 && box.y + box.h > 0;
        if (touched && chunk->state > CHUNK_OUTDATED) chunk->state = CHUNK_OUTDATED;
    }
}

void chunks_animate(Chunks *chunks) {
    for (int i = 0; i < chunks->count; i++) {
        if (chunks->chunks[i].state == CHUNK_READY) chunks->chunks[i].state = CHUNK_UNCHECKED;
    }
}

/* The lowest rung that is not enlarged at that zoom. The rungs are 1 and 1.5 times the powers of two. */
static float rung_for(const Chunks *chunks, float zoom) {
    const float wanted = zoom * 0.97F / chunks->source.native_zoom;
    const float power = exp2f(ceilf(log2f(wanted)));
    return chunks->source.native_zoom * (wanted <= power * 0.75F ? power * 0.75F : power);
}

/* The chunks of a rung that the camera sees. */
static SDL_Rect chunks_in_view(const Chunks *chunks, const Camera *camera, float rung) {
    const SDL_FPoint corner = camera_to_screen(camera, (SDL_FPoint){0, 0});
    const SDL_FRect map = camera_box_of(camera, (MusterRect){0, 0, camera->map_width, camera->map_height});
    const SDL_Rect port = camera->viewport;
    const float reach = chunks->source.overhang * camera->zoom;
    const float side = CHUNK_SIDE * camera->zoom / rung;
    const int left = (int)floorf((fmaxf((float)port.x, map.x - reach) - corner.x) / side);
    const int top = (int)floorf((fmaxf((float)port.y, map.y - reach) - corner.y) / side);
    const int right = (int)ceilf((fminf((float)(port.x + port.w), map.x + map.w + reach) - corner.x) / side);
    const int bottom = (int)ceilf((fminf((float)(port.y + port.h), map.y + map.h + reach) - corner.y) / side);
    return (SDL_Rect){left, top, SDL_max(right - left, 0), SDL_max(bottom - top, 0)};
}

/* An unused slot while the cache may grow, and otherwise `oldest`, which is NULL if this frame uses them all. */
static Chunk *take_spare(Chunks *chunks, Chunk *oldest) {
    const int across = chunks->page_side / SLOT_SIDE;
    const int index = chunks->count % (across * across);
    Page *page = &chunks->pages[chunks->count / (across * across)];
    if (index == 0) {
        if ((oldest && chunks->count >= chunks->wanted_count) || page == chunks->pages + MOST_PAGES) return oldest;
        page->texture = SDL_CreateTexture(chunks->renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STATIC,
                                          chunks->page_side, chunks->page_side);
        if (!page->texture) return oldest;
        SDL_SetTextureScaleMode(page->texture, SDL_ScaleModeLinear);
    }
    Chunk *chunk = &chunks->chunks[chunks->count++];
    chunk->page = page;
    chunk->slot = (SDL_Point){index % across * SLOT_SIDE, index / across * SLOT_SIDE};
    return chunk;
}

static bool shows(const Chunk *chunk, const Camera *camera) {
    return chunk->camera.viewport.x == camera->viewport.x && chunk->camera.viewport.y == camera->viewport.y &&
           chunk->camera.zoom == camera->zoom;
}

static Chunk *find_or_take(Chunks *chunks, const Camera *camera) {
    Chunk *oldest = NULL;
    for (Chunk *chunk = chunks->chunks; chunk < chunks->chunks + chunks->count; chunk++) {
        if (shows(chunk, camera)) return chunk;
        if (chunk->last_used < (oldest ? oldest->last_used : chunks->frame)) oldest = chunk;
    }
    Chunk *chunk = take_spare(chunks, oldest);
    if (chunk) *chunk = (Chunk){chunk->page, chunk->slot, *camera, CHUNK_BLANK, 0, 0};
    return chunk;
}

/* The chunk at an index within a block of them: from the cache, or else a blank one. NULL if memory is out. */
static Chunk *chunk_at(Chunks *chunks, const Camera *camera, float rung, SDL_Rect block, int index) {
    const SDL_Point place = {block.x + index % block.w, block.y + index / block.w};
    const Camera wanted = camera_fixed(camera, rung, (SDL_Point){-place.x * CHUNK_SIDE, -place.y * CHUNK_SIDE});
    Chunk **hint = &chunks->hints[place.y & (HINT_SIDE - 1)][place.x & (HINT_SIDE - 1)];
    if (!*hint || !shows(*hint, &wanted)) *hint = find_or_take(chunks, &wanted);
    if (*hint) (*hint)->last_used = chunks->frame;
    return *hint;
}

static void upload(Chunks *chunks, const Chunk *chunk) {
    for (int y = 0; y < SLOT_SIDE; y++) {
        Pixel *row = &chunks->framed_pixels[y * SLOT_SIDE];
        SDL_memcpy(row + 1, &chunks->pixels[SDL_clamp(y - 1, 0, CHUNK_SIDE - 1) * CHUNK_SIDE],
                   CHUNK_SIDE * sizeof(Pixel));
        row[0] = row[1];
        row[SLOT_SIDE - 1] = row[SLOT_SIDE - 2];
    }
    const SDL_Rect slot = {chunk->slot.x, chunk->slot.y, SLOT_SIDE, SLOT_SIDE};
    SDL_UpdateTexture(chunk->page->texture, &slot, chunks->framed_pixels, SLOT_SIDE * sizeof(Pixel));
}

static void paint(Chunks *chunks, Chunk *chunk) {
    const uint32_t phase = chunks->source.phase(chunks->source.user, &chunk->camera);
    if (chunk->state != CHUNK_UNCHECKED || phase != chunk->phase) {
        Picture picture = {chunks->pixels, CHUNK_SIDE, CHUNK_SIDE, {0, 0}};
        chunks->source.paint(chunks->source.user, &picture, &chunk->camera);
        upload(chunks, chunk);
    }
    chunk->phase = phase;
    chunk->state = CHUNK_READY;
}

static void paint_roughly(Chunks *chunks, Chunk *chunk) {
    const SDL_Rect port = chunk->camera.viewport;
    const Camera far = camera_fixed(&chunk->camera, chunk->camera.zoom / ROUGHNESS,
                                    (SDL_Point){port.x / ROUGHNESS, port.y / ROUGHNESS});
    Picture small = {chunks->rough_pixels, CHUNK_SIDE / ROUGHNESS, CHUNK_SIDE / ROUGHNESS, {0, 0}};
    Picture picture = {chunks->pixels, CHUNK_SIDE, CHUNK_SIDE, {0, 0}};
    chunks->source.paint(chunks->source.user, &small, &far);
    picture_enlarge(&picture, &small, ROUGHNESS);
    upload(chunks, chunk);
    chunk->state = CHUNK_OUTDATED;
}

/* Paints what the camera sees of a rung, until the time is up. Returns whether all of it is ready. It goes on
   where it left off, so that animated ones do not starve the rest. */
static bool prepare(Chunks *chunks, const Camera *camera, float rung, bool patient) {
    const Uint64 deadline = SDL_GetPerformanceCounter() + SDL_GetPerformanceFrequency() * BUDGET_MS / 1000;
    const SDL_Rect block = chunks_in_view(chunks, camera, rung);
    const int count = block.w * block.h;
    chunks->wanted_count = SDL_max(chunks->wanted_count, 2 * count);
    for (int i = 0; i < count; i++) {
        Chunk *chunk = chunk_at(chunks, camera, rung, block, (chunks->next + i) % count);
        if (!chunk || chunk->state == CHUNK_READY) continue;
        if (!patient && SDL_GetPerformanceCounter() > deadline) {
            chunks->next = (chunks->next + i) % count;
            return false;
        }
        paint(chunks, chunk);
    }
    return true;
}

/* Edges fall on whole pixels, so that neighbours meet without a seam. */
static float edge_at(float corner, int index, double side) { return (float)floor((double)corner + index * side + 0.5); }

static void show(Chunks *chunks, const Camera *camera, float rung) {
    const SDL_FPoint corner = camera_to_screen(camera, (SDL_FPoint){0, 0});
    const SDL_Rect block = chunks_in_view(chunks, camera, rung);
    const double side = CHUNK_SIDE * (double)camera->zoom / (double)rung;
    const float texel = 1 / (float)chunks->page_side;
    for (int i = 0; i < block.w * block.h; i++) {
        Chunk *chunk = chunk_at(chunks, camera, rung, block, i);
        SDL_Vertex *quad = chunk ? shapes_add(&chunk->page->batch, 1) : NULL;
        if (!quad) continue;
        if (chunk->state == CHUNK_BLANK) paint_roughly(chunks, chunk);
        for (int k = 0; k < 4; k++) {
            const SDL_Point at = {k == 1 || k == 2, k >= 2};
            quad[k] = (SDL_Vertex){{edge_at(corner.x, block.x + i % block.w + at.x, side),
                                    edge_at(corner.y, block.y + i / block.w + at.y, side)},
                                   {255, 255, 255, 255},
                                   {(float)(chunk->slot.x + 1 + at.x * CHUNK_SIDE) * texel,
                                    (float)(chunk->slot.y + 1 + at.y * CHUNK_SIDE) * texel}};
        }
    }
    for (int i = 0; i < MOST_PAGES; i++)
        shapes_flush(&chunks->pages[i].batch, chunks->renderer, chunks->pages[i].texture);
}

bool chunks_draw(Chunks *chunks, const Camera *camera, bool patient) {
    chunks->frame++;
    const float rung = rung_for(chunks, camera->zoom);
    const bool ready = prepare(chunks, camera, rung, patient || chunks->count == 0);
    const bool stands_in = chunks->shown_zoom > camera->zoom / 4 && chunks->shown_zoom < camera->zoom * 2;
    if (ready || !stands_in) chunks->shown_zoom = rung;
    show(chunks, camera, chunks->shown_zoom);
    return ready;
}
