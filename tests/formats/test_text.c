/* Text maps, path queries, and files as people save and type them. */
#include "formats/files.h"

#include <iconv.h>
#include <locale.h>
#include <string.h>
#include <sys/stat.h>

static const char MAP[] = "type octile\nheight 2\nwidth 4\nmap\n.T..\n..W.\n";
static const char SCENARIO[] = "muster 1\nmap forêt €/a b.map\nlimit 9\nunit 1 0 0 speed=2.5\nunit 2 3 0\n"
                               "at 0 move 1,2 3 1 formation=line\nat 5 hold 2\n";
static const char QUERIES[] = "version 1\n0\ta.map\t4\t2\t0\t1\t3\t0\t4.5\n";

typedef enum Habit { CRLF, CR, BOM, TABS, CAPITALS, BLANK_LINES, TRAILING, INDENT, NO_NEWLINE, COMMENT, HABITS } Habit;

static const char *with_habit(const char *text, Habit habit) {
    static const char *const STARTS[HABITS] = {[BOM] = "\xEF\xBB\xBF", [BLANK_LINES] = "\n", [COMMENT] = "# by me\n"};
    static const char *const ENDS[HABITS] = {
        [CRLF] = "\r\n",        [CR] = "\r", [BLANK_LINES] = "\n \n", [TRAILING] = " \t\xC2\xA0\n", [INDENT] = "\n  ",
        [COMMENT] = " # note\n"};
    static char out[1024];
    char *at = stpcpy(out, STARTS[habit] ? STARTS[habit] : "");
    for (const char *c = text; *c; c++) {
        if (*c == '\n' && ENDS[habit])
            at = stpcpy(at, ENDS[habit]);
        else if (habit == TABS && *c == ' ' && c[1] != 'b' && c[1] != '\xE2')
            *at++ = '\t';
        else
            *at++ = (char)(habit == CAPITALS && *c >= 'a' && *c <= 'z' ? *c - 'a' + 'A' : *c);
    }
    at[habit == NO_NEWLINE ? -1 : 0] = 0;
    return out;
}

static void write_encoded(const char *name, const char *text, const char *encoding) {
    iconv_t converter = iconv_open(encoding, "UTF-8");
    char out[2048], *from = (char *)text, *to = out;
    size_t left = strlen(text), room = sizeof out;
    assert_int_equal(iconv(converter, &from, &left, &to, &room), 0);
    iconv_close(converter);
    write_bytes(name, out, sizeof out - room);
}

static void expect_same(const MusterScenario *clean, const char *name) {
    MusterScenario *const other = load_file(name);
    assert_true(same_scenario(clean, other));
    assert_int_equal(muster_scenario_limit(other), muster_scenario_limit(clean));
    muster_scenario_destroy(other);
}

static void check_habits(const char *name, const char *text) {
    static const char *const ENCODINGS[] = {"UTF-16", "UTF-16LE", "UTF-16BE", "CP1252"};
    MusterScenario *const clean = load_text(name, text);
    for (int habit = 0; habit < HABITS; habit++) {
        write_text(name, with_habit(text, (Habit)habit));
        expect_same(clean, name);
        for (size_t i = 0; i < COUNT(ENCODINGS) - (habit == BOM); i++) {
            write_encoded(name, with_habit(text, (Habit)habit), ENCODINGS[i]);
            expect_same(clean, name);
        }
    }
    muster_scenario_destroy(clean);
}

static void habits_of_saving_change_nothing(void **state) {
    (void)state;
    mkdir("forêt €", 0777);
    write_text("forêt €/a b.map", MAP);
    check_habits("a.scn", SCENARIO);
    check_habits("a.scn", "muster 1\ngrid\n.T..\n..W.\nend\nunit 1 0 0 kind=worker\n");
    check_habits("a.map", MAP);
    check_habits("a.txt", "####\n#.t.\n.,~#\n");
}

static void habits_of_typing_change_nothing(void **state) {
    (void)state;
    mkdir("forêt €", 0777);
    write_text("forêt €/a b.map", "width 4\ntype octile\nheight 2\nmap\n.T..\n..W.\n");
    MusterScenario *const clean = load_text("a.scn", SCENARIO);
    expect_walls(clean, ".@..\n..@.\n");
    write_text("b.txt", "limit 9\nmuster 1\nat 5 hold 2\nunit  1  0 0  speed = 2.50\nunit 2 +3 00\n"
                        "at 0 move 1, 2 3 1 formation=line\nmap \".\\forêt €\\a b.map\" # the ford\n");
    expect_same(clean, "b.txt");
    write_text("a #1.map", MAP);
    MusterScenario *const hashed = load_text("c.scn", "muster 1\nmap a #1.map\n");
    assert_string_equal(muster_scenario_file(hashed, 1), "a #1.map");
    muster_scenario_destroy(hashed);
    muster_scenario_destroy(clean);
}

static void a_locale_with_a_decimal_comma_changes_nothing(void **state) {
    (void)state;
    static const char *const NAMES[] = {"de_DE.UTF-8", "tr_TR.UTF-8", "fr_FR.UTF-8"};
    static const char JSON[] =
        "{\"width\":2,\"height\":1,\"tilewidth\":8,\"tileheight\":8,\"layers\":[{\"type\":"
        "\"objectgroup\",\"objects\":[{\"type\":\"UNIT\",\"x\":8.5,\"properties\":{\"speed\":2.5}}]}]}";
    MusterScenario *const clean = load_text("a.json", JSON);
    bool found = false;
    for (size_t i = 0; i < COUNT(NAMES); i++) {
        if (!setlocale(LC_ALL, NAMES[i])) continue;
        found = true;
        expect_same(clean, "a.json");
        assert_null(bundle_try("a.json"));
    }
    setlocale(LC_ALL, "C");
    muster_scenario_destroy(clean);
    if (!found) skip();
}

static void letters_stand_for_terrain(void **state) {
    (void)state;
    MusterScenario *const scenario = load_text("a.txt", ".GS,=+~WT@OX#\n");
    static const char *const NAMES[] = {"ground", "ground", "ground", "grass", "road", "bridge", "mud",
                                        "water",  "forest", "rock",   "wall",  "wall", "wall"};
    for (int32_t x = 0; x < (int32_t)COUNT(NAMES); x++)
        assert_string_equal(muster_terrain_name(muster_map_terrain(muster_scenario_map(scenario), (MusterTile){x, 0})),
                            NAMES[x]);
    assert_string_equal(muster_scenario_map_path(scenario), "a.txt");
    assert_null(muster_scenario_art(scenario));
    muster_scenario_destroy(scenario);
}

static void wrong_maps_are_refused(void **state) {
    (void)state;
    static const char *const CASES[][3] = {
        {"", "a.map:1: ", "no tiles"},
        {"...\n\n..\n", "a.map:3: ", "2 tiles"},
        {"...\n.é.\n", "a.map:2: ", "'é' in column 2"},
        {"###\n# #\n###\n", "a.map:2: ", "' ' in column 2"},
        {"type octile\nheight 2\nwidth 2\nmap\n..\n", "a.map:5: ", "1 rows"},
        {"type octile\nheight 1\nwidth 2\nmap\n..\n..\n", "a.map:6: ", "2 rows"},
        {"type octile\nheight 1\nwidth 2\nmap\n...\n", "a.map:5: ", "3 tiles"},
        {"type octile\nheigth 1\n", "a.map:2: ", "'heigth'"},
        {"type octile\nheight 1\nheight 2\n", "a.map:3: ", "twice"},
        {"type octile\nheight 1\nmap\n.\n", "a.map:3: ", "lacks the width"},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        write_text("a.map", CASES[i][0]);
        expect_refusal("a.map", CASES[i][1], CASES[i][2]);
    }
}

static MusterStatus count_query(void *user, MusterQuery query) {
    assert_true(query.start.x == 0 && query.start.y == 1 && query.goal.x == 3 && query.goal.y == 0);
    ++*(int *)user;
    return MUSTER_OK;
}

static void queries_are_read_whole_or_not_at_all(void **state) {
    (void)state;
    static const char *const WRONG[][2] = {{"0 a.map 4 2 0 1 4 0 1\n", "goal's x"},
                                           {"0 a.map 4 2 0 1 3 0\n", "9 fields"},
                                           {"0 a.map 5 2 0 1 3 0 1\n", "5 by 2"},
                                           {"0 a.map 4 2 0 1 3 0 4,5\n", "point"},
                                           {"version 2\n", "newer"}};
    MusterScenario *const scenario = load_text("a.map", MAP);
    const MusterMap *const map = muster_scenario_map(scenario);
    int count = 0;
    for (int habit = 0; habit < HABITS; habit++) {
        write_encoded("a.scen", with_habit(QUERIES, (Habit)habit), habit % 2 ? "UTF-16" : "UTF-8");
        assert_int_equal(muster_queries_read("a.scen", map, count_query, &count, NULL, NULL), MUSTER_OK);
    }
    write_text("a.scen", "0 my maps\\a b.map 4 2 0 1 3 0 4.5");
    assert_int_equal(muster_queries_read("a.scen", map, count_query, &count, NULL, NULL), MUSTER_OK);
    for (size_t i = 0; i < COUNT(WRONG); i++) {
        MusterError error;
        write_repeated("a.scen", QUERIES, WRONG[i][0], 1, "");
        assert_int_equal(muster_queries_read("a.scen", map, count_query, &count, NULL, &error), MUSTER_ERROR_INVALID);
        assert_true(strstr(error.message, "a.scen:3: ") && strstr(error.message, WRONG[i][1]));
    }
    assert_int_equal(count, HABITS + 1);
    muster_scenario_destroy(scenario);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(habits_of_saving_change_nothing),
        cmocka_unit_test(habits_of_typing_change_nothing),
        cmocka_unit_test(a_locale_with_a_decimal_comma_changes_nothing),
        cmocka_unit_test(letters_stand_for_terrain),
        cmocka_unit_test(wrong_maps_are_refused),
        cmocka_unit_test(queries_are_read_whole_or_not_at_all),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
