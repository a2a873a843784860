#include "movement/tangle/flow.h"

#include <string.h>

/* A node is a room after some number of cuts. */
enum { NODES = (MOST_CUTS + 1) * MOST_ROOMS, UNREACHED = UINT16_MAX };

typedef struct Trail {
    uint16_t order[NODES], before[NODES];
    uint8_t parts[NODES]; /* by which each node was reached; NO_PART from one end room to another */
    int32_t count;
} Trail;

static void reach(Trail *trail, int32_t from, int32_t node, int32_t part) {
    if (trail->before[node] != UNREACHED) return;
    trail->before[node] = (uint16_t)from;
    trail->parts[node] = (uint8_t)part;
    trail->order[trail->count++] = (uint16_t)node;
}

/* One more can go on through a part with a hole, or one fewer can have come through a part with a load. */
static void spread(const Flow *flow, Trail *trail, int32_t first, int32_t node) {
    const int32_t cuts = node / MOST_ROOMS, room = node % MOST_ROOMS;
    for (int32_t i = 0; cuts < flow->count && i < flow->cuts[cuts].part_count; i++) {
        const Part *const part = &flow->cuts[cuts].parts[i];
        if (part->before == room && part->load < part->size)
            reach(trail, node, (cuts + 1) * MOST_ROOMS + part->after, i);
    }
    for (int32_t i = 0; cuts > first && i < flow->cuts[cuts - 1].part_count; i++) {
        const Part *const part = &flow->cuts[cuts - 1].parts[i];
        if (part->after == room && part->load) reach(trail, node, (cuts - 1) * MOST_ROOMS + part->before, i);
    }
    for (int32_t i = 0; cuts == flow->count && flow->has_free_end && i < MOST_ROOMS; i++)
        reach(trail, node, cuts * MOST_ROOMS + i, NO_PART);
}

/* Sends `amount` along the trail, and returns how many more, up to `most`, it could take. */
static int32_t send(Flow *flow, const Trail *trail, int32_t end, int32_t amount, int32_t most) {
    for (int32_t node = end; trail->before[node] != node; node = trail->before[node]) {
        if (trail->parts[node] == NO_PART) continue;
        const bool is_onward = trail->before[node] < node;
        Part *const part = &flow->cuts[min_i32(node, trail->before[node]) / MOST_ROOMS].parts[trail->parts[node]];
        part->load = (uint16_t)(part->load + (is_onward ? amount : -amount));
        most = min_i32(most, is_onward ? part->size - part->load : part->load);
    }
    return most;
}

int32_t flow_reroute(Flow *flow, int32_t first, int32_t at, int32_t from_room, int32_t to_room, int32_t most,
                     int32_t *work) {
    const int32_t start = (at + 1) * MOST_ROOMS + from_room, end = (at + 1) * MOST_ROOMS + to_room;
    Trail trail;
    int32_t sent = 0;
    while (sent < most) {
        memset(trail.before, UINT8_MAX, (size_t)(flow->count + 1) * MOST_ROOMS * sizeof *trail.before);
        trail.count = 0;
        reach(&trail, start, start, NO_PART);
        for (int32_t head = 0; head < trail.count && trail.before[end] == UNREACHED; head++)
            spread(flow, &trail, first, trail.order[head]);
        *work -= 4 * trail.count + flow->count;
        if (trail.before[end] == UNREACHED) break;
        const int32_t amount = send(flow, &trail, end, 0, most - sent);
        send(flow, &trail, end, amount, 0);
        sent += amount;
    }
    return sent;
}
