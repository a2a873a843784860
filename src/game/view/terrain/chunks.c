#include "chunks.h"

#include <math.h>

enum { MOST_CHUNKS = 2048, ROUGHNESS = 4, BUDGET_MS = 7 };

typedef enum ChunkState { CHUNK_BLANK, CHUNK_OUTDATED, CHUNK_UNCHECKED, CHUNK_READY } ChunkState;

typedef struct Chunk {
    SDL_Texture *texture;
    Camera camera; /* whose screen it is */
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
    Chunk chunks[MOST_CHUNKS];
};

Chunks *chunks_create(SDL_Renderer *renderer, ChunkSource source) {
    Chunks *chunks = SDL_calloc(1, sizeof *chunks);
    if (!chunks) return NULL;
    chunks->renderer = renderer;
    chunks->source = source;
    return chunks;
}

void chunks_destroy(Chunks *chunks) {
    for (int i = 0; chunks && i < chunks->count; i++) SDL_DestroyTexture(chunks->chunks[i].texture);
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

static Chunk *take_spare(Chunks *chunks, Chunk *oldest) {
    if (chunks->count >= chunks->wanted_count) return oldest;
    SDL_Texture *texture =
        SDL_CreateTexture(chunks->renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STATIC, CHUNK_SIDE, CHUNK_SIDE);
    if (!texture) return oldest;
    SDL_SetTextureScaleMode(texture, SDL_ScaleModeLinear);
    chunks->chunks[chunks->count].texture = texture;
    return &chunks->chunks[chunks->count++];
}

/* The chunk at an index within a block of them: from the cache, or else a blank one. NULL if memory is out. */
static Chunk *chunk_at(Chunks *chunks, const Camera *camera, float rung, SDL_Rect block, int index) {
    const SDL_Point corner = {-(block.x + index % block.w) * CHUNK_SIDE, -(block.y + index / block.w) * CHUNK_SIDE};
    Chunk *oldest = NULL;
    for (Chunk *chunk = chunks->chunks; chunk < chunks->chunks + chunks->count; chunk++) {
        if (chunk->camera.viewport.x == corner.x && chunk->camera.viewport.y == corner.y &&
            chunk->camera.zoom == rung) {
            chunk->last_used = chunks->frame;
            return chunk;
        }
        if (!oldest || chunk->last_used < oldest->last_used) oldest = chunk;
    }
    Chunk *chunk = take_spare(chunks, oldest);
    if (chunk) *chunk = (Chunk){chunk->texture, camera_fixed(camera, rung, corner), CHUNK_BLANK, 0, chunks->frame};
    return chunk;
}

static void paint(Chunks *chunks, Chunk *chunk) {
    const uint32_t phase = chunks->source.phase(chunks->source.user, &chunk->camera);
    if (chunk->state != CHUNK_UNCHECKED || phase != chunk->phase) {
        Picture picture = {chunks->pixels, CHUNK_SIDE, CHUNK_SIDE, {0, 0}};
        chunks->source.paint(chunks->source.user, &picture, &chunk->camera);
        SDL_UpdateTexture(chunk->texture, NULL, chunks->pixels, CHUNK_SIDE * sizeof(Pixel));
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
    SDL_UpdateTexture(chunk->texture, NULL, chunks->pixels, CHUNK_SIDE * sizeof(Pixel));
    chunk->state = CHUNK_OUTDATED;
}

/* Paints what the camera sees of a rung, until the time is up. Returns whether all of it is ready. It goes on
   where it left off, so that animated ones do not starve the rest. */
static bool prepare(Chunks *chunks, const Camera *camera, float rung, bool patient) {
    const Uint64 deadline = SDL_GetPerformanceCounter() + SDL_GetPerformanceFrequency() * BUDGET_MS / 1000;
    const SDL_Rect block = chunks_in_view(chunks, camera, rung);
    const int count = block.w * block.h;
    chunks->wanted_count = SDL_min(SDL_max(chunks->wanted_count, 4 * count), MOST_CHUNKS);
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

static void show(Chunks *chunks, const Camera *camera, float rung) {
    const SDL_FPoint corner = camera_to_screen(camera, (SDL_FPoint){0, 0});
    const SDL_Rect block = chunks_in_view(chunks, camera, rung);
    const double side = CHUNK_SIDE * (double)camera->zoom / (double)rung;
    for (int i = 0; i < block.w * block.h; i++) {
        Chunk *chunk = chunk_at(chunks, camera, rung, block, i);
        if (!chunk) continue;
        if (chunk->state == CHUNK_BLANK) paint_roughly(chunks, chunk);
        const SDL_Point place = {block.x + i % block.w, block.y + i / block.w};
        SDL_Rect target = {(int)floor(corner.x + place.x * side + 0.5), (int)floor(corner.y + place.y * side + 0.5), 0,
                           0};
        target.w = (int)floor(corner.x + (place.x + 1) * side + 0.5) - target.x;
        target.h = (int)floor(corner.y + (place.y + 1) * side + 0.5) - target.y;
        SDL_RenderCopy(chunks->renderer, chunk->texture, NULL, &target);
    }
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
