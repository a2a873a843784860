#include "data.h"
#include "view_state.h"

#include <SDL_image.h>

/* `extent` is about how many tiles the picture reaches over. */
static void draw_icon(View *view, Look look, float extent, SDL_FRect box) {
    look.tile = (uint8_t)SDL_clamp(SDL_min(box.w, box.h) / extent, 1, 255);
    sprites_begin(view->icons, 1, true);
    sprites_add_boxed(view->icons, look, box);
    sprites_flush(view->icons);
}

void view_draw_unit_icon(View *view, const char *kind, int32_t size, int32_t team, SDL_FRect box) {
    Look look = look_of(art_figure(kind), team, SDL_clamp(size, 1, MUSTER_MAX_SIZE));
    look.facing = ICON_FACING;
    draw_icon(view, look, (float)look.width * 1.15F, box);
}

void view_draw_building_icon(View *view, MusterBuildingType type, int32_t team, SDL_FRect box) {
    Look look = look_of_building(type, team, 1, 1);
    look.frame = FRAME_BARE;
    draw_icon(view, look, 1.15F, box);
}

void view_draw_load_icon(View *view, MusterLoad load, SDL_FRect box) {
    draw_icon(view, look_of(load == MUSTER_LOAD_WOOD ? SUBJECT_WOOD : SUBJECT_GOLD, 0, 1), 0.62F, box);
}

void view_draw_terrain_icon(View *view, MusterTerrain terrain, SDL_FRect box) {
    TerrainIcon *icon = &view->terrain_icons[terrain];
    const int side = (int)SDL_min(box.w, box.h);
    if (!view->terrain || side < 1) return;
    if (icon->side != side) {
        if (icon->texture) SDL_DestroyTexture(icon->texture);
        *icon = (TerrainIcon){
            SDL_CreateTexture(view->renderer, SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STATIC, side, side), side};
        Picture picture = terrain_sample(view->terrain, terrain, side);
        if (icon->texture && picture.pixels)
            SDL_UpdateTexture(icon->texture, NULL, picture.pixels, side * (int)sizeof(Pixel));
        picture_free(&picture);
    }
    const SDL_Rect target = {(int)(box.x + (box.w - (float)side) / 2), (int)(box.y + (box.h - (float)side) / 2), side,
                             side};
    if (icon->texture) SDL_RenderCopy(view->renderer, icon->texture, NULL, &target);
}

SDL_Surface *view_load_app_icon(void) {
    char path[DATA_PATH_SIZE];
    return data_path("assets/icon.svg", path, sizeof path) ? IMG_Load(path) : NULL;
}
