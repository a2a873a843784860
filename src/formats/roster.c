#include "formats/roster.h"

#include "formats/bounds.h"

#include <stdlib.h>
#include <string.h>

typedef struct Member {
    MusterId id;
    uint32_t spawn;  /* the index of the command that makes it */
    uint32_t listed; /* one past the index of the last command that named it */
    bool from_map;
} Member;

typedef struct Roster {
    Loader *loader;
    Member *members; /* by id */
    MusterId *ids;   /* the same; a list of one range points in here */
    uint32_t count;
    uint32_t last_spawn;
} Roster;

/* A run of the roster. */
typedef struct Range {
    uint32_t first, count;
} Range;

static Place place_of(const Roster *roster, uint32_t command) {
    const MusterScenario *const scenario = roster->loader->scenario;
    return scenario_place(scenario, scenario->command_lines[command], &roster->loader->error);
}

static int compare_members(const void *left, const void *right) {
    const Member *const a = left, *const b = right;
    if (a->id != b->id) return a->id < b->id ? -1 : 1;
    if (a->from_map != b->from_map) return a->from_map ? 1 : -1;
    return (a->spawn > b->spawn) - (a->spawn < b->spawn);
}

/* A unit of the map that has no id, or one that is in use, gets a new one: the scenario's author did not pick it. */
static bool settle_ids(Roster *roster) {
    Member *const members = roster->members;
    qsort(members, roster->count, sizeof *members, compare_members);
    MusterId highest = roster->count ? members[roster->count - 1].id : 0;
    const Member *holder = NULL;
    for (Member *member = members; member < members + roster->count; member++) {
        if (member->id && (!holder || holder->id != member->id)) {
            holder = member;
            continue;
        }
        const Place place = place_of(roster, member->spawn);
        if (holder && !member->from_map)
            return REFUSE(place, "id %d is used twice, first on line %d", member->id,
                          place_of(roster, holder->spawn).line);
        if (highest == INT32_MAX) return REFUSE(place, "there is no id left for this unit");
        member->id = roster->loader->scenario->commands[member->spawn].id = ++highest;
    }
    qsort(members, roster->count, sizeof *members, compare_members);
    return true;
}

static bool gather(Roster *roster) {
    MusterScenario *const scenario = roster->loader->scenario;
    roster->members = heap_alloc(&roster->loader->scratch, scenario->command_count, sizeof *roster->members);
    if (!roster->members) return false;
    for (uint32_t i = 0; i < scenario->command_count; i++) {
        if (scenario->commands[i].type != MUSTER_COMMAND_SPAWN) continue;
        roster->members[roster->count++] = (Member){scenario->commands[i].id, i, 0, scenario->command_lines[i] < 0};
        roster->last_spawn = i;
    }
    roster->ids = heap_alloc(&scenario->heap, roster->count, sizeof *roster->ids);
    if (!roster->ids || !settle_ids(roster)) return false;
    for (uint32_t i = 0; i < roster->count; i++) roster->ids[i] = roster->members[i].id;
    return true;
}

static bool find_range(const Roster *roster, Place place, MusterId first, MusterId last, Range *range) {
    uint32_t low = 0;
    for (uint32_t high = roster->count; low < high;) {
        const uint32_t middle = (low + high) / 2;
        if (roster->ids[middle] < first)
            low = middle + 1;
        else
            high = middle;
    }
    *range = (Range){low, (uint32_t)(last - first) + 1};
    if (range->count <= roster->count - low && roster->ids[low + range->count - 1] == last) return true;
    while (low < roster->count && roster->ids[low] == first) low++, first++;
    return REFUSE(place, "unknown id %d: there is no such unit", first);
}

static bool take_range(const Roster *roster, Place place, Span *list, Range *range) {
    const Span item = span_trim(span_take_until(list, ','));
    Span to = item;
    const Span from = span_take_until(&to, '-');
    int64_t first = 0, last = 0;
    if (!parse_whole(from, &first) || !parse_whole(from.length < item.length ? to : from, &last) || first < 1 ||
        last > INT32_MAX)
        return REFUSE(place, "'%.*s' is not an id or a range of ids; write a list as in 1-20,25", SHOWN(item));
    if (last < first) return REFUSE(place, "the range %.*s runs backwards", SHOWN(item));
    return find_range(roster, place, (MusterId)first, (MusterId)last, range);
}

static bool check_appeared(const Roster *roster, const Member *member, uint32_t command) {
    return member->spawn < command || REFUSE(place_of(roster, command), "unit %d appears only later, on line %d",
                                             member->id, place_of(roster, member->spawn).line);
}

/* One range of units that are all there needs no copy and no look at each. */
static bool is_plain(const Roster *roster, Span list, uint32_t command) {
    return command > roster->last_spawn && !memchr(list.start, ',', list.length);
}

/* Checks that all ids are known, and counts them before any memory is spent on them. */
static bool measure_lists(const Roster *roster, const Span *lists, size_t *total) {
    MusterScenario *const scenario = roster->loader->scenario;
    for (uint32_t i = 0; i < scenario->command_count; i++) {
        MusterCommand *const command = &scenario->commands[i];
        const Place place = place_of(roster, i);
        Range range = {0};
        if (command->type == MUSTER_COMMAND_ATTACK && (!find_range(roster, place, command->id, command->id, &range) ||
                                                       !check_appeared(roster, &roster->members[range.first], i)))
            return false;
        for (Span list = lists[i]; list.length;) {
            if (!take_range(roster, place, &list, &range)) return false;
            command->id_count += range.count;
            if (is_plain(roster, lists[i], i))
                command->ids = roster->ids + range.first;
            else if ((*total += range.count) > MAX_LISTED_IDS)
                return REFUSE_LIMIT(place, "the orders name too many units: the limit is %d in all", MAX_LISTED_IDS);
        }
    }
    return true;
}

static bool expand_list(const Roster *roster, Span list, uint32_t command, MusterId *ids) {
    const Place place = place_of(roster, command);
    for (Range range = {0}; list.length;) {
        if (!take_range(roster, place, &list, &range)) return false;
        for (uint32_t i = range.first; i < range.first + range.count; i++) {
            Member *const member = &roster->members[i];
            if (member->listed == command + 1) return REFUSE(place, "id %d is in the list twice", member->id);
            if (!check_appeared(roster, member, command)) return false;
            member->listed = command + 1;
            *ids++ = member->id;
        }
    }
    return true;
}

bool roster_resolve(Loader *loader, const Span *id_lists) {
    MusterScenario *const scenario = loader->scenario;
    Roster roster = {.loader = loader};
    size_t total = 0;
    if (!gather(&roster) || !measure_lists(&roster, id_lists, &total)) return false;
    MusterId *ids = heap_alloc(&scenario->heap, total, sizeof *ids);
    for (uint32_t i = 0; ids && i < scenario->command_count; i++) {
        MusterCommand *const command = &scenario->commands[i];
        if (command->ids || !command->id_count) continue;
        if (!expand_list(&roster, id_lists[i], i, ids)) return false;
        command->ids = ids;
        ids += command->id_count;
    }
    return ids != NULL;
}
