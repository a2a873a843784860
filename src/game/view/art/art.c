#include "art.h"

#include "game/view/palette.h"

#include <math.h>

enum { BUILDING_TILES = 3, BUILDING_REACH = 200, MARK_REACH = 60 };

static const float FACING_STEP = 6.2831853F / 256;

static const char *const NAMES[SUBJECT_COUNT] = {
    "small", "medium",    "large",   "worker", "soldier",   "archer", "rider", "cart",    "tower", "house",
    "depot", "mine",      "tower",   "ring",   "wide-ring", "goal",   "slot",  "chevron", "flag",  "blocked",
    "hold",  "commander", "fleeing", "cross",  "arrow",     "spark",  "puff",  "remains", "gold",  "wood",
};

static const int FIGURE_SIZES[SUBJECT_HOUSE] = {1, 2, 2, 1, 1, 1, 1, 2, 3};

bool art_load(Art *art, MusterError *error) {
    for (int subject = 0; subject < SUBJECT_HOUSE; subject++) {
        char name[64];
        SDL_snprintf(name, sizeof name, "assets/units/%s.svg", NAMES[subject]);
        art->figures[subject].size = FIGURE_SIZES[subject];
        art->figures[subject].wheeled = subject == SUBJECT_CART || subject == SUBJECT_SIEGE_TOWER;
        if (!sheet_load(&art->figures[subject].sheet, name, error)) return false;
    }
    return sheet_load(&art->buildings, "assets/buildings.svg", error) &&
           sheet_load(&art->marks, "assets/marks.svg", error) && sheet_load(&art->scenery, "assets/scenery.svg", error);
}

void art_free(Art *art) {
    for (int subject = 0; subject < SUBJECT_HOUSE; subject++) sheet_free(&art->figures[subject].sheet);
    sheet_free(&art->buildings);
    sheet_free(&art->marks);
    sheet_free(&art->scenery);
}

Subject art_figure(const char *kind) {
    for (int subject = SUBJECT_WORKER; subject < SUBJECT_HOUSE; subject++) {
        if (SDL_strcasecmp(kind, NAMES[subject]) == 0) return (Subject)subject;
    }
    return SUBJECT_SMALL;
}

static Picture render_building(const Art *art, Look look, float tile) {
    const float unit = tile / SHEET_UNITS / BUILDING_TILES;
    const SDL_FPoint scale = {unit * (float)look.width, unit * (float)look.height};
    Picture building = sheet_render_part(sheet_find(&art->buildings, NAMES[look.subject]), BUILDING_REACH, scale, 0,
                                         palette_team(look.team));
    picture_outline(&building, tile);
    if (look.frame == FRAME_BARE) return building;
    Picture yard = sheet_render_part(sheet_find(&art->buildings, "yard"), BUILDING_REACH, scale, 0, 0);
    picture_draw(&yard, &building, yard.origin);
    picture_free(&building);
    return yard;
}

Picture art_render(const Art *art, Look look, float tile) {
    const float facing = (float)look.facing * FACING_STEP;
    Picture picture;
    if (look.subject < SUBJECT_HOUSE) {
        const int subject = look.subject == SUBJECT_SMALL ? SUBJECT_SMALL + look.width - 1 : look.subject;
        const Stance stance = {facing, look.frame, (MusterLoad)look.load};
        picture = figure_render(&art->figures[subject], stance, look.width, tile, palette_team(look.team));
    } else if (look.subject < SUBJECT_RING) {
        picture = render_building(art, look, tile);
    } else {
        const float scale = tile / SHEET_UNITS * (float)look.width;
        picture = sheet_render_part(sheet_find(&art->marks, NAMES[look.subject]), MARK_REACH,
                                    (SDL_FPoint){scale, scale}, facing, palette_team(look.team));
    }
    picture_trim(&picture);
    return picture;
}
