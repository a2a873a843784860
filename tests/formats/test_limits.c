/* Input past a limit is refused in little memory, and lack of memory is an error that leaks nothing. */
#include "formats/files.h"
#include "support/ration.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAP "<map width='4096' height='4096' tilewidth='1' tileheight='1'>"
#define SMALL_MAP "<map width='2' height='2' tilewidth='1' tileheight='1'>"

static void *measure(void *user, void *block, size_t size) {
    *(size_t *)user += size;
    if (size) return realloc(block, size);
    free(block);
    return NULL;
}

/* All the bytes that loading asks for. */
static size_t appetite(const char *name) {
    size_t bytes = 0;
    muster_scenario_destroy(muster_scenario_load(name, &(MusterAllocator){measure, &bytes}, NULL));
    return bytes;
}

static void expect_cheap_refusal(const char *name, const char *cause) {
    struct stat status;
    assert_int_equal(stat(name, &status), 0);
    expect_refusal(name, name, cause);
    assert_true(appetite(name) < (size_t)status.st_size * 3 + (4 << 20));
}

static void too_much_is_refused(void **state) {
    (void)state;
    static const struct {
        const char *head, *middle;
        size_t count;
        const char *tail, *cause;
    } CASES[] = {
        {"", ".", 4097, "", "4096 by 4096"},
        {"", ".\n", 4097, "", "4096 by 4096"},
        {"type octile\nheight 2000000000\nwidth 2000000000\nmap\n", "", 0, "", "4096 by 4096"},
        {"muster 1\n", "unit\n", 1000001, "", "too many units"},
        {"muster 1\n", "units 1 0 0 4096 4096\n", 1, "", "too many units"},
        {"muster 1\n", "at 1 units 1 0 0 1000 1000\n", 3, "", "too many lines"},
        {"<map width='100000' height='100000'>", "", 0, "", "4096 by 4096"},
        {"{\"width\":5000,\"height\":1,\"tilewidth\":1,\"tileheight\":1}", "", 0, "", "4096 by 4096"},
        {MAP, "<layer><data/></layer>", 9, "</map>", "cells in all"},
        {SMALL_MAP "<layer><data><chunk width='90000' height='90000'/></data></layer></map>", "", 0, "",
         "cells in all"},
        {"<map infinite='1' tilewidth='1' tileheight='1'><layer><data><chunk width='1' height='1'>1</chunk>"
         "<chunk x='90000000' y='90000000' width='1' height='1'>1</chunk></data></layer></map>",
         "", 0, "", "4096 by 4096"},
        {SMALL_MAP, "<a type='unit'/>", 1000001, "", "too many units"},
        {SMALL_MAP, "<t/>", 8000001, "", "too many elements"},
        {SMALL_MAP "<layer width='11000' height='11000'><data/></layer></map>", "", 0, "", "4096 by 4096"},
        {SMALL_MAP, "<group>", 100000, "", "nested too deep"},
        {"{\"layers\":", "[", 100000, "", "nested too deep"},
        {SMALL_MAP, "<imagelayer/>", 4097, "</map>", "too many layers"},
        {"{\"layers\":[", "0,", 8000001, "0]}", "too many elements"},
        {"<!DOCTYPE map [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]>" SMALL_MAP "&b;</map>", "", 0, "", "entities"},
        {"<!DOCTYPE map [<!ENTITY a SYSTEM 'other'>]>" SMALL_MAP "&a;</map>", "", 0, "", "entities"},
        {SMALL_MAP "<layer><data encoding='base64' compression='zlib'>eNpjYCANAAAAMAAB</data></layer></map>", "", 0, "",
         "too long"},
        {SMALL_MAP "<layer><data encoding='base64' compression='zstd'>KLUv/QBYAwAQAA==</data></layer></map>", "", 0, "",
         "too long"},
    };
    for (size_t i = 0; i < COUNT(CASES); i++) {
        write_repeated("big", CASES[i].head, CASES[i].middle, CASES[i].count, CASES[i].tail);
        expect_cheap_refusal("big", CASES[i].cause);
    }
    assert_int_equal(truncate("big", 300 << 20), 0);
    assert_int_equal(expect_refusal("big", "big: ", "256 MB"), MUSTER_ERROR_LIMIT);
    assert_true(appetite("big") < 10000);
}

static void a_flood_of_ids_is_refused_before_it_is_stored(void **state) {
    (void)state;
    write_repeated("row.map", "", ".", 4000, "");
    write_repeated("a.scn", "muster 1\nmap row.map\nunits 1 0 0 4000 1\n", "at 0 stop 2-4000,1\n", 12501, "");
    expect_refusal("a.scn", "a.scn:12504: ", "too many units");
    assert_true(appetite("a.scn") < 32 << 20);
}

static void shapes_cannot_keep_the_reader_busy(void **state) {
    (void)state;
    write_repeated("a.tmx", MAP "<objectgroup name='walls'><object><polygon points='", "0,0 9,4096 ", 9000,
                   "'/></object></objectgroup></map>");
    assert_int_equal(expect_refusal("a.tmx", "a.tmx:1: ", "shapes"), MUSTER_ERROR_LIMIT);
}

static void cycles_and_pipes_are_refused(void **state) {
    (void)state;
    write_text("self.tsx", "<tileset source='./self.tsx'/>");
    write_text("a.tmx", SMALL_MAP "<tileset source='self.tsx'/></map>");
    expect_refusal("a.tmx", "self.tsx:1: ", "cycle");
    write_text("t.tx", "<template><tileset source='s.tsx'/><object/></template>");
    write_text("s.tsx", "<tileset><tile><objectgroup><object template='t.tx'/></objectgroup></tile></tileset>");
    write_text("a.tmx", SMALL_MAP "<objectgroup><object template='t.tx'/></objectgroup></map>");
    expect_refusal("a.tmx", "s.tsx:1: ", "cycle");
    assert_int_equal(mkfifo("pipe", 0600), 0);
    write_text("a.tmx", SMALL_MAP "<tileset source='pipe'/></map>");
    expect_refusal("a.tmx", "a.tmx:1: ", "not a regular file");
}

static size_t appetite_for_rows(const char *head, const char *row, int rows, const char *tail) {
    char stated[256];
    snprintf(stated, sizeof stated, "%s%d%s", head, rows,
             *head == '<' ? "'><layer><data>" : ",\"layers\":[{\"data\":[");
    write_repeated("rows", stated, row, (size_t)rows * 64, tail);
    muster_scenario_destroy(load_file("rows"));
    return appetite("rows");
}

static void memory_grows_with_the_map(void **state) {
    (void)state;
    static const char *const FORMS[][3] = {
        {"<map tilewidth='1' tileheight='1' width='256' height='", "<tile/><tile/><tile/><tile gid='1'/>",
         "</data></layer></map>"},
        {"{\"tilewidth\":1,\"tileheight\":1,\"width\":256,\"height\":", "1,2,3,4,", "]}]}"}};
    for (size_t i = 0; i < COUNT(FORMS); i++) {
        const size_t small = appetite_for_rows(FORMS[i][0], FORMS[i][1], 100, FORMS[i][2]);
        assert_true(appetite_for_rows(FORMS[i][0], FORMS[i][1], 1000, FORMS[i][2]) < small * 13);
    }
}

static void fail_each_allocation(const char *name) {
    MusterScenario *const plain = muster_scenario_load(name, NULL, NULL);
    Ration ration = {0};
    do {
        ration = (Ration){.fail_at = ration.fail_at + 1};
        const MusterAllocator allocator = ration_allocator(&ration);
        MusterError error;
        MusterScenario *const scenario = muster_scenario_load(name, &allocator, &error);
        if (scenario)
            assert_true(plain && !ration_failed(&ration) && same_scenario(scenario, plain));
        else if (ration_failed(&ration))
            assert_int_equal(error.status, MUSTER_ERROR_MEMORY);
        muster_scenario_destroy(scenario);
        assert_int_equal(ration.blocks, 0);
    } while (ration_failed(&ration));
    muster_scenario_destroy(plain);
}

/* The fuzzers' seeds, and all that they have ever found. */
static void fuzzed_inputs_are_harmless_even_when_memory_runs_out(void **state) {
    (void)state;
    DIR *const folder = opendir(source_path("tests/fuzz/inputs"));
    assert_non_null(folder);
    size_t count = 0;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        if (entry->d_name[0] == '.') continue;
        char relative[512];
        struct stat status;
        snprintf(relative, sizeof relative, "tests/fuzz/inputs/%s", entry->d_name);
        assert_int_equal(stat(source_path(relative), &status), 0);
        bundle_write(entry->d_name, (const uint8_t *)read_text(source_path(relative)), (size_t)status.st_size);
        const char *const fault = bundle_try(entry->d_name);
        if (fault) fail_msg("%s: %s", entry->d_name, fault);
        fail_each_allocation(entry->d_name);
        count++;
    }
    closedir(folder);
    assert_true(count >= 6);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(too_much_is_refused),
        cmocka_unit_test(a_flood_of_ids_is_refused_before_it_is_stored),
        cmocka_unit_test(shapes_cannot_keep_the_reader_busy),
        cmocka_unit_test(cycles_and_pipes_are_refused),
        cmocka_unit_test(memory_grows_with_the_map),
        cmocka_unit_test(fuzzed_inputs_are_harmless_even_when_memory_runs_out),
    };
    return cmocka_run_group_tests(tests, enter_scratch_folder, leave_scratch_folder);
}
