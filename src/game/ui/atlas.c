#include "atlas.h"

#include <SDL_ttf.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { SLOTS = 4096, FONT_PATH_SIZE = 1024, DISC_FACE = FACE_COUNT, WHITE_RADIUS = 4 };

static const float FACE_POINTS[FACE_COUNT] = {11, 13, 13, 19};

/* Regular and bold, where the common systems keep them. */
static const char *const FONTS[][2] = {
    {"/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf", "DejaVuSans-Bold.ttf"},
    {"/usr/share/fonts/dejavu-sans-fonts/DejaVuSans.ttf", "DejaVuSans-Bold.ttf"},
    {"/usr/share/fonts/dejavu/DejaVuSans.ttf", "DejaVuSans-Bold.ttf"},
    {"/usr/share/fonts/TTF/DejaVuSans.ttf", "DejaVuSans-Bold.ttf"},
    {"/usr/share/fonts/truetype/DejaVuSans.ttf", "DejaVuSans-Bold.ttf"},
    {"/usr/local/share/fonts/dejavu/DejaVuSans.ttf", "DejaVuSans-Bold.ttf"},
    {"/usr/share/fonts/truetype/noto/NotoSans-Regular.ttf", "NotoSans-Bold.ttf"},
    {"/usr/share/fonts/noto/NotoSans-Regular.ttf", "NotoSans-Bold.ttf"},
    {"/usr/share/fonts/truetype/liberation/LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"},
    {"/usr/share/fonts/liberation/LiberationSans-Regular.ttf", "LiberationSans-Bold.ttf"},
    {"/System/Library/Fonts/Supplemental/Verdana.ttf", "Verdana Bold.ttf"},
};

typedef struct Slot {
    uint32_t key; /* 0 while free */
    Glyph glyph;
} Slot;

struct Atlas {
    SDL_Renderer *renderer;
    TTF_Font *fonts[FACE_COUNT];
    SDL_Texture *texture;
    int side;
    float scale;
    SDL_Point pen; /* pictures are packed in rows */
    int row_height;
    bool full;
    size_t used;
    Slot slots[SLOTS];
};

static bool open_fonts(Atlas *atlas, const char *regular, const char *bold_name) {
    const char *slash = SDL_strrchr(regular, '/');
    char bold[FONT_PATH_SIZE];
    snprintf(bold, sizeof bold, "%.*s%s", slash ? (int)(slash + 1 - regular) : 0, regular, bold_name);
    for (int face = 0; face < FACE_COUNT; face++) {
        if (atlas->fonts[face]) TTF_CloseFont(atlas->fonts[face]);
        atlas->fonts[face] = face >= FACE_BOLD && *bold_name ? TTF_OpenFont(bold, 1) : NULL;
        if (!atlas->fonts[face]) atlas->fonts[face] = TTF_OpenFont(regular, 1);
        if (!atlas->fonts[face]) return false;
    }
    return true;
}

Atlas *atlas_create(SDL_Renderer *renderer, MusterError *error) {
    Atlas *atlas = calloc(1, sizeof *atlas);
    if (!atlas || TTF_Init() != 0) {
        free(atlas);
        *error = (MusterError){MUSTER_ERROR_MEMORY, "cannot start drawing text"};
        return NULL;
    }
    atlas->renderer = renderer;
    const char *chosen = SDL_getenv("MUSTER_FONT");
    if (chosen && open_fonts(atlas, chosen, "")) return atlas;
    for (size_t i = 0; i < SDL_arraysize(FONTS); i++)
        if (open_fonts(atlas, FONTS[i][0], FONTS[i][1])) return atlas;
    atlas_destroy(atlas);
    *error = (MusterError){MUSTER_ERROR_IO, "no font found: install DejaVu Sans (Debian's fonts-dejavu-core), or set "
                                            "MUSTER_FONT to a .ttf file"};
    return NULL;
}

void atlas_destroy(Atlas *atlas) {
    if (!atlas) return;
    for (int face = 0; face < FACE_COUNT; face++)
        if (atlas->fonts[face]) TTF_CloseFont(atlas->fonts[face]);
    if (atlas->texture) SDL_DestroyTexture(atlas->texture);
    free(atlas);
    TTF_Quit();
}

void atlas_forget(Atlas *atlas) { atlas->full = true; }

void atlas_begin(Atlas *atlas, float scale) {
    if (atlas->scale == scale && !atlas->full) return;
    if (atlas->texture) SDL_DestroyTexture(atlas->texture);
    atlas->side = scale > 2 ? 2048 : 1024;
    atlas->texture = SDL_CreateTexture(atlas->renderer, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_STATIC, atlas->side,
                                       atlas->side);
    SDL_SetTextureBlendMode(atlas->texture, SDL_BLENDMODE_BLEND);
    SDL_SetTextureScaleMode(atlas->texture, SDL_ScaleModeNearest);
    for (int face = 0; face < FACE_COUNT; face++)
        TTF_SetFontSize(atlas->fonts[face], SDL_max((int)lroundf(FACE_POINTS[face] * scale), 1));
    SDL_zeroa(atlas->slots);
    atlas->scale = scale;
    atlas->pen = (SDL_Point){0, 0};
    atlas->row_height = 0;
    atlas->used = 0;
    atlas->full = false;
}

SDL_Texture *atlas_texture(const Atlas *atlas) { return atlas->texture; }

int atlas_side(const Atlas *atlas) { return atlas->side; }

int atlas_line_height(const Atlas *atlas, Face face) { return TTF_FontHeight(atlas->fonts[face]); }

/* Copies a picture into the texture, and frees it. */
static SDL_Rect pack(Atlas *atlas, SDL_Surface *picture) {
    if (!picture) return (SDL_Rect){0};
    if (atlas->pen.x + picture->w > atlas->side) {
        atlas->pen = (SDL_Point){0, atlas->pen.y + atlas->row_height + 1};
        atlas->row_height = 0;
    }
    SDL_Rect place = {atlas->pen.x, atlas->pen.y, picture->w, picture->h};
    if (place.y + place.h > atlas->side || place.w > atlas->side) {
        atlas->full = true;
        place = (SDL_Rect){0};
    } else {
        SDL_UpdateTexture(atlas->texture, &place, picture->pixels, picture->pitch);
        atlas->pen.x += place.w + 1;
        atlas->row_height = SDL_max(atlas->row_height, place.h);
    }
    SDL_FreeSurface(picture);
    return place;
}

static Glyph make_letter(Atlas *atlas, TTF_Font *font, uint32_t code) {
    Glyph glyph = {0};
    TTF_GlyphMetrics32(font, code, &glyph.left, NULL, NULL, NULL, &glyph.advance);
    glyph.left = SDL_min(glyph.left, 0);
    if (code != ' ') glyph.source = pack(atlas, TTF_RenderGlyph32_Blended(font, code, (SDL_Color){255, 255, 255, 255}));
    return glyph;
}

static Glyph make_disc(Atlas *atlas, int radius) {
    SDL_Surface *picture = SDL_CreateRGBSurfaceWithFormat(0, 2 * radius, 2 * radius, 32, SDL_PIXELFORMAT_ARGB8888);
    for (int y = 0; picture && y < picture->h; y++) {
        Uint32 *row = (Uint32 *)picture->pixels + y * (picture->pitch / 4);
        for (int x = 0; x < picture->w; x++) {
            const float inside = (float)radius + 0.5F - hypotf((float)(x - radius) + 0.5F, (float)(y - radius) + 0.5F);
            row[x] = (Uint32)(SDL_clamp(inside, 0, 1) * 255) << 24 | 0xFFFFFFU;
        }
    }
    return (Glyph){.source = pack(atlas, picture)};
}

static Glyph look_up(Atlas *atlas, uint32_t face, uint32_t code) {
    const uint32_t key = (face + 1) << 24 | code;
    size_t index = (code + face * (SLOTS / 8)) % SLOTS;
    while (atlas->slots[index].key != key && atlas->slots[index].key != 0) index = (index + 1) % SLOTS;
    Slot *slot = &atlas->slots[index];
    if (slot->key == key) return slot->glyph;
    if (atlas->used == SLOTS / 2) {
        atlas->full = true;
        return (Glyph){0};
    }
    atlas->used++;
    *slot = (Slot){key, face == DISC_FACE ? make_disc(atlas, (int)code) : make_letter(atlas, atlas->fonts[face], code)};
    return slot->glyph;
}

Glyph atlas_letter(Atlas *atlas, Face face, uint32_t code) { return look_up(atlas, face, code); }

SDL_Rect atlas_disc(Atlas *atlas, int radius) { return look_up(atlas, DISC_FACE, (uint32_t)radius).source; }

SDL_Rect atlas_white(Atlas *atlas) {
    const SDL_Rect disc = atlas_disc(atlas, WHITE_RADIUS);
    return (SDL_Rect){disc.x + WHITE_RADIUS - 1, disc.y + WHITE_RADIUS - 1, 2, 2};
}
