/* The overlay that shows who sees, reaches and fights whom. */
#include "movement/stepping.h"
#include "world/battle.h"
#include "world/sketch.h"

#define COLOR_SIGHT FADED(COLOR_SKY, 150)

/* A distance counts between the middles of the nearest tiles, and the circle takes in the whole of the last. */
static MusterFixed radius_of(const Body *body, int32_t distance) {
    return distance * MUSTER_ONE + body->size * (MUSTER_ONE / 2);
}

static void draw_reach(const Sketch *sketch, Slot slot) {
    const Fighter *const fighter = &sketch->world->combat.fighters[slot];
    const Body *const body = &sketch->world->combat.bodies[slot];
    if (!fighter->damage) return;
    sketch_circle(sketch, unit_middle(sketch->m, slot), radius_of(body, fighter->sight), COLOR_SIGHT);
    sketch_circle(sketch, unit_middle(sketch->m, slot), radius_of(body, fighter->range), COLOR_ORANGE);
}

static void draw_target(const Sketch *sketch, Slot slot) {
    const Combat *const c = &sketch->world->combat;
    const Fighter *const fighter = &c->fighters[slot];
    const SingleUnit *const unit = &sketch->m->units[slot];
    const MusterPoint middle = unit_middle(sketch->m, slot);
    if (is_fleeing(fighter)) {
        sketch_line(sketch, middle, middle_of(fighter->anchor, unit->size), COLOR_PINK);
        return;
    }
    if (fighter->duty != DUTY_BUILDING && !target_of(c, fighter)) return;
    if (fighter->stance == STANCE_WAIT)
        sketch_line(sketch, middle, battle_aim(sketch->world, slot), FADED(COLOR_WHITE, 110));
    else
        sketch_arrow(sketch, middle, battle_aim(sketch->world, slot), fighter->is_striking ? COLOR_RED : COLOR_YELLOW);
    if (fighter->stance == STANCE_CHASE) sketch_frame(sketch, footprint(unit->goal, unit->size), COLOR_YELLOW);
}

static void draw_combat(const Sketch *sketch) {
    sketch_units(sketch, draw_reach);
    sketch_units_in_view(sketch, draw_target);
}

Overlay overlay_combat(void) {
    static const MusterLegendEntry ENTRIES[] = {{"sight", COLOR_SIGHT, MUSTER_SHAPE_CIRCLE},
                                                {"range", COLOR_ORANGE, MUSTER_SHAPE_CIRCLE},
                                                {"strikes", COLOR_RED, MUSTER_SHAPE_ARROW},
                                                {"chases", COLOR_YELLOW, MUSTER_SHAPE_ARROW},
                                                {"the place it will strike from", COLOR_YELLOW, MUSTER_SHAPE_FRAME},
                                                {"waits for room at", FADED(COLOR_WHITE, 110), MUSTER_SHAPE_LINE},
                                                {"fled from", COLOR_PINK, MUSTER_SHAPE_LINE}};
    return (Overlay){{"combat", "Sight, range and targets", LEGEND(ENTRIES)}, draw_combat};
}
