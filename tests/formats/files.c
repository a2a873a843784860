#include "formats/files.h"

#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char folder[4096];

int enter_scratch_folder(void **state) {
    (void)state;
    const char *const parent = getenv("TMPDIR");
    snprintf(folder, sizeof folder, "%s/muster-test-XXXXXX", parent ? parent : "/tmp");
    return mkdtemp(folder) ? chdir(folder) : -1;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    return remove(path);
}

int leave_scratch_folder(void **state) {
    (void)state;
    return nftw(folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

void write_bytes(const char *name, const void *bytes, size_t size) {
    FILE *const file = fopen(name, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
}

void write_text(const char *name, const char *text) { write_bytes(name, text, strlen(text)); }

void write_repeated(const char *name, const char *head, const char *middle, size_t count, const char *tail) {
    FILE *const file = fopen(name, "wb");
    assert_non_null(file);
    fputs(head, file);
    for (size_t i = 0; i < count; i++) fputs(middle, file);
    fputs(tail, file);
    assert_int_equal(fclose(file), 0);
}

const char *read_text(const char *name) {
    static char text[1 << 16];
    FILE *const file = fopen(name, "rb");
    assert_non_null(file);
    text[fread(text, 1, sizeof text - 1, file)] = 0;
    fclose(file);
    return text;
}

const char *source_path(const char *relative) {
    static char path[4096];
    const char *const root = getenv("MUSTER_SOURCE");
    assert_non_null(root);
    snprintf(path, sizeof path, "%s/%s", root, relative);
    return path;
}

MusterScenario *load_file(const char *name) {
    MusterError error;
    MusterScenario *const scenario = muster_scenario_load(name, NULL, &error);
    if (!scenario) fail_msg("%s", error.message);
    return scenario;
}

MusterScenario *load_text(const char *name, const char *text) {
    write_text(name, text);
    return load_file(name);
}

MusterStatus expect_refusal(const char *name, const char *place, const char *cause) {
    MusterError error;
    if (muster_scenario_load(name, NULL, &error)) fail_msg("%s was read; expected '%s'", name, cause);
    if (strncmp(error.message, place, strlen(place)) != 0 || !strstr(error.message, cause))
        fail_msg("expected %s ... '%s', got: %s", place, cause, error.message);
    return error.status;
}

bool has_notice(const MusterScenario *scenario, const char *words) {
    for (size_t i = 0; muster_scenario_notice(scenario, i); i++)
        if (strstr(muster_scenario_notice(scenario, i), words)) return true;
    return false;
}

void expect_walls(const MusterScenario *scenario, const char *rows) {
    const MusterMap *const map = muster_scenario_map(scenario);
    char found[1024];
    size_t length = 0;
    assert_true((muster_map_width(map) + 1) * muster_map_height(map) < (int32_t)sizeof found);
    for (int32_t y = 0; y < muster_map_height(map); y++) {
        for (int32_t x = 0; x < muster_map_width(map); x++)
            found[length++] = muster_map_clearance(map, (MusterTile){x, y}) ? '.' : '@';
        found[length++] = '\n';
    }
    found[length] = 0;
    assert_string_equal(found, rows);
}

const MusterCommand *command_at(const MusterScenario *scenario, size_t index) {
    size_t count = 0;
    const MusterCommand *const commands = muster_scenario_commands(scenario, &count);
    assert_true(index < count);
    return &commands[index];
}

static void allow_no_refusal(void *user, const MusterCommand *command, const MusterError *refusal) {
    (void)user, (void)command;
    if (refusal) fail_msg("%s", refusal->message);
}

MusterWorld *play_to(const MusterScenario *scenario, int32_t tick) {
    MusterError error;
    MusterWorld *const world = muster_scenario_start(scenario, NULL, &error);
    if (!world) fail_msg("%s", error.message);
    while (muster_world_tick(world) < tick)
        if (muster_scenario_play(scenario, world, allow_no_refusal, NULL, &error) != MUSTER_OK ||
            muster_world_step(world, &error) != MUSTER_OK ||
            muster_scenario_verify(scenario, world, &error) != MUSTER_OK)
            fail_msg("%s", error.message);
    return world;
}
