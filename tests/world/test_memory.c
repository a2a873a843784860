/* Fails each allocation of a random game in turn. The world must say so, stay whole, go on, and leak nothing. */
#include "laws.h"
#include "support/check.h"
#include "support/ration.h"

#include <stdlib.h>
#include <string.h>

enum { TICKS = 150, AFTERMATH = 25, CROWD_SIDE = 100 };

static long seed_count = 5;

static MusterStatus ignore_command(void *user, const MusterCommand *command) {
    (void)user, (void)command;
    return MUSTER_OK;
}

/* A command that lacked memory has changed nothing, and is taken at the second try. Returns whether one did. */
static bool give_commands(Chaos *chaos, MusterWorld *world, const Ration *ration) {
    bool has_failed = false;
    for (int32_t left = chaos_count(chaos, world); left > 0; left--) {
        const MusterCommand command = chaos_command(chaos, world);
        const uint64_t hash = ration_failed(ration) ? 0 : muster_world_hash(world);
        if (muster_world_apply(world, &command, NULL) != MUSTER_ERROR_MEMORY) continue;
        has_failed = true;
        assert_int_equal(muster_world_hash(world), hash);
        assert_int_not_equal(muster_world_apply(world, &command, NULL), MUSTER_ERROR_MEMORY);
    }
    return has_failed;
}

/* Returns whether the game got as far as the allocation that fails. */
static bool play(uint64_t seed, int64_t fail_at) {
    static Laws laws;
    Ration ration = {.fail_at = fail_at};
    const MusterAllocator allocator = ration_allocator(&ration);
    Chaos chaos = chaos_make(seed, 30, 30);
    chaos.teams = 2;
    chaos.armed_percent = 60;
    laws = (Laws){0};
    MusterError error = {0};
    MusterWorld *const world = muster_world_create(chaos.map, &allocator, &error);
    if (!world) assert_int_equal(error.status, MUSTER_ERROR_MEMORY);
    for (int32_t tick = 0, last = TICKS; world && tick < last; tick++) {
        const bool had_failed = ration_failed(&ration);
        const bool was_told = give_commands(&chaos, world, &ration), failed_in_command = ration_failed(&ration);
        assert_true(!was_told || (failed_in_command && !had_failed));
        const MusterStatus status = laws_step(&laws, world);
        if (status != (ration_failed(&ration) && !failed_in_command ? MUSTER_ERROR_MEMORY : MUSTER_OK))
            laws_fail(&laws, world, "the step's status is wrong", 0);
        if (tick == TICKS / 2) {
            const bool was_whole = !ration_failed(&ration);
            MusterWorld *const copy = muster_world_clone(world, NULL);
            const MusterStatus exported = muster_world_export(world, ignore_command, NULL, NULL);
            assert_int_equal(!copy || exported == MUSTER_ERROR_MEMORY, was_whole && ration_failed(&ration));
            muster_world_destroy(copy);
        }
        if (!had_failed && ration_failed(&ration)) last = tick + AFTERMATH;
    }
    if (*laws.fault) fail_msg("seed %d, allocation %d: %s", (int)seed, (int)fail_at, laws.fault);
    muster_world_destroy(world);
    muster_map_destroy(chaos.map);
    assert_int_equal(ration.blocks, 0);
    return ration_failed(&ration);
}

static void each_allocation_may_fail(void **state) {
    (void)state;
    int64_t total = 0;
    for (long seed = 1; seed <= seed_count; seed++)
        for (int64_t fail_at = 1; play((uint64_t)seed, fail_at); fail_at++) total++;
    print_message("%d allocations\n", (int)total);
    assert_true(total > 100 * seed_count);
}

/* Moves a block at each request, to another place within a line of cache. */
static void *resize_askew(void *user, void *block, size_t size) {
    typedef struct Prefix {
        _Alignas(max_align_t) void *start;
        size_t size;
    } Prefix;
    const Prefix old = block ? ((const Prefix *)block)[-1] : (Prefix){0};
    const size_t shift = ++*(size_t *)user % 7;
    Prefix *const start = size ? malloc((shift + 1) * sizeof *start + size) : NULL;
    if (start) {
        start[shift] = (Prefix){start, size};
        if (block) memcpy(start + shift + 1, block, old.size < size ? old.size : size);
    }
    free(old.start);
    return start ? start + shift + 1 : NULL;
}

static uint64_t hash_of_growing_crowd(const MusterAllocator *allocator) {
    static const uint8_t OPEN[CROWD_SIDE * CROWD_SIDE] = {MUSTER_TERRAIN_GROUND};
    MusterMap *const map =
        muster_map_create(&(MusterMapDef){.width = CROWD_SIDE, .height = CROWD_SIDE, .terrain = OPEN}, NULL);
    MusterWorld *const world = muster_world_create(map, allocator, NULL);
    assert_non_null(world);
    MusterCommand spawn = muster_command_default(MUSTER_COMMAND_SPAWN);
    for (spawn.id = 1; spawn.id < CROWD_SIDE * CROWD_SIDE; spawn.id++) {
        spawn.tile = (MusterTile){spawn.id % CROWD_SIDE, spawn.id / CROWD_SIDE};
        assert_int_equal(muster_world_apply(world, &spawn, NULL), MUSTER_OK);
    }
    const uint64_t hash = muster_world_hash(world);
    muster_world_destroy(world);
    muster_map_destroy(map);
    return hash;
}

static void it_does_not_matter_where_the_allocator_puts_a_block(void **state) {
    (void)state;
    size_t requests = 0;
    assert_int_equal(hash_of_growing_crowd(&(MusterAllocator){resize_askew, &requests}), hash_of_growing_crowd(NULL));
}

int main(int argc, char **argv) {
    if (argc == 2) seed_count = strtol(argv[1], NULL, 10);
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_allocation_may_fail),
                                       cmocka_unit_test(it_does_not_matter_where_the_allocator_puts_a_block)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
