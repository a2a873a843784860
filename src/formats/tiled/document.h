/* A Tiled file as a tree in the shape of its XML form, so that one reader serves TMX and JSON alike.
   The wrappers <properties> and <animation> are left out, and <tile> cells become CSV text. */
#ifndef FORMATS_TILED_DOCUMENT_H
#define FORMATS_TILED_DOCUMENT_H

#include "formats/source.h"

typedef struct Attribute {
    const char *name, *value;
    struct Attribute *next;
} Attribute;

typedef struct Node {
    const char *name;
    Attribute *attributes;
    struct Node *children, *last_child, *next;
    LIST(char) text;
    Place place;
} Node;

/* Where trees are built. Their many small parts are cut from large blocks of the heap. */
typedef struct Forest {
    Heap *heap;
    MusterError *error;
    char *free;
    size_t room;
    size_t elements; /* of all files so far */
} Forest;

/* Each returns the root, or NULL. The JSON reader scribbles on the source's text. */
Node *document_from_xml(Forest *forest, const Source *source);
Node *document_from_json(Forest *forest, const Source *source, const char *root_name);
/* Reads either form, checks the root's name, and frees the source's text. */
Node *document_read(Forest *forest, Source *source, const char *root_name);

/* Zeroed memory, or NULL. */
void *forest_alloc(Forest *forest, size_t size);
/* Each refuses what is past the limit. */
bool forest_check_depth(Place place, size_t depth);
bool forest_check_elements(Place place, size_t count);

/* `parent` may be NULL. These copy the strings that they are given. */
Node *node_add(Forest *forest, Node *parent, const char *name, Place place);
bool node_set(Forest *forest, Node *node, const char *name, const char *value);
bool node_append(Forest *forest, Node *node, Span text);

/* These accept a NULL node, and give NULL for what is not there. */
bool node_is(const Node *node, const char *name);
const char *node_attribute(const Node *node, const char *name);
Node *node_child(const Node *node, const char *name);
/* The next sibling of the same name. */
Node *node_next(const Node *node);
/* `class` or `type`, whichever this release of Tiled wrote. */
const char *node_class(const Node *node);
/* The property with that name in any letter case. */
const Node *node_property(const Node *node, const char *name);
Span property_value(const Node *property);

typedef enum Truth { TRUTH_NEITHER, TRUTH_FALSE, TRUTH_TRUE } Truth;
Truth truth_of(Span value);
static inline Truth node_flag(const Node *node, const char *name) {
    return truth_of(span_of(node_attribute(node, name)));
}
/* Whether any property of that name has that truth. */
bool node_says(const Node *node, const char *name, Truth truth);

/* Each leaves the value alone if the attribute is not there, and refuses a wrong one. */
bool node_whole(const Node *node, const char *name, int32_t least, int32_t most, int32_t *value);
bool node_real(const Node *node, const char *name, double *value);
/* As 0xRRGGBBAA. A colour that cannot be read counts as not there. */
bool node_color(const Node *node, const char *name, uint32_t *color);

/* No coordinate is further from zero. */
enum { FARTHEST = 1000000000 };

#endif
