/* The XML form of Tiled's files. */
#include "formats/bounds.h"
#include "formats/grid.h"
#include "formats/tiled/document.h"

#include <expat.h>
#include <string.h>

/* Expat copies what it is given. A map that is too large says so within this much. */
enum { FIRST_HELPING = 1 << 16 };

typedef struct Xml {
    Forest *forest;
    XML_Parser parser;
    Place start;
    Node *root;
    Node *open[MAX_DEPTH + 1]; /* the node that takes the content at each depth */
    size_t depth;
    bool failed;
} Xml;

static Place place_now(const Xml *xml) {
    Place place = xml->start;
    place.line += (int32_t)XML_GetCurrentLineNumber(xml->parser) - 1;
    return place;
}

static void stop(Xml *xml) {
    xml->failed = true;
    XML_StopParser(xml->parser, XML_FALSE);
}

static bool holds_cells(const Node *node) { return node_is(node, "data") || node_is(node, "chunk"); }

static bool add_cell(Xml *xml, Node *data, const char **attributes) {
    while (*attributes && strcmp(*attributes, "gid") != 0) attributes += 2;
    return node_append(xml->forest, data, span_of(*attributes ? attributes[1] : "0")) &&
           node_append(xml->forest, data, span_of(","));
}

static bool check_stated_size(const Node *map) {
    int64_t width = 0, height = 0;
    return !node_is(map, "map") || node_flag(map, "infinite") == TRUTH_TRUE ||
           !parse_whole(span_of(node_attribute(map, "width")), &width) ||
           !parse_whole(span_of(node_attribute(map, "height")), &height) || grid_check_size(map->place, width, height);
}

static bool open_element(Xml *xml, const char *name, const char **attributes) {
    if (xml->depth == MAX_DEPTH) return forest_check_depth(place_now(xml), xml->depth + 1);
    Node *const parent = xml->open[xml->depth++];
    xml->open[xml->depth] = parent;
    if (holds_cells(parent) && !strcmp(name, "tile")) return add_cell(xml, parent, attributes);
    if (parent && (!strcmp(name, "properties") || !strcmp(name, "animation"))) return true;
    Node *const node = xml->open[xml->depth] = node_add(xml->forest, parent, name, place_now(xml));
    if (!node) return false;
    for (; *attributes; attributes += 2)
        if (!node_set(xml->forest, node, attributes[0], attributes[1])) return false;
    if (!parent) xml->root = node;
    return parent || check_stated_size(node);
}

static void on_start(void *user, const char *name, const char **attributes) {
    Xml *const xml = user;
    if (!xml->failed && !open_element(xml, name, attributes)) stop(xml);
}

static void on_end(void *user, const char *name) {
    (void)name;
    Xml *const xml = user;
    if (!xml->failed) xml->depth--;
}

static void on_text(void *user, const char *text, int length) {
    Xml *const xml = user;
    Node *const node = xml->open[xml->depth];
    if (xml->failed || !(holds_cells(node) || node_is(node, "property"))) return;
    if (!node_append(xml->forest, node, (Span){text, (size_t)length})) stop(xml);
}

/* Declarations are the only way for a small file to swell, or to name another one; Tiled writes none. */
static void on_doctype(void *user, const char *name, const char *system, const char *public, int has_declarations) {
    (void)name, (void)system, (void)public;
    if (!has_declarations) return;
    place_report(place_now(user), MUSTER_ERROR_INVALID, "a DOCTYPE that declares entities or the like is not read");
    stop(user);
}

/* A rough count, so that a flood of elements is refused before it takes memory. */
static bool check_element_count(const Xml *xml, Span text) {
    size_t count = 0;
    bool in_data = false;
    for (span_take_until(&text, '<'); text.length; span_take_until(&text, '<')) {
        if (*text.start == 't' && in_data) continue;
        count += *text.start != '/';
        in_data = !strncmp(text.start, "data", 4) || (in_data && strncmp(text.start, "/data", 5) != 0);
    }
    return forest_check_elements(xml->start, count);
}

static bool parse(Xml *xml, Span text) {
    XML_SetUserData(xml->parser, xml);
    XML_SetElementHandler(xml->parser, on_start, on_end);
    XML_SetCharacterDataHandler(xml->parser, on_text);
    XML_SetStartDoctypeDeclHandler(xml->parser, on_doctype);
    const size_t first = text.length < FIRST_HELPING ? text.length : FIRST_HELPING;
    if (XML_Parse(xml->parser, text.start, (int)first, XML_FALSE) == XML_STATUS_OK) {
        if (!check_element_count(xml, text)) return false;
        if (XML_Parse(xml->parser, text.start + first, (int)(text.length - first), XML_TRUE) == XML_STATUS_OK)
            return true;
    }
    const enum XML_Error cause = XML_GetErrorCode(xml->parser);
    if (xml->failed || cause == XML_ERROR_NO_MEMORY) return false;
    const bool cut = cause == XML_ERROR_NO_ELEMENTS || cause == XML_ERROR_UNCLOSED_TOKEN;
    return REFUSE(place_now(xml), "bad XML: %s", cut ? "the file ends too soon" : XML_ErrorString(cause));
}

Node *document_from_xml(Forest *forest, const Source *source) {
    /* The text is UTF-8 by now, whatever its declaration says. */
    Xml xml = {.forest = forest, .parser = XML_ParserCreate("UTF-8"), .start = {source->path, 1, forest->error}};
    if (!xml.parser) return NULL;
    const Span text = span_trim((Span){source->text, source->length});
    for (const char *c = source->text; c < text.start; c++) xml.start.line += *c == '\n';
    const bool parsed = parse(&xml, text);
    XML_ParserFree(xml.parser);
    return parsed ? xml.root : NULL;
}
