#include "world/battle.h"

#include "base/error.h"
#include "combat/duty.h"
#include "combat/reach.h"
#include "movement/groups.h"
#include "movement/orders.h"
#include "movement/stepping.h"
#include "world/events.h"
#include "world/ground.h"
#include "world/roster.h"

typedef struct Quarry {
    Slot slot; /* 0 for a building */
    MusterRect area;
    int32_t team; /* 0 if it is dead already */
} Quarry;

static MusterStatus find_quarry(const MusterWorld *world, const MusterCommand *command, Quarry *quarry,
                                MusterError *error) {
    if (command->type == MUSTER_COMMAND_ATTACK) {
        const RosterEntry *const entry = roster_find(&world->roster, command->id);
        if (!entry) return error_set(error, MUSTER_ERROR_REFUSED, "there is no unit %d", command->id);
        const SingleUnit *const unit = &world->movement.units[entry->slot];
        *quarry = (Quarry){entry->slot, footprint(unit->cell, unit->size), unit->team};
        return MUSTER_OK;
    }
    const MusterBuilding *const building = muster_world_building_at(world, command->tile);
    if (!building || !building->def.team)
        return error_set(error, MUSTER_ERROR_REFUSED, "there is no team's building at %d %d", command->tile.x,
                         command->tile.y);
    *quarry = (Quarry){0, building->area, building->def.team};
    return MUSTER_OK;
}

static bool is_after(const MusterWorld *world, Slot slot, const Quarry *quarry) {
    const Fighter *const fighter = &world->combat.fighters[slot];
    if (is_fleeing(fighter) || fighter->shelf) return false;
    return quarry->slot ? fighter->duty == DUTY_UNIT && target_of(&world->combat, fighter) == quarry->slot
                        : fighter->duty == DUTY_BUILDING && rects_equal(fighter->building, quarry->area);
}

MusterStatus battle_order(MusterWorld *world, const MusterCommand *command, bool for_real, MusterError *error) {
    Movement *const m = &world->movement;
    Slot *const slots = world->roster.listed.items;
    Quarry quarry = {0};
    const MusterStatus status = find_quarry(world, command, &quarry, error);
    if (status || !quarry.team || !world->roster.listed.count) return status;

    /* Its own team's units are left as they are, and so is anyone for whom this is only a second click. */
    uint32_t enemies = 0, count = 0;
    for (uint32_t i = 0; i < world->roster.listed.count; i++) {
        if (m->units[slots[i]].team == quarry.team) continue;
        enemies++;
        if (!is_after(world, slots[i], &quarry)) slots[count++] = slots[i];
    }
    if (!enemies) return error_set(error, MUSTER_ERROR_REFUSED, "units do not attack their own team");
    if (!for_real || !count) return MUSTER_OK;
    const GroupOrder order = {.click = nearest_tile(quarry.area, m->units[units_middle(m, slots, count)].cell),
                              .fights = true};
    const GroupId group = group_create(m, &order, slots, count, NULL, 0);
    if (!group) return error_memory(error);
    for (uint32_t i = 0; i < count; i++) {
        roster_open_orders(world, slots[i]);
        order_join(m, slots[i], group);
        roster_dismiss(world, slots[i]);
        duty_begin(&world->combat, slots[i], quarry.slot, quarry.area);
    }
    group_release(m, group);
    return MUSTER_OK;
}

/* The enemy building that lies within an area, or NULL. */
static MusterBuilding *building_in(const MusterWorld *world, MusterRect area, int32_t team) {
    for (uint32_t i = 0; i < world->buildings.count; i++) {
        MusterBuilding *const building = &world->buildings.items[i];
        if (rects_overlap(building->area, area) && building->def.team && building->def.team != team) return building;
    }
    return NULL;
}

void battle_note_change(MusterWorld *world) {
    Combat *const c = &world->combat;
    for (Slot slot = c->busy_count ? set_next(c->m, c->busy, 0) : 0; slot; slot = set_next(c->m, c->busy, slot)) {
        Fighter *const fighter = &c->fighters[slot];
        if (fighter->duty != DUTY_BUILDING) continue;
        const MusterBuilding *const building = building_in(world, fighter->building, c->m->units[slot].team);
        if (building)
            fighter->building = building->area;
        else
            duty_end(c, slot);
    }
}

MusterPoint battle_aim(const MusterWorld *world, Slot slot) {
    const Fighter *const fighter = &world->combat.fighters[slot];
    if (fighter->duty != DUTY_BUILDING) return unit_middle(&world->movement, fighter->target);
    return middle_of(nearest_tile(fighter->building, world->movement.units[slot].cell), 1);
}

static void report_blow(MusterWorld *world, Slot slot) {
    const Fighter *const fighter = &world->combat.fighters[slot];
    MusterEvent event = event_of_unit(world, is_melee(fighter) ? MUSTER_EVENT_STRUCK : MUSTER_EVENT_SHOT, slot);
    event.other = fighter->target_id;
    event.to = battle_aim(world, slot);
    events_add(world, event);
}

static void batter(MusterWorld *world, Blow blow) {
    const Fighter *const fighter = &world->combat.fighters[blow.striker];
    if (!blow.hp || fighter->duty != DUTY_BUILDING) return;
    MusterBuilding *const building = building_in(world, fighter->building, world->movement.units[blow.striker].team);
    const bool falls = building->def.wounds + blow.hp >= building->def.hp;
    /* If memory runs out it stands until the next blow. */
    building->def.wounds = min_i32(building->def.wounds + blow.hp, building->def.hp - 1);
    if (falls) ground_topple(world, building);
}

void battle_step(MusterWorld *world) {
    Combat *const c = &world->combat;
    combat_step(c);
    for (uint32_t i = 0; i < c->blow_count; i++) report_blow(world, c->blows[i].striker);
    for (uint32_t i = 0; i < c->blow_count; i++) batter(world, c->blows[i]);
    for (uint32_t i = 0; i < c->fallen_count; i++) roster_remove(world, c->fallen[i], MUSTER_EVENT_DIED);
}
