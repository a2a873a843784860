#include "formats/tiled/document.h"

#include "formats/bounds.h"

#include <string.h>

enum { BLOCK_SIZE = 1 << 14, ALIGNMENT = 8 };

void *forest_alloc(Forest *forest, size_t size) {
    size = (size / ALIGNMENT + 1) * ALIGNMENT;
    if (size > BLOCK_SIZE / 4) return heap_alloc(forest->heap, size, 1);
    if (size > forest->room) {
        char *const block = heap_alloc(forest->heap, BLOCK_SIZE, 1);
        if (!block) return NULL;
        forest->free = block;
        forest->room = BLOCK_SIZE;
    }
    forest->free += size;
    forest->room -= size;
    return forest->free - size;
}

static const char *copy_text(Forest *forest, const char *text) {
    const size_t length = strlen(text);
    char *const copy = forest_alloc(forest, length);
    return copy ? memcpy(copy, text, length + 1) : NULL;
}

bool forest_check_depth(Place place, size_t depth) {
    return depth <= MAX_DEPTH || REFUSE_LIMIT(place, "nested too deep: the limit is %d levels", MAX_DEPTH);
}

bool forest_check_elements(Place place, size_t count) {
    return count <= MAX_ELEMENTS || REFUSE_LIMIT(place, "too many elements: the limit is %d", MAX_ELEMENTS);
}

/* A look at the bare text, so that too many units are refused before they take memory. */
static bool check_unit_count(const Source *source, Place place) {
    size_t count = 0;
    Span rest = {source->text, source->length};
    for (span_take_until(&rest, 'u'); rest.length; span_take_until(&rest, 'u')) {
        const char *const at = rest.start - 1;
        if (strncmp(at, "unit", 4) != 0) continue;
        const char *key_end = at;
        while (key_end > source->text && strchr("\"'=: ", key_end[-1])) key_end--;
        count += (at[4] == '"' || at[4] == '\'') && key_end - source->text >= 5 &&
                 (!strncmp(key_end - 4, "type", 4) || !strncmp(key_end - 5, "class", 5));
    }
    return count <= MUSTER_MAX_UNITS || REFUSE_LIMIT(place, "too many units: the limit is %d", MUSTER_MAX_UNITS);
}

Node *document_read(Forest *forest, Source *source, const char *root_name) {
    const Span text = span_trim((Span){source->text, source->length});
    const Place top = {source->path, 1, forest->error};
    if (!check_unit_count(source, top)) return NULL;
    Node *root = NULL;
    if (!text.length)
        place_report(top, MUSTER_ERROR_INVALID, "the file is empty");
    else if (*text.start == '<')
        root = document_from_xml(forest, source);
    else if (*text.start == '{')
        root = document_from_json(forest, source, root_name);
    else
        place_report(top, MUSTER_ERROR_INVALID, "this is not a Tiled %s", root_name);
    heap_free(forest->heap, source->text);
    source->text = NULL;
    if (!root || node_is(root, root_name)) return root;
    place_report(root->place, MUSTER_ERROR_INVALID, "this is not a Tiled %s but a '%.40s'", root_name, root->name);
    return NULL;
}

Node *node_add(Forest *forest, Node *parent, const char *name, Place place) {
    Node *const node = forest_alloc(forest, sizeof *node);
    if (!node || !forest_check_elements(place, ++forest->elements)) return NULL;
    node->name = copy_text(forest, name);
    node->place = place;
    if (!node->name) return NULL;
    if (parent) parent->last_child = *(parent->last_child ? &parent->last_child->next : &parent->children) = node;
    return node;
}

bool node_set(Forest *forest, Node *node, const char *name, const char *value) {
    const size_t name_size = strlen(name) + 1, value_size = strlen(value) + 1;
    Attribute *const attribute = forest_alloc(forest, sizeof *attribute + name_size + value_size);
    if (!attribute) return false;
    char *const text = (char *)(attribute + 1);
    *attribute =
        (Attribute){memcpy(text, name, name_size), memcpy(text + name_size, value, value_size), node->attributes};
    node->attributes = attribute;
    return true;
}

bool node_append(Forest *forest, Node *node, Span text) {
    if (!text.length) return true;
    if (!LIST_RESERVE(forest->heap, node->text, node->text.count + text.length)) return false;
    memcpy(node->text.items + node->text.count, text.start, text.length);
    node->text.count += (uint32_t)text.length;
    return true;
}

bool node_is(const Node *node, const char *name) { return node && !strcmp(node->name, name); }

const char *node_attribute(const Node *node, const char *name) {
    for (const Attribute *attribute = node ? node->attributes : NULL; attribute; attribute = attribute->next)
        if (!strcmp(attribute->name, name)) return attribute->value;
    return NULL;
}

static Node *first_named(Node *node, const char *name) {
    while (node && !node_is(node, name)) node = node->next;
    return node;
}

Node *node_child(const Node *node, const char *name) { return node ? first_named(node->children, name) : NULL; }

Node *node_next(const Node *node) { return node ? first_named(node->next, node->name) : NULL; }

const char *node_class(const Node *node) {
    const char *const name = node_attribute(node, "class"), *const type = node_attribute(node, "type");
    if (name && *name) return name;
    return type && *type ? type : NULL;
}

static const Node *first_property(const Node *property, const char *name) {
    while (property && !span_is(span_trim(span_of(node_attribute(property, "name"))), name))
        property = node_next(property);
    return property;
}

const Node *node_property(const Node *node, const char *name) {
    return first_property(node_child(node, "property"), name);
}

Span property_value(const Node *property) {
    const char *const value = node_attribute(property, "value");
    const bool inside = !value && property && property->text.count;
    return span_trim(inside ? (Span){property->text.items, property->text.count} : span_of(value));
}

Truth truth_of(Span value) {
    if (span_is(value, "true") || span_is(value, "1")) return TRUTH_TRUE;
    return span_is(value, "false") || span_is(value, "0") ? TRUTH_FALSE : TRUTH_NEITHER;
}

bool node_says(const Node *node, const char *name, Truth truth) {
    for (const Node *found = node_property(node, name); found; found = first_property(node_next(found), name))
        if (truth_of(property_value(found)) == truth) return true;
    return false;
}

bool node_whole(const Node *node, const char *name, int32_t least, int32_t most, int32_t *value) {
    const char *const text = node_attribute(node, name);
    return !text || read_whole(node->place, span_trim(span_of(text)), name, least, most, value);
}

bool node_real(const Node *node, const char *name, double *value) {
    const char *const text = node_attribute(node, name);
    if (!text || (parse_real(span_trim(span_of(text)), value) && *value >= -FARTHEST && *value <= FARTHEST))
        return true;
    return REFUSE(node->place, "%s must be a number with a decimal point, within %d of zero, not '%.40s'", name,
                  FARTHEST, text);
}

bool node_color(const Node *node, const char *name, uint32_t *color) {
    Span text = span_of(node_attribute(node, name));
    if (*text.start == '#') text = span_from(text, 1);
    uint64_t value = 0;
    if ((text.length != 6 && text.length != 8) || !parse_hex(text, &value)) return false;
    *color = (uint32_t)(value << 8 | (text.length == 6 ? 0xFF : value >> 24));
    return true;
}
