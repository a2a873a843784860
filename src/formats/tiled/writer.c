/* Writing a world as a Tiled map that needs no other file. */
#include "formats/command_writer.h"

#include <muster/saving.h>

#include <string.h>
#include <zlib.h>

enum { CELL = 16, COSTS = MUSTER_COST_MAX + 1, MOST_TILES = MUSTER_TERRAIN_COUNT * COSTS };

static const uint32_t COLORS[MUSTER_TERRAIN_COUNT] = {
    [MUSTER_TERRAIN_GROUND] = 0xA3B56F, [MUSTER_TERRAIN_ROAD] = 0xD2BC8C, [MUSTER_TERRAIN_BRIDGE] = 0xA87B4B,
    [MUSTER_TERRAIN_GRASS] = 0x6FA14E,  [MUSTER_TERRAIN_MUD] = 0x6E5638,  [MUSTER_TERRAIN_WATER] = 0x3F7FBF,
    [MUSTER_TERRAIN_FOREST] = 0x23532E, [MUSTER_TERRAIN_ROCK] = 0x77787F, [MUSTER_TERRAIN_WALL] = 0x3B3A42};

/* A tile for each terrain at its usual cost, then one for each other cost in use. */
typedef struct Swatches {
    uint16_t gid[MUSTER_TERRAIN_COUNT][COSTS];
    struct {
        MusterTerrain terrain;
        int32_t cost;
    } tiles[MOST_TILES];
    int32_t count;
} Swatches;

static uint16_t gid_of(Swatches *swatches, MusterTerrain terrain, int32_t cost) {
    uint16_t *const gid = &swatches->gid[terrain][muster_terrain_is_open(terrain) ? cost : 0];
    if (*gid) return *gid;
    swatches->tiles[swatches->count].terrain = terrain;
    swatches->tiles[swatches->count].cost = cost;
    return *gid = (uint16_t)++swatches->count;
}

static uint16_t gid_at(Swatches *swatches, const MusterMap *map, MusterTile tile) {
    return gid_of(swatches, muster_map_terrain(map, tile), muster_map_cost(map, tile));
}

static uint8_t *put_u32(uint8_t *at, uint32_t value) {
    for (int shift = 24; shift >= 0; shift -= 8) *at++ = (uint8_t)(value >> shift);
    return at;
}

static uint8_t *put_png_chunk(uint8_t *at, const char type[4], const uint8_t *data, size_t size) {
    uint8_t *const checked = put_u32(at, (uint32_t)size);
    memcpy(checked, type, 4);
    memcpy(checked + 4, data, size);
    return put_u32(checked + 4 + size, (uint32_t)crc32(0, checked, (uInt)size + 4));
}

static void write_base64(Output *out, const uint8_t *bytes, size_t size) {
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t i = 0; i < size; i += 3) {
        uint32_t bits = 0;
        char group[4] = {'=', '=', '=', '='};
        for (size_t k = 0; k < 3; k++) bits = bits << 8 | (i + k < size ? bytes[i + k] : 0);
        for (size_t k = 0; k < 4 && i + k <= size; k++) group[k] = DIGITS[bits >> (18 - 6 * k) & 63];
        output_write(out, (Span){group, sizeof group});
    }
}

/* A PNG of one bit a pixel, all of them the palette's only colour. */
static void write_swatch(Output *out, uint32_t color) {
    static const uint8_t HEADER[] = {0, 0, 0, CELL, 0, 0, 0, CELL, 1, 3, 0, 0, 0};
    /* 48 zero bytes, deflated: 16 rows of a filter byte and 16 bits. */
    static const uint8_t PIXELS[] = {0x78, 0xDA, 0x63, 0x60, 0x20, 0x0D, 0x00, 0x00, 0x00, 0x30, 0x00, 0x01};
    const uint8_t palette[] = {(uint8_t)(color >> 16), (uint8_t)(color >> 8), (uint8_t)color};
    uint8_t png[128] = {0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    uint8_t *at = put_png_chunk(png + 8, "IHDR", HEADER, sizeof HEADER);
    at = put_png_chunk(at, "PLTE", palette, sizeof palette);
    at = put_png_chunk(at, "IDAT", PIXELS, sizeof PIXELS);
    at = put_png_chunk(at, "IEND", PIXELS, 0);
    output_print(out, "   <image format=\"png\" width=\"%d\" height=\"%d\"><data encoding=\"base64\">", CELL, CELL);
    write_base64(out, png, (size_t)(at - png));
    output_print(out, "</data></image>\n");
}

static void write_tileset(Output *out, const Swatches *swatches) {
    output_print(out,
                 " <tileset firstgid=\"1\" name=\"terrain\" tilewidth=\"%d\" tileheight=\"%d\" tilecount=\"%d\" "
                 "columns=\"0\">\n",
                 CELL, CELL, swatches->count);
    for (int32_t id = 0; id < swatches->count; id++) {
        const MusterTerrain terrain = swatches->tiles[id].terrain;
        char cost[FIXED_TEXT_SIZE];
        output_print(out, "  <tile id=\"%d\">\n   <properties>\n", id);
        if (muster_terrain_is_open(terrain))
            output_print(out, "    <property name=\"cost\" type=\"float\" value=\"%s\"/>\n",
                         format_cost(swatches->tiles[id].cost, cost));
        else
            output_print(out, "    <property name=\"collides\" type=\"bool\" value=\"true\"/>\n");
        output_print(out, "    <property name=\"terrain\" value=\"%s\"/>\n   </properties>\n",
                     muster_terrain_name(terrain));
        write_swatch(out, COLORS[terrain]);
        output_print(out, "  </tile>\n");
    }
    output_print(out, " </tileset>\n");
}

static void write_terrain(Output *out, const MusterMap *map) {
    const int32_t width = muster_map_width(map), height = muster_map_height(map);
    Swatches swatches = {0};
    for (int i = 0; i < MUSTER_TERRAIN_COUNT; i++)
        gid_of(&swatches, (MusterTerrain)i, muster_terrain_cost((MusterTerrain)i));
    for (int32_t i = 0; i < width * height; i++) gid_at(&swatches, map, (MusterTile){i % width, i / width});
    write_tileset(out, &swatches);
    output_print(out, " <layer id=\"1\" name=\"Terrain\" width=\"%d\" height=\"%d\">\n  <data encoding=\"csv\">", width,
                 height);
    for (int32_t i = 0; i < width * height; i++) {
        if (i) output_write(out, span_of(","));
        if (i % width == 0) output_write(out, span_of("\n"));
        output_number(out, gid_at(&swatches, map, (MusterTile){i % width, i / width}));
    }
    output_print(out, "\n  </data>\n </layer>\n");
}

typedef struct Pieces {
    Output *out;
    int32_t count;
} Pieces;

static MusterStatus write_piece(void *user, const MusterCommand *command) {
    Pieces *const pieces = user;
    const bool unit = command->type == MUSTER_COMMAND_SPAWN;
    if (!unit && command->type != MUSTER_COMMAND_BUILD) return MUSTER_OK;
    const int32_t size = command->unit.size;
    const MusterRect area = unit ? (MusterRect){command->tile.x, command->tile.y, size, size} : command->area;
    output_print(pieces->out,
                 "  <object id=\"%d\" type=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\">\n   <properties>\n",
                 ++pieces->count, unit ? "unit" : "muster-building", area.x * CELL, area.y * CELL, area.width * CELL,
                 area.height * CELL);
    if (unit) output_print(pieces->out, "    <property name=\"id\" type=\"int\" value=\"%d\"/>\n", command->id);
    command_write_options(pieces->out, command,
                          &(OptionStyle){"    <property name=\"", "\" value=\"", "\"/>\n", false});
    output_print(pieces->out, "   </properties>\n  </object>\n");
    return pieces->out->status;
}

MusterStatus muster_world_save_map(const MusterWorld *world, const char *path, MusterError *error) {
    const MusterMap *const map = muster_world_map(world);
    Output out;
    output_open(&out, path);
    output_print(
        &out,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<map version=\"1.8\" orientation=\"orthogonal\" renderorder=\"right-down\" width=\"%d\" height=\"%d\" "
        "tilewidth=\"%d\" tileheight=\"%d\" infinite=\"0\">\n"
        " <properties>\n  <property name=\"muster-terrain\" type=\"bool\" value=\"true\"/>\n </properties>\n",
        muster_map_width(map), muster_map_height(map), CELL, CELL);
    write_terrain(&out, map);
    output_print(&out, " <objectgroup id=\"2\" name=\"Units\">\n");
    output_export(&out, world, write_piece, &(Pieces){&out, 0});
    output_print(&out, " </objectgroup>\n</map>\n");
    output_commit(&out);
    return output_close(&out, error);
}
