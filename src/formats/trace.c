/* The trace. One of a large army runs to gigabytes, so rows are put together by hand. */
#include "base/error.h"
#include "base/heap.h"

#include <muster/saving.h>

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { BUFFER_SIZE = 1 << 16, LONGEST_ROW = 64 };

/* A unit as it was last written, in thousandths of a tile. */
typedef struct Mark {
    MusterId id;
    uint32_t x, y;
    uint32_t pose; /* where it was among the poses, and is likely to be again */
} Mark;

struct MusterTrace {
    Heap heap;
    FILE *stream;
    LIST(MusterPose) poses;
    LIST(Mark) marks, next; /* by id, which is the order of a tick's rows */
    char tick[16];
    size_t tick_length, used;
    char buffer[BUFFER_SIZE];
};

static void flush(MusterTrace *trace) {
    fwrite(trace->buffer, 1, trace->used, trace->stream);
    trace->used = 0;
}

static char *put_whole(char *at, uint32_t value) {
    size_t length = 1;
    for (uint32_t rest = value; rest >= 10; rest /= 10) length++;
    for (size_t i = length; i--; value /= 10) at[i] = (char)('0' + value % 10);
    return at + length;
}

static char *put_coordinate(char *at, uint32_t thousandths) {
    at = put_whole(at, thousandths / 1000);
    char *const end = put_whole(at, 1000 + thousandths % 1000);
    *at = '.';
    return end;
}

static void put_row(MusterTrace *trace, const Mark *mark, bool gone) {
    if (trace->used > BUFFER_SIZE - LONGEST_ROW) flush(trace);
    char *at = memcpy(trace->buffer + trace->used, trace->tick, sizeof trace->tick);
    at = put_whole(at + trace->tick_length, (uint32_t)mark->id);
    *at++ = ',';
    if (!gone) at = put_coordinate(at, mark->x);
    *at++ = ',';
    if (!gone) at = put_coordinate(at, mark->y);
    *at++ = '\n';
    trace->used = (size_t)(at - trace->buffer);
}

static uint32_t thousandths(MusterFixed value) {
    return (uint32_t)(((uint64_t)value * 1000 + MUSTER_ONE / 2) / MUSTER_ONE);
}

static Mark mark_of(const MusterTrace *trace, uint32_t index) {
    const MusterPose *const pose = &trace->poses.items[index];
    return (Mark){pose->id, thousandths(pose->position.x), thousandths(pose->position.y), index};
}

static int compare_marks(const void *a, const void *b) { return ((const Mark *)a)->id - ((const Mark *)b)->id; }

/* Sorts only if the poses come in another order than last time. */
static void make_next_marks(MusterTrace *trace, uint32_t count) {
    bool same = count == trace->marks.count;
    for (uint32_t i = 0; same && i < count; i++) {
        trace->next.items[i] = mark_of(trace, trace->marks.items[i].pose);
        same = trace->next.items[i].id == trace->marks.items[i].id;
    }
    if (same || !count) return;
    for (uint32_t i = 0; i < count; i++) trace->next.items[i] = mark_of(trace, i);
    qsort(trace->next.items, count, sizeof(Mark), compare_marks);
}

static void put_changes(MusterTrace *trace, uint32_t count) {
    const Mark *const before = trace->marks.items;
    uint32_t old = 0;
    for (uint32_t i = 0; i < count; i++) {
        const Mark *const mark = &trace->next.items[i];
        while (old < trace->marks.count && before[old].id < mark->id) put_row(trace, &before[old++], true);
        const bool known = old < trace->marks.count && before[old].id == mark->id;
        if (!known || before[old].x != mark->x || before[old].y != mark->y) put_row(trace, mark, false);
        old += known;
    }
    while (old < trace->marks.count) put_row(trace, &before[old++], true);
}

MusterTrace *muster_trace_create(FILE *stream, const MusterAllocator *allocator, MusterError *error) {
    Heap heap = heap_make(allocator);
    MusterTrace *const trace = heap_alloc(&heap, 1, sizeof *trace);
    if (!trace) {
        error_memory(error);
        return NULL;
    }
    trace->heap = heap;
    trace->stream = stream;
    trace->used = (size_t)snprintf(trace->buffer, sizeof trace->buffer, "tick,unit,x,y\n");
    return trace;
}

MusterStatus muster_trace_write(MusterTrace *trace, const MusterWorld *world, MusterError *error) {
    const uint32_t count = (uint32_t)muster_world_unit_count(world);
    if (!LIST_RESERVE(&trace->heap, trace->poses, count) || !LIST_RESERVE(&trace->heap, trace->next, count) ||
        !LIST_RESERVE(&trace->heap, trace->marks, count))
        return error_memory(error);
    muster_world_poses(world, NULL, trace->poses.items, count);
    trace->tick_length = (size_t)snprintf(trace->tick, sizeof trace->tick, "%d,", muster_world_tick(world));
    make_next_marks(trace, count);
    put_changes(trace, count);
    if (count) memcpy(trace->marks.items, trace->next.items, count * sizeof(Mark));
    trace->marks.count = count;
    flush(trace);
    return ferror(trace->stream) ? error_set(error, MUSTER_ERROR_IO, "cannot write the trace: %s", strerror(errno))
                                 : MUSTER_OK;
}

void muster_trace_destroy(MusterTrace *trace) {
    if (trace) heap_release(&trace->heap);
}
