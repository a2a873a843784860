#include "ui.h"

#include <math.h>
#include <string.h>

enum { BOX_QUADS = 7 };

static const float PANEL_RADIUS = 7;

bool ui_init(Ui *ui, SDL_Renderer *renderer, MusterError *error) {
    *ui = (Ui){.renderer = renderer, .atlas = atlas_create(renderer, error), .scale = 1};
    return ui->atlas != NULL;
}

void ui_free(Ui *ui) {
    atlas_destroy(ui->atlas);
    shapes_free(&ui->batch);
}

void ui_begin(Ui *ui, float scale, SDL_Point size, SDL_FPoint mouse) {
    atlas_begin(ui->atlas, scale);
    ui->scale = scale;
    ui->size = (SDL_FPoint){(float)size.x / scale, (float)size.y / scale};
    ui->mouse = (SDL_FPoint){mouse.x / scale, mouse.y / scale};
    ui->region_count = 0;
    ui->tip = NULL;
}

void ui_flush(Ui *ui) { shapes_flush(&ui->batch, ui->renderer, atlas_texture(ui->atlas)); }

SDL_Rect ui_to_pixels(const Ui *ui, SDL_FRect box) {
    const int x = (int)lroundf(box.x * ui->scale);
    const int y = (int)lroundf(box.y * ui->scale);
    return (SDL_Rect){x, y, (int)lroundf((box.x + box.w) * ui->scale) - x,
                      (int)lroundf((box.y + box.h) * ui->scale) - y};
}

void ui_picture(Ui *ui, SDL_Rect source, SDL_Rect target, MusterColor color) {
    SDL_Vertex *quad = source.w > 0 && target.w > 0 && target.h > 0 ? shapes_add(&ui->batch, 1) : NULL;
    if (!quad) return;
    const float side = (float)atlas_side(ui->atlas);
    for (int corner = 0; corner < 4; corner++) {
        const int right = corner == 1 || corner == 2;
        const int down = corner >= 2;
        quad[corner] =
            (SDL_Vertex){{(float)(target.x + right * target.w), (float)(target.y + down * target.h)},
                         color_to_sdl(color),
                         {(float)(source.x + right * source.w) / side, (float)(source.y + down * source.h) / side}};
    }
}

void ui_box(Ui *ui, SDL_FRect box, float radius, MusterColor color) {
    const SDL_Rect all = ui_to_pixels(ui, box);
    const int r = SDL_max(SDL_min((int)lroundf(radius * ui->scale), SDL_min(all.w, all.h) / 2), 0);
    const SDL_Rect white = atlas_white(ui->atlas);
    ui_picture(ui, white, (SDL_Rect){all.x, all.y + r, all.w, all.h - 2 * r}, color);
    if (r == 0) return;
    const SDL_Rect disc = atlas_disc(ui->atlas, r);
    for (int down = 0; down < 2; down++) {
        const int y = all.y + down * (all.h - r);
        ui_picture(ui, white, (SDL_Rect){all.x + r, y, all.w - 2 * r, r}, color);
        for (int right = 0; right < 2; right++)
            ui_picture(ui, (SDL_Rect){disc.x + right * r, disc.y + down * r, disc.w / 2, r},
                       (SDL_Rect){all.x + right * (all.w - r), y, r, r}, color);
    }
}

void ui_frame(Ui *ui, SDL_FRect box, MusterColor color) {
    const float line = fmaxf(roundf(ui->scale), 1) / ui->scale;
    ui_box(ui, cut_top(&box, line), 0, color);
    ui_box(ui, cut_left(&box, line), 0, color);
    ui_box(ui, cut_right(&box, line), 0, color);
    ui_box(ui, (SDL_FRect){box.x, box.y + box.h - line, box.w, line}, 0, color);
}

void ui_backdrop(Ui *ui, size_t mark, SDL_FRect box) {
    const size_t contents = ui->batch.count - mark;
    ui_box(ui, box, PANEL_RADIUS, COLOR_PANEL);
    const size_t added = ui->batch.count - mark - contents;
    if (added == 0) return;
    SDL_Vertex panel[BOX_QUADS * 4];
    SDL_Vertex *first = ui->batch.vertices + mark * 4;
    memcpy(panel, first + contents * 4, added * 4 * sizeof *first);
    memmove(first + added * 4, first, contents * 4 * sizeof *first);
    memcpy(first, panel, added * 4 * sizeof *first);
}

void ui_region(Ui *ui, Region region) {
    if (ui->region_count < MOST_REGIONS) ui->regions[ui->region_count++] = region;
}

static bool contains(SDL_FRect box, SDL_FPoint point) {
    return point.x >= box.x && point.x < box.x + box.w && point.y >= box.y && point.y < box.y + box.h;
}

bool ui_is_hovered(const Ui *ui, SDL_FRect box) { return contains(box, ui->mouse); }

const Region *ui_region_at(const Ui *ui, SDL_FPoint pixel) {
    const Region *found = NULL;
    for (size_t i = 0; i < ui->region_count; i++) {
        const Region *region = &ui->regions[i];
        if (contains(region->box, (SDL_FPoint){pixel.x / ui->scale, pixel.y / ui->scale}) &&
            (!found || region->action.run))
            found = region;
    }
    return found;
}

int ui_region_value(const Ui *ui, const Region *region, SDL_FPoint pixel) {
    const float margin = region->box.h / 2; /* a slider's track ends short of its box */
    const float share = (pixel.x / ui->scale - region->box.x - margin) / fmaxf(region->box.w - 2 * margin, 1);
    return region->action.value + (int)lround((double)SDL_clamp(share, 0, 1) * region->span);
}

SDL_FRect cut_left(SDL_FRect *box, float width) {
    box->x += width;
    box->w -= width;
    return (SDL_FRect){box->x - width, box->y, width, box->h};
}

SDL_FRect cut_right(SDL_FRect *box, float width) {
    box->w -= width;
    return (SDL_FRect){box->x + box->w, box->y, width, box->h};
}

SDL_FRect cut_top(SDL_FRect *box, float height) {
    box->y += height;
    box->h -= height;
    return (SDL_FRect){box->x, box->y - height, box->w, height};
}

SDL_FRect inset(SDL_FRect box, float across, float down) {
    return (SDL_FRect){box.x + across, box.y + down, box.w - 2 * across, box.h - 2 * down};
}

SDL_FRect centred(SDL_FRect box, float width, float height) {
    return inset(box, (box.w - width) / 2, (box.h - height) / 2);
}
