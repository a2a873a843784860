#include "chosen.h"

#include <SDL_bits.h>

enum { LEAST_SHARE = 512, FRAMES_A_ROUND = 20 };

void chosen_free(Chosen *chosen) {
    SDL_free(chosen->ids);
    SDL_free(chosen->goals);
    SDL_free(chosen->table);
    *chosen = (Chosen){0};
}

static void take_ids(Chosen *chosen, const MusterId *ids, size_t count) {
    chosen_free(chosen);
    if (count == 0) return;
    chosen->table_bits = SDL_MostSignificantBitIndex32((Uint32)count) + 2;
    chosen->table = SDL_calloc((size_t)1 << chosen->table_bits, sizeof *ids);
    chosen->ids = SDL_malloc(count * sizeof *ids);
    chosen->goals = SDL_calloc(count, sizeof(Goal));
    chosen->count = chosen->ids && chosen->goals && chosen->table ? count : 0;
    for (size_t i = 0; i < chosen->count; i++) chosen->ids[i] = *chosen_slot(chosen, ids[i]) = ids[i];
}

static Goal read_goal(const MusterWorld *world, MusterId id) {
    MusterUnit unit;
    const bool ordered = muster_world_unit(world, id, &unit) &&
                         (unit.activity == MUSTER_ACTIVITY_MOVE || unit.activity == MUSTER_ACTIVITY_ATTACK_MOVE ||
                          unit.activity == MUSTER_ACTIVITY_PATROL);
    return ordered ? (Goal){unit.goal, unit.pose.size, unit.group} : (Goal){{0, 0}, 0, 0};
}

void chosen_update(Chosen *chosen, const ViewFrame *frame, bool patient) {
    const size_t count = frame->selected_count;
    const bool changed = count != chosen->count ||
                         (count > 0 && SDL_memcmp(chosen->ids, frame->selected, count * sizeof(MusterId)) != 0);
    if (changed) take_ids(chosen, frame->selected, count);
    const size_t share = patient || changed ? count : SDL_max(count / FRAMES_A_ROUND, (size_t)LEAST_SHARE);
    for (size_t i = 0; i < SDL_min(share, chosen->count); i++) {
        chosen->goals[chosen->next] = read_goal(frame->world, chosen->ids[chosen->next]);
        chosen->next = (chosen->next + 1) % chosen->count;
    }
}
