#include "formats/scenario.h"

#include "formats/bounds.h"

#include <string.h>

const char *loader_keep(Loader *loader, Span text) {
    char *const copy = heap_alloc(&loader->scenario->heap, text.length + 1, 1);
    return copy ? memcpy(copy, text.start, text.length) : NULL;
}

const char *loader_depend(Loader *loader, const char *path) {
    const char *const copy = loader_keep(loader, span_of(path));
    return copy && LIST_PUSH(&loader->scenario->heap, loader->scenario->files, copy) ? copy : NULL;
}

bool loader_read(Loader *loader, const char *path, Place from, Source *source) {
    const char *const kept = loader_depend(loader, path);
    return kept && source_read(&loader->scratch, kept, from, &loader->byte_budget, source);
}

bool loader_excuse(Loader *loader) {
    MusterScenario *const scenario = loader->scenario;
    loader->error.status = MUSTER_OK;
    if (scenario->notices.count > MAX_NOTICES) return true;
    const char *const text = scenario->notices.count < MAX_NOTICES ? loader_keep(loader, span_of(loader->error.message))
                                                                   : "further notices are left out";
    return text && LIST_PUSH(&scenario->heap, scenario->notices, text);
}

void muster_scenario_destroy(MusterScenario *scenario) {
    if (!scenario) return;
    muster_map_destroy(scenario->map);
    heap_release(&scenario->heap);
}

const MusterMap *muster_scenario_map(const MusterScenario *scenario) { return scenario->map; }
const char *muster_scenario_map_path(const MusterScenario *scenario) { return scenario->map_path; }
const MusterArt *muster_scenario_art(const MusterScenario *scenario) { return scenario->art; }
int32_t muster_scenario_limit(const MusterScenario *scenario) { return scenario->limit; }

const char *muster_scenario_file(const MusterScenario *scenario, size_t index) {
    return index < scenario->files.count ? scenario->files.items[index] : NULL;
}

const char *muster_scenario_notice(const MusterScenario *scenario, size_t index) {
    return index < scenario->notices.count ? scenario->notices.items[index] : NULL;
}

bool muster_scenario_is_computer(const MusterScenario *scenario, int32_t team) {
    return team >= 1 && team <= MUSTER_MAX_TEAMS && (scenario->computer_teams >> team & 1);
}

int32_t muster_scenario_last_tick(const MusterScenario *scenario) {
    const int32_t command = scenario->command_count ? scenario->commands[scenario->command_count - 1].tick : -1;
    const uint32_t checkpoints = scenario->checkpoints.count;
    /* A checkpoint of tick T is about the step before it. */
    const int32_t checkpoint = checkpoints ? scenario->checkpoints.items[checkpoints - 1].tick - 1 : -1;
    return command > checkpoint ? command : checkpoint;
}

const MusterCommand *muster_scenario_commands(const MusterScenario *scenario, size_t *count) {
    *count = scenario->command_count;
    return scenario->commands;
}
