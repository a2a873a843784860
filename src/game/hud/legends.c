/* A legend for each overlay that is on. */
#include "parts.h"

enum { ENTRY = 16, SWATCH = 14 };

/* A colour whose parts add up to less is shown on the ground that it was picked for. */
enum { DARK = 200 };

static void draw_swatch(Ui *ui, SDL_FRect box, const MusterLegendEntry *entry) {
    const MusterColor color = entry->color | 0xFFU;
    const SDL_FRect square = centred(box, 10, 10);
    const bool is_dark = (color >> 24) + (color >> 16 & 0xFFU) + (color >> 8 & 0xFFU) < DARK;
    if (is_dark) ui_box(ui, centred(box, SWATCH, SWATCH), 2, palette_terrain(MUSTER_TERRAIN_GROUND));
    switch (entry->shape) {
    case MUSTER_SHAPE_LINE: ui_box(ui, centred(box, SWATCH, 2), 0, color); break;
    case MUSTER_SHAPE_ARROW: ui_text(ui, inset(box, -2, 0), (Style){FACE_BOLD, color, ALIGN_CENTRE}, "→"); break;
    case MUSTER_SHAPE_FILL: ui_box(ui, square, 1, color); break;
    case MUSTER_SHAPE_FRAME: ui_frame(ui, square, color); break;
    case MUSTER_SHAPE_CIRCLE:
        ui_box(ui, centred(box, 12, 12), 6, color);
        ui_box(ui, centred(box, 8, 8), 4, COLOR_BAR);
        break;
    }
}

static float legend_width(Ui *ui, const MusterOverlayInfo *info) {
    float width = ui_text_width(ui, FACE_BOLD, info->title) + 32;
    for (size_t i = 0; i < info->legend_count; i++) {
        const float entry = SWATCH + 6 + ui_text_width(ui, FACE_SMALL, info->legend[i].label);
        width = SDL_max(width, entry);
    }
    return width + 2 * PAD;
}

static float draw_legend(Hud *hud, SDL_FRect room, int overlay) {
    const MusterOverlayInfo info = muster_overlay_info((MusterOverlay)overlay);
    Card card = card_begin(hud, room);
    card.lets_clicks_through = true;
    const SDL_FRect heading = cut_top(&card.rest, ROW - 2);
    ui_text(hud->ui, heading, STYLE_HEADING, info.title);
    ui_textf(hud->ui, heading, STYLE_FIGURE, "F%d", overlay + 1);
    for (size_t i = 0; i < info.legend_count; i++) {
        SDL_FRect row = cut_top(&card.rest, ENTRY);
        draw_swatch(hud->ui, cut_left(&row, SWATCH), &info.legend[i]);
        cut_left(&row, 6);
        ui_text(hud->ui, row, (Style){FACE_SMALL, COLOR_TEXT, ALIGN_LEFT}, info.legend[i].label);
    }
    return card_end(hud, &card);
}

void draw_legends(Hud *hud, SDL_FRect column) {
    const uint32_t overlays = hud->game->overlays;
    column.w = 0;
    for (int overlay = 0; overlay < MUSTER_OVERLAY_COUNT; overlay++) {
        const MusterOverlayInfo info = muster_overlay_info((MusterOverlay)overlay);
        const float width = overlays >> overlay & 1U ? legend_width(hud->ui, &info) : 0;
        column.w = SDL_max(column.w, width);
    }
    SDL_FRect room = column;
    for (int overlay = 0; overlay < MUSTER_OVERLAY_COUNT; overlay++) {
        if (!(overlays >> overlay & 1U)) continue;
        const size_t entries = muster_overlay_info((MusterOverlay)overlay).legend_count;
        if ((float)(entries * ENTRY + ROW + 2 * GAP) > room.h && room.y > column.y) {
            column.x += column.w + GAP;
            room = column;
        }
        if (room.x + room.w > hud->ui->size.x - SIDE_WIDTH) return;
        cut_top(&room, draw_legend(hud, room, overlay));
    }
}
