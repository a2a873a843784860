/* The JSON form of Tiled's files, from before and after release 1.2, turned into the tree of the XML form. */
#include "formats/bounds.h"
#include "formats/tiled/document.h"

#include <cJSON.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { NUMBER_SIZE = 48 };

typedef struct Json {
    Forest *forest;
    Place start;
    LIST(int32_t) lines; /* of each object, in the file's order */
    uint32_t numbered;
} Json;

/* Returns the closing quote, or the last character. */
static char *skip_string(char *at, int32_t *line) {
    while (at[1] && *++at != '"') {
        *line += *at == '\n';
        if (*at == '\\' && at[1]) at++;
    }
    return at;
}

/* cJSON would spend 80 bytes on each cell of a layer, so its array is turned into a string of CSV where it stands. */
static void quote_cells(char *after_key) {
    char *const open = after_key + strspn(after_key, ": \t\r\n");
    if (*open != '[') return;
    char *const close = open + 1 + strspn(open + 1, "0123456789,-+.eE \t\r\n");
    if (*close == ']') *open = *close = '"';
}

/* Holds the text to the limits before cJSON sees it, and notes the lines, which cJSON does not. */
static bool survey(Json *json, char *text) {
    Place place = json->start;
    size_t depth = 0, values = json->forest->elements;
    for (char *at = text; *at; at++) {
        if (*at == '"') {
            const char *const start = at;
            at = skip_string(at, &place.line);
            if (at - start == 5 && !strncmp(start, "\"data\"", 6)) quote_cells(at + 1);
        } else if (*at == '{' || *at == '[') {
            if (!forest_check_depth(place, ++depth) || !forest_check_elements(place, ++values)) return false;
            if (*at == '{' && !LIST_PUSH(json->forest->heap, json->lines, place.line)) return false;
        } else if (*at == '}' || *at == ']') {
            depth -= depth > 0;
        } else if (*at == ',' && !forest_check_elements(place, ++values)) {
            return false;
        }
        place.line += *at == '\n';
    }
    return true;
}

/* An object has no use for its `valueint`, so that takes its line. */
static void number_lines(Json *json, cJSON *item) {
    if (cJSON_IsObject(item) && json->numbered < json->lines.count)
        item->valueint = json->lines.items[json->numbered++];
    for (cJSON *child = item->child; child; child = child->next) number_lines(json, child);
}

/* The text of a string, number or truth value; NULL for anything else. printf would follow the locale. */
static const char *scalar_text(const cJSON *item, char buffer[NUMBER_SIZE]) {
    if (cJSON_IsString(item)) return item->valuestring;
    if (cJSON_IsBool(item)) return cJSON_IsTrue(item) ? "true" : "false";
    if (!cJSON_IsNumber(item)) return NULL;
    if (!(fabs(item->valuedouble) < 9e9)) return "9999999999";
    const int64_t scale = 1000000000, scaled = llround(fabs(item->valuedouble) * (double)scale);
    int length = snprintf(buffer, NUMBER_SIZE, "%s%" PRId64 ".%09" PRId64, item->valuedouble < 0 ? "-" : "",
                          scaled / scale, scaled % scale);
    while (buffer[length - 1] == '0') length--;
    buffer[length - (buffer[length - 1] == '.')] = 0;
    return buffer;
}

static bool set_scalar(const Json *json, Node *node, const char *name, const cJSON *item) {
    char buffer[NUMBER_SIZE];
    const char *const text = scalar_text(item, buffer);
    return !text || node_set(json->forest, node, name, text);
}

static const cJSON *member_of(const cJSON *object, const char *key) {
    return cJSON_IsObject(object) ? cJSON_GetObjectItemCaseSensitive(object, key) : NULL;
}

static Place place_of(const Json *json, const Node *parent, const cJSON *item) {
    Place place = parent ? parent->place : json->start;
    if (cJSON_IsObject(item)) place.line = item->valueint;
    return place;
}

static Node *add_node(const Json *json, Node *parent, const char *name, const cJSON *item) {
    return node_add(json->forest, parent, name, place_of(json, parent, item));
}

static Node *convert(const Json *json, Node *parent, const char *name, const cJSON *object);

static bool convert_points(const Json *json, Node *parent, const cJSON *list) {
    Node *const shape = add_node(json, parent, list->string, list);
    if (!shape) return false;
    char buffer[NUMBER_SIZE];
    for (const cJSON *point = list->child; point; point = point->next)
        if (!node_append(json->forest, shape, span_of(scalar_text(member_of(point, "x"), buffer))) ||
            !node_append(json->forest, shape, span_of(",")) ||
            !node_append(json->forest, shape, span_of(scalar_text(member_of(point, "y"), buffer))) ||
            !node_append(json->forest, shape, span_of(" ")))
            return false;
    return true;
}

static bool convert_old_properties(const Json *json, Node *parent, const cJSON *object) {
    for (const cJSON *pair = cJSON_IsObject(object) ? object->child : NULL; pair; pair = pair->next) {
        Node *const property = add_node(json, parent, "property", object);
        if (!property || !node_set(json->forest, property, "name", pair->string) ||
            !set_scalar(json, property, "value", pair))
            return false;
    }
    return true;
}

static bool convert_old_tiles(const Json *json, Node *parent, const cJSON *by_id) {
    const bool only_properties = !strcmp(by_id->string, "tileproperties");
    for (const cJSON *item = by_id->child; item; item = item->next) {
        Node *const tile = only_properties ? add_node(json, parent, "tile", item) : convert(json, parent, "tile", item);
        if (!tile || !node_set(json->forest, tile, "id", item->string)) return false;
        if (only_properties && !convert_old_properties(json, tile, item)) return false;
    }
    return true;
}

/* To skip a layer of an unknown type could be to lose walls. */
static bool convert_layer(const Json *json, Node *parent, const cJSON *item) {
    static const char *const TYPES[] = {"tilelayer", "objectgroup", "imagelayer", "group", NULL};
    const Span name = span_trim(span_of(cJSON_GetStringValue(member_of(item, "type"))));
    int32_t type = 0;
    return (!name.length || read_choice(place_of(json, parent, item), name, "type of layer", TYPES, &type)) &&
           convert(json, parent, type ? TYPES[type] : "layer", item);
}

static bool convert_list(const Json *json, Node *parent, const cJSON *list) {
    static const char *const LISTS[] = {"layers", "tilesets", "tiles", "objects", "properties", "animation", NULL};
    static const char *const ITEMS[] = {"layer", "tileset", "tile", "object", "property", "frame"};
    const int kind = span_find(span_of(list->string), LISTS);
    for (const cJSON *item = kind < 0 ? NULL : list->child; item; item = item->next)
        if (kind ? !convert(json, parent, ITEMS[kind], item) : !convert_layer(json, parent, item)) return false;
    return true;
}

static bool convert_member(const Json *json, Node *node, const cJSON *member) {
    static const char *const CHILDREN[] = {"objectgroup", "object", "tileset", "tileoffset", "grid", "text", NULL};
    static const char *const MARKS[] = {"ellipse", "point", NULL};
    const Span key = span_of(member->string);
    if (cJSON_IsArray(member))
        return (span_is(key, "polygon") || span_is(key, "polyline") ? convert_points : convert_list)(json, node,
                                                                                                     member);
    if (!cJSON_IsObject(member)) {
        if (cJSON_IsTrue(member) && span_find(key, MARKS) >= 0) return add_node(json, node, key.start, member) != NULL;
        return span_is(key, "data") || set_scalar(json, node, key.start, member);
    }
    if (span_is(key, "properties")) return convert_old_properties(json, node, member);
    if (span_is(key, "tiles") || span_is(key, "tileproperties")) return convert_old_tiles(json, node, member);
    return span_find(key, CHILDREN) < 0 || convert(json, node, key.start, member);
}

static bool convert_image(const Json *json, Node *node, const cJSON *object) {
    const cJSON *const source = member_of(object, "image");
    if (!cJSON_IsString(source)) return true;
    Node *const image = add_node(json, node, "image", object);
    return image && set_scalar(json, image, "source", source) &&
           set_scalar(json, image, "width", member_of(object, "imagewidth")) &&
           set_scalar(json, image, "height", member_of(object, "imageheight")) &&
           set_scalar(json, image, "trans", member_of(object, "transparentcolor"));
}

static bool convert_cells(const Json *json, Node *node, const cJSON *object) {
    Node *const data = node_is(node, "layer") ? add_node(json, node, "data", object) : node;
    if (!data || !node_append(json->forest, data, span_of(cJSON_GetStringValue(member_of(object, "data")))))
        return false;
    if (data == node) return true;
    const cJSON *const chunks = member_of(object, "chunks");
    for (const cJSON *chunk = chunks ? chunks->child : NULL; chunk; chunk = chunk->next)
        if (!convert(json, data, "chunk", chunk)) return false;
    return set_scalar(json, data, "encoding", member_of(object, "encoding")) &&
           set_scalar(json, data, "compression", member_of(object, "compression"));
}

static Node *convert(const Json *json, Node *parent, const char *name, const cJSON *object) {
    Node *const node = add_node(json, parent, name, object);
    if (!node) return NULL;
    if (!cJSON_IsObject(object)) {
        place_report(node->place, MUSTER_ERROR_INVALID, "each %.40s must be a JSON object", name);
        return NULL;
    }
    for (const cJSON *member = object->child; member; member = member->next)
        if (!convert_member(json, node, member)) return NULL;
    if ((node_is(node, "layer") || node_is(node, "chunk")) && !convert_cells(json, node, object)) return NULL;
    return convert_image(json, node, object) ? node : NULL;
}

Node *document_from_json(Forest *forest, const Source *source, const char *root_name) {
    Json json = {.forest = forest, .start = {source->path, 1, forest->error}};
    if (!survey(&json, source->text)) return NULL;
    const char *end = NULL;
    cJSON *const tree = cJSON_ParseWithLengthOpts(source->text, source->length + 1, &end, true);
    if (!tree) {
        for (const char *c = source->text; end && c < end; c++) json.start.line += *c == '\n';
        place_report(json.start, MUSTER_ERROR_INVALID, "bad JSON%s", end && !*end ? ": the file ends too soon" : "");
        return NULL;
    }
    number_lines(&json, tree);
    LIST_FREE(forest->heap, json.lines);
    const char *const type = cJSON_GetStringValue(member_of(tree, "type"));
    Node *const root = convert(&json, NULL, type && *type ? type : root_name, tree);
    cJSON_Delete(tree);
    return root;
}
