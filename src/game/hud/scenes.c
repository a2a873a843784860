/* The gallery: a card for each scene, with a small picture of how it starts. */
#include "parts.h"

enum { WIDTH = 760, CARD_HEIGHT = 132, CAPTION = 24, NOTES = 46, THUMBNAIL_SIDE = 360 };

static Uint32 pixel_of(MusterColor color) { return 0xFF000000U | color >> 8; }

static void fill_tiles(SDL_Surface *picture, MusterRect area, int zoom, MusterColor color) {
    SDL_FillRect(picture, &(SDL_Rect){area.x * zoom, area.y * zoom, area.width * zoom, area.height * zoom},
                 pixel_of(color));
}

static SDL_Surface *paint_thumbnail(const MusterScenario *scenario) {
    const MusterMap *map = muster_scenario_map(scenario);
    const SDL_Point size = {muster_map_width(map), muster_map_height(map)};
    const int zoom = SDL_max(THUMBNAIL_SIDE / SDL_max(size.x, size.y), 1);
    SDL_Surface *picture =
        SDL_CreateRGBSurfaceWithFormat(0, size.x * zoom, size.y * zoom, 32, SDL_PIXELFORMAT_ARGB8888);
    if (!picture) return NULL;
    for (int32_t y = 0; y < size.y; y++)
        for (int32_t x = 0; x < size.x; x++)
            fill_tiles(picture, (MusterRect){x, y, 1, 1}, zoom,
                       palette_terrain(muster_map_terrain(map, (MusterTile){x, y})));
    size_t count = 0;
    const MusterCommand *commands = muster_scenario_commands(scenario, &count);
    for (size_t i = 0; i < count && commands[i].tick < 0; i++) {
        const MusterCommand *command = &commands[i];
        const MusterRect body = {command->tile.x, command->tile.y, command->unit.size, command->unit.size};
        if (command->type == MUSTER_COMMAND_SPAWN) fill_tiles(picture, body, zoom, palette_team(command->unit.team));
        if (command->type == MUSTER_COMMAND_BUILD)
            fill_tiles(picture, command->area, zoom, palette_team(command->building.team));
    }
    return picture;
}

static SDL_Texture *make_thumbnail(SDL_Renderer *renderer, const Scene *scene) {
    MusterScenario *scenario = muster_scenario_load(scene->path, NULL, NULL);
    SDL_Surface *picture = scenario ? paint_thumbnail(scenario) : NULL;
    SDL_Texture *texture = picture ? SDL_CreateTextureFromSurface(renderer, picture) : NULL;
    if (texture) SDL_SetTextureScaleMode(texture, SDL_ScaleModeLinear);
    SDL_FreeSurface(picture);
    muster_scenario_destroy(scenario);
    return texture;
}

static void draw_thumbnail(Game *game, size_t index, SDL_FRect box) {
    SDL_Texture **texture = &game->thumbnails[index];
    if (!*texture) *texture = make_thumbnail(game->renderer, &game->gallery.scenes[index]);
    SDL_Point size;
    if (!*texture || SDL_QueryTexture(*texture, NULL, NULL, &size.x, &size.y) != 0) return;
    const float zoom = SDL_min(box.w / (float)size.x, box.h / (float)size.y);
    const SDL_Rect target = ui_to_pixels(&game->ui, centred(box, (float)size.x * zoom, (float)size.y * zoom));
    SDL_RenderCopy(game->renderer, *texture, NULL, &target);
}

void draw_gallery(Hud *hud, SDL_FRect screen) {
    Game *game = hud->game;
    const Gallery *gallery = &game->gallery;
    const size_t rows = SDL_max((gallery->count + GALLERY_COLUMNS - 1) / GALLERY_COLUMNS, 1);
    const float around = 32 + NOTES + 2 * GAP;
    const float height = SDL_min(CARD_HEIGHT, (screen.h - around - 2 * GAP) / (float)rows);
    Card card = card_begin(hud, centred(screen, WIDTH, height * (float)rows + around));
    card_heading(hud, &card, STYLE_TITLE, "Gallery", (Action){dialog_close, 0});

    SDL_FRect pictures[MOST_SCENES];
    SDL_FRect row = {0};
    for (size_t i = 0; i < gallery->count; i++) {
        if (i % GALLERY_COLUMNS == 0) row = cut_top(&card.rest, height);
        SDL_FRect box = inset(cut_left(&row, card.rest.w / GALLERY_COLUMNS), 3, 3);
        const bool focused = (int)i == game->dialog.focus;
        ui_button(hud->ui, box, (Button){"", .action = {files_open_scene, (int)i}, .on = focused});
        pictures[i] = inset(cut_top(&box, box.h - CAPTION + 3), 3, 3);
        ui_box(hud->ui, pictures[i], 2, COLOR_WELL);
        box.y -= 2;
        ui_text(hud->ui, inset(box, 3, 0), (Style){FACE_BODY, focused ? COLOR_WELL : COLOR_TEXT, ALIGN_CENTRE},
                gallery->scenes[i].title);
    }
    cut_top(&card.rest, 6);
    for (int i = 0; i < 2; i++)
        ui_text(hud->ui, cut_top(&card.rest, ROW), STYLE_CENTRED, gallery->scenes[game->dialog.focus].lines[i]);
    card_end(hud, &card);
    ui_flush(hud->ui);
    for (size_t i = 0; i < gallery->count; i++) draw_thumbnail(game, i, pictures[i]);
}
