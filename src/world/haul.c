#include "world/haul.h"

#include "base/error.h"
#include "combat/reach.h"
#include "combat/shelf.h"
#include "movement/groups.h"
#include "movement/homes.h"
#include "movement/orders.h"
#include "movement/rank.h"
#include "world/events.h"
#include "world/ground.h"
#include "world/haul_places.h"
#include "world/roster.h"

enum {
    MINING_TICKS = MUSTER_TICK_RATE,
    FELLING_TICKS = 3 * MUSTER_TICK_RATE,
    RETRY_TICKS = MUSTER_TICK_RATE,
    SEEK_TICKS = 20 * MUSTER_TICK_RATE, /* after which a worker that has not got to its tree chooses again */
    SEEK_DISTANCE = 3,                  /* tiles from the clearing at which it chooses one */
    QUEUE_DISTANCE = 4,                 /* tiles from a mine at which it waits its turn */
    CLEARING_RADIUS = 8
};

void haul_dismiss(MusterWorld *world, Slot slot) {
    Hauler *const hauler = hauler_at(world, slot);
    if (!hauler->job) return;
    HaulJob *const job = job_of(world, slot);
    hauler->job = 0;
    if (--job->workers) return;
    group_release(&world->movement, job->out);
    group_release(&world->movement, job->back);
}

void haul_note_change(MusterWorld *world) {
    for (uint32_t i = 0; i < world->jobs.count; i++) world->jobs.items[i].needs_review = true;
}

static void quit(MusterWorld *world, Slot slot) {
    shelf_proceed(&world->movement, slot, &world->combat.fighters[slot].shelf);
    haul_dismiss(world, slot);
}

static void stand(MusterWorld *world, Slot slot, Chore chore, int32_t ticks) {
    hauler_at(world, slot)->chore = (uint8_t)chore;
    hauler_at(world, slot)->until = world->movement.tick + ticks;
    errand_stand(&world->movement, slot, chore == CHORE_WORK);
}

/* Starts the leg that goes with the worker's load. */
static void set_off(MusterWorld *world, Slot slot) {
    Hauler *const hauler = hauler_at(world, slot);
    const HaulJob *const job = job_of(world, slot);
    if (!hauler->load && !job->load) {
        quit(world, slot);
        return;
    }
    order_join(&world->movement, slot, hauler->load && job->depot.width ? job->back : job->out);
    hauler->chore = hauler->load ? CHORE_BACK : CHORE_OUT;
    if (hauler->load && !job->depot.width) stand(world, slot, CHORE_NO_DEPOT, 0);
}

static bool aim_leg(Movement *m, GroupId id, MusterRect area) {
    GroupOrder *const order = &group_at(m, id)->order;
    if (!area.width || rects_equal(area, order->area)) return false;
    order->area = area;
    order->click = cell_at(area.x + area.width / 2, area.y + area.height / 2);
    group_drop_plans(m, id);
    return true;
}

static Slot worker_of(const MusterWorld *world, const HaulJob *job, uint32_t index) {
    const Slot slot = group_at(&world->movement, job->out)->members.items[index];
    return hauler_at(world, slot)->job && job_of(world, slot) == job ? slot : 0;
}

static uint32_t member_count(const MusterWorld *world, const HaulJob *job) {
    return job->workers ? group_at(&world->movement, job->out)->members.count : 0;
}

/* Finds the job's mine and depot, and turns those who are on their way to one that is no more. */
static void review(MusterWorld *world, HaulJob *job) {
    Movement *const m = &world->movement;
    Slot scout = 0;
    for (uint32_t i = 0; (!scout || m->units[scout].is_on_site) && i < member_count(world, job); i++)
        scout = worker_of(world, job, i);
    if (job->load == MUSTER_LOAD_GOLD && load_at(world, job->click) != MUSTER_LOAD_GOLD) job->load = MUSTER_LOAD_NONE;
    if (!scout || m->units[scout].is_on_site) return;
    const SingleUnit *const unit = &m->units[scout];
    const Cell origin = map_nearest_in_region(m->map, job->clearing, unit->cell, unit->size);
    const MusterRect source = job->load == MUSTER_LOAD_GOLD
                                  ? muster_world_building_at(world, cell_tile(job->click))->area
                                  : footprint(origin, 1);
    const MusterRect depot = depot_near(world, scout, origin);
    const bool has_new_depot = !rects_equal(depot, job->depot), has_new_source = aim_leg(m, job->out, source);
    job->depot = depot;
    job->places = places_round(m->map, source, unit->size) * 3 / 2 + 1;
    job->needs_review = world->heap.failed;
    aim_leg(m, job->back, depot);
    for (uint32_t i = 0; i < member_count(world, job); i++) {
        Hauler *const hauler = hauler_at(world, worker_of(world, job, i));
        if (hauler->load ? has_new_depot : !job->load || (has_new_source && hauler->chore <= CHORE_ENTER))
            hauler->chore = CHORE_START;
    }
}

static void seek_tree(MusterWorld *world, Slot slot) {
    Movement *const m = &world->movement;
    Hauler *const hauler = hauler_at(world, slot);
    Cell place = {0, 0};
    home_drop(m, slot);
    const Finding finding = tree_find(world, slot, &hauler->tree, &place);
    if (finding == FINDING_TREE) {
        errand_go(m, slot, place);
        home_take(m, slot, place);
        hauler->chore = CHORE_SEEK;
        hauler->until = m->tick + SEEK_TICKS;
    } else if (finding == FINDING_ALL_TAKEN || world->heap.failed) {
        stand(world, slot, CHORE_PAUSE, RETRY_TICKS);
    } else {
        quit(world, slot);
    }
}

static bool has_arrived(const SingleUnit *unit, MusterRect area) {
    return !is_stepping(unit) && is_within(footprint(unit->cell, unit->size), area, 1);
}

/* By walking, which a unit knows only once it has chosen a step. */
static bool is_near(const SingleUnit *unit, MusterRect area, int32_t distance) {
    return unit->remaining <= distance * STRAIGHT && unit->nearest != FIELD_FAR &&
           is_within(footprint(unit->cell, unit->size), area, distance + 1);
}

static bool is_behind_queue(const MusterWorld *world, const SingleUnit *unit) {
    const Cell next = cell_step(unit->cell, unit->wish);
    const Hauler *const ahead =
        hauler_at(world, map_fits(world->map, next, 1) ? tile_at(&world->movement, next)->owner : 0);
    return ahead->job && ahead->chore == CHORE_QUEUE;
}

/* Lets workers in by the order in which they came. The rest stand back, so that those who are done can get out. */
static void call_up(MusterWorld *world, const HaulJob *job) {
    for (;;) {
        int32_t inside = 0;
        Slot first = 0;
        for (uint32_t i = 0; i < member_count(world, job); i++) {
            const Slot slot = worker_of(world, job, i);
            const Hauler *const hauler = hauler_at(world, slot);
            if (!slot) continue;
            inside += hauler->chore == CHORE_ENTER || hauler->chore == CHORE_WORK;
            if (hauler->chore == CHORE_QUEUE && (!first || hauler->until < hauler_at(world, first)->until))
                first = slot;
        }
        if (!first || inside >= job->places) return;
        hauler_at(world, first)->chore = CHORE_ENTER;
        errand_end(&world->movement, first);
    }
}

static void go_out(MusterWorld *world, Slot slot) {
    const SingleUnit *const unit = &world->movement.units[slot];
    const HaulJob *const job = job_of(world, slot);
    const MusterRect source = group_at(&world->movement, job->out)->order.area;
    if (job->load == MUSTER_LOAD_WOOD) {
        if (!unit->is_ordered || unit->state == MUSTER_STATE_BLOCKED || is_near(unit, source, SEEK_DISTANCE))
            seek_tree(world, slot);
    } else if (has_arrived(unit, source)) {
        stand(world, slot, CHORE_WORK, MINING_TICKS);
    } else if (!unit->is_ordered) {
        set_off(world, slot);
    } else if (hauler_at(world, slot)->chore == CHORE_OUT && (int32_t)job->workers > job->places &&
               (is_near(unit, source, QUEUE_DISTANCE) || is_behind_queue(world, unit))) {
        stand(world, slot, CHORE_QUEUE, 0);
    }
}

static void go_to_tree(MusterWorld *world, Slot slot) {
    const SingleUnit *const unit = &world->movement.units[slot];
    const Hauler *const hauler = hauler_at(world, slot);
    if (is_stepping(unit)) return;
    if (gap_squared(footprint(unit->cell, unit->size), footprint(hauler->tree, 1)) == 1)
        stand(world, slot, CHORE_WORK, FELLING_TICKS);
    else if (is_resting(unit) || world->movement.tick >= hauler->until)
        stand(world, slot, CHORE_PAUSE, RETRY_TICKS);
}

static void finish_work(MusterWorld *world, Slot slot) {
    SingleUnit *const unit = &world->movement.units[slot];
    Hauler *const hauler = hauler_at(world, slot);
    HaulJob *const job = job_of(world, slot);
    if (job->load == MUSTER_LOAD_WOOD) {
        if (load_at(world, hauler->tree) != MUSTER_LOAD_WOOD) {
            seek_tree(world, slot);
            return;
        }
        if (ground_demolish(world, footprint(hauler->tree, 1), NULL)) {
            world->heap.failed = true;
            return;
        }
        /* The place that workers make for follows the edge of the wood. */
        if (!is_within(footprint(unit->cell, 1), group_at(&world->movement, job->out)->order.area, CLEARING_RADIUS))
            job->clearing = unit->cell;
    }
    /* It keeps the age of its trip, and so its right of way over those who came after it and stand in its way. */
    const int32_t since = unit->since;
    hauler->load = job->load;
    set_off(world, slot);
    unit->since = since;
    unit_rank(&world->movement, slot);
}

static void go_back(MusterWorld *world, Slot slot) {
    const SingleUnit *const unit = &world->movement.units[slot];
    Hauler *const hauler = hauler_at(world, slot);
    if (!has_arrived(unit, job_of(world, slot)->depot)) {
        if (!unit->is_ordered) set_off(world, slot);
        return;
    }
    MusterEvent event = event_of_unit(world, MUSTER_EVENT_DELIVERED, slot);
    event.load = (MusterLoad)hauler->load;
    events_add(world, event);
    int32_t *const stock = &world->stocks[unit->team][hauler->load];
    *stock += *stock < INT32_MAX;
    hauler->load = MUSTER_LOAD_NONE;
    if (world->combat.fighters[slot].shelf)
        quit(world, slot);
    else
        set_off(world, slot);
}

static void work(MusterWorld *world, Slot slot) {
    Hauler *const hauler = hauler_at(world, slot);
    const SingleUnit *const unit = &world->movement.units[slot];
    if (is_fleeing(&world->combat.fighters[slot]) || unit->is_on_site) {
        hauler->chore = CHORE_START;
        return;
    }
    const bool is_due = world->movement.tick >= hauler->until;
    switch ((Chore)hauler->chore) {
    case CHORE_START: set_off(world, slot); break;
    case CHORE_OUT:
    case CHORE_ENTER: go_out(world, slot); break;
    case CHORE_SEEK: go_to_tree(world, slot); break;
    case CHORE_BACK: go_back(world, slot); break;
    case CHORE_WORK:
        if (is_due) finish_work(world, slot);
        break;
    case CHORE_QUEUE:
    case CHORE_PAUSE:
    case CHORE_NO_DEPOT:
        if (hauler->chore == CHORE_PAUSE && is_due)
            set_off(world, slot);
        else if (!cell_equal(unit->cell, unit->goal))
            errand_stand(&world->movement, slot, false);
        break;
    }
}

void haul_step(MusterWorld *world) {
    for (HaulJob *job = world->jobs.items; world->jobs.count && job < world->jobs.items + world->jobs.count; job++) {
        if (job->workers && job->needs_review) review(world, job);
        for (uint32_t i = 0; i < member_count(world, job); i++)
            if (worker_of(world, job, i)) work(world, worker_of(world, job, i));
        call_up(world, job);
    }
}

bool haul_at_rest(const MusterWorld *world) {
    for (uint32_t index = 0; index < world->jobs.count; index++) {
        const HaulJob *const job = &world->jobs.items[index];
        for (uint32_t i = 0; i < member_count(world, job); i++) {
            const Slot slot = worker_of(world, job, i);
            if (!slot || is_fleeing(&world->combat.fighters[slot])) continue;
            const Chore chore = (Chore)hauler_at(world, slot)->chore;
            const bool is_cut_off = world->movement.units[slot].state == MUSTER_STATE_BLOCKED &&
                                    (chore == CHORE_BACK ||
                                     (chore != CHORE_START && chore <= CHORE_ENTER && job->load == MUSTER_LOAD_GOLD));
            if (job->needs_review || (chore != CHORE_NO_DEPOT && chore != CHORE_QUEUE && !is_cut_off)) return false;
        }
    }
    return true;
}

static MusterStatus check_order(const MusterWorld *world, const MusterCommand *command, MusterError *error) {
    const Roster *const roster = &world->roster;
    if (!command->load && !load_at(world, cell_of(command->tile)))
        return error_set(error, MUSTER_ERROR_REFUSED, "there is no mine or tree at %d %d", command->tile.x,
                         command->tile.y);
    for (uint32_t i = 1; i < roster->listed.count; i++)
        if (world->movement.units[roster->listed.items[i]].team != world->movement.units[roster->listed.items[0]].team)
            return error_set(error, MUSTER_ERROR_REFUSED, "those who haul together must be of one team");
    return MUSTER_OK;
}

MusterStatus haul_order(MusterWorld *world, const MusterCommand *command, bool for_real, MusterError *error) {
    Movement *const m = &world->movement;
    const Slot *const slots = world->roster.listed.items;
    const uint32_t count = world->roster.listed.count;
    const MusterStatus status = check_order(world, command, error);
    if (status || !for_real || !count) return status;

    const Cell click = cell_of(command->tile);
    const GroupOrder leg = {.click = click, .area = footprint(click, 1), .loops = true};
    uint32_t index = 0;
    while (index < world->jobs.count && world->jobs.items[index].workers) index++;
    const GroupId out =
        LIST_RESERVE(&world->heap, world->jobs, index + 1) ? group_create(m, &leg, slots, count, NULL, 0) : 0;
    const GroupId back = out ? group_create(m, &leg, slots, count, NULL, 0) : 0;
    if (!back) {
        group_release(m, out);
        return error_memory(error);
    }
    world->jobs.count = max_u32(world->jobs.count, index + 1);
    world->jobs.items[index] = (HaulJob){.out = out,
                                         .back = back,
                                         .click = click,
                                         .clearing = click,
                                         .workers = count,
                                         .load = (uint8_t)load_at(world, click),
                                         .needs_review = true};
    for (uint32_t i = 0; i < count; i++) {
        Hauler *const hauler = hauler_at(world, slots[i]);
        roster_open_orders(world, slots[i]);
        order_join(m, slots[i], out);
        roster_dismiss(world, slots[i]);
        *hauler = (Hauler){.job = index + 1, .load = command->load ? (uint8_t)command->load : hauler->load};
    }
    return MUSTER_OK;
}
