#include "sprites.h"

#include "game/view/shapes.h"

#include <math.h>
#include <string.h>

enum {
    TABLE_BITS = 13,
    TABLE_SIZE = 1 << TABLE_BITS,
    MOST_SPRITES = TABLE_SIZE / 2,
    BUDGET_MS = 5,
    MOST_SHELVES = 256
};

static const float LARGEST_TILE = 160; /* pixels; beyond this, pictures are enlarged */
static const float MOST_STRETCH = 1.6F;

typedef struct Sprite {
    uint64_t key;           /* 0 in a free slot: no look has a width of 0 */
    SDL_FRect box;          /* from the origin */
    SDL_FPoint least, most; /* in the texture */
} Sprite;

/* A row of pictures of about one height. */
typedef struct Shelf {
    int top, height, used;
} Shelf;

struct Sprites {
    SDL_Renderer *renderer;
    const Art *art;
    SDL_Texture *texture;
    int side;
    Shapes batch;
    float tile, last_tile; /* of the pictures in the texture, and of the last frame */
    float stretch;
    Uint64 time_left; /* for new pictures in this frame */
    bool rough;
    Shelf shelves[MOST_SHELVES];
    int shelf_count, count;
    Sprite table[TABLE_SIZE];
};

Sprites *sprites_create(SDL_Renderer *renderer, const Art *art, int side) {
    Sprites *sprites = SDL_calloc(1, sizeof *sprites);
    if (!sprites) return NULL;
    sprites->renderer = renderer;
    sprites->art = art;
    sprites->side = side;
    sprites->texture = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_STATIC, side, side);
    if (!sprites->texture) {
        SDL_free(sprites);
        return NULL;
    }
    SDL_SetTextureBlendMode(sprites->texture, SDL_BLENDMODE_BLEND);
    SDL_SetTextureScaleMode(sprites->texture, SDL_ScaleModeLinear);
    sprites_begin(sprites, 1, true);
    return sprites;
}

void sprites_destroy(Sprites *sprites) {
    if (!sprites) return;
    SDL_DestroyTexture(sprites->texture);
    shapes_free(&sprites->batch);
    SDL_free(sprites);
}

void sprites_flush(Sprites *sprites) { shapes_flush(&sprites->batch, sprites->renderer, sprites->texture); }

void sprites_clear(Sprites *sprites) {
    sprites_flush(sprites);
    SDL_zeroa(sprites->table);
    sprites->shelf_count = sprites->count = 0;
}

void sprites_begin(Sprites *sprites, float tile, bool patient) {
    const float wanted = fminf(tile, LARGEST_TILE);
    const bool far_off = wanted > sprites->tile * MOST_STRETCH || wanted * MOST_STRETCH < sprites->tile;
    if (wanted != sprites->tile && (patient || far_off || tile == sprites->last_tile)) {
        sprites_clear(sprites);
        sprites->tile = wanted;
    }
    sprites->last_tile = tile;
    sprites->stretch = tile / sprites->tile;
    sprites->rough = wanted != sprites->tile;
    sprites->time_left = patient ? UINT64_MAX : SDL_GetPerformanceFrequency() * BUDGET_MS / 1000;
}

bool sprites_are_rough(const Sprites *sprites) { return sprites->rough; }

static uint64_t key_of(Look look) {
    uint64_t key;
    _Static_assert(sizeof key == sizeof look, "a look is its own key");
    memcpy(&key, &look, sizeof key);
    return key;
}

/* The key's slot, or the free one that it would take. */
static Sprite *slot_of(Sprites *sprites, uint64_t key) {
    size_t index = (size_t)(key * 0x9E3779B97F4A7C15ULL >> (64 - TABLE_BITS));
    while (sprites->table[index].key != key && sprites->table[index].key != 0) index = (index + 1) % TABLE_SIZE;
    return &sprites->table[index];
}

static bool find_room(Sprites *sprites, SDL_Rect *room) {
    Shelf *shelf = sprites->shelves;
    int top = 0;
    for (; shelf < sprites->shelves + sprites->shelf_count; top += shelf++->height) {
        if (room->h <= shelf->height && 3 * room->h >= 2 * shelf->height && shelf->used + room->w <= sprites->side)
            break;
    }
    if (shelf == sprites->shelves + sprites->shelf_count) {
        const int height = room->h + room->h / 8;
        if (sprites->shelf_count == MOST_SHELVES || top + height > sprites->side || room->w > sprites->side)
            return false;
        sprites->shelves[sprites->shelf_count++] = (Shelf){top, height, 0};
    }
    room->x = shelf->used;
    room->y = shelf->top;
    shelf->used += room->w;
    return true;
}

/* Puts a picture into the texture, inside a transparent border that filtering may read. */
static Sprite store(Sprites *sprites, const Picture *picture) {
    SDL_Rect room = {0, 0, picture->width + 2, picture->height + 2};
    if (sprites->count == MOST_SPRITES || !find_room(sprites, &room)) {
        sprites_clear(sprites);
        if (!find_room(sprites, &room)) return (Sprite){0};
    }
    Picture framed = picture_make(room.w, room.h);
    if (!framed.pixels) return (Sprite){0};
    picture_draw(&framed, picture, (SDL_Point){picture->origin.x + 1, picture->origin.y + 1});
    SDL_UpdateTexture(sprites->texture, &room, framed.pixels, room.w * (int)sizeof(Pixel));
    picture_free(&framed);
    const float texel = 1 / (float)sprites->side;
    return (Sprite){
        0,
        {(float)-picture->origin.x, (float)-picture->origin.y, (float)picture->width, (float)picture->height},
        {(float)(room.x + 1) * texel, (float)(room.y + 1) * texel},
        {(float)(room.x + room.w - 1) * texel, (float)(room.y + room.h - 1) * texel}};
}

static const Sprite *make(Sprites *sprites, Look look) {
    if (sprites->time_left == 0 && look.subject < SUBJECT_HOUSE) {
        sprites->rough = true;
        look.frame = FRAME_STAND;
        look.facing = (uint8_t)((look.facing + 32) & 0xC0);
        const Sprite *coarse = slot_of(sprites, key_of(look));
        if (coarse->key != 0) return coarse;
    }
    const Uint64 start = SDL_GetPerformanceCounter();
    Picture picture = art_render(sprites->art, look, look.tile > 0 ? (float)look.tile : sprites->tile);
    const Sprite stored = store(sprites, &picture);
    picture_free(&picture);
    const Uint64 spent = SDL_GetPerformanceCounter() - start;
    sprites->time_left -= SDL_min(spent, sprites->time_left);
    Sprite *sprite = slot_of(sprites, key_of(look));
    *sprite = stored;
    sprite->key = key_of(look);
    sprites->count++;
    return sprite;
}

static const Sprite *sprite_for(Sprites *sprites, Look look) {
    const Sprite *sprite = slot_of(sprites, key_of(look));
    return sprite->key != 0 ? sprite : make(sprites, look);
}

static void add_quad(Sprites *sprites, const Sprite *sprite, SDL_FPoint at, float scale, MusterColor tint) {
    if (sprite->box.w == 0) return;
    SDL_Vertex *quad = shapes_add(&sprites->batch, 1);
    if (!quad) return;
    const float left = whole_pixel(at.x + sprite->box.x * scale);
    const float top = whole_pixel(at.y + sprite->box.y * scale);
    const float right = left + sprite->box.w * scale;
    const float bottom = top + sprite->box.h * scale;
    const SDL_Color color = color_to_sdl(tint);
    quad[0] = (SDL_Vertex){{left, top}, color, sprite->least};
    quad[1] = (SDL_Vertex){{right, top}, color, {sprite->most.x, sprite->least.y}};
    quad[2] = (SDL_Vertex){{right, bottom}, color, sprite->most};
    quad[3] = (SDL_Vertex){{left, bottom}, color, {sprite->least.x, sprite->most.y}};
}

void sprites_add(Sprites *sprites, Look look, SDL_FPoint at, float growth, MusterColor tint) {
    add_quad(sprites, sprite_for(sprites, look), at, sprites->stretch * growth, tint);
}

void sprites_add_boxed(Sprites *sprites, Look look, SDL_FRect box) {
    const Sprite *sprite = sprite_for(sprites, look);
    if (sprite->box.w == 0) return;
    const float scale = fminf(1, fminf(box.w / sprite->box.w, box.h / sprite->box.h));
    const SDL_FPoint at = {box.x + box.w / 2 - (sprite->box.x + sprite->box.w / 2) * scale,
                           box.y + box.h / 2 - (sprite->box.y + sprite->box.h / 2) * scale};
    add_quad(sprites, sprite, at, scale, SPRITE_PLAIN);
}
