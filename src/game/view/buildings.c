#include "buildings.h"

#include "palette.h"

enum { LARGEST_WING = 4 /* tiles */, HP_A_TILE = 100 };

static const float SMALLEST_WING = 8; /* pixels; below it a building is a patch of colour */

/* On other tiles the picture does not fill the site, so the site is shown apart. */
static bool has_square_tiles(const Stage *stage) {
    return !stage->camera->projection.isometric && stage->camera->projection.aspect == 1;
}

static void draw_wing(const Stage *stage, MusterBuildingDef def, MusterRect wing, MusterColor tint) {
    const SDL_FRect box = camera_box_of(stage->camera, wing);
    SDL_FPoint middle = {box.x + box.w / 2, box.y + box.h / 2};
    Look look = look_of_building(def.type, def.team, wing.width, wing.height);
    if (!has_square_tiles(stage)) look.frame = FRAME_BARE;
    if (stage->camera->projection.isometric) {
        look.width = look.height = SDL_min(look.width, look.height);
        middle.y -= stage->tile * (float)look.height * 0.24F;
    }
    sprites_add(stage->sprites, look, middle, 1, tint);
}

void building_draw(const Stage *stage, const MusterBuilding *building, MusterColor tint) {
    const MusterRect area = building->area;
    const int32_t side = SDL_min(SDL_min(area.width, area.height), LARGEST_WING);
    if (side < 1 || !stage_sees(stage, area)) return;
    const float opacity = (float)(tint & 255) / 255;
    if (stage->tile * (float)side < SMALLEST_WING) {
        stage_fill(stage, area, color_faded(palette_team(building->def.team), opacity));
        return;
    }
    if (!has_square_tiles(stage)) stage_fill(stage, area, color_faded(0xB5A274FF, opacity));
    const int32_t columns = (area.width + side / 3) / side;
    const int32_t rows = (area.height + side / 3) / side;
    for (int32_t row = 0; row < rows; row++) {
        const int32_t top = area.height * row / rows;
        const int32_t height = area.height * (row + 1) / rows - top;
        if (!stage_sees(stage, (MusterRect){area.x, area.y + top, area.width, height})) continue;
        for (int32_t column = 0; column < columns; column++) {
            const int32_t left = area.width * column / columns;
            const MusterRect wing = {area.x + left, area.y + top, area.width * (column + 1) / columns - left, height};
            if (stage_sees(stage, wing)) draw_wing(stage, building->def, wing, tint);
        }
    }
}

void buildings_draw(const Stage *stage) {
    size_t count = 0;
    const MusterBuilding *buildings = muster_world_buildings(stage->frame->world, &count);
    for (size_t i = 0; i < count; i++) building_draw(stage, &buildings[i], SPRITE_PLAIN);
}

void buildings_draw_health(const Stage *stage) {
    size_t count = 0;
    const MusterBuilding *buildings = muster_world_buildings(stage->frame->world, &count);
    for (size_t i = 0; i < count; i++) {
        const MusterBuilding *building = &buildings[i];
        if (building->def.wounds == 0 || !stage_sees(stage, building->area)) continue;
        const int32_t hp =
            building->def.hp > 0 ? building->def.hp : HP_A_TILE * building->area.width * building->area.height;
        const SDL_FRect box = camera_box_of(stage->camera, building->area);
        stage_health_bar(stage, (SDL_FPoint){box.x + box.w / 2, box.y - stage->tile * 0.3F},
                         SDL_min(box.w * 0.8F, stage->tile * 4),
                         clamp_unit(1 - (float)building->def.wounds / (float)hp));
    }
}
