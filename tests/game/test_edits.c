/* Undo and redo lead back through the same terrain, buildings and numbers of units, while a unit walks. */
#include "fixture.h"

#include "game/session/edits.h"

enum { STEPS = 30, WALKER = 1 };

static uint64_t digest(const MusterWorld *world) {
    uint64_t hash = muster_world_unit_count(world);
    for (int32_t i = 0; i < FIELD_WIDTH * FIELD_HEIGHT; i++) {
        const MusterTile tile = {i % FIELD_WIDTH, i / FIELD_WIDTH};
        const MusterBuilding *building = muster_world_building_at(world, tile);
        hash = hash_mix(hash, muster_map_terrain(muster_world_map(world), tile));
        hash = hash_mix(hash, building ? 1 + (uint64_t)building->def.type : 0);
    }
    return hash;
}

/* Terrain and buildings change in the upper rows, and units keep to the lower ones, so no undo can be refused. */
static MusterCommand random_edit(const Session *session, Random *random, MusterId *victim) {
    static const MusterCommandType TYPES[] = {MUSTER_COMMAND_PAINT, MUSTER_COMMAND_BUILD, MUSTER_COMMAND_DEMOLISH,
                                              MUSTER_COMMAND_SPAWN, MUSTER_COMMAND_REMOVE};
    MusterCommand command = muster_command_default(TYPES[random_between(random, 0, 4)]);
    command.area.x = random_between(random, 7, 13);
    command.area.y = random_between(random, 0, 3);
    command.area.width = random_between(random, 1, 4);
    command.area.height = random_between(random, 1, 3);
    command.terrain = (MusterTerrain)random_between(random, 0, MUSTER_TERRAIN_COUNT - 1);
    command.building.type = (MusterBuildingType)random_between(random, 0, MUSTER_BUILDING_TYPE_COUNT - 1);
    command.id = session_next_id(session);
    command.tile = (MusterTile){random_between(random, 0, 8), 8};
    *victim = random_between(random, WALKER + 1, command.id - 1);
    command.ids = victim;
    command.id_count = command.type == MUSTER_COMMAND_REMOVE;
    return command;
}

static void every_step_is_undone_and_redone(void **state) {
    (void)state;
    write_field("scene.scn", "unit 1 0 11\nunits 2 18 8 2 2\nat 0 patrol 1 23 11\n");
    for (uint64_t seed = 0; seed < 20; seed++) {
        Random random = {seed, 0};
        Session *session = open_or_fail("scene.scn");
        Edits edits = {0};
        uint64_t digests[STEPS + 1] = {digest(session->world)};
        for (int step = 1; step <= STEPS; step++) {
            edits_begin(&edits);
            for (const size_t before = edits.undo.log.count;
                 edits.undo.log.count == before || random_between(&random, 0, 1);) {
                MusterId victim = 0;
                const MusterCommand command = random_edit(session, &random, &victim);
                edits_apply(&edits, session, &command, NULL);
            }
            digests[step] = digest(session->world);
        }
        for (int move = 0, step = STEPS; move < 4 * STEPS; move++) {
            const bool back = step == STEPS || (step > 0 && (move < STEPS || random_between(&random, 0, 3) == 0));
            assert_int_equal((back ? edits_undo : edits_redo)(&edits, session, NULL), MUSTER_OK);
            step += back ? -1 : 1;
            assert_int_equal(digest(session->world), digests[step]);
            session_step(session);
        }
        assert_false(muster_world_at_rest(session->world));
        edits_clear(&edits);
        session_destroy(session);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_step_is_undone_and_redone)};
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
