#include "ui.h"

static const float RADIUS = 4;
static const float PADDING = 8;
static const float KEY_GAP = 5;
static const float TALL = 34;

/* Makes the box answer the mouse, and tells whether it is under it. */
static bool activate(Ui *ui, SDL_FRect box, Button button) {
    const bool hovered = ui_is_hovered(ui, box);
    if (hovered && button.tip) ui->tip = button.tip;
    if (!button.disabled) ui_region(ui, (Region){.box = box, .action = button.action});
    return hovered && !button.disabled;
}

float ui_button_width(Ui *ui, Button button) {
    const float key = button.key ? KEY_GAP + ui_text_width(ui, FACE_SMALL, button.key) : 0;
    return ui_text_width(ui, FACE_BODY, button.label) + key + 2 * PADDING;
}

void ui_button(Ui *ui, SDL_FRect box, Button button) {
    const bool hovered = activate(ui, box, button);
    Style label = {FACE_BODY, button.disabled ? COLOR_FAINT : COLOR_TEXT, ALIGN_CENTRE};
    Style key = {FACE_SMALL, button.disabled ? COLOR_FAINT : COLOR_MUTED, ALIGN_CENTRE};
    if (button.on) {
        label.color = key.color = COLOR_WELL;
        ui_box(ui, box, RADIUS, COLOR_ACCENT);
    } else if (hovered || !button.flat) {
        ui_box(ui, box, RADIUS, hovered ? COLOR_HOVER : COLOR_BUTTON);
    }
    if (!button.key) {
        ui_text(ui, box, label, button.label);
    } else if (box.h >= TALL) {
        box = centred(box, box.w, 30);
        ui_text(ui, cut_top(&box, 16), label, button.label);
        ui_text(ui, box, key, button.key);
    } else {
        box = centred(box, ui_button_width(ui, button) - 2 * PADDING, box.h);
        ui_text(ui, cut_right(&box, ui_text_width(ui, FACE_SMALL, button.key)), key, button.key);
        label.align = ALIGN_LEFT;
        ui_text(ui, box, label, button.label);
    }
}

void ui_switch(Ui *ui, SDL_FRect box, Button button) {
    if (activate(ui, box, button)) ui_box(ui, inset(box, -4, 0), RADIUS, COLOR_BUTTON);
    SDL_FRect track = centred(cut_left(&box, 24), 24, 14);
    ui_box(ui, track, 7, button.on ? COLOR_ACCENT : COLOR_HOVER);
    ui_box(ui, inset(button.on ? cut_right(&track, 14) : cut_left(&track, 14), 2, 2), 5,
           button.on ? COLOR_WELL : COLOR_MUTED);
    cut_left(&box, PADDING);
    if (button.key)
        ui_text(ui, cut_right(&box, ui_text_width(ui, FACE_SMALL, button.key) + KEY_GAP),
                (Style){FACE_SMALL, COLOR_MUTED, ALIGN_RIGHT}, button.key);
    ui_text(ui, box, (Style){FACE_BODY, COLOR_TEXT, ALIGN_LEFT}, button.label);
}

void ui_slider(Ui *ui, SDL_FRect box, Handler run, int value, int least, int most) {
    ui_region(ui, (Region){box, {run, least}, true, most - least});
    SDL_FRect track = centred(box, box.w - box.h, 4);
    const float share = most > least ? (float)(value - least) / (float)(most - least) : 1;
    ui_box(ui, track, 2, COLOR_HOVER);
    track.w *= share;
    ui_box(ui, track, 2, COLOR_FAINT);
    const SDL_FRect knob = centred((SDL_FRect){track.x + track.w, track.y, 0, track.h}, 12, 12);
    ui_box(ui, knob, 6, ui_is_hovered(ui, box) ? COLOR_ACCENT : COLOR_TEXT);
}

void ui_dot(Ui *ui, SDL_FRect box, MusterColor color) { ui_box(ui, centred(box, 8, 8), 4, color | 0xFFU); }
