#include "support/story.h"

#include "base/numbers.h"
#include "support/check.h"

#include <stdlib.h>
#include <unistd.h>

Story story_begin(int32_t width, int32_t height, const char *format, ...) {
    char path[] = "story-XXXXXX";
    FILE *const file = fdopen(mkstemp(path), "w");
    assert_non_null(file);
    fputs("muster 1\ngrid\n", file);
    for (int32_t i = 1; i <= width * height; i++) fputs(i % width ? "." : ".\n", file);
    fputs("end\n", file);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(file, format, arguments);
    va_end(arguments);
    assert_int_equal(fclose(file), 0);

    MusterError error = {0};
    Story story = {.scenario = muster_scenario_load(path, NULL, &error)};
    unlink(path);
    if (story.scenario) story.world = muster_scenario_start(story.scenario, NULL, &error);
    assert_string_equal(error.message, "");
    return story;
}

void story_end(Story *story) {
    muster_world_destroy(story->world);
    muster_scenario_destroy(story->scenario);
}

static void forbid_refusal(void *user, const MusterCommand *command, const MusterError *refusal) {
    (void)user, (void)command;
    if (refusal) fail_msg("%s", refusal->message);
}

void story_step(Story *story) {
    assert_int_equal(muster_scenario_play(story->scenario, story->world, forbid_refusal, NULL, NULL), MUSTER_OK);
    assert_int_equal(muster_world_step(story->world, NULL), MUSTER_OK);
    size_t count = 0;
    const MusterEvent *const events = muster_world_events(story->world, &count);
    for (size_t i = 0; i < count; i++) {
        story->event_counts[events[i].type]++;
        story->last_events[events[i].type] = events[i];
    }
}

void story_play(Story *story, int32_t until) {
    while (muster_world_tick(story->world) < until) story_step(story);
}

void story_settle(Story *story, int32_t limit) {
    story_play(story, muster_scenario_last_tick(story->scenario) + 1);
    while (!muster_world_at_rest(story->world) && muster_world_tick(story->world) < limit) story_step(story);
    assert_true(muster_world_at_rest(story->world));
}

MusterUnit story_unit(const Story *story, MusterId id) {
    MusterUnit unit = {0};
    if (!muster_world_unit(story->world, id, &unit)) fail_msg("unit %d is dead", id);
    return unit;
}

bool story_has(const Story *story, MusterId id) {
    MusterUnit unit;
    return muster_world_unit(story->world, id, &unit);
}

int32_t story_count(const Story *story, MusterId first, MusterId last, MusterActivity activity) {
    int32_t count = 0;
    for (MusterId id = first; id <= last; id++)
        count += story_has(story, id) && story_unit(story, id).activity == activity;
    return count;
}

int32_t story_steps(const Story *story, MusterId id, int32_t x, int32_t y) {
    const MusterTile tile = story_unit(story, id).tile;
    return max_i32(abs(tile.x - x), abs(tile.y - y));
}
