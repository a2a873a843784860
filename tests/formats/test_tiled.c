/* Tiled's features beyond the cases in tiled/: edges, costs, units, and the art. */
#include "formats/files.h"

#include <string.h>
#include <unistd.h>

#define ORTHOGONAL "<map orientation='orthogonal' width='4' height='3' tilewidth='10' tileheight='10'>\n"
#define ISOMETRIC "<map orientation='isometric' width='4' height='3' tilewidth='20' tileheight='10'>\n"
#define SHEET(more, inside)                                                                                            \
    "<tileset firstgid='1' tilewidth='10' tileheight='20' " more                                                       \
    "><image source='gone.png' width='35' height='45'/>" inside "</tileset>\n"
#define LAYER(more, cells) "<layer " more "><data encoding='csv'>" cells "</data></layer>\n"
#define PROPERTY(name, value) "<properties><property name='" name "' value='" value "'/></properties>"

static void expect_map(const char *name, const char *text, const char *rows) {
    MusterScenario *const scenario = load_text(name, text);
    expect_walls(scenario, rows);
    muster_scenario_destroy(scenario);
}

static void left_and_top_edges_cover_a_middle(void **state) {
    (void)state;
    static const char *const OBJECTS[] = {
        "<object x='5' y='5' width='20' height='10'/>",
        "<object x='25' y='5' width='10' height='20' rotation='90'/>",
        "<object x='25' y='15' width='20' height='10' rotation='-180'/>",
        "<object x='5' y='5'><polygon points='0,10 20,10 2e1,0 0,0'/></object>",
        "<object gid='1' x='5' y='15' width='20' height='10'/>",
    };
    for (size_t i = 0; i < COUNT(OBJECTS); i++) {
        write_repeated("a.tmx", ORTHOGONAL SHEET("", "") "<objectgroup name='walls'>", OBJECTS[i], 1,
                       "</objectgroup></map>");
        MusterScenario *const scenario = load_file("a.tmx");
        expect_walls(scenario, "@@..\n....\n....\n");
        muster_scenario_destroy(scenario);
    }
    expect_map(
        "a.tmx",
        ORTHOGONAL
        "<objectgroup name='walls'><object x='5' y='5' width='20' height='20'><ellipse/></object></objectgroup></map>",
        ".@..\n@@..\n....\n");
    expect_map("a.tmx",
               ISOMETRIC "<objectgroup name='walls'><object x='5' y='5' width='20' height='10'/></objectgroup></map>",
               "@@..\n....\n....\n");
}

static void objects_lie_where_tiled_draws_them(void **state) {
    (void)state;
    expect_map("a.tmx",
               ORTHOGONAL "<group offsetx='10'><objectgroup name='walls' offsetx='10' offsety='10'>"
                          "<object width='10' height='10'/></objectgroup></group></map>",
               "....\n..@.\n....\n");
    expect_map("a.tmx",
               ORTHOGONAL SHEET("objectalignment='topright'",
                                "") "<objectgroup name='walls'><object gid='1' x='20'/></objectgroup></map>",
               ".@..\n.@..\n....\n");
    expect_map("a.tmx",
               ISOMETRIC SHEET("", "") "<objectgroup name='walls'><object gid='1' x='30' y='30'/></objectgroup></map>",
               "....\n.@..\n..@.\n");
    write_text("t.tj", "{\"type\":\"template\",\"object\":{\"ellipse\":true,\"width\":10,\"height\":10}}");
    expect_map(
        "a.tmj",
        "{\"infinite\":true,\"tilewidth\":10,\"tileheight\":10,\"layers\":["
        "{\"type\":\"TileLayer\",\"chunks\":[{\"x\":-4,\"y\":-2,\"width\":4,\"height\":2,\"data\":[0,1.0,0,0,\n0,0,0,1]"
        "}]"
        "},"
        "{\"type\":\"objectgroup\",\"name\":\"Walls\",\"objects\":[{\"template\":\"t.tj\",\"x\":-20,\"y\":-10}]}]}",
        "...\n.@.\n");
}

static void tiles_give_cost_and_look_but_a_look_blocks_nothing(void **state) {
    (void)state;
    MusterScenario *const scenario = load_text(
        "a.tmx",
        ORTHOGONAL SHEET(
            "",
            "<tile id='0'>" PROPERTY("Cost", "4") "</tile><tile id='1'>" PROPERTY(
                "cost",
                "1.5") "</tile><tile id='2'>" PROPERTY("terrain",
                                                       "forest") "</tile><tile id='3'>" PROPERTY("cost",
                                                                                                 "250") "</tile><tile "
                                                                                                        "id='4'"
                                                                                                        ">" PROPERTY(
                                                                                                            "t"
                                                                                                            "e"
                                                                                                            "r"
                                                                                                            "r"
                                                                                                            "a"
                                                                                                            "i"
                                                                                                            "n",
                                                                                                            "m"
                                                                                                            "u"
                                                                                                            "d") "</"
                                                                                                                 "tile"
                                                                                                                 ">")
            LAYER("", "1,1,3,3, 4,5,0,0, 0,0,0,0") LAYER("", "0,2,0,0, 0,0,0,0, 0,0,0,0")
                LAYER("name='walls'", "0,0,0,6, 0,0,0,0, 0,0,0,0") "</map>");
    const MusterMap *const map = muster_scenario_map(scenario);
    expect_walls(scenario, "...@\n....\n....\n");
    assert_int_equal(muster_map_cost(map, (MusterTile){0, 0}), 16);
    assert_int_equal(muster_map_cost(map, (MusterTile){1, 0}), 6);
    assert_int_equal(muster_map_terrain(map, (MusterTile){3, 0}), MUSTER_TERRAIN_FOREST);
    assert_int_equal(muster_map_cost(map, (MusterTile){0, 1}), MUSTER_COST_ONE);
    assert_int_equal(muster_map_cost(map, (MusterTile){1, 1}), MUSTER_COST_ONE);
    assert_true(has_notice(scenario, "'250'") && !has_notice(scenario, "no tile is blocked"));
    muster_scenario_destroy(scenario);
}

static void notices_tell_what_blocked_nothing(void **state) {
    (void)state;
    MusterScenario *const scenario = load_text(
        "a.tmx", ORTHOGONAL "<objectgroup name='walls'><object x='5' y='5'><point/></object>"
                            "<object width='30' height='30'><text>hi</text></object></objectgroup>"
                            "<objectgroup><object type='building' width='30' height='30'/></objectgroup></map>");
    assert_true(has_notice(scenario, "a.tmx:2: 2 objects") && has_notice(scenario, "to mark walls"));
    assert_int_equal(muster_scenario_last_tick(scenario), -1);
    assert_null(muster_scenario_file(scenario, 1));
    muster_scenario_destroy(scenario);
}

static void expect_unit(const MusterScenario *scenario, size_t index, MusterId id, int32_t x, int32_t y) {
    const MusterCommand *const command = command_at(scenario, index);
    assert_int_equal(command->type, MUSTER_COMMAND_SPAWN);
    assert_memory_equal(((int32_t[]){command->id, command->tile.x, command->tile.y}), ((int32_t[]){id, x, y}), 12);
}

static void objects_become_units_and_buildings(void **state) {
    (void)state;
    write_text("u.tx",
               "<template><object class='unit' width='20' height='20'><properties><property name='team' value='2'/>"
               "<property name='kind' value='cart'/></properties></object></template>");
    MusterScenario *scenario = load_text(
        "a.tmx",
        ORTHOGONAL SHEET(
            "", "<tile id='0' type='Unit'>" PROPERTY(
                    "hp", "7") "</tile>") "<objectgroup>\n"
                                          "<object id='5' type='unit' x='19.9' y='0'>" PROPERTY(
                                              "sped", "2") "<point/></object>\n"
                                                           "<object id='6' template='u.tx' x='20' y='10'>" PROPERTY(
                                                               "Team",
                                                               "3") "</object>\n"
                                                                    "<object gid='1' x='0' y='30'/>\n"
                                                                    "<object type='muster-building' x='20' width='20' "
                                                                    "height='10'>" PROPERTY(
                                                                        "type",
                                                                        "mine") "</object></objectgroup></map>");
    expect_unit(scenario, 0, 5, 1, 0);
    expect_unit(scenario, 1, 6, 2, 1);
    expect_unit(scenario, 2, 7, 0, 2);
    assert_true(command_at(scenario, 1)->unit.team == 3 && command_at(scenario, 1)->unit.size == 2);
    assert_int_equal(command_at(scenario, 2)->unit.hp, 7);
    assert_memory_equal(&command_at(scenario, 3)->area, (&(MusterRect){2, 0, 2, 1}), sizeof(MusterRect));
    assert_int_equal(command_at(scenario, 3)->building.type, MUSTER_BUILDING_MINE);
    assert_true(has_notice(scenario, "a.tmx:4: the property 'sped'"));
    assert_int_equal(muster_scenario_art(scenario)->layers[0].sprite_count, 0);
    muster_scenario_destroy(scenario);

    scenario = load_text("a.scn", "muster 1\nunit 5 0 0\nmap a.tmx\nat 0 hold 5-6\n");
    assert_int_not_equal(command_at(scenario, 0)->id, 5);
    expect_unit(scenario, 4, 5, 0, 0);
    static const char *const FILES[] = {"a.scn", "a.tmx", "gone.png", "u.tx"};
    for (size_t i = 0; i < COUNT(FILES); i++) assert_string_equal(muster_scenario_file(scenario, i), FILES[i]);
    muster_scenario_destroy(scenario);
}

static void wrong_maps_are_refused(void **state) {
    (void)state;
    static const char *const CASES[][3] = {
        {ORTHOGONAL "<objectgroup><object type='unit' x='40'/></objectgroup></map>", "a.tmx:2: ", "off the map"},
        {ORTHOGONAL "<objectgroup><object type='unit'>" PROPERTY("speed", "2,5") "</object></objectgroup></map>",
         "a.tmx:2: ", "point"},
        {ORTHOGONAL "<objectgroup><object x='1,5'/></objectgroup></map>", "a.tmx:2: ", "point"},
        {ORTHOGONAL "<objectgroup><object template='no.tx'/></objectgroup></map>", "a.tmx:2: ", "no.tx"},
        {ORTHOGONAL LAYER("", "1,1,1,1,1,1,1,1,1,1,1,1,1") "</map>", "a.tmx:2: ", "too long"},
        {ORTHOGONAL LAYER("", "1,1,1,1,\n1,x") "</map>", "a.tmx:3: ", "'x'"},
        {ORTHOGONAL "<layer><data encoding='base64' compression='lzma'/></layer></map>", "a.tmx:2: ", "lzma"},
        {ORTHOGONAL "<layer><data encoding='base64' compression='zlib'>eNpjYA==</data></layer></map>",
         "a.tmx:2: ", "cut short"},
        {ORTHOGONAL "<layer><data encoding='csv'>1,1", "a.tmx:2: ", "ends too soon"},
        {"<tileset/>", "a.tmx:1: ", "not a Tiled map"},
        {"", "a.tmx:1: ", "empty"},
        {"{\"layers\": [\n{\"type\": \"tile layer\"}]}", "a.tmx:2: ", "unknown type of layer"},
        {"{\"name\": \"a package\"}", "a.tmx:1: ", "not a Tiled map"},
        {"{\"width\": 1,\n\"height\": }", "a.tmx:2: ", "bad JSON"},
        {"{\"width\":1,\"height\":1,\"tilewidth\":1,\"tileheight\":1,\"layers\":[{\"data\":[\n1]},\n{\"data\":[]}]}",
         "a.tmx:3: ", "too short"},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        write_text("a.tmx", CASES[i][0]);
        expect_refusal("a.tmx", CASES[i][1], CASES[i][2]);
    }
}

/* A file caught while another program writes it must not pass for a smaller map. */
static void no_part_of_a_map_is_a_map(void **state) {
    (void)state;
    static const char *const MAPS[] = {"tests/formats/tiled/csv-one-line/map.tmx",
                                       "tests/formats/tiled/json-base64/map.tmj"};
    for (size_t i = 0; i < COUNT(MAPS); i++) {
        const char *const text = read_text(source_path(MAPS[i]));
        write_text("a.tmx", text);
        for (off_t length = (off_t)strlen(text) - 2; length >= 0; length--) {
            assert_int_equal(truncate("a.tmx", length), 0);
            expect_refusal("a.tmx", "a.tmx:", "");
        }
    }
}

static void expect_corners(const MusterSprite *sprite, float left, float top, float right, float bottom) {
    assert_float_equal(sprite->corners[0].x, left, 1e-4F);
    assert_float_equal(sprite->corners[0].y, top, 1e-4F);
    assert_float_equal(sprite->corners[2].x, right, 1e-4F);
    assert_float_equal(sprite->corners[2].y, bottom, 1e-4F);
}

static void cells_are_cut_placed_flipped_and_animated(void **state) {
    (void)state;
    MusterScenario *const scenario = load_text(
        "a.tmx",
        ORTHOGONAL SHEET("margin='1' spacing='2'",
                         "<tileoffset x='3' y='4'/><tile id='0'><animation>"
                         "<frame tileid='1' duration='100'/><frame tileid='2' duration='50'/></animation></tile>")
            LAYER("visible='0'", "0,0,0,0,0,0,0,0,0,0,0,0") "<group opacity='0.5' tintcolor='#ff8000' "
                                                            "offsety='100'>" LAYER("opacity='0.4'",
                                                                                   "0,5,2147483653,536870917, 1,0,0,7, "
                                                                                   "0,0,0,0") "</group></map>");
    const MusterArt *const art = muster_scenario_art(scenario);
    assert_true(art->layer_count == 1 && art->animated && art->overhang >= 114 && !art->images[0].path);
    assert_int_equal(art->layers[0].tint, 0xFF800033);
    MusterSprite sprite;
    assert_false(muster_art_cell(art, 0, (MusterTile){0, 0}, 0, &sprite));
    assert_false(muster_art_cell(art, 0, (MusterTile){3, 1}, 0, &sprite));
    assert_true(muster_art_cell(art, 0, (MusterTile){1, 0}, 0, &sprite));
    assert_memory_equal(&sprite.source, (&(MusterRect){13, 23, 10, 20}), sizeof(MusterRect));
    expect_corners(&sprite, 13, 94, 23, 114);
    assert_true(muster_art_cell(art, 0, (MusterTile){2, 0}, 0, &sprite));
    expect_corners(&sprite, 33, 94, 23, 114);
    assert_true(muster_art_cell(art, 0, (MusterTile){3, 0}, 0, &sprite));
    expect_corners(&sprite, 33, 104, 53, 114);
    const int32_t frames[][2] = {{0, 13}, {99, 13}, {100, 25}, {150, 13}};
    for (size_t i = 0; i < COUNT(frames); i++) {
        assert_true(muster_art_cell(art, 0, (MusterTile){0, 1}, (uint32_t)frames[i][0], &sprite));
        assert_int_equal(sprite.source.x, frames[i][1]);
    }
    muster_scenario_destroy(scenario);
}

static void isometric_sprites_stand_upright_and_go_top_down(void **state) {
    (void)state;
    MusterScenario *const scenario = load_text(
        "a.tmx", ISOMETRIC SHEET("", "")
                     LAYER("", "0,1,0,0,0,0,0,0,0,0,0,0") "<objectgroup><object gid='1' x='10' y='20'/><object gid='1' "
                                                          "x='10' y='10'/><object gid='1' visible='0'/></objectgroup>"
                                                          "<imagelayer offsetx='2' repeaty='1'><image "
                                                          "source='gone.png'/></imagelayer></map>");
    const MusterArt *const art = muster_scenario_art(scenario);
    MusterSprite sprite;
    assert_true(muster_art_cell(art, 0, (MusterTile){1, 0}, 0, &sprite));
    expect_corners(&sprite, 30, -5, 40, 15);
    assert_int_equal(art->layers[1].sprite_count, 2);
    expect_corners(&art->layers[1].sprites[0], 25, -10, 35, 10);
    expect_corners(&art->layers[1].sprites[1], 15, -5, 25, 15);
    expect_corners(&art->layers[2].sprites[0], 2, 0, 37, 45);
    assert_true(art->layers[2].repeat_y && art->image_count == 1);
    muster_scenario_destroy(scenario);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(left_and_top_edges_cover_a_middle),
        cmocka_unit_test(objects_lie_where_tiled_draws_them),
        cmocka_unit_test(tiles_give_cost_and_look_but_a_look_blocks_nothing),
        cmocka_unit_test(notices_tell_what_blocked_nothing),
        cmocka_unit_test(objects_become_units_and_buildings),
        cmocka_unit_test(wrong_maps_are_refused),
        cmocka_unit_test(no_part_of_a_map_is_a_map),
        cmocka_unit_test(cells_are_cut_placed_flipped_and_animated),
        cmocka_unit_test(isometric_sprites_stand_upright_and_go_top_down),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
