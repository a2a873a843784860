#include "squad.h"

#include <muster/formats.h>

#include <stdlib.h>

enum { COLUMNS = 6, SAMPLES_A_SIDE = 128, MOST_REGIONS = 256, TILES_A_UNIT = 8 };

static const char *const ROWS[] = {"rider", "soldier", "soldier", "archer"};
enum { ROW_COUNT = sizeof ROWS / sizeof *ROWS };

typedef struct Region {
    uint32_t number;
    int32_t samples;
    MusterTile site;
    int64_t site_score;
} Region;

/* Room for the whole squad counts before nearness to the middle. */
static int64_t score_site(const MusterMap *map, MusterTile site, uint32_t region) {
    int64_t room = 0;
    for (int32_t y = -ROW_COUNT / 2 - 1; y <= ROW_COUNT / 2; y++)
        for (int32_t x = -COLUMNS / 2 - 1; x <= COLUMNS / 2; x++)
            room += muster_map_region(map, (MusterTile){site.x + x, site.y + y}, 1) == region;
    return (room + 1) * MUSTER_MAX_MAP_SIDE * 2 - abs(site.x - muster_map_width(map) / 2) -
           abs(site.y - muster_map_height(map) / 2);
}

static Region largest_region(const MusterMap *map, int32_t stride) {
    Region regions[MOST_REGIONS] = {{0}};
    size_t largest = 0;
    for (int32_t y = 0; y < muster_map_height(map); y += stride) {
        for (int32_t x = 0; x < muster_map_width(map); x += stride) {
            const MusterTile tile = {x, y};
            const uint32_t number = muster_map_region(map, tile, 1);
            if (number == 0) continue;
            size_t i = 0;
            while (i + 1 < MOST_REGIONS && regions[i].number != 0 && regions[i].number != number) i++;
            if (regions[i].number != number) regions[i] = (Region){.number = number};
            const int64_t score = score_site(map, tile, number);
            if (score > regions[i].site_score) {
                regions[i].site = tile;
                regions[i].site_score = score;
            }
            if (++regions[i].samples > regions[largest].samples) largest = i;
        }
    }
    return regions[largest];
}

void squad_muster(const MusterWorld *world, MusterCommandSink sink, void *user) {
    const MusterMap *map = muster_world_map(world);
    const int32_t side =
        muster_map_width(map) > muster_map_height(map) ? muster_map_width(map) : muster_map_height(map);
    int32_t stride = 1 + side / SAMPLES_A_SIDE;
    Region region = largest_region(map, stride);
    if (region.samples == 0 && stride > 1) region = largest_region(map, stride = 1);
    if (region.samples == 0) return;

    const int32_t most = 1 + region.samples * stride * stride / TILES_A_UNIT;
    MusterCommand spawn = muster_command_default(MUSTER_COMMAND_SPAWN);
    for (int32_t i = 0; i < COLUMNS * ROW_COUNT && i < most; i++) {
        muster_kind_find(ROWS[i / COLUMNS], &spawn.unit);
        spawn.id = muster_world_next_id(world);
        spawn.tile =
            (MusterTile){region.site.x + i % COLUMNS - COLUMNS / 2, region.site.y + i / COLUMNS - ROW_COUNT / 2};
        if (muster_map_region(map, spawn.tile, 1) != region.number) spawn.tile = region.site;
        sink(user, &spawn);
    }
}
