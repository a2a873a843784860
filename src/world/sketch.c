#include "world/sketch.h"

#include "world/roster.h"

static Overlay overlay_at(MusterOverlay overlay) {
    static Overlay (*const OVERLAYS[MUSTER_OVERLAY_COUNT])(void) = {
        overlay_conflicts, overlay_paths, overlay_tiles,     overlay_claims,   overlay_field, overlay_congestion,
        overlay_clearance, overlay_radii, overlay_formation, overlay_steering, overlay_combat};
    return (uint32_t)overlay < MUSTER_OVERLAY_COUNT ? OVERLAYS[overlay]() : (Overlay){{"", "", NULL, 0}, NULL};
}

MusterOverlayInfo muster_overlay_info(MusterOverlay overlay) { return overlay_at(overlay).info; }

void muster_world_draw(const MusterWorld *world, MusterOverlay overlay, const MusterDebugDraw *draw) {
    const Sketch sketch = {world, &world->movement, draw, rect_on_map(world->map, draw->view, 0)};
    if (overlay_at(overlay).draw) overlay_at(overlay).draw(&sketch);
}

void sketch_units_in_view(const Sketch *sketch, void (*visit)(const Sketch *sketch, Slot slot)) {
    const MusterRect area = rect_grown(sketch->view, 1);
    for (Slot slot = 1; slot < sketch->m->slot_count; slot++) {
        const SingleUnit *const unit = &sketch->m->units[slot];
        if (unit->is_alive && rects_overlap(footprint(unit->cell, unit->size), area)) visit(sketch, slot);
    }
}

void sketch_units(const Sketch *sketch, void (*visit)(const Sketch *sketch, Slot slot)) {
    if (!sketch->draw->focus_count) sketch_units_in_view(sketch, visit);
    for (size_t i = 0; i < sketch->draw->focus_count; i++) {
        const Slot slot = roster_slot(&sketch->world->roster, sketch->draw->focus[i]);
        if (slot) visit(sketch, slot);
    }
}

void sketch_line(const Sketch *sketch, MusterPoint from, MusterPoint to, MusterColor color) {
    if (sketch->draw->line) sketch->draw->line(sketch->draw->user, from, to, color);
}

void sketch_arrow(const Sketch *sketch, MusterPoint from, MusterPoint to, MusterColor color) {
    if (sketch->draw->arrow) sketch->draw->arrow(sketch->draw->user, from, to, color);
}

void sketch_fill(const Sketch *sketch, MusterRect area, MusterColor color) {
    if (sketch->draw->fill) sketch->draw->fill(sketch->draw->user, area, color);
}

void sketch_frame(const Sketch *sketch, MusterRect area, MusterColor color) {
    if (sketch->draw->frame) sketch->draw->frame(sketch->draw->user, area, color);
}

void sketch_circle(const Sketch *sketch, MusterPoint middle, MusterFixed radius, MusterColor color) {
    if (sketch->draw->circle) sketch->draw->circle(sketch->draw->user, middle, radius, color);
}
